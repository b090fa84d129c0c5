import{createRequire as createBundleRequire}from'node:module';const require=createBundleRequire(import.meta.url);
import{parseConfig}from"./chunk-A23KGODS.js";import{GitTree,byFolder}from"./chunk-LK7GI5PX.js";import{activityOf,contrast,countDiff,groupDiff,isPatchable,mermaidOf,patchOf}from"./chunk-J4FQCWBX.js";
import{CONFIG_PATH}from"./chunk-TKJFCJNU.js";import{Snapshot}from"./chunk-SVGYIMDI.js";import{accountOf,isHttpError,reasonOf,unless}from"./chunk-XQJMGSV2.js";import{CLI_COMMAND}from"./chunk-4AYO2D2A.js";
import{defuse,escapeMarkdown,template,templateFolder}from"./chunk-WOJRMP4F.js";import{SourceText,findExcessiveNesting,parseMarkdown}from"./chunk-EJZGV6AF.js";import{truncate}from"./chunk-O5ZD55OO.js";
import{decode}from"./chunk-AS35A6IX.js";import{isUtf8}from"node:buffer";var MOST_ENTRIES=150,MOST_BYTES=2e6;async function createCommit(client,{message,parents,baseTree,files}){let{request,repository}=client,tree=baseTree;for(let batch of batchesOf(
files)){let items=[];for(let file of batch)items.push(await treeItemOf(client,file));let parameters2={...repository,base_tree:tree,tree:items};tree=(await client.send(()=>request("POST /repos/{owner}/\
{repo}/git/trees",parameters2))).sha}if(!tree)throw new Error("A first commit needs at least one file.");let parameters={...repository,message,tree,parents};return(await client.send(()=>request("POST \
/repos/{owner}/{repo}/git/commits",parameters))).sha}function batchesOf(files){let batches=[];for(let file of files){let bytes=file.content&&isInlinable(file.content)?file.content.length:0,last=batches.
at(-1);last&&last.files.length<MOST_ENTRIES&&last.bytes+bytes<=MOST_BYTES?(last.files.push(file),last.bytes+=bytes):batches.push({files:[file],bytes})}return batches.map(batch=>batch.files)}async function treeItemOf(client,{
path,content,executable}){let{request,repository}=client,entry={path,mode:executable?"100755":"100644",type:"blob"};if(!content)return{...entry,sha:null};if(isInlinable(content))return{...entry,content:Buffer.
from(content).toString()};let blob={...repository,content:Buffer.from(content).toString("base64"),encoding:"base64"};return{...entry,sha:(await client.send(()=>request("POST /repos/{owner}/{repo}/git/\
blobs",blob))).sha}}function isInlinable(content){return content.length<=MOST_BYTES&&isUtf8(content)&&!content.includes(0)}async function readBranch(client,branch){let{request,repository}=client;return(await unless([404],client.send(()=>request("GET /repos/{owner}/{repo}/git/ref/{ref}",{...repository,ref:`heads/${branch}`}))))?.
object.sha}async function createBranch(client,branch,sha){let{request,repository}=client;return await unless([403,404,422],client.send(()=>request("POST /repos/{owner}/{repo}/git/refs",{...repository,
ref:`refs/heads/${branch}`,sha})))?sha:readBranch(client,branch)}async function pushCommit(client,{branch,from,mayRewind},commit){let{request,repository}=client,sha;try{sha=await createCommit(client,commit)}catch(error){
if(isHttpError(error,403,404))return{outcome:"denied",cause:"permission",reason:reasonOf(error)};throw error}let before=mayRewind?await readBranch(client,branch):from;if(before!==from)return{outcome:"\
moved",tip:before};try{return await client.send(()=>from?request("PATCH /repos/{owner}/{repo}/git/refs/{ref}",{...repository,ref:`heads/${branch}`,sha,force:!1}):request("POST /repos/{owner}/{repo}/gi\
t/refs",{...repository,ref:`refs/heads/${branch}`,sha})),{outcome:"pushed",sha}}catch(error){if(!isHttpError(error,403,404,409,422))throw error;let tip=await readBranch(client,branch);return tip===sha?
{outcome:"pushed",sha}:tip!==from||/fast.forward|already exists|cannot lock/i.test(error.message)?{outcome:"moved",tip}:{outcome:"denied",cause:/not accessible/i.test(error.message)?"permission":"prot\
ection",reason:reasonOf(error)}}}import{posix}from"node:path";var GitObjects=class{constructor(client){this.client=client}client;listings=new Map;blobs=new Map;trees=new Map;snapshots=new Map;snapshotOf(commit){return remember(this.snapshots,commit,()=>new Snapshot(
this.treeOf(commit)))}treeOf(commit){return remember(this.trees,commit,()=>{let list;return new GitTree({readBlob:sha=>this.readBlob(sha),list:async folder=>{let{entries,truncated}=await this.listAll(
commit);return truncated?(await this.list(folder?.sha??commit,!1)).entries.map(entry=>({...entry,path:posix.join(folder?.path??"",entry.path)})):(list??=byFolder(entries),list(folder))}})})}listAll(commit){
return this.list(commit,!0)}readBlob(sha){let{request,repository}=this.client;return remember(this.blobs,sha,async()=>{let blob=await this.client.send(()=>request("GET /repos/{owner}/{repo}/git/blobs/\
{file_sha}",{...repository,file_sha:sha}));return Buffer.from(blob.content,blob.encoding==="base64"?"base64":"utf8")})}async readFile(path,ref){let{request,repository}=this.client,file=await this.client.
send(()=>request("GET /repos/{owner}/{repo}/contents/{path}",{...repository,path,ref})).catch(error=>{if(!isHttpError(error,404)||ref&&/no commit found/i.test(error.message))throw error});if(!(!file||
Array.isArray(file)||file.type!=="file"))return file.encoding==="base64"?Buffer.from(file.content,"base64"):this.readBlob(file.sha)}async readCommit(sha){let{request,repository}=this.client,commit=await this.
client.send(()=>request("GET /repos/{owner}/{repo}/git/commits/{commit_sha}",{...repository,commit_sha:sha}));return{sha,tree:commit.tree.sha}}list(sha,recursive){let{request,repository}=this.client;return remember(
this.listings,`${sha} ${recursive}`,async()=>{let parameters={...repository,tree_sha:sha,recursive:recursive?"1":void 0},{tree,truncated}=await this.client.send(()=>request("GET /repos/{owner}/{repo}/\
git/trees/{tree_sha}",parameters));return{entries:tree,truncated}})}};function remember(cache,key,make){let value=cache.get(key)??make();return cache.set(key,value),value}var MOST_COMPARED_FILES=300;async function readPull(client,number){let{request,repository}=client,pull=await client.send(()=>request("GET /repos/{owner}/{repo}/pulls/{pull_number}",{...repository,pull_number:number}));
return{number,state:pull.merged?"merged":pull.state,url:pull.html_url,author:accountOf(pull.user),branch:pull.head.ref,head:pull.head.sha,baseBranch:pull.base.ref,defaultBranch:pull.base.repo.default_branch,
isFork:pull.head.repo?.full_name!==pull.base.repo.full_name,hasComments:pull.comments>0}}async function compare(client,base,head){let{request,repository}=client,{commits,files=[],merge_base_commit,base_commit}=await client.
send(()=>request("GET /repos/{owner}/{repo}/compare/{basehead}",{...repository,basehead:`${base}...${head}`})),last=commits.find(({sha})=>sha===head)??commits.at(-1)??merge_base_commit;return{head:{sha:last.
sha,tree:last.commit.tree.sha},mergeBase:merge_base_commit.sha,tip:base_commit.sha,commits:commits.map(({sha,commit})=>({sha,message:commit.message})),paths:files.flatMap(({filename,previous_filename})=>previous_filename?
[filename,previous_filename]:[filename]),hasMorePaths:files.length>=MOST_COMPARED_FILES}}async function findOpenPull(client,branch,base){let{request,repository}=client,filter={...repository,head:`${repository.
owner}:${branch}`,base,state:"open"},[pull]=await client.send(()=>request("GET /repos/{owner}/{repo}/pulls",filter));return pull&&{number:pull.number,url:pull.html_url}}async function ensurePull(client,pull){
let{request,repository}=client,find=()=>findOpenPull(client,pull.head,pull.base),open=async()=>{let{data}=await request("POST /repos/{owner}/{repo}/pulls",{...repository,...pull});return{data:{number:data.
number,url:data.html_url}}};return await find()??await unless([422],client.send(open,find))??await find()??client.send(open,find)}async function closePull(client,number){let{request,repository}=client;
await client.send(()=>request("PATCH /repos/{owner}/{repo}/pulls/{pull_number}",{...repository,pull_number:number,state:"closed"}))}var pull_request_default={"commit-message.txt":{0:function(container,depth0,helpers,partials,data){var stack1;return"- "+((stack1=container.lambda(depth0,depth0))!=null?stack1:"")+`
`},compiler:[8,">= 4.3.0"],main:function(container,depth0,helpers,partials,data){var stack1,helper,alias1=depth0??(container.nullContext||{}),alias2=container.hooks.helperMissing,alias3="function",lookupProperty=container.
lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return((stack1=(helper=(helper=lookupProperty(helpers,"subject")||
(depth0!=null?lookupProperty(depth0,"subject"):depth0))!=null?helper:alias2,typeof helper===alias3?helper.call(alias1,{name:"subject",hash:{},data,loc:{start:{line:1,column:0},end:{line:1,column:11}}}):
helper))!=null?stack1:"")+`

`+((stack1=lookupProperty(helpers,"each").call(alias1,depth0!=null?lookupProperty(depth0,"steps"):depth0,{name:"each",hash:{},fn:container.program(0,data,0),inverse:container.noop,data,loc:{start:{line:3,
column:0},end:{line:5,column:9}}}))!=null?stack1:"")+`
Reqwright-Trigger: `+((stack1=(helper=(helper=lookupProperty(helpers,"trigger")||(depth0!=null?lookupProperty(depth0,"trigger"):depth0))!=null?helper:alias2,typeof helper===alias3?helper.call(alias1,{
name:"trigger",hash:{},data,loc:{start:{line:7,column:19},end:{line:7,column:30}}}):helper))!=null?stack1:"")+`
`},useData:!0},"delivery.md":{0:function(container,depth0,helpers,partials,data){var stack1,helper,alias1=depth0??(container.nullContext||{}),alias2=container.hooks.helperMissing,alias3="function",lookupProperty=container.
lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return"Committed [`"+((stack1=(helper=(helper=lookupProperty(helpers,
"short")||(depth0!=null?lookupProperty(depth0,"short"):depth0))!=null?helper:alias2,typeof helper===alias3?helper.call(alias1,{name:"short",hash:{},data,loc:{start:{line:2,column:12},end:{line:2,column:21}}}):
helper))!=null?stack1:"")+"`]("+((stack1=(helper=(helper=lookupProperty(helpers,"url")||(depth0!=null?lookupProperty(depth0,"url"):depth0))!=null?helper:alias2,typeof helper===alias3?helper.call(alias1,
{name:"url",hash:{},data,loc:{start:{line:2,column:24},end:{line:2,column:31}}}):helper))!=null?stack1:"")+`):
`+((stack1=lookupProperty(helpers,"each").call(alias1,depth0!=null?lookupProperty(depth0,"steps"):depth0,{name:"each",hash:{},fn:container.program(1,data,0),inverse:container.noop,data,loc:{start:{line:3,
column:0},end:{line:5,column:9}}}))!=null?stack1:"")+`
`},1:function(container,depth0,helpers,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};
return"- "+((stack1=(lookupProperty(helpers,"comment")||depth0&&lookupProperty(depth0,"comment")||container.hooks.helperMissing).call(depth0??(container.nullContext||{}),depth0,{name:"comment",hash:{},
data,loc:{start:{line:4,column:2},end:{line:4,column:18}}}))!=null?stack1:"")+`
`},2:function(container,depth0,helpers,partials,data){var stack1,alias1=container.lambda,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(
parent,propertyName))return parent[propertyName]};return"**The changes wait in [pull request "+((stack1=alias1((stack1=depth0!=null?lookupProperty(depth0,"proposal"):depth0)!=null?lookupProperty(stack1,
"number"):stack1,depth0))!=null?stack1:"")+"]("+((stack1=alias1((stack1=depth0!=null?lookupProperty(depth0,"proposal"):depth0)!=null?lookupProperty(stack1,"url"):stack1,depth0))!=null?stack1:"")+`).**\
 Merge that into this branch.

`},3:function(container,depth0,helpers,partials,data){var stack1,alias1=depth0??(container.nullContext||{}),lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.
call(parent,propertyName))return parent[propertyName]};return((stack1=lookupProperty(helpers,"if").call(alias1,(lookupProperty(helpers,"eq")||depth0&&lookupProperty(depth0,"eq")||container.hooks.helperMissing).
call(alias1,depth0!=null?lookupProperty(depth0,"why"):depth0,"dry-run",{name:"eq",hash:{},data,loc:{start:{line:13,column:6},end:{line:13,column:24}}}),{name:"if",hash:{},fn:container.program(4,data,0),
inverse:container.program(5,data,0),data,loc:{start:{line:13,column:0},end:{line:23,column:7}}}))!=null?stack1:"")+`
`+((stack1=container.invokePartial(lookupProperty(partials,"patch.md"),depth0!=null?lookupProperty(depth0,"patch"):depth0,{name:"patch.md",data,helpers,partials,decorators:container.decorators}))!=null?
stack1:"")},4:function(container,depth0,helpers,partials,data){return`**Dry run: nothing was committed.**
`},5:function(container,depth0,helpers,partials,data){var stack1,alias1=depth0??(container.nullContext||{}),lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.
call(parent,propertyName))return parent[propertyName]};return(stack1=lookupProperty(helpers,"if").call(alias1,(lookupProperty(helpers,"eq")||depth0&&lookupProperty(depth0,"eq")||container.hooks.helperMissing).
call(alias1,depth0!=null?lookupProperty(depth0,"why"):depth0,"fork",{name:"eq",hash:{},data,loc:{start:{line:15,column:10},end:{line:15,column:25}}}),{name:"if",hash:{},fn:container.program(6,data,0),
inverse:container.program(7,data,0),data,loc:{start:{line:15,column:0},end:{line:23,column:0}}}))!=null?stack1:""},6:function(container,depth0,helpers,partials,data){return`**Nothing was committed, be\
cause the branch is in a fork.**
`},7:function(container,depth0,helpers,partials,data){var stack1,alias1=depth0??(container.nullContext||{}),lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.
call(parent,propertyName))return parent[propertyName]};return(stack1=lookupProperty(helpers,"if").call(alias1,(lookupProperty(helpers,"eq")||depth0&&lookupProperty(depth0,"eq")||container.hooks.helperMissing).
call(alias1,depth0!=null?lookupProperty(depth0,"why"):depth0,"setting",{name:"eq",hash:{},data,loc:{start:{line:17,column:10},end:{line:17,column:28}}}),{name:"if",hash:{},fn:container.program(8,data,
0),inverse:container.program(9,data,0),data,loc:{start:{line:17,column:0},end:{line:23,column:0}}}))!=null?stack1:""},8:function(container,depth0,helpers,partials,data){return"**Nothing was committed,\
 because `commitTo` is `nowhere`.**\n"},9:function(container,depth0,helpers,partials,data){var stack1,alias1=depth0??(container.nullContext||{}),lookupProperty=container.lookupProperty||function(parent,propertyName){
if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return(stack1=lookupProperty(helpers,"if").call(alias1,(lookupProperty(helpers,"eq")||depth0&&lookupProperty(depth0,
"eq")||container.hooks.helperMissing).call(alias1,depth0!=null?lookupProperty(depth0,"why"):depth0,"loop",{name:"eq",hash:{},data,loc:{start:{line:19,column:10},end:{line:19,column:25}}}),{name:"if",hash:{},
fn:container.program(10,data,0),inverse:container.program(11,data,0),data,loc:{start:{line:19,column:0},end:{line:23,column:0}}}))!=null?stack1:""},10:function(container,depth0,helpers,partials,data){
return"**Nothing was committed, because Reqwright's own commit started this run.** Comment `/sync` to go on.\n"},11:function(container,depth0,helpers,partials,data){var stack1,lookupProperty=container.
lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return"**Nothing was committed.** "+((stack1=(lookupProperty(helpers,
"comment")||depth0&&lookupProperty(depth0,"comment")||container.hooks.helperMissing).call(depth0??(container.nullContext||{}),depth0!=null?lookupProperty(depth0,"problem"):depth0,{name:"comment",hash:{},
data,loc:{start:{line:22,column:27},end:{line:22,column:46}}}))!=null?stack1:"")+`
`},compiler:[8,">= 4.3.0"],main:function(container,depth0,helpers,partials,data){var stack1,alias1=depth0??(container.nullContext||{}),lookupProperty=container.lookupProperty||function(parent,propertyName){
if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return((stack1=lookupProperty(helpers,"with").call(alias1,depth0!=null?lookupProperty(depth0,"commit"):depth0,
{name:"with",hash:{},fn:container.program(0,data,0),inverse:container.noop,data,loc:{start:{line:1,column:0},end:{line:7,column:9}}}))!=null?stack1:"")+((stack1=lookupProperty(helpers,"if").call(alias1,
depth0!=null?lookupProperty(depth0,"proposal"):depth0,{name:"if",hash:{},fn:container.program(2,data,0),inverse:container.noop,data,loc:{start:{line:8,column:0},end:{line:11,column:7}}}))!=null?stack1:
"")+((stack1=lookupProperty(helpers,"if").call(alias1,depth0!=null?lookupProperty(depth0,"patch"):depth0,{name:"if",hash:{},fn:container.program(3,data,0),inverse:container.noop,data,loc:{start:{line:12,
column:0},end:{line:26,column:7}}}))!=null?stack1:"")},usePartial:!0,useData:!0},"diff.md":{0:function(container,depth0,helpers,partials,data){var stack1,alias1=depth0??(container.nullContext||{}),lookupProperty=container.
lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return"#### "+((stack1=(lookupProperty(helpers,"comment")||depth0&&
lookupProperty(depth0,"comment")||container.hooks.helperMissing).call(alias1,depth0!=null?lookupProperty(depth0,"name"):depth0,{name:"comment",hash:{},data,loc:{start:{line:2,column:5},end:{line:2,column:21}}}))!=
null?stack1:"")+`

`+((stack1=lookupProperty(helpers,"if").call(alias1,depth0!=null?lookupProperty(depth0,"moduleLines"):depth0,{name:"if",hash:{},fn:container.program(1,data,0),inverse:container.noop,data,loc:{start:{line:4,
column:0},end:{line:9,column:7}}}))!=null?stack1:"")+((stack1=lookupProperty(helpers,"each").call(alias1,depth0!=null?lookupProperty(depth0,"modules"):depth0,{name:"each",hash:{},fn:container.program(
3,data,0),inverse:container.noop,data,loc:{start:{line:10,column:0},end:{line:19,column:9}}}))!=null?stack1:"")},1:function(container,depth0,helpers,partials,data){var stack1,lookupProperty=container.
lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return((stack1=lookupProperty(helpers,"each").call(depth0??(container.
nullContext||{}),depth0!=null?lookupProperty(depth0,"moduleLines"):depth0,{name:"each",hash:{},fn:container.program(2,data,0),inverse:container.noop,data,loc:{start:{line:5,column:0},end:{line:7,column:9}}}))!=
null?stack1:"")+`
`},2:function(container,depth0,helpers,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};
return"- "+((stack1=(lookupProperty(helpers,"comment")||depth0&&lookupProperty(depth0,"comment")||container.hooks.helperMissing).call(depth0??(container.nullContext||{}),depth0,{name:"comment",hash:{},
data,loc:{start:{line:6,column:2},end:{line:6,column:18}}}))!=null?stack1:"")+`
`},3:function(container,depth0,helpers,partials,data){var stack1,alias1=depth0??(container.nullContext||{}),lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.
call(parent,propertyName))return parent[propertyName]};return"**Module: "+((stack1=(lookupProperty(helpers,"comment")||depth0&&lookupProperty(depth0,"comment")||container.hooks.helperMissing).call(alias1,
depth0!=null?lookupProperty(depth0,"name"):depth0,{name:"comment",hash:{},data,loc:{start:{line:11,column:10},end:{line:11,column:26}}}))!=null?stack1:"")+`**

| Change | ID | Version | Requirement |
|---|---|---|---|
`+((stack1=lookupProperty(helpers,"each").call(alias1,depth0!=null?lookupProperty(depth0,"changes"):depth0,{name:"each",hash:{},fn:container.program(4,data,0),inverse:container.noop,data,loc:{start:{line:15,
column:0},end:{line:17,column:9}}}))!=null?stack1:"")+`
`},4:function(container,depth0,helpers,partials,data){var stack1,helper,alias1=depth0??(container.nullContext||{}),lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.
hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return"| "+((stack1=(helper=(helper=lookupProperty(helpers,"kind")||(depth0!=null?lookupProperty(depth0,"kind"):depth0))!=null?helper:
container.hooks.helperMissing,typeof helper=="function"?helper.call(alias1,{name:"kind",hash:{},data,loc:{start:{line:16,column:2},end:{line:16,column:10}}}):helper))!=null?stack1:"")+((stack1=lookupProperty(
helpers,"if").call(alias1,depth0!=null?lookupProperty(depth0,"from"):depth0,{name:"if",hash:{},fn:container.program(5,data,0),inverse:container.noop,data,loc:{start:{line:16,column:10},end:{line:16,column:51}}}))!=
null?stack1:"")+" | "+((stack1=lookupProperty(helpers,"if").call(alias1,depth0!=null?lookupProperty(depth0,"id"):depth0,{name:"if",hash:{},fn:container.program(6,data,0),inverse:container.noop,data,loc:{
start:{line:16,column:54},end:{line:16,column:79}}}))!=null?stack1:"")+" | "+((stack1=lookupProperty(helpers,"if").call(alias1,depth0!=null?lookupProperty(depth0,"version"):depth0,{name:"if",hash:{},fn:container.
program(7,data,0),inverse:container.noop,data,loc:{start:{line:16,column:82},end:{line:16,column:123}}}))!=null?stack1:"")+" | "+((stack1=lookupProperty(helpers,"if").call(alias1,depth0!=null?lookupProperty(
depth0,"before"):depth0,{name:"if",hash:{},fn:container.program(8,data,0),inverse:container.noop,data,loc:{start:{line:16,column:126},end:{line:16,column:210}}}))!=null?stack1:"")+((stack1=lookupProperty(
helpers,"if").call(alias1,depth0!=null?lookupProperty(depth0,"isStruck"):depth0,{name:"if",hash:{},fn:container.program(10,data,0),inverse:container.noop,data,loc:{start:{line:16,column:210},end:{line:16,
column:238}}}))!=null?stack1:"")+((stack1=lookupProperty(helpers,"each").call(alias1,depth0!=null?lookupProperty(depth0,"after"):depth0,{name:"each",hash:{},fn:container.program(11,data,0),inverse:container.
noop,data,loc:{start:{line:16,column:238},end:{line:16,column:310}}}))!=null?stack1:"")+((stack1=lookupProperty(helpers,"if").call(alias1,depth0!=null?lookupProperty(depth0,"isStruck"):depth0,{name:"i\
f",hash:{},fn:container.program(13,data,0),inverse:container.noop,data,loc:{start:{line:16,column:310},end:{line:16,column:339}}}))!=null?stack1:"")+` |
`},5:function(container,depth0,helpers,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};
return" from "+((stack1=(lookupProperty(helpers,"comment")||depth0&&lookupProperty(depth0,"comment")||container.hooks.helperMissing).call(depth0??(container.nullContext||{}),depth0!=null?lookupProperty(
depth0,"from"):depth0,{name:"comment",hash:{},data,loc:{start:{line:16,column:28},end:{line:16,column:44}}}))!=null?stack1:"")},6:function(container,depth0,helpers,partials,data){var stack1,helper,lookupProperty=container.
lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return"`"+((stack1=(helper=(helper=lookupProperty(helpers,"id")||
(depth0!=null?lookupProperty(depth0,"id"):depth0))!=null?helper:container.hooks.helperMissing,typeof helper=="function"?helper.call(depth0??(container.nullContext||{}),{name:"id",hash:{},data,loc:{start:{
line:16,column:65},end:{line:16,column:71}}}):helper))!=null?stack1:"")+"`"},7:function(container,depth0,helpers,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){
if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return(stack1=(lookupProperty(helpers,"comment")||depth0&&lookupProperty(depth0,"comment")||container.hooks.helperMissing).
call(depth0??(container.nullContext||{}),depth0!=null?lookupProperty(depth0,"version"):depth0,{name:"comment",hash:{},data,loc:{start:{line:16,column:97},end:{line:16,column:116}}}))!=null?stack1:""},
8:function(container,depth0,helpers,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};
return"**Was:** "+((stack1=lookupProperty(helpers,"each").call(depth0??(container.nullContext||{}),depth0!=null?lookupProperty(depth0,"before"):depth0,{name:"each",hash:{},fn:container.program(9,data,
0),inverse:container.noop,data,loc:{start:{line:16,column:149},end:{line:16,column:194}}}))!=null?stack1:"")+"**Now:** "},9:function(container,depth0,helpers,partials,data){var stack1,lookupProperty=container.
lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return((stack1=(lookupProperty(helpers,"comment")||depth0&&lookupProperty(
depth0,"comment")||container.hooks.helperMissing).call(depth0??(container.nullContext||{}),depth0,{name:"comment",hash:{},data,loc:{start:{line:16,column:165},end:{line:16,column:181}}}))!=null?stack1:
"")+"<br>"},10:function(container,depth0,helpers,partials,data){return"<del>"},11:function(container,depth0,helpers,partials,data){var stack1,alias1=depth0??(container.nullContext||{}),lookupProperty=container.
lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return((stack1=(lookupProperty(helpers,"comment")||depth0&&lookupProperty(
depth0,"comment")||container.hooks.helperMissing).call(alias1,depth0,{name:"comment",hash:{},data,loc:{start:{line:16,column:253},end:{line:16,column:269}}}))!=null?stack1:"")+((stack1=lookupProperty(
helpers,"unless").call(alias1,data&&lookupProperty(data,"last"),{name:"unless",hash:{},fn:container.program(12,data,0),inverse:container.noop,data,loc:{start:{line:16,column:269},end:{line:16,column:301}}}))!=
null?stack1:"")},12:function(container,depth0,helpers,partials,data){return"<br>"},13:function(container,depth0,helpers,partials,data){return"</del>"},14:function(container,depth0,helpers,partials,data){
var stack1,helper,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return"\u2026and "+((stack1=
(helper=(helper=lookupProperty(helpers,"omitted")||(depth0!=null?lookupProperty(depth0,"omitted"):depth0))!=null?helper:container.hooks.helperMissing,typeof helper=="function"?helper.call(depth0??(container.
nullContext||{}),{name:"omitted",hash:{},data,loc:{start:{line:22,column:5},end:{line:22,column:16}}}):helper))!=null?stack1:"")+" more. `reqwright check --base` lists them all.\n\n"},15:function(container,depth0,helpers,partials,data){
var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return`#### Dependencies

`+((stack1=(lookupProperty(helpers,"fenced")||depth0&&lookupProperty(depth0,"fenced")||container.hooks.helperMissing).call(depth0??(container.nullContext||{}),"mermaid",depth0!=null?lookupProperty(depth0,
"graph"):depth0,{name:"fenced",hash:{},data,loc:{start:{line:28,column:0},end:{line:28,column:26}}}))!=null?stack1:"")+`
`},compiler:[8,">= 4.3.0"],main:function(container,depth0,helpers,partials,data){var stack1,alias1=depth0??(container.nullContext||{}),lookupProperty=container.lookupProperty||function(parent,propertyName){
if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return((stack1=lookupProperty(helpers,"each").call(alias1,depth0!=null?lookupProperty(depth0,"applications"):depth0,
{name:"each",hash:{},fn:container.program(0,data,0),inverse:container.noop,data,loc:{start:{line:1,column:0},end:{line:20,column:9}}}))!=null?stack1:"")+((stack1=lookupProperty(helpers,"if").call(alias1,
depth0!=null?lookupProperty(depth0,"omitted"):depth0,{name:"if",hash:{},fn:container.program(14,data,0),inverse:container.noop,data,loc:{start:{line:21,column:0},end:{line:24,column:7}}}))!=null?stack1:
"")+((stack1=lookupProperty(helpers,"if").call(alias1,depth0!=null?lookupProperty(depth0,"graph"):depth0,{name:"if",hash:{},fn:container.program(15,data,0),inverse:container.noop,data,loc:{start:{line:25,
column:0},end:{line:29,column:7}}}))!=null?stack1:"")},useData:!0},"findings.md":{0:function(container,depth0,helpers,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){
if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return`| | Where | Finding |
|---|---|---|
`+((stack1=lookupProperty(helpers,"each").call(depth0??(container.nullContext||{}),depth0!=null?lookupProperty(depth0,"rows"):depth0,{name:"each",hash:{},fn:container.program(1,data,0),inverse:container.
noop,data,loc:{start:{line:4,column:0},end:{line:6,column:9}}}))!=null?stack1:"")},1:function(container,depth0,helpers,partials,data){var stack1,helper,alias1=depth0??(container.nullContext||{}),alias2=container.
hooks.helperMissing,alias3="function",lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return"\
| "+((stack1=(helper=(helper=lookupProperty(helpers,"icon")||(depth0!=null?lookupProperty(depth0,"icon"):depth0))!=null?helper:alias2,typeof helper===alias3?helper.call(alias1,{name:"icon",hash:{},data,
loc:{start:{line:5,column:2},end:{line:5,column:10}}}):helper))!=null?stack1:"")+" | ["+((stack1=(lookupProperty(helpers,"comment")||depth0&&lookupProperty(depth0,"comment")||alias2).call(alias1,depth0!=
null?lookupProperty(depth0,"where"):depth0,{name:"comment",hash:{},data,loc:{start:{line:5,column:14},end:{line:5,column:31}}}))!=null?stack1:"")+"]("+((stack1=(helper=(helper=lookupProperty(helpers,"\
url")||(depth0!=null?lookupProperty(depth0,"url"):depth0))!=null?helper:alias2,typeof helper===alias3?helper.call(alias1,{name:"url",hash:{},data,loc:{start:{line:5,column:33},end:{line:5,column:40}}}):
helper))!=null?stack1:"")+") | "+((stack1=(lookupProperty(helpers,"comment")||depth0&&lookupProperty(depth0,"comment")||alias2).call(alias1,depth0!=null?lookupProperty(depth0,"message"):depth0,{name:"\
comment",hash:{},data,loc:{start:{line:5,column:44},end:{line:5,column:63}}}))!=null?stack1:"")+" `"+((stack1=(helper=(helper=lookupProperty(helpers,"code")||(depth0!=null?lookupProperty(depth0,"code"):
depth0))!=null?helper:alias2,typeof helper===alias3?helper.call(alias1,{name:"code",hash:{},data,loc:{start:{line:5,column:65},end:{line:5,column:73}}}):helper))!=null?stack1:"")+"` |\n"},2:function(container,depth0,helpers,partials,data){
var stack1,helper,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return`
\u2026and `+((stack1=(helper=(helper=lookupProperty(helpers,"omitted")||(depth0!=null?lookupProperty(depth0,"omitted"):depth0))!=null?helper:container.hooks.helperMissing,typeof helper=="function"?helper.
call(depth0??(container.nullContext||{}),{name:"omitted",hash:{},data,loc:{start:{line:10,column:5},end:{line:10,column:16}}}):helper))!=null?stack1:"")+" more. `reqwright check` lists them all.\n"},compiler:[
8,">= 4.3.0"],main:function(container,depth0,helpers,partials,data){var stack1,alias1=depth0??(container.nullContext||{}),lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.
prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return((stack1=lookupProperty(helpers,"if").call(alias1,depth0!=null?lookupProperty(depth0,"rows"):depth0,{name:"if",hash:{},
fn:container.program(0,data,0),inverse:container.noop,data,loc:{start:{line:1,column:0},end:{line:7,column:7}}}))!=null?stack1:"")+((stack1=lookupProperty(helpers,"if").call(alias1,depth0!=null?lookupProperty(
depth0,"omitted"):depth0,{name:"if",hash:{},fn:container.program(2,data,0),inverse:container.noop,data,loc:{start:{line:8,column:0},end:{line:11,column:7}}}))!=null?stack1:"")},useData:!0},"patch.md":{
0:function(container,depth0,helpers,partials,data){var stack1,helper,alias1=depth0??(container.nullContext||{}),alias2=container.hooks.helperMissing,lookupProperty=container.lookupProperty||function(parent,propertyName){
if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return"Run `"+((stack1=(helper=(helper=lookupProperty(helpers,"command")||(depth0!=null?lookupProperty(depth0,
"command"):depth0))!=null?helper:alias2,typeof helper=="function"?helper.call(alias1,{name:"command",hash:{},data,loc:{start:{line:2,column:5},end:{line:2,column:16}}}):helper))!=null?stack1:"")+"` on\
 this branch, or save the patch as `reqwright.patch` and run `git apply "+((stack1=lookupProperty(helpers,"if").call(alias1,depth0!=null?lookupProperty(depth0,"hasCarriageReturns"):depth0,{name:"if",hash:{},
fn:container.program(1,data,0),inverse:container.noop,data,loc:{start:{line:2,column:92},end:{line:2,column:145}}}))!=null?stack1:"")+`reqwright.patch\`.

<details><summary>Patch for `+((stack1=(lookupProperty(helpers,"plural")||depth0&&lookupProperty(depth0,"plural")||alias2).call(alias1,depth0!=null?lookupProperty(depth0,"files"):depth0,"file",{name:"\
plural",hash:{},data,loc:{start:{line:4,column:28},end:{line:4,column:51}}}))!=null?stack1:"")+`</summary>

`+((stack1=(lookupProperty(helpers,"fenced")||depth0&&lookupProperty(depth0,"fenced")||alias2).call(alias1,"diff",depth0!=null?lookupProperty(depth0,"text"):depth0,{name:"fenced",hash:{},data,loc:{start:{
line:6,column:0},end:{line:6,column:22}}}))!=null?stack1:"")+`

</details>
`},1:function(container,depth0,helpers,partials,data){return"--ignore-whitespace "},2:function(container,depth0,helpers,partials,data){var stack1,helper,alias1=depth0??(container.nullContext||{}),alias2=container.
hooks.helperMissing,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return"Run `"+((stack1=
(helper=(helper=lookupProperty(helpers,"command")||(depth0!=null?lookupProperty(depth0,"command"):depth0))!=null?helper:alias2,typeof helper=="function"?helper.call(alias1,{name:"command",hash:{},data,
loc:{start:{line:10,column:5},end:{line:10,column:16}}}):helper))!=null?stack1:"")+"` on this branch to change "+((stack1=(lookupProperty(helpers,"plural")||depth0&&lookupProperty(depth0,"plural")||alias2).
call(alias1,depth0!=null?lookupProperty(depth0,"files"):depth0,"file",{name:"plural",hash:{},data,loc:{start:{line:10,column:43},end:{line:10,column:66}}}))!=null?stack1:"")+`. The patch cannot be sho\
wn here, because of its size or a file's encoding.
`},compiler:[8,">= 4.3.0"],main:function(container,depth0,helpers,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(
parent,propertyName))return parent[propertyName]};return(stack1=lookupProperty(helpers,"if").call(depth0??(container.nullContext||{}),depth0!=null?lookupProperty(depth0,"text"):depth0,{name:"if",hash:{},
fn:container.program(0,data,0),inverse:container.program(2,data,0),data,loc:{start:{line:1,column:0},end:{line:11,column:7}}}))!=null?stack1:""},useData:!0},"refusal.md":{0:function(container,depth0,helpers,partials,data){
return`Nothing was run, because commands need write permission on this repository. Ask a maintainer to post the command.
`},1:function(container,depth0,helpers,partials,data){var stack1,alias1=depth0??(container.nullContext||{}),lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.
call(parent,propertyName))return parent[propertyName]};return(stack1=lookupProperty(helpers,"if").call(alias1,(lookupProperty(helpers,"eq")||depth0&&lookupProperty(depth0,"eq")||container.hooks.helperMissing).
call(alias1,depth0!=null?lookupProperty(depth0,"reason"):depth0,"edited",{name:"eq",hash:{},data,loc:{start:{line:5,column:10},end:{line:5,column:30}}}),{name:"if",hash:{},fn:container.program(2,data,
0),inverse:container.program(3,data,0),data,loc:{start:{line:5,column:0},end:{line:11,column:0}}}))!=null?stack1:""},2:function(container,depth0,helpers,partials,data){return`Nothing was run, because \
the comment was edited. Post the command in a new comment.
`},3:function(container,depth0,helpers,partials,data){var stack1,alias1=depth0??(container.nullContext||{}),lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.
call(parent,propertyName))return parent[propertyName]};return(stack1=lookupProperty(helpers,"if").call(alias1,(lookupProperty(helpers,"eq")||depth0&&lookupProperty(depth0,"eq")||container.hooks.helperMissing).
call(alias1,depth0!=null?lookupProperty(depth0,"reason"):depth0,"closed",{name:"eq",hash:{},data,loc:{start:{line:7,column:10},end:{line:7,column:30}}}),{name:"if",hash:{},fn:container.program(4,data,
0),inverse:container.program(5,data,0),data,loc:{start:{line:7,column:0},end:{line:11,column:0}}}))!=null?stack1:""},4:function(container,depth0,helpers,partials,data){return`Nothing was run, because \
this pull request is closed.
`},5:function(container,depth0,helpers,partials,data){var stack1,helper,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))
return parent[propertyName]};return"Nothing was run, because one comment may hold at most "+((stack1=(helper=(helper=lookupProperty(helpers,"mostCommands")||(depth0!=null?lookupProperty(depth0,"mostCo\
mmands"):depth0))!=null?helper:container.hooks.helperMissing,typeof helper=="function"?helper.call(depth0??(container.nullContext||{}),{name:"mostCommands",hash:{},data,loc:{start:{line:10,column:54},
end:{line:10,column:70}}}):helper))!=null?stack1:"")+` commands.
`},compiler:[8,">= 4.3.0"],main:function(container,depth0,helpers,partials,data){var stack1,helper,alias1=depth0??(container.nullContext||{}),alias2=container.hooks.helperMissing,lookupProperty=container.
lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return"In reply to ["+((stack1=(lookupProperty(helpers,"comment")||
depth0&&lookupProperty(depth0,"comment")||alias2).call(alias1,depth0!=null?lookupProperty(depth0,"author"):depth0,{name:"comment",hash:{},data,loc:{start:{line:1,column:13},end:{line:1,column:31}}}))!=
null?stack1:"")+"'s comment]("+((stack1=(helper=(helper=lookupProperty(helpers,"url")||(depth0!=null?lookupProperty(depth0,"url"):depth0))!=null?helper:alias2,typeof helper=="function"?helper.call(alias1,
{name:"url",hash:{},data,loc:{start:{line:1,column:43},end:{line:1,column:50}}}):helper))!=null?stack1:"")+`):

`+((stack1=lookupProperty(helpers,"if").call(alias1,(lookupProperty(helpers,"eq")||depth0&&lookupProperty(depth0,"eq")||alias2).call(alias1,depth0!=null?lookupProperty(depth0,"reason"):depth0,"permiss\
ion",{name:"eq",hash:{},data,loc:{start:{line:3,column:6},end:{line:3,column:30}}}),{name:"if",hash:{},fn:container.program(0,data,0),inverse:container.program(1,data,0),data,loc:{start:{line:3,column:0},
end:{line:11,column:7}}}))!=null?stack1:"")},useData:!0},"reply.md":{0:function(container,depth0,helpers,partials,data,blockParams,depths){var stack1,helper,alias1=depth0??(container.nullContext||{}),
alias2=container.hooks.helperMissing,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return"\
#### "+((stack1=(helper=(helper=lookupProperty(helpers,"icon")||(depth0!=null?lookupProperty(depth0,"icon"):depth0))!=null?helper:alias2,typeof helper=="function"?helper.call(alias1,{name:"icon",hash:{},
data,loc:{start:{line:4,column:5},end:{line:4,column:13}}}):helper))!=null?stack1:"")+" "+((stack1=(lookupProperty(helpers,"comment")||depth0&&lookupProperty(depth0,"comment")||alias2).call(alias1,depth0!=
null?lookupProperty(depth0,"written"):depth0,{name:"comment",hash:{},data,loc:{start:{line:4,column:14},end:{line:4,column:33}}}))!=null?stack1:"")+`

`+((stack1=lookupProperty(helpers,"if").call(alias1,(lookupProperty(helpers,"eq")||depth0&&lookupProperty(depth0,"eq")||alias2).call(alias1,depth0!=null?lookupProperty(depth0,"kind"):depth0,"help",{name:"\
eq",hash:{},data,loc:{start:{line:6,column:6},end:{line:6,column:22}}}),{name:"if",hash:{},fn:container.program(1,data,0,blockParams,depths),inverse:container.program(3,data,0,blockParams,depths),data,
loc:{start:{line:6,column:0},end:{line:43,column:7}}}))!=null?stack1:"")+((stack1=lookupProperty(helpers,"if").call(alias1,depth0!=null?lookupProperty(depth0,"applications"):depth0,{name:"if",hash:{},
fn:container.program(16,data,0,blockParams,depths),inverse:container.noop,data,loc:{start:{line:44,column:0},end:{line:47,column:7}}}))!=null?stack1:"")+`
`},1:function(container,depth0,helpers,partials,data,blockParams,depths){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,
propertyName))return parent[propertyName]};return`| Command | What it does |
|---|---|
`+((stack1=lookupProperty(helpers,"each").call(depth0??(container.nullContext||{}),depths[1]!=null?lookupProperty(depths[1],"commands"):depths[1],{name:"each",hash:{},fn:container.program(2,data,0,blockParams,
depths),inverse:container.noop,data,loc:{start:{line:9,column:0},end:{line:11,column:9}}}))!=null?stack1:"")+`| \`/help\` | Show this list |

Start a line with a command, in a new comment. Only people with write access can run one.
`},2:function(container,depth0,helpers,partials,data){var stack1,helper,alias1=depth0??(container.nullContext||{}),alias2=container.hooks.helperMissing,lookupProperty=container.lookupProperty||function(parent,propertyName){
if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return"| `"+((stack1=(lookupProperty(helpers,"cell")||depth0&&lookupProperty(depth0,"cell")||alias2).call(alias1,
depth0!=null?lookupProperty(depth0,"usage"):depth0,{name:"cell",hash:{},data,loc:{start:{line:10,column:3},end:{line:10,column:17}}}))!=null?stack1:"")+"` | "+((stack1=(helper=(helper=lookupProperty(helpers,
"summary")||(depth0!=null?lookupProperty(depth0,"summary"):depth0))!=null?helper:alias2,typeof helper=="function"?helper.call(alias1,{name:"summary",hash:{},data,loc:{start:{line:10,column:21},end:{line:10,
column:32}}}):helper))!=null?stack1:"")+` |
`},3:function(container,depth0,helpers,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};
return(stack1=lookupProperty(helpers,"if").call(depth0??(container.nullContext||{}),depth0!=null?lookupProperty(depth0,"failure"):depth0,{name:"if",hash:{},fn:container.program(4,data,0),inverse:container.
program(5,data,0),data,loc:{start:{line:15,column:0},end:{line:43,column:0}}}))!=null?stack1:""},4:function(container,depth0,helpers,partials,data){var stack1,lookupProperty=container.lookupProperty||
function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return"This could not be carried out, and will not be tried again: "+((stack1=(lookupProperty(
helpers,"comment")||depth0&&lookupProperty(depth0,"comment")||container.hooks.helperMissing).call(depth0??(container.nullContext||{}),depth0!=null?lookupProperty(depth0,"failure"):depth0,{name:"commen\
t",hash:{},data,loc:{start:{line:16,column:60},end:{line:16,column:79}}}))!=null?stack1:"")+`
`},5:function(container,depth0,helpers,partials,data){var stack1,alias1=depth0??(container.nullContext||{}),lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.
call(parent,propertyName))return parent[propertyName]};return(stack1=lookupProperty(helpers,"if").call(alias1,(lookupProperty(helpers,"eq")||depth0&&lookupProperty(depth0,"eq")||container.hooks.helperMissing).
call(alias1,depth0!=null?lookupProperty(depth0,"kind"):depth0,"misused",{name:"eq",hash:{},data,loc:{start:{line:17,column:10},end:{line:17,column:29}}}),{name:"if",hash:{},fn:container.program(6,data,
0),inverse:container.program(7,data,0),data,loc:{start:{line:17,column:0},end:{line:43,column:0}}}))!=null?stack1:""},6:function(container,depth0,helpers,partials,data){var stack1,helper,alias1=depth0??
(container.nullContext||{}),alias2=container.hooks.helperMissing,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};
return((stack1=(lookupProperty(helpers,"comment")||depth0&&lookupProperty(depth0,"comment")||alias2).call(alias1,depth0!=null?lookupProperty(depth0,"problem"):depth0,{name:"comment",hash:{},data,loc:{
start:{line:18,column:0},end:{line:18,column:19}}}))!=null?stack1:"")+`

Usage: \``+((stack1=(helper=(helper=lookupProperty(helpers,"usage")||(depth0!=null?lookupProperty(depth0,"usage"):depth0))!=null?helper:alias2,typeof helper=="function"?helper.call(alias1,{name:"usage",
hash:{},data,loc:{start:{line:20,column:8},end:{line:20,column:17}}}):helper))!=null?stack1:"")+"`\n"},7:function(container,depth0,helpers,partials,data){var stack1,helper,alias1=depth0??(container.nullContext||
{}),lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return((stack1=lookupProperty(helpers,
"if").call(alias1,depth0!=null?lookupProperty(depth0,"ok"):depth0,{name:"if",hash:{},fn:container.program(8,data,0),inverse:container.program(9,data,0),data,loc:{start:{line:22,column:0},end:{line:22,
column:37}}}))!=null?stack1:"")+" with "+((stack1=(helper=(helper=lookupProperty(helpers,"counts")||(depth0!=null?lookupProperty(depth0,"counts"):depth0))!=null?helper:container.hooks.helperMissing,typeof helper==
"function"?helper.call(alias1,{name:"counts",hash:{},data,loc:{start:{line:22,column:43},end:{line:22,column:53}}}):helper))!=null?stack1:"")+"."+((stack1=lookupProperty(helpers,"if").call(alias1,depth0!=
null?lookupProperty(depth0,"unchanged"):depth0,{name:"if",hash:{},fn:container.program(10,data,0),inverse:container.noop,data,loc:{start:{line:22,column:54},end:{line:22,column:155}}}))!=null?stack1:"")+
`

`+((stack1=container.invokePartial(lookupProperty(partials,"findings.md"),depth0!=null?lookupProperty(depth0,"findings"):depth0,{name:"findings.md",data,helpers,partials,decorators:container.decorators}))!=
null?stack1:"")+`
`+((stack1=lookupProperty(helpers,"if").call(alias1,depth0!=null?lookupProperty(depth0,"usage"):depth0,{name:"if",hash:{},fn:container.program(13,data,0),inverse:container.noop,data,loc:{start:{line:26,
column:0},end:{line:29,column:7}}}))!=null?stack1:"")+((stack1=container.invokePartial(lookupProperty(partials,"delivery.md"),depth0!=null?lookupProperty(depth0,"delivery"):depth0,{name:"delivery.md",
data,helpers,partials,decorators:container.decorators}))!=null?stack1:"")+((stack1=lookupProperty(helpers,"if").call(alias1,depth0!=null?lookupProperty(depth0,"tables"):depth0,{name:"if",hash:{},fn:container.
program(14,data,0),inverse:container.noop,data,loc:{start:{line:31,column:0},end:{line:42,column:7}}}))!=null?stack1:"")},8:function(container,depth0,helpers,partials,data){return"Passed"},9:function(container,depth0,helpers,partials,data){
return"Failed"},10:function(container,depth0,helpers,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))
return parent[propertyName]};return" "+((stack1=lookupProperty(helpers,"if").call(depth0??(container.nullContext||{}),depth0!=null?lookupProperty(depth0,"refused"):depth0,{name:"if",hash:{},fn:container.
program(11,data,0),inverse:container.program(12,data,0),data,loc:{start:{line:22,column:72},end:{line:22,column:148}}}))!=null?stack1:"")},11:function(container,depth0,helpers,partials,data){return"No\
thing was committed."},12:function(container,depth0,helpers,partials,data){return"Nothing needed changing."},13:function(container,depth0,helpers,partials,data){var stack1,helper,lookupProperty=container.
lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return"Usage: `"+((stack1=(helper=(helper=lookupProperty(helpers,
"usage")||(depth0!=null?lookupProperty(depth0,"usage"):depth0))!=null?helper:container.hooks.helperMissing,typeof helper=="function"?helper.call(depth0??(container.nullContext||{}),{name:"usage",hash:{},
data,loc:{start:{line:27,column:8},end:{line:27,column:17}}}):helper))!=null?stack1:"")+`\`

`},14:function(container,depth0,helpers,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};
return`
<details open><summary>Summary</summary>

`+((stack1=lookupProperty(helpers,"each").call(depth0??(container.nullContext||{}),depth0!=null?lookupProperty(depth0,"tables"):depth0,{name:"each",hash:{},fn:container.program(15,data,0),inverse:container.
noop,data,loc:{start:{line:35,column:0},end:{line:40,column:9}}}))!=null?stack1:"")+`</details>
`},15:function(container,depth0,helpers,partials,data){var stack1,helper,alias1=depth0??(container.nullContext||{}),alias2=container.hooks.helperMissing,lookupProperty=container.lookupProperty||function(parent,propertyName){
if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return"**"+((stack1=(lookupProperty(helpers,"comment")||depth0&&lookupProperty(depth0,"comment")||alias2).call(
alias1,depth0!=null?lookupProperty(depth0,"title"):depth0,{name:"comment",hash:{},data,loc:{start:{line:36,column:2},end:{line:36,column:19}}}))!=null?stack1:"")+`**

`+((stack1=(helper=(helper=lookupProperty(helpers,"table")||(depth0!=null?lookupProperty(depth0,"table"):depth0))!=null?helper:alias2,typeof helper=="function"?helper.call(alias1,{name:"table",hash:{},
data,loc:{start:{line:38,column:0},end:{line:38,column:9}}}):helper))!=null?stack1:"")+`

`},16:function(container,depth0,helpers,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};
return`
Applications: `+((stack1=(lookupProperty(helpers,"comment")||depth0&&lookupProperty(depth0,"comment")||container.hooks.helperMissing).call(depth0??(container.nullContext||{}),depth0!=null?lookupProperty(
depth0,"applications"):depth0,{name:"comment",hash:{},data,loc:{start:{line:46,column:14},end:{line:46,column:38}}}))!=null?stack1:"")+`
`},compiler:[8,">= 4.3.0"],main:function(container,depth0,helpers,partials,data,blockParams,depths){var stack1,helper,alias1=depth0??(container.nullContext||{}),alias2=container.hooks.helperMissing,lookupProperty=container.
lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return"In reply to ["+((stack1=(lookupProperty(helpers,"comment")||
depth0&&lookupProperty(depth0,"comment")||alias2).call(alias1,depth0!=null?lookupProperty(depth0,"author"):depth0,{name:"comment",hash:{},data,loc:{start:{line:1,column:13},end:{line:1,column:31}}}))!=
null?stack1:"")+"'s comment]("+((stack1=(helper=(helper=lookupProperty(helpers,"url")||(depth0!=null?lookupProperty(depth0,"url"):depth0))!=null?helper:alias2,typeof helper=="function"?helper.call(alias1,
{name:"url",hash:{},data,loc:{start:{line:1,column:43},end:{line:1,column:50}}}):helper))!=null?stack1:"")+`):

`+((stack1=lookupProperty(helpers,"each").call(alias1,depth0!=null?lookupProperty(depth0,"answers"):depth0,{name:"each",hash:{},fn:container.program(0,data,0,blockParams,depths),inverse:container.noop,
data,loc:{start:{line:3,column:0},end:{line:49,column:9}}}))!=null?stack1:"")},usePartial:!0,useData:!0,useDepths:!0},"side-pull.md":{compiler:[8,">= 4.3.0"],main:function(container,depth0,helpers,partials,data){
var stack1,helper,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return"These are Reqw\
right's changes for #"+((stack1=(helper=(helper=lookupProperty(helpers,"number")||(depth0!=null?lookupProperty(depth0,"number"):depth0))!=null?helper:container.hooks.helperMissing,typeof helper=="func\
tion"?helper.call(depth0??(container.nullContext||{}),{name:"number",hash:{},data,loc:{start:{line:1,column:35},end:{line:1,column:45}}}):helper))!=null?stack1:"")+`. Merge them into its branch before\
 you merge it.

Reqwright updates this pull request when that branch changes, and closes it when nothing is left to do.
`},useData:!0},"summary.md":{0:function(container,depth0,helpers,partials,data){return"\u2705 Requirements check passed"},1:function(container,depth0,helpers,partials,data){return"\u274C Requirements check\
 failed"},2:function(container,depth0,helpers,partials,data){var stack1,helper,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))
return parent[propertyName]};return": "+((stack1=(helper=(helper=lookupProperty(helpers,"counts")||(depth0!=null?lookupProperty(depth0,"counts"):depth0))!=null?helper:container.hooks.helperMissing,typeof helper==
"function"?helper.call(depth0??(container.nullContext||{}),{name:"counts",hash:{},data,loc:{start:{line:1,column:99},end:{line:1,column:109}}}):helper))!=null?stack1:"")},3:function(container,depth0,helpers,partials,data){
var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return"**This pull request:*\
* "+((stack1=container.lambda((stack1=depth0!=null?lookupProperty(depth0,"diff"):depth0)!=null?lookupProperty(stack1,"count"):stack1,depth0))!=null?stack1:"")+`.
`},4:function(container,depth0,helpers,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};
return(stack1=lookupProperty(helpers,"if").call(depth0??(container.nullContext||{}),depth0!=null?lookupProperty(depth0,"compared"):depth0,{name:"if",hash:{},fn:container.program(5,data,0),inverse:container.
noop,data,loc:{start:{line:5,column:0},end:{line:7,column:0}}}))!=null?stack1:""},5:function(container,depth0,helpers,partials,data){return`This pull request changes no requirement.
`},6:function(container,depth0,helpers,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};
return((stack1=container.invokePartial(lookupProperty(partials,"findings.md"),depth0!=null?lookupProperty(depth0,"errors"):depth0,{name:"findings.md",data,helpers,partials,decorators:container.decorators}))!=
null?stack1:"")+`
Reqwright commits nothing until the errors are fixed.
`},7:function(container,depth0,helpers,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};
return"\u2139\uFE0F "+((stack1=(lookupProperty(helpers,"comment")||depth0&&lookupProperty(depth0,"comment")||container.hooks.helperMissing).call(depth0??(container.nullContext||{}),depth0!=null?lookupProperty(
depth0,"message"):depth0,{name:"comment",hash:{},data,loc:{start:{line:18,column:3},end:{line:18,column:22}}}))!=null?stack1:"")+`

`},8:function(container,depth0,helpers,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};
return"<details"+((stack1=lookupProperty(helpers,"if").call(depth0??(container.nullContext||{}),(stack1=depth0!=null?lookupProperty(depth0,"diff"):depth0)!=null?lookupProperty(stack1,"isShort"):stack1,
{name:"if",hash:{},fn:container.program(9,data,0),inverse:container.noop,data,loc:{start:{line:23,column:8},end:{line:23,column:40}}}))!=null?stack1:"")+`><summary>Requirement changes</summary>

`+((stack1=container.invokePartial(lookupProperty(partials,"diff.md"),depth0!=null?lookupProperty(depth0,"diff"):depth0,{name:"diff.md",data,helpers,partials,decorators:container.decorators}))!=null?stack1:
"")+`
</details>
`},9:function(container,depth0,helpers,partials,data){return" open"},10:function(container,depth0,helpers,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){
if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return"<details"+((stack1=lookupProperty(helpers,"unless").call(depth0??(container.nullContext||{}),depth0!=null?
lookupProperty(depth0,"ok"):depth0,{name:"unless",hash:{},fn:container.program(9,data,0),inverse:container.noop,data,loc:{start:{line:30,column:8},end:{line:30,column:38}}}))!=null?stack1:"")+"><summa\
ry>Findings: "+((stack1=container.lambda((stack1=depth0!=null?lookupProperty(depth0,"others"):depth0)!=null?lookupProperty(stack1,"counts"):stack1,depth0))!=null?stack1:"")+`</summary>

`+((stack1=container.invokePartial(lookupProperty(partials,"findings.md"),(stack1=depth0!=null?lookupProperty(depth0,"others"):depth0)!=null?lookupProperty(stack1,"view"):stack1,{name:"findings.md",data,
helpers,partials,decorators:container.decorators}))!=null?stack1:"")+`
</details>
`},11:function(container,depth0,helpers,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};
return`<details><summary>Project summary</summary>

`+((stack1=lookupProperty(helpers,"each").call(depth0??(container.nullContext||{}),depth0!=null?lookupProperty(depth0,"tables"):depth0,{name:"each",hash:{},fn:container.program(12,data,0),inverse:container.
noop,data,loc:{start:{line:39,column:0},end:{line:44,column:9}}}))!=null?stack1:"")+`</details>
`},12:function(container,depth0,helpers,partials,data){var stack1,helper,alias1=depth0??(container.nullContext||{}),alias2=container.hooks.helperMissing,lookupProperty=container.lookupProperty||function(parent,propertyName){
if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return"**"+((stack1=(lookupProperty(helpers,"comment")||depth0&&lookupProperty(depth0,"comment")||alias2).call(
alias1,depth0!=null?lookupProperty(depth0,"title"):depth0,{name:"comment",hash:{},data,loc:{start:{line:40,column:2},end:{line:40,column:19}}}))!=null?stack1:"")+`**

`+((stack1=(helper=(helper=lookupProperty(helpers,"table")||(depth0!=null?lookupProperty(depth0,"table"):depth0))!=null?helper:alias2,typeof helper=="function"?helper.call(alias1,{name:"table",hash:{},
data,loc:{start:{line:42,column:0},end:{line:42,column:9}}}):helper))!=null?stack1:"")+`

`},compiler:[8,">= 4.3.0"],main:function(container,depth0,helpers,partials,data){var stack1,alias1=depth0??(container.nullContext||{}),alias2=container.lambda,lookupProperty=container.lookupProperty||
function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return"### "+((stack1=lookupProperty(helpers,"if").call(alias1,depth0!=null?lookupProperty(
depth0,"ok"):depth0,{name:"if",hash:{},fn:container.program(0,data,0),inverse:container.program(1,data,0),data,loc:{start:{line:1,column:4},end:{line:1,column:83}}}))!=null?stack1:"")+((stack1=lookupProperty(
helpers,"if").call(alias1,depth0!=null?lookupProperty(depth0,"counts"):depth0,{name:"if",hash:{},fn:container.program(2,data,0),inverse:container.noop,data,loc:{start:{line:1,column:83},end:{line:1,column:116}}}))!=
null?stack1:"")+`

`+((stack1=lookupProperty(helpers,"if").call(alias1,depth0!=null?lookupProperty(depth0,"diff"):depth0,{name:"if",hash:{},fn:container.program(3,data,0),inverse:container.program(4,data,0),data,loc:{start:{
line:3,column:0},end:{line:7,column:7}}}))!=null?stack1:"")+`
`+((stack1=lookupProperty(helpers,"if").call(alias1,depth0!=null?lookupProperty(depth0,"errors"):depth0,{name:"if",hash:{},fn:container.program(6,data,0),inverse:container.noop,data,loc:{start:{line:9,
column:0},end:{line:13,column:7}}}))!=null?stack1:"")+`
`+((stack1=container.invokePartial(lookupProperty(partials,"delivery.md"),depth0!=null?lookupProperty(depth0,"delivery"):depth0,{name:"delivery.md",data,helpers,partials,decorators:container.decorators}))!=
null?stack1:"")+`
`+((stack1=lookupProperty(helpers,"each").call(alias1,depth0!=null?lookupProperty(depth0,"stale"):depth0,{name:"each",hash:{},fn:container.program(7,data,0),inverse:container.noop,data,loc:{start:{line:17,
column:0},end:{line:20,column:9}}}))!=null?stack1:"")+`
`+((stack1=lookupProperty(helpers,"if").call(alias1,depth0!=null?lookupProperty(depth0,"diff"):depth0,{name:"if",hash:{},fn:container.program(8,data,0),inverse:container.noop,data,loc:{start:{line:22,
column:0},end:{line:28,column:7}}}))!=null?stack1:"")+((stack1=lookupProperty(helpers,"if").call(alias1,depth0!=null?lookupProperty(depth0,"others"):depth0,{name:"if",hash:{},fn:container.program(10,data,
0),inverse:container.noop,data,loc:{start:{line:29,column:0},end:{line:35,column:7}}}))!=null?stack1:"")+((stack1=lookupProperty(helpers,"if").call(alias1,depth0!=null?lookupProperty(depth0,"tables"):
depth0,{name:"if",hash:{},fn:container.program(11,data,0),inverse:container.noop,data,loc:{start:{line:36,column:0},end:{line:46,column:7}}}))!=null?stack1:"")+"\n<sub>Reqwright checked [`"+((stack1=alias2(
(stack1=depth0!=null?lookupProperty(depth0,"head"):depth0)!=null?lookupProperty(stack1,"short"):stack1,depth0))!=null?stack1:"")+"`]("+((stack1=alias2((stack1=depth0!=null?lookupProperty(depth0,"head"):
depth0)!=null?lookupProperty(stack1,"url"):stack1,depth0))!=null?stack1:"")+"). Comment `/help` for its commands.</sub>\n"},usePartial:!0,useData:!0},"unconcerned.md":{compiler:[8,">= 4.3.0"],main:function(container,depth0,helpers,partials,data){
return`### \u2705 No requirements to check

This pull request changes no CLAUDE.md or PRD.md that Reqwright manages.
`},useData:!0}};var templates=templateFolder(pull_request_default);var PUSH_TRIGGER="push",MOST_STEPS=30;function commitMessageOf(result,subject,trigger){return templates.render("commit-message.txt",{subject,steps:stepsOf(result).map(defuse),trigger})}function stepsOf(result){
let steps=activityOf(result).flatMap(({path,kind,steps:own})=>(own.length>0?own:[kind]).map(step=>truncate(`${path}: ${step}`.replace(/\s+/g," "),400)));return steps.length>MOST_STEPS?[...steps.slice(
0,MOST_STEPS),`and ${steps.length-MOST_STEPS} more changes`]:steps}function ownCommitsIn(commits){return commits.flatMap(({sha,message:text})=>{let trigger=/^Reqwright-Trigger: (.+)$/m.exec(text)?.[1],
steps=[...text.matchAll(/^- (.+)$/gm)].map(([,step=""])=>truncate(step,400)).slice(0,MOST_STEPS+1);return trigger?[{sha,trigger,steps}]:[]})}var README_md_default={compiler:[8,">= 4.3.0"],main:function(container,depth0,helpers,partials,data){return`# Reqwright's state

Reqwright keeps its records on this branch, such as which pull request holds which requirement IDs. The branch shares no history with the code and is never merged. Leave it in place, and let Reqwright\
 push to it.
`},useData:!0};var STATE_BRANCH="reqwright/state",MOST_ATTEMPTS=30,LONGEST_PAUSE_MS=8e3,readme=template(README_md_default),StateBranch=class{constructor(client,objects){this.client=client;this.objects=objects}client;objects;async update(path,decide){
for(let attempt=1;;attempt++){let tip=(await unless([404],compare(this.client,STATE_BRANCH,STATE_BRANCH)))?.head,stored=tip&&await this.objects.readFile(path,tip.sha),{value,write}=await decide(stored&&
Buffer.from(stored).toString());if(!write)return{value};let files=[{path,content:Buffer.from(write.text)}],push=await pushCommit(this.client,{branch:STATE_BRANCH,from:tip?.sha},tip?{message:write.message,
parents:[tip.sha],baseTree:tip.tree,files}:{message:write.message,parents:[],files:[...files,{path:"README.md",content:Buffer.from(readme({}))}]});if(push.outcome==="pushed")return{value};if(push.outcome===
"denied")return{value,failure:push.reason};if(attempt===MOST_ATTEMPTS)throw new Error(`Other runs kept changing ${STATE_BRANCH}. Run this one again.`);await this.client.clock.sleep(Math.random()*Math.
min(250*2**attempt,LONGEST_PAUSE_MS))}}};var COMMAND=/^ {0,3}\/([a-z][a-z-]*)[.!]?(?:\s+(.*))?$/is,HTML_QUOTE=/^ {0,3}<blockquote\b[\s\S]*<\/blockquote>/im,WORD=/(?:"[^"]*"|(?<![^\s:=])'[^']*'|\S)+/g,EMAIL_ATTRIBUTION=/^(?! *\/).*(?:\*{3}@\*{3}\.\*{3}|notifications@github\.com)>.*$/m;
function ownWordsOf(body){return body.slice(0,EMAIL_ATTRIBUTION.exec(body)?.index)}function commandLinesOf(body){if(!/^ {0,3}\/[a-z]/im.test(body))return[];let source=SourceText.from(ownWordsOf(body).
replace(HTML_QUOTE,quote=>quote.replace(/[^\r\n]/g,"")));if(findExcessiveNesting(source))return[];let openCode=!1;return parseMarkdown(source).contentLines.flatMap(line=>{let text=source.at(line),wasOpen=openCode&&
!source.isBlank(line-1);openCode=wasOpen!==((text.match(/`+/g)?.length??0)%2===1);let[,name,rest=""]=!wasOpen&&COMMAND.exec(text.trimEnd())||[];return name?[{name:name.toLowerCase(),rest,line}]:[]})}function wordsOfLine(rest){
return(rest.replace(/[“”„«»]/g,'"').replace(/[‘’]/g,"'").replace(/(?<=^|\s)[—–](?=[a-z])/g,"--").match(WORD)??[]).map(word=>word.replace(/"([^"]*)"|(?<![^:=])'([^']*)'/g,"$1$2"))}async function canWrite(client,username){let{request,repository}=client,route="GET /repos/{owner}/{repo}/collaborators/{username}/permission",answer=await unless([404],client.send(()=>request(route,{...repository,
username})));return answer?.permission==="admin"||answer?.permission==="write"}async function readDefaultConfig(objects){let bytes=await objects.readFile(CONFIG_PATH);return parseConfig((bytes&&decode(bytes)?.text)??"")}function defaultStringLength(value){return value.length}function markdownTable(table,options){let settings=options||{},align=(settings.align||[]).concat(),stringLength=settings.stringLength||defaultStringLength,
alignments=[],cellMatrix=[],sizeMatrix=[],longestCellByColumn=[],mostCellsPerRow=0,rowIndex=-1;for(;++rowIndex<table.length;){let row2=[],sizes2=[],columnIndex2=-1;for(table[rowIndex].length>mostCellsPerRow&&
(mostCellsPerRow=table[rowIndex].length);++columnIndex2<table[rowIndex].length;){let cell=serialize(table[rowIndex][columnIndex2]);if(settings.alignDelimiters!==!1){let size=stringLength(cell);sizes2[columnIndex2]=
size,(longestCellByColumn[columnIndex2]===void 0||size>longestCellByColumn[columnIndex2])&&(longestCellByColumn[columnIndex2]=size)}row2.push(cell)}cellMatrix[rowIndex]=row2,sizeMatrix[rowIndex]=sizes2}
let columnIndex=-1;if(typeof align=="object"&&"length"in align)for(;++columnIndex<mostCellsPerRow;)alignments[columnIndex]=toAlignment(align[columnIndex]);else{let code=toAlignment(align);for(;++columnIndex<
mostCellsPerRow;)alignments[columnIndex]=code}columnIndex=-1;let row=[],sizes=[];for(;++columnIndex<mostCellsPerRow;){let code=alignments[columnIndex],before="",after="";code===99?(before=":",after=":"):
code===108?before=":":code===114&&(after=":");let size=settings.alignDelimiters===!1?1:Math.max(1,longestCellByColumn[columnIndex]-before.length-after.length),cell=before+"-".repeat(size)+after;settings.
alignDelimiters!==!1&&(size=before.length+size+after.length,size>longestCellByColumn[columnIndex]&&(longestCellByColumn[columnIndex]=size),sizes[columnIndex]=size),row[columnIndex]=cell}cellMatrix.splice(
1,0,row),sizeMatrix.splice(1,0,sizes),rowIndex=-1;let lines=[];for(;++rowIndex<cellMatrix.length;){let row2=cellMatrix[rowIndex],sizes2=sizeMatrix[rowIndex],cellsInRow=settings.fillRows===!1?Math.max(
1,cellMatrix[rowIndex===1?0:rowIndex].length):mostCellsPerRow;columnIndex=-1;let line=[];for(;++columnIndex<cellsInRow;){let cell=row2[columnIndex]||"",before="",after="";if(settings.alignDelimiters!==
!1){let size=longestCellByColumn[columnIndex]-(sizes2[columnIndex]||0),code=alignments[columnIndex];if(code===114)before=" ".repeat(size);else if(code===99){let half=size/2;size%2?(before=" ".repeat(half+
.5),after=" ".repeat(half-.5)):(before=" ".repeat(half),after=before)}else after=" ".repeat(size)}settings.delimiterStart!==!1&&!columnIndex&&line.push("|"),settings.padding!==!1&&!(settings.alignDelimiters===
!1&&cell==="")&&(settings.delimiterStart!==!1||columnIndex)&&line.push(" "),settings.alignDelimiters!==!1&&line.push(before),line.push(cell),settings.alignDelimiters!==!1&&line.push(after),settings.padding!==
!1&&line.push(" "),(settings.delimiterEnd!==!1||columnIndex!==cellsInRow-1)&&line.push("|")}lines.push(settings.delimiterEnd===!1?line.join("").replace(/ +$/,""):line.join(""))}return lines.join(`
`)}function serialize(value){return value==null?"":String(value)}function toAlignment(value){let code=typeof value=="string"?value.codePointAt(0):0;return code===67||code===99?99:code===76||code===108?
108:code===82||code===114?114:0}var ICONS={error:"\u274C",warning:"\u26A0\uFE0F",notice:"\u2139\uFE0F"},BLANK_RUN_OR_FENCE=/^(`{3,})\w*\n[\s\S]*?^\1$|\n{3,}/gm,MARKER_ROOM=100,LONGEST_TEXT=500,MOST_SUB_BULLETS=12;function fitWithin(length,render){
let room=length-MARKER_ROOM;for(let share=1;;share/=2){let allowance={rows:Math.floor(length/60*share),patchLength:Math.floor(length*share)},text=`${render(allowance).replace(BLANK_RUN_OR_FENCE,(match,fence)=>fence?
match:`

`).trim()}
`;if(text.length<=room||allowance.rows===0)return truncate(text,room)}}function findingsView(findings,treeUrl,{rows}){return{rows:findings.slice(0,rows).map(({severity,code,file,line,message})=>({icon:ICONS[severity],
code,where:`${truncate(file,120)}:${line}`,url:`${treeUrl}/${file.split("/").map(encodeSegment).join("/")}?plain=1#L${line}`,message:truncate(message,LONGEST_TEXT*2)})),omitted:Math.max(findings.length-
rows,0)}}function deliveryView(commit,execution,repositoryUrl,allowance){let delivery=execution?.delivery,isStranded=delivery?.kind==="withheld"||delivery?.kind==="blocked";return{...delivery,commit:commit&&
{short:commit.sha.slice(0,7),url:`${repositoryUrl}/commit/${commit.sha}`,steps:commit.steps.slice(0,allowance.rows)},proposal:delivery?.kind==="proposed"&&delivery.pull,patch:isStranded&&execution&&patchView(
execution.result.changes,execution.words,allowance)}}function diffView(diff,{rows}){let count=diff&&countDiff(diff);if(!diff||!count)return;let ranked=diff.requirements.toSorted((a,b)=>+(a.kind==="tag\
ged")-+(b.kind==="tagged")),shown=new Set(ranked.slice(0,rows)),modules=diff.modules.slice(0,rows);return{count,applications:groupDiff({requirements:diff.requirements.filter(change=>shown.has(change)),
modules}).map(application=>({...application,name:truncate(application.name,120),modules:application.modules.map(({name,changes})=>({name:truncate(name,120),changes:changes.map(changeView)}))})),omitted:diff.
requirements.length-shown.size+diff.modules.length-modules.length,graph:diff.dependencies.length>0&&rows>0?mermaidOf(diff.dependencies):void 0,isShort:diff.requirements.length<=10}}function patchView(changes,words,{
patchLength}){let patch=changes.every(isPatchable)?patchOf(changes):void 0;return{files:changes.length,text:patch!==void 0&&patch.length<=patchLength?patch:void 0,hasCarriageReturns:patch?.includes("\r"),
command:`${CLI_COMMAND} ${truncate(words,200).replaceAll("`","")}`}}function tablesView(tables,{rows}){let cell=text=>defuse(escapeMarkdown(truncate(text,LONGEST_TEXT*2)));return tables.slice(0,Math.floor(
rows/10)).map(({title,head,rows:body})=>({title:truncate(title,120),table:markdownTable([head,...body.slice(0,rows).map(row=>row.map(cell))],{alignDelimiters:!1})}))}function changeView(change){let{kind,
id,version,from,text}=change,isNews=kind==="added"||kind==="amended",{before,after}=kind==="reworded"?contrast(change):{before:[],after:text.split(`
`).slice(0,isNews?void 0:1)},isStruck=kind==="struck"||kind==="removed";return{kind:kind[0]?.toUpperCase()+kind.slice(1),id,version,from:from&&truncate(from,200),before:linesView(before),after:linesView(
isStruck?after.map(line=>line.replaceAll("~~","")):after),isStruck}}function linesView(lines){let shown=lines.slice(0,MOST_SUB_BULLETS+1).map((line,index)=>(index>0?"\u2022 ":"")+truncate(line,LONGEST_TEXT));
return lines.length>shown.length?[...shown,"\u2026"]:shown}function encodeSegment(segment){return encodeURIComponent(segment).replaceAll("(","%28").replaceAll(")","%29")}export{readBranch,createBranch,pushCommit,GitObjects,MOST_COMPARED_FILES,readPull,compare,findOpenPull,ensurePull,closePull,templates,PUSH_TRIGGER,commitMessageOf,stepsOf,ownCommitsIn,STATE_BRANCH,StateBranch,
ownWordsOf,commandLinesOf,wordsOfLine,fitWithin,findingsView,deliveryView,diffView,tablesView,canWrite,readDefaultConfig};
