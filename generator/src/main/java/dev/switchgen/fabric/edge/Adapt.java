package dev.switchgen.fabric.edge;

/** How a port's beats become the fabric's, where their widths differ. */
public enum Adapt {
  /** The bits are regrouped in order. */
  REGROUP,
  /** Each beat holds one sample, which is filled up with zeros or cut to its low bits. */
  ZERO_EXTEND,
  /** The same, filled up with its sign. */
  SIGN_EXTEND
}
