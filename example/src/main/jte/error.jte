@import dev.waymark.example.store.ProductsLinks
@import dev.waymark.http.Problem
@param int status
@param String advice
!{String title = Problem.of(status).title();}
@template.layout.page(title = title, content = @`
  <div class="notice">
    <p class="eyebrow">Error ${status}</p>
    <h1>${title}</h1>
    <p class="description">${advice}</p>
    <a class="button" href="${ProductsLinks.list().toString()}">Browse the shop</a>
  </div>
`)
