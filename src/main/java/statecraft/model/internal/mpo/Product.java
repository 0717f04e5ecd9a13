package statecraft.model.internal.mpo;

/**
 * A product of one-site operators by ascending site, as its first factor and the rest. {@link
 * ProductSum} makes each product once, so equal ones are the same object.
 */
final class Product {
  /** The identity, which ends every product. */
  static final Product END = new Product(Integer.MAX_VALUE, null, null);

  final int site;
  final Local factor;
  final Product rest;

  Product(int site, Local factor, Product rest) {
    this.site = site;
    this.factor = factor;
    this.rest = rest;
  }

  @Override
  public String toString() {
    return "a term from site " + site;
  }
}
