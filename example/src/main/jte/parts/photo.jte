@import dev.waymark.example.catalog.Photo
@import dev.waymark.example.catalog.Product
@import dev.waymark.example.store.ProductsLinks
@import java.util.Optional
@param Product product
@param Optional<Photo> photo
@if(photo.isPresent())
  <img class="picture" src="${ProductsLinks.photo(product.slug()).toString()}" alt="${photo.get().description()}">
@else
  @template.parts.picture(product)
@endif
