import{createRequire as createBundleRequire}from'node:module';const require=createBundleRequire(import.meta.url);
function plural(count,noun,nouns=`${noun}s`){return`${count} ${count===1?noun:nouns}`}function truncate(text,length){return text.length<=length?text:`${text.slice(0,length-1).replace(/[\ud800-\udbff]$/,
"")}\u2026`}function quoted(text){return`"${truncate(text,120)}"`}function listOf(items,most=10){let rest=items.length-most;return items.slice(0,most).join(", ")+(rest>0?` and ${rest} more`:"")}function didYouMean(suggestion){
return suggestion?` Did you mean ${quoted(suggestion)}?`:""}export{plural,truncate,quoted,listOf,didYouMean};
