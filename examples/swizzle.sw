// Crosspoints that arbitrate in place: least recently granted, within four levels of service.
fabric swizzled {
  ports = 8;
  priorities = 4;
  architecture swizzle { arbiter = lrg; }
}
