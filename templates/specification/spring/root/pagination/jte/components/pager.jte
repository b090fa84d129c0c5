@param Frame frame
@param Page<?> page
@param String fragment

<nav class="toolbar mt-3" aria-label="Pages">
    <span class="hint mr-auto">${page.getTotalElements()} found</span>
    @if(page.hasPrevious())
        <a class="button" href="${frame.query(page.getNumber() - 1)}" hx-get="${fragment + frame.query(page.getNumber() - 1)}" hx-target="#rows">Previous</a>
    @endif
    @if(page.getTotalPages() > 1)
        <span>Page ${page.getNumber() + 1} of ${page.getTotalPages()}</span>
    @endif
    @if(page.hasNext())
        <a class="button" href="${frame.query(page.getNumber() + 1)}" hx-get="${fragment + frame.query(page.getNumber() + 1)}" hx-target="#rows">Next</a>
    @endif
</nav>
