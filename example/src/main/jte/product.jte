@import dev.waymark.example.catalog.Photo
@import dev.waymark.example.catalog.Product
@import dev.waymark.example.store.Basket
@import dev.waymark.example.store.BasketsLinks
@import dev.waymark.example.store.ProductsLinks
@import dev.waymark.example.web.Hrefs
@import dev.waymark.example.web.Words
@import java.util.List
@import java.util.Optional
@param Product product
@param Optional<Photo> photo
@param List<Product> related
@param Basket basket
@template.layout.page(title = product.name(), basket = basket, script = "stock.js", content = @`
  <article class="product">
    @template.parts.photo(product, photo)
    <div>
      <a class="eyebrow" href="${Hrefs.category(product.category())}">${product.category().label()}</a>
      <h1>${product.name()}</h1>
      <p class="price">${Words.euros(product.price())}</p>
      <p class="description">${product.description()}</p>
      <form method="post" action="${BasketsLinks.add(product.slug()).toString()}">
        <input type="number" name="quantity" value="1" min="1" max="${Basket.MOST}" aria-label="Quantity">
        <button class="button" disabled="${!product.inStock()}">Add to basket</button>
      </form>
      <p id="stock" role="status" data-feed="${ProductsLinks.stock(product.slug()).toString()}">${Words.stock(product)}</p>
    </div>
  </article>
  <h2>From the same shelf</h2>
  <ul class="products grid">
    @for(Product other : related)
      @template.parts.card(other)
    @endfor
  </ul>
`)
