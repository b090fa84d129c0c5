import{createRequire as createBundleRequire}from'node:module';const require=createBundleRequire(import.meta.url);
import{draftPlan,planOverview}from"./chunk-SKK2R27Q.js";import{analysePlan,readPlan}from"./chunk-UY7FQLXD.js";import{answerTo,checkSpec,draftSpec,planPathFor,reviseSpec,specPathFor}from"./chunk-YL3MWVK3.js";
import{dollars,environmentTable,inspectSnapshot,readSpec}from"./chunk-WUWOLWAI.js";import{Flow,FlowProblem,GATES,gateOf,isCurrentJob,isOver}from"./chunk-FK6B3XZR.js";import{canWrite,commandLinesOf,
compare,createBranch,ensurePull,fitWithin,ownCommitsIn,ownWordsOf,pushCommit,readBranch}from"./chunk-XTTW4PNU.js";import{blobHash}from"./chunk-S4O4BJMK.js";import{countFindings}from"./chunk-J4FQCWBX.js";
import{AGENT_WORKFLOW,PHASE_LABEL_PREFIX,PLAN_LABEL,START_LABEL,issueBranch,issueOfRef,jobOfRunTitle,runTitle}from"./chunk-PPYS55LF.js";import{MAX_COMMENT_LENGTH,account,accountOf,isHttpError,reasonOf,
unless}from"./chunk-XQJMGSV2.js";import{coerce_exports,number,object,string}from"./chunk-2TRQ7KUG.js";import{defuse,templateFolder}from"./chunk-WOJRMP4F.js";import{listOf,quoted,truncate}from"./chunk-O5ZD55OO.js";
import{decode,remarkParse,unified}from"./chunk-AS35A6IX.js";import{Refusal,isError}from"./chunk-JCI56HTS.js";async function findRuns(client,workflow,title){let{request,repository}=client,filter={...repository,workflow_id:workflow,event:"workflow_dispatch",per_page:100};return((await unless([404],client.send(
()=>request("GET /repos/{owner}/{repo}/actions/workflows/{workflow_id}/runs",filter))))?.workflow_runs??[]).filter(run=>run.display_title===title).map(({id,status})=>({id:Number(id),isFinished:status===
"completed"}))}async function dispatchOnce(client,workflow,title,ref,inputs){let{request,repository}=client,find=async()=>(await findRuns(client,workflow,title))[0];if(await find())return;let dispatch2={
...repository,workflow_id:workflow,ref,inputs};await client.send(()=>request("POST /repos/{owner}/{repo}/actions/workflows/{workflow_id}/dispatches",dispatch2),find)}async function cancelRun(client,{id}){
let{request,repository}=client;await unless([404,409],client.send(()=>request("POST /repos/{owner}/{repo}/actions/runs/{run_id}/cancel",{...repository,run_id:id})))}async function readIssue(client,number2){let{request,repository}=client,issue=await unless([404,410],client.send(()=>request("GET /repos/{owner}/{repo}/issues/{issue_number}",{...repository,issue_number:number2}))),
labels=issue?.labels.map(label=>typeof label=="string"?label:label.name??"")??[];return issue&&{isOpen:issue.state==="open",labels,url:issue.html_url}}async function labelledBy(client,number2,label){let{
request,repository}=client;return(await client.paginate(page=>request("GET /repos/{owner}/{repo}/issues/{issue_number}/events",{...repository,issue_number:number2,...page}))).filter(each=>each.event===
"labeled"&&"label"in each&&each.label.name.toLowerCase()===label).map(({actor})=>accountOf(actor))}async function addLabel(client,number2,label){let{request,repository}=client;await client.send(()=>request(
"POST /repos/{owner}/{repo}/issues/{issue_number}/labels",{...repository,issue_number:number2,labels:[label]}))}async function removeLabel(client,number2,name){let{request,repository}=client;await unless(
[404],client.send(()=>request("DELETE /repos/{owner}/{repo}/issues/{issue_number}/labels/{name}",{...repository,issue_number:number2,name})))}async function listOwnIssues(client,thread,since){let{request,
repository}=client,issues=await client.paginate(page=>request("GET /repos/{owner}/{repo}/issues",{...repository,state:"all",since,...page})),own=[];for(let{id,number:number2,user,body}of issues)body?.
startsWith("<!-- reqwright:")&&await thread.isUs(accountOf(user))&&own.push({id:Number(id),number:number2,body});return own}async function openIssue(client,title,body,findEffect){let{request,repository}=client;
return client.send(async()=>{let{data}=await request("POST /repos/{owner}/{repo}/issues",{...repository,title,body});return{data:{id:Number(data.id),number:data.number,body}}},findEffect)}async function attachSubIssue(client,parent,{
id}){let{request,repository}=client;await unless([404,422],client.send(()=>request("POST /repos/{owner}/{repo}/issues/{issue_number}/sub_issues",{...repository,issue_number:parent,sub_issue_id:id})))}var ISSUE_COMMANDS=["approve","revise","answer","retry","cancel","status"];var REVIEW_MARKER=/^<!-- reqwright:(review (\w+) (\d+) (\w+)(?: (\w+))?) -->/;function reviewMarker(gate,{id,hash,specHash}){return["review",gate,id,hash,specHash].filter(part=>part!==void 0).join(" ")}
async function reviewCommentsIn(thread,comments){let reviews=[];for(let comment of comments){let[,marker,name,id,hash="",specHash]=REVIEW_MARKER.exec(comment.body)??[],gate=GATES.find(each=>each===name);
!marker||!gate||(await thread.findOwn([comment],marker)).length===0||reviews.push({commentId:comment.id,posting:comment.edited?void 0:{gate,revisionId:Number(id),hash,specHash}})}return reviews}function postingAbove(reviews,commentId){
return reviews.findLast(review=>review.commentId<commentId)?.posting}function issueCommandIn({body,author}){if(!(author.isBot||body.startsWith("<!-- reqwright:")))for(let{name:written,rest,line}of commandLinesOf(
body)){let name=ISSUE_COMMANDS.find(each=>each===written);if(!(name==="approve"&&/^(?:cancel|no|not)\b/i.test(rest))&&name)return{name,text:[rest,...ownWordsOf(body).split(/\r\n|\n|\r/).slice(line)].join(
`
`).trim()}}}async function actorOf(flow,{login,isBot}){let mayWrite=!isBot&&await canWrite(flow.services.client,login),{approvers}=await flow.configuration(),isListed=approvers.length===0||approvers.some(name=>name.
replace(/^@/,"").toLowerCase()===login.toLowerCase());return{login,canWrite:mayWrite,isApprover:mayWrite&&isListed}}async function findMissingApproval(flow,state,documents){let gates={spec:[],plan:["s\
pec"],build:["spec","plan"]}[state.job.kind];if(gates.length===0)return;let{thread,services,place}=flow,hashes={spec:documents.spec?.hash,plan:documents.plan?.hash},comments=await thread.list(),reviews=await reviewCommentsIn(
thread,comments);for(let gate of gates){let commentId=state[gate]?.approval?.commentId,approver=gate==="spec"&&commentId===void 0?await acceptorOf(services.client,place.number,state,hashes):approverOf(
comments.find(({id})=>id===commentId),reviews,gate,hashes);if(typeof approver=="string")return{kind:"unapproved",gate,problem:approver};if(!(await actorOf(flow,approver)).isApprover)return{kind:"unapp\
roved",gate,problem:`${approver.login} approved the ${gate}, but may not approve now.`}}}function approverOf(comment,reviews,gate,hashes){if(!comment||comment.edited||issueCommandIn(comment)?.name!=="\
approve")return`The comment that approved the ${gate} was edited or deleted.`;let posting=postingAbove(reviews,comment.id);return posting?.gate===gate&&posting.hash===hashes[gate]&&(gate==="spec"||posting.
specHash===hashes.spec)?reviews.some(review=>review.commentId>comment.id&&(review.posting?.gate===gate||review.posting?.gate==="spec"))?`A revision was posted after the ${gate} was approved.`:comment.
author:`The ${gate} is not the one that was approved, or its review comment was edited or deleted.`}async function acceptorOf(client,issue,{spec},hashes){return!spec?.approval||hashes.spec!==spec.hash?
"The spec is not the text that was accepted.":(await labelledBy(client,issue,PLAN_LABEL)).find(({login})=>login===spec.approval?.by)??`${spec.approval.by} did not add the label ${PLAN_LABEL}.`}var issue_default={"accepted-spec.md":{compiler:[8,">= 4.3.0"],main:function(container,depth0,helpers,partials,data){var stack1,helper,alias1=depth0??(container.nullContext||{}),alias2=container.hooks.
helperMissing,alias3="function",lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return"\
# "+((stack1=(helper=(helper=lookupProperty(helpers,"title")||(depth0!=null?lookupProperty(depth0,"title"):depth0))!=null?helper:alias2,typeof helper===alias3?helper.call(alias1,{name:"title",hash:{},
data,loc:{start:{line:1,column:2},end:{line:1,column:11}}}):helper))!=null?stack1:"")+`

`+((stack1=(helper=(helper=lookupProperty(helpers,"body")||(depth0!=null?lookupProperty(depth0,"body"):depth0))!=null?helper:alias2,typeof helper===alias3?helper.call(alias1,{name:"body",hash:{},data,
loc:{start:{line:3,column:0},end:{line:3,column:8}}}):helper))!=null?stack1:"")+`
`},useData:!0},"approvers.md":{0:function(container,depth0,helpers,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(
parent,propertyName))return parent[propertyName]};return(stack1=lookupProperty(helpers,"each").call(depth0??(container.nullContext||{}),depth0!=null?lookupProperty(depth0,"approvers"):depth0,{name:"ea\
ch",hash:{},fn:container.program(1,data,0),inverse:container.noop,data,loc:{start:{line:1,column:17},end:{line:1,column:91}}}))!=null?stack1:""},1:function(container,depth0,helpers,partials,data){var stack1,
alias1=depth0??(container.nullContext||{}),lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};
return((stack1=(lookupProperty(helpers,"comment")||depth0&&lookupProperty(depth0,"comment")||container.hooks.helperMissing).call(alias1,depth0,{name:"comment",hash:{},data,loc:{start:{line:1,column:36},
end:{line:1,column:52}}}))!=null?stack1:"")+((stack1=lookupProperty(helpers,"unless").call(alias1,data&&lookupProperty(data,"last"),{name:"unless",hash:{},fn:container.program(2,data,0),inverse:container.
noop,data,loc:{start:{line:1,column:52},end:{line:1,column:82}}}))!=null?stack1:"")},2:function(container,depth0,helpers,partials,data){return", "},3:function(container,depth0,helpers,partials,data){return"\
anyone with write permission"},compiler:[8,">= 4.3.0"],main:function(container,depth0,helpers,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.
prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return(stack1=lookupProperty(helpers,"if").call(depth0??(container.nullContext||{}),depth0!=null?lookupProperty(depth0,"\
approvers"):depth0,{name:"if",hash:{},fn:container.program(0,data,0),inverse:container.program(3,data,0),data,loc:{start:{line:1,column:0},end:{line:1,column:135}}}))!=null?stack1:""},useData:!0},"com\
mit-message.txt":{compiler:[8,">= 4.3.0"],main:function(container,depth0,helpers,partials,data){var stack1,helper,alias1=depth0??(container.nullContext||{}),alias2=container.hooks.helperMissing,alias3="\
function",lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return((stack1=(helper=(helper=
lookupProperty(helpers,"subject")||(depth0!=null?lookupProperty(depth0,"subject"):depth0))!=null?helper:alias2,typeof helper===alias3?helper.call(alias1,{name:"subject",hash:{},data,loc:{start:{line:1,
column:0},end:{line:1,column:11}}}):helper))!=null?stack1:"")+`

Reqwright-Trigger: `+((stack1=(helper=(helper=lookupProperty(helpers,"trigger")||(depth0!=null?lookupProperty(depth0,"trigger"):depth0))!=null?helper:alias2,typeof helper===alias3?helper.call(alias1,{
name:"trigger",hash:{},data,loc:{start:{line:3,column:19},end:{line:3,column:30}}}):helper))!=null?stack1:"")+`
`},useData:!0},"halted.md":{0:function(container,depth0,helpers,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(
parent,propertyName))return parent[propertyName]};return"- "+((stack1=(lookupProperty(helpers,"comment")||depth0&&lookupProperty(depth0,"comment")||container.hooks.helperMissing).call(depth0??(container.
nullContext||{}),depth0,{name:"comment",hash:{},data,loc:{start:{line:4,column:2},end:{line:4,column:18}}}))!=null?stack1:"")+`
`},1:function(container,depth0,helpers,partials,data){var stack1,helper,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))
return parent[propertyName]};return`
<details><summary>Report</summary>

`+((stack1=(helper=(helper=lookupProperty(helpers,"report")||(depth0!=null?lookupProperty(depth0,"report"):depth0))!=null?helper:container.hooks.helperMissing,typeof helper=="function"?helper.call(depth0??
(container.nullContext||{}),{name:"report",hash:{},data,loc:{start:{line:12,column:0},end:{line:12,column:10}}}):helper))!=null?stack1:"")+`

</details>
`},compiler:[8,">= 4.3.0"],main:function(container,depth0,helpers,partials,data){var stack1,alias1=depth0??(container.nullContext||{}),lookupProperty=container.lookupProperty||function(parent,propertyName){
if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return`### The work has stopped

`+((stack1=lookupProperty(helpers,"each").call(alias1,depth0!=null?lookupProperty(depth0,"problems"):depth0,{name:"each",hash:{},fn:container.program(0,data,0),inverse:container.noop,data,loc:{start:{
line:3,column:0},end:{line:5,column:9}}}))!=null?stack1:"")+`
`+((stack1=container.invokePartial(lookupProperty(partials,"next.md"),depth0!=null?lookupProperty(depth0,"status"):depth0,{name:"next.md",data,helpers,partials,decorators:container.decorators}))!=null?
stack1:"")+((stack1=lookupProperty(helpers,"if").call(alias1,depth0!=null?lookupProperty(depth0,"report"):depth0,{name:"if",hash:{},fn:container.program(1,data,0),inverse:container.noop,data,loc:{start:{
line:8,column:0},end:{line:15,column:7}}}))!=null?stack1:"")},usePartial:!0,useData:!0},"label-refused.md":{compiler:[8,">= 4.3.0"],main:function(container,depth0,helpers,partials,data){var stack1,lookupProperty=container.
lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return"The label `reqwright:plan` accepts this issue's text as t\
he spec, so it counts only from "+((stack1=container.invokePartial(lookupProperty(partials,"approvers.md"),depth0,{name:"approvers.md",data,helpers,partials,decorators:container.decorators}))!=null?stack1:
"")+`. Nothing was started.
`},usePartial:!0,useData:!0},"next.md":{0:function(container,depth0,helpers,partials,data,blockParams,depths){var stack1,alias1=depth0??(container.nullContext||{}),lookupProperty=container.lookupProperty||
function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return(stack1=lookupProperty(helpers,"if").call(alias1,(lookupProperty(helpers,"\
eq")||depth0&&lookupProperty(depth0,"eq")||container.hooks.helperMissing).call(alias1,depth0,"approve",{name:"eq",hash:{},data,loc:{start:{line:2,column:6},end:{line:2,column:25}}}),{name:"if",hash:{},
fn:container.program(1,data,0,blockParams,depths),inverse:container.program(2,data,0,blockParams,depths),data,loc:{start:{line:2,column:0},end:{line:14,column:7}}}))!=null?stack1:""},1:function(container,depth0,helpers,partials,data,blockParams,depths){
var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return"- `/approve` accepts \
the "+((stack1=container.lambda(depths[1]!=null?lookupProperty(depths[1],"gate"):depths[1],depth0))!=null?stack1:"")+` as it was last posted.
`},2:function(container,depth0,helpers,partials,data,blockParams,depths){var stack1,alias1=depth0??(container.nullContext||{}),lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.
prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return(stack1=lookupProperty(helpers,"if").call(alias1,(lookupProperty(helpers,"eq")||depth0&&lookupProperty(depth0,"eq")||
container.hooks.helperMissing).call(alias1,depth0,"revise",{name:"eq",hash:{},data,loc:{start:{line:4,column:10},end:{line:4,column:28}}}),{name:"if",hash:{},fn:container.program(3,data,0,blockParams,
depths),inverse:container.program(5,data,0,blockParams,depths),data,loc:{start:{line:4,column:0},end:{line:14,column:0}}}))!=null?stack1:""},3:function(container,depth0,helpers,partials,data,blockParams,depths){
var stack1,alias1=depth0??(container.nullContext||{}),lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};
return"- `/revise <feedback>` asks for changes to the "+((stack1=container.lambda(depths[1]!=null?lookupProperty(depths[1],"gate"):depths[1],depth0))!=null?stack1:"")+"."+((stack1=lookupProperty(helpers,
"if").call(alias1,(lookupProperty(helpers,"eq")||depth0&&lookupProperty(depth0,"eq")||container.hooks.helperMissing).call(alias1,depths[1]!=null?lookupProperty(depths[1],"gate"):depths[1],"plan",{name:"\
eq",hash:{},data,loc:{start:{line:5,column:65},end:{line:5,column:84}}}),{name:"if",hash:{},fn:container.program(4,data,0,blockParams,depths),inverse:container.noop,data,loc:{start:{line:5,column:59},
end:{line:5,column:143}}}))!=null?stack1:"")+`
`},4:function(container,depth0,helpers,partials,data){return" `/revise spec: <feedback>` goes back to the spec."},5:function(container,depth0,helpers,partials,data,blockParams,depths){var stack1,alias1=depth0??
(container.nullContext||{}),lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return(stack1=
lookupProperty(helpers,"if").call(alias1,(lookupProperty(helpers,"eq")||depth0&&lookupProperty(depth0,"eq")||container.hooks.helperMissing).call(alias1,depth0,"answer",{name:"eq",hash:{},data,loc:{start:{
line:6,column:10},end:{line:6,column:28}}}),{name:"if",hash:{},fn:container.program(6,data,0,blockParams,depths),inverse:container.program(7,data,0,blockParams,depths),data,loc:{start:{line:6,column:0},
end:{line:14,column:0}}}))!=null?stack1:""},6:function(container,depth0,helpers,partials,data){return"- `/answer <text>` answers the question.\n"},7:function(container,depth0,helpers,partials,data,blockParams,depths){
var stack1,alias1=depth0??(container.nullContext||{}),lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};
return(stack1=lookupProperty(helpers,"if").call(alias1,(lookupProperty(helpers,"eq")||depth0&&lookupProperty(depth0,"eq")||container.hooks.helperMissing).call(alias1,depth0,"retry",{name:"eq",hash:{},
data,loc:{start:{line:8,column:10},end:{line:8,column:27}}}),{name:"if",hash:{},fn:container.program(8,data,0,blockParams,depths),inverse:container.program(12,data,0,blockParams,depths),data,loc:{start:{
line:8,column:0},end:{line:14,column:0}}}))!=null?stack1:""},8:function(container,depth0,helpers,partials,data,blockParams,depths){var stack1,alias1=depth0??(container.nullContext||{}),lookupProperty=container.
lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return"- `/retry` "+((stack1=lookupProperty(helpers,"if").call(alias1,
(lookupProperty(helpers,"eq")||depth0&&lookupProperty(depth0,"eq")||container.hooks.helperMissing).call(alias1,depths[1]!=null?lookupProperty(depths[1],"status"):depths[1],"working",{name:"eq",hash:{},
data,loc:{start:{line:9,column:17},end:{line:9,column:41}}}),{name:"if",hash:{},fn:container.program(9,data,0,blockParams,depths),inverse:container.program(10,data,0,blockParams,depths),data,loc:{start:{
line:9,column:11},end:{line:9,column:166}}}))!=null?stack1:"")+`
`},9:function(container,depth0,helpers,partials,data){return"replaces the run, if it seems stuck."},10:function(container,depth0,helpers,partials,data,blockParams,depths){var stack1,lookupProperty=container.
lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return"tries again"+((stack1=lookupProperty(helpers,"if").call(depth0??
(container.nullContext||{}),depths[1]!=null?lookupProperty(depths[1],"progress"):depths[1],{name:"if",hash:{},fn:container.program(11,data,0,blockParams,depths),inverse:container.noop,data,loc:{start:{
line:9,column:98},end:{line:9,column:158}}}))!=null?stack1:"")+"."},11:function(container,depth0,helpers,partials,data){return", from the tasks that are finished"},12:function(container,depth0,helpers,partials,data){
var stack1,alias1=depth0??(container.nullContext||{}),lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};
return(stack1=lookupProperty(helpers,"if").call(alias1,(lookupProperty(helpers,"eq")||depth0&&lookupProperty(depth0,"eq")||container.hooks.helperMissing).call(alias1,depth0,"cancel",{name:"eq",hash:{},
data,loc:{start:{line:10,column:10},end:{line:10,column:28}}}),{name:"if",hash:{},fn:container.program(13,data,0),inverse:container.program(14,data,0),data,loc:{start:{line:10,column:0},end:{line:14,column:0}}}))!=
null?stack1:""},13:function(container,depth0,helpers,partials,data){return"- `/cancel` stops the work on this issue.\n"},14:function(container,depth0,helpers,partials,data){return"- `/status` says whe\
re it stands.\n"},compiler:[8,">= 4.3.0"],main:function(container,depth0,helpers,partials,data,blockParams,depths){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.
prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return(stack1=lookupProperty(helpers,"each").call(depth0??(container.nullContext||{}),depth0!=null?lookupProperty(depth0,
"commands"):depth0,{name:"each",hash:{},fn:container.program(0,data,0,blockParams,depths),inverse:container.noop,data,loc:{start:{line:1,column:0},end:{line:15,column:9}}}))!=null?stack1:""},useData:!0,
useDepths:!0},"problem.md":{compiler:[8,">= 4.3.0"],main:function(container,depth0,helpers,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.
hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return`### Reqwright cannot go on

`+((stack1=(lookupProperty(helpers,"comment")||depth0&&lookupProperty(depth0,"comment")||container.hooks.helperMissing).call(depth0??(container.nullContext||{}),depth0!=null?lookupProperty(depth0,"pro\
blem"):depth0,{name:"comment",hash:{},data,loc:{start:{line:3,column:0},end:{line:3,column:19}}}))!=null?stack1:"")+`

Then comment \`/status\`, or add the label again if the work has not started.
`},useData:!0},"pull-request.md":{compiler:[8,">= 4.3.0"],main:function(container,depth0,helpers,partials,data){var stack1,helper,alias1=depth0??(container.nullContext||{}),alias2=container.hooks.helperMissing,
alias3="function",lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return"Closes #"+((stack1=
(helper=(helper=lookupProperty(helpers,"issue")||(depth0!=null?lookupProperty(depth0,"issue"):depth0))!=null?helper:alias2,typeof helper===alias3?helper.call(alias1,{name:"issue",hash:{},data,loc:{start:{
line:1,column:8},end:{line:1,column:17}}}):helper))!=null?stack1:"")+`

`+((stack1=(helper=(helper=lookupProperty(helpers,"report")||(depth0!=null?lookupProperty(depth0,"report"):depth0))!=null?helper:alias2,typeof helper===alias3?helper.call(alias1,{name:"report",hash:{},
data,loc:{start:{line:3,column:0},end:{line:3,column:10}}}):helper))!=null?stack1:"")+`
`},useData:!0},"question.md":{0:function(container,depth0,helpers,partials,data){var stack1,alias1=depth0??(container.nullContext||{}),alias2=container.hooks.helperMissing,lookupProperty=container.lookupProperty||
function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return((stack1=(lookupProperty(helpers,"inc")||depth0&&lookupProperty(depth0,"in\
c")||alias2).call(alias1,data&&lookupProperty(data,"index"),{name:"inc",hash:{},data,loc:{start:{line:6,column:0},end:{line:6,column:14}}}))!=null?stack1:"")+". "+((stack1=(lookupProperty(helpers,"com\
ment")||depth0&&lookupProperty(depth0,"comment")||alias2).call(alias1,depth0,{name:"comment",hash:{},data,loc:{start:{line:6,column:16},end:{line:6,column:32}}}))!=null?stack1:"")+`
`},1:function(container,depth0,helpers,partials,data){return", or `/answer <number>` to choose one of these"},compiler:[8,">= 4.3.0"],main:function(container,depth0,helpers,partials,data){var stack1,alias1=depth0??
(container.nullContext||{}),lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return`### \
A question before the spec

`+((stack1=(lookupProperty(helpers,"comment")||depth0&&lookupProperty(depth0,"comment")||container.hooks.helperMissing).call(alias1,depth0!=null?lookupProperty(depth0,"text"):depth0,{name:"comment",hash:{},
data,loc:{start:{line:3,column:0},end:{line:3,column:16}}}))!=null?stack1:"")+`

`+((stack1=lookupProperty(helpers,"each").call(alias1,depth0!=null?lookupProperty(depth0,"options"):depth0,{name:"each",hash:{},fn:container.program(0,data,0),inverse:container.noop,data,loc:{start:{line:5,
column:0},end:{line:7,column:9}}}))!=null?stack1:"")+"\nReply with `/answer <text>`"+((stack1=lookupProperty(helpers,"if").call(alias1,depth0!=null?lookupProperty(depth0,"options"):depth0,{name:"if",hash:{},
fn:container.program(1,data,0),inverse:container.noop,data,loc:{start:{line:9,column:27},end:{line:9,column:95}}}))!=null?stack1:"")+`.
`},useData:!0},"reply.md":{0:function(container,depth0,helpers,partials,data){return`Nothing was done, because the comment was edited. Post the command in a new comment.
`},1:function(container,depth0,helpers,partials,data){var stack1,alias1=depth0??(container.nullContext||{}),lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.
call(parent,propertyName))return parent[propertyName]};return(stack1=lookupProperty(helpers,"if").call(alias1,(lookupProperty(helpers,"eq")||depth0&&lookupProperty(depth0,"eq")||container.hooks.helperMissing).
call(alias1,depth0!=null?lookupProperty(depth0,"reason"):depth0,"permission",{name:"eq",hash:{},data,loc:{start:{line:5,column:10},end:{line:5,column:34}}}),{name:"if",hash:{},fn:container.program(2,data,
0),inverse:container.program(3,data,0),data,loc:{start:{line:5,column:0},end:{line:24,column:0}}}))!=null?stack1:""},2:function(container,depth0,helpers,partials,data){return`Nothing was done, because\
 commands need write permission on this repository.
`},3:function(container,depth0,helpers,partials,data){var stack1,alias1=depth0??(container.nullContext||{}),lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.
call(parent,propertyName))return parent[propertyName]};return(stack1=lookupProperty(helpers,"if").call(alias1,(lookupProperty(helpers,"eq")||depth0&&lookupProperty(depth0,"eq")||container.hooks.helperMissing).
call(alias1,depth0!=null?lookupProperty(depth0,"reason"):depth0,"not-approver",{name:"eq",hash:{},data,loc:{start:{line:7,column:10},end:{line:7,column:36}}}),{name:"if",hash:{},fn:container.program(4,
data,0),inverse:container.program(5,data,0),data,loc:{start:{line:7,column:0},end:{line:24,column:0}}}))!=null?stack1:""},4:function(container,depth0,helpers,partials,data){var stack1,lookupProperty=container.
lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return"This does not count as an approval. It must come from "+((stack1=
container.invokePartial(lookupProperty(partials,"approvers.md"),depth0,{name:"approvers.md",data,helpers,partials,decorators:container.decorators}))!=null?stack1:"")+`.
`},5:function(container,depth0,helpers,partials,data){var stack1,alias1=depth0??(container.nullContext||{}),lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.
call(parent,propertyName))return parent[propertyName]};return(stack1=lookupProperty(helpers,"if").call(alias1,(lookupProperty(helpers,"eq")||depth0&&lookupProperty(depth0,"eq")||container.hooks.helperMissing).
call(alias1,depth0!=null?lookupProperty(depth0,"reason"):depth0,"needs-text",{name:"eq",hash:{},data,loc:{start:{line:9,column:10},end:{line:9,column:34}}}),{name:"if",hash:{},fn:container.program(6,data,
0),inverse:container.program(7,data,0),data,loc:{start:{line:9,column:0},end:{line:24,column:0}}}))!=null?stack1:""},6:function(container,depth0,helpers,partials,data){return`Nothing was done, because\
 the command needs some text after it.
`},7:function(container,depth0,helpers,partials,data){var stack1,alias1=depth0??(container.nullContext||{}),lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.
call(parent,propertyName))return parent[propertyName]};return(stack1=lookupProperty(helpers,"if").call(alias1,(lookupProperty(helpers,"eq")||depth0&&lookupProperty(depth0,"eq")||container.hooks.helperMissing).
call(alias1,depth0!=null?lookupProperty(depth0,"reason"):depth0,"outdated",{name:"eq",hash:{},data,loc:{start:{line:11,column:10},end:{line:11,column:32}}}),{name:"if",hash:{},fn:container.program(8,data,
0),inverse:container.program(9,data,0),data,loc:{start:{line:11,column:0},end:{line:24,column:0}}}))!=null?stack1:""},8:function(container,depth0,helpers,partials,data){return`This does not count as a\
n approval, because the latest revision was not posted, unedited, above it. Read that one, then approve again.
`},9:function(container,depth0,helpers,partials,data){var stack1,alias1=depth0??(container.nullContext||{}),lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.
call(parent,propertyName))return parent[propertyName]};return(stack1=lookupProperty(helpers,"if").call(alias1,(lookupProperty(helpers,"eq")||depth0&&lookupProperty(depth0,"eq")||container.hooks.helperMissing).
call(alias1,depth0!=null?lookupProperty(depth0,"reason"):depth0,"unsound",{name:"eq",hash:{},data,loc:{start:{line:13,column:10},end:{line:13,column:31}}}),{name:"if",hash:{},fn:container.program(10,data,
0),inverse:container.program(11,data,0),data,loc:{start:{line:13,column:0},end:{line:24,column:0}}}))!=null?stack1:""},10:function(container,depth0,helpers,partials,data){return"The plan has errors, s\
o it cannot be approved. Correct it on its branch, or use `/revise`.\n"},11:function(container,depth0,helpers,partials,data){var stack1,alias1=depth0??(container.nullContext||{}),alias2=container.hooks.
helperMissing,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return((stack1=lookupProperty(
helpers,"if").call(alias1,(lookupProperty(helpers,"eq")||depth0&&lookupProperty(depth0,"eq")||alias2).call(alias1,depth0!=null?lookupProperty(depth0,"reason"):depth0,"misplaced",{name:"eq",hash:{},data,
loc:{start:{line:16,column:6},end:{line:16,column:29}}}),{name:"if",hash:{},fn:container.program(12,data,0),inverse:container.noop,data,loc:{start:{line:16,column:0},end:{line:18,column:7}}}))!=null?stack1:
"")+((stack1=container.invokePartial(lookupProperty(partials,"standing.md"),depth0!=null?lookupProperty(depth0,"status"):depth0,{name:"standing.md",data,helpers,partials,decorators:container.decorators}))!=
null?stack1:"")+((stack1=lookupProperty(helpers,"unless").call(alias1,(lookupProperty(helpers,"eq")||depth0&&lookupProperty(depth0,"eq")||alias2).call(alias1,depth0!=null?lookupProperty(depth0,"reason"):
depth0,"done",{name:"eq",hash:{},data,loc:{start:{line:20,column:10},end:{line:20,column:28}}}),{name:"unless",hash:{},fn:container.program(13,data,0),inverse:container.noop,data,loc:{start:{line:20,column:0},
end:{line:23,column:11}}}))!=null?stack1:"")},12:function(container,depth0,helpers,partials,data){return`That command does not fit now.
`},13:function(container,depth0,helpers,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};
return`
`+((stack1=container.invokePartial(lookupProperty(partials,"next.md"),depth0!=null?lookupProperty(depth0,"status"):depth0,{name:"next.md",data,helpers,partials,decorators:container.decorators}))!=null?
stack1:"")},compiler:[8,">= 4.3.0"],main:function(container,depth0,helpers,partials,data){var stack1,helper,alias1=depth0??(container.nullContext||{}),alias2=container.hooks.helperMissing,lookupProperty=container.
lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return"In reply to [this comment]("+((stack1=(helper=(helper=lookupProperty(
helpers,"url")||(depth0!=null?lookupProperty(depth0,"url"):depth0))!=null?helper:alias2,typeof helper=="function"?helper.call(alias1,{name:"url",hash:{},data,loc:{start:{line:1,column:27},end:{line:1,
column:34}}}):helper))!=null?stack1:"")+`):

`+((stack1=lookupProperty(helpers,"if").call(alias1,(lookupProperty(helpers,"eq")||depth0&&lookupProperty(depth0,"eq")||alias2).call(alias1,depth0!=null?lookupProperty(depth0,"reason"):depth0,"edited",
{name:"eq",hash:{},data,loc:{start:{line:3,column:6},end:{line:3,column:26}}}),{name:"if",hash:{},fn:container.program(0,data,0),inverse:container.program(1,data,0),data,loc:{start:{line:3,column:0},end:{
line:24,column:7}}}))!=null?stack1:"")},usePartial:!0,useData:!0},"review.md":{0:function(container,depth0,helpers,partials,data){var stack1,alias1=depth0??(container.nullContext||{}),lookupProperty=container.
lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return"It was changed on its branch, so any earlier approval of \
it is void"+((stack1=lookupProperty(helpers,"if").call(alias1,(lookupProperty(helpers,"eq")||depth0&&lookupProperty(depth0,"eq")||container.hooks.helperMissing).call(alias1,depth0!=null?lookupProperty(
depth0,"gate"):depth0,"spec",{name:"eq",hash:{},data,loc:{start:{line:4,column:73},end:{line:4,column:89}}}),{name:"if",hash:{},fn:container.program(1,data,0),inverse:container.noop,data,loc:{start:{line:4,
column:67},end:{line:4,column:118}}}))!=null?stack1:"")+`.

`},1:function(container,depth0,helpers,partials,data){return", and so is the plan"},2:function(container,depth0,helpers,partials,data){var stack1,alias1=depth0??(container.nullContext||{}),lookupProperty=container.
lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return(stack1=lookupProperty(helpers,"if").call(alias1,(lookupProperty(
helpers,"eq")||depth0&&lookupProperty(depth0,"eq")||container.hooks.helperMissing).call(alias1,depth0!=null?lookupProperty(depth0,"cause"):depth0,"voided",{name:"eq",hash:{},data,loc:{start:{line:6,column:10},
end:{line:6,column:29}}}),{name:"if",hash:{},fn:container.program(3,data,0),inverse:container.noop,data,loc:{start:{line:6,column:0},end:{line:9,column:0}}}))!=null?stack1:""},3:function(container,depth0,helpers,partials,data){
return`It is posted again, because it has no approval that holds.

`},4:function(container,depth0,helpers,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};
return"- "+((stack1=(lookupProperty(helpers,"comment")||depth0&&lookupProperty(depth0,"comment")||container.hooks.helperMissing).call(depth0??(container.nullContext||{}),depth0,{name:"comment",hash:{},
data,loc:{start:{line:11,column:2},end:{line:11,column:18}}}))!=null?stack1:"")+`
`},5:function(container,depth0,helpers,partials,data){return", then comment `/approve`, or `/revise <feedback>`"},6:function(container,depth0,helpers,partials,data){return". It has errors, so it canno\
t be approved yet: comment `/revise <feedback>`"},7:function(container,depth0,helpers,partials,data){var stack1,helper,alias1=depth0??(container.nullContext||{}),lookupProperty=container.lookupProperty||
function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return`
<details`+((stack1=lookupProperty(helpers,"unless").call(alias1,(stack1=depth0!=null?lookupProperty(depth0,"revision"):depth0)!=null?lookupProperty(stack1,"isSound"):stack1,{name:"unless",hash:{},fn:container.
program(8,data,0),inverse:container.noop,data,loc:{start:{line:19,column:8},end:{line:19,column:52}}}))!=null?stack1:"")+"><summary>Findings: "+((stack1=(helper=(helper=lookupProperty(helpers,"finding\
Counts")||(depth0!=null?lookupProperty(depth0,"findingCounts"):depth0))!=null?helper:container.hooks.helperMissing,typeof helper=="function"?helper.call(alias1,{name:"findingCounts",hash:{},data,loc:{
start:{line:19,column:72},end:{line:19,column:89}}}):helper))!=null?stack1:"")+`</summary>

`+((stack1=lookupProperty(helpers,"each").call(alias1,depth0!=null?lookupProperty(depth0,"findings"):depth0,{name:"each",hash:{},fn:container.program(9,data,0),inverse:container.noop,data,loc:{start:{
line:21,column:0},end:{line:23,column:9}}}))!=null?stack1:"")+`
</details>
`},8:function(container,depth0,helpers,partials,data){return" open"},9:function(container,depth0,helpers,partials,data){var stack1,helper,alias1=depth0??(container.nullContext||{}),alias2=container.hooks.
helperMissing,alias3="function",lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return"\
- **"+((stack1=(helper=(helper=lookupProperty(helpers,"severity")||(depth0!=null?lookupProperty(depth0,"severity"):depth0))!=null?helper:alias2,typeof helper===alias3?helper.call(alias1,{name:"severit\
y",hash:{},data,loc:{start:{line:22,column:4},end:{line:22,column:16}}}):helper))!=null?stack1:"")+"**, line "+((stack1=(helper=(helper=lookupProperty(helpers,"line")||(depth0!=null?lookupProperty(depth0,
"line"):depth0))!=null?helper:alias2,typeof helper===alias3?helper.call(alias1,{name:"line",hash:{},data,loc:{start:{line:22,column:25},end:{line:22,column:33}}}):helper))!=null?stack1:"")+": "+((stack1=
(lookupProperty(helpers,"comment")||depth0&&lookupProperty(depth0,"comment")||alias2).call(alias1,depth0!=null?lookupProperty(depth0,"message"):depth0,{name:"comment",hash:{},data,loc:{start:{line:22,
column:35},end:{line:22,column:54}}}))!=null?stack1:"")+`
`},10:function(container,depth0,helpers,partials,data){var stack1,helper,alias1=depth0??(container.nullContext||{}),alias2=container.hooks.helperMissing,lookupProperty=container.lookupProperty||function(parent,propertyName){
if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return`
<details><summary>The whole `+((stack1=(helper=(helper=lookupProperty(helpers,"gate")||(depth0!=null?lookupProperty(depth0,"gate"):depth0))!=null?helper:alias2,typeof helper=="function"?helper.call(alias1,
{name:"gate",hash:{},data,loc:{start:{line:29,column:28},end:{line:29,column:36}}}):helper))!=null?stack1:"")+`</summary>

`+((stack1=(lookupProperty(helpers,"fenced")||depth0&&lookupProperty(depth0,"fenced")||alias2).call(alias1,"markdown",depth0!=null?lookupProperty(depth0,"text"):depth0,{name:"fenced",hash:{},data,loc:{
start:{line:31,column:0},end:{line:31,column:26}}}))!=null?stack1:"")+`

</details>
`},compiler:[8,">= 4.3.0"],main:function(container,depth0,helpers,partials,data){var stack1,helper,alias1=depth0??(container.nullContext||{}),alias2=container.hooks.helperMissing,alias3="function",lookupProperty=container.
lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return"### The "+((stack1=(helper=(helper=lookupProperty(helpers,
"gate")||(depth0!=null?lookupProperty(depth0,"gate"):depth0))!=null?helper:alias2,typeof helper===alias3?helper.call(alias1,{name:"gate",hash:{},data,loc:{start:{line:1,column:8},end:{line:1,column:16}}}):
helper))!=null?stack1:"")+" is ready for review (revision "+((stack1=container.lambda((stack1=depth0!=null?lookupProperty(depth0,"revision"):depth0)!=null?lookupProperty(stack1,"id"):stack1,depth0))!=
null?stack1:"")+`)

`+((stack1=lookupProperty(helpers,"if").call(alias1,(lookupProperty(helpers,"eq")||depth0&&lookupProperty(depth0,"eq")||alias2).call(alias1,depth0!=null?lookupProperty(depth0,"cause"):depth0,"edited",
{name:"eq",hash:{},data,loc:{start:{line:3,column:6},end:{line:3,column:25}}}),{name:"if",hash:{},fn:container.program(0,data,0),inverse:container.program(2,data,0),data,loc:{start:{line:3,column:0},end:{
line:9,column:7}}}))!=null?stack1:"")+((stack1=lookupProperty(helpers,"each").call(alias1,depth0!=null?lookupProperty(depth0,"notes"):depth0,{name:"each",hash:{},fn:container.program(4,data,0),inverse:container.
noop,data,loc:{start:{line:10,column:0},end:{line:12,column:9}}}))!=null?stack1:"")+`
Read [`+((stack1=(lookupProperty(helpers,"comment")||depth0&&lookupProperty(depth0,"comment")||alias2).call(alias1,depth0!=null?lookupProperty(depth0,"path"):depth0,{name:"comment",hash:{},data,loc:{start:{
line:14,column:6},end:{line:14,column:22}}}))!=null?stack1:"")+"]("+((stack1=(helper=(helper=lookupProperty(helpers,"url")||(depth0!=null?lookupProperty(depth0,"url"):depth0))!=null?helper:alias2,typeof helper===
alias3?helper.call(alias1,{name:"url",hash:{},data,loc:{start:{line:14,column:24},end:{line:14,column:31}}}):helper))!=null?stack1:"")+")"+((stack1=lookupProperty(helpers,"if").call(alias1,(stack1=depth0!=
null?lookupProperty(depth0,"revision"):depth0)!=null?lookupProperty(stack1,"isSound"):stack1,{name:"if",hash:{},fn:container.program(5,data,0),inverse:container.program(6,data,0),data,loc:{start:{line:14,
column:32},end:{line:14,column:196}}}))!=null?stack1:"")+`. You can also edit it on its branch.

`+((stack1=(helper=(helper=lookupProperty(helpers,"overview")||(depth0!=null?lookupProperty(depth0,"overview"):depth0))!=null?helper:alias2,typeof helper===alias3?helper.call(alias1,{name:"overview",hash:{},
data,loc:{start:{line:16,column:0},end:{line:16,column:12}}}):helper))!=null?stack1:"")+`
`+((stack1=lookupProperty(helpers,"if").call(alias1,depth0!=null?lookupProperty(depth0,"findings"):depth0,{name:"if",hash:{},fn:container.program(7,data,0),inverse:container.noop,data,loc:{start:{line:17,
column:0},end:{line:26,column:7}}}))!=null?stack1:"")+((stack1=lookupProperty(helpers,"if").call(alias1,depth0!=null?lookupProperty(depth0,"text"):depth0,{name:"if",hash:{},fn:container.program(10,data,
0),inverse:container.noop,data,loc:{start:{line:27,column:0},end:{line:34,column:7}}}))!=null?stack1:"")},useData:!0},"standing.md":{0:function(container,depth0,helpers,partials,data){var stack1,alias1=depth0??
(container.nullContext||{}),lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return"Reqw\
right is "+((stack1=lookupProperty(helpers,"if").call(alias1,(lookupProperty(helpers,"eq")||depth0&&lookupProperty(depth0,"eq")||container.hooks.helperMissing).call(alias1,(stack1=depth0!=null?lookupProperty(
depth0,"job"):depth0)!=null?lookupProperty(stack1,"kind"):stack1,"spec",{name:"eq",hash:{},data,loc:{start:{line:2,column:19},end:{line:2,column:39}}}),{name:"if",hash:{},fn:container.program(1,data,0),
inverse:container.program(2,data,0),data,loc:{start:{line:2,column:13},end:{line:2,column:143}}}))!=null?stack1:"")+`.
`},1:function(container,depth0,helpers,partials,data){return"writing the spec"},2:function(container,depth0,helpers,partials,data){var stack1,alias1=depth0??(container.nullContext||{}),lookupProperty=container.
lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return(stack1=lookupProperty(helpers,"if").call(alias1,(lookupProperty(
helpers,"eq")||depth0&&lookupProperty(depth0,"eq")||container.hooks.helperMissing).call(alias1,(stack1=depth0!=null?lookupProperty(depth0,"job"):depth0)!=null?lookupProperty(stack1,"kind"):stack1,"pla\
n",{name:"eq",hash:{},data,loc:{start:{line:2,column:67},end:{line:2,column:87}}}),{name:"if",hash:{},fn:container.program(3,data,0),inverse:container.program(4,data,0),data,loc:{start:{line:2,column:57},
end:{line:2,column:136}}}))!=null?stack1:""},3:function(container,depth0,helpers,partials,data){return"planning the tasks"},4:function(container,depth0,helpers,partials,data){return"carrying out the p\
lan"},5:function(container,depth0,helpers,partials,data){var stack1,alias1=depth0??(container.nullContext||{}),lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.
hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return(stack1=lookupProperty(helpers,"if").call(alias1,(lookupProperty(helpers,"eq")||depth0&&lookupProperty(depth0,"eq")||container.
hooks.helperMissing).call(alias1,depth0!=null?lookupProperty(depth0,"status"):depth0,"asking",{name:"eq",hash:{},data,loc:{start:{line:3,column:10},end:{line:3,column:30}}}),{name:"if",hash:{},fn:container.
program(6,data,0),inverse:container.program(7,data,0),data,loc:{start:{line:3,column:0},end:{line:13,column:0}}}))!=null?stack1:""},6:function(container,depth0,helpers,partials,data){var stack1,lookupProperty=container.
lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return"Reqwright is waiting for someone with write permission to\
 answer: "+((stack1=(lookupProperty(helpers,"comment")||depth0&&lookupProperty(depth0,"comment")||container.hooks.helperMissing).call(depth0??(container.nullContext||{}),(stack1=depth0!=null?lookupProperty(
depth0,"question"):depth0)!=null?lookupProperty(stack1,"text"):stack1,{name:"comment",hash:{},data,loc:{start:{line:4,column:66},end:{line:4,column:91}}}))!=null?stack1:"")+`
`},7:function(container,depth0,helpers,partials,data){var stack1,alias1=depth0??(container.nullContext||{}),lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.
call(parent,propertyName))return parent[propertyName]};return(stack1=lookupProperty(helpers,"if").call(alias1,(lookupProperty(helpers,"eq")||depth0&&lookupProperty(depth0,"eq")||container.hooks.helperMissing).
call(alias1,depth0!=null?lookupProperty(depth0,"status"):depth0,"reviewing",{name:"eq",hash:{},data,loc:{start:{line:5,column:10},end:{line:5,column:33}}}),{name:"if",hash:{},fn:container.program(8,data,
0),inverse:container.program(9,data,0),data,loc:{start:{line:5,column:0},end:{line:13,column:0}}}))!=null?stack1:""},8:function(container,depth0,helpers,partials,data){var stack1,helper,lookupProperty=container.
lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return"The "+((stack1=(helper=(helper=lookupProperty(helpers,"ga\
te")||(depth0!=null?lookupProperty(depth0,"gate"):depth0))!=null?helper:container.hooks.helperMissing,typeof helper=="function"?helper.call(depth0??(container.nullContext||{}),{name:"gate",hash:{},data,
loc:{start:{line:6,column:4},end:{line:6,column:12}}}):helper))!=null?stack1:"")+` is waiting for approval.
`},9:function(container,depth0,helpers,partials,data){var stack1,alias1=depth0??(container.nullContext||{}),lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.
call(parent,propertyName))return parent[propertyName]};return(stack1=lookupProperty(helpers,"if").call(alias1,(lookupProperty(helpers,"eq")||depth0&&lookupProperty(depth0,"eq")||container.hooks.helperMissing).
call(alias1,depth0!=null?lookupProperty(depth0,"status"):depth0,"halted",{name:"eq",hash:{},data,loc:{start:{line:7,column:10},end:{line:7,column:30}}}),{name:"if",hash:{},fn:container.program(10,data,
0),inverse:container.program(11,data,0),data,loc:{start:{line:7,column:0},end:{line:13,column:0}}}))!=null?stack1:""},10:function(container,depth0,helpers,partials,data){return`The last job stopped, a\
nd is waiting for someone with write permission.
`},11:function(container,depth0,helpers,partials,data){var stack1,alias1=depth0??(container.nullContext||{}),lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.
hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return(stack1=lookupProperty(helpers,"if").call(alias1,(lookupProperty(helpers,"eq")||depth0&&lookupProperty(depth0,"eq")||container.
hooks.helperMissing).call(alias1,depth0!=null?lookupProperty(depth0,"status"):depth0,"delivered",{name:"eq",hash:{},data,loc:{start:{line:9,column:10},end:{line:9,column:33}}}),{name:"if",hash:{},fn:container.
program(12,data,0),inverse:container.program(17,data,0),data,loc:{start:{line:9,column:0},end:{line:13,column:0}}}))!=null?stack1:""},12:function(container,depth0,helpers,partials,data){var stack1,lookupProperty=container.
lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return"Delivered"+((stack1=lookupProperty(helpers,"if").call(depth0??
(container.nullContext||{}),(stack1=depth0!=null?lookupProperty(depth0,"delivery"):depth0)!=null?lookupProperty(stack1,"pull"):stack1,{name:"if",hash:{},fn:container.program(13,data,0),inverse:container.
program(14,data,0),data,loc:{start:{line:10,column:9},end:{line:10,column:199}}}))!=null?stack1:"")+`.
`},13:function(container,depth0,helpers,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};
return" as the draft pull request #"+((stack1=container.lambda((stack1=depth0!=null?lookupProperty(depth0,"delivery"):depth0)!=null?lookupProperty(stack1,"pull"):stack1,depth0))!=null?stack1:"")+", wh\
ich is waiting for review"},14:function(container,depth0,helpers,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(
parent,propertyName))return parent[propertyName]};return" as "+((stack1=lookupProperty(helpers,"each").call(depth0??(container.nullContext||{}),(stack1=depth0!=null?lookupProperty(depth0,"delivery"):depth0)!=
null?lookupProperty(stack1,"subIssues"):stack1,{name:"each",hash:{},fn:container.program(15,data,0),inverse:container.noop,data,loc:{start:{line:10,column:116},end:{line:10,column:192}}}))!=null?stack1:
"")},15:function(container,depth0,helpers,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))
return parent[propertyName]};return"#"+((stack1=container.lambda(depth0,depth0))!=null?stack1:"")+((stack1=lookupProperty(helpers,"unless").call(depth0??(container.nullContext||{}),data&&lookupProperty(
data,"last"),{name:"unless",hash:{},fn:container.program(16,data,0),inverse:container.noop,data,loc:{start:{line:10,column:153},end:{line:10,column:183}}}))!=null?stack1:"")},16:function(container,depth0,helpers,partials,data){
return", "},17:function(container,depth0,helpers,partials,data){return"Cancelled. To start again, remove the label `reqwright` or `reqwright:plan`, and add it back.\n"},compiler:[8,">= 4.3.0"],main:function(container,depth0,helpers,partials,data){
var stack1,alias1=depth0??(container.nullContext||{}),lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};
return(stack1=lookupProperty(helpers,"if").call(alias1,(lookupProperty(helpers,"eq")||depth0&&lookupProperty(depth0,"eq")||container.hooks.helperMissing).call(alias1,depth0!=null?lookupProperty(depth0,
"status"):depth0,"working",{name:"eq",hash:{},data,loc:{start:{line:1,column:6},end:{line:1,column:27}}}),{name:"if",hash:{},fn:container.program(0,data,0),inverse:container.program(5,data,0),data,loc:{
start:{line:1,column:0},end:{line:13,column:7}}}))!=null?stack1:""},useData:!0},"status.md":{0:function(container,depth0,helpers,partials,data,blockParams,depths){var stack1,helper,alias1=depth0??(container.
nullContext||{}),alias2=container.hooks.helperMissing,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};
return"### Reqwright: "+((stack1=lookupProperty(helpers,"if").call(alias1,depth0!=null?lookupProperty(depth0,"position"):depth0,{name:"if",hash:{},fn:container.program(1,data,0,blockParams,depths),inverse:container.
noop,data,loc:{start:{line:2,column:15},end:{line:2,column:63}}}))!=null?stack1:"")+((stack1=(helper=(helper=lookupProperty(helpers,"phase")||(depth0!=null?lookupProperty(depth0,"phase"):depth0))!=null?
helper:alias2,typeof helper=="function"?helper.call(alias1,{name:"phase",hash:{},data,loc:{start:{line:2,column:63},end:{line:2,column:72}}}):helper))!=null?stack1:"")+`

`+((stack1=lookupProperty(helpers,"if").call(alias1,depth0!=null?lookupProperty(depth0,"position"):depth0,{name:"if",hash:{},fn:container.program(2,data,0,blockParams,depths),inverse:container.noop,data,
loc:{start:{line:4,column:0},end:{line:7,column:7}}}))!=null?stack1:"")+((stack1=container.invokePartial(lookupProperty(partials,"standing.md"),depth0,{name:"standing.md",data,helpers,partials,decorators:container.
decorators}))!=null?stack1:"")+((stack1=lookupProperty(helpers,"if").call(alias1,(lookupProperty(helpers,"eq")||depth0&&lookupProperty(depth0,"eq")||alias2).call(alias1,depth0!=null?lookupProperty(depth0,
"status"):depth0,"reviewing",{name:"eq",hash:{},data,loc:{start:{line:9,column:6},end:{line:9,column:29}}}),{name:"if",hash:{},fn:container.program(9,data,0,blockParams,depths),inverse:container.program(
10,data,0,blockParams,depths),data,loc:{start:{line:9,column:0},end:{line:15,column:7}}}))!=null?stack1:"")+`
`+((stack1=container.invokePartial(lookupProperty(partials,"next.md"),depth0,{name:"next.md",data,helpers,partials,decorators:container.decorators}))!=null?stack1:"")+((stack1=lookupProperty(helpers,"\
if").call(alias1,depth0!=null?lookupProperty(depth0,"documents"):depth0,{name:"if",hash:{},fn:container.program(13,data,0,blockParams,depths),inverse:container.noop,data,loc:{start:{line:18,column:0},
end:{line:25,column:7}}}))!=null?stack1:"")+((stack1=lookupProperty(helpers,"if").call(alias1,depth0!=null?lookupProperty(depth0,"environment"):depth0,{name:"if",hash:{},fn:container.program(17,data,0,
blockParams,depths),inverse:container.noop,data,loc:{start:{line:26,column:0},end:{line:37,column:7}}}))!=null?stack1:"")},1:function(container,depth0,helpers,partials,data){var stack1,helper,lookupProperty=container.
lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return"phase "+((stack1=(helper=(helper=lookupProperty(helpers,"\
position")||(depth0!=null?lookupProperty(depth0,"position"):depth0))!=null?helper:container.hooks.helperMissing,typeof helper=="function"?helper.call(depth0??(container.nullContext||{}),{name:"positio\
n",hash:{},data,loc:{start:{line:2,column:37},end:{line:2,column:49}}}):helper))!=null?stack1:"")+" of 6, "},2:function(container,depth0,helpers,partials,data){var stack1,lookupProperty=container.lookupProperty||
function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return((stack1=lookupProperty(helpers,"each").call(depth0??(container.nullContext||
{}),depth0!=null?lookupProperty(depth0,"phases"):depth0,{name:"each",hash:{},fn:container.program(3,data,0),inverse:container.noop,data,loc:{start:{line:5,column:0},end:{line:5,column:139}}}))!=null?stack1:
"")+`

`},3:function(container,depth0,helpers,partials,data){var stack1,alias1=depth0??(container.nullContext||{}),lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.
call(parent,propertyName))return parent[propertyName]};return((stack1=lookupProperty(helpers,"if").call(alias1,depth0!=null?lookupProperty(depth0,"isDone"):depth0,{name:"if",hash:{},fn:container.program(
4,data,0),inverse:container.program(5,data,0),data,loc:{start:{line:5,column:16},end:{line:5,column:99}}}))!=null?stack1:"")+((stack1=lookupProperty(helpers,"unless").call(alias1,data&&lookupProperty(
data,"last"),{name:"unless",hash:{},fn:container.program(8,data,0),inverse:container.noop,data,loc:{start:{line:5,column:99},end:{line:5,column:130}}}))!=null?stack1:"")},4:function(container,depth0,helpers,partials,data){
var stack1,helper,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return"\u2705 "+((stack1=
(helper=(helper=lookupProperty(helpers,"name")||(depth0!=null?lookupProperty(depth0,"name"):depth0))!=null?helper:container.hooks.helperMissing,typeof helper=="function"?helper.call(depth0??(container.
nullContext||{}),{name:"name",hash:{},data,loc:{start:{line:5,column:32},end:{line:5,column:40}}}):helper))!=null?stack1:"")},5:function(container,depth0,helpers,partials,data){var stack1,lookupProperty=container.
lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return(stack1=lookupProperty(helpers,"if").call(depth0??(container.
nullContext||{}),depth0!=null?lookupProperty(depth0,"isCurrent"):depth0,{name:"if",hash:{},fn:container.program(6,data,0),inverse:container.program(7,data,0),data,loc:{start:{line:5,column:40},end:{line:5,
column:92}}}))!=null?stack1:""},6:function(container,depth0,helpers,partials,data){var stack1,helper,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.
call(parent,propertyName))return parent[propertyName]};return"\u25B6\uFE0F **"+((stack1=(helper=(helper=lookupProperty(helpers,"name")||(depth0!=null?lookupProperty(depth0,"name"):depth0))!=null?helper:
container.hooks.helperMissing,typeof helper=="function"?helper.call(depth0??(container.nullContext||{}),{name:"name",hash:{},data,loc:{start:{line:5,column:66},end:{line:5,column:74}}}):helper))!=null?
stack1:"")+"**"},7:function(container,depth0,helpers,partials,data){var stack1,helper,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,
propertyName))return parent[propertyName]};return(stack1=(helper=(helper=lookupProperty(helpers,"name")||(depth0!=null?lookupProperty(depth0,"name"):depth0))!=null?helper:container.hooks.helperMissing,
typeof helper=="function"?helper.call(depth0??(container.nullContext||{}),{name:"name",hash:{},data,loc:{start:{line:5,column:84},end:{line:5,column:92}}}):helper))!=null?stack1:""},8:function(container,depth0,helpers,partials,data){
return" \u2192 "},9:function(container,depth0,helpers,partials,data,blockParams,depths){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.
call(parent,propertyName))return parent[propertyName]};return"It can be approved by "+((stack1=container.invokePartial(lookupProperty(partials,"approvers.md"),depths[1],{name:"approvers.md",data,helpers,
partials,decorators:container.decorators}))!=null?stack1:"")+`.
`},10:function(container,depth0,helpers,partials,data,blockParams,depths){var stack1,alias1=depth0??(container.nullContext||{}),lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.
prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return(stack1=lookupProperty(helpers,"if").call(alias1,(lookupProperty(helpers,"eq")||depth0&&lookupProperty(depth0,"eq")||
container.hooks.helperMissing).call(alias1,depth0!=null?lookupProperty(depth0,"status"):depth0,"working",{name:"eq",hash:{},data,loc:{start:{line:11,column:10},end:{line:11,column:31}}}),{name:"if",hash:{},
fn:container.program(11,data,0,blockParams,depths),inverse:container.noop,data,loc:{start:{line:11,column:0},end:{line:15,column:0}}}))!=null?stack1:""},11:function(container,depth0,helpers,partials,data,blockParams,depths){
var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return(stack1=lookupProperty(
helpers,"if").call(depth0??(container.nullContext||{}),depths[1]!=null?lookupProperty(depths[1],"hasAgent"):depths[1],{name:"if",hash:{},fn:container.program(12,data,0,blockParams,depths),inverse:container.
noop,data,loc:{start:{line:12,column:0},end:{line:14,column:7}}}))!=null?stack1:""},12:function(container,depth0,helpers,partials,data){var stack1,helper,lookupProperty=container.lookupProperty||function(parent,propertyName){
if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return"[Follow the run]("+((stack1=(helper=(helper=lookupProperty(helpers,"runsUrl")||(depth0!=null?lookupProperty(
depth0,"runsUrl"):depth0))!=null?helper:container.hooks.helperMissing,typeof helper=="function"?helper.call(depth0??(container.nullContext||{}),{name:"runsUrl",hash:{},data,loc:{start:{line:13,column:17},
end:{line:13,column:28}}}):helper))!=null?stack1:"")+`).
`},13:function(container,depth0,helpers,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};
return`
| Document | Revision | Approved by |
|---|---|---|
`+((stack1=lookupProperty(helpers,"each").call(depth0??(container.nullContext||{}),depth0!=null?lookupProperty(depth0,"documents"):depth0,{name:"each",hash:{},fn:container.program(14,data,0),inverse:container.
noop,data,loc:{start:{line:22,column:0},end:{line:24,column:9}}}))!=null?stack1:"")},14:function(container,depth0,helpers,partials,data){var stack1,helper,alias1=depth0??(container.nullContext||{}),alias2=container.
hooks.helperMissing,alias3="function",lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return"\
| ["+((stack1=(helper=(helper=lookupProperty(helpers,"gate")||(depth0!=null?lookupProperty(depth0,"gate"):depth0))!=null?helper:alias2,typeof helper===alias3?helper.call(alias1,{name:"gate",hash:{},data,
loc:{start:{line:23,column:3},end:{line:23,column:11}}}):helper))!=null?stack1:"")+"]("+((stack1=(helper=(helper=lookupProperty(helpers,"url")||(depth0!=null?lookupProperty(depth0,"url"):depth0))!=null?
helper:alias2,typeof helper===alias3?helper.call(alias1,{name:"url",hash:{},data,loc:{start:{line:23,column:13},end:{line:23,column:20}}}):helper))!=null?stack1:"")+") | "+((stack1=(helper=(helper=lookupProperty(
helpers,"id")||(depth0!=null?lookupProperty(depth0,"id"):depth0))!=null?helper:alias2,typeof helper===alias3?helper.call(alias1,{name:"id",hash:{},data,loc:{start:{line:23,column:24},end:{line:23,column:30}}}):
helper))!=null?stack1:"")+" | "+((stack1=lookupProperty(helpers,"if").call(alias1,depth0!=null?lookupProperty(depth0,"approval"):depth0,{name:"if",hash:{},fn:container.program(15,data,0),inverse:container.
program(16,data,0),data,loc:{start:{line:23,column:33},end:{line:23,column:94}}}))!=null?stack1:"")+` |
`},15:function(container,depth0,helpers,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};
return(stack1=(lookupProperty(helpers,"comment")||depth0&&lookupProperty(depth0,"comment")||container.hooks.helperMissing).call(depth0??(container.nullContext||{}),(stack1=depth0!=null?lookupProperty(
depth0,"approval"):depth0)!=null?lookupProperty(stack1,"by"):stack1,{name:"comment",hash:{},data,loc:{start:{line:23,column:49},end:{line:23,column:72}}}))!=null?stack1:""},16:function(container,depth0,helpers,partials,data){
return"not yet"},17:function(container,depth0,helpers,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))
return parent[propertyName]};return`
<details><summary>Environment</summary>

| Item | State |
|---|---|
`+((stack1=lookupProperty(helpers,"each").call(depth0??(container.nullContext||{}),depth0!=null?lookupProperty(depth0,"environment"):depth0,{name:"each",hash:{},fn:container.program(18,data,0),inverse:container.
noop,data,loc:{start:{line:32,column:0},end:{line:34,column:9}}}))!=null?stack1:"")+`
</details>
`},18:function(container,depth0,helpers,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};
return"|"+((stack1=lookupProperty(helpers,"each").call(depth0??(container.nullContext||{}),depth0,{name:"each",hash:{},fn:container.program(19,data,0),inverse:container.noop,data,loc:{start:{line:33,column:1},
end:{line:33,column:43}}}))!=null?stack1:"")+`
`},19:function(container,depth0,helpers,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};
return" "+((stack1=(lookupProperty(helpers,"comment")||depth0&&lookupProperty(depth0,"comment")||container.hooks.helperMissing).call(depth0??(container.nullContext||{}),depth0,{name:"comment",hash:{},
data,loc:{start:{line:33,column:16},end:{line:33,column:32}}}))!=null?stack1:"")+" |"},compiler:[8,">= 4.3.0"],main:function(container,depth0,helpers,partials,data,blockParams,depths){var stack1,lookupProperty=container.
lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return(stack1=lookupProperty(helpers,"with").call(depth0??(container.
nullContext||{}),depth0!=null?lookupProperty(depth0,"status"):depth0,{name:"with",hash:{},fn:container.program(0,data,0,blockParams,depths),inverse:container.noop,data,loc:{start:{line:1,column:0},end:{
line:38,column:9}}}))!=null?stack1:""},usePartial:!0,useData:!0,useDepths:!0},"sub-issue.md":{0:function(container,depth0,helpers,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){
if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return" It waits for "+((stack1=lookupProperty(helpers,"each").call(depth0??(container.nullContext||{}),depth0!=
null?lookupProperty(depth0,"waitsFor"):depth0,{name:"each",hash:{},fn:container.program(1,data,0),inverse:container.noop,data,loc:{start:{line:2,column:68},end:{line:2,column:134}}}))!=null?stack1:"")+
"."},1:function(container,depth0,helpers,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};
return"#"+((stack1=container.lambda(depth0,depth0))!=null?stack1:"")+((stack1=lookupProperty(helpers,"unless").call(depth0??(container.nullContext||{}),data&&lookupProperty(data,"last"),{name:"unless",
hash:{},fn:container.program(2,data,0),inverse:container.noop,data,loc:{start:{line:2,column:95},end:{line:2,column:125}}}))!=null?stack1:"")},2:function(container,depth0,helpers,partials,data){return"\
, "},compiler:[8,">= 4.3.0"],main:function(container,depth0,helpers,partials,data){var stack1,helper,alias1=depth0??(container.nullContext||{}),alias2=container.hooks.helperMissing,alias3="function",lookupProperty=container.
lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return((stack1=(helper=(helper=lookupProperty(helpers,"marker")||
(depth0!=null?lookupProperty(depth0,"marker"):depth0))!=null?helper:alias2,typeof helper===alias3?helper.call(alias1,{name:"marker",hash:{},data,loc:{start:{line:1,column:0},end:{line:1,column:10}}}):
helper))!=null?stack1:"")+`
From the approved plan of #`+((stack1=(helper=(helper=lookupProperty(helpers,"parent")||(depth0!=null?lookupProperty(depth0,"parent"):depth0))!=null?helper:alias2,typeof helper===alias3?helper.call(alias1,
{name:"parent",hash:{},data,loc:{start:{line:2,column:27},end:{line:2,column:37}}}):helper))!=null?stack1:"")+"."+((stack1=lookupProperty(helpers,"if").call(alias1,depth0!=null?lookupProperty(depth0,"\
waitsFor"):depth0,{name:"if",hash:{},fn:container.program(0,data,0),inverse:container.noop,data,loc:{start:{line:2,column:38},end:{line:2,column:142}}}))!=null?stack1:"")+`

`+((stack1=(helper=(helper=lookupProperty(helpers,"card")||(depth0!=null?lookupProperty(depth0,"card"):depth0))!=null?helper:alias2,typeof helper===alias3?helper.call(alias1,{name:"card",hash:{},data,
loc:{start:{line:4,column:0},end:{line:4,column:8}}}):helper))!=null?stack1:"")+`
`},useData:!0}};var templates=templateFolder(issue_default,{inc:index=>index+1});function acceptedSpec(request){return templates.render("accepted-spec.md",{title:request.title,body:request.body.replaceAll(`\r
`,`
`).trim()})}function documentOf(bytes){return bytes&&{text:decode(bytes)?.text??"",hash:blobHash(bytes)}}async function documentsAt({objects},{paths},commit){return commit?{spec:documentOf(await objects.
readFile(paths.spec,commit)),plan:documentOf(await objects.readFile(paths.plan,commit))}:{}}function tipOf({services,branch}){return readBranch(services.client,branch)}async function ensureBranch(flow){
let{client}=flow.services,tip=await tipOf(flow),start=tip?void 0:await readBranch(client,flow.place.defaultBranch),created=tip??(start&&await createBranch(client,flow.branch,start));if(!created)throw new FlowProblem(
`The branch ${flow.branch} could not be created. Give Reqwright "contents: write", and exempt it from protection.`);return created}async function findCommitMessage({services,place},tip,trigger){return(tip?
(await compare(services.client,place.defaultBranch,tip)).commits:[]).find(commit=>ownCommitsIn([commit])[0]?.trigger===trigger)?.message}async function commitOnce(flow,base,trigger,subject,files){let{
services,objects,branch}=flow,tip=await tipOf(flow);if(tip===base){let commit={message:templates.render("commit-message.txt",{subject,trigger}),parents:[base],baseTree:(await objects.readCommit(base)).
tree,files},push=await pushCommit(services.client,{branch,from:base},commit);if(push.outcome==="pushed")return;if(push.outcome==="denied")throw new FlowProblem(`GitHub refused the commit to ${branch} \
(${push.reason}). Give Reqwright "contents: write", and exempt that branch from protection.`);tip=push.tip}if(!await findCommitMessage(flow,tip,trigger))throw new FlowProblem(`Someone pushed to ${branch}\
 while the job ran, so its result was not committed.`)}var repositoryPayload=object({repository:object({default_branch:string(),html_url:string()})}).transform(({repository})=>({defaultBranch:repository.default_branch,repositoryUrl:repository.html_url})),
issuesPayload=object({action:string(),sender:account,label:object({name:string()}).optional(),issue:object({number:number(),title:string(),body:string().nullish(),updated_at:string()})}),pushPayload=object(
{ref:string(),sender:account}),runPayload=object({action:string(),workflow_run:object({id:number(),path:string(),display_title:string(),conclusion:string().nullable(),event:string()})}),dispatchPayload=object(
{inputs:object({issue:coerce_exports.number().int().positive(),job:coerce_exports.number().int().positive()})});import{isDeepStrictEqual}from"node:util";function understandPlan({paths},documents){let{plan,findings}=readPlan(paths.plan,documents.plan?.text??""),analysis=analysePlan(paths.plan,plan,documents.spec&&readSpec(paths.spec,documents.spec.text));
return{plan,analysis,findings:[...findings,...analysis.findings]}}function isSoundPlan(state,documents){return!understandPlan(state,documents).findings.some(isError)}async function renderReview(flow,state,effect){let{gate,revision}=effect,tip=await tipOf(flow),documents=await documentsAt(flow,state,tip),document=documents[gate];if(document?.hash!==revision.hash)return;
let path=state.paths[gate],plan=gate==="plan"?understandPlan(state,documents):void 0,findings=plan?.findings??checkSpec(readSpec(path,document.text)),tasks=plan?.plan.tasks??[];return fitWithin(MAX_COMMENT_LENGTH-
100,({rows,patchLength})=>templates.render("review.md",{...effect,path,url:`${flow.place.repositoryUrl}/blob/${tip}/${path}`,overview:tasks.length>0&&tasks.length<=rows?planOverview({tasks}):"",findings:findings.
slice(0,rows),findingCounts:countFindings(findings),text:document.text.length<=patchLength&&document.text}))}async function draftDocument({state,issue,documents,snapshot,config,...authoring}){let{job,request,answers,paths}=state,{feedback}=job,spec={spec:documents.spec?.text??"",specPath:paths.spec,...authoring};
try{if(job.kind==="plan"){let previous=state.plan&&documents.plan?.text;return documentFrom(await draftPlan({...spec,title:request.title,planPath:paths.plan,previous,feedback,finished:state.progress?.
finished}))}if(feedback&&documents.spec){let revised=await reviseSpec({...spec,feedback}),{classification,compatibility,touched,summary}=revised.revision;return documentFrom(revised,[summary,`Kind of \
change: ${classification}. Compatibility: ${compatibility}. Sections: ${listOf(touched)||"none"}.`])}let draft=await draftSpec({...authoring,request:{...request,issue},answers,snapshot,config,specPath:paths.
spec,mayAsk:!0});return draft.kind==="question"?{kind:"question",question:draft.question}:documentFrom(draft)}catch(error){return productOfRefusal(error)}}function productOfRefusal(error){if(!(error instanceof
Refusal))throw error;return{kind:"failed",problems:error.findings.map(({message})=>message)}}function documentFrom({text,findings,costUsd},notes=[]){let aboutTheRun=findings.filter(({code})=>code==="W\
ITHOUT_AGENT"||code==="PROPOSAL_OVERRULED"||code==="UNKNOWN_ID"),cost=costUsd===void 0?[]:[`The agent cost ${dollars(costUsd)}.`];return{kind:"document",text,notes:[...notes,...aboutTheRun.map(({message})=>message),
...cost]}}var MAX_FILE_BYTES=1e7,PLAIN_MODES=["100644","100755"];async function vetFiles(files,base,approved){let writes=[],problems=[],paths=files.map(({path})=>path),[seen,folders]=[new Set,new Set(paths.flatMap(
foldersAbove))];for(let{path,mode="100644",content}of files){let bytes=content===void 0?void 0:Buffer.from(content,"base64"),fault=faultOfPath(path,approved)??(seen.has(path)||folders.has(path)?"is gi\
ven twice, or as both a file and a folder":void 0)??(PLAIN_MODES.includes(mode)?void 0:"is a symlink or a submodule")??(bytes&&bytes.length>MAX_FILE_BYTES?"is over 10 MB":void 0)??await faultInTree(path,
base);seen.add(path),fault?problems.push(`The result was refused: ${quoted(path)} ${fault}.`):(bytes||await base.entryAt(path))&&writes.push({path,content:bytes,executable:mode==="100755"})}return{writes,
problems}}function faultOfPath(path,approved){let parts=path.split("/");if(path.length>1e3||/[\\\p{Cc}]|^[a-z]:/iu.test(path)||parts.some(part=>/^\.{0,2}$/.test(part)))return"is not a path inside the \
repository";let names=parts.map(part=>part.replace(new RegExp("\\p{Cf}|[. ]+$|:.*","gu"),"").toLowerCase());return names.some(name=>/^(?:\.git|git~\d|\.gitmodules)$/.test(name))?"is one of git's own f\
iles":/^(?:\.github|github~\d)$/.test(names[0]??"")?"is under .github/":approved.some(document=>document.toLowerCase()===names.join("/"))?"is an approved document":void 0}async function faultInTree(path,base){
for(let folder of foldersAbove(path)){let entry2=await base.entryAt(folder);if(entry2&&!entry2.mode.endsWith("40000"))return`is below ${quoted(folder)}, which is no folder`}let entry=await base.entryAt(
path);return entry&&!PLAIN_MODES.includes(entry.mode)?"would replace a folder, a symlink or a submodule":void 0}function foldersAbove(path){return[...path.slice(0,1e3).matchAll(/\//g)].map(({index})=>path.
slice(0,index))}async function checkApprovals(flow,state){let documents=await documentsAt(flow,state,await tipOf(flow));return{documents,missing:await findMissingApproval(flow,state,documents)}}async function publishProduct(flow,state,base,product){
let{kind,id}=state.job,{documents,missing}=await checkApprovals(flow,state);if(missing)return missing;if(product.kind==="failed"||product.kind==="question")return product;if(product.kind==="code"&&kind===
"build")return publishCode(flow,state,base,product);if(product.kind==="code"||kind==="build")return{kind:"failed",problems:[`The result was refused: a ${kind} job cannot make ${product.kind==="code"?"\
code":"a document"}.`]};let{text,notes}=product,hash=blobHash(text),trigger=`issue ${flow.place.number}, job ${id}`,subject=`${documents[kind]?"Revise":"Write"} the ${kind} for issue ${flow.place.number}`;
return hash!==documents[kind]?.hash&&await commitOnce(flow,base,trigger,subject,[{path:state.paths[kind],content:Buffer.from(text)}]),{kind:"drafted",hash,notes,isSound:kind==="spec"||isSoundPlan(state,
{...documents,plan:{text,hash}})}}function failureOf(error){if(error instanceof FlowProblem)return{kind:"failed",problems:[error.message]};if(!isHttpError(error,403,404,410,422))throw error;return{kind:"\
failed",problems:[`GitHub refused a request (${reasonOf(error)}). Check Reqwright's permissions.`]}}async function resumeDelivery(flow,state){let message=await findCommitMessage(flow,await tipOf(flow),
buildTrigger(flow,state));if(message)return(await checkApprovals(flow,state)).missing??openDraft(flow,message,state.plan?.report??"")}async function publishCode(flow,state,base,code){let{writes,problems}=await vetFiles(
code.files,flow.objects.treeOf(base),Object.values(state.paths));if(problems.length>0)return{kind:"failed",problems:problems.slice(0,20)};if(writes.length===0)return{kind:"failed",problems:["The resul\
t changes nothing."]};let message=defuse(code.commitMessage.replace(/^[^\S\r\n]*Reqwright-Trigger:.*/gim,"").trim())||`Implement issue ${flow.place.number}`;return await commitOnce(flow,base,buildTrigger(
flow,state),message,writes),openDraft(flow,message,code.report)}async function openDraft({services,branch,place},message,report){let body=templates.render("pull-request.md",{issue:place.number,report:defuse(
report)});try{let{number:number2}=await ensurePull(services.client,{head:branch,base:place.defaultBranch,title:truncate(message.split(`
`)[0]??"",200),body:truncate(body,MAX_COMMENT_LENGTH),draft:!0});return{kind:"delivered",delivery:{pull:number2}}}catch(error){if(!isHttpError(error,403,422))throw error;return{kind:"failed",problems:[
`The code is on ${branch}, but no pull request could be opened (${reasonOf(error)}). Turn on "Allow GitHub Actions to create and approve pull requests" under Settings, Actions, General, or open one by\
 hand. Then comment /retry.`],heldReport:report}}}function buildTrigger({place},{plan}){return`issue ${place.number}, revision ${plan?.id}`}var LONGEST_CARD=5e4;async function openSubIssues({services:{client},place,thread},state,documents){let{plan,analysis}=understandPlan(state,documents),list=()=>listOwnIssues(client,thread,state.startedAt),
existing=await list(),opened=new Map;for(let task of analysis.waves.flat().flatMap(number2=>plan.tasks.filter(each=>each.number===number2))){let marker=`<!-- reqwright:task ${place.number} ${state.plan?.
id} ${task.number} -->`,find=issues=>issues.find(({body:body2})=>body2.startsWith(marker)),waitsFor=task.dependsOn.flatMap(number2=>opened.get(number2)??[]),body=templates.render("sub-issue.md",{marker,
parent:place.number,waitsFor,card:defuseProse(truncate(task.source.trim(),LONGEST_CARD))}),title=truncate(defuse(`Task ${task.number}: ${task.title}`),250),issue=find(existing)??await openIssue(client,
title,body,async()=>find(await list()));await attachSubIssue(client,place.number,issue),opened.set(task.number,issue.number)}return[...opened.values()]}function defuseProse(markdown){let[text,done]=["",
0];for(let{position}of codeIn(unified().use(remarkParse).parse(markdown))){let[start,end]=[position?.start.offset??done,position?.end.offset??done];text+=defuse(markdown.slice(done,start))+markdown.slice(
start,end),done=end}return text+defuse(markdown.slice(done))}function codeIn(node){return node.type==="code"||node.type==="inlineCode"?[node]:"children"in node?node.children.flatMap(codeIn):[]}async function startJob(flow,state){let ending=await begin(flow,state).catch(error=>({outcome:failureOf(error)}));return ending&&{kind:"finished",jobId:state.job.id,...ending}}async function begin(flow,state){
await prepareBranch(flow,state);let config=await flow.configuration();if(config.agent){let outcome=state.job.kind==="build"&&await resumeDelivery(flow,state);if(outcome)return{outcome};await dispatch(
flow,state);return}let{documents,missing}=await checkApprovals(flow,state);if(missing)return{outcome:missing};if(state.job.kind==="build")return{outcome:{kind:"delivered",delivery:{subIssues:await openSubIssues(
flow,state,documents)}}};let base=await ensureBranch(flow),snapshot=flow.objects.snapshotOf(base),product=await draftDocument({state,issue:flow.place.number,documents,snapshot,config}),environment=environmentTable(
{...await inspectSnapshot(snapshot,config),uncommitted:0}).rows;return{outcome:await publishProduct(flow,state,base,product),environment}}async function prepareBranch(flow,state){let{spec,plan,paths,request}=state,
tip=await ensureBranch(flow);if(!(spec?.approval&&spec.approval.commentId===void 0&&!plan)||(await documentsAt(flow,state,tip)).spec?.hash===spec.hash)return;let{number:number2}=flow.place,files=[{path:paths.
spec,content:Buffer.from(acceptedSpec(request))}];await commitOnce(flow,tip,`issue ${number2}, revision ${spec.id}`,`Take the text of issue ${number2} as its spec`,files)}async function dispatch({services,
place},{job,progress}){let inputs={issue:String(place.number),job:String(job.id),resume:job.kind==="build"&&progress?.runId||""};try{await dispatchOnce(services.client,AGENT_WORKFLOW,runTitle(place.number,
job.id),place.defaultBranch,inputs)}catch(error){if(!isHttpError(error,403,404,422))throw error;let wayOut=error.status===403?'Give Reqwright "actions: write"':'Run "reqwright init", and commit that f\
ile to the default branch';throw new FlowProblem(`The workflow ${AGENT_WORKFLOW} could not be started (${reasonOf(error)}). ${wayOut}.`)}}function startJob2(state,kind,feedback){let{spec,plan}=state;if(kind!=="spec"&&!spec?.approval)throw new Error(`A ${kind} job needs an approved spec.`);if(kind==="build"&&!(plan?.approval&&plan.specHash===
spec?.hash))throw new Error("A build needs an approved plan of the current spec.");let job={id:state.job.id+1,kind,feedback};return{state:{...state,status:"working",job,question:void 0},effects:[...stopJob(
state),{kind:"start",job}]}}function openGate(state,gate,document,cause,notes=[]){let{hash,isSound}=document,revision={id:state.revisions+1,hash,isSound,specHash:gate==="plan"?state.spec?.hash:void 0},
documents=gate==="spec"?{spec:revision,plan:void 0,progress:hash===state.spec?.hash?state.progress:void 0}:{plan:revision};return{state:{...state,...documents,status:"reviewing",revisions:revision.id,
question:void 0},effects:[...cause==="drafted"?[]:stopJob(state),{kind:"review",gate,revision,cause,notes}]}}function redraft(state,gate,feedback){let unapproved=revision=>revision&&{...revision,approval:void 0},
documents=gate==="spec"?{spec:unapproved(state.spec),plan:void 0}:{plan:unapproved(state.plan)};return startJob2({...state,...documents},gate,feedback)}function cancel(state){return{state:{...state,status:"\
cancelled",question:void 0},effects:stopJob(state)}}function stay(state){return{state,effects:[]}}function stopJob({status,job}){return status==="working"?[{kind:"stop",job}]:[]}var ABOUT_THE_SPEC=/^spec:\s*/i;function commandsFor(state){let mayRevise=state.spec?["revise"]:[];return[...{reviewing:["approve","revise"],asking:["answer"],halted:["retry",...mayRevise],working:["r\
etry"],delivered:[],cancelled:[]}[state.status],...isOver(state)?[]:["cancel"],"status"]}function obey(previous,event){if(event.commentId<=previous.lastComment)return stay(previous);let state={...previous,
lastComment:event.commentId},answered=(reason,step=stay(state))=>({state:step.state,effects:[{kind:"reply",commentId:event.commentId,reason},...step.effects]}),{name,text,actor,edited}=event;if(edited)
return answered("edited");if(!actor.canWrite)return answered("permission");if(!commandsFor(state).includes(name))return answered("misplaced");switch(name){case"status":return answered("status");case"c\
ancel":return answered("done",cancel(state));case"retry":return answered("done",startJob2(state,state.job.kind,state.job.feedback));case"answer":{if(!text)return answered("needs-text");let answer=answerTo(
state.question??{text:"",options:[]},text);return answered("done",startJob2({...state,answers:[...state.answers,answer]},"spec",state.job.feedback))}case"revise":{let feedback=text.replace(ABOUT_THE_SPEC,
"");return feedback?answered("done",redraft(state,ABOUT_THE_SPEC.test(text)?"spec":gateOf(state),feedback)):answered("needs-text")}case"approve":return answered(...approve(state,event))}}function approve(state,{
actor,commentId,follows,posted}){let gate=gateOf(state),revision=state[gate];if(!actor.isApprover)return["not-approver"];if(!revision)return["misplaced"];let isOfThisRevision=follows?.gate===gate&&follows.
revisionId===revision.id&&follows.hash===revision.hash,isPosted=posted.includes(revision.id)||state.outbox.some(effect=>effect.kind==="review"&&effect.revision.id===revision.id);if(!isOfThisRevision)return[
"outdated",isPosted?void 0:openGate(state,gate,revision,"voided")];if(!revision.isSound)return["unsound"];let approved={...state,[gate]:{...revision,approval:{by:actor.login,commentId}}};return["done",
startJob2(approved,gate==="spec"?"plan":"build")]}var PHASES=["environment","spec","plan","dispatch","verification","delivery"];function phaseOf(state){let{status,job,environment}=state;return status==="cancelled"?status:status==="delivered"?"deliver\
y":status==="reviewing"?gateOf(state):job.kind==="build"?"dispatch":job.kind==="spec"&&!environment&&status!=="asking"?"environment":job.kind}function statusView({repositoryUrl,number:number2},state){
let phase=phaseOf(state),position=phase==="cancelled"?-1:PHASES.indexOf(phase),branchUrl=`${repositoryUrl}/blob/${issueBranch(number2)}`;return{...state,phase,position:position+1,phases:PHASES.map((name,index)=>({
name,isDone:index<position||phase==="delivery",isCurrent:index===position})),gate:gateOf(state),commands:commandsFor(state),documents:GATES.flatMap(gate=>state[gate]?[{gate,...state[gate],url:`${branchUrl}\
/${state.paths[gate]}`}]:[]),runsUrl:`${repositoryUrl}/actions/workflows/${AGENT_WORKFLOW}`}}async function showStatus(flow,state){let{thread,services,place}=flow,{approvers,agent}=await flow.configuration(),
text=templates.render("status.md",{status:statusView(place,state),approvers,hasAgent:agent!==void 0});await thread.put("status",text,{create:!0,overwrite:!0});let wanted=PHASE_LABEL_PREFIX+phaseOf(state),
{labels=[]}=await readIssue(services.client,place.number)??{};labels.includes(wanted)||await addLabel(services.client,place.number,wanted);for(let label of labels)label.startsWith(PHASE_LABEL_PREFIX)&&
label!==wanted&&await removeLabel(services.client,place.number,label)}async function perform(flow,state,effect){let{thread,services,place}=flow,post=async(marker,text)=>{await thread.put(marker,text,{create:!0,overwrite:!1})},status=statusView(place,state);switch(effect.
kind){case"start":return isCurrentJob(state,effect.job.id)?startJob(flow,state):void 0;case"stop":{let runs=(await flow.configuration()).agent&&await unless([403],findRuns(services.client,AGENT_WORKFLOW,
runTitle(place.number,effect.job.id)));for(let run of runs||[])run.isFinished||await unless([403],cancelRun(services.client,run));return}case"review":{let text=state[effect.gate]?.id===effect.revision.
id&&await renderReview(flow,state,effect);return text?post(reviewMarker(effect.gate,effect.revision),text):void 0}case"ask":return post(`question ${effect.jobId}`,templates.render("question.md",effect.
question));case"report":return post(`report ${effect.jobId}`,templates.render("halted.md",{...effect,report:defuse(effect.report??""),status}));case"reply":{let url=`${place.repositoryUrl}/issues/${place.
number}#issuecomment-${effect.commentId}`,{approvers}=await flow.configuration();return post(`reply ${effect.commentId}`,templates.render("reply.md",{...effect,url,approvers,status}))}}}async function gatherEvents(flow,state,original){let events=[];if(!isOver(state)){let issue=await readIssue(flow.services.client,flow.place.number);events.push(issue?.isOpen?await observeBranch(flow,state):
{kind:"closed"})}let comments=await flow.thread.list(),reviews=await reviewCommentsIn(flow.thread,comments),posted=reviews.flatMap(({posting})=>posting?.revisionId??[]),actors=new Map;for(let comment of comments.
filter(({id})=>id>state.lastComment)){let{id,author,body}=comment,command=issueCommandIn(comment);if(!command)continue;let actor=actors.get(author.login)??await actorOf(flow,author);actors.set(author.
login,actor);let edited=comment.edited||original?.id===id&&original.body!==body;events.push({kind:"command",...command,commentId:id,actor,edited,follows:postingAbove(reviews,id),posted})}return events}
async function observeBranch(flow,state){let documents=await documentsAt(flow,state,state.spec&&await tipOf(flow)),{spec,plan}=documents;return{kind:"observed",spec:spec&&{hash:spec.hash},plan:plan&&{
hash:plan.hash,isSound:isSoundPlan(state,documents)}}}function advance(state,event){if(event.kind==="labelled")return begin2(state,event);if(state)return event.kind==="command"?obey(state,event):isOver(state)?stay(state):event.kind==="closed"?event.at&&event.
at<state.startedAt?stay(state):cancel(state):event.kind==="observed"?observe(state,event):finish(state,event)}function begin2(previous,event){let{actor,skipsSpec,at,request,paths}=event,isAllowed=actor.
canWrite&&(!skipsSpec||actor.isApprover),takesOver=previous&&skipsSpec&&!isOver(previous)&&!previous.spec?.approval&&at>=previous.startedAt,startsAfresh=!previous||isOver(previous)&&at>previous.startedAt;
if(!isAllowed||!(takesOver||startsAfresh))return previous&&stay(previous);let revisions=(previous?.revisions??0)+Number(skipsSpec),state={version:1,status:previous?.status??"cancelled",request,startedAt:at,
paths:previous?.paths??paths,answers:[],job:previous?.job??{id:0,kind:"spec"},revisions,spec:skipsSpec?{id:revisions,hash:event.specHash,isSound:!0,approval:{by:actor.login}}:void 0,lastComment:Math.max(
previous?.lastComment??0,event.lastComment),outbox:previous?.outbox??[]};return startJob2(state,skipsSpec?"plan":"spec")}function observe(state,seen){let{spec,plan,job,status}=state,drafting=status===
"working"||status==="asking"?job.kind:void 0,isUncommitted=!plan&&spec?.approval&&spec.approval.commentId===void 0&&(!seen.spec||state.outbox.some(({kind})=>kind==="start"));return spec&&!(drafting===
"spec"||isUncommitted)&&seen.spec?.hash!==spec.hash?seen.spec?openGate(state,"spec",{...seen.spec,isSound:!0},"edited"):redraft({...state,spec:void 0},"spec"):plan&&drafting!=="plan"&&seen.plan?.hash!==
plan.hash?seen.plan?openGate(state,"plan",seen.plan,"edited"):redraft({...state,plan:void 0},"plan"):stay(state)}function finish(previous,{jobId,outcome,environment,progress}){if(!isCurrentJob(previous,
jobId))return stay(previous);let state={...previous,environment:environment??previous.environment,progress:progress??previous.progress},{kind}=state.job,halt=(problems,report)=>({state:{...state,status:"\
halted"},effects:[{kind:"report",jobId,problems,report}]});switch(outcome.kind){case"failed":{let step=halt(outcome.problems,outcome.report),plan=state.plan&&{...state.plan,report:outcome.heldReport??
state.plan.report};return{...step,state:{...step.state,plan}}}case"unapproved":{let revision=state[outcome.gate],idle={...state,status:"halted"};return revision?openGate(idle,outcome.gate,revision,"vo\
ided",[outcome.problem]):halt([outcome.problem])}case"question":if(kind!=="spec")break;return{state:{...state,status:"asking",question:outcome.question},effects:[{kind:"ask",jobId,question:outcome.question}]};case"\
drafted":if(kind==="build")break;return openGate(state,kind,outcome,"drafted",outcome.notes);case"delivered":if(kind!=="build")break;return stay({...state,status:"delivered",delivery:outcome.delivery})}
return halt([`A ${kind} job cannot end with a result of the kind "${outcome.kind}".`])}var LEASE_MS=6e4,POLL_MS=2e3;async function reconcile(flow,news=[],original){let own=[],state=await flow.update(async stored=>{let told=apply(flow,stored,news),next=told&&apply(flow,told,await gatherEvents(
flow,told,original));return own=next?.outbox.slice(stored?.outbox.length??0)??[],next});for(state=await awaitOtherRun(flow,state,own);state;){let{outbox}=state;if(await showStatus(flow,state),outbox.length===
0)break;let events=[];for(let effect of outbox)events.push(...[await perform(flow,state,effect)].filter(event=>event!==void 0));state=await flow.update(async stored=>apply(flow,stored&&{...stored,outbox:stored.
outbox.filter(effect=>!isAmong(effect,outbox))},events))}return state}async function reportingProblems(flow,work){try{return await work()}catch(error){if(!(error instanceof FlowProblem||error instanceof
Refusal))throw error;let problem=error instanceof Refusal?error.findings.map(({file,line,message})=>`${file}:${line}: ${message}`).join(" "):error.message;throw await flow.thread.put(`problem ${blobHash(
problem)}`,templates.render("problem.md",{problem}),{create:!0,overwrite:!1}),new FlowProblem(problem)}}function apply({services},stored,events){return events.reduce((state,event)=>{let step=advance(state,
event);return step?.effects.length?{...step.state,outbox:[...step.state.outbox,...step.effects],queuedAt:services.client.clock.now().toISOString()}:step?.state},stored)}async function awaitOtherRun(flow,first,own){
let{clock}=flow.services.client,state=first;for(let waited=0;waited<LEASE_MS&&!(!state?.outbox.some(effect=>effect.kind==="start"&&!isAmong(effect,own))||clock.now().getTime()-Date.parse(state?.queuedAt??
"")>LEASE_MS);waited+=POLL_MS)await clock.sleep(POLL_MS),state=await flow.read();return state}function isAmong(effect,effects){let stored=each=>JSON.parse(JSON.stringify(each));return effects.some(other=>isDeepStrictEqual(
stored(other),stored(effect)))}function flowFor(services,payload,number2){return new Flow(services,{...repositoryPayload.parse(payload),number:number2})}async function handleIssue(services,payload){let{action,sender,label,issue}=issuesPayload.
parse(payload),flow=flowFor(services,payload,issue.number),at=issue.updated_at,name=label?.name.toLowerCase();action==="closed"&&await reportingProblems(flow,()=>reconcile(flow,[{kind:"closed",at}])),
!(action!=="labeled"||name!==START_LABEL&&name!==PLAN_LABEL||sender.isBot)&&await reportingProblems(flow,async()=>{let actor=await actorOf(flow,sender);if(!actor.canWrite)return;let skipsSpec=name===PLAN_LABEL;
if(skipsSpec&&!actor.isApprover){let text=templates.render("label-refused.md",{approvers:(await flow.configuration()).approvers});await flow.thread.put(`label ${at}`,text,{create:!0,overwrite:!1});return}
let request={title:issue.title,body:issue.body??""},spec=specPathFor({...request,issue:issue.number}),paths={spec,plan:planPathFor(spec)},lastComment=(await flow.thread.list()).findLast(({createdAt})=>createdAt<
at)?.id??0,specHash=blobHash(acceptedSpec(request));await reconcile(flow,[{kind:"labelled",skipsSpec,actor,at,request,paths,lastComment,specHash}])})}async function handleIssueComment(services,payload,event){
if(event.action!=="created"||!issueCommandIn(event))return;let flow=flowFor(services,payload,event.number);await reportingProblems(flow,()=>reconcile(flow,[],{id:event.commentId,body:event.body}))}async function handlePush(services,payload){
let{ref,sender}=pushPayload.parse(payload),number2=issueOfRef(ref);if(!number2||sender.isBot)return;let flow=flowFor(services,payload,number2);await reportingProblems(flow,()=>reconcile(flow))}async function handleRun(services,payload){
let{action,workflow_run:run}=runPayload.parse(payload),job=jobOfRunTitle(run.display_title),isOurs=run.event==="workflow_dispatch"&&run.path.includes(`/${AGENT_WORKFLOW}`);if(action!=="completed"||!job||
!isOurs||run.conclusion==="success"||(await findRuns(services.client,AGENT_WORKFLOW,run.display_title)).some(({id,isFinished})=>id!==run.id&&!isFinished))return;let problems=[`The run ended as "${run.
conclusion}" before it could report.`],flow=flowFor(services,payload,job.issue);await reportingProblems(flow,async()=>{let state=await flow.read(),progress=state?.job.kind==="build"&&!state.progress?{
runId:String(run.id),finished:[]}:void 0;await reconcile(flow,[{kind:"finished",jobId:job.jobId,outcome:{kind:"failed",problems},progress}])})}export{findMissingApproval,documentsAt,dispatchPayload,understandPlan,draftDocument,productOfRefusal,publishProduct,failureOf,reconcile,reportingProblems,flowFor,handleIssue,handleIssueComment,handlePush,
handleRun};
