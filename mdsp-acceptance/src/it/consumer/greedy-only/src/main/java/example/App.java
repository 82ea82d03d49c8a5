package example;

import org.mdsp.greedy.ModifiedGreedy;
import org.mdsp.model.Delivery;
import org.mdsp.model.Instance;
import org.mdsp.model.Result;

public class App {
  public static void main(String[] args) {
    Instance instance =
        Instance.builder()
            .drones(2)
            .battery(100)
            .add(Delivery.named("pharmacy").between(0, 30).energy(40).reward(9))
            .build();
    Result result = new ModifiedGreedy().solve(instance);
    if (result.reward() != 9 || result.schedule().drones().size() != 1) {
      throw new AssertionError(result);
    }
  }
}
