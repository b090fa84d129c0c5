import{createRequire as createBundleRequire}from'node:module';const require=createBundleRequire(import.meta.url);
import{compareText}from"./chunk-HRI37VVH.js";import{posix}from"node:path";var MOST_SYMLINKS=20,SECRET_FILE=/^(?:secrets?\.md|environment\.md|\.env(?:\..*)?)$/i;function isSecretFile(path){return SECRET_FILE.test(posix.basename(path))}var Snapshot=class{constructor(tree){this.
tree=tree}tree;listings=new Map;async locate(path){let pending=path.split("/").map(name=>({name,linked:!1})),resolved=[],kind="folder",symlinks=0;for(let step=pending.shift();step;step=pending.shift()){
let{name,linked}=step;if(name===""||name===".")continue;if(kind==="file")return barred(`passes through the file ${resolved.join("/")}`);if(name.toLowerCase()===".git")return barred("leads into .git");
if(name===".."){if(kind==="missing"||resolved.pop()===void 0)return barred("leads outside the repository");continue}let entry=kind==="folder"?(await this.entriesOf(resolved.join("/"))).get(name):void 0;
if(entry?.kind==="other")return barred("leads to a submodule or a special file");if(entry?.kind==="symlink"){let target=await this.tree.readLink([...resolved,name].join("/"));if(++symlinks>MOST_SYMLINKS)
return barred("is a loop of symlinks");if(/^(?:[/\\]|[a-z]:)/i.test(target))return barred("is a symlink to an absolute path");pending.unshift(...target.split(/[/\\]/).map(part=>({name:part,linked:!0})));
continue}if(!entry&&linked)return barred("is a symlink to nothing");resolved.push(name),kind=entry?.kind??"missing"}let real=resolved.join("/");return kind!=="folder"&&isSecretFile(real)?barred("leads\
 to a file of secrets"):{kind,path:real}}async isFolder(path){return(await this.locate(path)).kind==="folder"}async list(folder){let location=await this.locate(folder);return location.kind==="folder"?
[...(await this.entriesOf(location.path)).keys()]:[]}async find(folder,name){let names=await this.list(folder),found=names.includes(name)?name:names.find(other=>other.toLowerCase()===name.toLowerCase());
return found&&posix.join(folder,found)}async read(file,maxBytes){return await this.tree.size(file.path)>maxBytes?void 0:this.tree.read(file.path)}async listedHash(file){return this.tree.listedHash?.(file.
path)}entriesOf(folder){let listing=this.listings.get(folder)??this.tree.list(folder).then(entries=>new Map(entries.toSorted((a,b)=>compareText(a.name,b.name)).map(e=>[e.name,e])));return this.listings.
set(folder,listing),listing}};function barred(reason){return{kind:"barred",reason}}export{isSecretFile,Snapshot};
