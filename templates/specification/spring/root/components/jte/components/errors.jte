@param List<String> messages

@for(String message : messages)
    <p class="text-sm text-danger-text" role="alert">${message}</p>
@endfor
