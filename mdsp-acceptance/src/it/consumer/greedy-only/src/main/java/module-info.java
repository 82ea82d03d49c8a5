module example {
  requires org.mdsp.greedy;
}
