import{createRequire as createBundleRequire}from'node:module';const require=createBundleRequire(import.meta.url);
import{affinity,analysePlan,cardsInTable,contextFor,filesIn,findCards,isProjectWide,precedenceOf,readFields,readPlan,readTaskName,scheduleOf,taskOf}from"./chunk-UY7FQLXD.js";import{linkTarget,listFindings,
planPathFor}from"./chunk-YL3MWVK3.js";import{allParts,ask,commandIn,isGroup,isHeading,linesOf,readSpec,saysNothing,totalCost,untrusted}from"./chunk-WUWOLWAI.js";import{_enum,array,int,object,
string}from"./chunk-2TRQ7KUG.js";import{fenceFor,mermaidText,templateFolder}from"./chunk-WOJRMP4F.js";import{truncate}from"./chunk-O5ZD55OO.js";import{Refusal,finding,isError,topOf}from"./chunk-JCI56HTS.js";
import{nameKey,plainText}from"./chunk-EY4U6QF6.js";var tasks_default={"card.md":{0:function(container,depth0,helpers,partials,data){var stack1,helper,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.
call(parent,propertyName))return parent[propertyName]};return(stack1=(helper=(helper=lookupProperty(helpers,"input")||(depth0!=null?lookupProperty(depth0,"input"):depth0))!=null?helper:container.hooks.
helperMissing,typeof helper=="function"?helper.call(depth0??(container.nullContext||{}),{name:"input",hash:{},data,loc:{start:{line:5,column:24},end:{line:5,column:33}}}):helper))!=null?stack1:""},1:function(container,depth0,helpers,partials,data){
return"Not stated"},2:function(container,depth0,helpers,partials,data){var stack1,helper,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(
parent,propertyName))return parent[propertyName]};return(stack1=(helper=(helper=lookupProperty(helpers,"output")||(depth0!=null?lookupProperty(depth0,"output"):depth0))!=null?helper:container.hooks.helperMissing,
typeof helper=="function"?helper.call(depth0??(container.nullContext||{}),{name:"output",hash:{},data,loc:{start:{line:7,column:26},end:{line:7,column:36}}}):helper))!=null?stack1:""},3:function(container,depth0,helpers,partials,data){
return" TBD"},4:function(container,depth0,helpers,partials,data){var stack1,helper,alias1=depth0??(container.nullContext||{}),lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.
prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return"- `"+((stack1=(helper=(helper=lookupProperty(helpers,"path")||(depth0!=null?lookupProperty(depth0,"path"):depth0))!=
null?helper:container.hooks.helperMissing,typeof helper=="function"?helper.call(alias1,{name:"path",hash:{},data,loc:{start:{line:11,column:3},end:{line:11,column:11}}}):helper))!=null?stack1:"")+"`"+
((stack1=lookupProperty(helpers,"if").call(alias1,depth0!=null?lookupProperty(depth0,"action"):depth0,{name:"if",hash:{},fn:container.program(5,data,0),inverse:container.noop,data,loc:{start:{line:11,
column:12},end:{line:11,column:46}}}))!=null?stack1:"")+`
`},5:function(container,depth0,helpers,partials,data){var stack1,helper,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))
return parent[propertyName]};return" \u2014 "+((stack1=(helper=(helper=lookupProperty(helpers,"action")||(depth0!=null?lookupProperty(depth0,"action"):depth0))!=null?helper:container.hooks.helperMissing,
typeof helper=="function"?helper.call(depth0??(container.nullContext||{}),{name:"action",hash:{},data,loc:{start:{line:11,column:29},end:{line:11,column:39}}}):helper))!=null?stack1:"")},6:function(container,depth0,helpers,partials,data){
return" none"},7:function(container,depth0,helpers,partials,data){var stack1;return"- "+((stack1=container.lambda(depth0,depth0))!=null?stack1:"")+`
`},8:function(container,depth0,helpers,partials,data){var stack1;return"- [ ] "+((stack1=container.lambda(depth0,depth0))!=null?stack1:"")+`
`},9:function(container,depth0,helpers,partials,data){var stack1,helper,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))
return parent[propertyName]};return"Task "+((stack1=(helper=(helper=lookupProperty(helpers,"dependsOn")||(depth0!=null?lookupProperty(depth0,"dependsOn"):depth0))!=null?helper:container.hooks.helperMissing,
typeof helper=="function"?helper.call(depth0??(container.nullContext||{}),{name:"dependsOn",hash:{},data,loc:{start:{line:24,column:38},end:{line:24,column:51}}}):helper))!=null?stack1:"")},10:function(container,depth0,helpers,partials,data){
return"none"},11:function(container,depth0,helpers,partials,data){var stack1,helper,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,
propertyName))return parent[propertyName]};return"Can run in parallel with Task "+((stack1=(helper=(helper=lookupProperty(helpers,"beside")||(depth0!=null?lookupProperty(depth0,"beside"):depth0))!=null?
helper:container.hooks.helperMissing,typeof helper=="function"?helper.call(depth0??(container.nullContext||{}),{name:"beside",hash:{},data,loc:{start:{line:28,column:58},end:{line:28,column:68}}}):helper))!=
null?stack1:"")},12:function(container,depth0,helpers,partials,data){return"no"},compiler:[8,">= 4.3.0"],main:function(container,depth0,helpers,partials,data){var stack1,helper,alias1=depth0??(container.
nullContext||{}),alias2=container.hooks.helperMissing,alias3="function",lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))
return parent[propertyName]};return"### Task "+((stack1=(helper=(helper=lookupProperty(helpers,"number")||(depth0!=null?lookupProperty(depth0,"number"):depth0))!=null?helper:alias2,typeof helper===alias3?
helper.call(alias1,{name:"number",hash:{},data,loc:{start:{line:1,column:9},end:{line:1,column:19}}}):helper))!=null?stack1:"")+": "+((stack1=(helper=(helper=lookupProperty(helpers,"title")||(depth0!=
null?lookupProperty(depth0,"title"):depth0))!=null?helper:alias2,typeof helper===alias3?helper.call(alias1,{name:"title",hash:{},data,loc:{start:{line:1,column:21},end:{line:1,column:30}}}):helper))!=
null?stack1:"")+`

**Objective:** `+((stack1=(helper=(helper=lookupProperty(helpers,"objective")||(depth0!=null?lookupProperty(depth0,"objective"):depth0))!=null?helper:alias2,typeof helper===alias3?helper.call(alias1,{
name:"objective",hash:{},data,loc:{start:{line:3,column:15},end:{line:3,column:28}}}):helper))!=null?stack1:"")+`

**Input:** `+((stack1=lookupProperty(helpers,"if").call(alias1,depth0!=null?lookupProperty(depth0,"input"):depth0,{name:"if",hash:{},fn:container.program(0,data,0),inverse:container.program(1,data,0),
data,loc:{start:{line:5,column:11},end:{line:5,column:58}}}))!=null?stack1:"")+`

**Output:** `+((stack1=lookupProperty(helpers,"if").call(alias1,depth0!=null?lookupProperty(depth0,"output"):depth0,{name:"if",hash:{},fn:container.program(2,data,0),inverse:container.program(1,data,0),
data,loc:{start:{line:7,column:12},end:{line:7,column:61}}}))!=null?stack1:"")+`

**Affected files:**`+((stack1=lookupProperty(helpers,"unless").call(alias1,depth0!=null?lookupProperty(depth0,"files"):depth0,{name:"unless",hash:{},fn:container.program(3,data,0),inverse:container.noop,
data,loc:{start:{line:9,column:19},end:{line:9,column:51}}}))!=null?stack1:"")+`
`+((stack1=lookupProperty(helpers,"each").call(alias1,depth0!=null?lookupProperty(depth0,"files"):depth0,{name:"each",hash:{},fn:container.program(4,data,0),inverse:container.noop,data,loc:{start:{line:10,
column:0},end:{line:12,column:9}}}))!=null?stack1:"")+`
**Agent instructions:**`+((stack1=lookupProperty(helpers,"unless").call(alias1,depth0!=null?lookupProperty(depth0,"instructions"):depth0,{name:"unless",hash:{},fn:container.program(6,data,0),inverse:container.
noop,data,loc:{start:{line:14,column:23},end:{line:14,column:63}}}))!=null?stack1:"")+`
`+((stack1=lookupProperty(helpers,"each").call(alias1,depth0!=null?lookupProperty(depth0,"instructions"):depth0,{name:"each",hash:{},fn:container.program(7,data,0),inverse:container.noop,data,loc:{start:{
line:15,column:0},end:{line:17,column:9}}}))!=null?stack1:"")+`
**Verification:**`+((stack1=lookupProperty(helpers,"unless").call(alias1,depth0!=null?lookupProperty(depth0,"verification"):depth0,{name:"unless",hash:{},fn:container.program(3,data,0),inverse:container.
noop,data,loc:{start:{line:19,column:17},end:{line:19,column:56}}}))!=null?stack1:"")+`
`+((stack1=lookupProperty(helpers,"each").call(alias1,depth0!=null?lookupProperty(depth0,"verification"):depth0,{name:"each",hash:{},fn:container.program(8,data,0),inverse:container.noop,data,loc:{start:{
line:20,column:0},end:{line:22,column:9}}}))!=null?stack1:"")+`
**Depends on:** `+((stack1=lookupProperty(helpers,"if").call(alias1,depth0!=null?lookupProperty(depth0,"dependsOn"):depth0,{name:"if",hash:{},fn:container.program(9,data,0),inverse:container.program(10,
data,0),data,loc:{start:{line:24,column:16},end:{line:24,column:70}}}))!=null?stack1:"")+`

**Complexity:** `+((stack1=(helper=(helper=lookupProperty(helpers,"complexity")||(depth0!=null?lookupProperty(depth0,"complexity"):depth0))!=null?helper:alias2,typeof helper===alias3?helper.call(alias1,
{name:"complexity",hash:{},data,loc:{start:{line:26,column:16},end:{line:26,column:30}}}):helper))!=null?stack1:"")+`

**Parallel:** `+((stack1=lookupProperty(helpers,"if").call(alias1,depth0!=null?lookupProperty(depth0,"beside"):depth0,{name:"if",hash:{},fn:container.program(11,data,0),inverse:container.program(12,data,
0),data,loc:{start:{line:28,column:14},end:{line:28,column:85}}}))!=null?stack1:"")+`
`},useData:!0},"overview.md":{0:function(container,depth0,helpers,partials,data){var stack1,helper,alias1=depth0??(container.nullContext||{}),alias2=container.hooks.helperMissing,alias3="function",lookupProperty=container.
lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return"| "+((stack1=(helper=(helper=lookupProperty(helpers,"numb\
er")||(depth0!=null?lookupProperty(depth0,"number"):depth0))!=null?helper:alias2,typeof helper===alias3?helper.call(alias1,{name:"number",hash:{},data,loc:{start:{line:4,column:2},end:{line:4,column:12}}}):
helper))!=null?stack1:"")+" | "+((stack1=(lookupProperty(helpers,"comment")||depth0&&lookupProperty(depth0,"comment")||alias2).call(alias1,depth0!=null?lookupProperty(depth0,"title"):depth0,{name:"com\
ment",hash:{},data,loc:{start:{line:4,column:15},end:{line:4,column:32}}}))!=null?stack1:"")+" | "+((stack1=(helper=(helper=lookupProperty(helpers,"complexity")||(depth0!=null?lookupProperty(depth0,"c\
omplexity"):depth0))!=null?helper:alias2,typeof helper===alias3?helper.call(alias1,{name:"complexity",hash:{},data,loc:{start:{line:4,column:35},end:{line:4,column:49}}}):helper))!=null?stack1:"")+" |\
 "+((stack1=lookupProperty(helpers,"if").call(alias1,depth0!=null?lookupProperty(depth0,"dependsOn"):depth0,{name:"if",hash:{},fn:container.program(1,data,0),inverse:container.program(2,data,0),data,loc:{
start:{line:4,column:52},end:{line:4,column:112}}}))!=null?stack1:"")+` |
`},1:function(container,depth0,helpers,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};
return(stack1=(lookupProperty(helpers,"named")||depth0&&lookupProperty(depth0,"named")||container.hooks.helperMissing).call(depth0??(container.nullContext||{}),depth0!=null?lookupProperty(depth0,"depe\
ndsOn"):depth0,", ",{name:"named",hash:{},data,loc:{start:{line:4,column:69},end:{line:4,column:93}}}))!=null?stack1:""},2:function(container,depth0,helpers,partials,data){return"none"},3:function(container,depth0,helpers,partials,data){
var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return`
The plan has `+((stack1=(lookupProperty(helpers,"plural")||depth0&&lookupProperty(depth0,"plural")||container.hooks.helperMissing).call(depth0??(container.nullContext||{}),depth0!=null?lookupProperty(
depth0,"more"):depth0,"more task",{name:"plural",hash:{},data,loc:{start:{line:8,column:13},end:{line:8,column:40}}}))!=null?stack1:"")+`.
`},4:function(container,depth0,helpers,partials,data){var stack1,alias1=depth0??(container.nullContext||{}),lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.
call(parent,propertyName))return parent[propertyName]};return"**Critical path:** "+((stack1=(lookupProperty(helpers,"named")||depth0&&lookupProperty(depth0,"named")||container.hooks.helperMissing).call(
alias1,depth0!=null?lookupProperty(depth0,"criticalPath"):depth0," \u2192 ",{name:"named",hash:{},data,loc:{start:{line:14,column:19},end:{line:14,column:47}}}))!=null?stack1:"")+`

**Waves**, whose tasks can run at once:

`+((stack1=lookupProperty(helpers,"each").call(alias1,depth0!=null?lookupProperty(depth0,"waves"):depth0,{name:"each",hash:{},fn:container.program(5,data,0),inverse:container.noop,data,loc:{start:{line:18,
column:0},end:{line:20,column:9}}}))!=null?stack1:"")},5:function(container,depth0,helpers,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.
hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return"1. "+((stack1=(lookupProperty(helpers,"named")||depth0&&lookupProperty(depth0,"named")||container.hooks.helperMissing).call(
depth0??(container.nullContext||{}),depth0,", ",{name:"named",hash:{},data,loc:{start:{line:19,column:3},end:{line:19,column:22}}}))!=null?stack1:"")+`
`},6:function(container,depth0,helpers,partials,data){return`The tasks cannot be put in order.
`},compiler:[8,">= 4.3.0"],main:function(container,depth0,helpers,partials,data){var stack1,alias1=depth0??(container.nullContext||{}),lookupProperty=container.lookupProperty||function(parent,propertyName){
if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return`| Task | Title | Complexity | Depends on |
|---|---|---|---|
`+((stack1=lookupProperty(helpers,"each").call(alias1,depth0!=null?lookupProperty(depth0,"tasks"):depth0,{name:"each",hash:{},fn:container.program(0,data,0),inverse:container.noop,data,loc:{start:{line:3,
column:0},end:{line:5,column:9}}}))!=null?stack1:"")+((stack1=lookupProperty(helpers,"if").call(alias1,depth0!=null?lookupProperty(depth0,"more"):depth0,{name:"if",hash:{},fn:container.program(3,data,
0),inverse:container.noop,data,loc:{start:{line:6,column:0},end:{line:9,column:7}}}))!=null?stack1:"")+`
`+((stack1=(lookupProperty(helpers,"fenced")||depth0&&lookupProperty(depth0,"fenced")||container.hooks.helperMissing).call(alias1,"mermaid",depth0!=null?lookupProperty(depth0,"graph"):depth0,{name:"fe\
nced",hash:{},data,loc:{start:{line:11,column:0},end:{line:11,column:26}}}))!=null?stack1:"")+`

`+((stack1=lookupProperty(helpers,"if").call(alias1,depth0!=null?lookupProperty(depth0,"waves"):depth0,{name:"if",hash:{},fn:container.program(4,data,0),inverse:container.program(6,data,0),data,loc:{start:{
line:13,column:0},end:{line:23,column:7}}}))!=null?stack1:"")},useData:!0},"plan.md":{0:function(container,depth0,helpers,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){
if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return": "+((stack1=(lookupProperty(helpers,"markdown")||depth0&&lookupProperty(depth0,"markdown")||container.
hooks.helperMissing).call(depth0??(container.nullContext||{}),depth0!=null?lookupProperty(depth0,"title"):depth0,{name:"markdown",hash:{},data,loc:{start:{line:1,column:21},end:{line:1,column:39}}}))!=
null?stack1:"")},1:function(container,depth0,helpers,partials,data){var stack1;return`
`+((stack1=container.lambda(depth0,depth0))!=null?stack1:"")+`
`},compiler:[8,">= 4.3.0"],main:function(container,depth0,helpers,partials,data){var stack1,helper,alias1=depth0??(container.nullContext||{}),alias2=container.hooks.helperMissing,alias3="function",lookupProperty=container.
lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return"# Plan"+((stack1=lookupProperty(helpers,"if").call(alias1,
depth0!=null?lookupProperty(depth0,"title"):depth0,{name:"if",hash:{},fn:container.program(0,data,0),inverse:container.noop,data,loc:{start:{line:1,column:6},end:{line:1,column:46}}}))!=null?stack1:"")+
`

Spec: [`+((stack1=(lookupProperty(helpers,"markdown")||depth0&&lookupProperty(depth0,"markdown")||alias2).call(alias1,depth0!=null?lookupProperty(depth0,"specName"):depth0,{name:"markdown",hash:{},data,
loc:{start:{line:3,column:7},end:{line:3,column:28}}}))!=null?stack1:"")+"]("+((stack1=(helper=(helper=lookupProperty(helpers,"specLink")||(depth0!=null?lookupProperty(depth0,"specLink"):depth0))!=null?
helper:alias2,typeof helper===alias3?helper.call(alias1,{name:"specLink",hash:{},data,loc:{start:{line:3,column:30},end:{line:3,column:42}}}):helper))!=null?stack1:"")+`)

## Overview

Only the cards are read back. After editing them, run \`reqwright plan check\` for the new order.

`+((stack1=(helper=(helper=lookupProperty(helpers,"overview")||(depth0!=null?lookupProperty(depth0,"overview"):depth0))!=null?helper:alias2,typeof helper===alias3?helper.call(alias1,{name:"overview",hash:{},
data,loc:{start:{line:9,column:0},end:{line:9,column:12}}}):helper))!=null?stack1:"")+`

## Cards
`+((stack1=lookupProperty(helpers,"each").call(alias1,depth0!=null?lookupProperty(depth0,"cards"):depth0,{name:"each",hash:{},fn:container.program(1,data,0),inverse:container.noop,data,loc:{start:{line:12,
column:0},end:{line:15,column:9}}}))!=null?stack1:"")},useData:!0},"prompt.md":{0:function(container,depth0,helpers,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){
if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return`
Your plan replaces this one. Keep the numbers and wording of the tasks that still stand.

`+((stack1=(lookupProperty(helpers,"untrusted")||depth0&&lookupProperty(depth0,"untrusted")||container.hooks.helperMissing).call(depth0??(container.nullContext||{}),"the previous plan",depth0!=null?lookupProperty(
depth0,"previous"):depth0,{name:"untrusted",hash:{},data,loc:{start:{line:10,column:0},end:{line:10,column:42}}}))!=null?stack1:"")+`
`},1:function(container,depth0,helpers,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};
return`
Finished, and kept for you: `+((stack1=(lookupProperty(helpers,"named")||depth0&&lookupProperty(depth0,"named")||container.hooks.helperMissing).call(depth0??(container.nullContext||{}),depth0!=null?lookupProperty(
depth0,"finished"):depth0,", ",{name:"named",hash:{},data,loc:{start:{line:14,column:28},end:{line:14,column:51}}}))!=null?stack1:"")+`. Leave these out of your answer and do not reuse their numbers. \
Other tasks may depend on them.
`},2:function(container,depth0,helpers,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};
return`
Take this review into account.

`+((stack1=(lookupProperty(helpers,"untrusted")||depth0&&lookupProperty(depth0,"untrusted")||container.hooks.helperMissing).call(depth0??(container.nullContext||{}),"feedback on the plan",depth0!=null?
lookupProperty(depth0,"feedback"):depth0,{name:"untrusted",hash:{},data,loc:{start:{line:20,column:0},end:{line:20,column:45}}}))!=null?stack1:"")+`
`},3:function(container,depth0,helpers,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};
return`
A check of the previous plan found these faults. Put them right.

`+((stack1=(lookupProperty(helpers,"untrusted")||depth0&&lookupProperty(depth0,"untrusted")||container.hooks.helperMissing).call(depth0??(container.nullContext||{}),"the findings",depth0!=null?lookupProperty(
depth0,"findings"):depth0,{name:"untrusted",hash:{},data,loc:{start:{line:26,column:0},end:{line:26,column:37}}}))!=null?stack1:"")+`
`},compiler:[8,">= 4.3.0"],main:function(container,depth0,helpers,partials,data){var stack1,alias1=depth0??(container.nullContext||{}),lookupProperty=container.lookupProperty||function(parent,propertyName){
if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return`# Plan the tasks for a spec

Turn the spec below into tasks, starting from its task breakdown if it has one. Each task goes to a coding agent that sees only its own card and the sections that it cites. Read the repository, so tha\
t paths and commands are real.

`+((stack1=(lookupProperty(helpers,"untrusted")||depth0&&lookupProperty(depth0,"untrusted")||container.hooks.helperMissing).call(alias1,"the spec",depth0!=null?lookupProperty(depth0,"spec"):depth0,{name:"\
untrusted",hash:{},data,loc:{start:{line:5,column:0},end:{line:5,column:29}}}))!=null?stack1:"")+`
`+((stack1=lookupProperty(helpers,"if").call(alias1,depth0!=null?lookupProperty(depth0,"previous"):depth0,{name:"if",hash:{},fn:container.program(0,data,0),inverse:container.noop,data,loc:{start:{line:6,
column:0},end:{line:11,column:7}}}))!=null?stack1:"")+((stack1=lookupProperty(helpers,"if").call(alias1,depth0!=null?lookupProperty(depth0,"finished"):depth0,{name:"if",hash:{},fn:container.program(1,
data,0),inverse:container.noop,data,loc:{start:{line:12,column:0},end:{line:15,column:7}}}))!=null?stack1:"")+((stack1=lookupProperty(helpers,"if").call(alias1,depth0!=null?lookupProperty(depth0,"feed\
back"):depth0,{name:"if",hash:{},fn:container.program(2,data,0),inverse:container.noop,data,loc:{start:{line:16,column:0},end:{line:21,column:7}}}))!=null?stack1:"")+((stack1=lookupProperty(helpers,"i\
f").call(alias1,depth0!=null?lookupProperty(depth0,"findings"):depth0,{name:"if",hash:{},fn:container.program(3,data,0),inverse:container.noop,data,loc:{start:{line:22,column:0},end:{line:27,column:7}}}))!=
null?stack1:"")+`
## Rules

- A task can be built from the finished tasks that it depends on, and verified on its own.
- It changes under 300 lines, in at most three modules. It is also worth a review: do not split one small function.
- Split a task that both sets up infrastructure and implements logic, needs several design decisions, or has unrelated criteria.
- Tasks that change the same file depend on one another. Add no dependency that is not needed.
- Paths are relative to the repository's root.
- Instructions are specific. End them with the sections that the task needs, as "Reference: Spec \xA74.2".
- A criterion's \`command\` is one line of shell that exits 0 only when the criterion is met, and ends by itself. Where only a person can judge, it is null.
- Every verification criterion of the spec appears on some task, in the spec's words or by its ID.

The order, the critical path and the graph are worked out for you.
`},useData:!0}};var MOST_ROWS=100,templates=templateFolder(tasks_default,{untrusted,named:(numbers,separator)=>numbers.map(number=>`Task ${number}`).join(separator)});function planOverview({tasks}){let{criticalPath,waves}=scheduleOf(
tasks),shown=tasks.slice(0,MOST_ROWS);return templates.render("overview.md",{tasks:shown,more:tasks.length-shown.length,graph:mermaidOf(shown),criticalPath,waves})}function mermaidOf(tasks){let{criticalPath}=scheduleOf(
tasks),isCritical=(from,to)=>criticalPath[criticalPath.indexOf(to)-1]===from,known=new Set(tasks.map(({number})=>number));return["flowchart LR",...tasks.map(({number,title,complexity})=>`  t${number}[\
"Task ${number}: ${mermaidText(title)} (${complexity})"]`),...tasks.flatMap(({number,dependsOn})=>dependsOn.filter(from=>known.has(from)).map(from=>`  t${from} ${isCritical(from,number)?"==>":"-->"} t${number}`))].
join(`
`)}function renderPlan(title,specLink,proposed,finished){let fresh=proposed.map(task=>({...task,verification:[],source:"",line:0})),tasks=[...finished,...fresh].sort((a,b)=>a.number-b.number),waitsFor=precedenceOf(
tasks),cards=tasks.map(task=>{let proposal2=proposed[fresh.indexOf(task)],beside=fresh.filter(other=>other!==task&&!waitsFor(task.number,other.number)&&!waitsFor(other.number,task.number));return proposal2?
renderCard(proposal2,beside.map(({number})=>number)):task.source});return`${templates.render("plan.md",{title,specLink:linkTarget(specLink),specName:specLink,overview:planOverview({tasks}).trim(),cards}).
trimEnd()}
`}function renderCard(task,beside){let numbers=list=>list.map(number=>`#${number}`).join(", ");return templates.render("card.md",{...task,title:oneLine(task.title),objective:oneLine(task.objective),input:oneLine(
task.input),output:oneLine(task.output),files:task.files.map(({path,action})=>({path:path.replace(/[`\r\n]/g,""),action})),instructions:task.instructions.map(oneLine),verification:task.verification.map(
criterionText),dependsOn:numbers(task.dependsOn),beside:numbers(beside)}).trim()}function criterionText({text,command}){let words=oneLine(text);if(!command)return words;let inline=[words,`\`${command}\
\` passes${text===command?"":`: ${words}`}`].find(form=>!form.includes(`
`)&&commandIn(form)===command),fence=fenceFor(command);return inline??[words,`${fence}sh`,...command.split(/\r\n?|\n/),fence].join(`
  `)}function oneLine(text){return text.replace(/\s+/g," ").trim().replace(/\*\*([A-Z][\w ]*)(?::\*\*|\*\*:)/g,"$1:").replace(/^(?:#|```|~~~|<|>)|^(?=(?:depends|complexity|parallel)[\w ]*:)/i,opening=>opening?
`\\${opening}`:"Note \u2013 ")}import{posix}from"node:path";var DEPENDENCY=new RegExp("[\\s,;(\\p{Pd}]*\\b(?:depends on|blocked by|after|needs|requires):?\\s+((?:none|(?:tasks? ?|T)?#?\\d+(?![\\w.]*\\w| (?!and\\b|to\\b)\\p{L}))[^);.]*)\\)?","iu"),SIZE=/[\s,;]*[([](?:complexity:? )?(low|medium|high)[)\]]|[\s,;(]*\bcomplexity:? (low|medium|high)\b\)?/i,
CHECK=/[\s,;(]*\b(?:verif(?:y|ied|ication)(?: with| by)?:|verif(?:y|ied) (?:with|by)|done when)\s+(.+)/i,LEAST_AFFINITY=.25;function tasksFromSpec(spec){let listed=cardsIn(spec),whole={number:1,title:spec.
title||"Implement the request",fields:{},line:1,source:spec.source.toString()},cards=listed.length>0?listed:[whole],isOrderAssumed=cards.length>1&&cards.every(({fields})=>!fields.dependsOn),tasks=cards.
map((card,index)=>{let task=taskOf(card,cards),previous=isOrderAssumed?cards[index-1]:void 0,references=(card===whole?spec.sections.filter(({level,topic,text})=>level===0&&topic!=="history"&&!saysNothing(
text)):contextFor(task,spec).sections).filter(({title})=>spec.sections.some(each=>each.title===title)).map(({title})=>`"${title}"`);return{...task,objective:task.objective||task.title,instructions:[...task.
instructions,...references.length>0&&!/\breference:/i.test(task.source)?[`Reference: see ${references.join(", ")} in the spec`]:[]],dependsOn:previous?[previous.number]:task.dependsOn}});for(let criterion of spec.
criteria.filter(each=>!isProjectWide(each))){let best=tasks.reduce((a,b)=>affinity(criterion,b.source)>=affinity(criterion,a.source)?b:a);(tasks.length===1||affinity(criterion,best.source)>=LEAST_AFFINITY)&&
!best.verification.some(({text})=>text===criterion.text)&&best.verification.push(criterion)}for(let{verification}of tasks)verification.some(({command})=>command)||verification.push(...spec.criteria.filter(
isProjectWide));return{tasks,isOrderAssumed}}function cardsIn({topics,source}){let homes=topics.homes("tasks"),full=(homes.length>0?homes:[topics.root]).flatMap(home=>findCards(home,source).cards);if(full.
length>0)return full.map(card=>withProse(card,source));let rows=cardsInTable(homes.flatMap(allParts).filter(({cells})=>cells));if(rows.length>0)return rows;let isChecklist=part=>part.kind==="item"&&part.
parent?.kind!=="item"&&topics.of(part)!=="verification"&&/^\s*[-*+] \[[ xX]\]/.test(source.at(part.line)),cards=(homes.length>0?homes.flatMap(entriesBelow):topics.parts.filter(isChecklist)).filter(({text})=>!saysNothing(
text)).map((entry,index)=>cardOfEntry(entry,index+1,source));return new Set(cards.map(({number})=>number)).size===cards.length?cards:cards.map((card,index)=>({...card,number:index+1}))}function withProse(card,source){
let firstField=Math.min(card.line+card.source.split(`
`).length,...Object.values(card.fields).map(({line})=>line));return{...card,fields:{instructions:{line:card.line+1,text:linesOf(source,card.line+1,firstField-1)},...card.fields}}}function entriesBelow({
children}){return children.flatMap(part=>{if(part.kind==="item")return[part];let entries=isGroup(part)?entriesBelow(part):[];return entries.length===0&&isHeading(part)?[part]:entries})}function cardOfEntry(entry,position,source){
let{line,end,raw,children}=entry,fields=readFields(source,line+1,end,new Set),fieldLines=Object.values(fields).map(field=>field.line),rest=raw;for(let[name2,pattern]of[["dependsOn",DEPENDENCY],["compl\
exity",SIZE],["verification",CHECK]]){let found=pattern.exec(rest);found&&(fields[name2]??={line,text:found.slice(1).find(Boolean)??""}),rest=rest.replace(pattern,"")}let details=children.filter(child=>!fieldLines.
includes(child.line)).flatMap(allParts),paths=[rest,...details.map(part=>part.raw)].flatMap(text=>text.match(/`[^`]+`/g)??[]).flatMap(filesIn).map(({path})=>path).filter(path=>/^[^/].*\/|\.(?:[a-z]{1,2}|[cm]js|[jt]sx|json|ya?ml|toml|css|html|sql|java|txt)$/.
test(path)),name=/^\W*(?:task|T\d|#\d)/i.test(rest)?readTaskName(plainText(rest)):void 0,title=(name?.title||plainText(rest)).split(new RegExp("(?<=\\w)\\.(?:\\s|$)| \\p{Pd} ","u"))[0]??"";fields.objective??=
{line,text:rest.replace(/^\W*(?:task\s*#?|T)\d+[*\s:.\p{Pd}]*/iu,"").replace(/^([^*]*)\*\*([^*]*)$/,"$1$2")},fields.files??={line,text:[...new Set(paths)].map(path=>`- \`${path}\``).join(`
`)},fields.instructions??={line,text:details.map(part=>`- ${part.raw}`).join(`
`)};let written=/^\s*(\d+)[.)] /.exec(source.at(line))?.[1];return{number:name?.number??Number(written??position),title:truncate(title,80),fields,line,source:linesOf(source,line,end)}}var COMPLEXITIES=["Low","Medium","High"];var sentence=string().trim().min(1).max(2e3),proposal=object({number:int().min(1).max(9999),title:sentence,objective:sentence,input:string().max(2e3).default(""),output:string().max(2e3).default(""),files:array(
object({path:sentence,action:_enum(["create","modify","delete"])})),instructions:array(sentence),verification:array(object({text:sentence,command:string().trim().nullish().transform(command=>command||
void 0)})),dependsOn:array(int().min(1)),complexity:_enum(COMPLEXITIES)});async function draftPlan(input){let{specPath,planPath:path=planPathFor(specPath),previous}=input,read=readSpec(specPath,input.
spec),spec={...read,title:read.title||(input.title??"")},earlier=previous===void 0?[]:readPlan(path,previous).plan.tasks,finished=earlier.filter(({number})=>input.finished?.includes(number)),link=posix.
relative(`/${posix.dirname(path)}`,`/${specPath}`),build=proposed=>{let text=renderPlan(spec.title,link,proposed,finished),{plan,findings}=readPlan(path,text),analysis=analysePlan(path,plan,spec);return{
...analysis,path,text,plan,findings:[...findings,...analysis.findings]}};return input.agent?planWithAgent(input.agent,input,finished,build):planFromList(spec,input,earlier,finished,build)}async function planWithAgent(agent,input,finished,build){
let{cwd=".",signal,spec,feedback}=input,isKept=({number,title})=>finished.some(task=>task.number===number&&nameKey(task.title)===nameKey(title)),schema=object({tasks:array(proposal).max(100)}).transform(
({tasks})=>build(tasks.filter(task=>!isKept(task)))).superRefine(({findings},context)=>{for(let{message}of findings.filter(isError))context.addIssue({code:"custom",path:["tasks"],message})}),propose=(previous,findings)=>{
let prompt=templates.render("prompt.md",{spec,feedback,previous,findings,finished:finished.map(({number})=>number)});return ask(agent,{prompt,cwd,signal,schema})},first=await propose(input.previous);if(first.
value.findings.length===0)return{...first.value,costUsd:first.costUsd};let second=await propose(first.value.text,listFindings(first.value.findings)).catch(error=>{if(!(error instanceof Refusal))throw error});
return{...(second&&second.value.findings.length<first.value.findings.length?second:first).value,costUsd:totalCost(first.costUsd,second?.costUsd)}}function planFromList(spec,{feedback},earlier,finished,build){
let note=feedback?.trim()&&`Feedback on the plan, to follow where it concerns this task: ${feedback}`,keepsCards=!!note&&earlier.length>0,{tasks,isOrderAssumed}=keepsCards?{tasks:earlier,isOrderAssumed:!1}:
tasksFromSpec(spec),draft=build(renumbered(tasks,finished).map(task=>({...task,instructions:[...task.instructions,...note?[note]:[]]}))),remarks=["There is no agent.",!keepsCards&&"The cards come from\
 the spec's task list, or make one task where it has none. A complexity that it does not state is Medium.",isOrderAssumed&&"The list states no dependencies, so each task waits for the one before it.",
note&&"The feedback was added to each unfinished card's instructions. To change the tasks themselves, edit the cards."],notice=finding("WITHOUT_AGENT",topOf(draft.path),remarks.filter(Boolean).join(" "));
return{...draft,findings:[...draft.findings,notice]}}function renumbered(tasks,finished){let doneAs=({title})=>finished.find(task=>nameKey(task.title)===nameKey(title)),last=Math.max(...[...tasks,...finished].
map(({number})=>number)),numbers=new Map(tasks.map(task=>[task.number,doneAs(task)?.number??(finished.some(({number})=>number===task.number)?++last:task.number)])),moved=number=>numbers.get(number)??number;
return tasks.filter(task=>!doneAs(task)).map(task=>({...task,number:moved(task.number),dependsOn:task.dependsOn.map(moved)}))}export{planOverview,mermaidOf,draftPlan};
