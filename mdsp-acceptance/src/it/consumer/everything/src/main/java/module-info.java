module example {
  requires org.mdsp.ilp;
  requires org.mdsp.io;
  requires org.mdsp.route;
  requires org.mdsp.search;
  requires org.mdsp.verify;
}
