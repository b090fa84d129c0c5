@param String title
@param String theme
@param gg.jte.Content content

<!doctype html>
<html lang="en" class="${theme}">
<head>
    <meta charset="utf-8">
    <meta name="viewport" content="width=device-width, initial-scale=1">
    <title>${title}</title>
    <link rel="stylesheet" href="/assets/app.css">
    <script type="module" src="/assets/app.js"></script>
</head>
<body>
    ${content}
</body>
</html>
