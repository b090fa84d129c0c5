import{createRequire as createBundleRequire}from'node:module';const require=createBundleRequire(import.meta.url);
import{readdir,readFile,readlink,stat}from"node:fs/promises";import{join}from"node:path";function diskTree(root){return{list:async folder=>(await readdir(join(root,folder),{withFileTypes:!0}).catch(emptyIfForbidden)).
map(entry=>({name:entry.name,kind:kindOf(entry)})),size:async file=>(await stat(join(root,file))).size,read:file=>readFile(join(root,file)),readLink:symlink=>readlink(join(root,symlink))}}function kindOf(entry){
return entry.isFile()?"file":entry.isDirectory()?"folder":entry.isSymbolicLink()?"symlink":"other"}function emptyIfForbidden(error){if(error.code==="EACCES"||error.code==="EPERM")return[];throw error}export{diskTree};
