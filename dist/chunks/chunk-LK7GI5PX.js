import{createRequire as createBundleRequire}from'node:module';const require=createBundleRequire(import.meta.url);
import{groupBy}from"./chunk-HRI37VVH.js";import{posix}from"node:path";var SYMLINK_MODE="120000",GitTree=class{constructor(store){this.store=store}store;folders=new Map;async list(folder){return[...await this.entriesOf(folder)].map(([name,{mode}])=>({name,kind:kindOf(mode)}))}async size(file){
return(await this.entryAt(file))?.size??0}async read(file){let entry=await this.entryAt(file);if(!entry)throw new Error(`${file} is not in this commit.`);return this.store.readBlob(entry.sha)}async listedHash(file){
return(await this.entryAt(file))?.sha}async readLink(symlink){return Buffer.from(await this.read(symlink)).toString()}async entryAt(path){return(await this.entriesOf(folderOf(path))).get(posix.basename(
path))}entriesOf(folder){let entries=this.folders.get(folder)??this.load(folder);return this.folders.set(folder,entries),entries}async load(folder){let entry=folder===""?void 0:await this.entryAt(folder),
entries=folder===""||entry&&kindOf(entry.mode)==="folder"?await this.store.list(entry):[];return new Map(entries.map(each=>[posix.basename(each.path),each]))}};function byFolder(entries){let folders=groupBy(
entries,({path})=>folderOf(path));return folder=>folders.get(folder?.path??"")??[]}function folderOf(path){return path.slice(0,Math.max(path.lastIndexOf("/"),0))}function kindOf(mode){return mode===SYMLINK_MODE?
"symlink":mode.startsWith("100")?"file":mode.endsWith("40000")?"folder":"other"}export{SYMLINK_MODE,GitTree,byFolder};
