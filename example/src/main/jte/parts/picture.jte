@import dev.waymark.example.catalog.Product
@param Product product
<svg class="picture" viewBox="0 15 200 170" aria-hidden="true">
  <rect width="200" height="200" fill="${product.colour()}" opacity=".14"/>
  <path d="M54.7 146a66 66 0 1 1 90.6 0z" fill="#fff" opacity=".45"/>
  <rect y="146" width="200" height="54" fill="${product.colour()}" opacity=".13"/>
  @template.parts.drawing(product.shape(), product.colour())
</svg>
