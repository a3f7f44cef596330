@import dev.waymark.example.catalog.ProductQuery
@import dev.waymark.example.catalog.Results
@import dev.waymark.example.web.Hrefs
@param ProductQuery query
@param Results results
@if(results.pages() > 1)
  <nav class="chips pager" aria-label="Pages">
    @if(results.page() > 1)
      <a rel="prev" href="${Hrefs.page(query, results.page() - 1)}">Previous</a>
    @endif
    @for(int page = 1; page <= results.pages(); page++)
      <a href="${Hrefs.page(query, page)}" aria-current="${String.valueOf(page == results.page())}">${page}</a>
    @endfor
    @if(results.page() < results.pages())
      <a rel="next" href="${Hrefs.page(query, results.page() + 1)}">Next</a>
    @endif
  </nav>
@endif
