import{createRequire as createBundleRequire}from'node:module';const require=createBundleRequire(import.meta.url);
import{ZodError,literal,object,record,string,unknown}from"./chunk-2TRQ7KUG.js";import{Refusal,finding,topOf}from"./chunk-JCI56HTS.js";import{compareText}from"./chunk-HRI37VVH.js";import{posix}from"node:path";var MANIFEST_NAME=".reqwright.json",MAX_BYTES=1e7,innerPath=string().refine(path=>!path.includes("\\")&&path.split("/").every(part=>!/^\.{0,2}$/.test(part))),manifestSchema=object({version:literal(1),
stack:string(),inputs:record(string(),string()),files:record(innerPath,object({hash:string(),module:string().optional()})),outline:unknown().optional()});async function readManifest(snapshot,folder){let path=posix.
join(folder,MANIFEST_NAME),location=await snapshot.locate(path);if(location.kind==="file")try{return manifestSchema.parse(JSON.parse(Buffer.from(await snapshot.read(location,MAX_BYTES)??[]).toString()))}catch(error){
if(!(error instanceof SyntaxError||error instanceof ZodError))throw error;let message="This manifest is damaged, holds a merge conflict or is from a newer Reqwright, so it is unknown which files were \
edited by hand. Restore it, or add --force to overwrite them all.";throw new Refusal(finding("UNREADABLE_MANIFEST",topOf(path),message))}}async function isGenerated(snapshot,path){let folder=posix.dirname(
path);return folder!=="."&&((await snapshot.list(folder)).includes(MANIFEST_NAME)||isGenerated(snapshot,folder))}function formatManifest({version,stack,inputs,files,outline}){let sorted=entries=>Object.
fromEntries(Object.entries(entries).sort(([a],[b])=>compareText(a,b)));return`${layOut({version,stack,inputs:sorted(inputs),files:sorted(files),outline},"")}
`}function layOut(value,indent){let flat=JSON.stringify(value);if(typeof value!="object"||value===null||flat.length<=100&&indent!==""||indent.length>=8)return flat;let inner=`${indent}  `;return Array.
isArray(value)?`[
${value.map(item=>inner+layOut(item??null,inner)).join(`,
`)}
${indent}]`:`{
${Object.entries(value).filter(([,member])=>member!==void 0).map(([key,member])=>`${inner}${JSON.stringify(key)}: ${layOut(member,inner)}`).join(`,
`)}
${indent}}`}export{MANIFEST_NAME,readManifest,isGenerated,formatManifest};
