@import dev.waymark.example.admin.AdminLinks
@import dev.waymark.example.admin.NewPhoto
@import dev.waymark.example.admin.NewPhotoBinder
@import dev.waymark.example.catalog.Photo
@import dev.waymark.example.catalog.Product
@import dev.waymark.http.Form
@import java.util.Optional
@param Product product
@param Optional<Photo> photo
@param Form<NewPhoto> form
@template.layout.page(title = "Photo of " + product.name(), content = @`
  <section class="sheet">
    <a class="eyebrow" href="${AdminLinks.stock().toString()}">Back office</a>
    <h1>Photo of ${product.name()}</h1>
    @template.parts.photo(product, photo)
    <form class="fields" method="post" enctype="multipart/form-data" action="${AdminLinks.setPhoto(product.slug()).toString()}">
      @template.parts.field(field = form.field(NewPhotoBinder.Fields.FILE), label = "A PNG or a JPEG")
      @template.parts.field(field = form.field(NewPhotoBinder.Fields.DESCRIPTION), label = "What it shows")
      <div class="summary"><button class="button">Upload</button></div>
    </form>
  </section>
`)
