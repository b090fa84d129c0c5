@param Integer status
@param String error
@param String message = null

@template.layout.bare(title = error, theme = "light", content = @`
    <main class="card mx-auto mt-24 max-w-md space-y-3">
        <h1 class="font-heading text-xl font-semibold">${status} ${error}</h1>
        <p>${message}</p>
        <a class="button" href="/">Home</a>
    </main>
`)
