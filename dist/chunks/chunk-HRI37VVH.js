import{createRequire as createBundleRequire}from'node:module';const require=createBundleRequire(import.meta.url);
function groupBy(items,keyOf){let groups=new Map;for(let item of items){let key=keyOf(item),group=groups.get(key);group?group.push(item):groups.set(key,[item])}return groups}function mostCommon(values){
return[...groupBy(values,value=>value)].sort(([,a],[,b])=>b.length-a.length)[0]?.[0]}function compareText(a,b){return a<b?-1:+(a>b)}export{groupBy,mostCommon,compareText};
