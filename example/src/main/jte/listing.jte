@import dev.waymark.example.catalog.Category
@import dev.waymark.example.catalog.Product
@import dev.waymark.example.catalog.ProductQuery
@import dev.waymark.example.catalog.Results
@import dev.waymark.example.store.Basket
@import dev.waymark.example.store.ProductsLinks
@import dev.waymark.example.web.Hrefs
@import dev.waymark.example.web.Words
@import java.util.Optional
@param ProductQuery query
@param Results results
@param Basket basket
@template.layout.page(title = query.category().map(Category::label).orElse("Tea and teaware"), basket = basket, script = "listing.js", content = @`
  <section class="hero">
    <div>
      <h1>Good leaves, and pots worthy of them</h1>
      <p>Small-harvest tea and hand-glazed stoneware, for the slowest ten minutes of your day.</p>
    </div>
    <svg viewBox="20 30 420 135" aria-hidden="true">
      @template.parts.drawing(Product.Shape.TIN, "#d39a35")
      <g transform="translate(130)">@template.parts.drawing(Product.Shape.TEAPOT, "#d4735e")</g>
      <g transform="translate(300 31) scale(.8)">@template.parts.drawing(Product.Shape.MUG, "#7fa897")</g>
    </svg>
  </section>

  <div class="controls">
    <nav id="categories" class="chips" aria-label="Categories">
      <a href="${Hrefs.category(query, Optional.empty())}" aria-current="${String.valueOf(query.category().isEmpty())}">Everything</a>
      @for(Category category : Category.values())
        !{var choice = Optional.of(category);}
        <a href="${Hrefs.category(query, choice)}" aria-current="${String.valueOf(query.category().equals(choice))}">${category.label()}</a>
      @endfor
    </nav>
    @template.parts.filters(query)
  </div>

  <section id="results">
    <div class="summary">
      <p role="status">
        ${Words.count(results.total(), "product")}
        @if(!query.search().isBlank())
          for “${query.search()}”
        @endif
      </p>
      <nav class="views" aria-label="Layout">
        <a href="${Hrefs.view(query, ProductQuery.View.GRID)}" aria-current="${String.valueOf(query.view() == ProductQuery.View.GRID)}">Grid</a>
        <a href="${Hrefs.view(query, ProductQuery.View.LIST)}" aria-current="${String.valueOf(query.view() == ProductQuery.View.LIST)}">List</a>
      </nav>
    </div>
    <ul class="products ${query.view() == ProductQuery.View.LIST ? "list" : "grid"}">
      @for(Product product : results.products())
        @template.parts.card(product)
      @endfor
    </ul>
    @if(results.total() == 0)
      <div class="notice">
        <h2>Nothing on that shelf</h2>
        <nav><a class="button" href="${ProductsLinks.list().toString()}">Show everything</a></nav>
      </div>
    @endif
    @template.parts.pager(query, results)
  </section>
`)
