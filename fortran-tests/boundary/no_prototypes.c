/* An old C caller: no header, and no prototypes. */

extern void dlax_();

int main()
{
    static double a[] = {2, 1, 1, 3}, b[] = {4, 7}, vw[2], epsz;
    int n = 2, isw = 1, is, ip[2], icon;
    dlax_(a, &n, &n, b, &epsz, &isw, &is, vw, ip, &icon);
    return icon != 0 || b[0] != 1 || b[1] != 2;
}
