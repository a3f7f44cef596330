@import dev.waymark.example.catalog.ProductQuery
@import dev.waymark.example.store.ProductsLinks
@import java.util.stream.IntStream
@param ProductQuery query
<%-- The binder reads what a form sends: blank fields, "on", and enum names in upper case. --%>
<form id="filters" class="filters" action="${ProductsLinks.list().toString()}" role="search">
  <input type="hidden" name="category" value="${query.category().orElse(null)}">
  <input type="hidden" name="view" value="${query.view()}">
  <input type="search" name="q" value="${query.search()}" maxlength="100" placeholder="Search the shop" aria-label="Search">
  <select name="sort" aria-label="Order">
    @for(var sort : ProductQuery.Sort.values())
      <option value="${sort}" selected="${sort == query.sort()}">${sort.label()}</option>
    @endfor
  </select>
  <select name="size" aria-label="Page size">
    @for(int size : IntStream.of(12, 24, 48, query.pageSize()).distinct().sorted().toArray())
      <option value="${size}" selected="${size == query.pageSize()}">${size} a page</option>
    @endfor
  </select>
  <label><input type="checkbox" name="in-stock" checked="${query.inStock()}"> In stock</label>
  <button class="button">Apply</button>
</form>
