mod finite_interval;
