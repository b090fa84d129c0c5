@param Frame frame

@template.layout.main(frame = frame, title = "Home", content = @`
    <div class="grid gap-4 sm:grid-cols-2 lg:grid-cols-3">
        @for(NavigationItem item : frame.navigation())
            <a class="card font-medium text-primary-text" href="${item.url()}">${item.label()}</a>
        @endfor
    </div>
`)
