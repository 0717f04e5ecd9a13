"""Each module runs the workloads on one peer, along every path that might be its fastest."""
