@param Frame frame
@param String title
@param gg.jte.Content content

@template.layout.bare(title = title + " - " + frame.application(), theme = frame.theme(), content = @`
    <div class="flex min-h-screen flex-col md:flex-row" x-data="{ menu: false }">
        @template.fragments.sidebar(frame = frame)
        <div class="flex min-w-0 flex-1 flex-col">
            @template.fragments.header(frame = frame)
            <main class="flex-1 space-y-4 p-6">
                <h1 class="font-heading text-2xl font-semibold">${title}</h1>
                @if(frame.notice() != null)
                    <p class="rounded-control bg-success-soft p-3 text-success-text" role="status">${frame.notice()}</p>
                @endif
                ${content}
            </main>
            @template.fragments.footer(frame = frame)
        </div>
    </div>
`)
