@param Frame frame
@param Audience audience
@param String label
@param String url
@param boolean post = false
@param boolean dangerous = false

@if(frame.admits(audience) && post)
    <form method="post" action="${url}" data-confirm="${dangerous ? "This cannot be undone. Go on?" : null}">
        @template.components.csrf(frame = frame)
        <button class="button ${dangerous ? "text-danger-text" : ""}" type="submit">${label}</button>
    </form>
@elseif(frame.admits(audience))
    <a class="button" href="${url}">${label}</a>
@endif
