import{createRequire as createBundleRequire}from'node:module';const require=createBundleRequire(import.meta.url);
import{CONFIG_PATH}from"./chunk-TKJFCJNU.js";import{fenceFor,template}from"./chunk-WOJRMP4F.js";import{didYouMean,quoted,truncate}from"./chunk-O5ZD55OO.js";import{Refusal,finding,topOf}from"./chunk-JCI56HTS.js";
import{nameKey,nearest}from"./chunk-EY4U6QF6.js";var NO_OR_YES=["no","yes"],SYNONYMS={true:"yes",on:"yes",false:"no",off:"no",none:"no",postgres:"postgresql",mongo:"mongodb"};function determine(rules,{configured,given}){let overrides=new Map([...readOverrides(
rules,configured,CONFIG_PATH),...readOverrides(rules,given,"--set")]),decisions=new Map(rules.map(rule=>[rule.key,overrides.get(rule.key)??detect(rule)]));for(let round=0;round<rules.length*2;round++){
let unmet=rules.flatMap(rule2=>decisions.get(rule2.key)?.value===rule2.values[0]?[]:rules.filter(other=>rule2.needs?.[other.key]&&decisions.get(other.key)?.value===other.values[0]).map(needed2=>({rule:rule2,
needed:needed2}))),[first]=unmet;if(!first)break;let{rule,needed}=first,[wanted,refused]=[overrides.get(rule.key),overrides.get(needed.key)];if(wanted&&refused)throw invalid(refused.source,`${rule.key}\
=${wanted.value} needs ${needed.key}, which is set to ${refused.value}. Change one of them.`);let settled=refused?decisionOf(rule,rule.values[0],`It needs ${needed.label}, which is switched off.`):decisionOf(
needed,rule.needs?.[needed.key]??"",`${rule.label} needs it.`);decisions.set(refused?rule.key:needed.key,settled),(refused||wanted)&&overrides.set(refused?rule.key:needed.key,settled)}return{values:Object.
fromEntries([...decisions].map(([key,{value}])=>[key,value])),decisions:[...decisions.values()]}}function determinationTable(application,decisions){return{title:`Components of ${application}`,head:["C\
omponent","Value","Decided by"],rows:decisions.map(({component,value,source,reason})=>[component,value,truncate(source?`${source}: ${reason}`:reason,110)])}}function detect(rule){let{value=rule.values[0],
evidence,reason="Nothing asks for it."}=rule.detect()??{};return evidence?decisionOf(rule,value,`"${truncate(evidence.text,240)}"`,evidence.source):decisionOf(rule,value,reason)}function readOverrides(rules,written,source){
let canonical=value=>SYNONYMS[nameKey(String(value))]??nameKey(String(value));return Object.entries(written).map(([name,setting])=>{let rule=rules.find(({key,label})=>[key,label].map(nameKey).includes(
nameKey(name))),keys=rules.map(({key})=>key);if(!rule)throw invalid(source,`This stack has no component ${quoted(name)}.${didYouMean(nearest(name,keys))} It has: ${keys.join(", ")}.`);let value=rule.values.
find(each=>canonical(each)===canonical(setting));if(!value)throw invalid(source,`${rule.key} cannot be ${quoted(String(setting))}. Use one of: ${rule.values.join(", ")}.`);return[rule.key,decisionOf(rule,
value,`Set to ${value}.`,source)]})}function decisionOf({key,label},value,reason,source){return{component:key,label,value,source,reason}}function invalid(source,message){return new Refusal(finding("IN\
VALID_OVERRIDE",topOf(source===CONFIG_PATH?CONFIG_PATH:"CLAUDE.md"),source==="--set"?`--set: ${message}`:message))}var traceability_md_default={0:function(container,depth0,helpers,partials,data){var stack1,helper,alias1=depth0??(container.nullContext||{}),lookupProperty=container.lookupProperty||function(parent,propertyName){
if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return"### "+((stack1=(helper=(helper=lookupProperty(helpers,"title")||(depth0!=null?lookupProperty(depth0,"ti\
tle"):depth0))!=null?helper:container.hooks.helperMissing,typeof helper=="function"?helper.call(alias1,{name:"title",hash:{},data,loc:{start:{line:2,column:4},end:{line:2,column:13}}}):helper))!=null?
stack1:"")+`

`+((stack1=lookupProperty(helpers,"if").call(alias1,depth0!=null?lookupProperty(depth0,"rows"):depth0,{name:"if",hash:{},fn:container.program(1,data,0),inverse:container.program(13,data,0),data,loc:{start:{
line:4,column:0},end:{line:12,column:7}}}))!=null?stack1:"")+`
`},1:function(container,depth0,helpers,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};
return`| ID | Version | Requirement | Served by |
|---|---|---|---|
`+((stack1=lookupProperty(helpers,"each").call(depth0??(container.nullContext||{}),depth0!=null?lookupProperty(depth0,"rows"):depth0,{name:"each",hash:{},fn:container.program(2,data,0),inverse:container.
noop,data,loc:{start:{line:7,column:0},end:{line:9,column:9}}}))!=null?stack1:"")},2:function(container,depth0,helpers,partials,data){var stack1,alias1=depth0??(container.nullContext||{}),lookupProperty=container.
lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return"| "+((stack1=lookupProperty(helpers,"if").call(alias1,depth0!=
null?lookupProperty(depth0,"id"):depth0,{name:"if",hash:{},fn:container.program(3,data,0),inverse:container.program(4,data,0),data,loc:{start:{line:8,column:2},end:{line:8,column:42}}}))!=null?stack1:
"")+" | "+((stack1=lookupProperty(helpers,"if").call(alias1,depth0!=null?lookupProperty(depth0,"version"):depth0,{name:"if",hash:{},fn:container.program(5,data,0),inverse:container.program(6,data,0),data,
loc:{start:{line:8,column:45},end:{line:8,column:87}}}))!=null?stack1:"")+" | "+((stack1=(lookupProperty(helpers,"markdown")||depth0&&lookupProperty(depth0,"markdown")||container.hooks.helperMissing).
call(alias1,depth0!=null?lookupProperty(depth0,"text"):depth0,{name:"markdown",hash:{},data,loc:{start:{line:8,column:90},end:{line:8,column:107}}}))!=null?stack1:"")+((stack1=lookupProperty(helpers,"\
each").call(alias1,depth0!=null?lookupProperty(depth0,"details"):depth0,{name:"each",hash:{},fn:container.program(7,data,0),inverse:container.noop,data,loc:{start:{line:8,column:107},end:{line:8,column:156}}}))!=
null?stack1:"")+((stack1=lookupProperty(helpers,"each").call(alias1,depth0!=null?lookupProperty(depth0,"updates"):depth0,{name:"each",hash:{},fn:container.program(8,data,0),inverse:container.noop,data,
loc:{start:{line:8,column:156},end:{line:8,column:277}}}))!=null?stack1:"")+" | "+((stack1=lookupProperty(helpers,"each").call(alias1,depth0!=null?lookupProperty(depth0,"servedBy"):depth0,{name:"each",
hash:{},fn:container.program(11,data,0),inverse:container.noop,data,loc:{start:{line:8,column:280},end:{line:8,column:347}}}))!=null?stack1:"")+` |
`},3:function(container,depth0,helpers,partials,data){var stack1,helper,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))
return parent[propertyName]};return(stack1=(helper=(helper=lookupProperty(helpers,"id")||(depth0!=null?lookupProperty(depth0,"id"):depth0))!=null?helper:container.hooks.helperMissing,typeof helper=="f\
unction"?helper.call(depth0??(container.nullContext||{}),{name:"id",hash:{},data,loc:{start:{line:8,column:12},end:{line:8,column:18}}}):helper))!=null?stack1:""},4:function(container,depth0,helpers,partials,data){
return"No ID yet"},5:function(container,depth0,helpers,partials,data){var stack1,helper,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,
propertyName))return parent[propertyName]};return(stack1=(helper=(helper=lookupProperty(helpers,"version")||(depth0!=null?lookupProperty(depth0,"version"):depth0))!=null?helper:container.hooks.helperMissing,
typeof helper=="function"?helper.call(depth0??(container.nullContext||{}),{name:"version",hash:{},data,loc:{start:{line:8,column:60},end:{line:8,column:71}}}):helper))!=null?stack1:""},6:function(container,depth0,helpers,partials,data){
return"-"},7:function(container,depth0,helpers,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))
return parent[propertyName]};return"<br>\u2022 "+((stack1=(lookupProperty(helpers,"markdown")||depth0&&lookupProperty(depth0,"markdown")||container.hooks.helperMissing).call(depth0??(container.nullContext||
{}),depth0,{name:"markdown",hash:{},data,loc:{start:{line:8,column:130},end:{line:8,column:147}}}))!=null?stack1:"")},8:function(container,depth0,helpers,partials,data){var stack1,alias1=depth0??(container.
nullContext||{}),lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return"<br>**Updated"+
((stack1=lookupProperty(helpers,"if").call(alias1,depth0!=null?lookupProperty(depth0,"version"):depth0,{name:"if",hash:{},fn:container.program(9,data,0),inverse:container.noop,data,loc:{start:{line:8,
column:186},end:{line:8,column:223}}}))!=null?stack1:"")+":**"+((stack1=lookupProperty(helpers,"each").call(alias1,depth0!=null?lookupProperty(depth0,"lines"):depth0,{name:"each",hash:{},fn:container.
program(10,data,0),inverse:container.noop,data,loc:{start:{line:8,column:226},end:{line:8,column:268}}}))!=null?stack1:"")},9:function(container,depth0,helpers,partials,data){var stack1,helper,lookupProperty=container.
lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return" in "+((stack1=(helper=(helper=lookupProperty(helpers,"ve\
rsion")||(depth0!=null?lookupProperty(depth0,"version"):depth0))!=null?helper:container.hooks.helperMissing,typeof helper=="function"?helper.call(depth0??(container.nullContext||{}),{name:"version",hash:{},
data,loc:{start:{line:8,column:205},end:{line:8,column:216}}}):helper))!=null?stack1:"")},10:function(container,depth0,helpers,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){
if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return" "+((stack1=(lookupProperty(helpers,"markdown")||depth0&&lookupProperty(depth0,"markdown")||container.hooks.
helperMissing).call(depth0??(container.nullContext||{}),depth0,{name:"markdown",hash:{},data,loc:{start:{line:8,column:242},end:{line:8,column:259}}}))!=null?stack1:"")},11:function(container,depth0,helpers,partials,data){
var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return((stack1=container.lambda(
depth0,depth0))!=null?stack1:"")+((stack1=lookupProperty(helpers,"unless").call(depth0??(container.nullContext||{}),data&&lookupProperty(data,"last"),{name:"unless",hash:{},fn:container.program(12,data,
0),inverse:container.noop,data,loc:{start:{line:8,column:306},end:{line:8,column:338}}}))!=null?stack1:"")},12:function(container,depth0,helpers,partials,data){return"<br>"},13:function(container,depth0,helpers,partials,data){
return`_None._
`},14:function(container,depth0,helpers,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};
return`| ID | Version | Requirement | Removed in | Replaced by | Reason |
|---|---|---|---|---|---|
`+((stack1=lookupProperty(helpers,"each").call(depth0??(container.nullContext||{}),depth0!=null?lookupProperty(depth0,"removed"):depth0,{name:"each",hash:{},fn:container.program(15,data,0),inverse:container.
noop,data,loc:{start:{line:20,column:0},end:{line:22,column:9}}}))!=null?stack1:"")},15:function(container,depth0,helpers,partials,data){var stack1,alias1=depth0??(container.nullContext||{}),lookupProperty=container.
lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return"| "+((stack1=lookupProperty(helpers,"if").call(alias1,depth0!=
null?lookupProperty(depth0,"id"):depth0,{name:"if",hash:{},fn:container.program(3,data,0),inverse:container.program(6,data,0),data,loc:{start:{line:21,column:2},end:{line:21,column:34}}}))!=null?stack1:
"")+" | "+((stack1=lookupProperty(helpers,"if").call(alias1,depth0!=null?lookupProperty(depth0,"version"):depth0,{name:"if",hash:{},fn:container.program(5,data,0),inverse:container.program(6,data,0),data,
loc:{start:{line:21,column:37},end:{line:21,column:79}}}))!=null?stack1:"")+" | "+((stack1=(lookupProperty(helpers,"markdown")||depth0&&lookupProperty(depth0,"markdown")||container.hooks.helperMissing).
call(alias1,depth0!=null?lookupProperty(depth0,"text"):depth0,{name:"markdown",hash:{},data,loc:{start:{line:21,column:82},end:{line:21,column:99}}}))!=null?stack1:"")+" | "+((stack1=lookupProperty(helpers,
"if").call(alias1,depth0!=null?lookupProperty(depth0,"removedIn"):depth0,{name:"if",hash:{},fn:container.program(16,data,0),inverse:container.program(17,data,0),data,loc:{start:{line:21,column:102},end:{
line:21,column:157}}}))!=null?stack1:"")+" | "+((stack1=lookupProperty(helpers,"if").call(alias1,depth0!=null?lookupProperty(depth0,"replacedBy"):depth0,{name:"if",hash:{},fn:container.program(18,data,
0),inverse:container.program(6,data,0),data,loc:{start:{line:21,column:160},end:{line:21,column:208}}}))!=null?stack1:"")+" | "+((stack1=lookupProperty(helpers,"if").call(alias1,depth0!=null?lookupProperty(
depth0,"reason"):depth0,{name:"if",hash:{},fn:container.program(19,data,0),inverse:container.program(6,data,0),data,loc:{start:{line:21,column:211},end:{line:21,column:260}}}))!=null?stack1:"")+` |
`},16:function(container,depth0,helpers,partials,data){var stack1,helper,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))
return parent[propertyName]};return(stack1=(helper=(helper=lookupProperty(helpers,"removedIn")||(depth0!=null?lookupProperty(depth0,"removedIn"):depth0))!=null?helper:container.hooks.helperMissing,typeof helper==
"function"?helper.call(depth0??(container.nullContext||{}),{name:"removedIn",hash:{},data,loc:{start:{line:21,column:119},end:{line:21,column:132}}}):helper))!=null?stack1:""},17:function(container,depth0,helpers,partials,data){
return"Not stated"},18:function(container,depth0,helpers,partials,data){var stack1,helper,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(
parent,propertyName))return parent[propertyName]};return(stack1=(helper=(helper=lookupProperty(helpers,"replacedBy")||(depth0!=null?lookupProperty(depth0,"replacedBy"):depth0))!=null?helper:container.
hooks.helperMissing,typeof helper=="function"?helper.call(depth0??(container.nullContext||{}),{name:"replacedBy",hash:{},data,loc:{start:{line:21,column:178},end:{line:21,column:192}}}):helper))!=null?
stack1:""},19:function(container,depth0,helpers,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))
return parent[propertyName]};return(stack1=(lookupProperty(helpers,"markdown")||depth0&&lookupProperty(depth0,"markdown")||container.hooks.helperMissing).call(depth0??(container.nullContext||{}),depth0!=
null?lookupProperty(depth0,"reason"):depth0,{name:"markdown",hash:{},data,loc:{start:{line:21,column:225},end:{line:21,column:244}}}))!=null?stack1:""},compiler:[8,">= 4.3.0"],main:function(container,depth0,helpers,partials,data){
var stack1,alias1=depth0??(container.nullContext||{}),lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};
return((stack1=lookupProperty(helpers,"each").call(alias1,depth0!=null?lookupProperty(depth0,"groups"):depth0,{name:"each",hash:{},fn:container.program(0,data,0),inverse:container.noop,data,loc:{start:{
line:1,column:0},end:{line:14,column:9}}}))!=null?stack1:"")+`### Removed / Replaced

`+((stack1=lookupProperty(helpers,"if").call(alias1,depth0!=null?lookupProperty(depth0,"removed"):depth0,{name:"if",hash:{},fn:container.program(14,data,0),inverse:container.program(13,data,0),data,loc:{
start:{line:17,column:0},end:{line:25,column:7}}}))!=null?stack1:"")},useData:!0};var render=template(traceability_md_default),GROUPS=[["story","User stories"],["nfr","Non-functional requirements"],["constraint","Constraints"],["reference","References"],["test","Tests"]];function renderTraceability(module,servedBy){
let groups=GROUPS.map(([category,title],index)=>({title,isAlwaysShown:index<3,rows:module.requirements.filter(intent=>intent.category===category).map(intent=>({...intent,details:flatten(intent.details),
updates:intent.updates.map(({version,text,details})=>({version,lines:[text,...flatten(details)].filter(Boolean)})),servedBy:servedBy(intent).map(markdown=>markdown.replace(/(?<!\\)\|/g,"\\|"))}))}));return render(
{groups:groups.filter(({rows,isAlwaysShown})=>isAlwaysShown||rows.length>0),removed:module.removed})}function flatten(details){return details.map(({text,details:below})=>below.length>0?`${text} ${flatten(
below).join("; ")}`:text)}import{posix}from"node:path";var LANGUAGES={yml:"yaml",jte:"html",mjs:"js",example:"dotenv","":"text"};function fileFence(path,text){let extension=posix.extname(path).slice(1),fence=fenceFor(text);return`${fence}${LANGUAGES[extension]??
extension} title="${path}"
${text.trimEnd()}
${fence}`}export{NO_OR_YES,determine,determinationTable,fileFence,renderTraceability};
