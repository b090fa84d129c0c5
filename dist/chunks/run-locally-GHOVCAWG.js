import{createRequire as createBundleRequire}from'node:module';const require=createBundleRequire(import.meta.url);
import{LocalStore,locateSpec}from"./chunk-Q6SOVVTF.js";import{deliveryTables,failureOutputs,renderReport}from"./chunk-AYWJKKVS.js";import{bytesOf,checksOf,loadProgress,requireRepository,runPlan,
taskKeys,templates}from"./chunk-U5XABXY2.js";import{analysePlan,readPlan}from"./chunk-UY7FQLXD.js";import"./chunk-RVTEMJO6.js";import{agentRefusal,environmentTable,inspectEnvironment,
readSpec,readText}from"./chunk-WUWOLWAI.js";import"./chunk-AS6YQRTD.js";import{agentFrom,printable,renderResult,rootOf,wantsColour,writeChanges}from"./chunk-XZZ455WQ.js";import{diskTree}from"./chunk-DLSVBSJR.js";
import{toJson}from"./chunk-ES2QFHOL.js";import"./chunk-I3YTJD6N.js";import{conclude,loadConfig,resultOfRefusal}from"./chunk-7KUXBNEG.js";import"./chunk-J4FQCWBX.js";import"./chunk-VSDTVZEJ.js";
import"./chunk-TKJFCJNU.js";import{InvalidArgumentError}from"./chunk-V3PTOSWK.js";import"./chunk-3CA3YW6J.js";import{Snapshot}from"./chunk-SVGYIMDI.js";import"./chunk-HLRDPLJB.js";
import"./chunk-2TRQ7KUG.js";import"./chunk-WOJRMP4F.js";import{loadDocument}from"./chunk-EJZGV6AF.js";import"./chunk-O5ZD55OO.js";import"./chunk-5ZYQTSGJ.js";import"./chunk-AS35A6IX.js";
import{Refusal,finding,isError,topOf}from"./chunk-JCI56HTS.js";import"./chunk-HRI37VVH.js";import"./chunk-EY4U6QF6.js";import"./chunk-5KM3QZRP.js";import{appendFileSync}from"node:fs";import{stat as stat2,writeFile}from"node:fs/promises";import{join as join2,relative,resolve}from"node:path";import{posix}from"node:path";async function loadPlan(snapshot,file){let{path,text}=await requireText(snapshot,file,topOf(file),'There is no such plan. Check its path, or make one with "reqwright plan new".'),read=readPlan(path,text),
spec=await loadSpec(snapshot,path,read.plan.specLink),analysis=analysePlan(path,read.plan,spec?.parsed),findings=[...read.findings,...analysis.findings];if(findings.some(isError))throw new Refusal(...findings);
return{plan:{...read.plan,path},spec,waves:analysis.waves,findings}}async function loadSpec(snapshot,plan,link){let file=await locateSpec(snapshot,plan,link)??(link&&posix.join(posix.dirname(plan),link));
if(!file||file===plan)return;let{path,text}=await requireText(snapshot,file,topOf(plan),`Its spec, ${file}, is not there. Correct the link.`);return{path,text,parsed:readSpec(path,text)}}async function requireText(snapshot,file,place,ifMissing){
let document=await loadDocument(snapshot,file,/./),text=document&&await readText(snapshot,document.path);if(!document||text===void 0)throw new Refusal(finding("CANNOT_RUN",place,ifMissing));return{path:document.
path,text}}async function previewRun(loaded,environment,store){let{plan,spec,waves}=loaded,steps=store?(await loadProgress(store)).steps:[],tasks=[...taskKeys(plan.tasks,spec?.text)].map(([{number,title},key])=>({
number,title,status:steps.some(step=>step.key===key)?"finished":"pending"})),commands=checksOf(loaded,environment.checks).map(({source,command})=>({source,command})),rows=waves.flatMap((wave,index)=>tasks.
filter(({number})=>wave.includes(number)).map(({number,title,status})=>[String(index+1),String(number),title,status])),tables=[environmentTable(environment),{title:"Tasks",head:["Wave","Task","Title",
"Status"],rows},{title:"Commands that would run",head:["From","Command"],rows:commands.map(({source,command})=>[source,command])}];return{environment,waves,tasks,commands,tables:tables.filter(table=>table.
rows.length>0)}}var OUTPUT_LINES=20;function printOutcome(host,{result,keys={},ran},options){if(options.json){host.print(`${JSON.stringify(toJson(result.ok,result.findings,result.changes,keys),null,2)}
`);return}let colour=wantsColour(host.env,host.isTerminal),summary=renderResult(result,{colour,mode:options.dryRun?"dry-run":"written"});host.print(ran?`
${summary}${nextSteps(ran)}`:summary)}function nextSteps({delivery,isWritten,folder}){return templates.render("next-steps.txt",{...delivery,isWritten,folder,commitLines:delivery.commitMessage.trimEnd().
split(`
`),outputs:failureOutputs(delivery).map(({title,output})=>({title,lines:output.split(/\r?\n/).slice(-OUTPUT_LINES)}))}).split(`
`).map(line=>printable(line.trimEnd())).join(`
`)}import{chmod,stat}from"node:fs/promises";import{dirname,join}from"node:path";async function writeDelivery(root,files){let changes=files.map(({path,kind,before,after})=>({path,kind,before:before&&bytesOf(before),after:after&&bytesOf(after)})),inTheWay=changes.filter(({path,kind})=>kind===
"delete"&&changes.some(other=>other.path.startsWith(`${path}/`)||path.startsWith(`${other.path}/`)));writeChanges(root,inTheWay),await requireInside(root,files),writeChanges(root,changes.filter(change=>!inTheWay.
includes(change)));for(let{path,before,after}of files){if(!after||after.mode===(before?.mode??"100644"))continue;let{mode}=await stat(join(root,path));await chmod(join(root,path),after.mode==="100755"?
mode|(mode&292)>>2:mode&-74)}return changes}async function requireInside(root,files){let snapshot=new Snapshot(diskTree(root));for(let{path}of files){let folder=await snapshot.locate(`${dirname(path)}\
/-`);if(folder.kind==="barred")throw new Refusal(finding("UNSAFE_PATH",topOf(path),`This path ${folder.reason}. Move that aside, and run the plan again.`))}}var NO_AGENT='No agent is configured. Name one with --agent, or add "agent: {}" here for Claude Code.',INTERRUPTS=["SIGINT","SIGTERM"];async function runLocally(host,file,options){let root=rootOf(host,
options);if(!(await stat2(root).catch(()=>{}))?.isDirectory())throw new InvalidArgumentError(`--cwd: ${root} is not a folder.`);let outcome=await start(host,root,relative(root,resolve(root,file)),options).
catch(error=>({result:resultOfRefusal(error)}));return printOutcome(host,outcome,options),outcome.result.ok?0:1}async function start(host,root,path,options){let{env}=host,snapshot=new Snapshot(diskTree(
root)),config=await loadConfig(snapshot),agent=await agentFrom(host,options,config),loaded=await loadPlan(snapshot,path),{plan,spec}=loaded,unknown=Object.keys(options.answer??{}).find(key=>!plan.tasks.
some(({number})=>number===Number(key)));if(unknown)throw new InvalidArgumentError(`--answer: the plan has no task ${unknown}.`);let store=new LocalStore(await requireRepository(root,plan.path,env),plan.
path);if(options.dryRun){let environment=await inspectEnvironment({root,config,env,agent}),{tables,...keys}=await previewRun(loaded,environment,options.fresh?void 0:store);return{result:conclude({config},
{findings:loaded.findings,changes:[],details:{},tables}),keys}}if(!agent)throw agentRefusal("AGENT_UNAVAILABLE",NO_AGENT);return store.locked(async()=>{options.fresh&&await store.clear();let log=join2(
store.folder,"run.log");await writeFile(log,"");let onProgress=({task,text,log:output})=>{let line=`${task===void 0?"":`Task ${task}: `}${printable(text)}
`;host.printError(line),appendFileSync(log,output?`${line}${output}

`:line)},request={root,plan,spec,agent,config,env,store,answers:options.answer,onProgress},{delivery,progressOnceWritten}=await runUntilInterrupted(request),report=renderReport(delivery);await writeFile(
join2(store.folder,"report.md"),report);let isWritten=delivery.ok||options.partial===!0,changes=isWritten?await writeDelivery(root,delivery.files):[];isWritten&&await store.save(progressOnceWritten);let tables=[
environmentTable(delivery.environment),...deliveryTables(delivery)],result=conclude({config},{findings:delivery.findings,changes:[],details:{},tables}),{ok:_ok,findings:_findings,files,...keys}=delivery,
pending=isWritten?[]:files.map(({path:path2,kind})=>({path:path2,kind}));return{result:{...result,ok:result.ok&&delivery.ok,changes},keys:{...keys,pending,report},ran:{delivery,isWritten,folder:relative(
host.cwd,store.folder)}}})}async function runUntilInterrupted(request){let controller=new AbortController,message="The run was interrupted. Run the plan again to resume: finished tasks are kept.",interrupt=()=>controller.
abort(new Refusal(finding("CANNOT_RUN",topOf(request.plan.path),message)));for(let name of INTERRUPTS)process.once(name,interrupt);try{return await runPlan({...request,signal:controller.signal})}catch(error){
throw controller.signal.throwIfAborted(),error}finally{for(let name of INTERRUPTS)process.off(name,interrupt)}}export{runLocally};
