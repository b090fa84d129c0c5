import{createRequire as createBundleRequire}from'node:module';const require=createBundleRequire(import.meta.url);
import{contextFor}from"./chunk-UY7FQLXD.js";import{Scratch,Worktree,runProcess,shellCommand}from"./chunk-RVTEMJO6.js";import{CHECK_NAMES,agentRefusal,ask,dollars,findChecks,inspectEnvironment,
prompts,readManifest,totalCost,untrusted}from"./chunk-WUWOLWAI.js";import{GitError,commandEnv,excerpt,findRepository,records,secretIn}from"./chunk-AS6YQRTD.js";import{diskTree}from"./chunk-DLSVBSJR.js";
import{CONFIG_PATH}from"./chunk-TKJFCJNU.js";import{Snapshot,isSecretFile}from"./chunk-SVGYIMDI.js";import{_enum,array,base64,boolean,int,literal,number,object,record,string}from"./chunk-2TRQ7KUG.js";
import{defuse,templateFolder}from"./chunk-WOJRMP4F.js";import{listOf,plural,truncate}from"./chunk-O5ZD55OO.js";import{Refusal,finding,isError,sortFindings,topOf}from"./chunk-JCI56HTS.js";
import{groupBy}from"./chunk-HRI37VVH.js";import{createHash}from"node:crypto";var FILE_MODES=["100644","100755"],UNSAFE_STEP=/^(?:\.{0,2}|\.git)$/i,version=object({mode:_enum(FILE_MODES),content:base64()}),editSchema=object({path:string().refine(isInsideProject),before:version.
optional(),after:version.optional()});function isInsideProject(path){return!path.includes("\0")&&!path.split("/").some(step2=>UNSAFE_STEP.test(step2))}function bytesOf({content}){return Buffer.from(content,
"base64")}function textOf(file){return file?bytesOf(file).toString():""}function isSame(a,b){return a?.mode===b?.mode&&a?.content===b?.content}function addedLines({before,after}){let unused=new Map;for(let text of textOf(
before).split(/\r?\n/))unused.set(text,(unused.get(text)??0)+1);return textOf(after).split(/\r?\n/).flatMap((text,index)=>{let count=unused.get(text)??0;return unused.set(text,count-1),count>0?[]:[{text,
line:index+1}]})}var taskRecord=object({attempts:int().nonnegative(),costUsd:number().optional(),question:string().optional(),answers:array(object({question:string().optional(),answer:string()})),leftOut:array(object(
{path:string(),reason:string()}))}),step=object({kind:_enum(["llmdoc","task","repair"]),key:string(),edits:array(editSchema),isWritten:boolean().optional()}),progressSchema=object({version:literal(1),
tasks:record(string(),taskRecord),steps:array(step),llmdocCostUsd:number().optional()});async function loadProgress(store){return progressSchema.safeParse(await store.load()).data??{version:1,tasks:{},
steps:[]}}function taskKeys(tasks,specText=""){let spec=specText.replaceAll(`\r
`,`
`).replace(/\[x\]/gi,"[ ]").trim(),keys=new Map,seen=[];for(let task of tasks){let{title,objective,output,files,instructions,verification}=task,criteria=verification.map(({text,command})=>[text,command]),
card=JSON.stringify([title,objective,output,files,instructions,criteria]),twins=seen.filter(other=>other===card).length;seen.push(card),keys.set(task,createHash("sha256").update(`${card}${twins}${spec}`).
digest("hex").slice(0,24))}return keys}import{setMaxListeners}from"node:events";var PAGE_PATH=/^llmdoc\/(?:[a-z\d][a-z\d-]*\/){0,3}[a-z\d][a-z\d-]*\.md$/,answerSchema=object({pages:array(object({path:string().regex(PAGE_PATH),content:string().min(1).max(5e4)})).max(20).refine(pages=>pages.
some(({path})=>path==="llmdoc/index.md"),"llmdoc/index.md is missing").refine(pages=>new Set(pages.map(({path})=>path)).size===pages.length,"a path is used twice")});async function generateLlmdoc(agent,cwd,signal){
try{let{value,costUsd}=await ask(agent,{prompt:prompts.render("llmdoc.md"),cwd,schema:answerSchema,signal});return{changes:value.pages.map(({path,content})=>({path,kind:"create",after:Buffer.from(`${content.
trimEnd()}
`)})),findings:[],costUsd}}catch(error){if(!(error instanceof Refusal)||error.findings[0]?.code!=="AGENT_FAILED")throw error;let message=`${error.message} To go without llmdoc/, set "llmdoc: false".`;
return{changes:[],findings:[finding("LLMDOC_NOT_WRITTEN",topOf("llmdoc/index.md"),message)]}}}import{posix}from"node:path";var CURRENT_REACT=19,OTHER_JSX=["preact","solid-js","vue","hono"],SCRIPT=/\.[cm]?[jt]sx?$/,JSX=/\.[jt]sx$/,HOOK_FILE=/(?:^|\/)use[A-Z-][^/]*\.[jt]s$/,IMPORTS_REACT=/\bfrom ['"]react['"]/,COMMENT=/^\s*(?:\/\/|\/?\*|\{\/\*)/,
RULES=[[/\bforwardRef\s*[<(]/,19,"Take `ref` as a prop, without `forwardRef`."],[/\buseContext\s*[<(]/,19,"Read context with `use()`, not `useContext()`."],[/<\w*(?:Context|Ctx)\.Provider\b/,19,"Rende\
r the context itself, without `.Provider`."],[/\buse\(\s*(?:fetch\(|new Promise\b)/,19,"Give `use()` a promise from a loader or a cache, not one made in render."],[/(?:(?<![\w.])|\bReact\.)(?:memo|useMemo|useCallback)\s*[<(]/,
19,"Leave memoising to the React Compiler, unless an effect needs a stable value."],[/:\s*(?:React\.)?(?:FC|FunctionComponent)\b/,0,"Write a plain function with typed props, not an `FC`."],[/(?:extends|[=&])\s*(?:React\.)?\w*HTMLAttributes</,
0,"Extend `React.ComponentProps<'element'>` for a native element's props."],[/:\s*Record<string,[^=]{1,80}>\s*=\s*\{(?!\s*\})/,0,"Check a literal with `satisfies`, which keeps its keys."],[/(?::|\bas)\s+any\s*(?:[,;=)>\]}[]|$)/,
0,"Give this a real type, not `any`."]],SILENCED_DEPENDENCIES=/(?:eslint-disable|biome-ignore).{0,80}exhaustive-?dep/i;async function reactOfTask({files,source},read){let namesReact=/\bReact\b(?! to\b)/.
test(source);for(let{path}of files.filter(file=>SCRIPT.test(file.path)))if(namesReact||JSX.test(path)||HOOK_FILE.test(path)||IMPORTS_REACT.test(await read(path)??""))return reactVersion(path,read);return namesReact?
reactVersion("package.json",read):void 0}async function reactFindings(edits,read){let findings=[];for(let edit of edits){let{path,after}=edit;if(!JSX.test(path)&&!(SCRIPT.test(path)&&IMPORTS_REACT.test(
textOf(after))))continue;let version2=await reactVersion(path,read);if(version2!==void 0)for(let{text,line}of addedLines(edit))findings.push(...adviceFor(text,version2).map(advice=>finding("REACT_CONV\
ENTION",{file:path,line},advice)))}return findings}function adviceFor(line,version2){return version2>=CURRENT_REACT&&SILENCED_DEPENDENCIES.test(line)?["Move what should not re-run the effect into `use\
EffectEvent`, and leave the rule on."]:COMMENT.test(line)?[]:RULES.flatMap(([pattern,since,advice])=>version2>=since&&pattern.test(line)?[advice]:[])}async function reactVersion(path,read){let folder=posix.
dirname(path);if(folder===path)return CURRENT_REACT;let manifest=readManifest(await read(posix.join(folder,"package.json"))),packages={...manifest.peerDependencies,...manifest.devDependencies,...manifest.
dependencies};return packages.react?Number(/\d+/.exec(String(packages.react))?.[0])||CURRENT_REACT:OTHER_JSX.some(name=>name in packages)?void 0:reactVersion(folder,read)}import{posix as posix3}from"node:path";import{posix as posix2}from"node:path";function listingsOf(path,tasks){return tasks.flatMap(({files})=>files.filter(file=>covers(posix2.normalize(file.path),path)))}function covers(listed,path){let[start="",
...rest]=listed.split("*");return rest.length>0?path.startsWith(start)&&path.endsWith(rest.at(-1)??""):path===listed||path.startsWith(posix2.join(listed,"/"))}var CHECK_SETTINGS=/^\.(?:github|husky|githooks)\/|(?:^|\/)(?:(?:jest|vitest|eslint|playwright)\.config\.\w+|biome\.jsonc?|tsconfig\.json|pytest\.ini|conftest\.py|Makefile|\.git(?:ignore|attributes))$/;
function reviewPoints(edits,tasks){return edits.flatMap(edit=>{let message=concernOf(edit,tasks);return message?[finding("REVIEW_CHANGE",topOf(edit.path),message)]:[]})}function concernOf({path,before,
after},tasks){let isManifest=before&&posix3.basename(path)==="package.json",[old,now]=isManifest?[before,after].map(file=>readManifest(textOf(file))):[],differs=key=>JSON.stringify(old?.[key])!==JSON.
stringify(now?.[key]);if(CHECK_SETTINGS.test(path)||differs("scripts"))return"This changes how the project is built or checked. Make sure that no check was weakened.";if(differs("dependencies")||differs(
"devDependencies"))return"The dependencies changed. Make sure that you want them.";if(!(path.startsWith("llmdoc/")||listingsOf(path,tasks).length>0))return"No task card lists this file. Make sure that\
 the change belongs here."}var OUTPUT_LENGTH=6e3;async function runCheck(command,cwd,{settings,env,signal}){let{timeoutMinutes}=settings,{exitCode,timedOut,output}=await runProcess(shellCommand(command),{cwd,env:commandEnv(env,
settings.env),timeoutMinutes,signal}),exit=exitCode===void 0?"was ended by a signal":`exited with code ${exitCode}`;return{command,passed:exitCode===0,ending:timedOut?`was ended after ${plural(timeoutMinutes,
"minute")}`:exit,output:excerpt(output.replaceAll(`file://${cwd}/`,"").replaceAll(`${cwd}/`,""),env,OUTPUT_LENGTH)}}async function setUp(worktree,tree,context){let{setup}=await findChecks(new Snapshot(
diskTree(worktree.cwd)),context.settings);if(!setup)return;let result=await runCheck(setup.command,worktree.cwd,context);return await worktree.ignoreNewFiles(),await worktree.reset(tree),result}function checkCombined(run,before){let{tree}=run.ledger;return Worktree.with(run.scratch,"combined",tree,async worktree=>{let setup=await setUp(worktree,tree,run.checks);if(setup&&!setup.passed)return[
{check:{source:"setup",command:setup.command,place:topOf(run.plan.path),mustPass:!0},result:setup}];let checks={...await findChecks(new Snapshot(diskTree(worktree.cwd)),run.checks.settings),...before},
checked=[];for(let check of checksOf(run,checks,before)){let result=await runCheck(check.command,worktree.cwd,run.checks);run.tell({text:`${check.command} ${result.passed?"passed":result.ending}`,log:result.
output}),checked.push({check,result})}return checked})}function checksOf({plan,spec},checks,before=checks){let criteria=(source,file,list,owner)=>list.flatMap(({command,line})=>command?[{source,command,
place:{file,line},mustPass:!0,owner}]:[]),all=[...CHECK_NAMES.flatMap(source=>{let command=source!=="setup"&&checks[source]?.command;return command?[{source,command,place:topOf(plan.path),mustPass:!before[source]}]:
[]}),...spec?criteria("spec",spec.path,spec.parsed.criteria):[],...plan.tasks.flatMap(task=>criteria(`task ${task.number}`,plan.path,task.verification,task))],merged=new Map;for(let check of all){let first=merged.
get(check.command)??check,{place,mustPass}=first.mustPass?first:check;merged.set(check.command,{...first,place,mustPass,owner:first.owner??check.owner})}return[...merged.values()]}import{posix as posix4}from"node:path";var TEST_FILE=/(?:^|\/)(?:tests?|specs?|__tests__)\/|[._-](?:test|spec)\.\w+$|(?:^|\/)test(?:_[^/]+)?\.\w+$|Tests?\.\w+$/,TEST_CASE=/^[ \t]*(?:(?:await )?(?:x?it|x?test|fit)(?:\.\w+)*\s?[('"`]|(?:async )?def test|func Test|@(?:Parameterized)?Test\b|#\[(?:\w+::)?test\b|\[(?:Fact|Theory|Test)\b)/gm,
SKIPS=[/\b(?:it|test|describe|suite|context|t|this)(?:\.\w+)?\.(?:skip|skipIf|only|todo|fixme)\b/,/^\s*(?:xit|xtest|xdescribe|fit|fdescribe)\s?[('"]/,/\b(?:it|test|describe|suite)\(.{0,200}\{\s*(?:skip|todo|only):(?!\s*false)/,
/\b(?:pytest\.(?:mark\.)?(?:skip|xfail)|unittest\.skip|self\.skipTest|t\.Skip)/,/@(?:Disabled|Ignore)\b|#\[ignore\b/],REMOVAL=/\b(?:delete|remove|drop|skip|disable|rename|move)\b/i,REMOVAL_OF_TESTS=/\b(?:delete|remove|drop|skip|disable)\b(?: [\w`'"./-]+){0,3} [\w`./-]*\btests?\b/i,
NEGATION=/\b(?:not?|never|without|avoid|and|then)\b|n['’]t\b/i;function isTestFile(path){return TEST_FILE.test(path)}function weakenedTests(edits,tasks){let tests=edits.filter(({path})=>isTestFile(path)||
path.endsWith(".rs")),report=(place,what)=>isAskedFor(place.file,tasks)?finding("REVIEW_CHANGE",place,`${what}, as a task card asks. Check that this is what was meant.`):finding("TEST_WEAKENED",place,
`${what}. Make the test pass, or have the task card ask for its removal.`),hasFewer=tests.reduce((sum,edit)=>sum+casesGained(edit),0)<0;return tests.flatMap(edit=>{let{path,after}=edit;return!after&&(casesGained(
edit)<0||isTestFile(posix4.basename(path)))&&!isMoved(edit,tests)?[report(topOf(path),"This test file is deleted")]:hasFewer&&casesGained(edit)<0?[report(topOf(path),"Tests are removed from this file")]:
addedLines(edit).filter(({text})=>SKIPS.some(skip=>skip.test(text))).map(({line})=>report({file:path,line},"This line skips tests"))})}function casesGained({before,after}){return(textOf(after).match(TEST_CASE)?.
length??0)-(textOf(before).match(TEST_CASE)?.length??0)}function isMoved(deleted,edits){let stem=({path})=>posix4.parse(path).name;return edits.some(edit=>!edit.before&&(edit.after?.content===deleted.
before?.content||stem(edit)===stem(deleted)))}function isAskedFor(path,tasks){let sentences=tasks.flatMap(({title,objective,instructions})=>[title,objective,...instructions]),asks=sentence=>{let match=REMOVAL_OF_TESTS.
exec(sentence);return match!==null&&!NEGATION.test(sentence.slice(0,match.index+match[0].length))};return listingsOf(path,tasks).some(({action=""})=>REMOVAL.test(action))||sentences.some(asks)}var dispatch_default={"commit-message.txt":{0:function(container,depth0,helpers,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.
call(parent,propertyName))return parent[propertyName]};return"- "+((stack1=(lookupProperty(helpers,"defuse")||depth0&&lookupProperty(depth0,"defuse")||container.hooks.helperMissing).call(depth0??(container.
nullContext||{}),depth0!=null?lookupProperty(depth0,"title"):depth0,{name:"defuse",hash:{},data,loc:{start:{line:4,column:2},end:{line:4,column:18}}}))!=null?stack1:"")+`
`},compiler:[8,">= 4.3.0"],main:function(container,depth0,helpers,partials,data){var stack1,alias1=depth0??(container.nullContext||{}),lookupProperty=container.lookupProperty||function(parent,propertyName){
if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return((stack1=(lookupProperty(helpers,"defuse")||depth0&&lookupProperty(depth0,"defuse")||container.hooks.helperMissing).
call(alias1,depth0!=null?lookupProperty(depth0,"subject"):depth0,{name:"defuse",hash:{},data,loc:{start:{line:1,column:0},end:{line:1,column:18}}}))!=null?stack1:"")+`

`+((stack1=lookupProperty(helpers,"each").call(alias1,depth0!=null?lookupProperty(depth0,"tasks"):depth0,{name:"each",hash:{},fn:container.program(0,data,0),inverse:container.noop,data,loc:{start:{line:3,
column:0},end:{line:5,column:9}}}))!=null?stack1:"")},useData:!0},"finding.md":{compiler:[8,">= 4.3.0"],main:function(container,depth0,helpers,partials,data){var stack1,helper,alias1=depth0??(container.
nullContext||{}),alias2=container.hooks.helperMissing,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};
return"- **"+((stack1=(lookupProperty(helpers,"comment")||depth0&&lookupProperty(depth0,"comment")||alias2).call(alias1,depth0!=null?lookupProperty(depth0,"file"):depth0,{name:"comment",hash:{},data,loc:{
start:{line:1,column:4},end:{line:1,column:20}}}))!=null?stack1:"")+":"+((stack1=(helper=(helper=lookupProperty(helpers,"line")||(depth0!=null?lookupProperty(depth0,"line"):depth0))!=null?helper:alias2,
typeof helper=="function"?helper.call(alias1,{name:"line",hash:{},data,loc:{start:{line:1,column:21},end:{line:1,column:29}}}):helper))!=null?stack1:"")+"** "+((stack1=(lookupProperty(helpers,"comment")||
depth0&&lookupProperty(depth0,"comment")||alias2).call(alias1,depth0!=null?lookupProperty(depth0,"message"):depth0,{name:"comment",hash:{},data,loc:{start:{line:1,column:32},end:{line:1,column:51}}}))!=
null?stack1:"")+`
`},useData:!0},"next-steps.txt":{0:function(container,depth0,helpers,partials,data){var stack1,helper,alias1=depth0??(container.nullContext||{}),lookupProperty=container.lookupProperty||function(parent,propertyName){
if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return`
Output of `+((stack1=(helper=(helper=lookupProperty(helpers,"title")||(depth0!=null?lookupProperty(depth0,"title"):depth0))!=null?helper:container.hooks.helperMissing,typeof helper=="function"?helper.
call(alias1,{name:"title",hash:{},data,loc:{start:{line:3,column:10},end:{line:3,column:19}}}):helper))!=null?stack1:"")+`
`+((stack1=lookupProperty(helpers,"each").call(alias1,depth0!=null?lookupProperty(depth0,"lines"):depth0,{name:"each",hash:{},fn:container.program(1,data,0),inverse:container.noop,data,loc:{start:{line:4,
column:0},end:{line:6,column:9}}}))!=null?stack1:"")},1:function(container,depth0,helpers,partials,data){var stack1;return"  "+((stack1=container.lambda(depth0,depth0))!=null?stack1:"")+`
`},2:function(container,depth0,helpers,partials,data){var stack1,alias1=depth0??(container.nullContext||{}),lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.
call(parent,propertyName))return parent[propertyName]};return((stack1=lookupProperty(helpers,"if").call(alias1,(stack1=depth0!=null?lookupProperty(depth0,"forHuman"):depth0)!=null?lookupProperty(stack1,
"length"):stack1,{name:"if",hash:{},fn:container.program(3,data,0),inverse:container.noop,data,loc:{start:{line:9,column:0},end:{line:15,column:7}}}))!=null?stack1:"")+((stack1=lookupProperty(helpers,
"if").call(alias1,(stack1=depth0!=null?lookupProperty(depth0,"files"):depth0)!=null?lookupProperty(stack1,"length"):stack1,{name:"if",hash:{},fn:container.program(5,data,0),inverse:container.noop,data,
loc:{start:{line:16,column:0},end:{line:22,column:7}}}))!=null?stack1:"")},3:function(container,depth0,helpers,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){
if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return`
For you to check, since no command can
`+((stack1=lookupProperty(helpers,"each").call(depth0??(container.nullContext||{}),depth0!=null?lookupProperty(depth0,"forHuman"):depth0,{name:"each",hash:{},fn:container.program(4,data,0),inverse:container.
noop,data,loc:{start:{line:12,column:0},end:{line:14,column:9}}}))!=null?stack1:"")},4:function(container,depth0,helpers,partials,data){var stack1,helper,alias1=depth0??(container.nullContext||{}),alias2=container.
hooks.helperMissing,alias3="function",lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return"\
  [ ] "+((stack1=(helper=(helper=lookupProperty(helpers,"text")||(depth0!=null?lookupProperty(depth0,"text"):depth0))!=null?helper:alias2,typeof helper===alias3?helper.call(alias1,{name:"text",hash:{},
data,loc:{start:{line:13,column:6},end:{line:13,column:14}}}):helper))!=null?stack1:"")+" ("+((stack1=(helper=(helper=lookupProperty(helpers,"file")||(depth0!=null?lookupProperty(depth0,"file"):depth0))!=
null?helper:alias2,typeof helper===alias3?helper.call(alias1,{name:"file",hash:{},data,loc:{start:{line:13,column:16},end:{line:13,column:24}}}):helper))!=null?stack1:"")+":"+((stack1=(helper=(helper=
lookupProperty(helpers,"line")||(depth0!=null?lookupProperty(depth0,"line"):depth0))!=null?helper:alias2,typeof helper===alias3?helper.call(alias1,{name:"line",hash:{},data,loc:{start:{line:13,column:25},
end:{line:13,column:33}}}):helper))!=null?stack1:"")+`)
`},5:function(container,depth0,helpers,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};
return`
The changes are not committed. Suggested message
`+((stack1=lookupProperty(helpers,"each").call(depth0??(container.nullContext||{}),depth0!=null?lookupProperty(depth0,"commitLines"):depth0,{name:"each",hash:{},fn:container.program(1,data,0),inverse:container.
noop,data,loc:{start:{line:19,column:0},end:{line:21,column:9}}}))!=null?stack1:"")},6:function(container,depth0,helpers,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){
if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return(stack1=lookupProperty(helpers,"if").call(depth0??(container.nullContext||{}),(stack1=depth0!=null?lookupProperty(
depth0,"files"):depth0)!=null?lookupProperty(stack1,"length"):stack1,{name:"if",hash:{},fn:container.program(7,data,0),inverse:container.noop,data,loc:{start:{line:23,column:0},end:{line:26,column:0}}}))!=
null?stack1:""},7:function(container,depth0,helpers,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))
return parent[propertyName]};return`
The finished tasks change `+((stack1=(lookupProperty(helpers,"plural")||depth0&&lookupProperty(depth0,"plural")||container.hooks.helperMissing).call(depth0??(container.nullContext||{}),(stack1=depth0!=
null?lookupProperty(depth0,"files"):depth0)!=null?lookupProperty(stack1,"length"):stack1,"file",{name:"plural",hash:{},data,loc:{start:{line:25,column:26},end:{line:25,column:56}}}))!=null?stack1:"")+
`, and are kept for the next run. Add --partial to write them now.
`},8:function(container,depth0,helpers,partials,data){var stack1,helper,alias1=depth0??(container.nullContext||{}),alias2=container.hooks.helperMissing,alias3="function",lookupProperty=container.lookupProperty||
function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return"To answer task "+((stack1=(helper=(helper=lookupProperty(helpers,"task")||
(depth0!=null?lookupProperty(depth0,"task"):depth0))!=null?helper:alias2,typeof helper===alias3?helper.call(alias1,{name:"task",hash:{},data,loc:{start:{line:28,column:15},end:{line:28,column:23}}}):helper))!=
null?stack1:"")+', run the plan again with --answer "'+((stack1=(helper=(helper=lookupProperty(helpers,"task")||(depth0!=null?lookupProperty(depth0,"task"):depth0))!=null?helper:alias2,typeof helper===
alias3?helper.call(alias1,{name:"task",hash:{},data,loc:{start:{line:28,column:59},end:{line:28,column:67}}}):helper))!=null?stack1:"")+`=...".
`},compiler:[8,">= 4.3.0"],main:function(container,depth0,helpers,partials,data){var stack1,helper,alias1=depth0??(container.nullContext||{}),lookupProperty=container.lookupProperty||function(parent,propertyName){
if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return((stack1=lookupProperty(helpers,"each").call(alias1,depth0!=null?lookupProperty(depth0,"outputs"):depth0,
{name:"each",hash:{},fn:container.program(0,data,0),inverse:container.noop,data,loc:{start:{line:1,column:0},end:{line:7,column:9}}}))!=null?stack1:"")+((stack1=lookupProperty(helpers,"if").call(alias1,
depth0!=null?lookupProperty(depth0,"isWritten"):depth0,{name:"if",hash:{},fn:container.program(2,data,0),inverse:container.program(6,data,0),data,loc:{start:{line:8,column:0},end:{line:26,column:7}}}))!=
null?stack1:"")+((stack1=lookupProperty(helpers,"each").call(alias1,depth0!=null?lookupProperty(depth0,"questions"):depth0,{name:"each",hash:{},fn:container.program(8,data,0),inverse:container.noop,data,
loc:{start:{line:27,column:0},end:{line:29,column:9}}}))!=null?stack1:"")+`
The report and the log are in `+((stack1=(helper=(helper=lookupProperty(helpers,"folder")||(depth0!=null?lookupProperty(depth0,"folder"):depth0))!=null?helper:container.hooks.helperMissing,typeof helper==
"function"?helper.call(alias1,{name:"folder",hash:{},data,loc:{start:{line:31,column:30},end:{line:31,column:40}}}):helper))!=null?stack1:"")+`/.
`},useData:!0},"react.md":{0:function(container,depth0,helpers,partials,data){return"- `ref` is an ordinary prop, so there is no `forwardRef`. A ref callback may return its clean-up.\n- Leave `memo`, `\
useMemo` and `useCallback` to the React Compiler, unless an effect needs a stable value.\n- Read context with `use()`, and provide it as `<ThemeContext value={...}>`, without `.Provider`.\n- Give `use()\
` only promises from a loader or a cache, under `Suspense`, and never one made while rendering.\n- Submit forms with an action and `useActionState`. Use `useTransition` for other async work, and `useOp\
timistic` for instant feedback.\n- Put `<title>`, `<meta>` and `<link>` in the component that they belong to.\n- From React 19.2, move logic that should not re-run an effect into `useEffectEvent` instea\
d of silencing the dependency rule, and hide UI that must keep its state with `<Activity>`.\n"},compiler:[8,">= 4.3.0"],main:function(container,depth0,helpers,partials,data){var stack1,lookupProperty=container.
lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return"## React conventions\n\nThe lines that you change are check\
ed against these.\n\n- A component is a plain function with typed props, never an `FC`. Mark the root of a shared component with `data-slot`.\n- To wrap a native element, extend `React.ComponentProps<'bu\
tton'>` and pass the remaining props on.\n- Model state as a union with a tag, so that impossible states cannot be written, and end a `switch` over it with a `never` check.\n- Check literal tables with \
`satisfies` or `as const satisfies`, which keep their keys. Use no `any`, and write for `strict` with `noUncheckedIndexedAccess`.\n- Give each context a hook that throws when its provider is missing.\n-\
 Validate form data with a schema, and derive the type from it.\n"+((stack1=lookupProperty(helpers,"if").call(depth0??(container.nullContext||{}),(stack1=depth0!=null?lookupProperty(depth0,"react"):depth0)!=
null?lookupProperty(stack1,"isCurrent"):stack1,{name:"if",hash:{},fn:container.program(0,data,0),inverse:container.noop,data,loc:{start:{line:11,column:0},end:{line:19,column:7}}}))!=null?stack1:"")},
useData:!0},"report.md":{0:function(container,depth0,helpers,partials,data){return"Ready for review"},1:function(container,depth0,helpers,partials,data){return"Not finished"},2:function(container,depth0,helpers,partials,data){
var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return`
### What is in the way

`+((stack1=lookupProperty(helpers,"each").call(depth0??(container.nullContext||{}),depth0!=null?lookupProperty(depth0,"errors"):depth0,{name:"each",hash:{},fn:container.program(3,data,0),inverse:container.
noop,data,loc:{start:{line:8,column:0},end:{line:10,column:9}}}))!=null?stack1:"")},3:function(container,depth0,helpers,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){
if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return(stack1=container.invokePartial(lookupProperty(partials,"finding.md"),depth0,{name:"finding.md",data,helpers,
partials,decorators:container.decorators}))!=null?stack1:""},4:function(container,depth0,helpers,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.
prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return`
`+((stack1=container.invokePartial(lookupProperty(partials,"table.md"),depth0,{name:"table.md",data,helpers,partials,decorators:container.decorators}))!=null?stack1:"")},5:function(container,depth0,helpers,partials,data){
var stack1,alias1=depth0??(container.nullContext||{}),alias2=container.hooks.helperMissing,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(
parent,propertyName))return parent[propertyName]};return`
Output of `+((stack1=(lookupProperty(helpers,"comment")||depth0&&lookupProperty(depth0,"comment")||alias2).call(alias1,depth0!=null?lookupProperty(depth0,"title"):depth0,{name:"comment",hash:{},data,loc:{
start:{line:18,column:10},end:{line:18,column:27}}}))!=null?stack1:"")+`:

`+((stack1=(lookupProperty(helpers,"fenced")||depth0&&lookupProperty(depth0,"fenced")||alias2).call(alias1,"text",depth0!=null?lookupProperty(depth0,"output"):depth0,{name:"fenced",hash:{},data,loc:{start:{
line:20,column:0},end:{line:20,column:24}}}))!=null?stack1:"")+`
`},6:function(container,depth0,helpers,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};
return`
### For a person to check

No command can check these.

`+((stack1=lookupProperty(helpers,"each").call(depth0??(container.nullContext||{}),depth0!=null?lookupProperty(depth0,"forHuman"):depth0,{name:"each",hash:{},fn:container.program(7,data,0),inverse:container.
noop,data,loc:{start:{line:28,column:0},end:{line:30,column:9}}}))!=null?stack1:"")},7:function(container,depth0,helpers,partials,data){var stack1,alias1=depth0??(container.nullContext||{}),alias2=container.
hooks.helperMissing,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return"- [ ] "+((stack1=
(lookupProperty(helpers,"comment")||depth0&&lookupProperty(depth0,"comment")||alias2).call(alias1,depth0!=null?lookupProperty(depth0,"text"):depth0,{name:"comment",hash:{},data,loc:{start:{line:29,column:6},
end:{line:29,column:22}}}))!=null?stack1:"")+" ("+((stack1=(lookupProperty(helpers,"comment")||depth0&&lookupProperty(depth0,"comment")||alias2).call(alias1,depth0!=null?lookupProperty(depth0,"source"):
depth0,{name:"comment",hash:{},data,loc:{start:{line:29,column:24},end:{line:29,column:42}}}))!=null?stack1:"")+`)
`},8:function(container,depth0,helpers,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};
return`
### Points for review

`+((stack1=lookupProperty(helpers,"each").call(depth0??(container.nullContext||{}),depth0!=null?lookupProperty(depth0,"review"):depth0,{name:"each",hash:{},fn:container.program(3,data,0),inverse:container.
noop,data,loc:{start:{line:36,column:0},end:{line:38,column:9}}}))!=null?stack1:"")},9:function(container,depth0,helpers,partials,data){var stack1,alias1=depth0??(container.nullContext||{}),lookupProperty=container.
lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return`
### `+((stack1=lookupProperty(helpers,"if").call(alias1,depth0!=null?lookupProperty(depth0,"ok"):depth0,{name:"if",hash:{},fn:container.program(10,data,0),inverse:container.program(11,data,0),data,loc:{
start:{line:42,column:4},end:{line:42,column:69}}}))!=null?stack1:"")+`

`+((stack1=lookupProperty(helpers,"each").call(alias1,depth0!=null?lookupProperty(depth0,"files"):depth0,{name:"each",hash:{},fn:container.program(12,data,0),inverse:container.noop,data,loc:{start:{line:44,
column:0},end:{line:46,column:9}}}))!=null?stack1:"")+`
### Commit message

`+((stack1=(lookupProperty(helpers,"fenced")||depth0&&lookupProperty(depth0,"fenced")||container.hooks.helperMissing).call(alias1,"text",depth0!=null?lookupProperty(depth0,"commitMessage"):depth0,{name:"\
fenced",hash:{},data,loc:{start:{line:50,column:0},end:{line:50,column:31}}}))!=null?stack1:"")+`
`},10:function(container,depth0,helpers,partials,data){return"Changed files"},11:function(container,depth0,helpers,partials,data){return"Files of the finished tasks"},12:function(container,depth0,helpers,partials,data){
var stack1,alias1=depth0??(container.nullContext||{}),alias2=container.hooks.helperMissing,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(
parent,propertyName))return parent[propertyName]};return"- "+((stack1=(lookupProperty(helpers,"comment")||depth0&&lookupProperty(depth0,"comment")||alias2).call(alias1,depth0!=null?lookupProperty(depth0,
"path"):depth0,{name:"comment",hash:{},data,loc:{start:{line:45,column:2},end:{line:45,column:18}}}))!=null?stack1:"")+" ("+((stack1=(lookupProperty(helpers,"comment")||depth0&&lookupProperty(depth0,"\
comment")||alias2).call(alias1,depth0!=null?lookupProperty(depth0,"kind"):depth0,{name:"comment",hash:{},data,loc:{start:{line:45,column:20},end:{line:45,column:36}}}))!=null?stack1:"")+`)
`},compiler:[8,">= 4.3.0"],main:function(container,depth0,helpers,partials,data){var stack1,alias1=depth0??(container.nullContext||{}),lookupProperty=container.lookupProperty||function(parent,propertyName){
if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return"## "+((stack1=lookupProperty(helpers,"if").call(alias1,depth0!=null?lookupProperty(depth0,"ok"):depth0,
{name:"if",hash:{},fn:container.program(0,data,0),inverse:container.program(1,data,0),data,loc:{start:{line:1,column:3},end:{line:1,column:56}}}))!=null?stack1:"")+": "+((stack1=(lookupProperty(helpers,
"comment")||depth0&&lookupProperty(depth0,"comment")||container.hooks.helperMissing).call(alias1,depth0!=null?lookupProperty(depth0,"title"):depth0,{name:"comment",hash:{},data,loc:{start:{line:1,column:58},
end:{line:1,column:75}}}))!=null?stack1:"")+`

Reqwright ran every command here itself. Nothing in this report rests on an agent's word.
`+((stack1=lookupProperty(helpers,"if").call(alias1,(stack1=depth0!=null?lookupProperty(depth0,"errors"):depth0)!=null?lookupProperty(stack1,"length"):stack1,{name:"if",hash:{},fn:container.program(2,
data,0),inverse:container.noop,data,loc:{start:{line:4,column:0},end:{line:11,column:7}}}))!=null?stack1:"")+((stack1=lookupProperty(helpers,"each").call(alias1,depth0!=null?lookupProperty(depth0,"tab\
les"):depth0,{name:"each",hash:{},fn:container.program(4,data,0),inverse:container.noop,data,loc:{start:{line:12,column:0},end:{line:15,column:9}}}))!=null?stack1:"")+((stack1=lookupProperty(helpers,"\
each").call(alias1,depth0!=null?lookupProperty(depth0,"outputs"):depth0,{name:"each",hash:{},fn:container.program(5,data,0),inverse:container.noop,data,loc:{start:{line:16,column:0},end:{line:21,column:9}}}))!=
null?stack1:"")+((stack1=lookupProperty(helpers,"if").call(alias1,(stack1=depth0!=null?lookupProperty(depth0,"forHuman"):depth0)!=null?lookupProperty(stack1,"length"):stack1,{name:"if",hash:{},fn:container.
program(6,data,0),inverse:container.noop,data,loc:{start:{line:22,column:0},end:{line:31,column:7}}}))!=null?stack1:"")+((stack1=lookupProperty(helpers,"if").call(alias1,(stack1=depth0!=null?lookupProperty(
depth0,"review"):depth0)!=null?lookupProperty(stack1,"length"):stack1,{name:"if",hash:{},fn:container.program(8,data,0),inverse:container.noop,data,loc:{start:{line:32,column:0},end:{line:39,column:7}}}))!=
null?stack1:"")+((stack1=lookupProperty(helpers,"if").call(alias1,(stack1=depth0!=null?lookupProperty(depth0,"files"):depth0)!=null?lookupProperty(stack1,"length"):stack1,{name:"if",hash:{},fn:container.
program(9,data,0),inverse:container.noop,data,loc:{start:{line:40,column:0},end:{line:51,column:7}}}))!=null?stack1:"")+`
`+((stack1=container.invokePartial(lookupProperty(partials,"table.md"),depth0!=null?lookupProperty(depth0,"environment"):depth0,{name:"table.md",data,helpers,partials,decorators:container.decorators}))!=
null?stack1:"")},usePartial:!0,useData:!0},"table.md":{0:function(container,depth0,helpers,partials,data){var stack1;return" "+((stack1=container.lambda(depth0,depth0))!=null?stack1:"")+" |"},1:function(container,depth0,helpers,partials,data){
return"---|"},2:function(container,depth0,helpers,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))
return parent[propertyName]};return"|"+((stack1=lookupProperty(helpers,"each").call(depth0??(container.nullContext||{}),depth0,{name:"each",hash:{},fn:container.program(3,data,0),inverse:container.noop,
data,loc:{start:{line:6,column:1},end:{line:6,column:43}}}))!=null?stack1:"")+`
`},3:function(container,depth0,helpers,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};
return" "+((stack1=(lookupProperty(helpers,"comment")||depth0&&lookupProperty(depth0,"comment")||container.hooks.helperMissing).call(depth0??(container.nullContext||{}),depth0,{name:"comment",hash:{},
data,loc:{start:{line:6,column:16},end:{line:6,column:32}}}))!=null?stack1:"")+" |"},compiler:[8,">= 4.3.0"],main:function(container,depth0,helpers,partials,data){var stack1,alias1=depth0??(container.
nullContext||{}),lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return"### "+((stack1=
(lookupProperty(helpers,"comment")||depth0&&lookupProperty(depth0,"comment")||container.hooks.helperMissing).call(alias1,depth0!=null?lookupProperty(depth0,"title"):depth0,{name:"comment",hash:{},data,
loc:{start:{line:1,column:4},end:{line:1,column:21}}}))!=null?stack1:"")+`

|`+((stack1=lookupProperty(helpers,"each").call(alias1,depth0!=null?lookupProperty(depth0,"head"):depth0,{name:"each",hash:{},fn:container.program(0,data,0),inverse:container.noop,data,loc:{start:{line:3,
column:1},end:{line:3,column:35}}}))!=null?stack1:"")+`
|`+((stack1=lookupProperty(helpers,"each").call(alias1,depth0!=null?lookupProperty(depth0,"head"):depth0,{name:"each",hash:{},fn:container.program(1,data,0),inverse:container.noop,data,loc:{start:{line:4,
column:1},end:{line:4,column:28}}}))!=null?stack1:"")+`
`+((stack1=lookupProperty(helpers,"each").call(alias1,depth0!=null?lookupProperty(depth0,"rows"):depth0,{name:"each",hash:{},fn:container.program(2,data,0),inverse:container.noop,data,loc:{start:{line:5,
column:0},end:{line:7,column:9}}}))!=null?stack1:"")},useData:!0},"task.md":{0:function(container,depth0,helpers,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){
if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return`
Starts from: `+((stack1=container.lambda((stack1=depth0!=null?lookupProperty(depth0,"task"):depth0)!=null?lookupProperty(stack1,"input"):stack1,depth0))!=null?stack1:"")+`
`},1:function(container,depth0,helpers,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};
return`
Produces: `+((stack1=container.lambda((stack1=depth0!=null?lookupProperty(depth0,"task"):depth0)!=null?lookupProperty(stack1,"output"):stack1,depth0))!=null?stack1:"")+`
`},2:function(container,depth0,helpers,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};
return`
## Files

`+((stack1=lookupProperty(helpers,"each").call(depth0??(container.nullContext||{}),(stack1=depth0!=null?lookupProperty(depth0,"task"):depth0)!=null?lookupProperty(stack1,"files"):stack1,{name:"each",hash:{},
fn:container.program(3,data,0),inverse:container.noop,data,loc:{start:{line:20,column:0},end:{line:22,column:9}}}))!=null?stack1:"")},3:function(container,depth0,helpers,partials,data){var stack1,helper,
alias1=depth0??(container.nullContext||{}),lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};
return"- `"+((stack1=(helper=(helper=lookupProperty(helpers,"path")||(depth0!=null?lookupProperty(depth0,"path"):depth0))!=null?helper:container.hooks.helperMissing,typeof helper=="function"?helper.call(
alias1,{name:"path",hash:{},data,loc:{start:{line:21,column:3},end:{line:21,column:11}}}):helper))!=null?stack1:"")+"`"+((stack1=lookupProperty(helpers,"if").call(alias1,depth0!=null?lookupProperty(depth0,
"action"):depth0,{name:"if",hash:{},fn:container.program(4,data,0),inverse:container.noop,data,loc:{start:{line:21,column:12},end:{line:21,column:45}}}))!=null?stack1:"")+`
`},4:function(container,depth0,helpers,partials,data){var stack1,helper,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))
return parent[propertyName]};return": "+((stack1=(helper=(helper=lookupProperty(helpers,"action")||(depth0!=null?lookupProperty(depth0,"action"):depth0))!=null?helper:container.hooks.helperMissing,typeof helper==
"function"?helper.call(depth0??(container.nullContext||{}),{name:"action",hash:{},data,loc:{start:{line:21,column:28},end:{line:21,column:38}}}):helper))!=null?stack1:"")},5:function(container,depth0,helpers,partials,data){
var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return`
## Instructions

`+((stack1=lookupProperty(helpers,"each").call(depth0??(container.nullContext||{}),(stack1=depth0!=null?lookupProperty(depth0,"task"):depth0)!=null?lookupProperty(stack1,"instructions"):stack1,{name:"\
each",hash:{},fn:container.program(6,data,0),inverse:container.noop,data,loc:{start:{line:28,column:0},end:{line:30,column:9}}}))!=null?stack1:"")},6:function(container,depth0,helpers,partials,data){var stack1;
return"- "+((stack1=container.lambda(depth0,depth0))!=null?stack1:"")+`
`},7:function(container,depth0,helpers,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};
return`
## From the spec
`+((stack1=lookupProperty(helpers,"each").call(depth0??(container.nullContext||{}),(stack1=depth0!=null?lookupProperty(depth0,"context"):depth0)!=null?lookupProperty(stack1,"sections"):stack1,{name:"e\
ach",hash:{},fn:container.program(8,data,0),inverse:container.noop,data,loc:{start:{line:35,column:0},end:{line:38,column:9}}}))!=null?stack1:"")},8:function(container,depth0,helpers,partials,data){var stack1,
lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return`
`+((stack1=(lookupProperty(helpers,"untrusted")||depth0&&lookupProperty(depth0,"untrusted")||container.hooks.helperMissing).call(depth0??(container.nullContext||{}),depth0!=null?lookupProperty(depth0,
"title"):depth0,depth0!=null?lookupProperty(depth0,"text"):depth0,{name:"untrusted",hash:{},data,loc:{start:{line:37,column:0},end:{line:37,column:24}}}))!=null?stack1:"")+`
`},9:function(container,depth0,helpers,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};
return`
## Code to read first, where it exists

`+((stack1=lookupProperty(helpers,"each").call(depth0??(container.nullContext||{}),(stack1=depth0!=null?lookupProperty(depth0,"context"):depth0)!=null?lookupProperty(stack1,"files"):stack1,{name:"each",
hash:{},fn:container.program(10,data,0),inverse:container.noop,data,loc:{start:{line:44,column:0},end:{line:46,column:9}}}))!=null?stack1:"")},10:function(container,depth0,helpers,partials,data){var stack1;
return"- `"+((stack1=container.lambda(depth0,depth0))!=null?stack1:"")+"`\n"},11:function(container,depth0,helpers,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){
if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return`
## Decisions by the plan's owner
`+((stack1=lookupProperty(helpers,"each").call(depth0??(container.nullContext||{}),depth0!=null?lookupProperty(depth0,"answers"):depth0,{name:"each",hash:{},fn:container.program(12,data,0),inverse:container.
noop,data,loc:{start:{line:51,column:0},end:{line:58,column:9}}}))!=null?stack1:"")},12:function(container,depth0,helpers,partials,data){var stack1,helper,alias1=depth0??(container.nullContext||{}),lookupProperty=container.
lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return`
`+((stack1=lookupProperty(helpers,"if").call(alias1,depth0!=null?lookupProperty(depth0,"question"):depth0,{name:"if",hash:{},fn:container.program(13,data,0),inverse:container.noop,data,loc:{start:{line:53,
column:0},end:{line:56,column:7}}}))!=null?stack1:"")+"Answer: "+((stack1=(helper=(helper=lookupProperty(helpers,"answer")||(depth0!=null?lookupProperty(depth0,"answer"):depth0))!=null?helper:container.
hooks.helperMissing,typeof helper=="function"?helper.call(alias1,{name:"answer",hash:{},data,loc:{start:{line:57,column:8},end:{line:57,column:18}}}):helper))!=null?stack1:"")+`
`},13:function(container,depth0,helpers,partials,data){var stack1,helper,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))
return parent[propertyName]};return"You asked: "+((stack1=(helper=(helper=lookupProperty(helpers,"question")||(depth0!=null?lookupProperty(depth0,"question"):depth0))!=null?helper:container.hooks.helperMissing,
typeof helper=="function"?helper.call(depth0??(container.nullContext||{}),{name:"question",hash:{},data,loc:{start:{line:54,column:11},end:{line:54,column:23}}}):helper))!=null?stack1:"")+`

`},14:function(container,depth0,helpers,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};
return`
`+((stack1=container.invokePartial(lookupProperty(partials,"react.md"),depth0,{name:"react.md",data,helpers,partials,decorators:container.decorators}))!=null?stack1:"")},15:function(container,depth0,helpers,partials,data){
var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return"`"+((stack1=container.
lambda(depth0,depth0))!=null?stack1:"")+"`"+((stack1=lookupProperty(helpers,"unless").call(depth0??(container.nullContext||{}),data&&lookupProperty(data,"last"),{name:"unless",hash:{},fn:container.program(
16,data,0),inverse:container.noop,data,loc:{start:{line:69,column:70},end:{line:69,column:100}}}))!=null?stack1:"")},16:function(container,depth0,helpers,partials,data){return", "},17:function(container,depth0,helpers,partials,data){
return"- Start from `llmdoc/index.md`, and keep `llmdoc/` current: update the pages that your change makes wrong. Touch no other page, since other tasks edit them too.\n"},18:function(container,depth0,helpers,partials,data){
var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return`
## Verification

The commands are run again after you finish, and only those results count.

`+((stack1=lookupProperty(helpers,"each").call(depth0??(container.nullContext||{}),depth0!=null?lookupProperty(depth0,"criteria"):depth0,{name:"each",hash:{},fn:container.program(19,data,0),inverse:container.
noop,data,loc:{start:{line:85,column:0},end:{line:90,column:9}}}))!=null?stack1:"")},19:function(container,depth0,helpers,partials,data){var stack1,helper,alias1=depth0??(container.nullContext||{}),lookupProperty=container.
lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return"- "+((stack1=(helper=(helper=lookupProperty(helpers,"text")||
(depth0!=null?lookupProperty(depth0,"text"):depth0))!=null?helper:container.hooks.helperMissing,typeof helper=="function"?helper.call(alias1,{name:"text",hash:{},data,loc:{start:{line:86,column:2},end:{
line:86,column:10}}}):helper))!=null?stack1:"")+`
`+((stack1=lookupProperty(helpers,"if").call(alias1,depth0!=null?lookupProperty(depth0,"command"):depth0,{name:"if",hash:{},fn:container.program(20,data,0),inverse:container.noop,data,loc:{start:{line:87,
column:0},end:{line:89,column:7}}}))!=null?stack1:"")},20:function(container,depth0,helpers,partials,data){var stack1,helper,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.
prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return"  Command: "+((stack1=(helper=(helper=lookupProperty(helpers,"command")||(depth0!=null?lookupProperty(depth0,"com\
mand"):depth0))!=null?helper:container.hooks.helperMissing,typeof helper=="function"?helper.call(depth0??(container.nullContext||{}),{name:"command",hash:{},data,loc:{start:{line:88,column:11},end:{line:88,
column:22}}}):helper))!=null?stack1:"")+`
`},21:function(container,depth0,helpers,partials,data){var stack1,alias1=depth0??(container.nullContext||{}),lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.
hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return`
`+((stack1=lookupProperty(helpers,"if").call(alias1,(stack1=depth0!=null?lookupProperty(depth0,"feedback"):depth0)!=null?lookupProperty(stack1,"isRepair"):stack1,{name:"if",hash:{},fn:container.program(
22,data,0),inverse:container.program(23,data,0),data,loc:{start:{line:94,column:0},end:{line:102,column:7}}}))!=null?stack1:"")+((stack1=lookupProperty(helpers,"each").call(alias1,(stack1=depth0!=null?
lookupProperty(depth0,"feedback"):depth0)!=null?lookupProperty(stack1,"problems"):stack1,{name:"each",hash:{},fn:container.program(24,data,0),inverse:container.noop,data,loc:{start:{line:103,column:0},
end:{line:106,column:9}}}))!=null?stack1:"")+((stack1=lookupProperty(helpers,"each").call(alias1,(stack1=depth0!=null?lookupProperty(depth0,"feedback"):depth0)!=null?lookupProperty(stack1,"failures"):
stack1,{name:"each",hash:{},fn:container.program(25,data,0),inverse:container.noop,data,loc:{start:{line:107,column:0},end:{line:114,column:9}}}))!=null?stack1:"")},22:function(container,depth0,helpers,partials,data){
return`## The combined result fails

This task passed alone, and its work is in the worktree with that of all the others. Together they fail, and the failure leads back to this task. Fix the cause.
`},23:function(container,depth0,helpers,partials,data){return`## Your last attempt was not accepted

Its work is still in the worktree. Fix the cause of each problem.
`},24:function(container,depth0,helpers,partials,data){var stack1;return`
- `+((stack1=container.lambda(depth0,depth0))!=null?stack1:"")+`
`},25:function(container,depth0,helpers,partials,data){var stack1,helper,alias1=depth0??(container.nullContext||{}),alias2=container.hooks.helperMissing,lookupProperty=container.lookupProperty||function(parent,propertyName){
if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return`
This command `+((stack1=(helper=(helper=lookupProperty(helpers,"ending")||(depth0!=null?lookupProperty(depth0,"ending"):depth0))!=null?helper:alias2,typeof helper=="function"?helper.call(alias1,{name:"\
ending",hash:{},data,loc:{start:{line:109,column:13},end:{line:109,column:23}}}):helper))!=null?stack1:"")+`:

`+((stack1=(lookupProperty(helpers,"fenced")||depth0&&lookupProperty(depth0,"fenced")||alias2).call(alias1,"sh",depth0!=null?lookupProperty(depth0,"command"):depth0,{name:"fenced",hash:{},data,loc:{start:{
line:111,column:0},end:{line:111,column:23}}}))!=null?stack1:"")+`

`+((stack1=(lookupProperty(helpers,"untrusted")||depth0&&lookupProperty(depth0,"untrusted")||alias2).call(alias1,"its output",depth0!=null?lookupProperty(depth0,"output"):depth0,{name:"untrusted",hash:{},
data,loc:{start:{line:113,column:0},end:{line:113,column:33}}}))!=null?stack1:"")+`
`},compiler:[8,">= 4.3.0"],main:function(container,depth0,helpers,partials,data){var stack1,alias1=container.lambda,alias2=depth0??(container.nullContext||{}),lookupProperty=container.lookupProperty||
function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return"# Task "+((stack1=alias1((stack1=depth0!=null?lookupProperty(depth0,"task"):
depth0)!=null?lookupProperty(stack1,"number"):stack1,depth0))!=null?stack1:"")+": "+((stack1=alias1((stack1=depth0!=null?lookupProperty(depth0,"task"):depth0)!=null?lookupProperty(stack1,"title"):stack1,
depth0))!=null?stack1:"")+`

You are doing one task of an approved plan, in a worktree of your own. The tasks that it depends on are done. Others do the rest, so do only this one.

## Objective

`+((stack1=alias1((stack1=depth0!=null?lookupProperty(depth0,"task"):depth0)!=null?lookupProperty(stack1,"objective"):stack1,depth0))!=null?stack1:"")+`
`+((stack1=lookupProperty(helpers,"if").call(alias2,(stack1=depth0!=null?lookupProperty(depth0,"task"):depth0)!=null?lookupProperty(stack1,"input"):stack1,{name:"if",hash:{},fn:container.program(0,data,
0),inverse:container.noop,data,loc:{start:{line:8,column:0},end:{line:11,column:7}}}))!=null?stack1:"")+((stack1=lookupProperty(helpers,"if").call(alias2,(stack1=depth0!=null?lookupProperty(depth0,"ta\
sk"):depth0)!=null?lookupProperty(stack1,"output"):stack1,{name:"if",hash:{},fn:container.program(1,data,0),inverse:container.noop,data,loc:{start:{line:12,column:0},end:{line:15,column:7}}}))!=null?stack1:
"")+((stack1=lookupProperty(helpers,"if").call(alias2,(stack1=(stack1=depth0!=null?lookupProperty(depth0,"task"):depth0)!=null?lookupProperty(stack1,"files"):stack1)!=null?lookupProperty(stack1,"lengt\
h"):stack1,{name:"if",hash:{},fn:container.program(2,data,0),inverse:container.noop,data,loc:{start:{line:16,column:0},end:{line:23,column:7}}}))!=null?stack1:"")+((stack1=lookupProperty(helpers,"if").
call(alias2,(stack1=(stack1=depth0!=null?lookupProperty(depth0,"task"):depth0)!=null?lookupProperty(stack1,"instructions"):stack1)!=null?lookupProperty(stack1,"length"):stack1,{name:"if",hash:{},fn:container.
program(5,data,0),inverse:container.noop,data,loc:{start:{line:24,column:0},end:{line:31,column:7}}}))!=null?stack1:"")+((stack1=lookupProperty(helpers,"if").call(alias2,(stack1=(stack1=depth0!=null?lookupProperty(
depth0,"context"):depth0)!=null?lookupProperty(stack1,"sections"):stack1)!=null?lookupProperty(stack1,"length"):stack1,{name:"if",hash:{},fn:container.program(7,data,0),inverse:container.noop,data,loc:{
start:{line:32,column:0},end:{line:39,column:7}}}))!=null?stack1:"")+((stack1=lookupProperty(helpers,"if").call(alias2,(stack1=(stack1=depth0!=null?lookupProperty(depth0,"context"):depth0)!=null?lookupProperty(
stack1,"files"):stack1)!=null?lookupProperty(stack1,"length"):stack1,{name:"if",hash:{},fn:container.program(9,data,0),inverse:container.noop,data,loc:{start:{line:40,column:0},end:{line:47,column:7}}}))!=
null?stack1:"")+((stack1=lookupProperty(helpers,"if").call(alias2,(stack1=depth0!=null?lookupProperty(depth0,"answers"):depth0)!=null?lookupProperty(stack1,"length"):stack1,{name:"if",hash:{},fn:container.
program(11,data,0),inverse:container.noop,data,loc:{start:{line:48,column:0},end:{line:59,column:7}}}))!=null?stack1:"")+((stack1=lookupProperty(helpers,"if").call(alias2,depth0!=null?lookupProperty(depth0,
"react"):depth0,{name:"if",hash:{},fn:container.program(14,data,0),inverse:container.noop,data,loc:{start:{line:60,column:0},end:{line:63,column:7}}}))!=null?stack1:"")+`
## Constraints

- Follow the project's CLAUDE.md or AGENTS.md, if it has one.
- Leave your changes in the files. Do not commit, or change git's configuration or hooks.
- Changes to these are thrown away: `+((stack1=lookupProperty(helpers,"each").call(alias2,depth0!=null?lookupProperty(depth0,"protectedPaths"):depth0,{name:"each",hash:{},fn:container.program(15,data,
0),inverse:container.noop,data,loc:{start:{line:69,column:36},end:{line:69,column:109}}}))!=null?stack1:"")+`.
- Delete or skip no test unless this task says so. Leave no secret, symlink or scratch file.
`+((stack1=lookupProperty(helpers,"if").call(alias2,depth0!=null?lookupProperty(depth0,"hasLlmdoc"):depth0,{name:"if",hash:{},fn:container.program(17,data,0),inverse:container.noop,data,loc:{start:{line:71,
column:0},end:{line:73,column:7}}}))!=null?stack1:"")+((stack1=lookupProperty(helpers,"each").call(alias2,(stack1=depth0!=null?lookupProperty(depth0,"context"):depth0)!=null?lookupProperty(stack1,"bou\
ndaries"):stack1,{name:"each",hash:{},fn:container.program(6,data,0),inverse:container.noop,data,loc:{start:{line:74,column:0},end:{line:76,column:9}}}))!=null?stack1:"")+"- If you need a design decis\
ion that the above does not make, do not guess. Stop, and end your reply with a line that starts with `QUESTION:` and asks it.\n- If the task contradicts the spec, stop, and end your reply with a line \
that starts with `SPEC CONFLICT:` and quotes the spec.\n"+((stack1=lookupProperty(helpers,"if").call(alias2,(stack1=depth0!=null?lookupProperty(depth0,"criteria"):depth0)!=null?lookupProperty(stack1,"\
length"):stack1,{name:"if",hash:{},fn:container.program(18,data,0),inverse:container.noop,data,loc:{start:{line:79,column:0},end:{line:91,column:7}}}))!=null?stack1:"")+((stack1=lookupProperty(helpers,
"if").call(alias2,depth0!=null?lookupProperty(depth0,"feedback"):depth0,{name:"if",hash:{},fn:container.program(21,data,0),inverse:container.noop,data,loc:{start:{line:92,column:0},end:{line:115,column:7}}}))!=
null?stack1:"")},usePartial:!0,useData:!0}};var templates=templateFolder(dispatch_default,{untrusted,dollars,defuse});var DOCUMENT_LABEL=/^(?:task |implementation )?(?:plan|spec(?:ification)?)\s*(?::|for\b|[-–—])\s*|\s*[:–—-]?\s+(?:(?:task|implementation) plan|specification)$/gi,CONVENTIONAL=/^(?:feat|fix|docs|test|refactor|perf|build|ci|chore)(?:\([\w-]+\))?!?: /,
SUBJECT_LENGTH=72;function commitMessage(title,tasks,paths){let name=title.replace(/\s+/g," ").replace(DOCUMENT_LABEL,"").replace(/\.$/,"").trim()||(tasks[0]?.title??"run the plan"),words=name.replace(
/^fix:? /i,"").replace(/^[A-Z](?=[a-z]*\b)/,letter=>letter.toLowerCase()),subject=CONVENTIONAL.test(name)?name:`${typeOf(name,paths)}: ${words}`;return templates.render("commit-message.txt",{subject:truncate(
subject,SUBJECT_LENGTH),tasks})}function typeOf(name,paths){let code=paths.filter(path=>!path.endsWith(".md"));return/^(?:fix|bug|repair|correct)\b/i.test(name)?"fix":/^(?:refactor|rename|extract|simplify)\b/i.
test(name)?"refactor":code.length===0?paths.length>0?"docs":"feat":code.every(isTestFile)?"test":"feat"}var SAMPLE_FILE=/\.(?:example|sample|template|dist)$/i,ASSIGNED_SECRET=/(?:password|passwd|secret|api_?key|access_?key|token)["']?\s{0,4}[:=]\s{0,4}["']([\w+/=!@#%^&*-]{16,200})["']/i,PLACEHOLDER=/example|sample|dummy|fake|test|change|your|xxxx|placeholder/i;
function addedSecrets(edits,env){let wayOut="Remove it, and read the value from the environment.";return edits.flatMap(edit=>{let{path,before}=edit;if(!before&&isSecretFile(path)&&!SAMPLE_FILE.test(path))
return[finding("SECRET_ADDED",topOf(path),`This is a file of secrets. ${wayOut}`)];for(let{text,line}of addedLines(edit)){let kind=secretIn(text,env)??(!isTestFile(path)&&assignsSecret(text)&&"a hard-\
coded credential");if(kind)return[finding("SECRET_ADDED",{file:path,line},`This line holds ${kind}. ${wayOut}`)]}return[]})}function assignsSecret(line){let value=ASSIGNED_SECRET.exec(line)?.[1]??"";return/\d/.
test(value)&&/[a-z]/i.test(value)&&!PLACEHOLDER.test(value)}var STRAY_FOLDER=/^(?:.*\/)?(?:node_modules|__pycache__|\.(?:pytest|mypy|ruff)_cache|\.venv|\.nyc_output)\/|^coverage\//,STRAY_FILE=/(?:\.(?:orig|rej|bak|tmp|sw[op]|log|pyc|pid|tsbuildinfo)|\.tmp\.[\d.]+|~)$|(?:^|\/)(?:\.DS_Store|nohup\.out)$/,
TEST_DATA=/(?:^|\/)(?:_*fixtures_*|testdata)\//;function leftOut({path,isNew},protectedPaths,tasks){if(!isInsideProject(path))return{path,reason:"it is outside the project's folder"};let name=path.toLowerCase();
if(protectedPaths.map(guard=>guard.toLowerCase()).some(guard=>guard.endsWith("/")?name.startsWith(guard):name===guard))return{path,reason:"an agent may not change it"};if(!isNew||TEST_DATA.test(path)||
listingsOf(path,tasks).some(file=>file.path===path))return;let stray=STRAY_FOLDER.exec(path)?.[0]??(STRAY_FILE.test(path)&&path);return stray?{path:stray,reason:"it is stray, and on no task card"}:void 0}async function screen(run,from,to,tasks){let sorted=(await run.trees.differences(from,to)).map(difference=>({difference,dropped:leftOut(difference,run.protectedPaths,tasks)})),kept=sorted.flatMap(({difference,
dropped})=>dropped?[]:[difference]),{edits,undeliverable}=await run.trees.edits(from,to,kept),message="Only plain files of up to 5 MB can be delivered. Leave this one as it was.";return{edits,leftOut:sorted.
flatMap(({dropped})=>dropped??[]),findings:[...undeliverable.map(path=>finding("UNDELIVERABLE_FILE",topOf(path),message)),...addedSecrets(edits,run.checks.env),...weakenedTests(edits,tasks)]}}async function judge(run,task,worktree,start,commands){
let captured;try{captured=await worktree.capture()}catch(error){if(!(error instanceof GitError))throw error;return{edits:[],problems:[`The worktree could not be read: ${error.message}`],failures:[]}}let screened=await screen(
run,start,captured,[task]),{edits}=screened,record2=run.ledger.recordOf(task);record2.leftOut=[...new Map([...record2.leftOut,...screened.leftOut].map(each=>[each.path,each])).values()];let problems=screened.
findings.filter(isError).map(({file,line,message})=>`${file}:${line}: ${message}`);if(problems.length>0)return{edits,problems,failures:[]};let{tree}=await run.trees.merge(start,edits);if(await worktree.
reset(tree),!isWork(edits,task))return{edits,problems:["No file was changed, so the task is not done."],failures:[]};let failures=[];for(let command of commands){let result=await runCheck(command,worktree.
cwd,run.checks);run.tell({task:task.number,text:`${command} ${result.passed?"passed":result.ending}`,log:result.output}),result.passed||failures.push(result)}return failures.length>0&&await worktree.reset(
tree),{edits,problems,failures}}function isWork(edits,{source}){return edits.some(({path})=>!path.startsWith("llmdoc/")||source.includes("llmdoc"))}function commandsOf({verification}){return[...new Set(verification.flatMap(({command})=>command??[]))]}function taskFindings({plan,stops,ledger},task){let place={file:plan.path,line:task.line},name=`Task ${task.number}`,stop=stops.get(task);switch(stop?.status){case"failed":return[finding("TASK_FAILED",
place,`${name} failed. ${stop.reason} Change its card or run the plan again: finished tasks are kept.`)];case"unavailable":return[finding("AGENT_UNAVAILABLE",place,stop.reason)];case"question":return[
finding("TASK_QUESTION",place,`${name} asks: ${stop.reason}`)];case"spec-conflict":return[finding("TASK_QUESTION",place,`${name} conflicts with the spec: ${stop.reason}`)];case"merge-conflict":return[
finding("TASK_CONFLICT",place,`${name} was not merged. ${stop.reason} Run the plan again to redo it on top of them.`)];case"paused":return[finding("TASK_PAUSED",place,`${name} was not started. ${stop.
reason}`)];case void 0:{let dropped=ledger.recordOf(task).leftOut.map(({path,reason})=>finding("CHANGE_LEFT_OUT",topOf(path),`${name}'s change here was left out, because ${reason}.`)),message=`${name}\
 has no verification command, so nothing shows that it works. Check it yourself, or add one to its card.`;return commandsOf(task).length>0?dropped:[...dropped,finding("TASK_UNVERIFIED",place,message)]}}}
function checkFindings({check,result,culprit}){if(result.passed)return[];let failure=`"${check.command}" ${result.ending} on the combined result`;return[culprit?finding("VERIFICATION_FAILED",check.place,
`${failure}, and task ${culprit.number} did not repair that. Correct the command or the card, and run the plan again.`):finding("ALREADY_FAILING",check.place,`${failure}. It failed before the run too,\
 so it says nothing of this change.`)]}async function deliver(run,environment,results,earlier){let{plan,spec,ledger,stops}=run,{edits,leftOut:leftOut2,findings:screened}=await screen(run,ledger.base,ledger.tree,plan.tasks),all=[...earlier,
...screened,...leftOut2.map(({path,reason})=>finding("UNDELIVERABLE_FILE",topOf(path),`Saved progress changes this file, though ${reason}. Start the plan afresh.`)),...plan.tasks.flatMap(task=>taskFindings(
run,task)),...(results??[]).flatMap(checkFindings),...await reactFindings(edits,ledger.read),...reviewPoints(edits,plan.tasks)],findings=sortFindings(all),tasks=plan.tasks.map(task=>summarise(run,task,
results??[])),title=spec?.parsed.title||plan.title,manual=(source,file,criteria)=>criteria.flatMap(({text,command,line})=>command?[]:[{source,text,file,line}]);return{ok:stops.size===0&&!findings.some(
isError),title,files:edits.map(edit=>({...edit,kind:edit.before?edit.after?"update":"delete":"create"})),commitMessage:commitMessage(title,plan.tasks.filter(task=>!stops.has(task)),edits.map(({path})=>path)),
tasks,costUsd:totalCost(ledger.progress.llmdocCostUsd,...tasks.map(({costUsd})=>costUsd)),results:results?.map(checkSummary)??checksOf(run,environment.checks).map(({source,command})=>({source,command,
status:"not-run"})),findings,forHuman:[...spec?manual("spec",spec.path,spec.parsed.criteria):[],...plan.tasks.flatMap(({number:number2,verification})=>manual(`task ${number2}`,plan.path,verification))],
questions:tasks.flatMap(({number:number2,status,reason=""})=>status==="question"||status==="spec-conflict"?[{task:number2,kind:status,text:reason}]:[]),environment}}function summarise({ledger,stops},task,results){
let{attempts:attempts2,costUsd}=ledger.recordOf(task),paths=ledger.stages.flatMap(stage=>stage.task===task?stage.step.edits.map(({path})=>path):[]),summary={number:task.number,title:task.title,retries:Math.
max(attempts2-1,0),costUsd,files:[...new Set(paths)]},stop=stops.get(task);if(stop)return{...summary,...stop,status:stop.status==="unavailable"?"failed":stop.status};let commands=commandsOf(task),failure=results.
find(({result,culprit})=>!result.passed&&(culprit===task||commands.includes(result.command)));return failure?{...summary,status:"failed",reason:`"${failure.check.command}" fails on the combined result\
.`}:{...summary,status:commands.length>0?"verified":"unverified"}}function checkSummary({check:{source,command},result,culprit}){return result.passed?{source,command,status:"passed"}:{source,command,status:culprit?
"failed":"already-failing",output:result.output}}import{createHash as createHash2}from"node:crypto";import{readdir,readFile}from"node:fs/promises";import{join}from"node:path";async function gitSettingsHash({commonDir}){let hooks=await readdir(join(commonDir,
"hooks")).catch(()=>[]),hash=createHash2("sha256");for(let file of["config",...hooks.sort().map(name=>join("hooks",name))])hash.update(file).update(await readFile(join(commonDir,file)).catch(()=>""));
return hash.digest("hex")}var Ledger=class{constructor(base,progress,keys,trees,store){this.base=base;this.progress=progress;this.keys=keys;this.trees=trees;this.store=store}base;progress;keys;trees;store;stages=[];queue=Promise.
resolve();get tree(){return this.stages.at(-1)?.tree??this.base}read=async path=>{let file=await this.trees.file(this.tree,path);return file&&textOf(file)};recordOf(task){let key=this.keyOf(task);return this.
progress.tasks[key]??={attempts:0,answers:[],leftOut:[]},this.progress.tasks[key]}add(kind,task,edits){return this.inTurn(async()=>{let before=this.tree,{tree,conflicts}=await this.trees.merge(before,
edits);if(conflicts.length>0)return conflicts;let step2={kind,key:this.keyOf(task),edits:await this.trees.editsBetween(before,tree)};return this.stages.push({tree,step:step2,task}),this.progress.steps.
push(step2),await this.store.save(this.progress),[]})}saved(kind){let tasks=new Map([...this.keys].map(([task,key])=>[key,task]));return this.progress.steps.filter(step2=>step2.kind===kind&&!this.stages.
some(stage=>stage.step===step2)).map(step2=>({step:step2,task:tasks.get(step2.key)})).filter(({task})=>task||kind==="llmdoc")}restore(step2,task){return this.inTurn(async()=>{let edits=step2.isWritten?
await this.undone(step2.edits):step2.edits,{tree,conflicts}=await this.trees.merge(this.tree,edits);return conflicts.length===0?this.stages.push({tree,step:step2,task}):this.progress.steps=this.progress.
steps.filter(other=>other!==step2&&(step2.kind==="repair"||other.key!==step2.key)),conflicts.length===0})}save(){return this.inTurn(()=>this.store.save(this.progress))}async undone(edits){let undone=[];
for(let edit of edits)isSame(await this.trees.file(this.tree,edit.path),edit.before)&&undone.push(edit);return undone}keyOf(task){return(task&&this.keys.get(task))??""}inTurn(work){let result=this.queue.
then(work);return this.queue=result.catch(()=>{}),result}};var STOP_LINE=/^[ \t>*_#-]{0,8}(QUESTION|SPEC CONFLICT)[*_]{0,2}:[*_]{0,2}\s*(\S[\s\S]{0,2000})/m,NOTHING=/^(?:none|n\/a|no)\.?[ \t]*(?:\r?\n|$)/i;async function taskPrompt({spec,ledger,hasLlmdoc,protectedPaths},task,feedback){
let react=await reactOfTask(task,ledger.read);return templates.render("task.md",{task,criteria:task.verification.map(({text,command})=>({text,command:command&&!text.includes(command)&&command})),context:contextFor(
task,spec?.parsed),answers:ledger.recordOf(task).answers,react:react&&{isCurrent:react>=CURRENT_REACT},hasLlmdoc,protectedPaths,feedback})}function stopIn(message){let[,kind,text=""]=STOP_LINE.exec(message)??
[];if(!(!kind||NOTHING.test(text)))return{status:kind==="QUESTION"?"question":"spec-conflict",reason:text.replace(/\s+/g," ").trim()}}var MOST_RETRIES=2;async function workOnTask(run,task,failures){let{ledger}=run,start=ledger.tree,outcome=await Worktree.with(run.scratch,`task-${task.number}`,start,async worktree=>{let setup=await setUp(
worktree,start,run.checks);return!setup||setup.passed||failures?attempts(run,task,worktree,start,failures):{status:"failed",reason:`The setup command "${setup.command}" ${setup.ending}, so no agent wa\
s started. Correct it, or set checks.setup.`,output:setup.output}});if(!Array.isArray(outcome))return(outcome.status==="question"||outcome.status==="spec-conflict")&&(ledger.recordOf(task).question=outcome.
reason),await ledger.save(),outcome;let conflicts=await ledger.add(failures?"repair":"task",task,outcome);if(conflicts.length===0)return;let rivals=ledger.stages.slice(ledger.stages.findLastIndex(({tree})=>tree===
start)+1).flatMap(({step:step2,task:rival})=>step2.edits.some(({path})=>conflicts.includes(path))?[`task ${rival?.number}`]:[]);return await ledger.save(),{status:"merge-conflict",reason:`Its changes \
to ${listOf(conflicts)} conflict with those of ${listOf(rivals)||"another task"}.`}}async function attempts(run,task,worktree,start,failures){let record2=run.ledger.recordOf(task),commands=[...new Set(
[...(failures??[]).map(({command})=>command),...commandsOf(task)])],retries=failures?0:MOST_RETRIES,feedback=failures&&{problems:[],failures,isRepair:!0};for(let retry=0;;retry++){let prompt=await taskPrompt(
run,task,feedback),{outcome,text,costUsd,log}=await run.agent.run({prompt,cwd:worktree.cwd,access:"write",signal:run.signal});if(run.tell({task:task.number,text:outcome==="finished"?"the agent is done\
; checking its work":text,log}),outcome==="unavailable")return{status:"unavailable",reason:text};if(record2.attempts++,record2.costUsd=totalCost(record2.costUsd,costUsd),record2.question=void 0,outcome===
"timed-out"||outcome==="capped")return{status:"failed",reason:text};let stop=outcome==="finished"&&stopIn(text);if(stop)return stop;let verdict=outcome==="finished"?await judge(run,task,worktree,start,
commands):{edits:[],problems:[text],failures:[]},faults=[...verdict.problems,...verdict.failures.map(({command,ending})=>`"${command}" ${ending}.`)];if(faults.length===0)return verdict.edits;let summary=faults.
slice(0,3).join(" ");if(retry===retries)return{status:"failed",reason:`After ${plural(retry+1,"attempt")}: ${summary}`,output:verdict.failures[0]?.output};run.tell({task:task.number,text:`retry ${retry+
1} of ${retries}: ${summary}`}),feedback=verdict}}async function dispatchTasks(run,parallelism){let waiting=new Set(run.plan.tasks),finished=new Set,running=new Set,isReady=task=>waiting.has(task)&&task.dependsOn.every(number2=>finished.has(number2)),
hasAgent=()=>![...run.stops.values()].some(({status})=>status==="unavailable"),restoreReady=async()=>{let{step:step2,task}=run.ledger.saved("task").find(saved=>saved.task&&isReady(saved.task))??{};if(!step2||
!task)return;let isRestored=await run.ledger.restore(step2,task);isRestored&&(waiting.delete(task),finished.add(task.number)),run.tell({task:task.number,text:isRestored?"kept from an earlier run":"its\
 earlier work no longer fits"}),await restoreReady()},start=async task=>{waiting.delete(task),run.tell({task:task.number,text:`started: ${task.title}`});let stop=await workOnTask(run,task);stop?run.stops.
set(task,stop):finished.add(task.number);let files=listOf(run.ledger.stages.findLast(stage=>stage.task===task)?.step.edits.map(({path})=>path)??[]),success=commandsOf(task).length>0?"verified":"finish\
ed, unverified";run.tell({task:task.number,text:stop?`stopped: ${stop.reason}`:`${success}: ${files}`})};do{await restoreReady().catch(run.abort);let saved=run.ledger.saved("task").map(({task})=>task),
ready=hasAgent()&&!run.signal.aborted?[...waiting].filter(isReady):[];for(let task of ready.filter(each=>!saved.includes(each)).slice(0,parallelism-running.size)){let work=start(task).catch(run.abort).
finally(()=>running.delete(work));running.add(work)}if(!ready.some(task=>saved.includes(task))){if(running.size===0)break;await Promise.race(running)}}while(waiting.size+running.size>0);run.signal.throwIfAborted();
for(let task of waiting){let awaited=task.dependsOn.filter(number2=>!finished.has(number2)).map(number2=>`task ${number2}`);run.stops.set(task,{status:"paused",reason:`It waits for ${listOf(awaited)||
"the agent"}.`})}}import{writeFile}from"node:fs/promises";import{posix as posix5}from"node:path";var MAX_FILE_BYTES=5e6,Trees=class{constructor(scratch){this.scratch=scratch}scratch;listings=new Map;contents=new Map;async differences(from,to){let[old,now]=await Promise.all([this.entries(from),this.
entries(to)]),differs=(a,b)=>a?.sha!==b?.sha||a?.mode!==b?.mode;return[...new Set([...old.keys(),...now.keys()])].filter(path=>differs(old.get(path),now.get(path))).sort().map(path=>({path,isNew:!old.
has(path)}))}async edits(from,to,differences){let[old,now]=await Promise.all([this.entries(from),this.entries(to)]),edits=[],undeliverable=[];for(let{path}of differences){let[before,after]=[old.get(path),
now.get(path)];isPlain(before)&&isPlain(after)?edits.push({path,before:await this.version(before),after:await this.version(after)}):undeliverable.push(path)}return{edits,undeliverable}}async editsBetween(from,to){
return(await this.edits(from,to,await this.differences(from,to))).edits}async file(tree,path){let entry=(await this.entries(tree)).get(path);return isPlain(entry)?this.version(entry):void 0}async merge(tree,edits){
let entries=await this.entries(tree),lines=[],conflicts=this.misplaced([...entries.keys()],edits);for(let edit of edits){let merged=isPlain(entries.get(edit.path))?await this.mergeFile(await this.file(
tree,edit.path),edit):"conflict";merged==="conflict"?conflicts.push(edit.path):lines.push(`${await this.indexEntry(merged,tree)}	${this.scratch.prefix}${edit.path}\0`)}if(conflicts.length>0||lines.length===
0)return{tree,conflicts};let variables={GIT_INDEX_FILE:this.scratch.newPath("index")};return await this.scratch.git(["read-tree",tree],{variables}),await this.scratch.git(["update-index","-z","--index\
-info"],{variables,input:lines.join("")}),{tree:await this.scratch.hash(["write-tree"],{variables}),conflicts}}misplaced(paths,edits){let deleted=new Set(edits.filter(({after})=>!after).map(({path})=>path)),
kept=paths.filter(path=>!deleted.has(path));return edits.filter(({path,before})=>!before&&kept.some(other=>other.startsWith(`${path}/`)||path.startsWith(`${other}/`))).map(({path})=>path)}async mergeFile(current,{
before,after}){if(isSame(current,before)||isSame(current,after))return after;if(!current||!before||!after)return"conflict";let files=[current,before,after].map(file=>({path:this.scratch.newPath("merge"),
file}));await Promise.all(files.map(({path,file})=>writeFile(path,bytesOf(file))));try{let merged=await this.scratch.git(["merge-file","--stdout",...files.map(({path})=>path)]);return{mode:after.mode===
before.mode?current.mode:after.mode,content:merged.toString("base64")}}catch(error){if(error instanceof GitError)return"conflict";throw error}}async indexEntry(file,anyHash){if(!file)return`0 ${"0".repeat(
anyHash.length)}`;let sha=[...this.contents].find(([,content])=>content===file.content)?.[0]??await this.scratch.hash(["hash-object","-w","--stdin"],{input:bytesOf(file)});return this.contents.set(sha,
file.content),`${file.mode} ${sha}`}async version(entry){if(!entry)return;let content=this.contents.get(entry.sha)??(await this.scratch.git(["cat-file","blob",entry.sha])).toString("base64");return this.
contents.set(entry.sha,content),{mode:entry.mode==="100755"?"100755":"100644",content}}entries(tree){let listing=this.listings.get(tree)??this.list(tree);return this.listings.set(tree,listing),listing}async list(tree){
let{prefix}=this.scratch,lines=records(await this.scratch.git(["ls-tree","-r","-l","-z","--full-tree",tree]));return new Map(lines.map(line=>{let[,mode="",sha="",size,path=""]=/^(\d+) \w+ (\w+) +(\S+)\t(.*)$/s.
exec(line)??[];return[prefix?posix5.relative(`/${prefix}`,`/${path}`):path,{mode,sha,size:Number(size)}]}))}};function isPlain(entry){return!entry||entry.mode.startsWith("100")&&entry.size<=MAX_FILE_BYTES}async function blame(run,{check,result},build){let stages=run.ledger.stages.filter(({task})=>task),passesAt=index=>{let tree=stages[index]?.tree??run.ledger.base;return Worktree.with(run.scratch,"bise\
ct",tree,async worktree=>{let setup=await setUp(worktree,tree,run.checks);return check.source==="setup"?setup?.passed??!0:(build&&build!==check.command&&await runCheck(build,worktree.cwd,run.checks),(await runCheck(
check.command,worktree.cwd,run.checks)).passed)})},own=stages.findIndex(({task})=>task===check.owner),[good,bad]=[own,stages.length-1];if(own===bad||!await passesAt(own)){if(own>=0&&!await passesAt(-1))
return check.owner;if(own<0){let text=`${check.command}
${result.output}`;return stages.findLast(({step:step2})=>step2.edits.some(({path})=>text.includes(path)))?.task??(check.mustPass?stages.at(-1)?.task:void 0)}[good,bad]=[-1,own]}for(;bad-good>1;){let middle=Math.
floor((good+bad)/2);await passesAt(middle)?good=middle:bad=middle}return stages[bad]?.task}var MOST_REPAIRS=2;async function verifyCombined(run,checks){run.tell({text:"checking the combined result"});let results=await checkAndBlame(run,checks);for(let round=1;round<=MOST_REPAIRS&&run.stops.
size===0;round++){let before=run.ledger.tree;for(let[task,blamed]of groupBy(results,({culprit})=>culprit)){if(!task)continue;let failures=blamed.map(({result})=>result);run.tell({task:task.number,text:`\
repair ${round} of ${MOST_REPAIRS}: ${listOf(failures.map(({command})=>command))}`});let stop=await workOnTask(run,task,failures);stop&&stop.status!=="failed"&&run.stops.set(task,stop)}run.ledger.tree!==
before&&(results=await checkAndBlame(run,checks))}return results}async function checkAndBlame(run,checks){let results=[];for(let checked of await checkCombined(run,checks))results.push({...checked,culprit:checked.
result.passed?void 0:await blame(run,checked,checks.build?.command)});return results}async function runPlan(request){let{root,plan,config,env}=request,repository=await requireRepository(root,plan.path,env),environment=await inspectEnvironment(request);if(environment.agent?.problem)throw agentRefusal(
"AGENT_UNAVAILABLE",environment.agent.problem);let gitSettings=await gitSettingsHash(repository);return Scratch.with(root,env,async scratch=>{let run=await openRun(request,scratch),{ledger}=run,findings=environment.
llmdoc==="wanted"?await addLlmdoc(run,root):[];ledger.stages.length>0&&(environment.llmdoc="written"),run.hasLlmdoc=environment.llmdoc==="present"||environment.llmdoc==="written",await dispatchTasks(run,
config.parallelism);for(let{step:step2,task}of ledger.saved("repair"))task&&!run.stops.has(task)&&await ledger.restore(step2,task);let results=run.stops.size===0?await verifyCombined(run,environment.checks):
void 0;await gitSettingsHash(repository)!==gitSettings&&findings.push(finding("GIT_SETTINGS_CHANGED",topOf(".git/config"),"The repository's git configuration or hooks changed during the run. If that w\
as not you, look at them before you use git here."));let merged=new Set(ledger.stages.map(({step:step2})=>step2)),steps=ledger.progress.steps.map(step2=>merged.has(step2)?{...step2,isWritten:!0}:step2);
return{delivery:await deliver(run,environment,results,findings),progressOnceWritten:{...ledger.progress,steps}}}).catch(error=>{throw error instanceof GitError?new Refusal(finding("CANNOT_RUN",topOf(plan.
path),`${error.message}. Put that right and run the plan again: finished tasks are kept.`)):error})}async function requireRepository(root,plan,env){let repository=await findRepository(root,env);if(repository)
return repository;let message='Tasks run in git worktrees, and git finds no repository here. Run "git init", with git 2.31 or later.';throw new Refusal(finding("CANNOT_RUN",topOf(plan),message))}async function openRun(request,scratch){
let{plan,spec,agent,config,env,store,answers={},protectedPaths=[]}=request,trees=new Trees(scratch),ledger=new Ledger(await scratch.snapshot("keep"),await loadProgress(store),taskKeys(plan.tasks,spec?.
text),trees,store);for(let task of plan.tasks){let[record2,answer]=[ledger.recordOf(task),answers[task.number]];answer&&record2.answers.at(-1)?.answer!==answer&&record2.answers.push({question:record2.
question,answer})}await ledger.save();let controller=new AbortController,signal=AbortSignal.any([controller.signal,...request.signal?[request.signal]:[]]);return setMaxListeners(0,signal),{plan,spec,agent,
scratch,trees,ledger,checks:{settings:config.checks,env,signal},protectedPaths:[plan.path,...spec?[spec.path]:[],CONFIG_PATH,...protectedPaths],hasLlmdoc:!1,stops:new Map,signal,abort:reason=>controller.
abort(reason),tell:event=>request.onProgress?.(event)}}async function addLlmdoc({ledger,agent,signal,tell},root){let[saved]=ledger.saved("llmdoc");if(saved&&await ledger.restore(saved.step,void 0))return[];
tell({text:"writing llmdoc/"});let{changes,findings,costUsd}=await generateLlmdoc(agent,root,signal);ledger.progress.llmdocCostUsd=totalCost(ledger.progress.llmdocCostUsd,costUsd);let edits=changes.map(
({path,after=[]})=>({path,after:{mode:"100644",content:Buffer.from(after).toString("base64")}}));return edits.length>0&&await ledger.add("llmdoc",void 0,edits),findings}export{bytesOf,loadProgress,taskKeys,checksOf,templates,runPlan,requireRepository};
