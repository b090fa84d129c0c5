import{createRequire as createBundleRequire}from'node:module';const require=createBundleRequire(import.meta.url);
import{LocalStore,locateSpec}from"./chunk-Q6SOVVTF.js";import{loadProgress,requireRepository,taskKeys}from"./chunk-U5XABXY2.js";import{draftPlan,mermaidOf}from"./chunk-SKK2R27Q.js";import{
analysePlan,readPlan}from"./chunk-UY7FQLXD.js";import"./chunk-RVTEMJO6.js";import{NO_SPEC,changesTo,openDocument,refuseToReplace,requireDocument}from"./chunk-7UFJ7ECW.js";import{planPathFor}from"./chunk-YL3MWVK3.js";
import{readSpec}from"./chunk-WUWOLWAI.js";import"./chunk-AS6YQRTD.js";import{agentFrom,rootOf}from"./chunk-XZZ455WQ.js";import"./chunk-DLSVBSJR.js";import"./chunk-ES2QFHOL.js";
import"./chunk-I3YTJD6N.js";import{conclude}from"./chunk-7KUXBNEG.js";import"./chunk-SJA2MXNO.js";import"./chunk-J4FQCWBX.js";import"./chunk-VSDTVZEJ.js";import"./chunk-TKJFCJNU.js";
import{InvalidArgumentError}from"./chunk-V3PTOSWK.js";import"./chunk-3CA3YW6J.js";import"./chunk-SVGYIMDI.js";import"./chunk-HLRDPLJB.js";import"./chunk-2TRQ7KUG.js";import"./chunk-WOJRMP4F.js";
import"./chunk-ZEPX7XML.js";import"./chunk-EJZGV6AF.js";import"./chunk-XWAFAIQY.js";import{truncate}from"./chunk-O5ZD55OO.js";import"./chunk-5ZYQTSGJ.js";import"./chunk-AS35A6IX.js";
import{Refusal,finding,topOf}from"./chunk-JCI56HTS.js";import"./chunk-HRI37VVH.js";import"./chunk-EY4U6QF6.js";import"./chunk-5KM3QZRP.js";function newPlan(host,file,options){let replans=!options.force&&!!(options.replan||options.feedback||options.finished);if(options.force&&(options.replan||options.finished))throw new InvalidArgumentError(
"--force keeps nothing, so it does not go with --replan or --finished.");return async context=>{let cwd=rootOf(host,options),spec=await requireDocument(context.snapshot,cwd,file,NO_SPEC),target=await openDocument(
context.snapshot,cwd,options.out??planPathFor(spec.path));if(target.path===spec.path)throw new InvalidArgumentError("--out names the spec itself.");!replans&&!options.force&&refuseToReplace(target,"Pl\
an again with --replan, which keeps finished tasks, or replace it with --force.");let{plan,text,findings,criticalPath,waves,costUsd}=await draftPlan({spec:spec.source.toString(),specPath:spec.path,planPath:target.
path,previous:replans&&!target.isEmpty?target.source.toString():void 0,finished:replans?await finishedTasks(host,cwd,target,spec,options.finished):[],feedback:options.feedback,agent:await agentFrom(host,
options,context.config),cwd}),details={criticalPath,waves,costUsd};return conclude(context,{findings,changes:changesTo(target,text),details,tables:tablesOf(plan,details)})}}function checkPlan(host,file,options){
return async context=>{let{snapshot}=context,root=rootOf(host,options),{path,source}=await requireDocument(snapshot,root,file,'Check its path, or write a plan with "reqwright plan new".'),{plan,findings}=readPlan(
path,source.toString()),spec=options.spec?await requireDocument(snapshot,root,options.spec,NO_SPEC):await findSpec(snapshot,root,path,plan);!spec&&plan.specLink&&findings.push(finding("SPEC_NOT_FOUND",
topOf(path),`Its spec, ${plan.specLink}, is not there. Correct the link, or give --spec.`));let{findings:faults,...schedule}=analysePlan(path,plan,spec&&readSpec(spec.path,spec.source.toString())),details={
...schedule,graph:mermaidOf(plan.tasks)};return conclude(context,{findings:[...findings,...faults],changes:[],details,tables:tablesOf(plan,schedule)})}}async function findSpec(snapshot,root,planPath,{
specLink}){let path=await locateSpec(snapshot,planPath,specLink);return path===void 0?void 0:openDocument(snapshot,root,path)}async function finishedTasks(host,root,plan,spec,named=[]){let{tasks}=readPlan(
plan.path,plan.source.toString()).plan,unknown=named.find(number=>!tasks.some(task=>task.number===number));if(unknown!==void 0)throw new InvalidArgumentError(`--finished: the plan has no task ${unknown}\
.`);let repository=await requireRepository(root,plan.path,host.env).catch(error=>{if(!(error instanceof Refusal))throw error}),steps=repository?(await loadProgress(new LocalStore(repository,plan.path))).
steps:[],saved=[...taskKeys(tasks,spec.source.toString())].filter(([,key])=>steps.some(step=>step.kind==="task"&&step.key===key));return[...named,...saved.map(([{number}])=>number)]}function tablesOf({
tasks},{criticalPath,waves}){let rows=waves.flatMap((wave,index)=>tasks.filter(({number})=>wave.includes(number)).map(({number,title:title2,complexity,dependsOn})=>[`${index+1}`,`${number}`,truncate(title2,
60),complexity,dependsOn.join(", ")||"none"])),title=`Tasks (critical path: ${criticalPath.join(" \u2192 ")})`;return rows.length>0?[{title,head:["Wave","Task","Title","Complexity","Depends on"],rows}]:
[]}export{checkPlan,newPlan};
