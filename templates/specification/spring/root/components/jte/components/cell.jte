@param Cell cell

@for(String image : cell.images())
    <img class="max-h-24 rounded-control" src="/files/${image}" alt="">
@endfor
@for(String file : cell.files())
    <a class="text-primary-text underline" href="/files/${file}">Download</a>
@endfor
<span class="whitespace-pre-line" data-tone="${cell.tone()}">${cell.text()}</span>
