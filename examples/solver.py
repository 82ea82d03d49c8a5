"""A solver to audit, in either of two ways:

    mdsp audit --command 'python3 examples/solver.py {}'         a process for each instance file
    mdsp audit --command 'python3 examples/solver.py' --stream   one process, an instance a line

It hands each delivery, most rewarding first, to the first drone that can take it. That is always
feasible but keeps no fixed ratio, so adding --claim 1/3 shows what a finding looks like.
"""
import json
import sys


def solve(instance):
    gap = instance.get("turnaround", 0)

    def fits(new, flown):
        apart = all(d["rendezvous"] + gap <= new["launch"] or new["rendezvous"] + gap <= d["launch"] for d in flown)
        return apart and new["energy"] + sum(d["energy"] for d in flown) <= instance["battery"]

    drones = [[] for _ in range(min(instance["drones"], len(instance["deliveries"])))]
    for delivery in sorted(instance["deliveries"], key=lambda d: -d["reward"]):
        for drone in drones:
            if fits(delivery, drone):
                drone.append(delivery)
                break
    return {"drones": [{"deliveries": [d["id"] for d in drone]} for drone in drones]}


if len(sys.argv) > 1:
    with open(sys.argv[1], encoding="utf-8") as file:
        print(json.dumps(solve(json.load(file))))
else:
    for line in sys.stdin.buffer:
        print(json.dumps(solve(json.loads(line))), flush=True)  # Without the flush, mdsp waits in vain.
