@param Frame frame

<nav class="hidden shrink-0 space-y-1 bg-sidebar p-4 text-sidebar-foreground md:block md:w-60"
     x-bind:class="{ hidden: !menu }" aria-label="Main">
    <a class="block px-3 py-2 font-heading font-semibold" href="/">${frame.application()}</a>
    @for(NavigationItem item : frame.navigation())
        <a class="nav-link" href="${item.url()}" aria-current="${frame.path().equals(item.url()) ? "page" : null}">${item.label()}</a>
    @endfor
</nav>
