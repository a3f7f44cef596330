@import dev.waymark.example.catalog.Product
@import dev.waymark.example.store.ProductsLinks
@import dev.waymark.example.web.Words
@param Product product
<li>
  <a class="card" href="${ProductsLinks.show(product.slug()).toString()}">
    @template.parts.picture(product)
    <div>
      <h3>${product.name()}</h3>
      <p class="description">${product.description()}</p>
    </div>
    <p class="price">${Words.euros(product.price())}</p>
    @if(Words.isScarce(product))
      <span class="badge">${Words.stock(product)}</span>
    @endif
  </a>
</li>
