mod bessel_i;
