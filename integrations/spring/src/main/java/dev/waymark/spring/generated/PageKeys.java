package dev.waymark.spring.generated;

import org.jspecify.annotations.Nullable;
import org.springframework.data.domain.Pageable;
import org.springframework.data.domain.Sort;

/** Writes Spring Data's {@code Pageable} and {@code Sort}. No other class needs Spring Data. */
public final class PageKeys {
  private final String page;
  private final String size;
  private final String sort;
  private final int firstPage;
  private final int maxSize;
  private final boolean sortsByDefault;

  /**
   * Takes the settings with which Spring reads one parameter.
   *
   * @param page the key of the page's number
   * @param size the key of the page's size
   * @param sort the key of each order
   * @param firstPage the number that the first page has in a URL
   * @param maxSize the size to which Spring cuts a greater one
   * @param sortsByDefault whether Spring sorts where a link names no order
   */
  public PageKeys(
      String page, String size, String sort, int firstPage, int maxSize, boolean sortsByDefault) {
    this.page = page;
    this.size = size;
    this.sort = sort;
    this.firstPage = firstPage;
    this.maxSize = maxSize;
    this.sortsByDefault = sortsByDefault;
  }

  /** Appends the page, its size and its orders, unless it is null. */
  public void pageable(SpringUrl url, @Nullable Pageable pageable) {
    if (pageable == null) {
      return;
    }
    if (pageable.isUnpaged()) {
      throw SpringUrl.refused(page, "no URL says \"unpaged\"; pass null for the default page");
    }
    if (pageable.getPageSize() > maxSize) {
      throw SpringUrl.refused(
          size, "Spring would cut " + pageable.getPageSize() + " to " + maxSize);
    }
    if (pageable.getPageNumber() > Integer.MAX_VALUE - firstPage) {
      throw SpringUrl.refused(page, "it is too great");
    }
    url.pair(SpringUrl.escape(page), (long) pageable.getPageNumber() + firstPage);
    url.pair(SpringUrl.escape(size), pageable.getPageSize());
    orders(url, pageable.getSort());
  }

  /** Appends a pair for each order, unless it is null. */
  public void orders(SpringUrl url, @Nullable Sort orders) {
    if (orders == null) {
      return;
    }
    if (orders.isUnsorted() && sortsByDefault) {
      throw SpringUrl.refused(sort, "Spring would take the handler's default order; name an order");
    }
    for (Sort.Order order : orders) {
      String property = order.getProperty();
      // Spring MVC decodes an order a second time.
      if (property.contains(",") || property.contains("%") || property.replace(".", "").isBlank()) {
        throw SpringUrl.refused(sort, "Spring would misread the property \"" + property + "\"");
      }
      if (order.getNullHandling() != Sort.NullHandling.NATIVE) {
        throw SpringUrl.refused(sort, "no URL says where nulls go");
      }
      url.pair(
          SpringUrl.escape(sort),
          property
              + (order.isAscending() ? ",asc" : ",desc")
              + (order.isIgnoreCase() ? ",ignorecase" : ""));
    }
  }
}
