@import dev.waymark.example.admin.AdminLinks
@import dev.waymark.example.api.ApiDocsLinks
@import dev.waymark.example.api.CatalogApiLinks
@import dev.waymark.example.store.Basket
@import dev.waymark.example.store.BasketsLinks
@import dev.waymark.example.store.ProductsLinks
@import dev.waymark.example.web.Hrefs
@import gg.jte.Content
@param String title
@param Content content
@param Basket basket = null
@param String script = null
<!DOCTYPE html>
<html lang="en">
<head>
  <meta charset="utf-8">
  <meta name="viewport" content="width=device-width, initial-scale=1">
  <title>${title} · Kiln &amp; Leaf</title>
  <link rel="icon" href="${Hrefs.asset("icon.svg")}">
  <link rel="stylesheet" href="${Hrefs.asset("shop.css")}">
  @if(script != null)
    <script type="module" src="${Hrefs.asset(script)}"></script>
  @endif
</head>
<body>
<header class="masthead">
  <a class="brand" href="${ProductsLinks.list().toString()}">
    <img src="${Hrefs.asset("icon.svg")}" alt="" width="32" height="32">Kiln &amp; Leaf
  </a>
  <a class="basket-link" href="${BasketsLinks.show().toString()}">
    Basket
    @if(basket != null && basket.count() > 0)
      <span class="count">${basket.count()}</span>
    @endif
  </a>
</header>
<main>
  ${content}
</main>
<footer>
  <p>An example of Waymark. Nothing here is really for sale.</p>
  <a href="${CatalogApiLinks.search().toString()}">JSON API</a>
  <a href="${ApiDocsLinks.page().toString()}">API docs</a>
  <a href="${AdminLinks.stock().toString()}">Back office</a>
</footer>
</body>
</html>
