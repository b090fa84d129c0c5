import{createRequire as createBundleRequire}from'node:module';const require=createBundleRequire(import.meta.url);
import{NO_OR_YES,determinationTable,determine,fileFence,renderTraceability}from"./chunk-USNJ5ULS.js";import{require_dist}from"./chunk-AUKZP3VN.js";import{MANIFEST_NAME}from"./chunk-4S7QROBU.js";
import{affirming,denying,dossierOf,fingerprint}from"./chunk-LHNZPNDR.js";import"./chunk-VSDTVZEJ.js";import"./chunk-TKJFCJNU.js";import"./chunk-3CA3YW6J.js";import{external_exports}from"./chunk-2TRQ7KUG.js";
import{escapeMarkdown,templateFolder}from"./chunk-WOJRMP4F.js";import{buildBlueprint}from"./chunk-PK4DWYH5.js";import{COMMON_SCREENS,Namer,allTextsOf,capitalised,fingerprint as fingerprint2,
inSentence,labelOf,slugOf,tableRows,titleOf}from"./chunk-4KP4E5JG.js";import{require_compare}from"./chunk-OOZXP472.js";import"./chunk-ZEPX7XML.js";import{blocksOf,textOf}from"./chunk-EJZGV6AF.js";
import{camelCase,constantCase,kebabCase,pascalCase,snakeCase}from"./chunk-IIG4ZVOX.js";import"./chunk-XWAFAIQY.js";import"./chunk-O5ZD55OO.js";import{loadTheme}from"./chunk-DZSOIMVC.js";
import"./chunk-NBHVZSQQ.js";import"./chunk-5ZYQTSGJ.js";import"./chunk-AS35A6IX.js";import{Refusal,finding,topOf}from"./chunk-JCI56HTS.js";import{compareText,groupBy}from"./chunk-HRI37VVH.js";
import{nameKey,plainText,titleKey}from"./chunk-EY4U6QF6.js";import{__toESM}from"./chunk-5KM3QZRP.js";var import_compare=__toESM(require_compare(),1);var JAVA_KEYWORDS=`abstract assert boolean break byte case catch char class const continue default do double
  else enum extends false final finally float for goto if implements import instanceof int interface long native new
  null package private protected public return short static strictfp super switch synchronized this throw throws
  transient true try void volatile while yield`.split(/\s+/),OBJECT_METHODS="clone equals finalize getClass hashCode notify notifyAll toString wait".split(" "),LONGEST_SQL_NAME=63,MERGED={mergeAmbiguousCharacters:!0};
function pascal(name2){return pascalCase(name2,MERGED)}function camel(name2){return camelCase(name2,MERGED).replace(/^[a-z][A-Z]/,start=>start.toLowerCase())}function constant(text){return constantCase(
slugOf(text,"value"))}function packageName(slug){let name2=slug.replaceAll("-","");return JAVA_KEYWORDS.includes(name2)?`${name2}_`:name2}function sqlName(...parts){let name2=snakeCase(parts.join(" "));
return name2.length>LONGEST_SQL_NAME?`${name2.slice(0,LONGEST_SQL_NAME-7)}_${fingerprint2(name2)}`:name2}var spring_default={"SPEC.md":{0:function(container,depth0,helpers,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(
parent,propertyName))return parent[propertyName]};return"> "+((stack1=(lookupProperty(helpers,"markdown")||depth0&&lookupProperty(depth0,"markdown")||container.hooks.helperMissing).call(depth0??(container.
nullContext||{}),(stack1=depth0!=null?lookupProperty(depth0,"module"):depth0)!=null?lookupProperty(stack1,"description"):stack1,{name:"markdown",hash:{},data,loc:{start:{line:4,column:2},end:{line:4,column:33}}}))!=
null?stack1:"")+`

`},1:function(container,depth0,helpers,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};
return`None of this could be derived, and the code does not pretend to do it.

`+((stack1=lookupProperty(helpers,"each").call(depth0??(container.nullContext||{}),(stack1=depth0!=null?lookupProperty(depth0,"home"):depth0)!=null?lookupProperty(stack1,"work"):stack1,{name:"each",hash:{},
fn:container.program(2,data,0),inverse:container.noop,data,loc:{start:{line:20,column:0},end:{line:28,column:9}}}))!=null?stack1:"")},2:function(container,depth0,helpers,partials,data){var stack1,helper,
alias1=depth0??(container.nullContext||{}),alias2=container.hooks.helperMissing,alias3="function",lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.
call(parent,propertyName))return parent[propertyName]};return"- [ ] `"+((stack1=(helper=(helper=lookupProperty(helpers,"where")||(depth0!=null?lookupProperty(depth0,"where"):depth0))!=null?helper:alias2,
typeof helper===alias3?helper.call(alias1,{name:"where",hash:{},data,loc:{start:{line:21,column:7},end:{line:21,column:16}}}):helper))!=null?stack1:"")+"`: "+((stack1=(helper=(helper=lookupProperty(helpers,
"task")||(depth0!=null?lookupProperty(depth0,"task"):depth0))!=null?helper:alias2,typeof helper===alias3?helper.call(alias1,{name:"task",hash:{},data,loc:{start:{line:21,column:19},end:{line:21,column:27}}}):
helper))!=null?stack1:"")+`
`+((stack1=lookupProperty(helpers,"each").call(alias1,depth0!=null?lookupProperty(depth0,"quotes"):depth0,{name:"each",hash:{},fn:container.program(3,data,0),inverse:container.noop,data,loc:{start:{line:22,
column:0},end:{line:27,column:9}}}))!=null?stack1:"")},3:function(container,depth0,helpers,partials,data){var stack1,helper,alias1=depth0??(container.nullContext||{}),alias2=container.hooks.helperMissing,
lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return"  > **"+((stack1=(helper=(helper=
lookupProperty(helpers,"id")||(depth0!=null?lookupProperty(depth0,"id"):depth0))!=null?helper:alias2,typeof helper=="function"?helper.call(alias1,{name:"id",hash:{},data,loc:{start:{line:23,column:6},
end:{line:23,column:12}}}):helper))!=null?stack1:"")+"** "+((stack1=(lookupProperty(helpers,"markdown")||depth0&&lookupProperty(depth0,"markdown")||alias2).call(alias1,depth0!=null?lookupProperty(depth0,
"text"):depth0,{name:"markdown",hash:{},data,loc:{start:{line:23,column:15},end:{line:23,column:32}}}))!=null?stack1:"")+`
`+((stack1=lookupProperty(helpers,"unless").call(alias1,data&&lookupProperty(data,"last"),{name:"unless",hash:{},fn:container.program(4,data,0),inverse:container.noop,data,loc:{start:{line:24,column:0},
end:{line:26,column:11}}}))!=null?stack1:"")},4:function(container,depth0,helpers,partials,data){return`  >
`},5:function(container,depth0,helpers,partials,data){return`_None._
`},6:function(container,depth0,helpers,partials,data){var stack1,alias1=depth0??(container.nullContext||{}),lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.
call(parent,propertyName))return parent[propertyName]};return`| Screen | Version | Route | Template | Roles |
|---|---|---|---|---|
`+((stack1=lookupProperty(helpers,"each").call(alias1,depth0!=null?lookupProperty(depth0,"screens"):depth0,{name:"each",hash:{},fn:container.program(7,data,0),inverse:container.noop,data,loc:{start:{line:38,
column:0},end:{line:40,column:9}}}))!=null?stack1:"")+((stack1=lookupProperty(helpers,"unless").call(alias1,depth0!=null?lookupProperty(depth0,"auth"):depth0,{name:"unless",hash:{},fn:container.program(
11,data,0),inverse:container.noop,data,loc:{start:{line:41,column:0},end:{line:44,column:11}}}))!=null?stack1:"")},7:function(container,depth0,helpers,partials,data){var stack1,alias1=depth0??(container.
nullContext||{}),alias2=container.hooks.helperMissing,alias3=container.lambda,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))
return parent[propertyName]};return"| "+((stack1=(lookupProperty(helpers,"markdown")||depth0&&lookupProperty(depth0,"markdown")||alias2).call(alias1,(stack1=depth0!=null?lookupProperty(depth0,"screen"):
depth0)!=null?lookupProperty(stack1,"title"):stack1,{name:"markdown",hash:{},data,loc:{start:{line:39,column:2},end:{line:39,column:27}}}))!=null?stack1:"")+" (`"+((stack1=alias3((stack1=depth0!=null?
lookupProperty(depth0,"screen"):depth0)!=null?lookupProperty(stack1,"slug"):stack1,depth0))!=null?stack1:"")+"`) | "+((stack1=(lookupProperty(helpers,"list")||depth0&&lookupProperty(depth0,"list")||alias2).
call(alias1,depth0!=null?lookupProperty(depth0,"versions"):depth0,{name:"list",hash:{},data,loc:{start:{line:39,column:50},end:{line:39,column:67}}}))!=null?stack1:"")+" | `"+((stack1=alias3((stack1=depth0!=
null?lookupProperty(depth0,"page"):depth0)!=null?lookupProperty(stack1,"route"):stack1,depth0))!=null?stack1:"")+"` | "+((stack1=lookupProperty(helpers,"if").call(alias1,(stack1=depth0!=null?lookupProperty(
depth0,"page"):depth0)!=null?lookupProperty(stack1,"template"):stack1,{name:"if",hash:{},fn:container.program(8,data,0),inverse:container.program(9,data,0),data,loc:{start:{line:39,column:89},end:{line:39,
column:159}}}))!=null?stack1:"")+((stack1=lookupProperty(helpers,"if").call(alias1,depth0!=null?lookupProperty(depth0,"link"):depth0,{name:"if",hash:{},fn:container.program(10,data,0),inverse:container.
noop,data,loc:{start:{line:39,column:159},end:{line:39,column:190}}}))!=null?stack1:"")+" | "+((stack1=(lookupProperty(helpers,"who")||depth0&&lookupProperty(depth0,"who")||alias2).call(alias1,(stack1=
depth0!=null?lookupProperty(depth0,"page"):depth0)!=null?lookupProperty(stack1,"access"):stack1,{name:"who",hash:{},data,loc:{start:{line:39,column:193},end:{line:39,column:212}}}))!=null?stack1:"")+`\
 |
`},8:function(container,depth0,helpers,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};
return"`"+((stack1=container.lambda((stack1=depth0!=null?lookupProperty(depth0,"page"):depth0)!=null?lookupProperty(stack1,"template"):stack1,depth0))!=null?stack1:"")+".jte`"},9:function(container,depth0,helpers,partials,data){
return"In the root"},10:function(container,depth0,helpers,partials,data){var stack1,helper,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(
parent,propertyName))return parent[propertyName]};return" in "+((stack1=(helper=(helper=lookupProperty(helpers,"link")||(depth0!=null?lookupProperty(depth0,"link"):depth0))!=null?helper:container.hooks.
helperMissing,typeof helper=="function"?helper.call(depth0??(container.nullContext||{}),{name:"link",hash:{},data,loc:{start:{line:39,column:175},end:{line:39,column:183}}}):helper))!=null?stack1:"")},
11:function(container,depth0,helpers,partials,data){return"\nAuthentication is `none`, so the roles are not enforced.\n"},12:function(container,depth0,helpers,partials,data,blockParams,depths){var stack1,
helper,alias1=depth0??(container.nullContext||{}),alias2=container.hooks.helperMissing,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,
propertyName))return parent[propertyName]};return"### "+((stack1=(lookupProperty(helpers,"markdown")||depth0&&lookupProperty(depth0,"markdown")||alias2).call(alias1,(stack1=depth0!=null?lookupProperty(
depth0,"entity"):depth0)!=null?lookupProperty(stack1,"label"):stack1,{name:"markdown",hash:{},data,loc:{start:{line:52,column:4},end:{line:52,column:29}}}))!=null?stack1:"")+`

\``+((stack1=(helper=(helper=lookupProperty(helpers,"stem")||(depth0!=null?lookupProperty(depth0,"stem"):depth0))!=null?helper:alias2,typeof helper=="function"?helper.call(alias1,{name:"stem",hash:{},
data,loc:{start:{line:54,column:1},end:{line:54,column:9}}}):helper))!=null?stack1:"")+"Entity`"+((stack1=lookupProperty(helpers,"if").call(alias1,depths[1]!=null?lookupProperty(depths[1],"database"):
depths[1],{name:"if",hash:{},fn:container.program(13,data,0,blockParams,depths),inverse:container.noop,data,loc:{start:{line:54,column:16},end:{line:54,column:111}}}))!=null?stack1:"")+". "+((stack1=lookupProperty(
helpers,"if").call(alias1,(lookupProperty(helpers,"eq")||depth0&&lookupProperty(depth0,"eq")||alias2).call(alias1,(stack1=depth0!=null?lookupProperty(depth0,"entity"):depth0)!=null?lookupProperty(stack1,
"origin"):stack1,"model",{name:"eq",hash:{},data,loc:{start:{line:54,column:119},end:{line:54,column:145}}}),{name:"if",hash:{},fn:container.program(16,data,0,blockParams,depths),inverse:container.program(
17,data,0,blockParams,depths),data,loc:{start:{line:54,column:113},end:{line:54,column:250}}}))!=null?stack1:"")+((stack1=lookupProperty(helpers,"if").call(alias1,(lookupProperty(helpers,"eq")||depth0&&
lookupProperty(depth0,"eq")||alias2).call(alias1,(stack1=depth0!=null?lookupProperty(depth0,"entity"):depth0)!=null?lookupProperty(stack1,"kind"):stack1,"single",{name:"eq",hash:{},data,loc:{start:{line:54,
column:256},end:{line:54,column:281}}}),{name:"if",hash:{},fn:container.program(18,data,0,blockParams,depths),inverse:container.noop,data,loc:{start:{line:54,column:250},end:{line:54,column:309}}}))!=
null?stack1:"")+" It also has the ID, version and audit fields of `BaseEntity`.\n\n"+((stack1=lookupProperty(helpers,"if").call(alias1,depth0!=null?lookupProperty(depth0,"rows"):depth0,{name:"if",hash:{},
fn:container.program(19,data,0,blockParams,depths),inverse:container.noop,data,loc:{start:{line:56,column:0},end:{line:62,column:7}}}))!=null?stack1:"")+`
`},13:function(container,depth0,helpers,partials,data,blockParams,depths){var stack1,helper,alias1=depth0??(container.nullContext||{}),lookupProperty=container.lookupProperty||function(parent,propertyName){
if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return", in the "+((stack1=lookupProperty(helpers,"if").call(alias1,depths[1]!=null?lookupProperty(depths[1],"\
mongodb"):depths[1],{name:"if",hash:{},fn:container.program(14,data,0,blockParams,depths),inverse:container.program(15,data,0,blockParams,depths),data,loc:{start:{line:54,column:44},end:{line:54,column:92}}}))!=
null?stack1:"")+" `"+((stack1=(helper=(helper=lookupProperty(helpers,"table")||(depth0!=null?lookupProperty(depth0,"table"):depth0))!=null?helper:container.hooks.helperMissing,typeof helper=="function"?
helper.call(alias1,{name:"table",hash:{},data,loc:{start:{line:54,column:94},end:{line:54,column:103}}}):helper))!=null?stack1:"")+"`"},14:function(container,depth0,helpers,partials,data){return"colle\
ction"},15:function(container,depth0,helpers,partials,data){return"table"},16:function(container,depth0,helpers,partials,data){return"From the module's model."},17:function(container,depth0,helpers,partials,data){
return"**Inferred** from the requirements, since no model describes it."},18:function(container,depth0,helpers,partials,data){return" It has one record."},19:function(container,depth0,helpers,partials,data){
var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return`| Field | Type | Requ\
ired | Rules | Set by | Origin | Requirements | Version |
|---|---|---|---|---|---|---|---|
`+((stack1=lookupProperty(helpers,"each").call(depth0??(container.nullContext||{}),depth0!=null?lookupProperty(depth0,"rows"):depth0,{name:"each",hash:{},fn:container.program(20,data,0),inverse:container.
noop,data,loc:{start:{line:59,column:0},end:{line:61,column:9}}}))!=null?stack1:"")},20:function(container,depth0,helpers,partials,data){var stack1,helper,alias1=depth0??(container.nullContext||{}),alias2=container.
hooks.helperMissing,alias3="function",lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return"\
| "+((stack1=(lookupProperty(helpers,"markdown")||depth0&&lookupProperty(depth0,"markdown")||alias2).call(alias1,(stack1=depth0!=null?lookupProperty(depth0,"field"):depth0)!=null?lookupProperty(stack1,
"label"):stack1,{name:"markdown",hash:{},data,loc:{start:{line:60,column:2},end:{line:60,column:26}}}))!=null?stack1:"")+" (`"+((stack1=(helper=(helper=lookupProperty(helpers,"name")||(depth0!=null?lookupProperty(
depth0,"name"):depth0))!=null?helper:alias2,typeof helper===alias3?helper.call(alias1,{name:"name",hash:{},data,loc:{start:{line:60,column:29},end:{line:60,column:37}}}):helper))!=null?stack1:"")+"`) \
| `"+((stack1=(helper=(helper=lookupProperty(helpers,"type")||(depth0!=null?lookupProperty(depth0,"type"):depth0))!=null?helper:alias2,typeof helper===alias3?helper.call(alias1,{name:"type",hash:{},data,
loc:{start:{line:60,column:43},end:{line:60,column:51}}}):helper))!=null?stack1:"")+"` | "+((stack1=lookupProperty(helpers,"if").call(alias1,(stack1=depth0!=null?lookupProperty(depth0,"field"):depth0)!=
null?lookupProperty(stack1,"required"):stack1,{name:"if",hash:{},fn:container.program(21,data,0),inverse:container.program(22,data,0),data,loc:{start:{line:60,column:55},end:{line:60,column:97}}}))!=null?
stack1:"")+" | "+((stack1=lookupProperty(helpers,"if").call(alias1,depth0!=null?lookupProperty(depth0,"rules"):depth0,{name:"if",hash:{},fn:container.program(23,data,0),inverse:container.program(24,data,
0),data,loc:{start:{line:60,column:100},end:{line:60,column:138}}}))!=null?stack1:"")+" | "+((stack1=lookupProperty(helpers,"if").call(alias1,(lookupProperty(helpers,"eq")||depth0&&lookupProperty(depth0,
"eq")||alias2).call(alias1,(stack1=depth0!=null?lookupProperty(depth0,"field"):depth0)!=null?lookupProperty(stack1,"entry"):stack1,"person",{name:"eq",hash:{},data,loc:{start:{line:60,column:147},end:{
line:60,column:172}}}),{name:"if",hash:{},fn:container.program(25,data,0),inverse:container.program(26,data,0),data,loc:{start:{line:60,column:141},end:{line:60,column:244}}}))!=null?stack1:"")+" | "+
((stack1=(helper=(helper=lookupProperty(helpers,"origin")||(depth0!=null?lookupProperty(depth0,"origin"):depth0))!=null?helper:alias2,typeof helper===alias3?helper.call(alias1,{name:"origin",hash:{},data,
loc:{start:{line:60,column:247},end:{line:60,column:257}}}):helper))!=null?stack1:"")+" | "+((stack1=(lookupProperty(helpers,"list")||depth0&&lookupProperty(depth0,"list")||alias2).call(alias1,depth0!=
null?lookupProperty(depth0,"ids"):depth0,{name:"list",hash:{},data,loc:{start:{line:60,column:260},end:{line:60,column:272}}}))!=null?stack1:"")+" | "+((stack1=(lookupProperty(helpers,"list")||depth0&&
lookupProperty(depth0,"list")||alias2).call(alias1,depth0!=null?lookupProperty(depth0,"versions"):depth0,{name:"list",hash:{},data,loc:{start:{line:60,column:275},end:{line:60,column:292}}}))!=null?stack1:
"")+` |
`},21:function(container,depth0,helpers,partials,data){return"Yes"},22:function(container,depth0,helpers,partials,data){return"No"},23:function(container,depth0,helpers,partials,data){var stack1,helper,
lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return(stack1=(helper=(helper=lookupProperty(
helpers,"rules")||(depth0!=null?lookupProperty(depth0,"rules"):depth0))!=null?helper:container.hooks.helperMissing,typeof helper=="function"?helper.call(depth0??(container.nullContext||{}),{name:"rule\
s",hash:{},data,loc:{start:{line:60,column:113},end:{line:60,column:122}}}):helper))!=null?stack1:""},24:function(container,depth0,helpers,partials,data){return"-"},25:function(container,depth0,helpers,partials,data){
return"Form"},26:function(container,depth0,helpers,partials,data){var stack1,alias1=depth0??(container.nullContext||{}),lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.
prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return(stack1=lookupProperty(helpers,"if").call(alias1,(lookupProperty(helpers,"eq")||depth0&&lookupProperty(depth0,"eq")||
container.hooks.helperMissing).call(alias1,(stack1=depth0!=null?lookupProperty(depth0,"field"):depth0)!=null?lookupProperty(stack1,"entry"):stack1,"once",{name:"eq",hash:{},data,loc:{start:{line:60,column:188},
end:{line:60,column:211}}}),{name:"if",hash:{},fn:container.program(27,data,0),inverse:container.program(28,data,0),data,loc:{start:{line:60,column:178},end:{line:60,column:237}}}))!=null?stack1:""},27:function(container,depth0,helpers,partials,data){
return"Form, once"},28:function(container,depth0,helpers,partials,data){return"System"},29:function(container,depth0,helpers,partials,data){return`_This module stores nothing._

`},30:function(container,depth0,helpers,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};
return`## Migration

`+((stack1=container.lambda((stack1=depth0!=null?lookupProperty(depth0,"files"):depth0)!=null?lookupProperty(stack1,"migration"):stack1,depth0))!=null?stack1:"")+`

`},31:function(container,depth0,helpers,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};
return`## Entities, repositories, mappers and services

`+((stack1=container.lambda((stack1=depth0!=null?lookupProperty(depth0,"files"):depth0)!=null?lookupProperty(stack1,"internals"):stack1,depth0))!=null?stack1:"")+`

`},32:function(container,depth0,helpers,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};
return`## Controllers

`+((stack1=container.lambda((stack1=depth0!=null?lookupProperty(depth0,"files"):depth0)!=null?lookupProperty(stack1,"controllers"):stack1,depth0))!=null?stack1:"")+`

`},33:function(container,depth0,helpers,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};
return`## View models

`+((stack1=container.lambda((stack1=depth0!=null?lookupProperty(depth0,"files"):depth0)!=null?lookupProperty(stack1,"views"):stack1,depth0))!=null?stack1:"")+`

`},34:function(container,depth0,helpers,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};
return`## JTE templates

`+((stack1=container.lambda((stack1=depth0!=null?lookupProperty(depth0,"files"):depth0)!=null?lookupProperty(stack1,"templates"):stack1,depth0))!=null?stack1:"")+`

`},35:function(container,depth0,helpers,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};
return`## Events

Published by the service with each change.

`+((stack1=container.lambda((stack1=depth0!=null?lookupProperty(depth0,"files"):depth0)!=null?lookupProperty(stack1,"events"):stack1,depth0))!=null?stack1:"")+`

`},36:function(container,depth0,helpers,partials,data){var stack1,alias1=container.lambda,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(
parent,propertyName))return parent[propertyName]};return"## Configuration\n\nThe root's `application.yml` has these under `app."+((stack1=alias1((stack1=depth0!=null?lookupProperty(depth0,"home"):depth0)!=
null?lookupProperty(stack1,"settingsKey"):stack1,depth0))!=null?stack1:"")+`\`.

| Key | Variable | Default |
|---|---|---|
`+((stack1=lookupProperty(helpers,"each").call(depth0??(container.nullContext||{}),(stack1=depth0!=null?lookupProperty(depth0,"background"):depth0)!=null?lookupProperty(stack1,"settings"):stack1,{name:"\
each",hash:{},fn:container.program(37,data,0),inverse:container.noop,data,loc:{start:{line:119,column:0},end:{line:121,column:9}}}))!=null?stack1:"")+`
`+((stack1=alias1((stack1=depth0!=null?lookupProperty(depth0,"files"):depth0)!=null?lookupProperty(stack1,"settings"):stack1,depth0))!=null?stack1:"")+`

`},37:function(container,depth0,helpers,partials,data){var stack1,helper,alias1=depth0??(container.nullContext||{}),alias2=container.hooks.helperMissing,alias3="function",lookupProperty=container.lookupProperty||
function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return"| `"+((stack1=(helper=(helper=lookupProperty(helpers,"key")||(depth0!=null?
lookupProperty(depth0,"key"):depth0))!=null?helper:alias2,typeof helper===alias3?helper.call(alias1,{name:"key",hash:{},data,loc:{start:{line:120,column:3},end:{line:120,column:10}}}):helper))!=null?stack1:
"")+"` | `"+((stack1=(helper=(helper=lookupProperty(helpers,"envName")||(depth0!=null?lookupProperty(depth0,"envName"):depth0))!=null?helper:alias2,typeof helper===alias3?helper.call(alias1,{name:"env\
Name",hash:{},data,loc:{start:{line:120,column:15},end:{line:120,column:26}}}):helper))!=null?stack1:"")+"` | `"+((stack1=(helper=(helper=lookupProperty(helpers,"value")||(depth0!=null?lookupProperty(
depth0,"value"):depth0))!=null?helper:alias2,typeof helper===alias3?helper.call(alias1,{name:"value",hash:{},data,loc:{start:{line:120,column:31},end:{line:120,column:40}}}):helper))!=null?stack1:"")+
"` |\n"},38:function(container,depth0,helpers,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))
return parent[propertyName]};return`## Scheduled and batch jobs

`+((stack1=container.lambda((stack1=depth0!=null?lookupProperty(depth0,"files"):depth0)!=null?lookupProperty(stack1,"jobs"):stack1,depth0))!=null?stack1:"")+`

`},39:function(container,depth0,helpers,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};
return`## Messaging

Listeners and publishers work with the service. They know nothing of controllers or templates.

`+((stack1=container.lambda((stack1=depth0!=null?lookupProperty(depth0,"files"):depth0)!=null?lookupProperty(stack1,"messaging"):stack1,depth0))!=null?stack1:"")+`

`},40:function(container,depth0,helpers,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};
return`## Reports

`+((stack1=container.lambda((stack1=depth0!=null?lookupProperty(depth0,"files"):depth0)!=null?lookupProperty(stack1,"reports"):stack1,depth0))!=null?stack1:"")+`

`},41:function(container,depth0,helpers,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};
return`## Tests

`+((stack1=container.lambda((stack1=depth0!=null?lookupProperty(depth0,"files"):depth0)!=null?lookupProperty(stack1,"tests"):stack1,depth0))!=null?stack1:"")+`

`},42:function(container,depth0,helpers,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};
return`## Process flow

The steps of the PRD's process flow that name this module or its entities. The code does not enforce their order; the implementer adds that to the service.

`+((stack1=lookupProperty(helpers,"each").call(depth0??(container.nullContext||{}),depth0!=null?lookupProperty(depth0,"flow"):depth0,{name:"each",hash:{},fn:container.program(43,data,0),inverse:container.
noop,data,loc:{start:{line:157,column:0},end:{line:159,column:9}}}))!=null?stack1:"")+`
`},43:function(container,depth0,helpers,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};
return"- "+((stack1=(lookupProperty(helpers,"markdown")||depth0&&lookupProperty(depth0,"markdown")||container.hooks.helperMissing).call(depth0??(container.nullContext||{}),depth0!=null?lookupProperty(
depth0,"text"):depth0,{name:"markdown",hash:{},data,loc:{start:{line:158,column:2},end:{line:158,column:19}}}))!=null?stack1:"")+`
`},44:function(container,depth0,helpers,partials,data){var stack1,alias1=depth0??(container.nullContext||{}),lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.
hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return"The code imports no other module. It holds these IDs, and looks them up through `Records`."+((stack1=lookupProperty(helpers,
"if").call(alias1,depth0!=null?lookupProperty(depth0,"jpa"):depth0,{name:"if",hash:{},fn:container.program(45,data,0),inverse:container.noop,data,loc:{start:{line:165,column:90},end:{line:165,column:179}}}))!=
null?stack1:"")+`

| Field | Refers to | When that is deleted |
|---|---|---|
`+((stack1=lookupProperty(helpers,"each").call(alias1,depth0!=null?lookupProperty(depth0,"targets"):depth0,{name:"each",hash:{},fn:container.program(46,data,0),inverse:container.noop,data,loc:{start:{
line:169,column:0},end:{line:171,column:9}}}))!=null?stack1:"")},45:function(container,depth0,helpers,partials,data){return" A migration with a foreign key needs the other module's migration too."},46:function(container,depth0,helpers,partials,data){
var stack1,helper,alias1=depth0??(container.nullContext||{}),alias2=container.hooks.helperMissing,alias3="function",lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.
hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return"| `"+((stack1=(helper=(helper=lookupProperty(helpers,"stem")||(depth0!=null?lookupProperty(depth0,"stem"):depth0))!=null?helper:
alias2,typeof helper===alias3?helper.call(alias1,{name:"stem",hash:{},data,loc:{start:{line:170,column:3},end:{line:170,column:11}}}):helper))!=null?stack1:"")+"Entity."+((stack1=(helper=(helper=lookupProperty(
helpers,"name")||(depth0!=null?lookupProperty(depth0,"name"):depth0))!=null?helper:alias2,typeof helper===alias3?helper.call(alias1,{name:"name",hash:{},data,loc:{start:{line:170,column:18},end:{line:170,
column:26}}}):helper))!=null?stack1:"")+"` | `"+((stack1=(helper=(helper=lookupProperty(helpers,"target")||(depth0!=null?lookupProperty(depth0,"target"):depth0))!=null?helper:alias2,typeof helper===alias3?
helper.call(alias1,{name:"target",hash:{},data,loc:{start:{line:170,column:31},end:{line:170,column:41}}}):helper))!=null?stack1:"")+"Entity` in "+((stack1=(helper=(helper=lookupProperty(helpers,"link")||
(depth0!=null?lookupProperty(depth0,"link"):depth0))!=null?helper:alias2,typeof helper===alias3?helper.call(alias1,{name:"link",hash:{},data,loc:{start:{line:170,column:52},end:{line:170,column:60}}}):
helper))!=null?stack1:"")+" | "+((stack1=lookupProperty(helpers,"if").call(alias1,(stack1=depth0!=null?lookupProperty(depth0,"field"):depth0)!=null?lookupProperty(stack1,"many"):stack1,{name:"if",hash:{},
fn:container.program(47,data,0),inverse:container.program(48,data,0),data,loc:{start:{line:170,column:63},end:{line:170,column:242}}}))!=null?stack1:"")+` |
`},47:function(container,depth0,helpers,partials,data){return"The ID is taken out"},48:function(container,depth0,helpers,partials,data){var stack1,alias1=depth0??(container.nullContext||{}),lookupProperty=container.
lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return(stack1=lookupProperty(helpers,"if").call(alias1,(lookupProperty(
helpers,"eq")||depth0&&lookupProperty(depth0,"eq")||container.hooks.helperMissing).call(alias1,(stack1=depth0!=null?lookupProperty(depth0,"field"):depth0)!=null?lookupProperty(stack1,"onTargetDelete"):
stack1,"cascade",{name:"eq",hash:{},data,loc:{start:{line:170,column:110},end:{line:170,column:145}}}),{name:"if",hash:{},fn:container.program(49,data,0),inverse:container.program(50,data,0),data,loc:{
start:{line:170,column:100},end:{line:170,column:235}}}))!=null?stack1:""},49:function(container,depth0,helpers,partials,data){return"This record goes too"},50:function(container,depth0,helpers,partials,data){
var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return"Refused"+((stack1=lookupProperty(
helpers,"unless").call(depth0??(container.nullContext||{}),(stack1=depth0!=null?lookupProperty(depth0,"field"):depth0)!=null?lookupProperty(stack1,"onTargetDelete"):stack1,{name:"unless",hash:{},fn:container.
program(51,data,0),inverse:container.noop,data,loc:{start:{line:170,column:182},end:{line:170,column:235}}}))!=null?stack1:"")},51:function(container,depth0,helpers,partials,data){return" (assumed)"},
52:function(container,depth0,helpers,partials,data){var stack1;return"- "+((stack1=container.lambda(depth0,depth0))!=null?stack1:"")+`
`},compiler:[8,">= 4.3.0"],main:function(container,depth0,helpers,partials,data,blockParams,depths){var stack1,helper,alias1=depth0??(container.nullContext||{}),alias2=container.hooks.helperMissing,alias3=container.
lambda,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return"# "+((stack1=(lookupProperty(
helpers,"markdown")||depth0&&lookupProperty(depth0,"markdown")||alias2).call(alias1,(stack1=depth0!=null?lookupProperty(depth0,"module"):depth0)!=null?lookupProperty(stack1,"name"):stack1,{name:"markd\
own",hash:{},data,loc:{start:{line:1,column:2},end:{line:1,column:26}}}))!=null?stack1:"")+`

`+((stack1=lookupProperty(helpers,"if").call(alias1,(stack1=depth0!=null?lookupProperty(depth0,"module"):depth0)!=null?lookupProperty(stack1,"description"):stack1,{name:"if",hash:{},fn:container.program(
0,data,0,blockParams,depths),inverse:container.noop,data,loc:{start:{line:3,column:0},end:{line:6,column:7}}}))!=null?stack1:"")+"A module of ["+((stack1=(lookupProperty(helpers,"markdown")||depth0&&lookupProperty(
depth0,"markdown")||alias2).call(alias1,(stack1=depth0!=null?lookupProperty(depth0,"facts"):depth0)!=null?lookupProperty(stack1,"name"):stack1,{name:"markdown",hash:{},data,loc:{start:{line:7,column:13},
end:{line:7,column:36}}}))!=null?stack1:"")+"](../SPECIFICATION.md), in the package `"+((stack1=alias3((stack1=depth0!=null?lookupProperty(depth0,"facts"):depth0)!=null?lookupProperty(stack1,"basePack\
age"):stack1,depth0))!=null?stack1:"")+"."+((stack1=alias3((stack1=depth0!=null?lookupProperty(depth0,"home"):depth0)!=null?lookupProperty(stack1,"package"):stack1,depth0))!=null?stack1:"")+`\`. Build \
the root first. Then copy each file below to the path in its title, and do the [implementer's work](#2-implementers-work). The Java is parsed but not compiled.

<!-- contents -->

## Traceability

`+((stack1=(helper=(helper=lookupProperty(helpers,"traceability")||(depth0!=null?lookupProperty(depth0,"traceability"):depth0))!=null?helper:alias2,typeof helper=="function"?helper.call(alias1,{name:"\
traceability",hash:{},data,loc:{start:{line:13,column:0},end:{line:13,column:16}}}):helper))!=null?stack1:"")+`

## Implementer's work

`+((stack1=lookupProperty(helpers,"if").call(alias1,(stack1=depth0!=null?lookupProperty(depth0,"home"):depth0)!=null?lookupProperty(stack1,"work"):stack1,{name:"if",hash:{},fn:container.program(1,data,
0,blockParams,depths),inverse:container.program(5,data,0,blockParams,depths),data,loc:{start:{line:17,column:0},end:{line:31,column:7}}}))!=null?stack1:"")+`
## Screens

`+((stack1=lookupProperty(helpers,"if").call(alias1,depth0!=null?lookupProperty(depth0,"screens"):depth0,{name:"if",hash:{},fn:container.program(6,data,0,blockParams,depths),inverse:container.program(
5,data,0,blockParams,depths),data,loc:{start:{line:35,column:0},end:{line:47,column:7}}}))!=null?stack1:"")+`
## Data

`+((stack1=lookupProperty(helpers,"each").call(alias1,depth0!=null?lookupProperty(depth0,"entities"):depth0,{name:"each",hash:{},fn:container.program(12,data,0,blockParams,depths),inverse:container.program(
29,data,0,blockParams,depths),data,loc:{start:{line:51,column:0},end:{line:67,column:9}}}))!=null?stack1:"")+((stack1=lookupProperty(helpers,"if").call(alias1,(stack1=depth0!=null?lookupProperty(depth0,
"files"):depth0)!=null?lookupProperty(stack1,"migration"):stack1,{name:"if",hash:{},fn:container.program(30,data,0,blockParams,depths),inverse:container.noop,data,loc:{start:{line:68,column:0},end:{line:73,
column:7}}}))!=null?stack1:"")+`## Public API

The module's own package: enums, DTOs, forms, service interfaces and exceptions.

`+((stack1=alias3((stack1=depth0!=null?lookupProperty(depth0,"files"):depth0)!=null?lookupProperty(stack1,"api"):stack1,depth0))!=null?stack1:"")+`

`+((stack1=lookupProperty(helpers,"if").call(alias1,(stack1=depth0!=null?lookupProperty(depth0,"files"):depth0)!=null?lookupProperty(stack1,"internals"):stack1,{name:"if",hash:{},fn:container.program(
31,data,0,blockParams,depths),inverse:container.noop,data,loc:{start:{line:80,column:0},end:{line:85,column:7}}}))!=null?stack1:"")+((stack1=lookupProperty(helpers,"if").call(alias1,(stack1=depth0!=null?
lookupProperty(depth0,"files"):depth0)!=null?lookupProperty(stack1,"controllers"):stack1,{name:"if",hash:{},fn:container.program(32,data,0,blockParams,depths),inverse:container.noop,data,loc:{start:{line:86,
column:0},end:{line:91,column:7}}}))!=null?stack1:"")+((stack1=lookupProperty(helpers,"if").call(alias1,(stack1=depth0!=null?lookupProperty(depth0,"files"):depth0)!=null?lookupProperty(stack1,"views"):
stack1,{name:"if",hash:{},fn:container.program(33,data,0,blockParams,depths),inverse:container.noop,data,loc:{start:{line:92,column:0},end:{line:97,column:7}}}))!=null?stack1:"")+((stack1=lookupProperty(
helpers,"if").call(alias1,(stack1=depth0!=null?lookupProperty(depth0,"files"):depth0)!=null?lookupProperty(stack1,"templates"):stack1,{name:"if",hash:{},fn:container.program(34,data,0,blockParams,depths),
inverse:container.noop,data,loc:{start:{line:98,column:0},end:{line:103,column:7}}}))!=null?stack1:"")+((stack1=lookupProperty(helpers,"if").call(alias1,(stack1=depth0!=null?lookupProperty(depth0,"fil\
es"):depth0)!=null?lookupProperty(stack1,"events"):stack1,{name:"if",hash:{},fn:container.program(35,data,0,blockParams,depths),inverse:container.noop,data,loc:{start:{line:104,column:0},end:{line:111,
column:7}}}))!=null?stack1:"")+((stack1=lookupProperty(helpers,"if").call(alias1,(stack1=depth0!=null?lookupProperty(depth0,"files"):depth0)!=null?lookupProperty(stack1,"settings"):stack1,{name:"if",hash:{},
fn:container.program(36,data,0,blockParams,depths),inverse:container.noop,data,loc:{start:{line:112,column:0},end:{line:125,column:7}}}))!=null?stack1:"")+((stack1=lookupProperty(helpers,"if").call(alias1,
(stack1=depth0!=null?lookupProperty(depth0,"files"):depth0)!=null?lookupProperty(stack1,"jobs"):stack1,{name:"if",hash:{},fn:container.program(38,data,0,blockParams,depths),inverse:container.noop,data,
loc:{start:{line:126,column:0},end:{line:131,column:7}}}))!=null?stack1:"")+((stack1=lookupProperty(helpers,"if").call(alias1,(stack1=depth0!=null?lookupProperty(depth0,"files"):depth0)!=null?lookupProperty(
stack1,"messaging"):stack1,{name:"if",hash:{},fn:container.program(39,data,0,blockParams,depths),inverse:container.noop,data,loc:{start:{line:132,column:0},end:{line:139,column:7}}}))!=null?stack1:"")+
((stack1=lookupProperty(helpers,"if").call(alias1,(stack1=depth0!=null?lookupProperty(depth0,"files"):depth0)!=null?lookupProperty(stack1,"reports"):stack1,{name:"if",hash:{},fn:container.program(40,data,
0,blockParams,depths),inverse:container.noop,data,loc:{start:{line:140,column:0},end:{line:145,column:7}}}))!=null?stack1:"")+((stack1=lookupProperty(helpers,"if").call(alias1,(stack1=depth0!=null?lookupProperty(
depth0,"files"):depth0)!=null?lookupProperty(stack1,"tests"):stack1,{name:"if",hash:{},fn:container.program(41,data,0,blockParams,depths),inverse:container.noop,data,loc:{start:{line:146,column:0},end:{
line:151,column:7}}}))!=null?stack1:"")+((stack1=lookupProperty(helpers,"if").call(alias1,depth0!=null?lookupProperty(depth0,"flow"):depth0,{name:"if",hash:{},fn:container.program(42,data,0,blockParams,
depths),inverse:container.noop,data,loc:{start:{line:152,column:0},end:{line:161,column:7}}}))!=null?stack1:"")+`## Dependencies on other modules

`+((stack1=lookupProperty(helpers,"if").call(alias1,depth0!=null?lookupProperty(depth0,"targets"):depth0,{name:"if",hash:{},fn:container.program(44,data,0,blockParams,depths),inverse:container.program(
5,data,0,blockParams,depths),data,loc:{start:{line:164,column:0},end:{line:174,column:7}}}))!=null?stack1:"")+`
## Assumptions

- The root's assumptions hold here, and the Origin column under Data marks each inferred or assumed field.
`+((stack1=lookupProperty(helpers,"each").call(alias1,(stack1=depth0!=null?lookupProperty(depth0,"home"):depth0)!=null?lookupProperty(stack1,"assumptions"):stack1,{name:"each",hash:{},fn:container.program(
52,data,0,blockParams,depths),inverse:container.noop,data,loc:{start:{line:179,column:0},end:{line:181,column:9}}}))!=null?stack1:"")},useData:!0,useDepths:!0},"SPECIFICATION.md":{0:function(container,depth0,helpers,partials,data){
return" Set `APP_SECURITY_FIRST_RUN_PASSWORD` in it."},1:function(container,depth0,helpers,partials,data){return"`docker compose up -d --wait`, then "},2:function(container,depth0,helpers,partials,data){
var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return"> "+((stack1=(lookupProperty(
helpers,"markdown")||depth0&&lookupProperty(depth0,"markdown")||container.hooks.helperMissing).call(depth0??(container.nullContext||{}),(stack1=depth0!=null?lookupProperty(depth0,"facts"):depth0)!=null?
lookupProperty(stack1,"description"):stack1,{name:"markdown",hash:{},data,loc:{start:{line:17,column:2},end:{line:17,column:32}}}))!=null?stack1:"")+`

`},3:function(container,depth0,helpers,partials,data){return" (made from the project's code or name)"},4:function(container,depth0,helpers,partials,data){return" (assumed: CLAUDE.md allocates none)"},
5:function(container,depth0,helpers,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};
return"| Database name | `"+((stack1=container.lambda((stack1=depth0!=null?lookupProperty(depth0,"facts"):depth0)!=null?lookupProperty(stack1,"databaseName"):stack1,depth0))!=null?stack1:"")+"`"+((stack1=
lookupProperty(helpers,"if").call(depth0??(container.nullContext||{}),(stack1=(stack1=depth0!=null?lookupProperty(depth0,"facts"):depth0)!=null?lookupProperty(stack1,"assumed"):stack1)!=null?lookupProperty(
stack1,"databaseName"):stack1,{name:"if",hash:{},fn:container.program(6,data,0),inverse:container.noop,data,loc:{start:{line:27,column:42},end:{line:27,column:93}}}))!=null?stack1:"")+` |
`},6:function(container,depth0,helpers,partials,data){return" (assumed)"},7:function(container,depth0,helpers,partials,data){var stack1,alias1=container.lambda,lookupProperty=container.lookupProperty||
function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return"| Keycloak realm | `"+((stack1=alias1((stack1=depth0!=null?lookupProperty(
depth0,"facts"):depth0)!=null?lookupProperty(stack1,"realm"):stack1,depth0))!=null?stack1:"")+"`"+((stack1=lookupProperty(helpers,"if").call(depth0??(container.nullContext||{}),(stack1=(stack1=depth0!=
null?lookupProperty(depth0,"facts"):depth0)!=null?lookupProperty(stack1,"assumed"):stack1)!=null?lookupProperty(stack1,"realm"):stack1,{name:"if",hash:{},fn:container.program(3,data,0),inverse:container.
noop,data,loc:{start:{line:30,column:36},end:{line:30,column:109}}}))!=null?stack1:"")+" |\n| Keycloak client | `"+((stack1=alias1((stack1=depth0!=null?lookupProperty(depth0,"facts"):depth0)!=null?lookupProperty(
stack1,"artifactId"):stack1,depth0))!=null?stack1:"")+"-web` |\n"},8:function(container,depth0,helpers,partials,data){return`| PostgreSQL | 17.x |
`},9:function(container,depth0,helpers,partials,data){return`| MySQL | 8.4.x |
`},10:function(container,depth0,helpers,partials,data){return`| MongoDB | 8.0.19 |
`},11:function(container,depth0,helpers,partials,data){return`| Keycloak | 26.5.3 |
`},12:function(container,depth0,helpers,partials,data){return`| RabbitMQ | 4.x |
`},13:function(container,depth0,helpers,partials,data){return`| JasperReports | 7.0.3 |
`},14:function(container,depth0,helpers,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};
return"CLAUDE.md describes these dependencies. Where it names another version, run that one and change `compose.yaml`.\n\n"+((stack1=lookupProperty(helpers,"each").call(depth0??(container.nullContext||
{}),depth0!=null?lookupProperty(depth0,"services"):depth0,{name:"each",hash:{},fn:container.program(15,data,0),inverse:container.noop,data,loc:{start:{line:69,column:0},end:{line:71,column:9}}}))!=null?
stack1:"")+`
`},15:function(container,depth0,helpers,partials,data){var stack1,alias1=depth0??(container.nullContext||{}),alias2=container.hooks.helperMissing,lookupProperty=container.lookupProperty||function(parent,propertyName){
if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return"- **"+((stack1=(lookupProperty(helpers,"markdown")||depth0&&lookupProperty(depth0,"markdown")||alias2).
call(alias1,depth0!=null?lookupProperty(depth0,"name"):depth0,{name:"markdown",hash:{},data,loc:{start:{line:70,column:4},end:{line:70,column:21}}}))!=null?stack1:"")+"**: "+((stack1=(lookupProperty(helpers,
"markdown")||depth0&&lookupProperty(depth0,"markdown")||alias2).call(alias1,(stack1=(stack1=depth0!=null?lookupProperty(depth0,"lines"):depth0)!=null?lookupProperty(stack1,"0"):stack1)!=null?lookupProperty(
stack1,"text"):stack1,{name:"markdown",hash:{},data,loc:{start:{line:70,column:25},end:{line:70,column:52}}}))!=null?stack1:"")+`
`},16:function(container,depth0,helpers,partials,data){var stack1,helper,alias1=depth0??(container.nullContext||{}),alias2=container.hooks.helperMissing,lookupProperty=container.lookupProperty||function(parent,propertyName){
if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return"| "+((stack1=(lookupProperty(helpers,"markdown")||depth0&&lookupProperty(depth0,"markdown")||alias2).call(
alias1,depth0!=null?lookupProperty(depth0,"label"):depth0,{name:"markdown",hash:{},data,loc:{start:{line:79,column:2},end:{line:79,column:20}}}))!=null?stack1:"")+" | `"+((stack1=(helper=(helper=lookupProperty(
helpers,"value")||(depth0!=null?lookupProperty(depth0,"value"):depth0))!=null?helper:alias2,typeof helper=="function"?helper.call(alias1,{name:"value",hash:{},data,loc:{start:{line:79,column:24},end:{
line:79,column:33}}}):helper))!=null?stack1:"")+"` | "+((stack1=lookupProperty(helpers,"if").call(alias1,depth0!=null?lookupProperty(depth0,"source"):depth0,{name:"if",hash:{},fn:container.program(17,
data,0),inverse:container.noop,data,loc:{start:{line:79,column:37},end:{line:79,column:79}}}))!=null?stack1:"")+((stack1=(lookupProperty(helpers,"markdown")||depth0&&lookupProperty(depth0,"markdown")||
alias2).call(alias1,depth0!=null?lookupProperty(depth0,"reason"):depth0,{name:"markdown",hash:{},data,loc:{start:{line:79,column:79},end:{line:79,column:98}}}))!=null?stack1:"")+` |
`},17:function(container,depth0,helpers,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};
return((stack1=(lookupProperty(helpers,"markdown")||depth0&&lookupProperty(depth0,"markdown")||container.hooks.helperMissing).call(depth0??(container.nullContext||{}),depth0!=null?lookupProperty(depth0,
"source"):depth0,{name:"markdown",hash:{},data,loc:{start:{line:79,column:51},end:{line:79,column:70}}}))!=null?stack1:"")+": "},18:function(container,depth0,helpers,partials,data){var stack1,lookupProperty=container.
lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return`| Role | Authority | Sidebar |
|---|---|---|
`+((stack1=lookupProperty(helpers,"each").call(depth0??(container.nullContext||{}),depth0!=null?lookupProperty(depth0,"roles"):depth0,{name:"each",hash:{},fn:container.program(19,data,0),inverse:container.
noop,data,loc:{start:{line:87,column:0},end:{line:89,column:9}}}))!=null?stack1:"")},19:function(container,depth0,helpers,partials,data){var stack1,alias1=depth0??(container.nullContext||{}),lookupProperty=container.
lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return"| "+((stack1=(lookupProperty(helpers,"markdown")||depth0&&
lookupProperty(depth0,"markdown")||container.hooks.helperMissing).call(alias1,depth0!=null?lookupProperty(depth0,"name"):depth0,{name:"markdown",hash:{},data,loc:{start:{line:88,column:2},end:{line:88,
column:19}}}))!=null?stack1:"")+" | "+((stack1=lookupProperty(helpers,"if").call(alias1,depth0!=null?lookupProperty(depth0,"authority"):depth0,{name:"if",hash:{},fn:container.program(20,data,0),inverse:container.
program(21,data,0),data,loc:{start:{line:88,column:22},end:{line:88,column:89}}}))!=null?stack1:"")+" | "+((stack1=lookupProperty(helpers,"each").call(alias1,depth0!=null?lookupProperty(depth0,"sideba\
r"):depth0,{name:"each",hash:{},fn:container.program(22,data,0),inverse:container.program(24,data,0),data,loc:{start:{line:88,column:92},end:{line:88,column:189}}}))!=null?stack1:"")+` |
`},20:function(container,depth0,helpers,partials,data){var stack1,helper,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))
return parent[propertyName]};return"`ROLE_"+((stack1=(helper=(helper=lookupProperty(helpers,"authority")||(depth0!=null?lookupProperty(depth0,"authority"):depth0))!=null?helper:container.hooks.helperMissing,
typeof helper=="function"?helper.call(depth0??(container.nullContext||{}),{name:"authority",hash:{},data,loc:{start:{line:88,column:45},end:{line:88,column:58}}}):helper))!=null?stack1:"")+"`"},21:function(container,depth0,helpers,partials,data){
return"None: a visitor"},22:function(container,depth0,helpers,partials,data){var stack1,helper,alias1=depth0??(container.nullContext||{}),alias2=container.hooks.helperMissing,lookupProperty=container.
lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return((stack1=(lookupProperty(helpers,"markdown")||depth0&&lookupProperty(
depth0,"markdown")||alias2).call(alias1,depth0!=null?lookupProperty(depth0,"label"):depth0,{name:"markdown",hash:{},data,loc:{start:{line:88,column:109},end:{line:88,column:127}}}))!=null?stack1:"")+"\
 (`"+((stack1=(helper=(helper=lookupProperty(helpers,"route")||(depth0!=null?lookupProperty(depth0,"route"):depth0))!=null?helper:alias2,typeof helper=="function"?helper.call(alias1,{name:"route",hash:{},
data,loc:{start:{line:88,column:130},end:{line:88,column:139}}}):helper))!=null?stack1:"")+"`)"+((stack1=lookupProperty(helpers,"unless").call(alias1,data&&lookupProperty(data,"last"),{name:"unless",hash:{},
fn:container.program(23,data,0),inverse:container.noop,data,loc:{start:{line:88,column:141},end:{line:88,column:171}}}))!=null?stack1:"")},23:function(container,depth0,helpers,partials,data){return", "},
24:function(container,depth0,helpers,partials,data){return"-"},25:function(container,depth0,helpers,partials,data){return`_No story names a role._
`},26:function(container,depth0,helpers,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};
return`Roles and screen names were also read from the folder and file names of the team's \`mockup\` folder. A screen belongs to the roles in whose folders it is. Follow the mockup for how it looks.

| Mockup screen | Module |
|---|---|
`+((stack1=lookupProperty(helpers,"each").call(depth0??(container.nullContext||{}),(stack1=depth0!=null?lookupProperty(depth0,"mockup"):depth0)!=null?lookupProperty(stack1,"screens"):stack1,{name:"eac\
h",hash:{},fn:container.program(27,data,0),inverse:container.noop,data,loc:{start:{line:99,column:0},end:{line:101,column:9}}}))!=null?stack1:"")+`
`},27:function(container,depth0,helpers,partials,data){var stack1,alias1=depth0??(container.nullContext||{}),lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.
hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return"| "+((stack1=(lookupProperty(helpers,"markdown")||depth0&&lookupProperty(depth0,"markdown")||container.hooks.helperMissing).
call(alias1,depth0!=null?lookupProperty(depth0,"path"):depth0,{name:"markdown",hash:{},data,loc:{start:{line:100,column:2},end:{line:100,column:19}}}))!=null?stack1:"")+" | "+((stack1=lookupProperty(helpers,
"if").call(alias1,depth0!=null?lookupProperty(depth0,"module"):depth0,{name:"if",hash:{},fn:container.program(28,data,0),inverse:container.program(29,data,0),data,loc:{start:{line:100,column:22},end:{
line:100,column:106}}}))!=null?stack1:"")+` |
`},28:function(container,depth0,helpers,partials,data){var stack1,helper,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))
return parent[propertyName]};return"`"+((stack1=(helper=(helper=lookupProperty(helpers,"module")||(depth0!=null?lookupProperty(depth0,"module"):depth0))!=null?helper:container.hooks.helperMissing,typeof helper==
"function"?helper.call(depth0??(container.nullContext||{}),{name:"module",hash:{},data,loc:{start:{line:100,column:37},end:{line:100,column:47}}}):helper))!=null?stack1:"")+"`"},29:function(container,depth0,helpers,partials,data){
return"**To implement:** no module has this screen"},30:function(container,depth0,helpers,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.
hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return"| Profile | `/profile` | The account's details |\n| Account | `/account` | "+((stack1=lookupProperty(helpers,"if").call(depth0??
(container.nullContext||{}),depth0!=null?lookupProperty(depth0,"keycloak"):depth0,{name:"if",hash:{},fn:container.program(31,data,0),inverse:container.program(32,data,0),data,loc:{start:{line:111,column:25},
end:{line:111,column:128}}}))!=null?stack1:"")+" |\n| Notifications | `/notifications` | What a module gives by implementing `NotificationFeed`. None does yet, so the list is empty |\n"},31:function(container,depth0,helpers,partials,data){
return"A redirect to Keycloak's account console"},32:function(container,depth0,helpers,partials,data){return"The form that changes a password"},33:function(container,depth0,helpers,partials,data){return"\
 Migration |"},34:function(container,depth0,helpers,partials,data){return"---|"},35:function(container,depth0,helpers,partials,data,blockParams,depths){var stack1,helper,alias1=depth0??(container.nullContext||
{}),alias2=container.hooks.helperMissing,alias3="function",lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};
return"| ["+((stack1=(lookupProperty(helpers,"markdown")||depth0&&lookupProperty(depth0,"markdown")||alias2).call(alias1,depth0!=null?lookupProperty(depth0,"name"):depth0,{name:"markdown",hash:{},data,
loc:{start:{line:122,column:3},end:{line:122,column:20}}}))!=null?stack1:"")+"]("+((stack1=(helper=(helper=lookupProperty(helpers,"slug")||(depth0!=null?lookupProperty(depth0,"slug"):depth0))!=null?helper:
alias2,typeof helper===alias3?helper.call(alias1,{name:"slug",hash:{},data,loc:{start:{line:122,column:22},end:{line:122,column:30}}}):helper))!=null?stack1:"")+"/SPEC.md) | "+((stack1=(lookupProperty(
helpers,"markdown")||depth0&&lookupProperty(depth0,"markdown")||alias2).call(alias1,depth0!=null?lookupProperty(depth0,"tier"):depth0,{name:"markdown",hash:{},data,loc:{start:{line:122,column:42},end:{
line:122,column:59}}}))!=null?stack1:"")+" | "+((stack1=(lookupProperty(helpers,"list")||depth0&&lookupProperty(depth0,"list")||alias2).call(alias1,depth0!=null?lookupProperty(depth0,"versions"):depth0,
{name:"list",hash:{},data,loc:{start:{line:122,column:62},end:{line:122,column:79}}}))!=null?stack1:"")+" | `"+((stack1=(helper=(helper=lookupProperty(helpers,"package")||(depth0!=null?lookupProperty(
depth0,"package"):depth0))!=null?helper:alias2,typeof helper===alias3?helper.call(alias1,{name:"package",hash:{},data,loc:{start:{line:122,column:83},end:{line:122,column:94}}}):helper))!=null?stack1:
"")+"` | "+((stack1=(lookupProperty(helpers,"codes")||depth0&&lookupProperty(depth0,"codes")||alias2).call(alias1,depth0!=null?lookupProperty(depth0,"entities"):depth0,{name:"codes",hash:{},data,loc:{
start:{line:122,column:98},end:{line:122,column:116}}}))!=null?stack1:"")+" |"+((stack1=lookupProperty(helpers,"if").call(alias1,depths[1]!=null?lookupProperty(depths[1],"jpa"):depths[1],{name:"if",hash:{},
fn:container.program(36,data,0,blockParams,depths),inverse:container.noop,data,loc:{start:{line:122,column:118},end:{line:122,column:189}}}))!=null?stack1:"")+" "+((stack1=(helper=(helper=lookupProperty(
helpers,"openItems")||(depth0!=null?lookupProperty(depth0,"openItems"):depth0))!=null?helper:alias2,typeof helper===alias3?helper.call(alias1,{name:"openItems",hash:{},data,loc:{start:{line:122,column:190},
end:{line:122,column:203}}}):helper))!=null?stack1:"")+` |
`},36:function(container,depth0,helpers,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};
return" "+((stack1=lookupProperty(helpers,"if").call(depth0??(container.nullContext||{}),depth0!=null?lookupProperty(depth0,"migration"):depth0,{name:"if",hash:{},fn:container.program(37,data,0),inverse:container.
program(24,data,0),data,loc:{start:{line:122,column:133},end:{line:122,column:180}}}))!=null?stack1:"")+" |"},37:function(container,depth0,helpers,partials,data){var stack1,helper,lookupProperty=container.
lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return"V"+((stack1=(helper=(helper=lookupProperty(helpers,"migra\
tion")||(depth0!=null?lookupProperty(depth0,"migration"):depth0))!=null?helper:container.hooks.helperMissing,typeof helper=="function"?helper.call(depth0??(container.nullContext||{}),{name:"migration",
hash:{},data,loc:{start:{line:122,column:151},end:{line:122,column:164}}}):helper))!=null?stack1:"")},38:function(container,depth0,helpers,partials,data){var stack1,lookupProperty=container.lookupProperty||
function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return"Not specified yet: "+((stack1=lookupProperty(helpers,"each").call(depth0??
(container.nullContext||{}),depth0!=null?lookupProperty(depth0,"unspecified"):depth0,{name:"each",hash:{},fn:container.program(39,data,0),inverse:container.noop,data,loc:{start:{line:126,column:19},end:{
line:126,column:96}}}))!=null?stack1:"")+`.

`},39:function(container,depth0,helpers,partials,data){var stack1,alias1=depth0??(container.nullContext||{}),lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.
hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return((stack1=(lookupProperty(helpers,"markdown")||depth0&&lookupProperty(depth0,"markdown")||container.hooks.helperMissing).call(
alias1,depth0!=null?lookupProperty(depth0,"name"):depth0,{name:"markdown",hash:{},data,loc:{start:{line:126,column:40},end:{line:126,column:57}}}))!=null?stack1:"")+((stack1=lookupProperty(helpers,"un\
less").call(alias1,data&&lookupProperty(data,"last"),{name:"unless",hash:{},fn:container.program(23,data,0),inverse:container.noop,data,loc:{start:{line:126,column:57},end:{line:126,column:87}}}))!=null?
stack1:"")},40:function(container,depth0,helpers,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))
return parent[propertyName]};return`### Architecture principles

| The PRD says | Here |
|---|---|
`+((stack1=lookupProperty(helpers,"each").call(depth0??(container.nullContext||{}),depth0!=null?lookupProperty(depth0,"principles"):depth0,{name:"each",hash:{},fn:container.program(41,data,0),inverse:container.
noop,data,loc:{start:{line:134,column:0},end:{line:136,column:9}}}))!=null?stack1:"")+`
`},41:function(container,depth0,helpers,partials,data){var stack1,alias1=depth0??(container.nullContext||{}),lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.
hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return"| "+((stack1=(lookupProperty(helpers,"markdown")||depth0&&lookupProperty(depth0,"markdown")||container.hooks.helperMissing).
call(alias1,depth0!=null?lookupProperty(depth0,"text"):depth0,{name:"markdown",hash:{},data,loc:{start:{line:135,column:2},end:{line:135,column:19}}}))!=null?stack1:"")+" | "+((stack1=lookupProperty(helpers,
"each").call(alias1,depth0!=null?lookupProperty(depth0,"effects"):depth0,{name:"each",hash:{},fn:container.program(42,data,0),inverse:container.program(44,data,0),data,loc:{start:{line:135,column:22},
end:{line:135,column:127}}}))!=null?stack1:"")+` |
`},42:function(container,depth0,helpers,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};
return((stack1=container.lambda(depth0,depth0))!=null?stack1:"")+((stack1=lookupProperty(helpers,"unless").call(depth0??(container.nullContext||{}),data&&lookupProperty(data,"last"),{name:"unless",hash:{},
fn:container.program(43,data,0),inverse:container.noop,data,loc:{start:{line:135,column:47},end:{line:135,column:76}}}))!=null?stack1:"")},43:function(container,depth0,helpers,partials,data){return" "},
44:function(container,depth0,helpers,partials,data){return"**For the implementer to follow.**"},45:function(container,depth0,helpers,partials,data){var stack1,lookupProperty=container.lookupProperty||
function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return`### Process flows

Each module repeats the steps that name it.

`+((stack1=lookupProperty(helpers,"each").call(depth0??(container.nullContext||{}),(stack1=depth0!=null?lookupProperty(depth0,"dossier"):depth0)!=null?lookupProperty(stack1,"processFlow"):stack1,{name:"\
each",hash:{},fn:container.program(46,data,0),inverse:container.noop,data,loc:{start:{line:144,column:0},end:{line:146,column:9}}}))!=null?stack1:"")+`
`},46:function(container,depth0,helpers,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};
return"- "+((stack1=(lookupProperty(helpers,"markdown")||depth0&&lookupProperty(depth0,"markdown")||container.hooks.helperMissing).call(depth0??(container.nullContext||{}),depth0!=null?lookupProperty(
depth0,"text"):depth0,{name:"markdown",hash:{},data,loc:{start:{line:145,column:2},end:{line:145,column:19}}}))!=null?stack1:"")+`
`},47:function(container,depth0,helpers,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};
return`### Standards

From the PRD. Its colours, fonts and radii are in [the theme](#theming). Any other standard is the implementer's to follow.

`+((stack1=lookupProperty(helpers,"each").call(depth0??(container.nullContext||{}),(stack1=depth0!=null?lookupProperty(depth0,"dossier"):depth0)!=null?lookupProperty(stack1,"standards"):stack1,{name:"\
each",hash:{},fn:container.program(46,data,0),inverse:container.noop,data,loc:{start:{line:154,column:0},end:{line:156,column:9}}}))!=null?stack1:"")+`
`},48:function(container,depth0,helpers,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};
return" Anyone "+((stack1=lookupProperty(helpers,"unless").call(depth0??(container.nullContext||{}),depth0!=null?lookupProperty(depth0,"hasVisitors"):depth0,{name:"unless",hash:{},fn:container.program(
49,data,0),inverse:container.noop,data,loc:{start:{line:164,column:114},end:{line:164,column:158}}}))!=null?stack1:"")+"who has a file's random name can fetch it."},49:function(container,depth0,helpers,partials,data){
return"signed in "},50:function(container,depth0,helpers,partials,data){return"- Roles decide what a person may do, not which records. Where a story speaks of someone's own records, the implementer na\
rrows the service to `CurrentUser.name()`.\n"},51:function(container,depth0,helpers,partials,data){var stack1,helper,alias1=depth0??(container.nullContext||{}),alias2=container.hooks.helperMissing,alias3="\
function",lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return"| `"+((stack1=(helper=
(helper=lookupProperty(helpers,"name")||(depth0!=null?lookupProperty(depth0,"name"):depth0))!=null?helper:alias2,typeof helper===alias3?helper.call(alias1,{name:"name",hash:{},data,loc:{start:{line:187,
column:3},end:{line:187,column:11}}}):helper))!=null?stack1:"")+"` | `"+((stack1=(helper=(helper=lookupProperty(helpers,"property")||(depth0!=null?lookupProperty(depth0,"property"):depth0))!=null?helper:
alias2,typeof helper===alias3?helper.call(alias1,{name:"property",hash:{},data,loc:{start:{line:187,column:16},end:{line:187,column:28}}}):helper))!=null?stack1:"")+"` | "+((stack1=lookupProperty(helpers,
"if").call(alias1,depth0!=null?lookupProperty(depth0,"value"):depth0,{name:"if",hash:{},fn:container.program(52,data,0),inverse:container.program(53,data,0),data,loc:{start:{line:187,column:32},end:{line:187,
column:76}}}))!=null?stack1:"")+` |
`},52:function(container,depth0,helpers,partials,data){var stack1,helper,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))
return parent[propertyName]};return"`"+((stack1=(helper=(helper=lookupProperty(helpers,"value")||(depth0!=null?lookupProperty(depth0,"value"):depth0))!=null?helper:container.hooks.helperMissing,typeof helper==
"function"?helper.call(depth0??(container.nullContext||{}),{name:"value",hash:{},data,loc:{start:{line:187,column:46},end:{line:187,column:55}}}):helper))!=null?stack1:"")+"`"},53:function(container,depth0,helpers,partials,data){
return"Empty"},54:function(container,depth0,helpers,partials,data){return"URLs name the module, never the role. Each handler has a `@PreAuthorize`, the sidebar and buttons are filtered by the same rol\
es, and every form that posts carries the CSRF token.\n\n"},55:function(container,depth0,helpers,partials,data){return"People sign in at Keycloak, by OpenID Connect with PKCE. `compose.yaml` imports t\
he realm below; add users and give them roles at `http://localhost:8180`. For a confidential client, set `KEYCLOAK_CLIENT_SECRET`, and `KEYCLOAK_CLIENT_AUTHENTICATION=client_secret_basic`.\n"},56:function(container,depth0,helpers,partials,data){
var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return(stack1=lookupProperty(
helpers,"if").call(depth0??(container.nullContext||{}),depth0!=null?lookupProperty(depth0,"formLogin"):depth0,{name:"if",hash:{},fn:container.program(57,data,0),inverse:container.program(58,data,0),data,
loc:{start:{line:222,column:0},end:{line:226,column:0}}}))!=null?stack1:""},57:function(container,depth0,helpers,partials,data){return"People sign in with a form, and passwords are hashed with BCrypt.\
 The module that stores accounts implements `Accounts`. So that the first one can be created, `APP_SECURITY_FIRST_RUN_LOGIN` signs in with every role while `APP_SECURITY_FIRST_RUN_PASSWORD` is set. Un\
set it afterwards.\n"},58:function(container,depth0,helpers,partials,data){return`There is no sign-in. Anyone who can reach the application can use every page, and forms carry no CSRF token. Keep it b\
ehind a gateway that authenticates.
`},59:function(container,depth0,helpers,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};
return`## Sign-in and account pages

`+((stack1=lookupProperty(helpers,"if").call(depth0??(container.nullContext||{}),depth0!=null?lookupProperty(depth0,"formLogin"):depth0,{name:"if",hash:{},fn:container.program(60,data,0),inverse:container.
program(61,data,0),data,loc:{start:{line:257,column:0},end:{line:261,column:7}}}))!=null?stack1:"")+`
`+((stack1=container.lambda((stack1=depth0!=null?lookupProperty(depth0,"files"):depth0)!=null?lookupProperty(stack1,"signIn"):stack1,depth0))!=null?stack1:"")+`

`},60:function(container,depth0,helpers,partials,data){return`Assumed: a changed password has at least 8 characters.
`},61:function(container,depth0,helpers,partials,data){return`Keycloak has the pages for signing in, passwords and editing a profile.
`},62:function(container,depth0,helpers,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};
return"JPA, with the schema owned by Flyway. A module keeps its migration number when others are added. A foreign key to a later module's table is in `V<later>.<own>`, which runs once both tables exis\
t. Lists and embedded objects are JSON columns."+((stack1=lookupProperty(helpers,"if").call(depth0??(container.nullContext||{}),depth0!=null?lookupProperty(depth0,"mysql"):depth0,{name:"if",hash:{},fn:container.
program(63,data,0),inverse:container.noop,data,loc:{start:{line:269,column:240},end:{line:269,column:282}}}))!=null?stack1:"")+` Once a migration has run on a database that you keep, do not replace it\
 with a regenerated one: write the difference as a new migration.
`},63:function(container,depth0,helpers,partials,data){return" UUIDs are `CHAR(36)`."},64:function(container,depth0,helpers,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){
if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return(stack1=lookupProperty(helpers,"if").call(depth0??(container.nullContext||{}),depth0!=null?lookupProperty(
depth0,"mongodb"):depth0,{name:"if",hash:{},fn:container.program(65,data,0),inverse:container.program(66,data,0),data,loc:{start:{line:270,column:0},end:{line:274,column:0}}}))!=null?stack1:""},65:function(container,depth0,helpers,partials,data){
return"Spring Data MongoDB. Transactions need a replica set, and `compose.yaml` starts one with a single member. Indexes are created at start-up.\n"},66:function(container,depth0,helpers,partials,data){
return`There is no database. Records are kept in memory and lost when the application stops.
`},67:function(container,depth0,helpers,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};
return"## Scheduling\n\nQuartz runs the jobs. Each is in its module's `jobs` package with its trigger, and its cron expression is a setting under `app`.\n\n"+((stack1=lookupProperty(helpers,"if").call(
depth0??(container.nullContext||{}),depth0!=null?lookupProperty(depth0,"jpa"):depth0,{name:"if",hash:{},fn:container.program(68,data,0),inverse:container.program(69,data,0),data,loc:{start:{line:312,column:0},
end:{line:316,column:7}}}))!=null?stack1:"")+`
`},68:function(container,depth0,helpers,partials,data){return"Jobs are stored in the database and clustered. Quartz's script drops and creates its tables, so set `QUARTZ_INITIALIZE_SCHEMA=never` after\
 the first start.\n"},69:function(container,depth0,helpers,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,
propertyName))return parent[propertyName]};return"Jobs are stored in memory and declared again at each start"+((stack1=lookupProperty(helpers,"if").call(depth0??(container.nullContext||{}),depth0!=null?
lookupProperty(depth0,"mongodb"):depth0,{name:"if",hash:{},fn:container.program(70,data,0),inverse:container.noop,data,loc:{start:{line:315,column:58},end:{line:315,column:126}}}))!=null?stack1:"")+".\
 With several instances, set `QUARTZ_AUTO_STARTUP=false` on all but one.\n"},70:function(container,depth0,helpers,partials,data){return", since Quartz has no MongoDB store of its own"},71:function(container,depth0,helpers,partials,data){
var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return`## Batch

Each Spring Batch job is in its module's \`jobs\` package. None runs at start-up.

`+((stack1=container.lambda((stack1=depth0!=null?lookupProperty(depth0,"files"):depth0)!=null?lookupProperty(stack1,"batch"):stack1,depth0))!=null?stack1:"")+`

`},72:function(container,depth0,helpers,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};
return`## Remote partitioning

The manager step sends one request for each partition through RabbitMQ, and polls the job repository for the results. Every instance of the application is also a worker.

`+((stack1=container.lambda((stack1=depth0!=null?lookupProperty(depth0,"files"):depth0)!=null?lookupProperty(stack1,"partitioning"):stack1,depth0))!=null?stack1:"")+`

`},73:function(container,depth0,helpers,partials,data){return"`@ApplicationModuleListener`, which runs after the commit, in a transaction of its own, and is recorded in the event publication registry"},
74:function(container,depth0,helpers,partials,data){return"`@EventListener`"},75:function(container,depth0,helpers,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){
if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return(stack1=lookupProperty(helpers,"if").call(depth0??(container.nullContext||{}),depth0!=null?lookupProperty(
depth0,"entities"):depth0,{name:"if",hash:{},fn:container.program(76,data,0),inverse:container.noop,data,loc:{start:{line:342,column:0},end:{line:344,column:7}}}))!=null?stack1:""},76:function(container,depth0,helpers,partials,data){
var stack1,alias1=depth0??(container.nullContext||{}),lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};
return"| "+((stack1=(lookupProperty(helpers,"markdown")||depth0&&lookupProperty(depth0,"markdown")||container.hooks.helperMissing).call(alias1,depth0!=null?lookupProperty(depth0,"name"):depth0,{name:"\
markdown",hash:{},data,loc:{start:{line:343,column:2},end:{line:343,column:19}}}))!=null?stack1:"")+" | "+((stack1=lookupProperty(helpers,"each").call(alias1,depth0!=null?lookupProperty(depth0,"entiti\
es"):depth0,{name:"each",hash:{},fn:container.program(77,data,0),inverse:container.noop,data,loc:{start:{line:343,column:22},end:{line:343,column:96}}}))!=null?stack1:"")+` |
`},77:function(container,depth0,helpers,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};
return"`"+((stack1=container.lambda(depth0,depth0))!=null?stack1:"")+"Changed`"+((stack1=lookupProperty(helpers,"unless").call(depth0??(container.nullContext||{}),data&&lookupProperty(data,"last"),{name:"\
unless",hash:{},fn:container.program(23,data,0),inverse:container.noop,data,loc:{start:{line:343,column:57},end:{line:343,column:87}}}))!=null?stack1:"")},78:function(container,depth0,helpers,partials,data){
var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return"## Messaging\n\nMessage\
s are JSON, on one topic exchange of RabbitMQ. A module whose requirements name the queue has a consumer or a publisher in its `messaging` package. A message that fails three times goes to `<queue>.de\
ad`. The names are assumed: agree them with the other side.\n\n"+((stack1=container.lambda((stack1=depth0!=null?lookupProperty(depth0,"files"):depth0)!=null?lookupProperty(stack1,"messaging"):stack1,depth0))!=
null?stack1:"")+`

`},79:function(container,depth0,helpers,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};
return`## Reporting

A report is a \`ReportDefinition\` bean in the module that owns its data. Its layout is built in code, not in JRXML, and it appears in the sidebar for its roles.

`+((stack1=container.lambda((stack1=depth0!=null?lookupProperty(depth0,"files"):depth0)!=null?lookupProperty(stack1,"reporting"):stack1,depth0))!=null?stack1:"")+`
`},compiler:[8,">= 4.3.0"],main:function(container,depth0,helpers,partials,data,blockParams,depths){var stack1,alias1=depth0??(container.nullContext||{}),alias2=container.hooks.helperMissing,alias3=container.
lambda,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return"# "+((stack1=(lookupProperty(
helpers,"markdown")||depth0&&lookupProperty(depth0,"markdown")||alias2).call(alias1,(stack1=depth0!=null?lookupProperty(depth0,"facts"):depth0)!=null?lookupProperty(stack1,"name"):stack1,{name:"markdo\
wn",hash:{},data,loc:{start:{line:1,column:2},end:{line:1,column:25}}}))!=null?stack1:"")+`: technical specification

A Spring Boot application with pages rendered by JTE and htmx, specified from the requirements up to `+((stack1=alias3((stack1=depth0!=null?lookupProperty(depth0,"blueprint"):depth0)!=null?lookupProperty(
stack1,"version"):stack1,depth0))!=null?stack1:"")+".\n\nEach code block with a title is a whole file, given once. The blocks of this document and of every module's `SPEC.md` together are the project. R\
eqwright's templates for them are tested by parsing, so **the Java is parsed but not compiled**, and has not been started. Treat the first build as a check.\n\n1. Copy this document's files to the paths\
 in their titles, then each module's.\n2. Copy `.env.example` to `.env`."+((stack1=lookupProperty(helpers,"if").call(alias1,depth0!=null?lookupProperty(depth0,"formLogin"):depth0,{name:"if",hash:{},fn:container.
program(0,data,0,blockParams,depths),inverse:container.noop,data,loc:{start:{line:8,column:33},end:{line:8,column:102}}}))!=null?stack1:"")+`
3. Run `+((stack1=lookupProperty(helpers,"if").call(alias1,(lookupProperty(helpers,"or")||depth0&&lookupProperty(depth0,"or")||alias2).call(alias1,depth0!=null?lookupProperty(depth0,"database"):depth0,
depth0!=null?lookupProperty(depth0,"keycloak"):depth0,depth0!=null?lookupProperty(depth0,"rabbit"):depth0,{name:"or",hash:{},data,loc:{start:{line:9,column:13},end:{line:9,column:42}}}),{name:"if",hash:{},
fn:container.program(1,data,0,blockParams,depths),inverse:container.noop,data,loc:{start:{line:9,column:7},end:{line:9,column:87}}}))!=null?stack1:"")+"`mvn verify` and `mvn spring-boot:run`, and open\
 `http://localhost:"+((stack1=alias3((stack1=depth0!=null?lookupProperty(depth0,"facts"):depth0)!=null?lookupProperty(stack1,"port"):stack1,depth0))!=null?stack1:"")+`\`.
4. Do each module's "Implementer's work". You are done when no \`TODO\` is left and nothing throws \`NotImplementedException\`.

<!-- contents -->

## Overview

`+((stack1=lookupProperty(helpers,"if").call(alias1,(stack1=depth0!=null?lookupProperty(depth0,"facts"):depth0)!=null?lookupProperty(stack1,"description"):stack1,{name:"if",hash:{},fn:container.program(
2,data,0,blockParams,depths),inverse:container.noop,data,loc:{start:{line:16,column:0},end:{line:19,column:7}}}))!=null?stack1:"")+`| Setting | Value |
|---|---|
| Group ID | \``+((stack1=alias3((stack1=depth0!=null?lookupProperty(depth0,"facts"):depth0)!=null?lookupProperty(stack1,"groupId"):stack1,depth0))!=null?stack1:"")+"`"+((stack1=lookupProperty(helpers,
"if").call(alias1,(stack1=(stack1=depth0!=null?lookupProperty(depth0,"facts"):depth0)!=null?lookupProperty(stack1,"assumed"):stack1)!=null?lookupProperty(stack1,"groupId"):stack1,{name:"if",hash:{},fn:container.
program(3,data,0,blockParams,depths),inverse:container.noop,data,loc:{start:{line:22,column:32},end:{line:22,column:107}}}))!=null?stack1:"")+" |\n| Artifact ID | `"+((stack1=alias3((stack1=depth0!=null?
lookupProperty(depth0,"facts"):depth0)!=null?lookupProperty(stack1,"artifactId"):stack1,depth0))!=null?stack1:"")+"` |\n| Base package | `"+((stack1=alias3((stack1=depth0!=null?lookupProperty(depth0,"\
facts"):depth0)!=null?lookupProperty(stack1,"basePackage"):stack1,depth0))!=null?stack1:"")+"` |\n| Port | "+((stack1=alias3((stack1=depth0!=null?lookupProperty(depth0,"facts"):depth0)!=null?lookupProperty(
stack1,"port"):stack1,depth0))!=null?stack1:"")+((stack1=lookupProperty(helpers,"if").call(alias1,(stack1=(stack1=depth0!=null?lookupProperty(depth0,"facts"):depth0)!=null?lookupProperty(stack1,"assum\
ed"):stack1)!=null?lookupProperty(stack1,"port"):stack1,{name:"if",hash:{},fn:container.program(4,data,0,blockParams,depths),inverse:container.noop,data,loc:{start:{line:25,column:23},end:{line:25,column:92}}}))!=
null?stack1:"")+` |
`+((stack1=lookupProperty(helpers,"if").call(alias1,depth0!=null?lookupProperty(depth0,"database"):depth0,{name:"if",hash:{},fn:container.program(5,data,0,blockParams,depths),inverse:container.noop,data,
loc:{start:{line:26,column:0},end:{line:28,column:7}}}))!=null?stack1:"")+((stack1=lookupProperty(helpers,"if").call(alias1,depth0!=null?lookupProperty(depth0,"keycloak"):depth0,{name:"if",hash:{},fn:container.
program(7,data,0,blockParams,depths),inverse:container.noop,data,loc:{start:{line:29,column:0},end:{line:32,column:7}}}))!=null?stack1:"")+`
### Technology stack

| Component | Version |
|---|---|
| Java JDK | 21 |
| Spring Boot | 3.5.7 |
| Spring Modulith | 1.4.4 |
| Maven | 4.0.0 |
| JTE | 3.2.1 |
| Tailwind CSS | 4.x |
| Alpine.js | 3.x |
| htmx | 2.x |
| Vite | 6.x |
`+((stack1=lookupProperty(helpers,"if").call(alias1,depth0!=null?lookupProperty(depth0,"postgresql"):depth0,{name:"if",hash:{},fn:container.program(8,data,0,blockParams,depths),inverse:container.noop,
data,loc:{start:{line:47,column:0},end:{line:49,column:7}}}))!=null?stack1:"")+((stack1=lookupProperty(helpers,"if").call(alias1,depth0!=null?lookupProperty(depth0,"mysql"):depth0,{name:"if",hash:{},fn:container.
program(9,data,0,blockParams,depths),inverse:container.noop,data,loc:{start:{line:50,column:0},end:{line:52,column:7}}}))!=null?stack1:"")+((stack1=lookupProperty(helpers,"if").call(alias1,depth0!=null?
lookupProperty(depth0,"mongodb"):depth0,{name:"if",hash:{},fn:container.program(10,data,0,blockParams,depths),inverse:container.noop,data,loc:{start:{line:53,column:0},end:{line:55,column:7}}}))!=null?
stack1:"")+((stack1=lookupProperty(helpers,"if").call(alias1,depth0!=null?lookupProperty(depth0,"keycloak"):depth0,{name:"if",hash:{},fn:container.program(11,data,0,blockParams,depths),inverse:container.
noop,data,loc:{start:{line:56,column:0},end:{line:58,column:7}}}))!=null?stack1:"")+((stack1=lookupProperty(helpers,"if").call(alias1,depth0!=null?lookupProperty(depth0,"rabbit"):depth0,{name:"if",hash:{},
fn:container.program(12,data,0,blockParams,depths),inverse:container.noop,data,loc:{start:{line:59,column:0},end:{line:61,column:7}}}))!=null?stack1:"")+((stack1=lookupProperty(helpers,"if").call(alias1,
depth0!=null?lookupProperty(depth0,"reporting"):depth0,{name:"if",hash:{},fn:container.program(13,data,0,blockParams,depths),inverse:container.noop,data,loc:{start:{line:62,column:0},end:{line:64,column:7}}}))!=
null?stack1:"")+`
`+((stack1=lookupProperty(helpers,"if").call(alias1,depth0!=null?lookupProperty(depth0,"services"):depth0,{name:"if",hash:{},fn:container.program(14,data,0,blockParams,depths),inverse:container.noop,data,
loc:{start:{line:66,column:0},end:{line:73,column:7}}}))!=null?stack1:"")+`### Optional components

| Component | Value | Decided by |
|---|---|---|
`+((stack1=lookupProperty(helpers,"each").call(alias1,depth0!=null?lookupProperty(depth0,"decisions"):depth0,{name:"each",hash:{},fn:container.program(16,data,0,blockParams,depths),inverse:container.noop,
data,loc:{start:{line:78,column:0},end:{line:80,column:9}}}))!=null?stack1:"")+`
### Roles

`+((stack1=lookupProperty(helpers,"if").call(alias1,depth0!=null?lookupProperty(depth0,"roles"):depth0,{name:"if",hash:{},fn:container.program(18,data,0,blockParams,depths),inverse:container.program(25,
data,0,blockParams,depths),data,loc:{start:{line:84,column:0},end:{line:92,column:7}}}))!=null?stack1:"")+`
`+((stack1=lookupProperty(helpers,"if").call(alias1,depth0!=null?lookupProperty(depth0,"mockup"):depth0,{name:"if",hash:{},fn:container.program(26,data,0,blockParams,depths),inverse:container.noop,data,
loc:{start:{line:94,column:0},end:{line:103,column:7}}}))!=null?stack1:"")+`### Common screens

| In the mockup | Route | Has |
|---|---|---|
| Home | \`/\` | A link to each item of the sidebar |
`+((stack1=lookupProperty(helpers,"if").call(alias1,depth0!=null?lookupProperty(depth0,"auth"):depth0,{name:"if",hash:{},fn:container.program(30,data,0,blockParams,depths),inverse:container.noop,data,
loc:{start:{line:109,column:0},end:{line:113,column:7}}}))!=null?stack1:"")+`
A mockup's other common parts, such as dashboard figures, languages, notification preferences and sessions, are samples. Build one only where a module's requirement asks for it.

### Module index

| Module | Tier | Versions | Package | Entities |`+((stack1=lookupProperty(helpers,"if").call(alias1,depth0!=null?lookupProperty(depth0,"jpa"):depth0,{name:"if",hash:{},fn:container.program(33,data,0,
blockParams,depths),inverse:container.noop,data,loc:{start:{line:119,column:49},end:{line:119,column:79}}}))!=null?stack1:"")+` Left to implement |
|---|---|---|---|---|`+((stack1=lookupProperty(helpers,"if").call(alias1,depth0!=null?lookupProperty(depth0,"jpa"):depth0,{name:"if",hash:{},fn:container.program(34,data,0,blockParams,depths),inverse:container.
noop,data,loc:{start:{line:120,column:21},end:{line:120,column:43}}}))!=null?stack1:"")+`---|
`+((stack1=lookupProperty(helpers,"each").call(alias1,depth0!=null?lookupProperty(depth0,"modules"):depth0,{name:"each",hash:{},fn:container.program(35,data,0,blockParams,depths),inverse:container.noop,
data,loc:{start:{line:121,column:0},end:{line:123,column:9}}}))!=null?stack1:"")+`
`+((stack1=lookupProperty(helpers,"if").call(alias1,depth0!=null?lookupProperty(depth0,"unspecified"):depth0,{name:"if",hash:{},fn:container.program(38,data,0,blockParams,depths),inverse:container.noop,
data,loc:{start:{line:125,column:0},end:{line:128,column:7}}}))!=null?stack1:"")+((stack1=lookupProperty(helpers,"if").call(alias1,depth0!=null?lookupProperty(depth0,"principles"):depth0,{name:"if",hash:{},
fn:container.program(40,data,0,blockParams,depths),inverse:container.noop,data,loc:{start:{line:129,column:0},end:{line:138,column:7}}}))!=null?stack1:"")+((stack1=lookupProperty(helpers,"if").call(alias1,
(stack1=depth0!=null?lookupProperty(depth0,"dossier"):depth0)!=null?lookupProperty(stack1,"processFlow"):stack1,{name:"if",hash:{},fn:container.program(45,data,0,blockParams,depths),inverse:container.
noop,data,loc:{start:{line:139,column:0},end:{line:148,column:7}}}))!=null?stack1:"")+((stack1=lookupProperty(helpers,"if").call(alias1,(stack1=depth0!=null?lookupProperty(depth0,"dossier"):depth0)!=null?
lookupProperty(stack1,"standards"):stack1,{name:"if",hash:{},fn:container.program(47,data,0,blockParams,depths),inverse:container.noop,data,loc:{start:{line:149,column:0},end:{line:158,column:7}}}))!=
null?stack1:"")+`### Assumptions

- Every record has a UUID, a version for optimistic locking, and audit fields. Deleting removes it for good.
- Text with no stated limit takes 255 characters, a web address 1,000, and long text any number. Rich text is edited and shown as plain text.
- A list with no stated order shows the newest first. A reference is chosen from its first 500 records.
- Uploads are files in \`APP_STORAGE_FOLDER\`, and stay there when their record changes or goes.`+((stack1=lookupProperty(helpers,"if").call(alias1,depth0!=null?lookupProperty(depth0,"auth"):depth0,{name:"\
if",hash:{},fn:container.program(48,data,0,blockParams,depths),inverse:container.noop,data,loc:{start:{line:164,column:94},end:{line:164,column:207}}}))!=null?stack1:"")+`
- Times are entered and shown in the server's time zone.
`+((stack1=lookupProperty(helpers,"if").call(alias1,depth0!=null?lookupProperty(depth0,"auth"):depth0,{name:"if",hash:{},fn:container.program(50,data,0,blockParams,depths),inverse:container.noop,data,
loc:{start:{line:166,column:0},end:{line:168,column:7}}}))!=null?stack1:"")+`
## Maven configuration

`+((stack1=alias3((stack1=depth0!=null?lookupProperty(depth0,"files"):depth0)!=null?lookupProperty(stack1,"maven"):stack1,depth0))!=null?stack1:"")+"\n\n## Application configuration\n\nThere is one `appli\
cation.yml`, and no profiles. The application's own settings are under `app`: shared ones directly, and a module's under its name. Keys are kebab-case, each value comes from a variable, and each subtr\
ee is bound once to a record, never with `@Value`.\n\n"+((stack1=alias3((stack1=depth0!=null?lookupProperty(depth0,"files"):depth0)!=null?lookupProperty(stack1,"configuration"):stack1,depth0))!=null?stack1:
"")+`

## Environment variables

The defaults suit a developer's machine only. Real values belong in \`.env\` or the deployment, never in git. To edit templates without a rebuild, set \`JTE_DEV_MODE=true\` and \`JTE_PRECOMPILED=false\`.

| Variable | Property | Default |
|---|---|---|
`+((stack1=lookupProperty(helpers,"each").call(alias1,depth0!=null?lookupProperty(depth0,"variables"):depth0,{name:"each",hash:{},fn:container.program(51,data,0,blockParams,depths),inverse:container.noop,
data,loc:{start:{line:186,column:0},end:{line:188,column:9}}}))!=null?stack1:"")+`
`+((stack1=alias3((stack1=depth0!=null?lookupProperty(depth0,"files"):depth0)!=null?lookupProperty(stack1,"environment"):stack1,depth0))!=null?stack1:"")+`

## Front-end build

Maven installs Node and runs Vite, which writes \`/assets/app.js\` and \`/assets/app.css\`.

`+((stack1=alias3((stack1=depth0!=null?lookupProperty(depth0,"files"):depth0)!=null?lookupProperty(stack1,"build"):stack1,depth0))!=null?stack1:"")+`

## Package structure

Each package below \``+((stack1=alias3((stack1=depth0!=null?lookupProperty(depth0,"facts"):depth0)!=null?lookupProperty(stack1,"basePackage"):stack1,depth0))!=null?stack1:"")+"` is a Spring Modulith m\
odule.\n\n| Package | Holds | Used by |\n|---|---|---|\n| `shared` | The code of this document | Every module |\n| `<module>` | Enums, DTOs, forms, service interfaces, exceptions and events | Any module |\n\
| `<module>.internal` | Entities, repositories, mappers and services | That module |\n| `<module>.web` | Controllers and view models | That module |\n| `<module>.config`, `.jobs`, `.messaging`, `.report\
s` | Settings and background work, where there are any | That module |\n\nNo module imports another, so there can be no cycle. One refers to another's record by its ID, and asks `Records` for its title,\
 its choices and whether it may be deleted. Dependencies are injected through constructors. Lombok gives only accessors, and equality for embedded objects; do not use `@Data`.\n\n"+((stack1=alias3((stack1=
depth0!=null?lookupProperty(depth0,"files"):depth0)!=null?lookupProperty(stack1,"packages"):stack1,depth0))!=null?stack1:"")+`

## Security

`+((stack1=lookupProperty(helpers,"if").call(alias1,depth0!=null?lookupProperty(depth0,"auth"):depth0,{name:"if",hash:{},fn:container.program(54,data,0,blockParams,depths),inverse:container.noop,data,
loc:{start:{line:216,column:0},end:{line:219,column:7}}}))!=null?stack1:"")+((stack1=lookupProperty(helpers,"if").call(alias1,depth0!=null?lookupProperty(depth0,"keycloak"):depth0,{name:"if",hash:{},fn:container.
program(55,data,0,blockParams,depths),inverse:container.program(56,data,0,blockParams,depths),data,loc:{start:{line:220,column:0},end:{line:226,column:7}}}))!=null?stack1:"")+`
`+((stack1=alias3((stack1=depth0!=null?lookupProperty(depth0,"files"):depth0)!=null?lookupProperty(stack1,"security"):stack1,depth0))!=null?stack1:"")+`

## Layouts

`+((stack1=alias3((stack1=depth0!=null?lookupProperty(depth0,"files"):depth0)!=null?lookupProperty(stack1,"layouts"):stack1,depth0))!=null?stack1:"")+`

## Fragments

`+((stack1=alias3((stack1=depth0!=null?lookupProperty(depth0,"files"):depth0)!=null?lookupProperty(stack1,"fragments"):stack1,depth0))!=null?stack1:"")+`

## UI components

`+((stack1=alias3((stack1=depth0!=null?lookupProperty(depth0,"files"):depth0)!=null?lookupProperty(stack1,"components"):stack1,depth0))!=null?stack1:"")+`

## Forms and uploads

`+((stack1=alias3((stack1=depth0!=null?lookupProperty(depth0,"files"):depth0)!=null?lookupProperty(stack1,"forms"):stack1,depth0))!=null?stack1:"")+`

## Front-end scripts

`+((stack1=alias3((stack1=depth0!=null?lookupProperty(depth0,"files"):depth0)!=null?lookupProperty(stack1,"scripts"):stack1,depth0))!=null?stack1:"")+`

## Styles

`+((stack1=alias3((stack1=depth0!=null?lookupProperty(depth0,"files"):depth0)!=null?lookupProperty(stack1,"styles"):stack1,depth0))!=null?stack1:"")+`

`+((stack1=lookupProperty(helpers,"if").call(alias1,depth0!=null?lookupProperty(depth0,"auth"):depth0,{name:"if",hash:{},fn:container.program(59,data,0,blockParams,depths),inverse:container.noop,data,
loc:{start:{line:254,column:0},end:{line:265,column:7}}}))!=null?stack1:"")+`## Data access

`+((stack1=lookupProperty(helpers,"if").call(alias1,depth0!=null?lookupProperty(depth0,"jpa"):depth0,{name:"if",hash:{},fn:container.program(62,data,0,blockParams,depths),inverse:container.program(64,
data,0,blockParams,depths),data,loc:{start:{line:268,column:0},end:{line:274,column:7}}}))!=null?stack1:"")+`
`+((stack1=alias3((stack1=depth0!=null?lookupProperty(depth0,"files"):depth0)!=null?lookupProperty(stack1,"data"):stack1,depth0))!=null?stack1:"")+`

## Errors

| Exception | Result |
|---|---|
| \`RuleViolation\` | The form again with the message, or 409 where there is no form |
| \`NotFoundException\` | 404 |
| \`NotImplementedException\` | 501, and an error in the log |
| Any other | Its usual status, without detail |

`+((stack1=alias3((stack1=depth0!=null?lookupProperty(depth0,"files"):depth0)!=null?lookupProperty(stack1,"errors"):stack1,depth0))!=null?stack1:"")+`

## Theming

<a id="theming"></a>Design tokens come from: `+((stack1=(lookupProperty(helpers,"markdown")||depth0&&lookupProperty(depth0,"markdown")||alias2).call(alias1,(stack1=depth0!=null?lookupProperty(depth0,"\
design"):depth0)!=null?lookupProperty(stack1,"source"):stack1,{name:"markdown",hash:{},data,loc:{start:{line:291,column:45},end:{line:291,column:71}}}))!=null?stack1:"")+". Those not given are derived\
, as is the dark palette. `APP_THEME_MODE` is the default, and a cookie keeps each person's choice.\n\n"+((stack1=alias3((stack1=depth0!=null?lookupProperty(depth0,"files"):depth0)!=null?lookupProperty(
stack1,"theming"):stack1,depth0))!=null?stack1:"")+`

## Pagination

Every list is paged by \`?page=\`, counted from 0. Its filter form and pager swap the rows through the list's \`/fragments/\` route, and work as plain links without htmx.

`+((stack1=alias3((stack1=depth0!=null?lookupProperty(depth0,"files"):depth0)!=null?lookupProperty(stack1,"pagination"):stack1,depth0))!=null?stack1:"")+"\n\n## Logging\n\nThe application logs at `INFO` a\
nd frameworks at `WARN`. Each line carries its request's ID, which is also the response's `X-Request-Id`.\n\n"+((stack1=alias3((stack1=depth0!=null?lookupProperty(depth0,"files"):depth0)!=null?lookupProperty(
stack1,"logging"):stack1,depth0))!=null?stack1:"")+`

`+((stack1=lookupProperty(helpers,"if").call(alias1,depth0!=null?lookupProperty(depth0,"scheduling"):depth0,{name:"if",hash:{},fn:container.program(67,data,0,blockParams,depths),inverse:container.noop,
data,loc:{start:{line:307,column:0},end:{line:318,column:7}}}))!=null?stack1:"")+((stack1=lookupProperty(helpers,"if").call(alias1,depth0!=null?lookupProperty(depth0,"batch"):depth0,{name:"if",hash:{},
fn:container.program(71,data,0,blockParams,depths),inverse:container.noop,data,loc:{start:{line:319,column:0},end:{line:326,column:7}}}))!=null?stack1:"")+((stack1=lookupProperty(helpers,"if").call(alias1,
depth0!=null?lookupProperty(depth0,"partitioning"):depth0,{name:"if",hash:{},fn:container.program(72,data,0,blockParams,depths),inverse:container.noop,data,loc:{start:{line:327,column:0},end:{line:334,
column:7}}}))!=null?stack1:"")+`## Events

A service publishes an event with every change. To react in another module, listen with `+((stack1=lookupProperty(helpers,"if").call(alias1,depth0!=null?lookupProperty(depth0,"database"):depth0,{name:"\
if",hash:{},fn:container.program(73,data,0,blockParams,depths),inverse:container.program(74,data,0,blockParams,depths),data,loc:{start:{line:337,column:88},end:{line:337,column:272}}}))!=null?stack1:"")+
". Two modules must not listen to each other.\n\n| Module | Events, each with `id` and `change` |\n|---|---|\n"+((stack1=lookupProperty(helpers,"each").call(alias1,depth0!=null?lookupProperty(depth0,"\
modules"):depth0,{name:"each",hash:{},fn:container.program(75,data,0,blockParams,depths),inverse:container.noop,data,loc:{start:{line:341,column:0},end:{line:345,column:9}}}))!=null?stack1:"")+`
`+((stack1=alias3((stack1=depth0!=null?lookupProperty(depth0,"files"):depth0)!=null?lookupProperty(stack1,"events"):stack1,depth0))!=null?stack1:"")+`

`+((stack1=lookupProperty(helpers,"if").call(alias1,depth0!=null?lookupProperty(depth0,"messaging"):depth0,{name:"if",hash:{},fn:container.program(78,data,0,blockParams,depths),inverse:container.noop,
data,loc:{start:{line:349,column:0},end:{line:356,column:7}}}))!=null?stack1:"")+'## MapStruct\n\nEach entity has one mapper, which is a Spring bean. `toDto` fails the build if a DTO\'s field has no sour\
ce. Forms are copied field by field, so a request cannot set what its form does not have. Uploads and passwords are set by the service.\n\n## Testing\n\n`ModularityTest` needs no running service. A module\
 whose PRD has tests lists them, disabled, in its own `AcceptanceTest`. Test a service with `@ApplicationModuleTest(extraIncludes = "shared")`, against the services in `compose.yaml`.\n\n'+((stack1=alias3(
(stack1=depth0!=null?lookupProperty(depth0,"files"):depth0)!=null?lookupProperty(stack1,"testing"):stack1,depth0))!=null?stack1:"")+`

`+((stack1=lookupProperty(helpers,"if").call(alias1,depth0!=null?lookupProperty(depth0,"reporting"):depth0,{name:"if",hash:{},fn:container.program(79,data,0,blockParams,depths),inverse:container.noop,
data,loc:{start:{line:367,column:0},end:{line:373,column:7}}}))!=null?stack1:"")},useData:!0,useDepths:!0},"library-types.txt":`java.io ByteArrayOutputStream IOException InputStream Serializable Unche\
ckedIOException
java.beans PropertyEditorSupport
java.math BigDecimal
java.nio.charset StandardCharsets
java.nio.file Files Path
java.time Instant LocalDate LocalDateTime LocalTime ZoneId
java.time.format DateTimeFormatter
java.time.temporal ChronoUnit
java.util ArrayList Arrays Collection Comparator HashSet LinkedHashMap List Locale Map Objects Optional Set UUID
java.util.concurrent ConcurrentHashMap
java.util.function Supplier
java.util.stream Collectors IntStream Stream
javax.imageio ImageIO
lombok EqualsAndHashCode Getter Setter
jakarta.persistence Column Entity EntityListeners EnumType Enumerated MappedSuperclass Table
jakarta.servlet FilterChain ServletException
jakarta.servlet.http Cookie HttpServletRequest HttpServletResponse
jakarta.validation Valid
jakarta.validation.constraints DecimalMax DecimalMin Email NotBlank NotEmpty NotNull Pattern Size
org.hibernate.annotations JdbcTypeCode
org.hibernate.type SqlTypes
org.junit.jupiter.api Assertions Disabled Test
org.mapstruct BeanMapping Mapper Mapping MappingTarget ReportingPolicy
org.quartz CronScheduleBuilder DisallowConcurrentExecution JobDetail JobExecutionContext Trigger TriggerBuilder
org.slf4j Logger LoggerFactory MDC
org.springframework.amqp.core BindingBuilder Declarables QueueBuilder TopicExchange
org.springframework.amqp.rabbit.annotation RabbitListener
org.springframework.amqp.rabbit.connection ConnectionFactory
org.springframework.amqp.rabbit.core RabbitTemplate
org.springframework.amqp.support.converter Jackson2JsonMessageConverter MessageConverter SimpleMessageConverter
org.springframework.batch.core JobExecution JobExecutionException JobParametersBuilder
org.springframework.batch.core.configuration.annotation StepScope
org.springframework.batch.core.explore JobExplorer
org.springframework.batch.core.launch JobLauncher
org.springframework.batch.core.partition.support Partitioner
org.springframework.batch.core.repository JobRepository
org.springframework.batch.core.step.builder StepBuilder
org.springframework.batch.item ItemReader ItemWriter
org.springframework.beans BeanWrapperImpl
org.springframework.beans.factory BeanFactory ObjectProvider
org.springframework.beans.factory.annotation Qualifier
org.springframework.boot SpringApplication
org.springframework.boot.autoconfigure SpringBootApplication
org.springframework.boot.context.properties ConfigurationProperties ConfigurationPropertiesScan
org.springframework.context ApplicationEventPublisher
org.springframework.context.annotation Bean Configuration FullyQualifiedAnnotationBeanNameGenerator
org.springframework.context.event EventListener
org.springframework.core.convert ConversionService
org.springframework.dao DataIntegrityViolationException OptimisticLockingFailureException
org.springframework.data.annotation CreatedBy CreatedDate LastModifiedBy LastModifiedDate
org.springframework.data.domain AuditorAware Page PageImpl PageRequest Pageable Sort
org.springframework.data.jpa.domain Specification
org.springframework.data.jpa.domain.support AuditingEntityListener
org.springframework.data.jpa.repository JpaRepository JpaSpecificationExecutor
org.springframework.data.jpa.repository.config EnableJpaAuditing
org.springframework.data.mongodb.config EnableMongoAuditing
org.springframework.data.mongodb.core MongoOperations MongoTemplate
org.springframework.data.mongodb.core.index CompoundIndex
org.springframework.data.mongodb.core.mapping Document Field FieldType
org.springframework.data.mongodb.core.query Criteria Query
org.springframework.data.mongodb.repository MongoRepository
org.springframework.data.mongodb.repository.config EnableMongoRepositories
org.springframework.data.mongodb.repository.query MongoEntityInformation
org.springframework.data.mongodb.repository.support SimpleMongoRepository
org.springframework.data.repository NoRepositoryBean
org.springframework.format FormatterRegistry
org.springframework.http ContentDisposition HttpHeaders HttpStatus MediaType MediaTypeFactory ResponseEntity
org.springframework.messaging MessageChannel
org.springframework.modulith ApplicationModule
org.springframework.modulith.core ApplicationModules
org.springframework.scheduling.quartz QuartzJobBean
org.springframework.security.access.prepost PreAuthorize
org.springframework.security.config.annotation.method.configuration EnableMethodSecurity
org.springframework.security.config.annotation.web.builders HttpSecurity
org.springframework.security.core Authentication GrantedAuthority
org.springframework.security.core.authority SimpleGrantedAuthority
org.springframework.security.core.context SecurityContextHolder
org.springframework.security.core.userdetails UserDetailsService UsernameNotFoundException
org.springframework.security.crypto.bcrypt BCryptPasswordEncoder
org.springframework.security.crypto.password PasswordEncoder
org.springframework.security.web SecurityFilterChain
org.springframework.security.web.csrf CsrfToken
org.springframework.stereotype Component Controller Service
org.springframework.transaction PlatformTransactionManager
org.springframework.transaction.annotation Transactional
org.springframework.ui Model
org.springframework.util StringUtils
org.springframework.validation BeanPropertyBindingResult BindingResult FieldError ObjectError
org.springframework.validation.annotation Validated
org.springframework.web.bind WebDataBinder
org.springframework.web.bind.annotation ControllerAdvice ExceptionHandler GetMapping InitBinder ModelAttribute PathVariable PostMapping RequestParam
org.springframework.web.filter OncePerRequestFilter
org.springframework.web.multipart MultipartFile
org.springframework.web.server ResponseStatusException
org.springframework.web.servlet ModelAndView
org.springframework.web.servlet.config.annotation WebMvcConfigurer
org.springframework.web.servlet.mvc.support RedirectAttributes
org.springframework.web.servlet.support RequestContextUtils
org.springframework.web.util UriComponentsBuilder WebUtils
`,"module/AcceptanceTest.java":{0:function(container,depth0,helpers,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.
call(parent,propertyName))return parent[propertyName]};return"class "+((stack1=container.lambda((stack1=depth0!=null?lookupProperty(depth0,"home"):depth0)!=null?lookupProperty(stack1,"stem"):stack1,depth0))!=
null?stack1:"")+`AcceptanceTest {

`+((stack1=lookupProperty(helpers,"each").call(depth0??(container.nullContext||{}),depth0!=null?lookupProperty(depth0,"tests"):depth0,{name:"each",hash:{},fn:container.program(1,data,0),inverse:container.
noop,data,loc:{start:{line:4,column:0},end:{line:12,column:9}}}))!=null?stack1:"")+`}
`},1:function(container,depth0,helpers,partials,data){var stack1,helper,alias1=depth0??(container.nullContext||{}),alias2=container.hooks.helperMissing,alias3="function",lookupProperty=container.lookupProperty||
function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return`    @Test
    @Disabled("Not written yet")
    void case`+((stack1=(helper=(helper=lookupProperty(helpers,"index")||data&&lookupProperty(data,"index"))!=null?helper:alias2,typeof helper===alias3?helper.call(alias1,{name:"index",hash:{},data,loc:{
start:{line:7,column:13},end:{line:7,column:23}}}):helper))!=null?stack1:"")+`() {
        `+((stack1=(lookupProperty(helpers,"remark")||depth0&&lookupProperty(depth0,"remark")||alias2).call(alias1,2,"TODO ",depth0!=null?lookupProperty(depth0,"id"):depth0,": ",depth0!=null?lookupProperty(
depth0,"text"):depth0,{name:"remark",hash:{},data,loc:{start:{line:8,column:8},end:{line:8,column:41}}}))!=null?stack1:"")+`
        Assertions.fail("`+((stack1=(helper=(helper=lookupProperty(helpers,"id")||(depth0!=null?lookupProperty(depth0,"id"):depth0))!=null?helper:alias2,typeof helper===alias3?helper.call(alias1,{name:"\
id",hash:{},data,loc:{start:{line:9,column:25},end:{line:9,column:31}}}):helper))!=null?stack1:"")+`");
    }

`},compiler:[8,">= 4.3.0"],main:function(container,depth0,helpers,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(
parent,propertyName))return parent[propertyName]};return(stack1=lookupProperty(helpers,"if").call(depth0??(container.nullContext||{}),depth0!=null?lookupProperty(depth0,"tests"):depth0,{name:"if",hash:{},
fn:container.program(0,data,0),inverse:container.noop,data,loc:{start:{line:1,column:0},end:{line:14,column:7}}}))!=null?stack1:""},useData:!0},"module/Accounts.java":{0:function(container,depth0,helpers,partials,data){
var stack1,helper,alias1=depth0??(container.nullContext||{}),alias2=container.hooks.helperMissing,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.
call(parent,propertyName))return parent[propertyName]};return"            profile.put("+((stack1=(lookupProperty(helpers,"java")||depth0&&lookupProperty(depth0,"java")||alias2).call(alias1,(stack1=depth0!=
null?lookupProperty(depth0,"field"):depth0)!=null?lookupProperty(stack1,"label"):stack1,{name:"java",hash:{},data,loc:{start:{line:23,column:24},end:{line:23,column:44}}}))!=null?stack1:"")+", Cell.of\
(entity.get"+((stack1=(helper=(helper=lookupProperty(helpers,"accessor")||(depth0!=null?lookupProperty(depth0,"accessor"):depth0))!=null?helper:alias2,typeof helper=="function"?helper.call(alias1,{name:"\
accessor",hash:{},data,loc:{start:{line:23,column:64},end:{line:23,column:76}}}):helper))!=null?stack1:"")+`()).text());
`},1:function(container,depth0,helpers,partials,data){var stack1,helper,alias1=depth0??(container.nullContext||{}),alias2=container.hooks.helperMissing,alias3="function",lookupProperty=container.lookupProperty||
function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return"        return Stream.ofNullable(entity.get"+((stack1=(helper=(helper=lookupProperty(
helpers,"accessor")||(depth0!=null?lookupProperty(depth0,"accessor"):depth0))!=null?helper:alias2,typeof helper===alias3?helper.call(alias1,{name:"accessor",hash:{},data,loc:{start:{line:42,column:43},
end:{line:42,column:55}}}):helper))!=null?stack1:"")+"())"+((stack1=lookupProperty(helpers,"if").call(alias1,(stack1=depth0!=null?lookupProperty(depth0,"field"):depth0)!=null?lookupProperty(stack1,"ma\
ny"):stack1,{name:"if",hash:{},fn:container.program(2,data,0),inverse:container.noop,data,loc:{start:{line:42,column:58},end:{line:42,column:105}}}))!=null?stack1:"")+".map("+((stack1=(helper=(helper=
lookupProperty(helpers,"element")||(depth0!=null?lookupProperty(depth0,"element"):depth0))!=null?helper:alias2,typeof helper===alias3?helper.call(alias1,{name:"element",hash:{},data,loc:{start:{line:42,
column:110},end:{line:42,column:121}}}):helper))!=null?stack1:"")+`::name).toList();
`},2:function(container,depth0,helpers,partials,data){return".flatMap(List::stream)"},3:function(container,depth0,helpers,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){
if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return(stack1=lookupProperty(helpers,"if").call(depth0??(container.nullContext||{}),(stack1=depth0!=null?lookupProperty(
depth0,"accounts"):depth0)!=null?lookupProperty(stack1,"onlyRole"):stack1,{name:"if",hash:{},fn:container.program(4,data,0),inverse:container.program(5,data,0),data,loc:{start:{line:44,column:0},end:{
line:48,column:7}}}))!=null?stack1:""},4:function(container,depth0,helpers,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.
call(parent,propertyName))return parent[propertyName]};return'        return List.of("'+((stack1=container.lambda((stack1=depth0!=null?lookupProperty(depth0,"accounts"):depth0)!=null?lookupProperty(stack1,
"onlyRole"):stack1,depth0))!=null?stack1:"")+`");
`},5:function(container,depth0,helpers,partials,data){return`        throw new NotImplementedException("the roles of an account");
`},compiler:[8,">= 4.3.0"],main:function(container,depth0,helpers,partials,data){var stack1,helper,alias1=depth0??(container.nullContext||{}),alias2=container.hooks.helperMissing,alias3="function",alias4=container.
lambda,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return`@Component
class `+((stack1=(helper=(helper=lookupProperty(helpers,"stem")||(depth0!=null?lookupProperty(depth0,"stem"):depth0))!=null?helper:alias2,typeof helper===alias3?helper.call(alias1,{name:"stem",hash:{},
data,loc:{start:{line:2,column:6},end:{line:2,column:14}}}):helper))!=null?stack1:"")+`Accounts implements Accounts {

    private final `+((stack1=(helper=(helper=lookupProperty(helpers,"stem")||(depth0!=null?lookupProperty(depth0,"stem"):depth0))!=null?helper:alias2,typeof helper===alias3?helper.call(alias1,{name:"s\
tem",hash:{},data,loc:{start:{line:4,column:18},end:{line:4,column:26}}}):helper))!=null?stack1:"")+`Repository repository;

    `+((stack1=(helper=(helper=lookupProperty(helpers,"stem")||(depth0!=null?lookupProperty(depth0,"stem"):depth0))!=null?helper:alias2,typeof helper===alias3?helper.call(alias1,{name:"stem",hash:{},data,
loc:{start:{line:6,column:4},end:{line:6,column:12}}}):helper))!=null?stack1:"")+"Accounts("+((stack1=(helper=(helper=lookupProperty(helpers,"stem")||(depth0!=null?lookupProperty(depth0,"stem"):depth0))!=
null?helper:alias2,typeof helper===alias3?helper.call(alias1,{name:"stem",hash:{},data,loc:{start:{line:6,column:21},end:{line:6,column:29}}}):helper))!=null?stack1:"")+`Repository repository) {
        this.repository = repository;
    }

    @Override
    public Optional<SignInDetails> find(String login) {
        return stored(login)
                .filter(entity -> entity.get`+((stack1=alias4((stack1=(stack1=depth0!=null?lookupProperty(depth0,"accounts"):depth0)!=null?lookupProperty(stack1,"password"):stack1)!=null?lookupProperty(
stack1,"accessor"):stack1,depth0))!=null?stack1:"")+`() != null)
                .map(entity -> new SignInDetails(
                        entity.get`+((stack1=alias4((stack1=(stack1=depth0!=null?lookupProperty(depth0,"accounts"):depth0)!=null?lookupProperty(stack1,"login"):stack1)!=null?lookupProperty(stack1,"acc\
essor"):stack1,depth0))!=null?stack1:"")+"(), entity.get"+((stack1=alias4((stack1=(stack1=depth0!=null?lookupProperty(depth0,"accounts"):depth0)!=null?lookupProperty(stack1,"password"):stack1)!=null?lookupProperty(
stack1,"accessor"):stack1,depth0))!=null?stack1:"")+"(), rolesOf(entity), "+((stack1=alias4((stack1=depth0!=null?lookupProperty(depth0,"accounts"):depth0)!=null?lookupProperty(stack1,"enabled"):stack1,
depth0))!=null?stack1:"")+`));
    }

    @Override
    public Map<String, String> profile(String login) {
        Map<String, String> profile = new LinkedHashMap<>();
        stored(login).ifPresent(entity -> {
`+((stack1=lookupProperty(helpers,"each").call(alias1,(stack1=depth0!=null?lookupProperty(depth0,"accounts"):depth0)!=null?lookupProperty(stack1,"shown"):stack1,{name:"each",hash:{},fn:container.program(
0,data,0),inverse:container.noop,data,loc:{start:{line:22,column:0},end:{line:24,column:9}}}))!=null?stack1:"")+`        });
        return profile;
    }

`+((stack1=container.invokePartial(lookupProperty(partials,"parts/transactional"),depth0,{name:"parts/transactional",data,helpers,partials,decorators:container.decorators}))!=null?stack1:"")+`    publ\
ic void setPasswordHash(String login, String hash) {
        `+((stack1=(helper=(helper=lookupProperty(helpers,"stem")||(depth0!=null?lookupProperty(depth0,"stem"):depth0))!=null?helper:alias2,typeof helper===alias3?helper.call(alias1,{name:"stem",hash:{},
data,loc:{start:{line:31,column:8},end:{line:31,column:16}}}):helper))!=null?stack1:"")+"Entity entity = stored(login).orElseThrow(() -> new "+((stack1=(helper=(helper=lookupProperty(helpers,"stem")||
(depth0!=null?lookupProperty(depth0,"stem"):depth0))!=null?helper:alias2,typeof helper===alias3?helper.call(alias1,{name:"stem",hash:{},data,loc:{start:{line:31,column:68},end:{line:31,column:76}}}):helper))!=
null?stack1:"")+`NotFoundException(login));
        entity.set`+((stack1=alias4((stack1=(stack1=depth0!=null?lookupProperty(depth0,"accounts"):depth0)!=null?lookupProperty(stack1,"password"):stack1)!=null?lookupProperty(stack1,"accessor"):stack1,
depth0))!=null?stack1:"")+`(hash);
        repository.save(entity);
    }

    private Optional<`+((stack1=(helper=(helper=lookupProperty(helpers,"stem")||(depth0!=null?lookupProperty(depth0,"stem"):depth0))!=null?helper:alias2,typeof helper===alias3?helper.call(alias1,{name:"\
stem",hash:{},data,loc:{start:{line:36,column:21},end:{line:36,column:29}}}):helper))!=null?stack1:"")+`Entity> stored(String login) {
        return repository.first(new Conditions().equal("`+((stack1=alias4((stack1=(stack1=depth0!=null?lookupProperty(depth0,"accounts"):depth0)!=null?lookupProperty(stack1,"login"):stack1)!=null?lookupProperty(
stack1,"name"):stack1,depth0))!=null?stack1:"")+`", Objects.requireNonNull(login)));
    }

    private List<String> rolesOf(`+((stack1=(helper=(helper=lookupProperty(helpers,"stem")||(depth0!=null?lookupProperty(depth0,"stem"):depth0))!=null?helper:alias2,typeof helper===alias3?helper.call(
alias1,{name:"stem",hash:{},data,loc:{start:{line:40,column:33},end:{line:40,column:41}}}):helper))!=null?stack1:"")+`Entity entity) {
`+((stack1=lookupProperty(helpers,"with").call(alias1,(stack1=depth0!=null?lookupProperty(depth0,"accounts"):depth0)!=null?lookupProperty(stack1,"role"):stack1,{name:"with",hash:{},fn:container.program(
1,data,0),inverse:container.program(3,data,0),data,loc:{start:{line:41,column:0},end:{line:49,column:9}}}))!=null?stack1:"")+`    }
}
`},usePartial:!0,useData:!0},"module/Batch.java":{0:function(container,depth0,helpers,partials,data,blockParams,depths){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){
if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return(stack1=lookupProperty(helpers,"if").call(depth0??(container.nullContext||{}),depth0!=null?lookupProperty(
depth0,"chunkSize"):depth0,{name:"if",hash:{},fn:container.program(1,data,0,blockParams,depths),inverse:container.noop,data,loc:{start:{line:2,column:0},end:{line:73,column:7}}}))!=null?stack1:""},1:function(container,depth0,helpers,partials,data,blockParams,depths){
var stack1,helper,alias1=depth0??(container.nullContext||{}),alias2=container.hooks.helperMissing,alias3="function",lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.
hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return`import org.springframework.batch.core.Job;
import org.springframework.batch.core.Step;
import org.springframework.batch.core.job.builder.JobBuilder;
`+((stack1=lookupProperty(helpers,"if").call(alias1,depth0!=null?lookupProperty(depth0,"isPartitioned"):depth0,{name:"if",hash:{},fn:container.program(2,data,0,blockParams,depths),inverse:container.noop,
data,loc:{start:{line:6,column:0},end:{line:8,column:7}}}))!=null?stack1:"")+`
`+((stack1=lookupProperty(helpers,"each").call(alias1,depth0!=null?lookupProperty(depth0,"rules"):depth0,{name:"each",hash:{},fn:container.program(3,data,0,blockParams,depths),inverse:container.noop,data,
loc:{start:{line:10,column:0},end:{line:12,column:9}}}))!=null?stack1:"")+`@Configuration
class `+((stack1=(helper=(helper=lookupProperty(helpers,"stem")||(depth0!=null?lookupProperty(depth0,"stem"):depth0))!=null?helper:alias2,typeof helper===alias3?helper.call(alias1,{name:"stem",hash:{},
data,loc:{start:{line:14,column:6},end:{line:14,column:14}}}):helper))!=null?stack1:"")+`Batch {

    @Bean
    Job `+((stack1=(helper=(helper=lookupProperty(helpers,"name")||(depth0!=null?lookupProperty(depth0,"name"):depth0))!=null?helper:alias2,typeof helper===alias3?helper.call(alias1,{name:"name",hash:{},
data,loc:{start:{line:17,column:8},end:{line:17,column:16}}}):helper))!=null?stack1:"")+'(JobRepository repository, @Qualifier("'+((stack1=(helper=(helper=lookupProperty(helpers,"name")||(depth0!=null?
lookupProperty(depth0,"name"):depth0))!=null?helper:alias2,typeof helper===alias3?helper.call(alias1,{name:"name",hash:{},data,loc:{start:{line:17,column:55},end:{line:17,column:63}}}):helper))!=null?
stack1:"")+((stack1=lookupProperty(helpers,"if").call(alias1,depth0!=null?lookupProperty(depth0,"isPartitioned"):depth0,{name:"if",hash:{},fn:container.program(4,data,0,blockParams,depths),inverse:container.
program(5,data,0,blockParams,depths),data,loc:{start:{line:17,column:63},end:{line:17,column:110}}}))!=null?stack1:"")+`") Step step) {
        return new JobBuilder("`+((stack1=(helper=(helper=lookupProperty(helpers,"name")||(depth0!=null?lookupProperty(depth0,"name"):depth0))!=null?helper:alias2,typeof helper===alias3?helper.call(alias1,
{name:"name",hash:{},data,loc:{start:{line:18,column:31},end:{line:18,column:39}}}):helper))!=null?stack1:"")+`", repository).start(step).build();
    }

`+((stack1=lookupProperty(helpers,"if").call(alias1,depth0!=null?lookupProperty(depth0,"isPartitioned"):depth0,{name:"if",hash:{},fn:container.program(6,data,0,blockParams,depths),inverse:container.noop,
data,loc:{start:{line:21,column:0},end:{line:45,column:7}}}))!=null?stack1:"")+`    @Bean
    Step `+((stack1=(helper=(helper=lookupProperty(helpers,"name")||(depth0!=null?lookupProperty(depth0,"name"):depth0))!=null?helper:alias2,typeof helper===alias3?helper.call(alias1,{name:"name",hash:{},
data,loc:{start:{line:47,column:9},end:{line:47,column:17}}}):helper))!=null?stack1:"")+`Step(
            JobRepository repository,
            PlatformTransactionManager transactions,
            `+((stack1=container.lambda((stack1=depths[1]!=null?lookupProperty(depths[1],"home"):depths[1])!=null?lookupProperty(stack1,"stem"):stack1,depth0))!=null?stack1:"")+`Properties properties,\

            @Qualifier("`+((stack1=(helper=(helper=lookupProperty(helpers,"name")||(depth0!=null?lookupProperty(depth0,"name"):depth0))!=null?helper:alias2,typeof helper===alias3?helper.call(alias1,{name:"\
name",hash:{},data,loc:{start:{line:51,column:24},end:{line:51,column:32}}}):helper))!=null?stack1:"")+`Reader") ItemReader<Object> reader) {
        return new StepBuilder("`+((stack1=(helper=(helper=lookupProperty(helpers,"name")||(depth0!=null?lookupProperty(depth0,"name"):depth0))!=null?helper:alias2,typeof helper===alias3?helper.call(alias1,
{name:"name",hash:{},data,loc:{start:{line:52,column:32},end:{line:52,column:40}}}):helper))!=null?stack1:"")+`Step", repository)
                .<Object, Object>chunk(properties.`+((stack1=(helper=(helper=lookupProperty(helpers,"chunkSize")||(depth0!=null?lookupProperty(depth0,"chunkSize"):depth0))!=null?helper:alias2,typeof helper===
alias3?helper.call(alias1,{name:"chunkSize",hash:{},data,loc:{start:{line:53,column:50},end:{line:53,column:63}}}):helper))!=null?stack1:"")+`(), transactions)
                .reader(reader)
                .writer(writer())
                .build();
    }

    @Bean
    @StepScope
    ItemReader<Object> `+((stack1=(helper=(helper=lookupProperty(helpers,"name")||(depth0!=null?lookupProperty(depth0,"name"):depth0))!=null?helper:alias2,typeof helper===alias3?helper.call(alias1,{name:"\
name",hash:{},data,loc:{start:{line:61,column:23},end:{line:61,column:31}}}):helper))!=null?stack1:"")+`Reader() {
        return () -> {
`+((stack1=container.invokePartial(lookupProperty(partials,"parts/unwritten"),depth0,{name:"parts/unwritten",data,indent:"            ",helpers,partials,decorators:container.decorators}))!=null?stack1:
"")+`        };
    }

    private ItemWriter<Object> writer() {
        return chunk -> {
`+((stack1=container.invokePartial(lookupProperty(partials,"parts/unwritten"),depth0,{name:"parts/unwritten",data,indent:"            ",helpers,partials,decorators:container.decorators}))!=null?stack1:
"")+`        };
    }
}
`},2:function(container,depth0,helpers,partials,data){return`import org.springframework.batch.integration.partition.RemotePartitioningManagerStepBuilder;
`},3:function(container,depth0,helpers,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};
return((stack1=(lookupProperty(helpers,"remark")||depth0&&lookupProperty(depth0,"remark")||container.hooks.helperMissing).call(depth0??(container.nullContext||{}),0,"TODO ",depth0!=null?lookupProperty(
depth0,"id"):depth0,": ",depth0!=null?lookupProperty(depth0,"text"):depth0,{name:"remark",hash:{},data,loc:{start:{line:11,column:0},end:{line:11,column:33}}}))!=null?stack1:"")+`
`},4:function(container,depth0,helpers,partials,data){return"Manager"},5:function(container,depth0,helpers,partials,data){return"Step"},6:function(container,depth0,helpers,partials,data){var stack1,helper,
alias1=depth0??(container.nullContext||{}),alias2=container.hooks.helperMissing,alias3="function",lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.
call(parent,propertyName))return parent[propertyName]};return`    @Bean
    Step `+((stack1=(helper=(helper=lookupProperty(helpers,"name")||(depth0!=null?lookupProperty(depth0,"name"):depth0))!=null?helper:alias2,typeof helper===alias3?helper.call(alias1,{name:"name",hash:{},
data,loc:{start:{line:23,column:9},end:{line:23,column:17}}}):helper))!=null?stack1:"")+`Manager(
            JobRepository repository,
            JobExplorer explorer,
            BeanFactory beans,
            AppProperties properties,
            @Qualifier("partitionRequests") MessageChannel requests) {
        return new RemotePartitioningManagerStepBuilder("`+((stack1=(helper=(helper=lookupProperty(helpers,"name")||(depth0!=null?lookupProperty(depth0,"name"):depth0))!=null?helper:alias2,typeof helper===
alias3?helper.call(alias1,{name:"name",hash:{},data,loc:{start:{line:29,column:57},end:{line:29,column:65}}}):helper))!=null?stack1:"")+`Manager", repository)
                .partitioner("`+((stack1=(helper=(helper=lookupProperty(helpers,"name")||(depth0!=null?lookupProperty(depth0,"name"):depth0))!=null?helper:alias2,typeof helper===alias3?helper.call(alias1,
{name:"name",hash:{},data,loc:{start:{line:30,column:30},end:{line:30,column:38}}}):helper))!=null?stack1:"")+`Step", partitioner())
                .gridSize(properties.partitioning().gridSize())
                .outputChannel(requests)
                .jobExplorer(explorer)
                .beanFactory(beans)
                .build();
    }

    /** Splits the work into named execution contexts, such as ranges of keys. */
    private Partitioner partitioner() {
        return gridSize -> {
`+((stack1=container.invokePartial(lookupProperty(partials,"parts/unwritten"),depth0,{name:"parts/unwritten",data,indent:"            ",helpers,partials,decorators:container.decorators}))!=null?stack1:
"")+`        };
    }

`},compiler:[8,">= 4.3.0"],main:function(container,depth0,helpers,partials,data,blockParams,depths){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.
hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return(stack1=lookupProperty(helpers,"with").call(depth0??(container.nullContext||{}),depth0!=null?lookupProperty(depth0,"job"):depth0,
{name:"with",hash:{},fn:container.program(0,data,0,blockParams,depths),inverse:container.noop,data,loc:{start:{line:1,column:0},end:{line:74,column:9}}}))!=null?stack1:""},usePartial:!0,useData:!0,useDepths:!0},
"module/Changed.java":{compiler:[8,">= 4.3.0"],main:function(container,depth0,helpers,partials,data){var stack1,helper,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.
prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return"public record "+((stack1=(helper=(helper=lookupProperty(helpers,"stem")||(depth0!=null?lookupProperty(depth0,"ste\
m"):depth0))!=null?helper:container.hooks.helperMissing,typeof helper=="function"?helper.call(depth0??(container.nullContext||{}),{name:"stem",hash:{},data,loc:{start:{line:1,column:14},end:{line:1,column:22}}}):
helper))!=null?stack1:"")+`Changed(UUID id, Change change) {
}
`},useData:!0},"module/Consumer.java":{0:function(container,depth0,helpers,partials,data){var stack1,alias1=container.lambda,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.
prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return`import org.springframework.amqp.core.Message;

@Component
public class `+((stack1=alias1((stack1=depth0!=null?lookupProperty(depth0,"home"):depth0)!=null?lookupProperty(stack1,"stem"):stack1,depth0))!=null?stack1:"")+`Consumer {

    @RabbitListener(queues = "#{@`+((stack1=alias1((stack1=depth0!=null?lookupProperty(depth0,"home"):depth0)!=null?lookupProperty(stack1,"package"):stack1,depth0))!=null?stack1:"")+`Inbox.queue()}")
    void receive(Message message) {
`+((stack1=container.invokePartial(lookupProperty(partials,"parts/rules"),depth0,{name:"parts/rules",hash:{rules:(stack1=depth0!=null?lookupProperty(depth0,"background"):depth0)!=null?lookupProperty(stack1,
"consumes"):stack1},data,helpers,partials,decorators:container.decorators}))!=null?stack1:"")+((stack1=container.invokePartial(lookupProperty(partials,"parts/unwritten"),depth0,{name:"parts/unwritten",
hash:{rules:(stack1=depth0!=null?lookupProperty(depth0,"background"):depth0)!=null?lookupProperty(stack1,"consumes"):stack1},data,indent:"        ",helpers,partials,decorators:container.decorators}))!=
null?stack1:"")+`    }

    @Configuration
    static class Topology {

        @Bean
        Inbox `+((stack1=alias1((stack1=depth0!=null?lookupProperty(depth0,"home"):depth0)!=null?lookupProperty(stack1,"package"):stack1,depth0))!=null?stack1:"")+"Inbox("+((stack1=alias1((stack1=depth0!=
null?lookupProperty(depth0,"home"):depth0)!=null?lookupProperty(stack1,"stem"):stack1,depth0))!=null?stack1:"")+`Properties own, AppProperties shared) {
            return new Inbox(shared.messaging().exchange(), own.queue());
        }

        @Bean
        Declarables `+((stack1=alias1((stack1=depth0!=null?lookupProperty(depth0,"home"):depth0)!=null?lookupProperty(stack1,"package"):stack1,depth0))!=null?stack1:"")+'Queues(@Qualifier("'+((stack1=
alias1((stack1=depth0!=null?lookupProperty(depth0,"home"):depth0)!=null?lookupProperty(stack1,"package"):stack1,depth0))!=null?stack1:"")+`Inbox") Inbox inbox) {
            return inbox.declarables();
        }
    }
}
`},compiler:[8,">= 4.3.0"],main:function(container,depth0,helpers,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(
parent,propertyName))return parent[propertyName]};return(stack1=lookupProperty(helpers,"if").call(depth0??(container.nullContext||{}),(stack1=depth0!=null?lookupProperty(depth0,"background"):depth0)!=
null?lookupProperty(stack1,"consumes"):stack1,{name:"if",hash:{},fn:container.program(0,data,0),inverse:container.noop,data,loc:{start:{line:1,column:0},end:{line:27,column:7}}}))!=null?stack1:""},usePartial:!0,
useData:!0},"module/Dto.java":{0:function(container,depth0,helpers,partials,data){var stack1,helper,alias1=depth0??(container.nullContext||{}),alias2=container.hooks.helperMissing,alias3="function",lookupProperty=container.
lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return`,
        `+((stack1=(helper=(helper=lookupProperty(helpers,"type")||(depth0!=null?lookupProperty(depth0,"type"):depth0))!=null?helper:alias2,typeof helper===alias3?helper.call(alias1,{name:"type",hash:{},
data,loc:{start:{line:3,column:8},end:{line:3,column:16}}}):helper))!=null?stack1:"")+" "+((stack1=(helper=(helper=lookupProperty(helpers,"name")||(depth0!=null?lookupProperty(depth0,"name"):depth0))!=
null?helper:alias2,typeof helper===alias3?helper.call(alias1,{name:"name",hash:{},data,loc:{start:{line:3,column:17},end:{line:3,column:25}}}):helper))!=null?stack1:"")},compiler:[8,">= 4.3.0"],main:function(container,depth0,helpers,partials,data){
var stack1,helper,alias1=depth0??(container.nullContext||{}),lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};
return"public record "+((stack1=(helper=(helper=lookupProperty(helpers,"stem")||(depth0!=null?lookupProperty(depth0,"stem"):depth0))!=null?helper:container.hooks.helperMissing,typeof helper=="function"?
helper.call(alias1,{name:"stem",hash:{},data,loc:{start:{line:1,column:14},end:{line:1,column:22}}}):helper))!=null?stack1:"")+`Dto(
        UUID id`+((stack1=lookupProperty(helpers,"each").call(alias1,depth0!=null?lookupProperty(depth0,"exposed"):depth0,{name:"each",hash:{},fn:container.program(0,data,0),inverse:container.noop,data,
loc:{start:{line:2,column:15},end:{line:3,column:34}}}))!=null?stack1:"")+`) {
}
`},useData:!0},"module/Entity.java":{0:function(container,depth0,helpers,partials,data){var stack1,helper,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.
call(parent,propertyName))return parent[propertyName]};return'@Entity\n@Table(name = "`'+((stack1=(helper=(helper=lookupProperty(helpers,"table")||(depth0!=null?lookupProperty(depth0,"table"):depth0))!=
null?helper:container.hooks.helperMissing,typeof helper=="function"?helper.call(depth0??(container.nullContext||{}),{name:"table",hash:{},data,loc:{start:{line:5,column:16},end:{line:5,column:25}}}):helper))!=
null?stack1:"")+'`")\n'},1:function(container,depth0,helpers,partials,data){var stack1,helper,alias1=depth0??(container.nullContext||{}),lookupProperty=container.lookupProperty||function(parent,propertyName){
if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return'@Document("'+((stack1=(helper=(helper=lookupProperty(helpers,"table")||(depth0!=null?lookupProperty(depth0,
"table"):depth0))!=null?helper:container.hooks.helperMissing,typeof helper=="function"?helper.call(alias1,{name:"table",hash:{},data,loc:{start:{line:8,column:11},end:{line:8,column:20}}}):helper))!=null?
stack1:"")+`")
`+((stack1=lookupProperty(helpers,"each").call(alias1,depth0!=null?lookupProperty(depth0,"indexes"):depth0,{name:"each",hash:{},fn:container.program(2,data,0),inverse:container.noop,data,loc:{start:{line:9,
column:0},end:{line:11,column:9}}}))!=null?stack1:"")},2:function(container,depth0,helpers,partials,data){var stack1,helper,alias1=depth0??(container.nullContext||{}),lookupProperty=container.lookupProperty||
function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return'@CompoundIndex(name = "'+((stack1=(helper=(helper=lookupProperty(helpers,
"name")||(depth0!=null?lookupProperty(depth0,"name"):depth0))!=null?helper:container.hooks.helperMissing,typeof helper=="function"?helper.call(alias1,{name:"name",hash:{},data,loc:{start:{line:10,column:23},
end:{line:10,column:31}}}):helper))!=null?stack1:"")+'", def = "{ '+((stack1=lookupProperty(helpers,"each").call(alias1,depth0!=null?lookupProperty(depth0,"properties"):depth0,{name:"each",hash:{},fn:container.
program(3,data,0),inverse:container.noop,data,loc:{start:{line:10,column:43},end:{line:10,column:115}}}))!=null?stack1:"")+' }"'+((stack1=lookupProperty(helpers,"if").call(alias1,depth0!=null?lookupProperty(
depth0,"unique"):depth0,{name:"if",hash:{},fn:container.program(5,data,0),inverse:container.noop,data,loc:{start:{line:10,column:118},end:{line:10,column:192}}}))!=null?stack1:"")+`)
`},3:function(container,depth0,helpers,partials,data){var stack1,helper,alias1=depth0??(container.nullContext||{}),lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.
hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return"'"+((stack1=(helper=(helper=lookupProperty(helpers,"name")||(depth0!=null?lookupProperty(depth0,"name"):depth0))!=null?helper:
container.hooks.helperMissing,typeof helper=="function"?helper.call(alias1,{name:"name",hash:{},data,loc:{start:{line:10,column:64},end:{line:10,column:72}}}):helper))!=null?stack1:"")+"': 1"+((stack1=
lookupProperty(helpers,"unless").call(alias1,data&&lookupProperty(data,"last"),{name:"unless",hash:{},fn:container.program(4,data,0),inverse:container.noop,data,loc:{start:{line:10,column:76},end:{line:10,
column:106}}}))!=null?stack1:"")},4:function(container,depth0,helpers,partials,data){return", "},5:function(container,depth0,helpers,partials,data){var stack1,lookupProperty=container.lookupProperty||
function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return", unique = true"+((stack1=lookupProperty(helpers,"if").call(depth0??(container.
nullContext||{}),depth0!=null?lookupProperty(depth0,"isSparse"):depth0,{name:"if",hash:{},fn:container.program(6,data,0),inverse:container.noop,data,loc:{start:{line:10,column:147},end:{line:10,column:185}}}))!=
null?stack1:"")},6:function(container,depth0,helpers,partials,data){return", sparse = true"},7:function(container,depth0,helpers,partials,data,blockParams,depths){var stack1,helper,alias1=depth0??(container.
nullContext||{}),alias2=container.hooks.helperMissing,alias3="function",lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))
return parent[propertyName]};return((stack1=lookupProperty(helpers,"if").call(alias1,depths[1]!=null?lookupProperty(depths[1],"jpa"):depths[1],{name:"if",hash:{},fn:container.program(8,data,0,blockParams,
depths),inverse:container.noop,data,loc:{start:{line:16,column:0},end:{line:23,column:7}}}))!=null?stack1:"")+((stack1=lookupProperty(helpers,"if").call(alias1,(lookupProperty(helpers,"and")||depth0&&
lookupProperty(depth0,"and")||alias2).call(alias1,depths[1]!=null?lookupProperty(depths[1],"mongodb"):depths[1],(lookupProperty(helpers,"eq")||depth0&&lookupProperty(depth0,"eq")||alias2).call(alias1,
depth0!=null?lookupProperty(depth0,"type"):depth0,"BigDecimal",{name:"eq",hash:{},data,loc:{start:{line:24,column:22},end:{line:24,column:44}}}),{name:"and",hash:{},data,loc:{start:{line:24,column:6},
end:{line:24,column:45}}}),{name:"if",hash:{},fn:container.program(13,data,0,blockParams,depths),inverse:container.noop,data,loc:{start:{line:24,column:0},end:{line:26,column:7}}}))!=null?stack1:"")+"\
    private "+((stack1=(helper=(helper=lookupProperty(helpers,"type")||(depth0!=null?lookupProperty(depth0,"type"):depth0))!=null?helper:alias2,typeof helper===alias3?helper.call(alias1,{name:"type",hash:{},
data,loc:{start:{line:27,column:12},end:{line:27,column:20}}}):helper))!=null?stack1:"")+" "+((stack1=(helper=(helper=lookupProperty(helpers,"name")||(depth0!=null?lookupProperty(depth0,"name"):depth0))!=
null?helper:alias2,typeof helper===alias3?helper.call(alias1,{name:"name",hash:{},data,loc:{start:{line:27,column:21},end:{line:27,column:29}}}):helper))!=null?stack1:"")+((stack1=lookupProperty(helpers,
"if").call(alias1,depth0!=null?lookupProperty(depth0,"initial"):depth0,{name:"if",hash:{},fn:container.program(14,data,0,blockParams,depths),inverse:container.noop,data,loc:{start:{line:27,column:29},
end:{line:27,column:65}}}))!=null?stack1:"")+`;

`},8:function(container,depth0,helpers,partials,data){var stack1,helper,alias1=depth0??(container.nullContext||{}),alias2=container.hooks.helperMissing,lookupProperty=container.lookupProperty||function(parent,propertyName){
if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return((stack1=lookupProperty(helpers,"if").call(alias1,(lookupProperty(helpers,"or")||depth0&&lookupProperty(
depth0,"or")||alias2).call(alias1,(stack1=depth0!=null?lookupProperty(depth0,"field"):depth0)!=null?lookupProperty(stack1,"many"):stack1,(stack1=depth0!=null?lookupProperty(depth0,"valueType"):depth0)!=
null?lookupProperty(stack1,"parts"):stack1,{name:"or",hash:{},data,loc:{start:{line:17,column:6},end:{line:17,column:37}}}),{name:"if",hash:{},fn:container.program(9,data,0),inverse:container.program(
10,data,0),data,loc:{start:{line:17,column:0},end:{line:21,column:7}}}))!=null?stack1:"")+'    @Column(name = "`'+((stack1=(helper=(helper=lookupProperty(helpers,"column")||(depth0!=null?lookupProperty(
depth0,"column"):depth0))!=null?helper:alias2,typeof helper=="function"?helper.call(alias1,{name:"column",hash:{},data,loc:{start:{line:22,column:21},end:{line:22,column:31}}}):helper))!=null?stack1:"")+
'`"'+((stack1=lookupProperty(helpers,"if").call(alias1,(stack1=depth0!=null?lookupProperty(depth0,"field"):depth0)!=null?lookupProperty(stack1,"required"):stack1,{name:"if",hash:{},fn:container.program(
12,data,0),inverse:container.noop,data,loc:{start:{line:22,column:33},end:{line:22,column:80}}}))!=null?stack1:"")+`)
`},9:function(container,depth0,helpers,partials,data){return`    @JdbcTypeCode(SqlTypes.JSON)
`},10:function(container,depth0,helpers,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};
return(stack1=lookupProperty(helpers,"if").call(depth0??(container.nullContext||{}),depth0!=null?lookupProperty(depth0,"valueType"):depth0,{name:"if",hash:{},fn:container.program(11,data,0),inverse:container.
noop,data,loc:{start:{line:19,column:0},end:{line:21,column:0}}}))!=null?stack1:""},11:function(container,depth0,helpers,partials,data){return`    @Enumerated(EnumType.STRING)
`},12:function(container,depth0,helpers,partials,data){return", nullable = false"},13:function(container,depth0,helpers,partials,data){return`    @Field(targetType = FieldType.DECIMAL128)
`},14:function(container,depth0,helpers,partials,data){var stack1,helper,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))
return parent[propertyName]};return" = "+((stack1=(helper=(helper=lookupProperty(helpers,"initial")||(depth0!=null?lookupProperty(depth0,"initial"):depth0))!=null?helper:container.hooks.helperMissing,
typeof helper=="function"?helper.call(depth0??(container.nullContext||{}),{name:"initial",hash:{},data,loc:{start:{line:27,column:47},end:{line:27,column:58}}}):helper))!=null?stack1:"")},compiler:[8,
">= 4.3.0"],main:function(container,depth0,helpers,partials,data,blockParams,depths){var stack1,helper,alias1=depth0??(container.nullContext||{}),lookupProperty=container.lookupProperty||function(parent,propertyName){
if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return`@Getter
@Setter
`+((stack1=lookupProperty(helpers,"if").call(alias1,depth0!=null?lookupProperty(depth0,"jpa"):depth0,{name:"if",hash:{},fn:container.program(0,data,0,blockParams,depths),inverse:container.noop,data,loc:{
start:{line:3,column:0},end:{line:6,column:7}}}))!=null?stack1:"")+((stack1=lookupProperty(helpers,"if").call(alias1,depth0!=null?lookupProperty(depth0,"mongodb"):depth0,{name:"if",hash:{},fn:container.
program(1,data,0,blockParams,depths),inverse:container.noop,data,loc:{start:{line:7,column:0},end:{line:12,column:7}}}))!=null?stack1:"")+"public class "+((stack1=(helper=(helper=lookupProperty(helpers,
"stem")||(depth0!=null?lookupProperty(depth0,"stem"):depth0))!=null?helper:container.hooks.helperMissing,typeof helper=="function"?helper.call(alias1,{name:"stem",hash:{},data,loc:{start:{line:13,column:13},
end:{line:13,column:21}}}):helper))!=null?stack1:"")+`Entity extends BaseEntity {

`+((stack1=lookupProperty(helpers,"each").call(alias1,depth0!=null?lookupProperty(depth0,"own"):depth0,{name:"each",hash:{},fn:container.program(7,data,0,blockParams,depths),inverse:container.noop,data,
loc:{start:{line:15,column:0},end:{line:29,column:9}}}))!=null?stack1:"")+`}
`},useData:!0,useDepths:!0},"module/Enum.java":{0:function(container,depth0,helpers,partials,data){var stack1,helper,alias1=depth0??(container.nullContext||{}),alias2=container.hooks.helperMissing,alias3="\
function",lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return((stack1=lookupProperty(
helpers,"if").call(alias1,depth0!=null?lookupProperty(depth0,"description"):depth0,{name:"if",hash:{},fn:container.program(1,data,0),inverse:container.noop,data,loc:{start:{line:3,column:0},end:{line:5,
column:7}}}))!=null?stack1:"")+"    "+((stack1=(helper=(helper=lookupProperty(helpers,"constant")||(depth0!=null?lookupProperty(depth0,"constant"):depth0))!=null?helper:alias2,typeof helper===alias3?helper.
call(alias1,{name:"constant",hash:{},data,loc:{start:{line:6,column:4},end:{line:6,column:16}}}):helper))!=null?stack1:"")+"("+((stack1=(lookupProperty(helpers,"java")||depth0&&lookupProperty(depth0,"\
java")||alias2).call(alias1,depth0!=null?lookupProperty(depth0,"label"):depth0,{name:"java",hash:{},data,loc:{start:{line:6,column:17},end:{line:6,column:31}}}))!=null?stack1:"")+', "'+((stack1=(helper=
(helper=lookupProperty(helpers,"tone")||(depth0!=null?lookupProperty(depth0,"tone"):depth0))!=null?helper:alias2,typeof helper===alias3?helper.call(alias1,{name:"tone",hash:{},data,loc:{start:{line:6,
column:34},end:{line:6,column:42}}}):helper))!=null?stack1:"")+'")'+((stack1=lookupProperty(helpers,"if").call(alias1,data&&lookupProperty(data,"last"),{name:"if",hash:{},fn:container.program(2,data,0),
inverse:container.program(3,data,0),data,loc:{start:{line:6,column:44},end:{line:6,column:74}}}))!=null?stack1:"")+`
`},1:function(container,depth0,helpers,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};
return"    "+((stack1=(lookupProperty(helpers,"remark")||depth0&&lookupProperty(depth0,"remark")||container.hooks.helperMissing).call(depth0??(container.nullContext||{}),1,depth0!=null?lookupProperty(
depth0,"description"):depth0,{name:"remark",hash:{},data,loc:{start:{line:4,column:4},end:{line:4,column:28}}}))!=null?stack1:"")+`
`},2:function(container,depth0,helpers,partials,data){return";"},3:function(container,depth0,helpers,partials,data){return","},compiler:[8,">= 4.3.0"],main:function(container,depth0,helpers,partials,data){
var stack1,alias1=container.lambda,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return"\
public enum "+((stack1=alias1((stack1=depth0!=null?lookupProperty(depth0,"type"):depth0)!=null?lookupProperty(stack1,"name"):stack1,depth0))!=null?stack1:"")+` implements Labelled {
`+((stack1=lookupProperty(helpers,"each").call(depth0??(container.nullContext||{}),(stack1=depth0!=null?lookupProperty(depth0,"type"):depth0)!=null?lookupProperty(stack1,"options"):stack1,{name:"each",
hash:{},fn:container.program(0,data,0),inverse:container.noop,data,loc:{start:{line:2,column:0},end:{line:7,column:9}}}))!=null?stack1:"")+`
    private final String label;
    private final String tone;

    `+((stack1=alias1((stack1=depth0!=null?lookupProperty(depth0,"type"):depth0)!=null?lookupProperty(stack1,"name"):stack1,depth0))!=null?stack1:"")+`(String label, String tone) {
        this.label = label;
        this.tone = tone;
    }

    @Override
    public String label() {
        return label;
    }

    @Override
    public String tone() {
        return tone;
    }
}
`},useData:!0},"module/Filter.java":{0:function(container,depth0,helpers,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.
call(parent,propertyName))return parent[propertyName]};return(stack1=lookupProperty(helpers,"if").call(depth0??(container.nullContext||{}),depth0!=null?lookupProperty(depth0,"isRange"):depth0,{name:"i\
f",hash:{},fn:container.program(1,data,0),inverse:container.program(2,data,0),data,loc:{start:{line:7,column:0},end:{line:12,column:7}}}))!=null?stack1:""},1:function(container,depth0,helpers,partials,data){
var stack1,helper,alias1=depth0??(container.nullContext||{}),alias2=container.hooks.helperMissing,alias3="function",lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.
hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return"    private LocalDate "+((stack1=(helper=(helper=lookupProperty(helpers,"name")||(depth0!=null?lookupProperty(depth0,"name"):
depth0))!=null?helper:alias2,typeof helper===alias3?helper.call(alias1,{name:"name",hash:{},data,loc:{start:{line:8,column:22},end:{line:8,column:30}}}):helper))!=null?stack1:"")+`From;
    private LocalDate `+((stack1=(helper=(helper=lookupProperty(helpers,"name")||(depth0!=null?lookupProperty(depth0,"name"):depth0))!=null?helper:alias2,typeof helper===alias3?helper.call(alias1,{name:"\
name",hash:{},data,loc:{start:{line:9,column:22},end:{line:9,column:30}}}):helper))!=null?stack1:"")+`To;
`},2:function(container,depth0,helpers,partials,data){var stack1,helper,alias1=depth0??(container.nullContext||{}),alias2=container.hooks.helperMissing,alias3="function",lookupProperty=container.lookupProperty||
function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return"    private "+((stack1=(helper=(helper=lookupProperty(helpers,"type")||(depth0!=
null?lookupProperty(depth0,"type"):depth0))!=null?helper:alias2,typeof helper===alias3?helper.call(alias1,{name:"type",hash:{},data,loc:{start:{line:11,column:12},end:{line:11,column:20}}}):helper))!=
null?stack1:"")+" "+((stack1=(helper=(helper=lookupProperty(helpers,"name")||(depth0!=null?lookupProperty(depth0,"name"):depth0))!=null?helper:alias2,typeof helper===alias3?helper.call(alias1,{name:"n\
ame",hash:{},data,loc:{start:{line:11,column:21},end:{line:11,column:29}}}):helper))!=null?stack1:"")+`;
`},compiler:[8,">= 4.3.0"],main:function(container,depth0,helpers,partials,data){var stack1,helper,alias1=depth0??(container.nullContext||{}),lookupProperty=container.lookupProperty||function(parent,propertyName){
if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return`/** What a list is narrowed by. A null matches everything. */
@Getter
@Setter
public class `+((stack1=(helper=(helper=lookupProperty(helpers,"stem")||(depth0!=null?lookupProperty(depth0,"stem"):depth0))!=null?helper:container.hooks.helperMissing,typeof helper=="function"?helper.
call(alias1,{name:"stem",hash:{},data,loc:{start:{line:4,column:13},end:{line:4,column:21}}}):helper))!=null?stack1:"")+`Filter {

`+((stack1=lookupProperty(helpers,"each").call(alias1,depth0!=null?lookupProperty(depth0,"criteria"):depth0,{name:"each",hash:{},fn:container.program(0,data,0),inverse:container.noop,data,loc:{start:{
line:6,column:0},end:{line:13,column:9}}}))!=null?stack1:"")+`}
`},useData:!0},"module/Form.java":{0:function(container,depth0,helpers,partials,data){return`    private Long version;

`},1:function(container,depth0,helpers,partials,data){var stack1,alias1=depth0??(container.nullContext||{}),lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.
call(parent,propertyName))return parent[propertyName]};return((stack1=lookupProperty(helpers,"each").call(alias1,depth0!=null?lookupProperty(depth0,"constraints"):depth0,{name:"each",hash:{},fn:container.
program(2,data,0),inverse:container.noop,data,loc:{start:{line:10,column:0},end:{line:12,column:9}}}))!=null?stack1:"")+((stack1=lookupProperty(helpers,"if").call(alias1,depth0!=null?lookupProperty(depth0,
"isUpload"):depth0,{name:"if",hash:{},fn:container.program(3,data,0),inverse:container.program(6,data,0),data,loc:{start:{line:13,column:0},end:{line:17,column:7}}}))!=null?stack1:"")+`
`},2:function(container,depth0,helpers,partials,data){var stack1;return"    "+((stack1=container.lambda(depth0,depth0))!=null?stack1:"")+`
`},3:function(container,depth0,helpers,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};
return"    private "+((stack1=lookupProperty(helpers,"if").call(depth0??(container.nullContext||{}),(stack1=depth0!=null?lookupProperty(depth0,"field"):depth0)!=null?lookupProperty(stack1,"many"):stack1,
{name:"if",hash:{},fn:container.program(4,data,0),inverse:container.program(5,data,0),data,loc:{start:{line:14,column:12},end:{line:14,column:115}}}))!=null?stack1:"")+`;
`},4:function(container,depth0,helpers,partials,data){var stack1,helper,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))
return parent[propertyName]};return"List<MultipartFile> "+((stack1=(helper=(helper=lookupProperty(helpers,"name")||(depth0!=null?lookupProperty(depth0,"name"):depth0))!=null?helper:container.hooks.helperMissing,
typeof helper=="function"?helper.call(depth0??(container.nullContext||{}),{name:"name",hash:{},data,loc:{start:{line:14,column:50},end:{line:14,column:58}}}):helper))!=null?stack1:"")+" = new ArrayLis\
t<>()"},5:function(container,depth0,helpers,partials,data){var stack1,helper,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))
return parent[propertyName]};return"MultipartFile "+((stack1=(helper=(helper=lookupProperty(helpers,"name")||(depth0!=null?lookupProperty(depth0,"name"):depth0))!=null?helper:container.hooks.helperMissing,
typeof helper=="function"?helper.call(depth0??(container.nullContext||{}),{name:"name",hash:{},data,loc:{start:{line:14,column:100},end:{line:14,column:108}}}):helper))!=null?stack1:"")},6:function(container,depth0,helpers,partials,data){
var stack1,helper,alias1=depth0??(container.nullContext||{}),alias2=container.hooks.helperMissing,alias3="function",lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.
hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return"    private "+((stack1=(helper=(helper=lookupProperty(helpers,"type")||(depth0!=null?lookupProperty(depth0,"type"):depth0))!=
null?helper:alias2,typeof helper===alias3?helper.call(alias1,{name:"type",hash:{},data,loc:{start:{line:16,column:12},end:{line:16,column:20}}}):helper))!=null?stack1:"")+" "+((stack1=(helper=(helper=
lookupProperty(helpers,"name")||(depth0!=null?lookupProperty(depth0,"name"):depth0))!=null?helper:alias2,typeof helper===alias3?helper.call(alias1,{name:"name",hash:{},data,loc:{start:{line:16,column:21},
end:{line:16,column:29}}}):helper))!=null?stack1:"")+((stack1=lookupProperty(helpers,"if").call(alias1,depth0!=null?lookupProperty(depth0,"initial"):depth0,{name:"if",hash:{},fn:container.program(7,data,
0),inverse:container.noop,data,loc:{start:{line:16,column:29},end:{line:16,column:65}}}))!=null?stack1:"")+`;
`},7:function(container,depth0,helpers,partials,data){var stack1,helper,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))
return parent[propertyName]};return" = "+((stack1=(helper=(helper=lookupProperty(helpers,"initial")||(depth0!=null?lookupProperty(depth0,"initial"):depth0))!=null?helper:container.hooks.helperMissing,
typeof helper=="function"?helper.call(depth0??(container.nullContext||{}),{name:"initial",hash:{},data,loc:{start:{line:16,column:47},end:{line:16,column:58}}}):helper))!=null?stack1:"")},8:function(container,depth0,helpers,partials,data){
var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return`    @Override
    public void dropBlankParts() {
`+((stack1=lookupProperty(helpers,"each").call(depth0??(container.nullContext||{}),(stack1=depth0!=null?lookupProperty(depth0,"write"):depth0)!=null?lookupProperty(stack1,"groups"):stack1,{name:"each",
hash:{},fn:container.program(9,data,0),inverse:container.noop,data,loc:{start:{line:23,column:0},end:{line:25,column:9}}}))!=null?stack1:"")+`    }
`},9:function(container,depth0,helpers,partials,data){var stack1,helper,alias1=depth0??(container.nullContext||{}),alias2=container.hooks.helperMissing,alias3="function",lookupProperty=container.lookupProperty||
function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return"        "+((stack1=(helper=(helper=lookupProperty(helpers,"name")||(depth0!=
null?lookupProperty(depth0,"name"):depth0))!=null?helper:alias2,typeof helper===alias3?helper.call(alias1,{name:"name",hash:{},data,loc:{start:{line:24,column:8},end:{line:24,column:16}}}):helper))!=null?
stack1:"")+" = Part."+((stack1=lookupProperty(helpers,"if").call(alias1,(stack1=depth0!=null?lookupProperty(depth0,"field"):depth0)!=null?lookupProperty(stack1,"many"):stack1,{name:"if",hash:{},fn:container.
program(10,data,0),inverse:container.program(11,data,0),data,loc:{start:{line:24,column:24},end:{line:24,column:69}}}))!=null?stack1:"")+"("+((stack1=(helper=(helper=lookupProperty(helpers,"name")||(depth0!=
null?lookupProperty(depth0,"name"):depth0))!=null?helper:alias2,typeof helper===alias3?helper.call(alias1,{name:"name",hash:{},data,loc:{start:{line:24,column:70},end:{line:24,column:78}}}):helper))!=
null?stack1:"")+`);
`},10:function(container,depth0,helpers,partials,data){return"filled"},11:function(container,depth0,helpers,partials,data){return"orNull"},compiler:[8,">= 4.3.0"],main:function(container,depth0,helpers,partials,data){
var stack1,alias1=depth0??(container.nullContext||{}),lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};
return`@Getter
@Setter
public class `+((stack1=container.lambda((stack1=depth0!=null?lookupProperty(depth0,"write"):depth0)!=null?lookupProperty(stack1,"form"):stack1,depth0))!=null?stack1:"")+` implements Form {

`+((stack1=lookupProperty(helpers,"if").call(alias1,(stack1=depth0!=null?lookupProperty(depth0,"write"):depth0)!=null?lookupProperty(stack1,"isUpdate"):stack1,{name:"if",hash:{},fn:container.program(0,
data,0),inverse:container.noop,data,loc:{start:{line:5,column:0},end:{line:8,column:7}}}))!=null?stack1:"")+((stack1=lookupProperty(helpers,"each").call(alias1,(stack1=depth0!=null?lookupProperty(depth0,
"write"):depth0)!=null?lookupProperty(stack1,"properties"):stack1,{name:"each",hash:{},fn:container.program(1,data,0),inverse:container.noop,data,loc:{start:{line:9,column:0},end:{line:19,column:9}}}))!=
null?stack1:"")+((stack1=lookupProperty(helpers,"if").call(alias1,(stack1=depth0!=null?lookupProperty(depth0,"write"):depth0)!=null?lookupProperty(stack1,"groups"):stack1,{name:"if",hash:{},fn:container.
program(8,data,0),inverse:container.noop,data,loc:{start:{line:20,column:0},end:{line:27,column:7}}}))!=null?stack1:"")+`}
`},useData:!0},"module/FragmentController.java":{0:function(container,depth0,helpers,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.
hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return(stack1=container.invokePartial(lookupProperty(partials,"parts/list-handler"),depth0,{name:"parts/list-handler",hash:{at:depth0!=
null?lookupProperty(depth0,"fragmentRoute"):depth0},data,helpers,partials,decorators:container.decorators}))!=null?stack1:""},compiler:[8,">= 4.3.0"],main:function(container,depth0,helpers,partials,data){
var stack1,helper,alias1=depth0??(container.nullContext||{}),alias2=container.hooks.helperMissing,alias3="function",lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.
hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return`@Controller
class `+((stack1=(helper=(helper=lookupProperty(helpers,"stem")||(depth0!=null?lookupProperty(depth0,"stem"):depth0))!=null?helper:alias2,typeof helper===alias3?helper.call(alias1,{name:"stem",hash:{},
data,loc:{start:{line:2,column:6},end:{line:2,column:14}}}):helper))!=null?stack1:"")+`FragmentController {

    private final `+((stack1=(helper=(helper=lookupProperty(helpers,"stem")||(depth0!=null?lookupProperty(depth0,"stem"):depth0))!=null?helper:alias2,typeof helper===alias3?helper.call(alias1,{name:"s\
tem",hash:{},data,loc:{start:{line:4,column:18},end:{line:4,column:26}}}):helper))!=null?stack1:"")+`Service service;
    private final Records records;

    `+((stack1=(helper=(helper=lookupProperty(helpers,"stem")||(depth0!=null?lookupProperty(depth0,"stem"):depth0))!=null?helper:alias2,typeof helper===alias3?helper.call(alias1,{name:"stem",hash:{},data,
loc:{start:{line:7,column:4},end:{line:7,column:12}}}):helper))!=null?stack1:"")+"FragmentController("+((stack1=(helper=(helper=lookupProperty(helpers,"stem")||(depth0!=null?lookupProperty(depth0,"ste\
m"):depth0))!=null?helper:alias2,typeof helper===alias3?helper.call(alias1,{name:"stem",hash:{},data,loc:{start:{line:7,column:31},end:{line:7,column:39}}}):helper))!=null?stack1:"")+`Service service,\
 Records records) {
        this.service = service;
        this.records = records;
    }

`+((stack1=lookupProperty(helpers,"each").call(alias1,depth0!=null?lookupProperty(depth0,"listings"):depth0,{name:"each",hash:{},fn:container.program(0,data,0),inverse:container.noop,data,loc:{start:{
line:12,column:0},end:{line:14,column:9}}}))!=null?stack1:"")+`}
`},usePartial:!0,useData:!0},"module/Job.java":{0:function(container,depth0,helpers,partials,data,blockParams,depths){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){
if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return(stack1=lookupProperty(helpers,"if").call(depth0??(container.nullContext||{}),depth0!=null?lookupProperty(
depth0,"cron"):depth0,{name:"if",hash:{},fn:container.program(1,data,0,blockParams,depths),inverse:container.noop,data,loc:{start:{line:2,column:0},end:{line:44,column:7}}}))!=null?stack1:""},1:function(container,depth0,helpers,partials,data,blockParams,depths){
var stack1,helper,alias1=depth0??(container.nullContext||{}),alias2=container.hooks.helperMissing,alias3="function",lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.
hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return`import org.quartz.JobBuilder;

@DisallowConcurrentExecution
public class `+((stack1=(helper=(helper=lookupProperty(helpers,"stem")||(depth0!=null?lookupProperty(depth0,"stem"):depth0))!=null?helper:alias2,typeof helper===alias3?helper.call(alias1,{name:"stem",
hash:{},data,loc:{start:{line:6,column:13},end:{line:6,column:21}}}):helper))!=null?stack1:"")+`Job extends QuartzJobBean {

`+((stack1=lookupProperty(helpers,"if").call(alias1,depth0!=null?lookupProperty(depth0,"chunkSize"):depth0,{name:"if",hash:{},fn:container.program(2,data,0,blockParams,depths),inverse:container.noop,data,
loc:{start:{line:8,column:0},end:{line:15,column:7}}}))!=null?stack1:"")+`    @Override
    protected void executeInternal(JobExecutionContext context) {
`+((stack1=lookupProperty(helpers,"if").call(alias1,depth0!=null?lookupProperty(depth0,"chunkSize"):depth0,{name:"if",hash:{},fn:container.program(3,data,0,blockParams,depths),inverse:container.program(
4,data,0,blockParams,depths),data,loc:{start:{line:18,column:0},end:{line:23,column:7}}}))!=null?stack1:"")+`    }

    @Configuration
    static class Timing {

        @Bean
        JobDetail `+((stack1=(helper=(helper=lookupProperty(helpers,"name")||(depth0!=null?lookupProperty(depth0,"name"):depth0))!=null?helper:alias2,typeof helper===alias3?helper.call(alias1,{name:"n\
ame",hash:{},data,loc:{start:{line:30,column:18},end:{line:30,column:26}}}):helper))!=null?stack1:"")+`Detail() {
            return JobBuilder.newJob(`+((stack1=(helper=(helper=lookupProperty(helpers,"stem")||(depth0!=null?lookupProperty(depth0,"stem"):depth0))!=null?helper:alias2,typeof helper===alias3?helper.call(
alias1,{name:"stem",hash:{},data,loc:{start:{line:31,column:37},end:{line:31,column:45}}}):helper))!=null?stack1:"")+'Job.class).withIdentity("'+((stack1=(helper=(helper=lookupProperty(helpers,"name")||
(depth0!=null?lookupProperty(depth0,"name"):depth0))!=null?helper:alias2,typeof helper===alias3?helper.call(alias1,{name:"name",hash:{},data,loc:{start:{line:31,column:70},end:{line:31,column:78}}}):helper))!=
null?stack1:"")+`").storeDurably().build();
        }

        @Bean
        Trigger `+((stack1=(helper=(helper=lookupProperty(helpers,"name")||(depth0!=null?lookupProperty(depth0,"name"):depth0))!=null?helper:alias2,typeof helper===alias3?helper.call(alias1,{name:"nam\
e",hash:{},data,loc:{start:{line:35,column:16},end:{line:35,column:24}}}):helper))!=null?stack1:"")+"Trigger("+((stack1=container.lambda((stack1=depths[1]!=null?lookupProperty(depths[1],"home"):depths[1])!=
null?lookupProperty(stack1,"stem"):stack1,depth0))!=null?stack1:"")+`Properties properties) {
            return TriggerBuilder.newTrigger()
                    .forJob("`+((stack1=(helper=(helper=lookupProperty(helpers,"name")||(depth0!=null?lookupProperty(depth0,"name"):depth0))!=null?helper:alias2,typeof helper===alias3?helper.call(alias1,
{name:"name",hash:{},data,loc:{start:{line:37,column:29},end:{line:37,column:37}}}):helper))!=null?stack1:"")+`")
                    .withIdentity("`+((stack1=(helper=(helper=lookupProperty(helpers,"name")||(depth0!=null?lookupProperty(depth0,"name"):depth0))!=null?helper:alias2,typeof helper===alias3?helper.call(
alias1,{name:"name",hash:{},data,loc:{start:{line:38,column:35},end:{line:38,column:43}}}):helper))!=null?stack1:"")+`")
                    .withSchedule(CronScheduleBuilder.cronSchedule(properties.`+((stack1=(helper=(helper=lookupProperty(helpers,"cron")||(depth0!=null?lookupProperty(depth0,"cron"):depth0))!=null?helper:
alias2,typeof helper===alias3?helper.call(alias1,{name:"cron",hash:{},data,loc:{start:{line:39,column:78},end:{line:39,column:86}}}):helper))!=null?stack1:"")+`()))
                    .build();
        }
    }
}
`},2:function(container,depth0,helpers,partials,data){var stack1,helper,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))
return parent[propertyName]};return`    private final BatchJobs batchJobs;

    public `+((stack1=(helper=(helper=lookupProperty(helpers,"stem")||(depth0!=null?lookupProperty(depth0,"stem"):depth0))!=null?helper:container.hooks.helperMissing,typeof helper=="function"?helper.call(
depth0??(container.nullContext||{}),{name:"stem",hash:{},data,loc:{start:{line:11,column:11},end:{line:11,column:19}}}):helper))!=null?stack1:"")+`Job(BatchJobs batchJobs) {
        this.batchJobs = batchJobs;
    }

`},3:function(container,depth0,helpers,partials,data){var stack1,helper,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))
return parent[propertyName]};return'        batchJobs.launch("'+((stack1=(helper=(helper=lookupProperty(helpers,"name")||(depth0!=null?lookupProperty(depth0,"name"):depth0))!=null?helper:container.hooks.
helperMissing,typeof helper=="function"?helper.call(depth0??(container.nullContext||{}),{name:"name",hash:{},data,loc:{start:{line:19,column:26},end:{line:19,column:34}}}):helper))!=null?stack1:"")+`"\
, Map.of());
`},4:function(container,depth0,helpers,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};
return((stack1=container.invokePartial(lookupProperty(partials,"parts/rules"),depth0,{name:"parts/rules",data,helpers,partials,decorators:container.decorators}))!=null?stack1:"")+((stack1=container.invokePartial(
lookupProperty(partials,"parts/unwritten"),depth0,{name:"parts/unwritten",data,indent:"        ",helpers,partials,decorators:container.decorators}))!=null?stack1:"")},compiler:[8,">= 4.3.0"],main:function(container,depth0,helpers,partials,data,blockParams,depths){
var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return(stack1=lookupProperty(
helpers,"with").call(depth0??(container.nullContext||{}),depth0!=null?lookupProperty(depth0,"job"):depth0,{name:"with",hash:{},fn:container.program(0,data,0,blockParams,depths),inverse:container.noop,
data,loc:{start:{line:1,column:0},end:{line:45,column:9}}}))!=null?stack1:""},usePartial:!0,useData:!0,useDepths:!0},"module/Mapper.java":{0:function(container,depth0,helpers,partials,data,blockParams,depths){
var stack1,alias1=depth0??(container.nullContext||{}),lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};
return(stack1=lookupProperty(helpers,"if").call(alias1,(lookupProperty(helpers,"and")||depth0&&lookupProperty(depth0,"and")||container.hooks.helperMissing).call(alias1,depth0!=null?lookupProperty(depth0,
"hasForm"):depth0,depth0!=null?lookupProperty(depth0,"load"):depth0,{name:"and",hash:{},data,loc:{start:{line:7,column:6},end:{line:7,column:24}}}),{name:"if",hash:{},fn:container.program(1,data,0,blockParams,
depths),inverse:container.noop,data,loc:{start:{line:7,column:0},end:{line:25,column:7}}}))!=null?stack1:""},1:function(container,depth0,helpers,partials,data,blockParams,depths){var stack1,helper,alias1=depth0??
(container.nullContext||{}),lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return`    \
@BeanMapping(ignoreByDefault = true)
`+((stack1=lookupProperty(helpers,"each").call(alias1,depth0!=null?lookupProperty(depth0,"copied"):depth0,{name:"each",hash:{},fn:container.program(2,data,0,blockParams,depths),inverse:container.noop,
data,loc:{start:{line:9,column:0},end:{line:11,column:9}}}))!=null?stack1:"")+"    void apply("+((stack1=(helper=(helper=lookupProperty(helpers,"form")||(depth0!=null?lookupProperty(depth0,"form"):depth0))!=
null?helper:container.hooks.helperMissing,typeof helper=="function"?helper.call(alias1,{name:"form",hash:{},data,loc:{start:{line:12,column:15},end:{line:12,column:23}}}):helper))!=null?stack1:"")+" s\
ubmitted, @MappingTarget "+((stack1=container.lambda(depths[1]!=null?lookupProperty(depths[1],"stem"):depths[1],depth0))!=null?stack1:"")+`Entity stored);

`+((stack1=lookupProperty(helpers,"unless").call(alias1,depth0!=null?lookupProperty(depth0,"isCreate"):depth0,{name:"unless",hash:{},fn:container.program(3,data,0,blockParams,depths),inverse:container.
noop,data,loc:{start:{line:14,column:0},end:{line:24,column:11}}}))!=null?stack1:"")},2:function(container,depth0,helpers,partials,data){var stack1,helper,alias1=depth0??(container.nullContext||{}),alias2=container.
hooks.helperMissing,alias3="function",lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return'\
    @Mapping(target = "'+((stack1=(helper=(helper=lookupProperty(helpers,"name")||(depth0!=null?lookupProperty(depth0,"name"):depth0))!=null?helper:alias2,typeof helper===alias3?helper.call(alias1,{name:"\
name",hash:{},data,loc:{start:{line:10,column:23},end:{line:10,column:31}}}):helper))!=null?stack1:"")+'", source = "submitted.'+((stack1=(helper=(helper=lookupProperty(helpers,"name")||(depth0!=null?
lookupProperty(depth0,"name"):depth0))!=null?helper:alias2,typeof helper===alias3?helper.call(alias1,{name:"name",hash:{},data,loc:{start:{line:10,column:54},end:{line:10,column:62}}}):helper))!=null?
stack1:"")+`")
`},3:function(container,depth0,helpers,partials,data,blockParams,depths){var stack1,helper,alias1=depth0??(container.nullContext||{}),alias2=container.hooks.helperMissing,alias3="function",lookupProperty=container.
lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return`    @BeanMapping(ignoreByDefault = true)
`+((stack1=lookupProperty(helpers,"if").call(alias1,depth0!=null?lookupProperty(depth0,"isUpdate"):depth0,{name:"if",hash:{},fn:container.program(4,data,0,blockParams,depths),inverse:container.noop,data,
loc:{start:{line:16,column:0},end:{line:18,column:7}}}))!=null?stack1:"")+((stack1=lookupProperty(helpers,"each").call(alias1,depth0!=null?lookupProperty(depth0,"copied"):depth0,{name:"each",hash:{},fn:container.
program(5,data,0,blockParams,depths),inverse:container.noop,data,loc:{start:{line:19,column:0},end:{line:21,column:9}}}))!=null?stack1:"")+"    "+((stack1=(helper=(helper=lookupProperty(helpers,"form")||
(depth0!=null?lookupProperty(depth0,"form"):depth0))!=null?helper:alias2,typeof helper===alias3?helper.call(alias1,{name:"form",hash:{},data,loc:{start:{line:22,column:4},end:{line:22,column:12}}}):helper))!=
null?stack1:"")+" to"+((stack1=(helper=(helper=lookupProperty(helpers,"form")||(depth0!=null?lookupProperty(depth0,"form"):depth0))!=null?helper:alias2,typeof helper===alias3?helper.call(alias1,{name:"\
form",hash:{},data,loc:{start:{line:22,column:15},end:{line:22,column:23}}}):helper))!=null?stack1:"")+"("+((stack1=container.lambda(depths[1]!=null?lookupProperty(depths[1],"stem"):depths[1],depth0))!=
null?stack1:"")+`Entity stored);

`},4:function(container,depth0,helpers,partials,data){return`    @Mapping(target = "version", source = "stored.version")
`},5:function(container,depth0,helpers,partials,data){var stack1,helper,alias1=depth0??(container.nullContext||{}),alias2=container.hooks.helperMissing,alias3="function",lookupProperty=container.lookupProperty||
function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return'    @Mapping(target = "'+((stack1=(helper=(helper=lookupProperty(helpers,
"name")||(depth0!=null?lookupProperty(depth0,"name"):depth0))!=null?helper:alias2,typeof helper===alias3?helper.call(alias1,{name:"name",hash:{},data,loc:{start:{line:20,column:23},end:{line:20,column:31}}}):
helper))!=null?stack1:"")+'", source = "stored.'+((stack1=(helper=(helper=lookupProperty(helpers,"name")||(depth0!=null?lookupProperty(depth0,"name"):depth0))!=null?helper:alias2,typeof helper===alias3?
helper.call(alias1,{name:"name",hash:{},data,loc:{start:{line:20,column:51},end:{line:20,column:59}}}):helper))!=null?stack1:"")+`")
`},compiler:[8,">= 4.3.0"],main:function(container,depth0,helpers,partials,data,blockParams,depths){var stack1,helper,alias1=depth0??(container.nullContext||{}),alias2=container.hooks.helperMissing,alias3="\
function",lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return`@Mapper(componentModel\
 = "spring", unmappedTargetPolicy = ReportingPolicy.ERROR)
public interface `+((stack1=(helper=(helper=lookupProperty(helpers,"stem")||(depth0!=null?lookupProperty(depth0,"stem"):depth0))!=null?helper:alias2,typeof helper===alias3?helper.call(alias1,{name:"st\
em",hash:{},data,loc:{start:{line:2,column:17},end:{line:2,column:25}}}):helper))!=null?stack1:"")+`Mapper {

    `+((stack1=(helper=(helper=lookupProperty(helpers,"stem")||(depth0!=null?lookupProperty(depth0,"stem"):depth0))!=null?helper:alias2,typeof helper===alias3?helper.call(alias1,{name:"stem",hash:{},data,
loc:{start:{line:4,column:4},end:{line:4,column:12}}}):helper))!=null?stack1:"")+"Dto toDto("+((stack1=(helper=(helper=lookupProperty(helpers,"stem")||(depth0!=null?lookupProperty(depth0,"stem"):depth0))!=
null?helper:alias2,typeof helper===alias3?helper.call(alias1,{name:"stem",hash:{},data,loc:{start:{line:4,column:22},end:{line:4,column:30}}}):helper))!=null?stack1:"")+`Entity stored);

`+((stack1=lookupProperty(helpers,"each").call(alias1,depth0!=null?lookupProperty(depth0,"writes"):depth0,{name:"each",hash:{},fn:container.program(0,data,0,blockParams,depths),inverse:container.noop,
data,loc:{start:{line:6,column:0},end:{line:26,column:9}}}))!=null?stack1:"")+`}
`},useData:!0,useDepths:!0},"module/Navigation.java":{0:function(container,depth0,helpers,partials,data){var stack1,helper,alias1=depth0??(container.nullContext||{}),lookupProperty=container.lookupProperty||
function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return`@Component
class `+((stack1=container.lambda((stack1=depth0!=null?lookupProperty(depth0,"home"):depth0)!=null?lookupProperty(stack1,"stem"):stack1,depth0))!=null?stack1:"")+`Navigation implements Navigation {

    @Override
    public int position() {
        return `+((stack1=(helper=(helper=lookupProperty(helpers,"position")||(depth0!=null?lookupProperty(depth0,"position"):depth0))!=null?helper:container.hooks.helperMissing,typeof helper=="functi\
on"?helper.call(alias1,{name:"position",hash:{},data,loc:{start:{line:7,column:15},end:{line:7,column:27}}}):helper))!=null?stack1:"")+`;
    }

    @Override
    public List<NavigationItem> items() {
        return List.of(`+((stack1=lookupProperty(helpers,"each").call(alias1,(stack1=depth0!=null?lookupProperty(depth0,"home"):depth0)!=null?lookupProperty(stack1,"navigation"):stack1,{name:"each",hash:{},
fn:container.program(1,data,0),inverse:container.noop,data,loc:{start:{line:12,column:23},end:{line:13,column:122}}}))!=null?stack1:"")+`);
    }
`+((stack1=lookupProperty(helpers,"if").call(alias1,depth0!=null?lookupProperty(depth0,"publicRoutes"):depth0,{name:"if",hash:{},fn:container.program(3,data,0),inverse:container.noop,data,loc:{start:{
line:15,column:0},end:{line:21,column:7}}}))!=null?stack1:"")+`}
`},1:function(container,depth0,helpers,partials,data){var stack1,helper,alias1=depth0??(container.nullContext||{}),alias2=container.hooks.helperMissing,lookupProperty=container.lookupProperty||function(parent,propertyName){
if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return`
                new NavigationItem(`+((stack1=(lookupProperty(helpers,"java")||depth0&&lookupProperty(depth0,"java")||alias2).call(alias1,depth0!=null?lookupProperty(depth0,"label"):depth0,{name:"java",
hash:{},data,loc:{start:{line:13,column:35},end:{line:13,column:49}}}))!=null?stack1:"")+', "'+((stack1=(helper=(helper=lookupProperty(helpers,"route")||(depth0!=null?lookupProperty(depth0,"route"):depth0))!=
null?helper:alias2,typeof helper=="function"?helper.call(alias1,{name:"route",hash:{},data,loc:{start:{line:13,column:52},end:{line:13,column:61}}}):helper))!=null?stack1:"")+'", '+((stack1=(lookupProperty(
helpers,"audience")||depth0&&lookupProperty(depth0,"audience")||alias2).call(alias1,depth0!=null?lookupProperty(depth0,"access"):depth0,{name:"audience",hash:{},data,loc:{start:{line:13,column:64},end:{
line:13,column:83}}}))!=null?stack1:"")+")"+((stack1=lookupProperty(helpers,"unless").call(alias1,data&&lookupProperty(data,"last"),{name:"unless",hash:{},fn:container.program(2,data,0),inverse:container.
noop,data,loc:{start:{line:13,column:84},end:{line:13,column:113}}}))!=null?stack1:"")},2:function(container,depth0,helpers,partials,data){return","},3:function(container,depth0,helpers,partials,data){
var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return`
    @Override
    public List<String> publicRoutes() {
        return List.of(`+((stack1=lookupProperty(helpers,"each").call(depth0??(container.nullContext||{}),depth0!=null?lookupProperty(depth0,"publicRoutes"):depth0,{name:"each",hash:{},fn:container.program(
4,data,0),inverse:container.noop,data,loc:{start:{line:19,column:23},end:{line:19,column:94}}}))!=null?stack1:"")+`);
    }
`},4:function(container,depth0,helpers,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};
return'"'+((stack1=container.lambda(depth0,depth0))!=null?stack1:"")+'"'+((stack1=lookupProperty(helpers,"unless").call(depth0??(container.nullContext||{}),data&&lookupProperty(data,"last"),{name:"unl\
ess",hash:{},fn:container.program(5,data,0),inverse:container.noop,data,loc:{start:{line:19,column:55},end:{line:19,column:85}}}))!=null?stack1:"")},5:function(container,depth0,helpers,partials,data){
return", "},compiler:[8,">= 4.3.0"],main:function(container,depth0,helpers,partials,data){var stack1,alias1=depth0??(container.nullContext||{}),lookupProperty=container.lookupProperty||function(parent,propertyName){
if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return(stack1=lookupProperty(helpers,"if").call(alias1,(lookupProperty(helpers,"or")||depth0&&lookupProperty(depth0,
"or")||container.hooks.helperMissing).call(alias1,(stack1=depth0!=null?lookupProperty(depth0,"home"):depth0)!=null?lookupProperty(stack1,"navigation"):stack1,depth0!=null?lookupProperty(depth0,"public\
Routes"):depth0,{name:"or",hash:{},data,loc:{start:{line:1,column:6},end:{line:1,column:39}}}),{name:"if",hash:{},fn:container.program(0,data,0),inverse:container.noop,data,loc:{start:{line:1,column:0},
end:{line:23,column:7}}}))!=null?stack1:""},useData:!0},"module/NotFoundException.java":{compiler:[8,">= 4.3.0"],main:function(container,depth0,helpers,partials,data){var stack1,helper,alias1=depth0??
(container.nullContext||{}),alias2=container.hooks.helperMissing,alias3="function",lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,
propertyName))return parent[propertyName]};return"public class "+((stack1=(helper=(helper=lookupProperty(helpers,"stem")||(depth0!=null?lookupProperty(depth0,"stem"):depth0))!=null?helper:alias2,typeof helper===
alias3?helper.call(alias1,{name:"stem",hash:{},data,loc:{start:{line:1,column:13},end:{line:1,column:21}}}):helper))!=null?stack1:"")+`NotFoundException extends NotFoundException {

    public `+((stack1=(helper=(helper=lookupProperty(helpers,"stem")||(depth0!=null?lookupProperty(depth0,"stem"):depth0))!=null?helper:alias2,typeof helper===alias3?helper.call(alias1,{name:"stem",hash:{},
data,loc:{start:{line:3,column:11},end:{line:3,column:19}}}):helper))!=null?stack1:"")+`NotFoundException(Object key) {
        super(`+((stack1=(lookupProperty(helpers,"java")||depth0&&lookupProperty(depth0,"java")||alias2).call(alias1,(stack1=depth0!=null?lookupProperty(depth0,"entity"):depth0)!=null?lookupProperty(stack1,
"label"):stack1,{name:"java",hash:{},data,loc:{start:{line:4,column:14},end:{line:4,column:35}}}))!=null?stack1:"")+`, key);
    }
}
`},useData:!0},"module/PageController.java":{0:function(container,depth0,helpers,partials,data){var stack1,helper,alias1=depth0??(container.nullContext||{}),alias2=container.hooks.helperMissing,alias3="\
function",lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return"    private final "+((stack1=
(helper=(helper=lookupProperty(helpers,"stem")||(depth0!=null?lookupProperty(depth0,"stem"):depth0))!=null?helper:alias2,typeof helper===alias3?helper.call(alias1,{name:"stem",hash:{},data,loc:{start:{
line:5,column:18},end:{line:5,column:26}}}):helper))!=null?stack1:"")+`Service service;
    private final Forms forms;
`+((stack1=lookupProperty(helpers,"if").call(alias1,depth0!=null?lookupProperty(depth0,"hasView"):depth0,{name:"if",hash:{},fn:container.program(1,data,0),inverse:container.noop,data,loc:{start:{line:7,
column:0},end:{line:9,column:7}}}))!=null?stack1:"")+`
    `+((stack1=(helper=(helper=lookupProperty(helpers,"stem")||(depth0!=null?lookupProperty(depth0,"stem"):depth0))!=null?helper:alias2,typeof helper===alias3?helper.call(alias1,{name:"stem",hash:{},data,
loc:{start:{line:11,column:4},end:{line:11,column:12}}}):helper))!=null?stack1:"")+"PageController("+((stack1=(helper=(helper=lookupProperty(helpers,"stem")||(depth0!=null?lookupProperty(depth0,"stem"):
depth0))!=null?helper:alias2,typeof helper===alias3?helper.call(alias1,{name:"stem",hash:{},data,loc:{start:{line:11,column:27},end:{line:11,column:35}}}):helper))!=null?stack1:"")+"Service service, F\
orms forms"+((stack1=lookupProperty(helpers,"if").call(alias1,depth0!=null?lookupProperty(depth0,"hasView"):depth0,{name:"if",hash:{},fn:container.program(2,data,0),inverse:container.noop,data,loc:{start:{
line:11,column:63},end:{line:11,column:102}}}))!=null?stack1:"")+`) {
        this.service = service;
        this.forms = forms;
`+((stack1=lookupProperty(helpers,"if").call(alias1,depth0!=null?lookupProperty(depth0,"hasView"):depth0,{name:"if",hash:{},fn:container.program(3,data,0),inverse:container.noop,data,loc:{start:{line:14,
column:0},end:{line:16,column:7}}}))!=null?stack1:"")+`    }

`},1:function(container,depth0,helpers,partials,data){return`    private final Records records;
`},2:function(container,depth0,helpers,partials,data){return", Records records"},3:function(container,depth0,helpers,partials,data){return`        this.records = records;
`},4:function(container,depth0,helpers,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};
return(stack1=container.invokePartial(lookupProperty(partials,"parts/list-handler"),depth0,{name:"parts/list-handler",hash:{isPage:!0,at:depth0!=null?lookupProperty(depth0,"route"):depth0},data,helpers,
partials,decorators:container.decorators}))!=null?stack1:""},5:function(container,depth0,helpers,partials,data,blockParams,depths){var stack1,helper,alias1=depth0??(container.nullContext||{}),alias2=container.
hooks.helperMissing,alias3="function",alias4=container.lambda,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};
return'    @GetMapping("'+((stack1=(helper=(helper=lookupProperty(helpers,"route")||(depth0!=null?lookupProperty(depth0,"route"):depth0))!=null?helper:alias2,typeof helper===alias3?helper.call(alias1,
{name:"route",hash:{},data,loc:{start:{line:24,column:17},end:{line:24,column:26}}}):helper))!=null?stack1:"")+`")
`+((stack1=container.invokePartial(lookupProperty(partials,"parts/authorise"),depth0,{name:"parts/authorise",data,helpers,partials,decorators:container.decorators}))!=null?stack1:"")+"    String "+((stack1=
(helper=(helper=lookupProperty(helpers,"name")||(depth0!=null?lookupProperty(depth0,"name"):depth0))!=null?helper:alias2,typeof helper===alias3?helper.call(alias1,{name:"name",hash:{},data,loc:{start:{
line:26,column:11},end:{line:26,column:19}}}):helper))!=null?stack1:"")+"("+((stack1=lookupProperty(helpers,"unless").call(alias1,depths[1]!=null?lookupProperty(depths[1],"isSingle"):depths[1],{name:"\
unless",hash:{},fn:container.program(6,data,0,blockParams,depths),inverse:container.noop,data,loc:{start:{line:26,column:20},end:{line:26,column:77}}}))!=null?stack1:"")+`Model model) {
        model.addAttribute("item", `+((stack1=alias4(depths[1]!=null?lookupProperty(depths[1],"stem"):depths[1],depth0))!=null?stack1:"")+"View.of(service."+((stack1=alias4((stack1=depths[1]!=null?lookupProperty(
depths[1],"view"):depths[1])!=null?lookupProperty(stack1,"name"):stack1,depth0))!=null?stack1:"")+"("+((stack1=lookupProperty(helpers,"unless").call(alias1,depths[1]!=null?lookupProperty(depths[1],"is\
Single"):depths[1],{name:"unless",hash:{},fn:container.program(7,data,0,blockParams,depths),inverse:container.noop,data,loc:{start:{line:27,column:79},end:{line:27,column:115}}}))!=null?stack1:"")+`),\
 records));
        return "`+((stack1=(helper=(helper=lookupProperty(helpers,"template")||(depth0!=null?lookupProperty(depth0,"template"):depth0))!=null?helper:alias2,typeof helper===alias3?helper.call(alias1,{name:"\
template",hash:{},data,loc:{start:{line:28,column:16},end:{line:28,column:28}}}):helper))!=null?stack1:"")+`";
    }

`},6:function(container,depth0,helpers,partials,data){return"@PathVariable UUID id, "},7:function(container,depth0,helpers,partials,data){return"id"},8:function(container,depth0,helpers,partials,data){
var stack1,helper,alias1=depth0??(container.nullContext||{}),alias2=container.hooks.helperMissing,alias3="function",lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.
hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return'    @GetMapping("'+((stack1=(helper=(helper=lookupProperty(helpers,"route")||(depth0!=null?lookupProperty(depth0,"route"):depth0))!=
null?helper:alias2,typeof helper===alias3?helper.call(alias1,{name:"route",hash:{},data,loc:{start:{line:33,column:17},end:{line:33,column:26}}}):helper))!=null?stack1:"")+`")
`+((stack1=container.invokePartial(lookupProperty(partials,"parts/authorise"),depth0,{name:"parts/authorise",data,helpers,partials,decorators:container.decorators}))!=null?stack1:"")+"    String "+((stack1=
(helper=(helper=lookupProperty(helpers,"name")||(depth0!=null?lookupProperty(depth0,"name"):depth0))!=null?helper:alias2,typeof helper===alias3?helper.call(alias1,{name:"name",hash:{},data,loc:{start:{
line:35,column:11},end:{line:35,column:19}}}):helper))!=null?stack1:"")+`() {
`+((stack1=lookupProperty(helpers,"if").call(alias1,depth0!=null?lookupProperty(depth0,"mockup"):depth0,{name:"if",hash:{},fn:container.program(9,data,0),inverse:container.program(10,data,0),data,loc:{
start:{line:36,column:0},end:{line:40,column:7}}}))!=null?stack1:"")+`    }

`},9:function(container,depth0,helpers,partials,data){var stack1,helper,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))
return parent[propertyName]};return'        throw new NotImplementedException("the screen '+((stack1=(helper=(helper=lookupProperty(helpers,"mockup")||(depth0!=null?lookupProperty(depth0,"mockup"):depth0))!=
null?helper:container.hooks.helperMissing,typeof helper=="function"?helper.call(depth0??(container.nullContext||{}),{name:"mockup",hash:{},data,loc:{start:{line:37,column:54},end:{line:37,column:64}}}):
helper))!=null?stack1:"")+` of the mockup");
`},10:function(container,depth0,helpers,partials,data){var stack1,helper,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))
return parent[propertyName]};return'        return "'+((stack1=(helper=(helper=lookupProperty(helpers,"template")||(depth0!=null?lookupProperty(depth0,"template"):depth0))!=null?helper:container.hooks.
helperMissing,typeof helper=="function"?helper.call(depth0??(container.nullContext||{}),{name:"template",hash:{},data,loc:{start:{line:39,column:16},end:{line:39,column:28}}}):helper))!=null?stack1:"")+
`";
`},11:function(container,depth0,helpers,partials,data){var stack1,helper,alias1=depth0??(container.nullContext||{}),lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.
hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return((stack1=lookupProperty(helpers,"if").call(alias1,depth0!=null?lookupProperty(depth0,"hasForm"):depth0,{name:"if",hash:{},fn:container.
program(12,data,0),inverse:container.noop,data,loc:{start:{line:45,column:0},end:{line:58,column:7}}}))!=null?stack1:"")+'    @PostMapping("'+((stack1=(helper=(helper=lookupProperty(helpers,"route")||
(depth0!=null?lookupProperty(depth0,"route"):depth0))!=null?helper:container.hooks.helperMissing,typeof helper=="function"?helper.call(alias1,{name:"route",hash:{},data,loc:{start:{line:59,column:18},
end:{line:59,column:27}}}):helper))!=null?stack1:"")+`")
`+((stack1=container.invokePartial(lookupProperty(partials,"parts/authorise"),depth0,{name:"parts/authorise",data,helpers,partials,decorators:container.decorators}))!=null?stack1:"")+((stack1=lookupProperty(
helpers,"if").call(alias1,depth0!=null?lookupProperty(depth0,"hasForm"):depth0,{name:"if",hash:{},fn:container.program(17,data,0),inverse:container.program(21,data,0),data,loc:{start:{line:61,column:0},
end:{line:80,column:7}}}))!=null?stack1:"")+`
`},12:function(container,depth0,helpers,partials,data){var stack1,helper,alias1=depth0??(container.nullContext||{}),alias2=container.hooks.helperMissing,alias3="function",lookupProperty=container.lookupProperty||
function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return'    @GetMapping("'+((stack1=(helper=(helper=lookupProperty(helpers,"route")||
(depth0!=null?lookupProperty(depth0,"route"):depth0))!=null?helper:alias2,typeof helper===alias3?helper.call(alias1,{name:"route",hash:{},data,loc:{start:{line:46,column:17},end:{line:46,column:26}}}):
helper))!=null?stack1:"")+`")
`+((stack1=container.invokePartial(lookupProperty(partials,"parts/authorise"),depth0,{name:"parts/authorise",hash:{access:depth0!=null?lookupProperty(depth0,"showAccess"):depth0},data,helpers,partials,
decorators:container.decorators}))!=null?stack1:"")+((stack1=lookupProperty(helpers,"if").call(alias1,depth0!=null?lookupProperty(depth0,"isCreate"):depth0,{name:"if",hash:{},fn:container.program(13,data,
0),inverse:container.program(14,data,0),data,loc:{start:{line:48,column:0},end:{line:54,column:7}}}))!=null?stack1:"")+'        return "'+((stack1=(helper=(helper=lookupProperty(helpers,"template")||(depth0!=
null?lookupProperty(depth0,"template"):depth0))!=null?helper:alias2,typeof helper===alias3?helper.call(alias1,{name:"template",hash:{},data,loc:{start:{line:55,column:16},end:{line:55,column:28}}}):helper))!=
null?stack1:"")+`";
    }

`},13:function(container,depth0,helpers,partials,data){var stack1,helper,alias1=depth0??(container.nullContext||{}),alias2=container.hooks.helperMissing,alias3="function",lookupProperty=container.lookupProperty||
function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return"    String "+((stack1=(helper=(helper=lookupProperty(helpers,"show")||(depth0!=
null?lookupProperty(depth0,"show"):depth0))!=null?helper:alias2,typeof helper===alias3?helper.call(alias1,{name:"show",hash:{},data,loc:{start:{line:49,column:11},end:{line:49,column:19}}}):helper))!=
null?stack1:"")+'(@ModelAttribute("input") '+((stack1=(helper=(helper=lookupProperty(helpers,"form")||(depth0!=null?lookupProperty(depth0,"form"):depth0))!=null?helper:alias2,typeof helper===alias3?helper.
call(alias1,{name:"form",hash:{},data,loc:{start:{line:49,column:45},end:{line:49,column:53}}}):helper))!=null?stack1:"")+` form, BindingResult errors, Model model) {
        model.addAttribute("form", forms.state(errors));
`},14:function(container,depth0,helpers,partials,data){var stack1,helper,alias1=depth0??(container.nullContext||{}),lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.
hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return"    String "+((stack1=(helper=(helper=lookupProperty(helpers,"show")||(depth0!=null?lookupProperty(depth0,"show"):depth0))!=
null?helper:container.hooks.helperMissing,typeof helper=="function"?helper.call(alias1,{name:"show",hash:{},data,loc:{start:{line:52,column:11},end:{line:52,column:19}}}):helper))!=null?stack1:"")+"("+
((stack1=lookupProperty(helpers,"if").call(alias1,depth0!=null?lookupProperty(depth0,"takesId"):depth0,{name:"if",hash:{},fn:container.program(6,data,0),inverse:container.noop,data,loc:{start:{line:52,
column:20},end:{line:52,column:65}}}))!=null?stack1:"")+`Model model) {
        model.addAttribute("form", forms.fresh(`+((stack1=lookupProperty(helpers,"if").call(alias1,depth0!=null?lookupProperty(depth0,"load"):depth0,{name:"if",hash:{},fn:container.program(15,data,0),
inverse:container.program(16,data,0),data,loc:{start:{line:53,column:47},end:{line:53,column:134}}}))!=null?stack1:"")+`));
`},15:function(container,depth0,helpers,partials,data){var stack1,helper,alias1=depth0??(container.nullContext||{}),lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.
hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return"service."+((stack1=(helper=(helper=lookupProperty(helpers,"name")||(depth0!=null?lookupProperty(depth0,"name"):depth0))!=null?
helper:container.hooks.helperMissing,typeof helper=="function"?helper.call(alias1,{name:"name",hash:{},data,loc:{start:{line:53,column:67},end:{line:53,column:75}}}):helper))!=null?stack1:"")+"Form("+
((stack1=lookupProperty(helpers,"if").call(alias1,depth0!=null?lookupProperty(depth0,"takesId"):depth0,{name:"if",hash:{},fn:container.program(7,data,0),inverse:container.noop,data,loc:{start:{line:53,
column:80},end:{line:53,column:104}}}))!=null?stack1:"")+")"},16:function(container,depth0,helpers,partials,data){var stack1,helper,lookupProperty=container.lookupProperty||function(parent,propertyName){
if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return"new "+((stack1=(helper=(helper=lookupProperty(helpers,"form")||(depth0!=null?lookupProperty(depth0,"for\
m"):depth0))!=null?helper:container.hooks.helperMissing,typeof helper=="function"?helper.call(depth0??(container.nullContext||{}),{name:"form",hash:{},data,loc:{start:{line:53,column:117},end:{line:53,
column:125}}}):helper))!=null?stack1:"")+"()"},17:function(container,depth0,helpers,partials,data){var stack1,helper,alias1=depth0??(container.nullContext||{}),alias2=container.hooks.helperMissing,alias3="\
function",lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return"    String "+((stack1=
(helper=(helper=lookupProperty(helpers,"name")||(depth0!=null?lookupProperty(depth0,"name"):depth0))!=null?helper:alias2,typeof helper===alias3?helper.call(alias1,{name:"name",hash:{},data,loc:{start:{
line:62,column:11},end:{line:62,column:19}}}):helper))!=null?stack1:"")+`(
`+((stack1=lookupProperty(helpers,"if").call(alias1,depth0!=null?lookupProperty(depth0,"takesId"):depth0,{name:"if",hash:{},fn:container.program(18,data,0),inverse:container.noop,data,loc:{start:{line:63,
column:0},end:{line:65,column:7}}}))!=null?stack1:"")+'            @ModelAttribute("input") '+((stack1=(helper=(helper=lookupProperty(helpers,"form")||(depth0!=null?lookupProperty(depth0,"form"):depth0))!=
null?helper:alias2,typeof helper===alias3?helper.call(alias1,{name:"form",hash:{},data,loc:{start:{line:66,column:37},end:{line:66,column:45}}}):helper))!=null?stack1:"")+` form,
            BindingResult errors,
            Model model,
            RedirectAttributes redirect) {
        return forms.submit(form, errors, model, redirect, "`+((stack1=(helper=(helper=lookupProperty(helpers,"template")||(depth0!=null?lookupProperty(depth0,"template"):depth0))!=null?helper:alias2,
typeof helper===alias3?helper.call(alias1,{name:"template",hash:{},data,loc:{start:{line:70,column:60},end:{line:70,column:72}}}):helper))!=null?stack1:"")+`", () -> {
            `+((stack1=lookupProperty(helpers,"if").call(alias1,depth0!=null?lookupProperty(depth0,"isCreate"):depth0,{name:"if",hash:{},fn:container.program(19,data,0),inverse:container.noop,data,loc:{
start:{line:71,column:12},end:{line:71,column:45}}}))!=null?stack1:"")+"service."+((stack1=(helper=(helper=lookupProperty(helpers,"name")||(depth0!=null?lookupProperty(depth0,"name"):depth0))!=null?helper:
alias2,typeof helper===alias3?helper.call(alias1,{name:"name",hash:{},data,loc:{start:{line:71,column:53},end:{line:71,column:61}}}):helper))!=null?stack1:"")+"("+((stack1=lookupProperty(helpers,"if").
call(alias1,depth0!=null?lookupProperty(depth0,"takesId"):depth0,{name:"if",hash:{},fn:container.program(20,data,0),inverse:container.noop,data,loc:{start:{line:71,column:62},end:{line:71,column:88}}}))!=
null?stack1:"")+`form);
            return `+((stack1=(lookupProperty(helpers,"url")||depth0&&lookupProperty(depth0,"url")||alias2).call(alias1,depth0!=null?lookupProperty(depth0,"next"):depth0,"id",{name:"url",hash:{},data,
loc:{start:{line:72,column:19},end:{line:72,column:36}}}))!=null?stack1:"")+`;
        });
    }
`},18:function(container,depth0,helpers,partials,data){return`            @PathVariable UUID id,
`},19:function(container,depth0,helpers,partials,data){return"UUID id = "},20:function(container,depth0,helpers,partials,data){return"id, "},21:function(container,depth0,helpers,partials,data){var stack1,
helper,alias1=depth0??(container.nullContext||{}),alias2=container.hooks.helperMissing,alias3="function",lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.
call(parent,propertyName))return parent[propertyName]};return"    String "+((stack1=(helper=(helper=lookupProperty(helpers,"name")||(depth0!=null?lookupProperty(depth0,"name"):depth0))!=null?helper:alias2,
typeof helper===alias3?helper.call(alias1,{name:"name",hash:{},data,loc:{start:{line:76,column:11},end:{line:76,column:19}}}):helper))!=null?stack1:"")+"("+((stack1=lookupProperty(helpers,"if").call(alias1,
depth0!=null?lookupProperty(depth0,"takesId"):depth0,{name:"if",hash:{},fn:container.program(6,data,0),inverse:container.noop,data,loc:{start:{line:76,column:20},end:{line:76,column:65}}}))!=null?stack1:
"")+`RedirectAttributes redirect) {
        service.`+((stack1=(helper=(helper=lookupProperty(helpers,"name")||(depth0!=null?lookupProperty(depth0,"name"):depth0))!=null?helper:alias2,typeof helper===alias3?helper.call(alias1,{name:"nam\
e",hash:{},data,loc:{start:{line:77,column:16},end:{line:77,column:24}}}):helper))!=null?stack1:"")+"("+((stack1=lookupProperty(helpers,"if").call(alias1,depth0!=null?lookupProperty(depth0,"takesId"):
depth0,{name:"if",hash:{},fn:container.program(7,data,0),inverse:container.noop,data,loc:{start:{line:77,column:25},end:{line:77,column:49}}}))!=null?stack1:"")+`);
        return forms.done(redirect, `+((stack1=(lookupProperty(helpers,"url")||depth0&&lookupProperty(depth0,"url")||alias2).call(alias1,depth0!=null?lookupProperty(depth0,"next"):depth0,"id",{name:"u\
rl",hash:{},data,loc:{start:{line:78,column:36},end:{line:78,column:53}}}))!=null?stack1:"")+`);
    }
`},22:function(container,depth0,helpers,partials,data){var stack1,helper,alias1=depth0??(container.nullContext||{}),alias2=container.hooks.helperMissing,alias3="function",lookupProperty=container.lookupProperty||
function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return'    @PostMapping("'+((stack1=(helper=(helper=lookupProperty(helpers,"rout\
e")||(depth0!=null?lookupProperty(depth0,"route"):depth0))!=null?helper:alias2,typeof helper===alias3?helper.call(alias1,{name:"route",hash:{},data,loc:{start:{line:84,column:18},end:{line:84,column:27}}}):
helper))!=null?stack1:"")+`")
`+((stack1=container.invokePartial(lookupProperty(partials,"parts/authorise"),depth0,{name:"parts/authorise",data,helpers,partials,decorators:container.decorators}))!=null?stack1:"")+"    String "+((stack1=
(helper=(helper=lookupProperty(helpers,"name")||(depth0!=null?lookupProperty(depth0,"name"):depth0))!=null?helper:alias2,typeof helper===alias3?helper.call(alias1,{name:"name",hash:{},data,loc:{start:{
line:86,column:11},end:{line:86,column:19}}}):helper))!=null?stack1:"")+`(@PathVariable UUID id, RedirectAttributes redirect) {
        service.`+((stack1=(helper=(helper=lookupProperty(helpers,"name")||(depth0!=null?lookupProperty(depth0,"name"):depth0))!=null?helper:alias2,typeof helper===alias3?helper.call(alias1,{name:"nam\
e",hash:{},data,loc:{start:{line:87,column:16},end:{line:87,column:24}}}):helper))!=null?stack1:"")+`(id);
        return forms.done(redirect, "`+((stack1=(helper=(helper=lookupProperty(helpers,"next")||(depth0!=null?lookupProperty(depth0,"next"):depth0))!=null?helper:alias2,typeof helper===alias3?helper.call(
alias1,{name:"next",hash:{},data,loc:{start:{line:88,column:37},end:{line:88,column:45}}}):helper))!=null?stack1:"")+`");
    }

`},23:function(container,depth0,helpers,partials,data,blockParams,depths){var stack1,helper,alias1=depth0??(container.nullContext||{}),alias2=container.hooks.helperMissing,alias3="function",alias4=container.
lambda,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return'    @GetMapping("'+((stack1=
(helper=(helper=lookupProperty(helpers,"route")||(depth0!=null?lookupProperty(depth0,"route"):depth0))!=null?helper:alias2,typeof helper===alias3?helper.call(alias1,{name:"route",hash:{},data,loc:{start:{
line:93,column:17},end:{line:93,column:26}}}):helper))!=null?stack1:"")+`")
`+((stack1=container.invokePartial(lookupProperty(partials,"parts/authorise"),depth0,{name:"parts/authorise",data,helpers,partials,decorators:container.decorators}))!=null?stack1:"")+"    ResponseEnti\
ty<byte[]> "+((stack1=(helper=(helper=lookupProperty(helpers,"name")||(depth0!=null?lookupProperty(depth0,"name"):depth0))!=null?helper:alias2,typeof helper===alias3?helper.call(alias1,{name:"name",hash:{},
data,loc:{start:{line:95,column:27},end:{line:95,column:35}}}):helper))!=null?stack1:"")+`() {
        List<String> headings = List.of(`+((stack1=lookupProperty(helpers,"each").call(alias1,depths[1]!=null?lookupProperty(depths[1],"exposed"):depths[1],{name:"each",hash:{},fn:container.program(24,
data,0,blockParams,depths),inverse:container.noop,data,loc:{start:{line:96,column:40},end:{line:96,column:119}}}))!=null?stack1:"")+`);
        List<List<Cell>> rows = service.`+((stack1=(helper=(helper=lookupProperty(helpers,"name")||(depth0!=null?lookupProperty(depth0,"name"):depth0))!=null?helper:alias2,typeof helper===alias3?helper.
call(alias1,{name:"name",hash:{},data,loc:{start:{line:97,column:40},end:{line:97,column:48}}}):helper))!=null?stack1:"")+`().stream()
                .map(dto -> `+((stack1=alias4(depths[1]!=null?lookupProperty(depths[1],"stem"):depths[1],depth0))!=null?stack1:"")+`View.of(dto, records))
                .map(row -> List.of(`+((stack1=lookupProperty(helpers,"each").call(alias1,depths[1]!=null?lookupProperty(depths[1],"exposed"):depths[1],{name:"each",hash:{},fn:container.program(26,data,
0,blockParams,depths),inverse:container.noop,data,loc:{start:{line:99,column:36},end:{line:99,column:109}}}))!=null?stack1:"")+`))
                .toList();
        return Downloads.of("`+((stack1=alias4((stack1=depths[1]!=null?lookupProperty(depths[1],"entity"):depths[1])!=null?lookupProperty(stack1,"slug"):stack1,depth0))!=null?stack1:"")+`.csv", Downlo\
ads.csv(headings, rows));
    }

`},24:function(container,depth0,helpers,partials,data){var stack1,alias1=depth0??(container.nullContext||{}),lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.
hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return((stack1=(lookupProperty(helpers,"java")||depth0&&lookupProperty(depth0,"java")||container.hooks.helperMissing).call(alias1,
(stack1=depth0!=null?lookupProperty(depth0,"field"):depth0)!=null?lookupProperty(stack1,"label"):stack1,{name:"java",hash:{},data,loc:{start:{line:96,column:60},end:{line:96,column:80}}}))!=null?stack1:
"")+((stack1=lookupProperty(helpers,"unless").call(alias1,data&&lookupProperty(data,"last"),{name:"unless",hash:{},fn:container.program(25,data,0),inverse:container.noop,data,loc:{start:{line:96,column:80},
end:{line:96,column:110}}}))!=null?stack1:"")},25:function(container,depth0,helpers,partials,data){return", "},26:function(container,depth0,helpers,partials,data){var stack1,helper,alias1=depth0??(container.
nullContext||{}),lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return"row."+((stack1=
(helper=(helper=lookupProperty(helpers,"name")||(depth0!=null?lookupProperty(depth0,"name"):depth0))!=null?helper:container.hooks.helperMissing,typeof helper=="function"?helper.call(alias1,{name:"name",
hash:{},data,loc:{start:{line:99,column:60},end:{line:99,column:68}}}):helper))!=null?stack1:"")+"()"+((stack1=lookupProperty(helpers,"unless").call(alias1,data&&lookupProperty(data,"last"),{name:"unl\
ess",hash:{},fn:container.program(25,data,0),inverse:container.noop,data,loc:{start:{line:99,column:70},end:{line:99,column:100}}}))!=null?stack1:"")},compiler:[8,">= 4.3.0"],main:function(container,depth0,helpers,partials,data,blockParams,depths){
var stack1,helper,alias1=depth0??(container.nullContext||{}),lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};
return`@Controller
class `+((stack1=(helper=(helper=lookupProperty(helpers,"stem")||(depth0!=null?lookupProperty(depth0,"stem"):depth0))!=null?helper:container.hooks.helperMissing,typeof helper=="function"?helper.call(alias1,
{name:"stem",hash:{},data,loc:{start:{line:2,column:6},end:{line:2,column:14}}}):helper))!=null?stack1:"")+`PageController {

`+((stack1=lookupProperty(helpers,"if").call(alias1,depth0!=null?lookupProperty(depth0,"hasMethods"):depth0,{name:"if",hash:{},fn:container.program(0,data,0,blockParams,depths),inverse:container.noop,
data,loc:{start:{line:4,column:0},end:{line:19,column:7}}}))!=null?stack1:"")+((stack1=lookupProperty(helpers,"each").call(alias1,depth0!=null?lookupProperty(depth0,"listings"):depth0,{name:"each",hash:{},
fn:container.program(4,data,0,blockParams,depths),inverse:container.noop,data,loc:{start:{line:20,column:0},end:{line:22,column:9}}}))!=null?stack1:"")+((stack1=lookupProperty(helpers,"each").call(alias1,
depth0!=null?lookupProperty(depth0,"details"):depth0,{name:"each",hash:{},fn:container.program(5,data,0,blockParams,depths),inverse:container.noop,data,loc:{start:{line:23,column:0},end:{line:31,column:9}}}))!=
null?stack1:"")+((stack1=lookupProperty(helpers,"each").call(alias1,depth0!=null?lookupProperty(depth0,"panels"):depth0,{name:"each",hash:{},fn:container.program(8,data,0,blockParams,depths),inverse:container.
noop,data,loc:{start:{line:32,column:0},end:{line:43,column:9}}}))!=null?stack1:"")+((stack1=lookupProperty(helpers,"each").call(alias1,depth0!=null?lookupProperty(depth0,"writes"):depth0,{name:"each",
hash:{},fn:container.program(11,data,0,blockParams,depths),inverse:container.noop,data,loc:{start:{line:44,column:0},end:{line:82,column:9}}}))!=null?stack1:"")+((stack1=lookupProperty(helpers,"with").
call(alias1,depth0!=null?lookupProperty(depth0,"deleting"):depth0,{name:"with",hash:{},fn:container.program(22,data,0,blockParams,depths),inverse:container.noop,data,loc:{start:{line:83,column:0},end:{
line:91,column:9}}}))!=null?stack1:"")+((stack1=lookupProperty(helpers,"each").call(alias1,depth0!=null?lookupProperty(depth0,"exports"):depth0,{name:"each",hash:{},fn:container.program(23,data,0,blockParams,
depths),inverse:container.noop,data,loc:{start:{line:92,column:0},end:{line:104,column:9}}}))!=null?stack1:"")+`}
`},usePartial:!0,useData:!0,useDepths:!0},"module/Part.java":{0:function(container,depth0,helpers,partials,data){var stack1,helper,alias1=depth0??(container.nullContext||{}),alias2=container.hooks.helperMissing,
alias3="function",lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return((stack1=lookupProperty(
helpers,"each").call(alias1,depth0!=null?lookupProperty(depth0,"constraints"):depth0,{name:"each",hash:{},fn:container.program(1,data,0),inverse:container.noop,data,loc:{start:{line:7,column:0},end:{line:9,
column:9}}}))!=null?stack1:"")+"    private "+((stack1=(helper=(helper=lookupProperty(helpers,"type")||(depth0!=null?lookupProperty(depth0,"type"):depth0))!=null?helper:alias2,typeof helper===alias3?helper.
call(alias1,{name:"type",hash:{},data,loc:{start:{line:10,column:12},end:{line:10,column:20}}}):helper))!=null?stack1:"")+" "+((stack1=(helper=(helper=lookupProperty(helpers,"name")||(depth0!=null?lookupProperty(
depth0,"name"):depth0))!=null?helper:alias2,typeof helper===alias3?helper.call(alias1,{name:"name",hash:{},data,loc:{start:{line:10,column:21},end:{line:10,column:29}}}):helper))!=null?stack1:"")+((stack1=
lookupProperty(helpers,"if").call(alias1,depth0!=null?lookupProperty(depth0,"initial"):depth0,{name:"if",hash:{},fn:container.program(2,data,0),inverse:container.noop,data,loc:{start:{line:10,column:29},
end:{line:10,column:65}}}))!=null?stack1:"")+`;

`},1:function(container,depth0,helpers,partials,data){var stack1;return"    "+((stack1=container.lambda(depth0,depth0))!=null?stack1:"")+`
`},2:function(container,depth0,helpers,partials,data){var stack1,helper,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))
return parent[propertyName]};return" = "+((stack1=(helper=(helper=lookupProperty(helpers,"initial")||(depth0!=null?lookupProperty(depth0,"initial"):depth0))!=null?helper:container.hooks.helperMissing,
typeof helper=="function"?helper.call(depth0??(container.nullContext||{}),{name:"initial",hash:{},data,loc:{start:{line:10,column:47},end:{line:10,column:58}}}):helper))!=null?stack1:"")},3:function(container,depth0,helpers,partials,data){
var stack1,helper,alias1=depth0??(container.nullContext||{}),lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};
return((stack1=(helper=(helper=lookupProperty(helpers,"name")||(depth0!=null?lookupProperty(depth0,"name"):depth0))!=null?helper:container.hooks.helperMissing,typeof helper=="function"?helper.call(alias1,
{name:"name",hash:{},data,loc:{start:{line:15,column:57},end:{line:15,column:65}}}):helper))!=null?stack1:"")+((stack1=lookupProperty(helpers,"unless").call(alias1,data&&lookupProperty(data,"last"),{name:"\
unless",hash:{},fn:container.program(4,data,0),inverse:container.noop,data,loc:{start:{line:15,column:65},end:{line:15,column:95}}}))!=null?stack1:"")},4:function(container,depth0,helpers,partials,data){
return", "},compiler:[8,">= 4.3.0"],main:function(container,depth0,helpers,partials,data){var stack1,alias1=depth0??(container.nullContext||{}),lookupProperty=container.lookupProperty||function(parent,propertyName){
if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return`@Getter
@Setter
@EqualsAndHashCode
public class `+((stack1=container.lambda((stack1=depth0!=null?lookupProperty(depth0,"type"):depth0)!=null?lookupProperty(stack1,"name"):stack1,depth0))!=null?stack1:"")+` implements Part {

`+((stack1=lookupProperty(helpers,"each").call(alias1,(stack1=depth0!=null?lookupProperty(depth0,"type"):depth0)!=null?lookupProperty(stack1,"parts"):stack1,{name:"each",hash:{},fn:container.program(0,
data,0),inverse:container.noop,data,loc:{start:{line:6,column:0},end:{line:12,column:9}}}))!=null?stack1:"")+`    @Override
    public List<Object> parts() {
        return Arrays.<Object>asList(`+((stack1=lookupProperty(helpers,"each").call(alias1,(stack1=depth0!=null?lookupProperty(depth0,"type"):depth0)!=null?lookupProperty(stack1,"parts"):stack1,{name:"\
each",hash:{},fn:container.program(3,data,0),inverse:container.noop,data,loc:{start:{line:15,column:37},end:{line:15,column:104}}}))!=null?stack1:"")+`);
    }
}
`},useData:!0},"module/Properties.java":{0:function(container,depth0,helpers,partials,data){var stack1,alias1=container.lambda,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.
prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return'@ConfigurationProperties("app.'+((stack1=alias1((stack1=depth0!=null?lookupProperty(depth0,"home"):depth0)!=null?
lookupProperty(stack1,"settingsKey"):stack1,depth0))!=null?stack1:"")+`")
public record `+((stack1=alias1((stack1=depth0!=null?lookupProperty(depth0,"home"):depth0)!=null?lookupProperty(stack1,"stem"):stack1,depth0))!=null?stack1:"")+"Properties("+((stack1=lookupProperty(helpers,
"each").call(depth0??(container.nullContext||{}),(stack1=depth0!=null?lookupProperty(depth0,"background"):depth0)!=null?lookupProperty(stack1,"settings"):stack1,{name:"each",hash:{},fn:container.program(
1,data,0),inverse:container.noop,data,loc:{start:{line:3,column:38},end:{line:3,column:123}}}))!=null?stack1:"")+`) {
}
`},1:function(container,depth0,helpers,partials,data){var stack1,helper,alias1=depth0??(container.nullContext||{}),alias2=container.hooks.helperMissing,alias3="function",lookupProperty=container.lookupProperty||
function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return((stack1=(helper=(helper=lookupProperty(helpers,"type")||(depth0!=null?lookupProperty(
depth0,"type"):depth0))!=null?helper:alias2,typeof helper===alias3?helper.call(alias1,{name:"type",hash:{},data,loc:{start:{line:3,column:67},end:{line:3,column:75}}}):helper))!=null?stack1:"")+" "+((stack1=
(helper=(helper=lookupProperty(helpers,"name")||(depth0!=null?lookupProperty(depth0,"name"):depth0))!=null?helper:alias2,typeof helper===alias3?helper.call(alias1,{name:"name",hash:{},data,loc:{start:{
line:3,column:76},end:{line:3,column:84}}}):helper))!=null?stack1:"")+((stack1=lookupProperty(helpers,"unless").call(alias1,data&&lookupProperty(data,"last"),{name:"unless",hash:{},fn:container.program(
2,data,0),inverse:container.noop,data,loc:{start:{line:3,column:84},end:{line:3,column:114}}}))!=null?stack1:"")},2:function(container,depth0,helpers,partials,data){return", "},compiler:[8,">= 4.3.0"],
main:function(container,depth0,helpers,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};
return(stack1=lookupProperty(helpers,"if").call(depth0??(container.nullContext||{}),(stack1=depth0!=null?lookupProperty(depth0,"background"):depth0)!=null?lookupProperty(stack1,"settings"):stack1,{name:"\
if",hash:{},fn:container.program(0,data,0),inverse:container.noop,data,loc:{start:{line:1,column:0},end:{line:5,column:7}}}))!=null?stack1:""},useData:!0},"module/Publisher.java":{0:function(container,depth0,helpers,partials,data){
var stack1,alias1=container.lambda,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return`\
@Component
public class `+((stack1=alias1((stack1=depth0!=null?lookupProperty(depth0,"home"):depth0)!=null?lookupProperty(stack1,"stem"):stack1,depth0))!=null?stack1:"")+`Publisher {

    private final RabbitTemplate rabbit;
    private final String exchange;
    private final String routingKey;

    `+((stack1=alias1((stack1=depth0!=null?lookupProperty(depth0,"home"):depth0)!=null?lookupProperty(stack1,"stem"):stack1,depth0))!=null?stack1:"")+"Publisher(RabbitTemplate rabbit, AppProperties sh\
ared, "+((stack1=alias1((stack1=depth0!=null?lookupProperty(depth0,"home"):depth0)!=null?lookupProperty(stack1,"stem"):stack1,depth0))!=null?stack1:"")+`Properties own) {
        this.rabbit = rabbit;
        this.exchange = shared.messaging().exchange();
        this.routingKey = own.routingKey();
    }

    /** Sends the payload as JSON. */
    public void publish(Object payload) {
`+((stack1=container.invokePartial(lookupProperty(partials,"parts/rules"),depth0,{name:"parts/rules",hash:{rules:(stack1=depth0!=null?lookupProperty(depth0,"background"):depth0)!=null?lookupProperty(stack1,
"publishes"):stack1},data,helpers,partials,decorators:container.decorators}))!=null?stack1:"")+`        rabbit.convertAndSend(exchange, routingKey, payload);
    }
}
`},compiler:[8,">= 4.3.0"],main:function(container,depth0,helpers,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(
parent,propertyName))return parent[propertyName]};return(stack1=lookupProperty(helpers,"if").call(depth0??(container.nullContext||{}),(stack1=depth0!=null?lookupProperty(depth0,"background"):depth0)!=
null?lookupProperty(stack1,"publishes"):stack1,{name:"if",hash:{},fn:container.program(0,data,0),inverse:container.noop,data,loc:{start:{line:1,column:0},end:{line:21,column:7}}}))!=null?stack1:""},usePartial:!0,
useData:!0},"module/Recorder.java":{compiler:[8,">= 4.3.0"],main:function(container,depth0,helpers,partials,data){var stack1,helper,alias1=depth0??(container.nullContext||{}),alias2=container.hooks.helperMissing,
alias3="function",alias4=container.lambda,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};
return`/** Writes the history, in the transaction of the change. A record's history is deleted with it. */
@Component
class `+((stack1=(helper=(helper=lookupProperty(helpers,"stem")||(depth0!=null?lookupProperty(depth0,"stem"):depth0))!=null?helper:alias2,typeof helper===alias3?helper.call(alias1,{name:"stem",hash:{},
data,loc:{start:{line:3,column:6},end:{line:3,column:14}}}):helper))!=null?stack1:"")+`Recorder {

    private final `+((stack1=(helper=(helper=lookupProperty(helpers,"stem")||(depth0!=null?lookupProperty(depth0,"stem"):depth0))!=null?helper:alias2,typeof helper===alias3?helper.call(alias1,{name:"s\
tem",hash:{},data,loc:{start:{line:5,column:18},end:{line:5,column:26}}}):helper))!=null?stack1:"")+`Repository repository;

    `+((stack1=(helper=(helper=lookupProperty(helpers,"stem")||(depth0!=null?lookupProperty(depth0,"stem"):depth0))!=null?helper:alias2,typeof helper===alias3?helper.call(alias1,{name:"stem",hash:{},data,
loc:{start:{line:7,column:4},end:{line:7,column:12}}}):helper))!=null?stack1:"")+"Recorder("+((stack1=(helper=(helper=lookupProperty(helpers,"stem")||(depth0!=null?lookupProperty(depth0,"stem"):depth0))!=
null?helper:alias2,typeof helper===alias3?helper.call(alias1,{name:"stem",hash:{},data,loc:{start:{line:7,column:21},end:{line:7,column:29}}}):helper))!=null?stack1:"")+`Repository repository) {
        this.repository = repository;
    }

    @EventListener
    void on(`+((stack1=alias4((stack1=(stack1=depth0!=null?lookupProperty(depth0,"subject"):depth0)!=null?lookupProperty(stack1,"resource"):stack1)!=null?lookupProperty(stack1,"stem"):stack1,depth0))!=
null?stack1:"")+`Changed event) {
        if (event.change() == Change.DELETED) {
            return;
        }
        `+((stack1=(helper=(helper=lookupProperty(helpers,"stem")||(depth0!=null?lookupProperty(depth0,"stem"):depth0))!=null?helper:alias2,typeof helper===alias3?helper.call(alias1,{name:"stem",hash:{},
data,loc:{start:{line:16,column:8},end:{line:16,column:16}}}):helper))!=null?stack1:"")+"Entity entity = new "+((stack1=(helper=(helper=lookupProperty(helpers,"stem")||(depth0!=null?lookupProperty(depth0,
"stem"):depth0))!=null?helper:alias2,typeof helper===alias3?helper.call(alias1,{name:"stem",hash:{},data,loc:{start:{line:16,column:36},end:{line:16,column:44}}}):helper))!=null?stack1:"")+`Entity();
        entity.set`+((stack1=alias4((stack1=(stack1=depth0!=null?lookupProperty(depth0,"subject"):depth0)!=null?lookupProperty(stack1,"via"):stack1)!=null?lookupProperty(stack1,"accessor"):stack1,depth0))!=
null?stack1:"")+`(event.id());
`+((stack1=container.invokePartial(lookupProperty(partials,"parts/system-values"),depth0,{name:"parts/system-values",data,indent:"        ",helpers,partials,decorators:container.decorators}))!=null?stack1:
"")+`        repository.save(entity);
    }

`+((stack1=container.invokePartial(lookupProperty(partials,"parts/initial-values"),depth0,{name:"parts/initial-values",data,helpers,partials,decorators:container.decorators}))!=null?stack1:"")+`}
`},usePartial:!0,useData:!0},"module/Records.java":{0:function(container,depth0,helpers,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.
hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return(stack1=container.lambda((stack1=depth0!=null?lookupProperty(depth0,"titleProperty"):depth0)!=null?lookupProperty(stack1,"na\
me"):stack1,depth0))!=null?stack1:""},1:function(container,depth0,helpers,partials,data){return"createdAt"},2:function(container,depth0,helpers,partials,data,blockParams,depths){var stack1,lookupProperty=container.
lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return`    @Override
    public void beforeDelete(String target, UUID id, Records records) {
`+((stack1=lookupProperty(helpers,"each").call(depth0??(container.nullContext||{}),depth0!=null?lookupProperty(depth0,"referrers"):depth0,{name:"each",hash:{},fn:container.program(3,data,0,blockParams,
depths),inverse:container.noop,data,loc:{start:{line:30,column:0},end:{line:49,column:9}}}))!=null?stack1:"")+`    }

`},3:function(container,depth0,helpers,partials,data,blockParams,depths){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,
propertyName))return parent[propertyName]};return'        if (target.equals("'+((stack1=container.lambda((stack1=depth0!=null?lookupProperty(depth0,"field"):depth0)!=null?lookupProperty(stack1,"target"):
stack1,depth0))!=null?stack1:"")+`")) {
`+((stack1=lookupProperty(helpers,"if").call(depth0??(container.nullContext||{}),(stack1=depth0!=null?lookupProperty(depth0,"field"):depth0)!=null?lookupProperty(stack1,"many"):stack1,{name:"if",hash:{},
fn:container.program(4,data,0,blockParams,depths),inverse:container.program(5,data,0,blockParams,depths),data,loc:{start:{line:32,column:0},end:{line:47,column:7}}}))!=null?stack1:"")+`        }
`},4:function(container,depth0,helpers,partials,data,blockParams,depths){var stack1,helper,alias1=depth0??(container.nullContext||{}),alias2=container.hooks.helperMissing,alias3="function",lookupProperty=container.
lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return"            for ("+((stack1=container.lambda(depths[1]!=null?
lookupProperty(depths[1],"stem"):depths[1],depth0))!=null?stack1:"")+`Entity entity : repository.findAll()) {
                if (entity.get`+((stack1=(helper=(helper=lookupProperty(helpers,"accessor")||(depth0!=null?lookupProperty(depth0,"accessor"):depth0))!=null?helper:alias2,typeof helper===alias3?helper.
call(alias1,{name:"accessor",hash:{},data,loc:{start:{line:34,column:30},end:{line:34,column:42}}}):helper))!=null?stack1:"")+"() != null && entity.get"+((stack1=(helper=(helper=lookupProperty(helpers,
"accessor")||(depth0!=null?lookupProperty(depth0,"accessor"):depth0))!=null?helper:alias2,typeof helper===alias3?helper.call(alias1,{name:"accessor",hash:{},data,loc:{start:{line:34,column:66},end:{line:34,
column:78}}}):helper))!=null?stack1:"")+`().remove(id)) {
                    repository.save(entity);
                }
            }
`},5:function(container,depth0,helpers,partials,data,blockParams,depths){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,
propertyName))return parent[propertyName]};return(stack1=lookupProperty(helpers,"if").call(depth0??(container.nullContext||{}),depth0!=null?lookupProperty(depth0,"cascades"):depth0,{name:"if",hash:{},
fn:container.program(6,data,0,blockParams,depths),inverse:container.program(7,data,0,blockParams,depths),data,loc:{start:{line:38,column:0},end:{line:47,column:0}}}))!=null?stack1:""},6:function(container,depth0,helpers,partials,data,blockParams,depths){
var stack1,helper,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return"            fo\
r ("+((stack1=container.lambda(depths[1]!=null?lookupProperty(depths[1],"stem"):depths[1],depth0))!=null?stack1:"")+'Entity entity : repository.search(new Conditions().equal("'+((stack1=(helper=(helper=
lookupProperty(helpers,"name")||(depth0!=null?lookupProperty(depth0,"name"):depth0))!=null?helper:container.hooks.helperMissing,typeof helper=="function"?helper.call(depth0??(container.nullContext||{}),
{name:"name",hash:{},data,loc:{start:{line:39,column:86},end:{line:39,column:94}}}):helper))!=null?stack1:"")+`", id).except(id), Pageable.unpaged())) {
                records.beforeDelete(entity(), entity.getId());
                repository.delete(entity);
            }
`},7:function(container,depth0,helpers,partials,data,blockParams,depths){var stack1,helper,alias1=depth0??(container.nullContext||{}),alias2=container.hooks.helperMissing,lookupProperty=container.lookupProperty||
function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return'            if (repository.anyMatch(new Conditions().equal("'+((stack1=(helper=
(helper=lookupProperty(helpers,"name")||(depth0!=null?lookupProperty(depth0,"name"):depth0))!=null?helper:alias2,typeof helper=="function"?helper.call(alias1,{name:"name",hash:{},data,loc:{start:{line:44,
column:60},end:{line:44,column:68}}}):helper))!=null?stack1:"")+`", id).except(id))) {
                throw new RuleViolation(`+((stack1=(lookupProperty(helpers,"java")||depth0&&lookupProperty(depth0,"java")||alias2).call(alias1,(lookupProperty(helpers,"concat")||depth0&&lookupProperty(
depth0,"concat")||alias2).call(alias1,"This cannot be deleted while it is used in: ",(stack1=depths[1]!=null?lookupProperty(depths[1],"entity"):depths[1])!=null?lookupProperty(stack1,"pluralLabel"):stack1,
".",{name:"concat",hash:{},data,loc:{start:{line:45,column:47},end:{line:45,column:128}}}),{name:"java",hash:{},data,loc:{start:{line:45,column:40},end:{line:45,column:130}}}))!=null?stack1:"")+`);
            }
`},8:function(container,depth0,helpers,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};
return(stack1=container.lambda((stack1=depth0!=null?lookupProperty(depth0,"titleProperty"):depth0)!=null?lookupProperty(stack1,"accessor"):stack1,depth0))!=null?stack1:""},9:function(container,depth0,helpers,partials,data){
return"Id"},compiler:[8,">= 4.3.0"],main:function(container,depth0,helpers,partials,data,blockParams,depths){var stack1,helper,alias1=depth0??(container.nullContext||{}),alias2=container.hooks.helperMissing,
alias3="function",lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return`@Component
class `+((stack1=(helper=(helper=lookupProperty(helpers,"stem")||(depth0!=null?lookupProperty(depth0,"stem"):depth0))!=null?helper:alias2,typeof helper===alias3?helper.call(alias1,{name:"stem",hash:{},
data,loc:{start:{line:2,column:6},end:{line:2,column:14}}}):helper))!=null?stack1:"")+`Records implements RecordSource {

    private final `+((stack1=(helper=(helper=lookupProperty(helpers,"stem")||(depth0!=null?lookupProperty(depth0,"stem"):depth0))!=null?helper:alias2,typeof helper===alias3?helper.call(alias1,{name:"s\
tem",hash:{},data,loc:{start:{line:4,column:18},end:{line:4,column:26}}}):helper))!=null?stack1:"")+`Repository repository;

    `+((stack1=(helper=(helper=lookupProperty(helpers,"stem")||(depth0!=null?lookupProperty(depth0,"stem"):depth0))!=null?helper:alias2,typeof helper===alias3?helper.call(alias1,{name:"stem",hash:{},data,
loc:{start:{line:6,column:4},end:{line:6,column:12}}}):helper))!=null?stack1:"")+"Records("+((stack1=(helper=(helper=lookupProperty(helpers,"stem")||(depth0!=null?lookupProperty(depth0,"stem"):depth0))!=
null?helper:alias2,typeof helper===alias3?helper.call(alias1,{name:"stem",hash:{},data,loc:{start:{line:6,column:20},end:{line:6,column:28}}}):helper))!=null?stack1:"")+`Repository repository) {
        this.repository = repository;
    }

    @Override
    public String entity() {
        return "`+((stack1=container.lambda((stack1=depth0!=null?lookupProperty(depth0,"entity"):depth0)!=null?lookupProperty(stack1,"slug"):stack1,depth0))!=null?stack1:"")+`";
    }

    @Override
    public List<Choice> choices() {
        return repository.search(new Conditions(), PageRequest.of(0, MOST_CHOICES, Sort.by("`+((stack1=lookupProperty(helpers,"if").call(alias1,depth0!=null?lookupProperty(depth0,"titleProperty"):depth0,
{name:"if",hash:{},fn:container.program(0,data,0,blockParams,depths),inverse:container.program(1,data,0,blockParams,depths),data,loc:{start:{line:17,column:92},end:{line:17,column:159}}}))!=null?stack1:
"")+`")))
                .map(entity -> new Choice(entity.getId().toString(), titleOf(entity)))
                .getContent();
    }

    @Override
    public Optional<String> title(UUID id) {
        return repository.findById(id).map(`+((stack1=(helper=(helper=lookupProperty(helpers,"stem")||(depth0!=null?lookupProperty(depth0,"stem"):depth0))!=null?helper:alias2,typeof helper===alias3?helper.
call(alias1,{name:"stem",hash:{},data,loc:{start:{line:24,column:43},end:{line:24,column:51}}}):helper))!=null?stack1:"")+`Records::titleOf);
    }

`+((stack1=lookupProperty(helpers,"if").call(alias1,depth0!=null?lookupProperty(depth0,"referrers"):depth0,{name:"if",hash:{},fn:container.program(2,data,0,blockParams,depths),inverse:container.noop,data,
loc:{start:{line:27,column:0},end:{line:52,column:7}}}))!=null?stack1:"")+"    private static String titleOf("+((stack1=(helper=(helper=lookupProperty(helpers,"stem")||(depth0!=null?lookupProperty(depth0,
"stem"):depth0))!=null?helper:alias2,typeof helper===alias3?helper.call(alias1,{name:"stem",hash:{},data,loc:{start:{line:53,column:34},end:{line:53,column:42}}}):helper))!=null?stack1:"")+`Entity ent\
ity) {
        return Cell.of(entity.get`+((stack1=lookupProperty(helpers,"if").call(alias1,depth0!=null?lookupProperty(depth0,"titleProperty"):depth0,{name:"if",hash:{},fn:container.program(8,data,0,blockParams,
depths),inverse:container.program(9,data,0,blockParams,depths),data,loc:{start:{line:54,column:33},end:{line:54,column:97}}}))!=null?stack1:"")+`()).text();
    }
}
`},useData:!0,useDepths:!0},"module/Report.java":{0:function(container,depth0,helpers,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.
hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return"    private final "+((stack1=container.lambda((stack1=depth0!=null?lookupProperty(depth0,"source"):depth0)!=null?lookupProperty(
stack1,"stem"):stack1,depth0))!=null?stack1:"")+`Repository repository;
`},1:function(container,depth0,helpers,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};
return((stack1=container.lambda((stack1=depth0!=null?lookupProperty(depth0,"source"):depth0)!=null?lookupProperty(stack1,"stem"):stack1,depth0))!=null?stack1:"")+"Repository repository, "},2:function(container,depth0,helpers,partials,data){
return`        this.repository = repository;
`},3:function(container,depth0,helpers,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};
return"ReportFormat."+((stack1=container.lambda(depth0,depth0))!=null?stack1:"")+((stack1=lookupProperty(helpers,"unless").call(depth0??(container.nullContext||{}),data&&lookupProperty(data,"last"),{name:"\
unless",hash:{},fn:container.program(4,data,0),inverse:container.noop,data,loc:{start:{line:36,column:61},end:{line:36,column:91}}}))!=null?stack1:"")},4:function(container,depth0,helpers,partials,data){
return", "},5:function(container,depth0,helpers,partials,data){var stack1,helper,alias1=depth0??(container.nullContext||{}),alias2=container.hooks.helperMissing,lookupProperty=container.lookupProperty||
function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return`
                new ReportParameter(`+((stack1=(helper=(helper=lookupProperty(helpers,"path")||(depth0!=null?lookupProperty(depth0,"path"):depth0))!=null?helper:alias2,typeof helper=="function"?helper.
call(alias1,{name:"path",hash:{},data,loc:{start:{line:42,column:36},end:{line:42,column:44}}}):helper))!=null?stack1:"")+", "+((stack1=(lookupProperty(helpers,"java")||depth0&&lookupProperty(depth0,"\
java")||alias2).call(alias1,depth0!=null?lookupProperty(depth0,"label"):depth0,{name:"java",hash:{},data,loc:{start:{line:42,column:46},end:{line:42,column:60}}}))!=null?stack1:"")+', "'+((stack1=lookupProperty(
helpers,"if").call(alias1,depth0!=null?lookupProperty(depth0,"type"):depth0,{name:"if",hash:{},fn:container.program(6,data,0),inverse:container.program(7,data,0),data,loc:{start:{line:42,column:63},end:{
line:42,column:102}}}))!=null?stack1:"")+'", '+((stack1=lookupProperty(helpers,"if").call(alias1,depth0!=null?lookupProperty(depth0,"target"):depth0,{name:"if",hash:{},fn:container.program(8,data,0),inverse:container.
program(9,data,0),data,loc:{start:{line:42,column:105},end:{line:42,column:197}}}))!=null?stack1:"")+")"+((stack1=lookupProperty(helpers,"unless").call(alias1,data&&lookupProperty(data,"last"),{name:"\
unless",hash:{},fn:container.program(12,data,0),inverse:container.noop,data,loc:{start:{line:42,column:198},end:{line:42,column:227}}}))!=null?stack1:"")},6:function(container,depth0,helpers,partials,data){
var stack1,helper,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return(stack1=(helper=
(helper=lookupProperty(helpers,"type")||(depth0!=null?lookupProperty(depth0,"type"):depth0))!=null?helper:container.hooks.helperMissing,typeof helper=="function"?helper.call(depth0??(container.nullContext||
{}),{name:"type",hash:{},data,loc:{start:{line:42,column:75},end:{line:42,column:83}}}):helper))!=null?stack1:""},7:function(container,depth0,helpers,partials,data){return"text"},8:function(container,depth0,helpers,partials,data){
var stack1,helper,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return'records.choice\
s("'+((stack1=(helper=(helper=lookupProperty(helpers,"target")||(depth0!=null?lookupProperty(depth0,"target"):depth0))!=null?helper:container.hooks.helperMissing,typeof helper=="function"?helper.call(
depth0??(container.nullContext||{}),{name:"target",hash:{},data,loc:{start:{line:42,column:136},end:{line:42,column:146}}}):helper))!=null?stack1:"")+'")'},9:function(container,depth0,helpers,partials,data){
var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return(stack1=lookupProperty(
helpers,"if").call(depth0??(container.nullContext||{}),depth0!=null?lookupProperty(depth0,"choices"):depth0,{name:"if",hash:{},fn:container.program(10,data,0),inverse:container.program(11,data,0),data,
loc:{start:{line:42,column:148},end:{line:42,column:190}}}))!=null?stack1:""},10:function(container,depth0,helpers,partials,data){var stack1,helper,lookupProperty=container.lookupProperty||function(parent,propertyName){
if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return(stack1=(helper=(helper=lookupProperty(helpers,"choices")||(depth0!=null?lookupProperty(depth0,"choices"):
depth0))!=null?helper:container.hooks.helperMissing,typeof helper=="function"?helper.call(depth0??(container.nullContext||{}),{name:"choices",hash:{},data,loc:{start:{line:42,column:167},end:{line:42,
column:178}}}):helper))!=null?stack1:""},11:function(container,depth0,helpers,partials,data){return"null"},12:function(container,depth0,helpers,partials,data){return","},13:function(container,depth0,helpers,partials,data){
var stack1,alias1=depth0??(container.nullContext||{}),lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};
return((stack1=(lookupProperty(helpers,"java")||depth0&&lookupProperty(depth0,"java")||container.hooks.helperMissing).call(alias1,depth0,{name:"java",hash:{},data,loc:{start:{line:47,column:75},end:{line:47,
column:88}}}))!=null?stack1:"")+((stack1=lookupProperty(helpers,"unless").call(alias1,data&&lookupProperty(data,"last"),{name:"unless",hash:{},fn:container.program(4,data,0),inverse:container.noop,data,
loc:{start:{line:47,column:88},end:{line:47,column:118}}}))!=null?stack1:"")},14:function(container,depth0,helpers,partials,data){var stack1,alias1=depth0??(container.nullContext||{}),lookupProperty=container.
lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return((stack1=lookupProperty(helpers,"if").call(alias1,depth0!=
null?lookupProperty(depth0,"unknown"):depth0,{name:"if",hash:{},fn:container.program(15,data,0),inverse:container.noop,data,loc:{start:{line:54,column:0},end:{line:58,column:7}}}))!=null?stack1:"")+" \
       Conditions conditions = new Conditions()"+((stack1=lookupProperty(helpers,"each").call(alias1,depth0!=null?lookupProperty(depth0,"criteria"):depth0,{name:"each",hash:{},fn:container.program(18,
data,0),inverse:container.noop,data,loc:{start:{line:59,column:48},end:{line:60,column:211}}}))!=null?stack1:"")+`;
        return repository.search(conditions, Pageable.unpaged(Sort.by("`+((stack1=container.lambda((stack1=depth0!=null?lookupProperty(depth0,"source"):depth0)!=null?lookupProperty(stack1,"sortBy"):stack1,
depth0))!=null?stack1:"")+`")))
                .map(entity -> new ReportRow(`+((stack1=lookupProperty(helpers,"each").call(alias1,(stack1=depth0!=null?lookupProperty(depth0,"source"):depth0)!=null?lookupProperty(stack1,"columns"):stack1,
{name:"each",hash:{},fn:container.program(21,data,0),inverse:container.noop,data,loc:{start:{line:62,column:45},end:{line:63,column:120}}}))!=null?stack1:"")+`))
                .getContent();
`},15:function(container,depth0,helpers,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};
return"        if ("+((stack1=lookupProperty(helpers,"each").call(depth0??(container.nullContext||{}),depth0!=null?lookupProperty(depth0,"unknown"):depth0,{name:"each",hash:{},fn:container.program(16,
data,0),inverse:container.noop,data,loc:{start:{line:55,column:12},end:{line:55,column:93}}}))!=null?stack1:"")+`) {
`+((stack1=container.invokePartial(lookupProperty(partials,"parts/unwritten"),depth0,{name:"parts/unwritten",data,indent:"            ",helpers,partials,decorators:container.decorators}))!=null?stack1:
"")+`        }
`},16:function(container,depth0,helpers,partials,data){var stack1,helper,alias1=depth0??(container.nullContext||{}),lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.
hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return"arguments.has("+((stack1=(helper=(helper=lookupProperty(helpers,"path")||(depth0!=null?lookupProperty(depth0,"path"):depth0))!=
null?helper:container.hooks.helperMissing,typeof helper=="function"?helper.call(alias1,{name:"path",hash:{},data,loc:{start:{line:55,column:43},end:{line:55,column:51}}}):helper))!=null?stack1:"")+")"+
((stack1=lookupProperty(helpers,"unless").call(alias1,data&&lookupProperty(data,"last"),{name:"unless",hash:{},fn:container.program(17,data,0),inverse:container.noop,data,loc:{start:{line:55,column:52},
end:{line:55,column:84}}}))!=null?stack1:"")},17:function(container,depth0,helpers,partials,data){return" || "},18:function(container,depth0,helpers,partials,data){var stack1,helper,alias1=depth0??(container.
nullContext||{}),alias2=container.hooks.helperMissing,alias3="function",lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))
return parent[propertyName]};return`
                .`+((stack1=(helper=(helper=lookupProperty(helpers,"test")||(depth0!=null?lookupProperty(depth0,"test"):depth0))!=null?helper:alias2,typeof helper===alias3?helper.call(alias1,{name:"te\
st",hash:{},data,loc:{start:{line:60,column:17},end:{line:60,column:25}}}):helper))!=null?stack1:"")+'("'+((stack1=(helper=(helper=lookupProperty(helpers,"name")||(depth0!=null?lookupProperty(depth0,"\
name"):depth0))!=null?helper:alias2,typeof helper===alias3?helper.call(alias1,{name:"name",hash:{},data,loc:{start:{line:60,column:27},end:{line:60,column:35}}}):helper))!=null?stack1:"")+'", '+((stack1=
lookupProperty(helpers,"if").call(alias1,depth0!=null?lookupProperty(depth0,"isRange"):depth0,{name:"if",hash:{},fn:container.program(19,data,0),inverse:container.program(20,data,0),data,loc:{start:{line:60,
column:38},end:{line:60,column:201}}}))!=null?stack1:"")+")"},19:function(container,depth0,helpers,partials,data){var stack1,helper,alias1=depth0??(container.nullContext||{}),alias2=container.hooks.helperMissing,
alias3="function",lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return'arguments.get(\
"'+((stack1=(helper=(helper=lookupProperty(helpers,"name")||(depth0!=null?lookupProperty(depth0,"name"):depth0))!=null?helper:alias2,typeof helper===alias3?helper.call(alias1,{name:"name",hash:{},data,
loc:{start:{line:60,column:68},end:{line:60,column:76}}}):helper))!=null?stack1:"")+'From", LocalDate.class), arguments.get("'+((stack1=(helper=(helper=lookupProperty(helpers,"name")||(depth0!=null?lookupProperty(
depth0,"name"):depth0))!=null?helper:alias2,typeof helper===alias3?helper.call(alias1,{name:"name",hash:{},data,loc:{start:{line:60,column:116},end:{line:60,column:124}}}):helper))!=null?stack1:"")+'T\
o", LocalDate.class)'},20:function(container,depth0,helpers,partials,data){var stack1,helper,alias1=depth0??(container.nullContext||{}),alias2=container.hooks.helperMissing,alias3="function",lookupProperty=container.
lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return'arguments.get("'+((stack1=(helper=(helper=lookupProperty(
helpers,"name")||(depth0!=null?lookupProperty(depth0,"name"):depth0))!=null?helper:alias2,typeof helper===alias3?helper.call(alias1,{name:"name",hash:{},data,loc:{start:{line:60,column:168},end:{line:60,
column:176}}}):helper))!=null?stack1:"")+'", '+((stack1=(helper=(helper=lookupProperty(helpers,"type")||(depth0!=null?lookupProperty(depth0,"type"):depth0))!=null?helper:alias2,typeof helper===alias3?
helper.call(alias1,{name:"type",hash:{},data,loc:{start:{line:60,column:179},end:{line:60,column:187}}}):helper))!=null?stack1:"")+".class)"},21:function(container,depth0,helpers,partials,data){var stack1,
alias1=depth0??(container.nullContext||{}),lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};
return`
                        `+((stack1=container.invokePartial(lookupProperty(partials,"parts/cell"),depth0,{name:"parts/cell",hash:{value:(lookupProperty(helpers,"concat")||depth0&&lookupProperty(depth0,
"concat")||container.hooks.helperMissing).call(alias1,"entity.get",depth0!=null?lookupProperty(depth0,"accessor"):depth0,"()",{name:"concat",hash:{},data,loc:{start:{line:63,column:45},end:{line:63,column:80}}})},
data,helpers,partials,decorators:container.decorators}))!=null?stack1:"")+((stack1=lookupProperty(helpers,"unless").call(alias1,data&&lookupProperty(data,"last"),{name:"unless",hash:{},fn:container.program(
12,data,0),inverse:container.noop,data,loc:{start:{line:63,column:82},end:{line:63,column:111}}}))!=null?stack1:"")},22:function(container,depth0,helpers,partials,data){var stack1,lookupProperty=container.
lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return(stack1=container.invokePartial(lookupProperty(partials,"p\
arts/unwritten"),depth0,{name:"parts/unwritten",data,indent:"        ",helpers,partials,decorators:container.decorators}))!=null?stack1:""},compiler:[8,">= 4.3.0"],main:function(container,depth0,helpers,partials,data){
var stack1,helper,alias1=depth0??(container.nullContext||{}),alias2=container.hooks.helperMissing,alias3="function",lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.
hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return`import net.sf.jasperreports.engine.JRException;
import net.sf.jasperreports.engine.design.JasperDesign;

@Component
class `+((stack1=(helper=(helper=lookupProperty(helpers,"type")||(depth0!=null?lookupProperty(depth0,"type"):depth0))!=null?helper:alias2,typeof helper===alias3?helper.call(alias1,{name:"type",hash:{},
data,loc:{start:{line:5,column:6},end:{line:5,column:14}}}):helper))!=null?stack1:"")+` implements ReportDefinition {

`+((stack1=lookupProperty(helpers,"if").call(alias1,depth0!=null?lookupProperty(depth0,"source"):depth0,{name:"if",hash:{},fn:container.program(0,data,0),inverse:container.noop,data,loc:{start:{line:7,
column:0},end:{line:9,column:7}}}))!=null?stack1:"")+`    private final Records records;

    `+((stack1=(helper=(helper=lookupProperty(helpers,"type")||(depth0!=null?lookupProperty(depth0,"type"):depth0))!=null?helper:alias2,typeof helper===alias3?helper.call(alias1,{name:"type",hash:{},data,
loc:{start:{line:12,column:4},end:{line:12,column:12}}}):helper))!=null?stack1:"")+"("+((stack1=lookupProperty(helpers,"if").call(alias1,depth0!=null?lookupProperty(depth0,"source"):depth0,{name:"if",
hash:{},fn:container.program(1,data,0),inverse:container.noop,data,loc:{start:{line:12,column:13},end:{line:12,column:72}}}))!=null?stack1:"")+`Records records) {
`+((stack1=lookupProperty(helpers,"if").call(alias1,depth0!=null?lookupProperty(depth0,"source"):depth0,{name:"if",hash:{},fn:container.program(2,data,0),inverse:container.noop,data,loc:{start:{line:13,
column:0},end:{line:15,column:7}}}))!=null?stack1:"")+`        this.records = records;
    }

    @Override
    public String slug() {
        return "`+((stack1=container.lambda((stack1=depth0!=null?lookupProperty(depth0,"report"):depth0)!=null?lookupProperty(stack1,"slug"):stack1,depth0))!=null?stack1:"")+`";
    }

    @Override
    public String title() {
        return `+((stack1=(lookupProperty(helpers,"java")||depth0&&lookupProperty(depth0,"java")||alias2).call(alias1,(stack1=depth0!=null?lookupProperty(depth0,"report"):depth0)!=null?lookupProperty(
stack1,"title"):stack1,{name:"java",hash:{},data,loc:{start:{line:26,column:15},end:{line:26,column:36}}}))!=null?stack1:"")+`;
    }

    @Override
    public Audience audience() {
        return `+((stack1=(lookupProperty(helpers,"audience")||depth0&&lookupProperty(depth0,"audience")||alias2).call(alias1,depth0!=null?lookupProperty(depth0,"access"):depth0,{name:"audience",hash:{},
data,loc:{start:{line:31,column:15},end:{line:31,column:34}}}))!=null?stack1:"")+`;
    }

    @Override
    public List<ReportFormat> formats() {
        return List.of(`+((stack1=lookupProperty(helpers,"each").call(alias1,depth0!=null?lookupProperty(depth0,"formats"):depth0,{name:"each",hash:{},fn:container.program(3,data,0),inverse:container.
noop,data,loc:{start:{line:36,column:23},end:{line:36,column:100}}}))!=null?stack1:"")+`);
    }

    @Override
    public List<ReportParameter> parameters() {
        return List.of(`+((stack1=lookupProperty(helpers,"each").call(alias1,depth0!=null?lookupProperty(depth0,"controls"):depth0,{name:"each",hash:{},fn:container.program(5,data,0),inverse:container.
noop,data,loc:{start:{line:41,column:23},end:{line:42,column:236}}}))!=null?stack1:"")+`);
    }

    @Override
    public JasperDesign buildDesign() throws JRException {
        return ReportDesignHelper.table(title(), List.of(`+((stack1=lookupProperty(helpers,"each").call(alias1,depth0!=null?lookupProperty(depth0,"headings"):depth0,{name:"each",hash:{},fn:container.program(
13,data,0),inverse:container.noop,data,loc:{start:{line:47,column:57},end:{line:47,column:127}}}))!=null?stack1:"")+`));
    }

    @Override
    public List<ReportRow> rows(ReportArguments arguments) {
`+((stack1=container.invokePartial(lookupProperty(partials,"parts/rules"),depth0,{name:"parts/rules",data,helpers,partials,decorators:container.decorators}))!=null?stack1:"")+((stack1=lookupProperty(helpers,
"if").call(alias1,depth0!=null?lookupProperty(depth0,"source"):depth0,{name:"if",hash:{},fn:container.program(14,data,0),inverse:container.program(22,data,0),data,loc:{start:{line:53,column:0},end:{line:67,
column:7}}}))!=null?stack1:"")+`    }
}
`},usePartial:!0,useData:!0},"module/Repository.java":{0:function(container,depth0,helpers,partials,data){var stack1,helper,alias1=depth0??(container.nullContext||{}),alias2=container.hooks.helperMissing,
alias3="function",lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return"public interfa\
ce "+((stack1=(helper=(helper=lookupProperty(helpers,"stem")||(depth0!=null?lookupProperty(depth0,"stem"):depth0))!=null?helper:alias2,typeof helper===alias3?helper.call(alias1,{name:"stem",hash:{},data,
loc:{start:{line:2,column:17},end:{line:2,column:25}}}):helper))!=null?stack1:"")+"Repository extends BaseRepository<"+((stack1=(helper=(helper=lookupProperty(helpers,"stem")||(depth0!=null?lookupProperty(
depth0,"stem"):depth0))!=null?helper:alias2,typeof helper===alias3?helper.call(alias1,{name:"stem",hash:{},data,loc:{start:{line:2,column:59},end:{line:2,column:67}}}):helper))!=null?stack1:"")+`Entit\
y> {
`},1:function(container,depth0,helpers,partials,data){var stack1,helper,alias1=depth0??(container.nullContext||{}),alias2=container.hooks.helperMissing,alias3="function",lookupProperty=container.lookupProperty||
function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return`@Component
public class `+((stack1=(helper=(helper=lookupProperty(helpers,"stem")||(depth0!=null?lookupProperty(depth0,"stem"):depth0))!=null?helper:alias2,typeof helper===alias3?helper.call(alias1,{name:"stem",
hash:{},data,loc:{start:{line:5,column:13},end:{line:5,column:21}}}):helper))!=null?stack1:"")+"Repository extends BaseRepository<"+((stack1=(helper=(helper=lookupProperty(helpers,"stem")||(depth0!=null?
lookupProperty(depth0,"stem"):depth0))!=null?helper:alias2,typeof helper===alias3?helper.call(alias1,{name:"stem",hash:{},data,loc:{start:{line:5,column:55},end:{line:5,column:63}}}):helper))!=null?stack1:
"")+`Entity> {
`},compiler:[8,">= 4.3.0"],main:function(container,depth0,helpers,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(
parent,propertyName))return parent[propertyName]};return((stack1=lookupProperty(helpers,"if").call(depth0??(container.nullContext||{}),depth0!=null?lookupProperty(depth0,"database"):depth0,{name:"if",
hash:{},fn:container.program(0,data,0),inverse:container.program(1,data,0),data,loc:{start:{line:1,column:0},end:{line:6,column:7}}}))!=null?stack1:"")+`}
`},useData:!0},"module/Service.java":{0:function(container,depth0,helpers,partials,data,blockParams,depths){var stack1,helper,alias1=container.lambda,alias2=depth0??(container.nullContext||{}),lookupProperty=container.
lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return"    Page<"+((stack1=alias1(depths[1]!=null?lookupProperty(
depths[1],"stem"):depths[1],depth0))!=null?stack1:"")+"Dto> "+((stack1=(helper=(helper=lookupProperty(helpers,"name")||(depth0!=null?lookupProperty(depth0,"name"):depth0))!=null?helper:container.hooks.
helperMissing,typeof helper=="function"?helper.call(alias2,{name:"name",hash:{},data,loc:{start:{line:4,column:25},end:{line:4,column:33}}}):helper))!=null?stack1:"")+"("+((stack1=lookupProperty(helpers,
"if").call(alias2,depth0!=null?lookupProperty(depth0,"via"):depth0,{name:"if",hash:{},fn:container.program(1,data,0,blockParams,depths),inverse:container.noop,data,loc:{start:{line:4,column:34},end:{line:4,
column:67}}}))!=null?stack1:"")+((stack1=alias1(depths[1]!=null?lookupProperty(depths[1],"stem"):depths[1],depth0))!=null?stack1:"")+`Filter filter, int page);

`},1:function(container,depth0,helpers,partials,data){return"UUID parentId, "},2:function(container,depth0,helpers,partials,data,blockParams,depths){var stack1,helper,alias1=depth0??(container.nullContext||
{}),lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return"    "+((stack1=container.lambda(
depths[1]!=null?lookupProperty(depths[1],"stem"):depths[1],depth0))!=null?stack1:"")+"Dto "+((stack1=(helper=(helper=lookupProperty(helpers,"name")||(depth0!=null?lookupProperty(depth0,"name"):depth0))!=
null?helper:container.hooks.helperMissing,typeof helper=="function"?helper.call(alias1,{name:"name",hash:{},data,loc:{start:{line:8,column:19},end:{line:8,column:27}}}):helper))!=null?stack1:"")+"("+((stack1=
lookupProperty(helpers,"unless").call(alias1,depths[1]!=null?lookupProperty(depths[1],"isSingle"):depths[1],{name:"unless",hash:{},fn:container.program(3,data,0,blockParams,depths),inverse:container.noop,
data,loc:{start:{line:8,column:28},end:{line:8,column:69}}}))!=null?stack1:"")+`);

`},3:function(container,depth0,helpers,partials,data){return"UUID id"},4:function(container,depth0,helpers,partials,data){var stack1,helper,alias1=depth0??(container.nullContext||{}),alias2=container.
hooks.helperMissing,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return((stack1=lookupProperty(
helpers,"if").call(alias1,(lookupProperty(helpers,"and")||depth0&&lookupProperty(depth0,"and")||alias2).call(alias1,depth0!=null?lookupProperty(depth0,"hasForm"):depth0,depth0!=null?lookupProperty(depth0,
"load"):depth0,(lookupProperty(helpers,"not")||depth0&&lookupProperty(depth0,"not")||alias2).call(alias1,depth0!=null?lookupProperty(depth0,"isCreate"):depth0,{name:"not",hash:{},data,loc:{start:{line:12,
column:24},end:{line:12,column:38}}}),{name:"and",hash:{},data,loc:{start:{line:12,column:6},end:{line:12,column:39}}}),{name:"if",hash:{},fn:container.program(5,data,0),inverse:container.noop,data,loc:{
start:{line:12,column:0},end:{line:16,column:7}}}))!=null?stack1:"")+"    "+((stack1=lookupProperty(helpers,"if").call(alias1,depth0!=null?lookupProperty(depth0,"isCreate"):depth0,{name:"if",hash:{},fn:container.
program(6,data,0),inverse:container.program(7,data,0),data,loc:{start:{line:17,column:4},end:{line:17,column:43}}}))!=null?stack1:"")+" "+((stack1=(helper=(helper=lookupProperty(helpers,"name")||(depth0!=
null?lookupProperty(depth0,"name"):depth0))!=null?helper:alias2,typeof helper=="function"?helper.call(alias1,{name:"name",hash:{},data,loc:{start:{line:17,column:44},end:{line:17,column:52}}}):helper))!=
null?stack1:"")+"("+((stack1=container.invokePartial(lookupProperty(partials,"parts/parameters"),depth0,{name:"parts/parameters",hash:{valid:"@Valid "},data,helpers,partials,decorators:container.decorators}))!=
null?stack1:"")+`);

`},5:function(container,depth0,helpers,partials,data){var stack1,helper,alias1=depth0??(container.nullContext||{}),alias2=container.hooks.helperMissing,alias3="function",lookupProperty=container.lookupProperty||
function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return`    /** The form, filled with what is stored. */
    `+((stack1=(helper=(helper=lookupProperty(helpers,"form")||(depth0!=null?lookupProperty(depth0,"form"):depth0))!=null?helper:alias2,typeof helper===alias3?helper.call(alias1,{name:"form",hash:{},data,
loc:{start:{line:14,column:4},end:{line:14,column:12}}}):helper))!=null?stack1:"")+" "+((stack1=(helper=(helper=lookupProperty(helpers,"name")||(depth0!=null?lookupProperty(depth0,"name"):depth0))!=null?
helper:alias2,typeof helper===alias3?helper.call(alias1,{name:"name",hash:{},data,loc:{start:{line:14,column:13},end:{line:14,column:21}}}):helper))!=null?stack1:"")+"Form("+((stack1=lookupProperty(helpers,
"if").call(alias1,depth0!=null?lookupProperty(depth0,"takesId"):depth0,{name:"if",hash:{},fn:container.program(3,data,0),inverse:container.noop,data,loc:{start:{line:14,column:26},end:{line:14,column:55}}}))!=
null?stack1:"")+`);

`},6:function(container,depth0,helpers,partials,data){return"UUID"},7:function(container,depth0,helpers,partials,data){return"void"},8:function(container,depth0,helpers,partials,data){var stack1,helper,
lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return"    void "+((stack1=(helper=(helper=
lookupProperty(helpers,"name")||(depth0!=null?lookupProperty(depth0,"name"):depth0))!=null?helper:container.hooks.helperMissing,typeof helper=="function"?helper.call(depth0??(container.nullContext||{}),
{name:"name",hash:{},data,loc:{start:{line:21,column:9},end:{line:21,column:17}}}):helper))!=null?stack1:"")+`(UUID id);

`},9:function(container,depth0,helpers,partials,data,blockParams,depths){var stack1,helper,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(
parent,propertyName))return parent[propertyName]};return"    List<"+((stack1=container.lambda(depths[1]!=null?lookupProperty(depths[1],"stem"):depths[1],depth0))!=null?stack1:"")+"Dto> "+((stack1=(helper=
(helper=lookupProperty(helpers,"name")||(depth0!=null?lookupProperty(depth0,"name"):depth0))!=null?helper:container.hooks.helperMissing,typeof helper=="function"?helper.call(depth0??(container.nullContext||
{}),{name:"name",hash:{},data,loc:{start:{line:25,column:25},end:{line:25,column:33}}}):helper))!=null?stack1:"")+`();

`},compiler:[8,">= 4.3.0"],main:function(container,depth0,helpers,partials,data,blockParams,depths){var stack1,helper,alias1=depth0??(container.nullContext||{}),lookupProperty=container.lookupProperty||
function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return"public interface "+((stack1=(helper=(helper=lookupProperty(helpers,"stem")||
(depth0!=null?lookupProperty(depth0,"stem"):depth0))!=null?helper:container.hooks.helperMissing,typeof helper=="function"?helper.call(alias1,{name:"stem",hash:{},data,loc:{start:{line:1,column:17},end:{
line:1,column:25}}}):helper))!=null?stack1:"")+`Service {

`+((stack1=lookupProperty(helpers,"each").call(alias1,depth0!=null?lookupProperty(depth0,"listings"):depth0,{name:"each",hash:{},fn:container.program(0,data,0,blockParams,depths),inverse:container.noop,
data,loc:{start:{line:3,column:0},end:{line:6,column:9}}}))!=null?stack1:"")+((stack1=lookupProperty(helpers,"with").call(alias1,depth0!=null?lookupProperty(depth0,"view"):depth0,{name:"with",hash:{},
fn:container.program(2,data,0,blockParams,depths),inverse:container.noop,data,loc:{start:{line:7,column:0},end:{line:10,column:9}}}))!=null?stack1:"")+((stack1=lookupProperty(helpers,"each").call(alias1,
depth0!=null?lookupProperty(depth0,"writes"):depth0,{name:"each",hash:{},fn:container.program(4,data,0,blockParams,depths),inverse:container.noop,data,loc:{start:{line:11,column:0},end:{line:19,column:9}}}))!=
null?stack1:"")+((stack1=lookupProperty(helpers,"with").call(alias1,depth0!=null?lookupProperty(depth0,"remove"):depth0,{name:"with",hash:{},fn:container.program(8,data,0,blockParams,depths),inverse:container.
noop,data,loc:{start:{line:20,column:0},end:{line:23,column:9}}}))!=null?stack1:"")+((stack1=lookupProperty(helpers,"each").call(alias1,depth0!=null?lookupProperty(depth0,"exports"):depth0,{name:"each",
hash:{},fn:container.program(9,data,0,blockParams,depths),inverse:container.noop,data,loc:{start:{line:24,column:0},end:{line:27,column:9}}}))!=null?stack1:"")+`}
`},usePartial:!0,useData:!0,useDepths:!0},"module/ServiceImpl.java":{0:function(container,depth0,helpers,partials,data){return`@Transactional(readOnly = true)
`},1:function(container,depth0,helpers,partials,data){var stack1,helper,alias1=depth0??(container.nullContext||{}),alias2=container.hooks.helperMissing,alias3="function",lookupProperty=container.lookupProperty||
function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return"    private final "+((stack1=(helper=(helper=lookupProperty(helpers,"stem")||
(depth0!=null?lookupProperty(depth0,"stem"):depth0))!=null?helper:alias2,typeof helper===alias3?helper.call(alias1,{name:"stem",hash:{},data,loc:{start:{line:9,column:18},end:{line:9,column:26}}}):helper))!=
null?stack1:"")+`Repository repository;
    private final `+((stack1=(helper=(helper=lookupProperty(helpers,"stem")||(depth0!=null?lookupProperty(depth0,"stem"):depth0))!=null?helper:alias2,typeof helper===alias3?helper.call(alias1,{name:"s\
tem",hash:{},data,loc:{start:{line:10,column:18},end:{line:10,column:26}}}):helper))!=null?stack1:"")+`Mapper mapper;
`+((stack1=lookupProperty(helpers,"if").call(alias1,depth0!=null?lookupProperty(depth0,"needsRecords"):depth0,{name:"if",hash:{},fn:container.program(2,data,0),inverse:container.noop,data,loc:{start:{
line:11,column:0},end:{line:13,column:7}}}))!=null?stack1:"")+((stack1=lookupProperty(helpers,"if").call(alias1,depth0!=null?lookupProperty(depth0,"needsFiles"):depth0,{name:"if",hash:{},fn:container.
program(3,data,0),inverse:container.noop,data,loc:{start:{line:14,column:0},end:{line:16,column:7}}}))!=null?stack1:"")+`    private final ApplicationEventPublisher events;

    `+((stack1=(helper=(helper=lookupProperty(helpers,"stem")||(depth0!=null?lookupProperty(depth0,"stem"):depth0))!=null?helper:alias2,typeof helper===alias3?helper.call(alias1,{name:"stem",hash:{},data,
loc:{start:{line:19,column:4},end:{line:19,column:12}}}):helper))!=null?stack1:"")+`ServiceImpl(
            `+((stack1=(helper=(helper=lookupProperty(helpers,"stem")||(depth0!=null?lookupProperty(depth0,"stem"):depth0))!=null?helper:alias2,typeof helper===alias3?helper.call(alias1,{name:"stem",hash:{},
data,loc:{start:{line:20,column:12},end:{line:20,column:20}}}):helper))!=null?stack1:"")+`Repository repository,
            `+((stack1=(helper=(helper=lookupProperty(helpers,"stem")||(depth0!=null?lookupProperty(depth0,"stem"):depth0))!=null?helper:alias2,typeof helper===alias3?helper.call(alias1,{name:"stem",hash:{},
data,loc:{start:{line:21,column:12},end:{line:21,column:20}}}):helper))!=null?stack1:"")+`Mapper mapper,
`+((stack1=lookupProperty(helpers,"if").call(alias1,depth0!=null?lookupProperty(depth0,"needsRecords"):depth0,{name:"if",hash:{},fn:container.program(4,data,0),inverse:container.noop,data,loc:{start:{
line:22,column:0},end:{line:24,column:7}}}))!=null?stack1:"")+((stack1=lookupProperty(helpers,"if").call(alias1,depth0!=null?lookupProperty(depth0,"needsFiles"):depth0,{name:"if",hash:{},fn:container.
program(5,data,0),inverse:container.noop,data,loc:{start:{line:25,column:0},end:{line:27,column:7}}}))!=null?stack1:"")+`            ApplicationEventPublisher events) {
        this.repository = repository;
        this.mapper = mapper;
`+((stack1=lookupProperty(helpers,"if").call(alias1,depth0!=null?lookupProperty(depth0,"needsRecords"):depth0,{name:"if",hash:{},fn:container.program(6,data,0),inverse:container.noop,data,loc:{start:{
line:31,column:0},end:{line:33,column:7}}}))!=null?stack1:"")+((stack1=lookupProperty(helpers,"if").call(alias1,depth0!=null?lookupProperty(depth0,"needsFiles"):depth0,{name:"if",hash:{},fn:container.
program(7,data,0),inverse:container.noop,data,loc:{start:{line:34,column:0},end:{line:36,column:7}}}))!=null?stack1:"")+`        this.events = events;
    }

`},2:function(container,depth0,helpers,partials,data){return`    private final Records records;
`},3:function(container,depth0,helpers,partials,data){return`    private final FileStorage files;
`},4:function(container,depth0,helpers,partials,data){return`            Records records,
`},5:function(container,depth0,helpers,partials,data){return`            FileStorage files,
`},6:function(container,depth0,helpers,partials,data){return`        this.records = records;
`},7:function(container,depth0,helpers,partials,data){return`        this.files = files;
`},8:function(container,depth0,helpers,partials,data,blockParams,depths){var stack1,helper,alias1=container.lambda,alias2=depth0??(container.nullContext||{}),alias3=container.hooks.helperMissing,alias4="\
function",lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return`    @Override
    public Page<`+((stack1=alias1(depths[1]!=null?lookupProperty(depths[1],"stem"):depths[1],depth0))!=null?stack1:"")+"Dto> "+((stack1=(helper=(helper=lookupProperty(helpers,"name")||(depth0!=null?lookupProperty(
depth0,"name"):depth0))!=null?helper:alias3,typeof helper===alias4?helper.call(alias2,{name:"name",hash:{},data,loc:{start:{line:43,column:32},end:{line:43,column:40}}}):helper))!=null?stack1:"")+"("+
((stack1=lookupProperty(helpers,"if").call(alias2,depth0!=null?lookupProperty(depth0,"via"):depth0,{name:"if",hash:{},fn:container.program(9,data,0,blockParams,depths),inverse:container.noop,data,loc:{
start:{line:43,column:41},end:{line:43,column:74}}}))!=null?stack1:"")+((stack1=alias1(depths[1]!=null?lookupProperty(depths[1],"stem"):depths[1],depth0))!=null?stack1:"")+`Filter filter, int page) {
`+((stack1=container.invokePartial(lookupProperty(partials,"parts/rules"),depth0,{name:"parts/rules",data,helpers,partials,decorators:container.decorators}))!=null?stack1:"")+"        Sort sort = Sort\
.by("+((stack1=lookupProperty(helpers,"each").call(alias2,depth0!=null?lookupProperty(depth0,"sort"):depth0,{name:"each",hash:{},fn:container.program(10,data,0,blockParams,depths),inverse:container.noop,
data,loc:{start:{line:45,column:28},end:{line:45,column:118}}}))!=null?stack1:"")+`Sort.Order.asc("id"));
        Pageable pageable = PageRequest.of(Math.max(page, 0), `+((stack1=(helper=(helper=lookupProperty(helpers,"pageSize")||(depth0!=null?lookupProperty(depth0,"pageSize"):depth0))!=null?helper:alias3,
typeof helper===alias4?helper.call(alias2,{name:"pageSize",hash:{},data,loc:{start:{line:46,column:62},end:{line:46,column:74}}}):helper))!=null?stack1:"")+`, sort);
`+((stack1=lookupProperty(helpers,"if").call(alias2,(stack1=(stack1=depth0!=null?lookupProperty(depth0,"via"):depth0)!=null?lookupProperty(stack1,"field"):stack1)!=null?lookupProperty(stack1,"many"):stack1,
{name:"if",hash:{},fn:container.program(13,data,0,blockParams,depths),inverse:container.program(14,data,0,blockParams,depths),data,loc:{start:{line:47,column:0},end:{line:56,column:7}}}))!=null?stack1:
"")+`    }

`},9:function(container,depth0,helpers,partials,data){return"UUID parentId, "},10:function(container,depth0,helpers,partials,data){var stack1,helper,alias1=depth0??(container.nullContext||{}),lookupProperty=container.
lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return"Sort.Order."+((stack1=lookupProperty(helpers,"if").call(alias1,
depth0!=null?lookupProperty(depth0,"isDescending"):depth0,{name:"if",hash:{},fn:container.program(11,data,0),inverse:container.program(12,data,0),data,loc:{start:{line:45,column:53},end:{line:45,column:95}}}))!=
null?stack1:"")+'("'+((stack1=(helper=(helper=lookupProperty(helpers,"name")||(depth0!=null?lookupProperty(depth0,"name"):depth0))!=null?helper:container.hooks.helperMissing,typeof helper=="function"?
helper.call(alias1,{name:"name",hash:{},data,loc:{start:{line:45,column:97},end:{line:45,column:105}}}):helper))!=null?stack1:"")+'"), '},11:function(container,depth0,helpers,partials,data){return"des\
c"},12:function(container,depth0,helpers,partials,data){return"asc"},13:function(container,depth0,helpers,partials,data,blockParams,depths){var stack1,alias1=container.lambda,lookupProperty=container.
lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return`        // A list of IDs is one column, which is searched\
 here rather than in the database.
        List<`+((stack1=alias1(depths[1]!=null?lookupProperty(depths[1],"stem"):depths[1],depth0))!=null?stack1:"")+`Dto> all = repository.search(conditionsOf(filter), Pageable.unpaged(sort)).stream()\

                .filter(entity -> entity.get`+((stack1=alias1((stack1=depth0!=null?lookupProperty(depth0,"via"):depth0)!=null?lookupProperty(stack1,"accessor"):stack1,depth0))!=null?stack1:"")+"() != \
null && entity.get"+((stack1=alias1((stack1=depth0!=null?lookupProperty(depth0,"via"):depth0)!=null?lookupProperty(stack1,"accessor"):stack1,depth0))!=null?stack1:"")+`().contains(parentId))
                .map(mapper::toDto)
                .toList();
        return new PageImpl<>(all.stream().skip(pageable.getOffset()).limit(pageable.getPageSize()).toList(), pageable, all.size());
`},14:function(container,depth0,helpers,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};
return"        return repository.search(conditionsOf(filter)"+((stack1=lookupProperty(helpers,"if").call(depth0??(container.nullContext||{}),depth0!=null?lookupProperty(depth0,"via"):depth0,{name:"if",
hash:{},fn:container.program(15,data,0),inverse:container.noop,data,loc:{start:{line:55,column:53},end:{line:55,column:103}}}))!=null?stack1:"")+`, pageable).map(mapper::toDto);
`},15:function(container,depth0,helpers,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};
return'.equal("'+((stack1=container.lambda((stack1=depth0!=null?lookupProperty(depth0,"via"):depth0)!=null?lookupProperty(stack1,"name"):stack1,depth0))!=null?stack1:"")+'", parentId)'},16:function(container,depth0,helpers,partials,data,blockParams,depths){
var stack1,helper,alias1=depth0??(container.nullContext||{}),lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};
return`    @Override
    public `+((stack1=container.lambda(depths[1]!=null?lookupProperty(depths[1],"stem"):depths[1],depth0))!=null?stack1:"")+"Dto "+((stack1=(helper=(helper=lookupProperty(helpers,"name")||(depth0!=null?
lookupProperty(depth0,"name"):depth0))!=null?helper:container.hooks.helperMissing,typeof helper=="function"?helper.call(alias1,{name:"name",hash:{},data,loc:{start:{line:62,column:26},end:{line:62,column:34}}}):
helper))!=null?stack1:"")+"("+((stack1=lookupProperty(helpers,"unless").call(alias1,depths[1]!=null?lookupProperty(depths[1],"isSingle"):depths[1],{name:"unless",hash:{},fn:container.program(17,data,0,
blockParams,depths),inverse:container.noop,data,loc:{start:{line:62,column:35},end:{line:62,column:76}}}))!=null?stack1:"")+`) {
`+((stack1=container.invokePartial(lookupProperty(partials,"parts/rules"),depth0,{name:"parts/rules",data,helpers,partials,decorators:container.decorators}))!=null?stack1:"")+"        return mapper.to\
Dto("+((stack1=lookupProperty(helpers,"if").call(alias1,depths[1]!=null?lookupProperty(depths[1],"isSingle"):depths[1],{name:"if",hash:{},fn:container.program(18,data,0,blockParams,depths),inverse:container.
program(19,data,0,blockParams,depths),data,loc:{start:{line:64,column:28},end:{line:64,column:81}}}))!=null?stack1:"")+`);
    }

`},17:function(container,depth0,helpers,partials,data){return"UUID id"},18:function(container,depth0,helpers,partials,data){return"single()"},19:function(container,depth0,helpers,partials,data){return"\
require(id)"},20:function(container,depth0,helpers,partials,data,blockParams,depths){var stack1,helper,alias1=depth0??(container.nullContext||{}),alias2=container.hooks.helperMissing,lookupProperty=container.
lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return((stack1=lookupProperty(helpers,"if").call(alias1,(lookupProperty(
helpers,"and")||depth0&&lookupProperty(depth0,"and")||alias2).call(alias1,depth0!=null?lookupProperty(depth0,"hasForm"):depth0,depth0!=null?lookupProperty(depth0,"load"):depth0,(lookupProperty(helpers,
"not")||depth0&&lookupProperty(depth0,"not")||alias2).call(alias1,depth0!=null?lookupProperty(depth0,"isCreate"):depth0,{name:"not",hash:{},data,loc:{start:{line:69,column:24},end:{line:69,column:38}}}),
{name:"and",hash:{},data,loc:{start:{line:69,column:6},end:{line:69,column:39}}}),{name:"if",hash:{},fn:container.program(21,data,0,blockParams,depths),inverse:container.noop,data,loc:{start:{line:69,
column:0},end:{line:75,column:7}}}))!=null?stack1:"")+((stack1=container.invokePartial(lookupProperty(partials,"parts/transactional"),depth0,{name:"parts/transactional",data,helpers,partials,decorators:container.
decorators}))!=null?stack1:"")+"    public "+((stack1=lookupProperty(helpers,"if").call(alias1,depth0!=null?lookupProperty(depth0,"isCreate"):depth0,{name:"if",hash:{},fn:container.program(22,data,0,blockParams,
depths),inverse:container.program(23,data,0,blockParams,depths),data,loc:{start:{line:77,column:11},end:{line:77,column:50}}}))!=null?stack1:"")+" "+((stack1=(helper=(helper=lookupProperty(helpers,"na\
me")||(depth0!=null?lookupProperty(depth0,"name"):depth0))!=null?helper:alias2,typeof helper=="function"?helper.call(alias1,{name:"name",hash:{},data,loc:{start:{line:77,column:51},end:{line:77,column:59}}}):
helper))!=null?stack1:"")+"("+((stack1=container.invokePartial(lookupProperty(partials,"parts/parameters"),depth0,{name:"parts/parameters",data,helpers,partials,decorators:container.decorators}))!=null?
stack1:"")+`) {
`+((stack1=container.invokePartial(lookupProperty(partials,"parts/rules"),depth0,{name:"parts/rules",data,helpers,partials,decorators:container.decorators}))!=null?stack1:"")+((stack1=lookupProperty(helpers,
"if").call(alias1,depth0!=null?lookupProperty(depth0,"load"):depth0,{name:"if",hash:{},fn:container.program(24,data,0,blockParams,depths),inverse:container.program(43,data,0,blockParams,depths),data,loc:{
start:{line:79,column:0},end:{line:128,column:7}}}))!=null?stack1:"")+`    }

`},21:function(container,depth0,helpers,partials,data){var stack1,helper,alias1=depth0??(container.nullContext||{}),alias2=container.hooks.helperMissing,alias3="function",lookupProperty=container.lookupProperty||
function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return`    @Override
    public `+((stack1=(helper=(helper=lookupProperty(helpers,"form")||(depth0!=null?lookupProperty(depth0,"form"):depth0))!=null?helper:alias2,typeof helper===alias3?helper.call(alias1,{name:"form",hash:{},
data,loc:{start:{line:71,column:11},end:{line:71,column:19}}}):helper))!=null?stack1:"")+" "+((stack1=(helper=(helper=lookupProperty(helpers,"name")||(depth0!=null?lookupProperty(depth0,"name"):depth0))!=
null?helper:alias2,typeof helper===alias3?helper.call(alias1,{name:"name",hash:{},data,loc:{start:{line:71,column:20},end:{line:71,column:28}}}):helper))!=null?stack1:"")+"Form("+((stack1=lookupProperty(
helpers,"if").call(alias1,depth0!=null?lookupProperty(depth0,"takesId"):depth0,{name:"if",hash:{},fn:container.program(17,data,0),inverse:container.noop,data,loc:{start:{line:71,column:33},end:{line:71,
column:62}}}))!=null?stack1:"")+`) {
        return mapper.to`+((stack1=(helper=(helper=lookupProperty(helpers,"form")||(depth0!=null?lookupProperty(depth0,"form"):depth0))!=null?helper:alias2,typeof helper===alias3?helper.call(alias1,{name:"\
form",hash:{},data,loc:{start:{line:72,column:24},end:{line:72,column:32}}}):helper))!=null?stack1:"")+"("+((stack1=(helper=(helper=lookupProperty(helpers,"load")||(depth0!=null?lookupProperty(depth0,
"load"):depth0))!=null?helper:alias2,typeof helper===alias3?helper.call(alias1,{name:"load",hash:{},data,loc:{start:{line:72,column:33},end:{line:72,column:41}}}):helper))!=null?stack1:"")+`);
    }

`},22:function(container,depth0,helpers,partials,data){return"UUID"},23:function(container,depth0,helpers,partials,data){return"void"},24:function(container,depth0,helpers,partials,data,blockParams,depths){
var stack1,helper,alias1=depth0??(container.nullContext||{}),lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};
return"        "+((stack1=container.lambda(depths[1]!=null?lookupProperty(depths[1],"stem"):depths[1],depth0))!=null?stack1:"")+"Entity entity = "+((stack1=(helper=(helper=lookupProperty(helpers,"load")||
(depth0!=null?lookupProperty(depth0,"load"):depth0))!=null?helper:container.hooks.helperMissing,typeof helper=="function"?helper.call(alias1,{name:"load",hash:{},data,loc:{start:{line:80,column:35},end:{
line:80,column:43}}}):helper))!=null?stack1:"")+`;
`+((stack1=lookupProperty(helpers,"if").call(alias1,depth0!=null?lookupProperty(depth0,"isUpdate"):depth0,{name:"if",hash:{},fn:container.program(25,data,0,blockParams,depths),inverse:container.noop,data,
loc:{start:{line:81,column:0},end:{line:85,column:7}}}))!=null?stack1:"")+((stack1=lookupProperty(helpers,"each").call(alias1,depth0!=null?lookupProperty(depth0,"uniques"):depth0,{name:"each",hash:{},
fn:container.program(26,data,0,blockParams,depths),inverse:container.noop,data,loc:{start:{line:86,column:0},end:{line:91,column:9}}}))!=null?stack1:"")+((stack1=lookupProperty(helpers,"each").call(alias1,
depth0!=null?lookupProperty(depth0,"orders"):depth0,{name:"each",hash:{},fn:container.program(27,data,0,blockParams,depths),inverse:container.noop,data,loc:{start:{line:92,column:0},end:{line:97,column:9}}}))!=
null?stack1:"")+((stack1=lookupProperty(helpers,"each").call(alias1,depth0!=null?lookupProperty(depth0,"references"):depth0,{name:"each",hash:{},fn:container.program(28,data,0,blockParams,depths),inverse:container.
noop,data,loc:{start:{line:98,column:0},end:{line:100,column:9}}}))!=null?stack1:"")+((stack1=lookupProperty(helpers,"each").call(alias1,depth0!=null?lookupProperty(depth0,"uploads"):depth0,{name:"eac\
h",hash:{},fn:container.program(29,data,0,blockParams,depths),inverse:container.noop,data,loc:{start:{line:101,column:0},end:{line:104,column:9}}}))!=null?stack1:"")+((stack1=lookupProperty(helpers,"e\
ach").call(alias1,depth0!=null?lookupProperty(depth0,"secrets"):depth0,{name:"each",hash:{},fn:container.program(37,data,0,blockParams,depths),inverse:container.noop,data,loc:{start:{line:105,column:0},
end:{line:107,column:9}}}))!=null?stack1:"")+((stack1=lookupProperty(helpers,"if").call(alias1,depth0!=null?lookupProperty(depth0,"hasForm"):depth0,{name:"if",hash:{},fn:container.program(38,data,0,blockParams,
depths),inverse:container.noop,data,loc:{start:{line:108,column:0},end:{line:110,column:7}}}))!=null?stack1:"")+((stack1=lookupProperty(helpers,"with").call(alias1,depth0!=null?lookupProperty(depth0,"\
change"):depth0,{name:"with",hash:{},fn:container.program(39,data,0,blockParams,depths),inverse:container.noop,data,loc:{start:{line:111,column:0},end:{line:113,column:9}}}))!=null?stack1:"")+((stack1=
lookupProperty(helpers,"if").call(alias1,depth0!=null?lookupProperty(depth0,"isCreate"):depth0,{name:"if",hash:{},fn:container.program(40,data,0,blockParams,depths),inverse:container.program(41,data,0,
blockParams,depths),data,loc:{start:{line:114,column:0},end:{line:125,column:7}}}))!=null?stack1:"")},25:function(container,depth0,helpers,partials,data){return`        if (!Objects.equals(form.getVer\
sion(), entity.getVersion())) {
            throw new RuleViolation("Someone else has changed this. Reload the page and try again.");
        }
`},26:function(container,depth0,helpers,partials,data){var stack1,helper,alias1=depth0??(container.nullContext||{}),alias2=container.hooks.helperMissing,alias3="function",lookupProperty=container.lookupProperty||
function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return"        if (form.get"+((stack1=(helper=(helper=lookupProperty(helpers,"ac\
cessor")||(depth0!=null?lookupProperty(depth0,"accessor"):depth0))!=null?helper:alias2,typeof helper===alias3?helper.call(alias1,{name:"accessor",hash:{},data,loc:{start:{line:87,column:20},end:{line:87,
column:32}}}):helper))!=null?stack1:"")+`() != null
                && repository.anyMatch(new Conditions().equal("`+((stack1=(helper=(helper=lookupProperty(helpers,"name")||(depth0!=null?lookupProperty(depth0,"name"):depth0))!=null?helper:alias2,typeof helper===
alias3?helper.call(alias1,{name:"name",hash:{},data,loc:{start:{line:88,column:63},end:{line:88,column:71}}}):helper))!=null?stack1:"")+'", form.get'+((stack1=(helper=(helper=lookupProperty(helpers,"a\
ccessor")||(depth0!=null?lookupProperty(depth0,"accessor"):depth0))!=null?helper:alias2,typeof helper===alias3?helper.call(alias1,{name:"accessor",hash:{},data,loc:{start:{line:88,column:82},end:{line:88,
column:94}}}):helper))!=null?stack1:"")+`()).except(entity.getId()))) {
            throw new RuleViolation("`+((stack1=(helper=(helper=lookupProperty(helpers,"name")||(depth0!=null?lookupProperty(depth0,"name"):depth0))!=null?helper:alias2,typeof helper===alias3?helper.call(
alias1,{name:"name",hash:{},data,loc:{start:{line:89,column:37},end:{line:89,column:45}}}):helper))!=null?stack1:"")+`", "is already in use");
        }
`},27:function(container,depth0,helpers,partials,data){var stack1,helper,alias1=container.lambda,alias2=depth0??(container.nullContext||{}),alias3=container.hooks.helperMissing,alias4="function",lookupProperty=container.
lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return"        if (form.get"+((stack1=alias1((stack1=depth0!=null?
lookupProperty(depth0,"later"):depth0)!=null?lookupProperty(stack1,"accessor"):stack1,depth0))!=null?stack1:"")+"() != null && "+((stack1=(helper=(helper=lookupProperty(helpers,"holder")||(depth0!=null?
lookupProperty(depth0,"holder"):depth0))!=null?helper:alias3,typeof helper===alias4?helper.call(alias2,{name:"holder",hash:{},data,loc:{start:{line:93,column:52},end:{line:93,column:62}}}):helper))!=null?
stack1:"")+".get"+((stack1=alias1((stack1=depth0!=null?lookupProperty(depth0,"earlier"):depth0)!=null?lookupProperty(stack1,"accessor"):stack1,depth0))!=null?stack1:"")+`() != null
                && !form.get`+((stack1=alias1((stack1=depth0!=null?lookupProperty(depth0,"later"):depth0)!=null?lookupProperty(stack1,"accessor"):stack1,depth0))!=null?stack1:"")+"().isAfter("+((stack1=
(helper=(helper=lookupProperty(helpers,"holder")||(depth0!=null?lookupProperty(depth0,"holder"):depth0))!=null?helper:alias3,typeof helper===alias4?helper.call(alias2,{name:"holder",hash:{},data,loc:{
start:{line:94,column:57},end:{line:94,column:67}}}):helper))!=null?stack1:"")+".get"+((stack1=alias1((stack1=depth0!=null?lookupProperty(depth0,"earlier"):depth0)!=null?lookupProperty(stack1,"accesso\
r"):stack1,depth0))!=null?stack1:"")+`())) {
            throw new RuleViolation("`+((stack1=alias1((stack1=depth0!=null?lookupProperty(depth0,"later"):depth0)!=null?lookupProperty(stack1,"name"):stack1,depth0))!=null?stack1:"")+'", '+((stack1=(lookupProperty(
helpers,"java")||depth0&&lookupProperty(depth0,"java")||alias3).call(alias2,(lookupProperty(helpers,"concat")||depth0&&lookupProperty(depth0,"concat")||alias3).call(alias2,"must be after ",(stack1=(stack1=
depth0!=null?lookupProperty(depth0,"earlier"):depth0)!=null?lookupProperty(stack1,"field"):stack1)!=null?lookupProperty(stack1,"label"):stack1,{name:"concat",hash:{},data,loc:{start:{line:95,column:61},
end:{line:95,column:106}}}),{name:"java",hash:{},data,loc:{start:{line:95,column:54},end:{line:95,column:108}}}))!=null?stack1:"")+`);
        }
`},28:function(container,depth0,helpers,partials,data){var stack1,helper,alias1=depth0??(container.nullContext||{}),alias2=container.hooks.helperMissing,alias3="function",lookupProperty=container.lookupProperty||
function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return'        records.require("'+((stack1=(helper=(helper=lookupProperty(helpers,
"name")||(depth0!=null?lookupProperty(depth0,"name"):depth0))!=null?helper:alias2,typeof helper===alias3?helper.call(alias1,{name:"name",hash:{},data,loc:{start:{line:99,column:25},end:{line:99,column:33}}}):
helper))!=null?stack1:"")+'", "'+((stack1=container.lambda((stack1=depth0!=null?lookupProperty(depth0,"field"):depth0)!=null?lookupProperty(stack1,"target"):stack1,depth0))!=null?stack1:"")+'", form.g\
et'+((stack1=(helper=(helper=lookupProperty(helpers,"accessor")||(depth0!=null?lookupProperty(depth0,"accessor"):depth0))!=null?helper:alias2,typeof helper===alias3?helper.call(alias1,{name:"accessor",
hash:{},data,loc:{start:{line:99,column:64},end:{line:99,column:76}}}):helper))!=null?stack1:"")+`());
`},29:function(container,depth0,helpers,partials,data){var stack1,helper,alias1=depth0??(container.nullContext||{}),alias2=container.hooks.helperMissing,alias3="function",lookupProperty=container.lookupProperty||
function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return"        entity.set"+((stack1=(helper=(helper=lookupProperty(helpers,"acce\
ssor")||(depth0!=null?lookupProperty(depth0,"accessor"):depth0))!=null?helper:alias2,typeof helper===alias3?helper.call(alias1,{name:"accessor",hash:{},data,loc:{start:{line:102,column:18},end:{line:102,
column:30}}}):helper))!=null?stack1:"")+"(files."+((stack1=lookupProperty(helpers,"if").call(alias1,(stack1=depth0!=null?lookupProperty(depth0,"field"):depth0)!=null?lookupProperty(stack1,"many"):stack1,
{name:"if",hash:{},fn:container.program(30,data,0),inverse:container.program(31,data,0),data,loc:{start:{line:102,column:37},end:{line:102,column:80}}}))!=null?stack1:"")+"(entity.get"+((stack1=(helper=
(helper=lookupProperty(helpers,"accessor")||(depth0!=null?lookupProperty(depth0,"accessor"):depth0))!=null?helper:alias2,typeof helper===alias3?helper.call(alias1,{name:"accessor",hash:{},data,loc:{start:{
line:102,column:91},end:{line:102,column:103}}}):helper))!=null?stack1:"")+"(), form.get"+((stack1=(helper=(helper=lookupProperty(helpers,"accessor")||(depth0!=null?lookupProperty(depth0,"accessor"):depth0))!=
null?helper:alias2,typeof helper===alias3?helper.call(alias1,{name:"accessor",hash:{},data,loc:{start:{line:102,column:115},end:{line:102,column:127}}}):helper))!=null?stack1:"")+`(),
                `+((stack1=lookupProperty(helpers,"if").call(alias1,(lookupProperty(helpers,"eq")||depth0&&lookupProperty(depth0,"eq")||alias2).call(alias1,(stack1=depth0!=null?lookupProperty(depth0,"\
field"):depth0)!=null?lookupProperty(stack1,"type"):stack1,"image",{name:"eq",hash:{},data,loc:{start:{line:103,column:22},end:{line:103,column:45}}}),{name:"if",hash:{},fn:container.program(32,data,0),
inverse:container.program(36,data,0),data,loc:{start:{line:103,column:16},end:{line:103,column:293}}}))!=null?stack1:"")+`));
`},30:function(container,depth0,helpers,partials,data){return"add"},31:function(container,depth0,helpers,partials,data){return"replace"},32:function(container,depth0,helpers,partials,data){var stack1,
helper,alias1=depth0??(container.nullContext||{}),lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};
return'FileRule.image("'+((stack1=(helper=(helper=lookupProperty(helpers,"name")||(depth0!=null?lookupProperty(depth0,"name"):depth0))!=null?helper:container.hooks.helperMissing,typeof helper=="functi\
on"?helper.call(alias1,{name:"name",hash:{},data,loc:{start:{line:103,column:63},end:{line:103,column:71}}}):helper))!=null?stack1:"")+'", '+((stack1=container.lambda((stack1=depth0!=null?lookupProperty(
depth0,"field"):depth0)!=null?lookupProperty(stack1,"required"):stack1,depth0))!=null?stack1:"")+", "+((stack1=lookupProperty(helpers,"if").call(alias1,(stack1=(stack1=depth0!=null?lookupProperty(depth0,
"field"):depth0)!=null?lookupProperty(stack1,"limits"):stack1)!=null?lookupProperty(stack1,"width"):stack1,{name:"if",hash:{},fn:container.program(33,data,0),inverse:container.program(34,data,0),data,
loc:{start:{line:103,column:94},end:{line:103,column:161}}}))!=null?stack1:"")+", "+((stack1=lookupProperty(helpers,"if").call(alias1,(stack1=(stack1=depth0!=null?lookupProperty(depth0,"field"):depth0)!=
null?lookupProperty(stack1,"limits"):stack1)!=null?lookupProperty(stack1,"height"):stack1,{name:"if",hash:{},fn:container.program(35,data,0),inverse:container.program(34,data,0),data,loc:{start:{line:103,
column:163},end:{line:103,column:232}}}))!=null?stack1:"")+")"},33:function(container,depth0,helpers,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.
prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return(stack1=container.lambda((stack1=(stack1=depth0!=null?lookupProperty(depth0,"field"):depth0)!=null?lookupProperty(
stack1,"limits"):stack1)!=null?lookupProperty(stack1,"width"):stack1,depth0))!=null?stack1:""},34:function(container,depth0,helpers,partials,data){return"null"},35:function(container,depth0,helpers,partials,data){
var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return(stack1=container.lambda(
(stack1=(stack1=depth0!=null?lookupProperty(depth0,"field"):depth0)!=null?lookupProperty(stack1,"limits"):stack1)!=null?lookupProperty(stack1,"height"):stack1,depth0))!=null?stack1:""},36:function(container,depth0,helpers,partials,data){
var stack1,helper,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return'FileRule.file(\
"'+((stack1=(helper=(helper=lookupProperty(helpers,"name")||(depth0!=null?lookupProperty(depth0,"name"):depth0))!=null?helper:container.hooks.helperMissing,typeof helper=="function"?helper.call(depth0??
(container.nullContext||{}),{name:"name",hash:{},data,loc:{start:{line:103,column:256},end:{line:103,column:264}}}):helper))!=null?stack1:"")+'", '+((stack1=container.lambda((stack1=depth0!=null?lookupProperty(
depth0,"field"):depth0)!=null?lookupProperty(stack1,"required"):stack1,depth0))!=null?stack1:"")+")"},37:function(container,depth0,helpers,partials,data){var stack1,helper,alias1=depth0??(container.nullContext||
{}),alias2=container.hooks.helperMissing,alias3="function",lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};
return"        entity.set"+((stack1=(helper=(helper=lookupProperty(helpers,"accessor")||(depth0!=null?lookupProperty(depth0,"accessor"):depth0))!=null?helper:alias2,typeof helper===alias3?helper.call(
alias1,{name:"accessor",hash:{},data,loc:{start:{line:106,column:18},end:{line:106,column:30}}}):helper))!=null?stack1:"")+'(Passwords.replace("'+((stack1=(helper=(helper=lookupProperty(helpers,"name")||
(depth0!=null?lookupProperty(depth0,"name"):depth0))!=null?helper:alias2,typeof helper===alias3?helper.call(alias1,{name:"name",hash:{},data,loc:{start:{line:106,column:50},end:{line:106,column:58}}}):
helper))!=null?stack1:"")+'", entity.get'+((stack1=(helper=(helper=lookupProperty(helpers,"accessor")||(depth0!=null?lookupProperty(depth0,"accessor"):depth0))!=null?helper:alias2,typeof helper===alias3?
helper.call(alias1,{name:"accessor",hash:{},data,loc:{start:{line:106,column:71},end:{line:106,column:83}}}):helper))!=null?stack1:"")+"(), form.get"+((stack1=(helper=(helper=lookupProperty(helpers,"a\
ccessor")||(depth0!=null?lookupProperty(depth0,"accessor"):depth0))!=null?helper:alias2,typeof helper===alias3?helper.call(alias1,{name:"accessor",hash:{},data,loc:{start:{line:106,column:95},end:{line:106,
column:107}}}):helper))!=null?stack1:"")+"(), "+((stack1=container.lambda((stack1=depth0!=null?lookupProperty(depth0,"field"):depth0)!=null?lookupProperty(stack1,"required"):stack1,depth0))!=null?stack1:
"")+`));
`},38:function(container,depth0,helpers,partials,data){return`        mapper.apply(form, entity);
`},39:function(container,depth0,helpers,partials,data){var stack1,helper,alias1=depth0??(container.nullContext||{}),alias2=container.hooks.helperMissing,alias3="function",lookupProperty=container.lookupProperty||
function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return"        entity.set"+((stack1=(helper=(helper=lookupProperty(helpers,"acce\
ssor")||(depth0!=null?lookupProperty(depth0,"accessor"):depth0))!=null?helper:alias2,typeof helper===alias3?helper.call(alias1,{name:"accessor",hash:{},data,loc:{start:{line:112,column:18},end:{line:112,
column:30}}}):helper))!=null?stack1:"")+"("+((stack1=(helper=(helper=lookupProperty(helpers,"value")||(depth0!=null?lookupProperty(depth0,"value"):depth0))!=null?helper:alias2,typeof helper===alias3?helper.
call(alias1,{name:"value",hash:{},data,loc:{start:{line:112,column:31},end:{line:112,column:40}}}):helper))!=null?stack1:"")+`);
`},40:function(container,depth0,helpers,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};
return((stack1=container.invokePartial(lookupProperty(partials,"parts/system-values"),depth0,{name:"parts/system-values",data,indent:"        ",helpers,partials,decorators:container.decorators}))!=null?
stack1:"")+`        store(entity, Change.CREATED);
        return entity.getId();
`},41:function(container,depth0,helpers,partials,data,blockParams,depths){var stack1,alias1=depth0??(container.nullContext||{}),lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.
prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return((stack1=lookupProperty(helpers,"if").call(alias1,(lookupProperty(helpers,"and")||depth0&&lookupProperty(depth0,"a\
nd")||container.hooks.helperMissing).call(alias1,depth0!=null?lookupProperty(depth0,"isUpdate"):depth0,depths[1]!=null?lookupProperty(depths[1],"isSingle"):depths[1],depths[1]!=null?lookupProperty(depths[1],
"systemValues"):depths[1],{name:"and",hash:{},data,loc:{start:{line:119,column:6},end:{line:119,column:48}}}),{name:"if",hash:{},fn:container.program(42,data,0,blockParams,depths),inverse:container.noop,
data,loc:{start:{line:119,column:0},end:{line:123,column:7}}}))!=null?stack1:"")+`        store(entity, Change.UPDATED);
`},42:function(container,depth0,helpers,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};
return`        if (entity.getVersion() == null) {
`+((stack1=container.invokePartial(lookupProperty(partials,"parts/system-values"),depth0,{name:"parts/system-values",data,indent:"            ",helpers,partials,decorators:container.decorators}))!=null?
stack1:"")+`        }
`},43:function(container,depth0,helpers,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};
return(stack1=container.invokePartial(lookupProperty(partials,"parts/unwritten"),depth0,{name:"parts/unwritten",data,indent:"        ",helpers,partials,decorators:container.decorators}))!=null?stack1:
""},44:function(container,depth0,helpers,partials,data,blockParams,depths){var stack1,helper,alias1=container.lambda,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.
hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return((stack1=container.invokePartial(lookupProperty(partials,"parts/transactional"),depth0,{name:"parts/transactional",data,helpers,
partials,decorators:container.decorators}))!=null?stack1:"")+"    public void "+((stack1=(helper=(helper=lookupProperty(helpers,"name")||(depth0!=null?lookupProperty(depth0,"name"):depth0))!=null?helper:
container.hooks.helperMissing,typeof helper=="function"?helper.call(depth0??(container.nullContext||{}),{name:"name",hash:{},data,loc:{start:{line:134,column:16},end:{line:134,column:24}}}):helper))!=
null?stack1:"")+`(UUID id) {
`+((stack1=container.invokePartial(lookupProperty(partials,"parts/rules"),depth0,{name:"parts/rules",data,helpers,partials,decorators:container.decorators}))!=null?stack1:"")+"        "+((stack1=alias1(
depths[1]!=null?lookupProperty(depths[1],"stem"):depths[1],depth0))!=null?stack1:"")+`Entity entity = require(id);
        records.beforeDelete("`+((stack1=alias1((stack1=depths[1]!=null?lookupProperty(depths[1],"entity"):depths[1])!=null?lookupProperty(stack1,"slug"):stack1,depth0))!=null?stack1:"")+`", id);
        repository.delete(entity);
        events.publishEvent(new `+((stack1=alias1(depths[1]!=null?lookupProperty(depths[1],"stem"):depths[1],depth0))!=null?stack1:"")+`Changed(id, Change.DELETED));
    }

`},45:function(container,depth0,helpers,partials,data,blockParams,depths){var stack1,helper,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(
parent,propertyName))return parent[propertyName]};return`    @Override
    public List<`+((stack1=container.lambda(depths[1]!=null?lookupProperty(depths[1],"stem"):depths[1],depth0))!=null?stack1:"")+"Dto> "+((stack1=(helper=(helper=lookupProperty(helpers,"name")||(depth0!=
null?lookupProperty(depth0,"name"):depth0))!=null?helper:container.hooks.helperMissing,typeof helper=="function"?helper.call(depth0??(container.nullContext||{}),{name:"name",hash:{},data,loc:{start:{line:145,
column:32},end:{line:145,column:40}}}):helper))!=null?stack1:"")+`() {
        return repository.search(new Conditions(), Pageable.unpaged(Sort.by("createdAt"))).map(mapper::toDto).getContent();
    }

`},46:function(container,depth0,helpers,partials,data){var stack1,helper,alias1=depth0??(container.nullContext||{}),lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.
hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return"    private static Conditions conditionsOf("+((stack1=(helper=(helper=lookupProperty(helpers,"stem")||(depth0!=null?lookupProperty(
depth0,"stem"):depth0))!=null?helper:container.hooks.helperMissing,typeof helper=="function"?helper.call(alias1,{name:"stem",hash:{},data,loc:{start:{line:151,column:43},end:{line:151,column:51}}}):helper))!=
null?stack1:"")+`Filter filter) {
        return new Conditions()`+((stack1=lookupProperty(helpers,"each").call(alias1,depth0!=null?lookupProperty(depth0,"criteria"):depth0,{name:"each",hash:{},fn:container.program(47,data,0),inverse:container.
noop,data,loc:{start:{line:152,column:31},end:{line:153,column:158}}}))!=null?stack1:"")+`;
    }

`},47:function(container,depth0,helpers,partials,data){var stack1,helper,alias1=depth0??(container.nullContext||{}),alias2=container.hooks.helperMissing,alias3="function",lookupProperty=container.lookupProperty||
function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return`
                .`+((stack1=(helper=(helper=lookupProperty(helpers,"test")||(depth0!=null?lookupProperty(depth0,"test"):depth0))!=null?helper:alias2,typeof helper===alias3?helper.call(alias1,{name:"te\
st",hash:{},data,loc:{start:{line:153,column:17},end:{line:153,column:25}}}):helper))!=null?stack1:"")+'("'+((stack1=(helper=(helper=lookupProperty(helpers,"name")||(depth0!=null?lookupProperty(depth0,
"name"):depth0))!=null?helper:alias2,typeof helper===alias3?helper.call(alias1,{name:"name",hash:{},data,loc:{start:{line:153,column:27},end:{line:153,column:35}}}):helper))!=null?stack1:"")+'", '+((stack1=
lookupProperty(helpers,"if").call(alias1,depth0!=null?lookupProperty(depth0,"isRange"):depth0,{name:"if",hash:{},fn:container.program(48,data,0),inverse:container.program(49,data,0),data,loc:{start:{line:153,
column:38},end:{line:153,column:148}}}))!=null?stack1:"")+")"},48:function(container,depth0,helpers,partials,data){var stack1,helper,alias1=depth0??(container.nullContext||{}),alias2=container.hooks.helperMissing,
alias3="function",lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return"filter.get"+((stack1=
(helper=(helper=lookupProperty(helpers,"accessor")||(depth0!=null?lookupProperty(depth0,"accessor"):depth0))!=null?helper:alias2,typeof helper===alias3?helper.call(alias1,{name:"accessor",hash:{},data,
loc:{start:{line:153,column:63},end:{line:153,column:75}}}):helper))!=null?stack1:"")+"From(), filter.get"+((stack1=(helper=(helper=lookupProperty(helpers,"accessor")||(depth0!=null?lookupProperty(depth0,
"accessor"):depth0))!=null?helper:alias2,typeof helper===alias3?helper.call(alias1,{name:"accessor",hash:{},data,loc:{start:{line:153,column:93},end:{line:153,column:105}}}):helper))!=null?stack1:"")+
"To()"},49:function(container,depth0,helpers,partials,data){var stack1,helper,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))
return parent[propertyName]};return"filter.get"+((stack1=(helper=(helper=lookupProperty(helpers,"accessor")||(depth0!=null?lookupProperty(depth0,"accessor"):depth0))!=null?helper:container.hooks.helperMissing,
typeof helper=="function"?helper.call(depth0??(container.nullContext||{}),{name:"accessor",hash:{},data,loc:{start:{line:153,column:127},end:{line:153,column:139}}}):helper))!=null?stack1:"")+"()"},50:function(container,depth0,helpers,partials,data){
var stack1,helper,alias1=depth0??(container.nullContext||{}),alias2=container.hooks.helperMissing,alias3="function",lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.
hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return`    /** There is one record, which the first save creates. */
    private `+((stack1=(helper=(helper=lookupProperty(helpers,"stem")||(depth0!=null?lookupProperty(depth0,"stem"):depth0))!=null?helper:alias2,typeof helper===alias3?helper.call(alias1,{name:"stem",hash:{},
data,loc:{start:{line:159,column:12},end:{line:159,column:20}}}):helper))!=null?stack1:"")+`Entity single() {
        return repository.first(new Conditions()).orElseGet(`+((stack1=(helper=(helper=lookupProperty(helpers,"stem")||(depth0!=null?lookupProperty(depth0,"stem"):depth0))!=null?helper:alias2,typeof helper===
alias3?helper.call(alias1,{name:"stem",hash:{},data,loc:{start:{line:160,column:60},end:{line:160,column:68}}}):helper))!=null?stack1:"")+`Entity::new);
    }

`},51:function(container,depth0,helpers,partials,data){var stack1,helper,alias1=depth0??(container.nullContext||{}),alias2=container.hooks.helperMissing,alias3="function",lookupProperty=container.lookupProperty||
function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return"    private "+((stack1=(helper=(helper=lookupProperty(helpers,"stem")||(depth0!=
null?lookupProperty(depth0,"stem"):depth0))!=null?helper:alias2,typeof helper===alias3?helper.call(alias1,{name:"stem",hash:{},data,loc:{start:{line:165,column:12},end:{line:165,column:20}}}):helper))!=
null?stack1:"")+`Entity require(UUID id) {
        return repository.findById(id).orElseThrow(() -> new `+((stack1=(helper=(helper=lookupProperty(helpers,"stem")||(depth0!=null?lookupProperty(depth0,"stem"):depth0))!=null?helper:alias2,typeof helper===
alias3?helper.call(alias1,{name:"stem",hash:{},data,loc:{start:{line:166,column:61},end:{line:166,column:69}}}):helper))!=null?stack1:"")+`NotFoundException(id));
    }

`},52:function(container,depth0,helpers,partials,data){var stack1,helper,alias1=depth0??(container.nullContext||{}),alias2=container.hooks.helperMissing,alias3="function",lookupProperty=container.lookupProperty||
function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return"    private "+((stack1=(helper=(helper=lookupProperty(helpers,"stem")||(depth0!=
null?lookupProperty(depth0,"stem"):depth0))!=null?helper:alias2,typeof helper===alias3?helper.call(alias1,{name:"stem",hash:{},data,loc:{start:{line:171,column:12},end:{line:171,column:20}}}):helper))!=
null?stack1:"")+`Entity own() {
        return repository.first(new Conditions().equal("`+((stack1=container.lambda((stack1=(stack1=depth0!=null?lookupProperty(depth0,"accounts"):depth0)!=null?lookupProperty(stack1,"login"):stack1)!=
null?lookupProperty(stack1,"name"):stack1,depth0))!=null?stack1:"")+`", CurrentUser.name()))
                .orElseThrow(() -> new `+((stack1=(helper=(helper=lookupProperty(helpers,"stem")||(depth0!=null?lookupProperty(depth0,"stem"):depth0))!=null?helper:alias2,typeof helper===alias3?helper.
call(alias1,{name:"stem",hash:{},data,loc:{start:{line:173,column:39},end:{line:173,column:47}}}):helper))!=null?stack1:"")+`NotFoundException(CurrentUser.name()));
    }

`},53:function(container,depth0,helpers,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};
return(stack1=container.invokePartial(lookupProperty(partials,"parts/initial-values"),depth0,{name:"parts/initial-values",data,helpers,partials,decorators:container.decorators}))!=null?stack1:""},54:function(container,depth0,helpers,partials,data){
var stack1,helper,alias1=depth0??(container.nullContext||{}),alias2=container.hooks.helperMissing,alias3="function",lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.
hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return"    private void store("+((stack1=(helper=(helper=lookupProperty(helpers,"stem")||(depth0!=null?lookupProperty(depth0,"stem"):
depth0))!=null?helper:alias2,typeof helper===alias3?helper.call(alias1,{name:"stem",hash:{},data,loc:{start:{line:181,column:23},end:{line:181,column:31}}}):helper))!=null?stack1:"")+`Entity entity, C\
hange change) {
        repository.save(entity);
        events.publishEvent(new `+((stack1=(helper=(helper=lookupProperty(helpers,"stem")||(depth0!=null?lookupProperty(depth0,"stem"):depth0))!=null?helper:alias2,typeof helper===alias3?helper.call(alias1,
{name:"stem",hash:{},data,loc:{start:{line:183,column:32},end:{line:183,column:40}}}):helper))!=null?stack1:"")+`Changed(entity.getId(), change));
    }
`},compiler:[8,">= 4.3.0"],main:function(container,depth0,helpers,partials,data,blockParams,depths){var stack1,helper,alias1=depth0??(container.nullContext||{}),alias2=container.hooks.helperMissing,alias3="\
function",lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return`@Service
@Validated
`+((stack1=lookupProperty(helpers,"if").call(alias1,(lookupProperty(helpers,"and")||depth0&&lookupProperty(depth0,"and")||alias2).call(alias1,depth0!=null?lookupProperty(depth0,"entity"):depth0,depth0!=
null?lookupProperty(depth0,"database"):depth0,{name:"and",hash:{},data,loc:{start:{line:3,column:6},end:{line:3,column:27}}}),{name:"if",hash:{},fn:container.program(0,data,0,blockParams,depths),inverse:container.
noop,data,loc:{start:{line:3,column:0},end:{line:5,column:7}}}))!=null?stack1:"")+"class "+((stack1=(helper=(helper=lookupProperty(helpers,"stem")||(depth0!=null?lookupProperty(depth0,"stem"):depth0))!=
null?helper:alias2,typeof helper===alias3?helper.call(alias1,{name:"stem",hash:{},data,loc:{start:{line:6,column:6},end:{line:6,column:14}}}):helper))!=null?stack1:"")+"ServiceImpl implements "+((stack1=
(helper=(helper=lookupProperty(helpers,"stem")||(depth0!=null?lookupProperty(depth0,"stem"):depth0))!=null?helper:alias2,typeof helper===alias3?helper.call(alias1,{name:"stem",hash:{},data,loc:{start:{
line:6,column:37},end:{line:6,column:45}}}):helper))!=null?stack1:"")+`Service {

`+((stack1=lookupProperty(helpers,"if").call(alias1,depth0!=null?lookupProperty(depth0,"entity"):depth0,{name:"if",hash:{},fn:container.program(1,data,0,blockParams,depths),inverse:container.noop,data,
loc:{start:{line:8,column:0},end:{line:40,column:7}}}))!=null?stack1:"")+((stack1=lookupProperty(helpers,"each").call(alias1,depth0!=null?lookupProperty(depth0,"listings"):depth0,{name:"each",hash:{},
fn:container.program(8,data,0,blockParams,depths),inverse:container.noop,data,loc:{start:{line:41,column:0},end:{line:59,column:9}}}))!=null?stack1:"")+((stack1=lookupProperty(helpers,"with").call(alias1,
depth0!=null?lookupProperty(depth0,"view"):depth0,{name:"with",hash:{},fn:container.program(16,data,0,blockParams,depths),inverse:container.noop,data,loc:{start:{line:60,column:0},end:{line:67,column:9}}}))!=
null?stack1:"")+((stack1=lookupProperty(helpers,"each").call(alias1,depth0!=null?lookupProperty(depth0,"writes"):depth0,{name:"each",hash:{},fn:container.program(20,data,0,blockParams,depths),inverse:container.
noop,data,loc:{start:{line:68,column:0},end:{line:131,column:9}}}))!=null?stack1:"")+((stack1=lookupProperty(helpers,"with").call(alias1,depth0!=null?lookupProperty(depth0,"remove"):depth0,{name:"with",
hash:{},fn:container.program(44,data,0,blockParams,depths),inverse:container.noop,data,loc:{start:{line:132,column:0},end:{line:142,column:9}}}))!=null?stack1:"")+((stack1=lookupProperty(helpers,"each").
call(alias1,depth0!=null?lookupProperty(depth0,"exports"):depth0,{name:"each",hash:{},fn:container.program(45,data,0,blockParams,depths),inverse:container.noop,data,loc:{start:{line:143,column:0},end:{
line:149,column:9}}}))!=null?stack1:"")+((stack1=lookupProperty(helpers,"if").call(alias1,depth0!=null?lookupProperty(depth0,"listings"):depth0,{name:"if",hash:{},fn:container.program(46,data,0,blockParams,
depths),inverse:container.noop,data,loc:{start:{line:150,column:0},end:{line:156,column:7}}}))!=null?stack1:"")+((stack1=lookupProperty(helpers,"if").call(alias1,depth0!=null?lookupProperty(depth0,"is\
Single"):depth0,{name:"if",hash:{},fn:container.program(50,data,0,blockParams,depths),inverse:container.noop,data,loc:{start:{line:157,column:0},end:{line:163,column:7}}}))!=null?stack1:"")+((stack1=lookupProperty(
helpers,"if").call(alias1,depth0!=null?lookupProperty(depth0,"needsRequire"):depth0,{name:"if",hash:{},fn:container.program(51,data,0,blockParams,depths),inverse:container.noop,data,loc:{start:{line:164,
column:0},end:{line:169,column:7}}}))!=null?stack1:"")+((stack1=lookupProperty(helpers,"if").call(alias1,depth0!=null?lookupProperty(depth0,"needsOwn"):depth0,{name:"if",hash:{},fn:container.program(52,
data,0,blockParams,depths),inverse:container.noop,data,loc:{start:{line:170,column:0},end:{line:176,column:7}}}))!=null?stack1:"")+((stack1=lookupProperty(helpers,"unless").call(alias1,depth0!=null?lookupProperty(
depth0,"subject"):depth0,{name:"unless",hash:{},fn:container.program(53,data,0,blockParams,depths),inverse:container.noop,data,loc:{start:{line:177,column:0},end:{line:179,column:11}}}))!=null?stack1:
"")+((stack1=lookupProperty(helpers,"if").call(alias1,depth0!=null?lookupProperty(depth0,"needsStore"):depth0,{name:"if",hash:{},fn:container.program(54,data,0,blockParams,depths),inverse:container.noop,
data,loc:{start:{line:180,column:0},end:{line:185,column:7}}}))!=null?stack1:"")+`}
`},usePartial:!0,useData:!0,useDepths:!0},"module/View.java":{0:function(container,depth0,helpers,partials,data){var stack1,helper,lookupProperty=container.lookupProperty||function(parent,propertyName){
if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return`,
        Cell `+((stack1=(helper=(helper=lookupProperty(helpers,"name")||(depth0!=null?lookupProperty(depth0,"name"):depth0))!=null?helper:container.hooks.helperMissing,typeof helper=="function"?helper.
call(depth0??(container.nullContext||{}),{name:"name",hash:{},data,loc:{start:{line:4,column:13},end:{line:4,column:21}}}):helper))!=null?stack1:"")},1:function(container,depth0,helpers,partials,data){
var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return"Cell.of(dto."+((stack1=
container.lambda((stack1=depth0!=null?lookupProperty(depth0,"titleProperty"):depth0)!=null?lookupProperty(stack1,"name"):stack1,depth0))!=null?stack1:"")+"()).text()"},2:function(container,depth0,helpers,partials,data){
var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return(stack1=(lookupProperty(
helpers,"java")||depth0&&lookupProperty(depth0,"java")||container.hooks.helperMissing).call(depth0??(container.nullContext||{}),(stack1=depth0!=null?lookupProperty(depth0,"entity"):depth0)!=null?lookupProperty(
stack1,"label"):stack1,{name:"java",hash:{},data,loc:{start:{line:9,column:89},end:{line:9,column:110}}}))!=null?stack1:""},3:function(container,depth0,helpers,partials,data){var stack1,lookupProperty=container.
lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return`,
                `+((stack1=container.invokePartial(lookupProperty(partials,"parts/cell"),depth0,{name:"parts/cell",hash:{value:(lookupProperty(helpers,"concat")||depth0&&lookupProperty(depth0,"concat")||
container.hooks.helperMissing).call(depth0??(container.nullContext||{}),"dto.",depth0!=null?lookupProperty(depth0,"name"):depth0,"()",{name:"concat",hash:{},data,loc:{start:{line:10,column:37},end:{line:10,
column:62}}})},data,helpers,partials,decorators:container.decorators}))!=null?stack1:"")},compiler:[8,">= 4.3.0"],main:function(container,depth0,helpers,partials,data){var stack1,helper,alias1=depth0??
(container.nullContext||{}),alias2=container.hooks.helperMissing,alias3="function",lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,
propertyName))return parent[propertyName]};return"public record "+((stack1=(helper=(helper=lookupProperty(helpers,"stem")||(depth0!=null?lookupProperty(depth0,"stem"):depth0))!=null?helper:alias2,typeof helper===
alias3?helper.call(alias1,{name:"stem",hash:{},data,loc:{start:{line:1,column:14},end:{line:1,column:22}}}):helper))!=null?stack1:"")+`View(
        String id,
        String recordTitle`+((stack1=lookupProperty(helpers,"each").call(alias1,depth0!=null?lookupProperty(depth0,"exposed"):depth0,{name:"each",hash:{},fn:container.program(0,data,0),inverse:container.
noop,data,loc:{start:{line:3,column:26},end:{line:4,column:30}}}))!=null?stack1:"")+`) {

    static `+((stack1=(helper=(helper=lookupProperty(helpers,"stem")||(depth0!=null?lookupProperty(depth0,"stem"):depth0))!=null?helper:alias2,typeof helper===alias3?helper.call(alias1,{name:"stem",hash:{},
data,loc:{start:{line:6,column:11},end:{line:6,column:19}}}):helper))!=null?stack1:"")+"View of("+((stack1=(helper=(helper=lookupProperty(helpers,"stem")||(depth0!=null?lookupProperty(depth0,"stem"):depth0))!=
null?helper:alias2,typeof helper===alias3?helper.call(alias1,{name:"stem",hash:{},data,loc:{start:{line:6,column:27},end:{line:6,column:35}}}):helper))!=null?stack1:"")+`Dto dto, Records records) {
        return new `+((stack1=(helper=(helper=lookupProperty(helpers,"stem")||(depth0!=null?lookupProperty(depth0,"stem"):depth0))!=null?helper:alias2,typeof helper===alias3?helper.call(alias1,{name:"\
stem",hash:{},data,loc:{start:{line:7,column:19},end:{line:7,column:27}}}):helper))!=null?stack1:"")+`View(
                dto.id().toString(),
                `+((stack1=lookupProperty(helpers,"if").call(alias1,depth0!=null?lookupProperty(depth0,"titleProperty"):depth0,{name:"if",hash:{},fn:container.program(1,data,0),inverse:container.program(
2,data,0),data,loc:{start:{line:9,column:16},end:{line:9,column:117}}}))!=null?stack1:"")+((stack1=lookupProperty(helpers,"each").call(alias1,depth0!=null?lookupProperty(depth0,"exposed"):depth0,{name:"\
each",hash:{},fn:container.program(3,data,0),inverse:container.noop,data,loc:{start:{line:9,column:117},end:{line:10,column:73}}}))!=null?stack1:"")+`);
    }
}
`},usePartial:!0,useData:!0},"module/detail.jte":{0:function(container,depth0,helpers,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.
hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return`    <div class="toolbar">
`+((stack1=container.invokePartial(lookupProperty(partials,"parts/buttons"),depth0,{name:"parts/buttons",hash:{id:"item.id()",buttons:depth0!=null?lookupProperty(depth0,"recordButtons"):depth0},data,indent:"\
        ",helpers,partials,decorators:container.decorators}))!=null?stack1:"")+`    </div>
`},1:function(container,depth0,helpers,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};
return`    <nav class="toolbar" aria-label="Tabs">
`+((stack1=lookupProperty(helpers,"each").call(depth0??(container.nullContext||{}),depth0!=null?lookupProperty(depth0,"details"):depth0,{name:"each",hash:{},fn:container.program(2,data,0),inverse:container.
noop,data,loc:{start:{line:12,column:0},end:{line:14,column:9}}}))!=null?stack1:"")+`    </nav>
`},2:function(container,depth0,helpers,partials,data){var stack1,alias1=depth0??(container.nullContext||{}),alias2=container.hooks.helperMissing,lookupProperty=container.lookupProperty||function(parent,propertyName){
if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return"        @template.components.button(frame = frame, audience = "+((stack1=(lookupProperty(helpers,"audie\
nce")||depth0&&lookupProperty(depth0,"audience")||alias2).call(alias1,depth0!=null?lookupProperty(depth0,"access"):depth0,{name:"audience",hash:{},data,loc:{start:{line:13,column:62},end:{line:13,column:81}}}))!=
null?stack1:"")+", label = "+((stack1=(lookupProperty(helpers,"jte")||depth0&&lookupProperty(depth0,"jte")||alias2).call(alias1,depth0!=null?lookupProperty(depth0,"title"):depth0,{name:"jte",hash:{},data,
loc:{start:{line:13,column:91},end:{line:13,column:104}}}))!=null?stack1:"")+", url = "+((stack1=(lookupProperty(helpers,"url")||depth0&&lookupProperty(depth0,"url")||alias2).call(alias1,depth0!=null?
lookupProperty(depth0,"route"):depth0,"item.id()",{name:"url",hash:{},data,loc:{start:{line:13,column:112},end:{line:13,column:137}}}))!=null?stack1:"")+`)
`},3:function(container,depth0,helpers,partials,data){var stack1,helper,alias1=depth0??(container.nullContext||{}),alias2=container.hooks.helperMissing,lookupProperty=container.lookupProperty||function(parent,propertyName){
if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return"        @template.components.fact(label = "+((stack1=(lookupProperty(helpers,"jte")||depth0&&lookupProperty(
depth0,"jte")||alias2).call(alias1,(stack1=depth0!=null?lookupProperty(depth0,"field"):depth0)!=null?lookupProperty(stack1,"label"):stack1,{name:"jte",hash:{},data,loc:{start:{line:19,column:42},end:{
line:19,column:61}}}))!=null?stack1:"")+", cell = item."+((stack1=(helper=(helper=lookupProperty(helpers,"name")||(depth0!=null?lookupProperty(depth0,"name"):depth0))!=null?helper:alias2,typeof helper==
"function"?helper.call(alias1,{name:"name",hash:{},data,loc:{start:{line:19,column:75},end:{line:19,column:83}}}):helper))!=null?stack1:"")+`())
`},compiler:[8,">= 4.3.0"],main:function(container,depth0,helpers,partials,data){var stack1,helper,alias1=depth0??(container.nullContext||{}),lookupProperty=container.lookupProperty||function(parent,propertyName){
if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return`@param Frame frame
@param `+((stack1=(helper=(helper=lookupProperty(helpers,"stem")||(depth0!=null?lookupProperty(depth0,"stem"):depth0))!=null?helper:container.hooks.helperMissing,typeof helper=="function"?helper.call(
alias1,{name:"stem",hash:{},data,loc:{start:{line:2,column:7},end:{line:2,column:15}}}):helper))!=null?stack1:"")+`View item

@template.layout.main(frame = frame, title = item.recordTitle(), content = @\`
`+((stack1=lookupProperty(helpers,"if").call(alias1,depth0!=null?lookupProperty(depth0,"recordButtons"):depth0,{name:"if",hash:{},fn:container.program(0,data,0),inverse:container.noop,data,loc:{start:{
line:5,column:0},end:{line:9,column:7}}}))!=null?stack1:"")+((stack1=lookupProperty(helpers,"if").call(alias1,(stack1=depth0!=null?lookupProperty(depth0,"details"):depth0)!=null?lookupProperty(stack1,
"1"):stack1,{name:"if",hash:{},fn:container.program(1,data,0),inverse:container.noop,data,loc:{start:{line:10,column:0},end:{line:16,column:7}}}))!=null?stack1:"")+`    <dl class="card">
`+((stack1=lookupProperty(helpers,"each").call(alias1,(stack1=depth0!=null?lookupProperty(depth0,"page"):depth0)!=null?lookupProperty(stack1,"properties"):stack1,{name:"each",hash:{},fn:container.program(
3,data,0),inverse:container.noop,data,loc:{start:{line:18,column:0},end:{line:20,column:9}}}))!=null?stack1:"")+`    </dl>
`+((stack1=container.invokePartial(lookupProperty(partials,"parts/back-to-list"),depth0,{name:"parts/back-to-list",hash:{label:"Back to the list"},data,indent:"    ",helpers,partials,decorators:container.
decorators}))!=null?stack1:"")+"`)\n"},usePartial:!0,useData:!0},"module/form.jte":{0:function(container,depth0,helpers,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){
if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return`    <div class="toolbar">
`+((stack1=container.invokePartial(lookupProperty(partials,"parts/buttons"),depth0,{name:"parts/buttons",hash:{id:"",buttons:depth0!=null?lookupProperty(depth0,"pageButtons"):depth0},data,indent:"    \
    ",helpers,partials,decorators:container.decorators}))!=null?stack1:"")+`    </div>
`},1:function(container,depth0,helpers,partials,data){return' enctype="multipart/form-data"'},2:function(container,depth0,helpers,partials,data){return'        <input type="hidden" name="version" valu\
e="${form.value("version")}">\n'},compiler:[8,">= 4.3.0"],main:function(container,depth0,helpers,partials,data){var stack1,alias1=depth0??(container.nullContext||{}),alias2=container.hooks.helperMissing,
lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return`@param Frame frame
@param FormState form

@template.layout.main(frame = frame, title = `+((stack1=(lookupProperty(helpers,"jte")||depth0&&lookupProperty(depth0,"jte")||alias2).call(alias1,(stack1=depth0!=null?lookupProperty(depth0,"page"):depth0)!=
null?lookupProperty(stack1,"label"):stack1,{name:"jte",hash:{},data,loc:{start:{line:4,column:45},end:{line:4,column:63}}}))!=null?stack1:"")+", content = @`\n"+((stack1=lookupProperty(helpers,"if").call(
alias1,(lookupProperty(helpers,"and")||depth0&&lookupProperty(depth0,"and")||alias2).call(alias1,depth0!=null?lookupProperty(depth0,"isSingle"):depth0,(stack1=depth0!=null?lookupProperty(depth0,"page"):
depth0)!=null?lookupProperty(stack1,"isUpdate"):stack1,depth0!=null?lookupProperty(depth0,"pageButtons"):depth0,{name:"and",hash:{},data,loc:{start:{line:5,column:6},end:{line:5,column:46}}}),{name:"i\
f",hash:{},fn:container.program(0,data,0),inverse:container.noop,data,loc:{start:{line:5,column:0},end:{line:9,column:7}}}))!=null?stack1:"")+'    <form class="card max-w-2xl space-y-4" method="post" \
action="${frame.path()}"'+((stack1=lookupProperty(helpers,"if").call(alias1,(stack1=depth0!=null?lookupProperty(depth0,"page"):depth0)!=null?lookupProperty(stack1,"uploads"):stack1,{name:"if",hash:{},
fn:container.program(1,data,0),inverse:container.noop,data,loc:{start:{line:10,column:81},end:{line:10,column:138}}}))!=null?stack1:"")+`>
        @template.components.csrf(frame = frame)
        @template.components.errors(messages = form.generalErrors())
`+((stack1=lookupProperty(helpers,"if").call(alias1,(stack1=depth0!=null?lookupProperty(depth0,"page"):depth0)!=null?lookupProperty(stack1,"isUpdate"):stack1,{name:"if",hash:{},fn:container.program(2,
data,0),inverse:container.noop,data,loc:{start:{line:13,column:0},end:{line:15,column:7}}}))!=null?stack1:"")+((stack1=container.invokePartial(lookupProperty(partials,"parts/controls"),depth0,{name:"p\
arts/controls",hash:{controls:(stack1=depth0!=null?lookupProperty(depth0,"page"):depth0)!=null?lookupProperty(stack1,"controls"):stack1},data,indent:"        ",helpers,partials,decorators:container.decorators}))!=
null?stack1:"")+"        @if(frame.admits("+((stack1=(lookupProperty(helpers,"audience")||depth0&&lookupProperty(depth0,"audience")||alias2).call(alias1,(stack1=depth0!=null?lookupProperty(depth0,"pag\
e"):depth0)!=null?lookupProperty(stack1,"access"):stack1,{name:"audience",hash:{},data,loc:{start:{line:17,column:25},end:{line:17,column:49}}}))!=null?stack1:"")+`))
            <button class="button button-primary" type="submit">Save</button>
        @endif
`+((stack1=container.invokePartial(lookupProperty(partials,"parts/back-to-list"),depth0,{name:"parts/back-to-list",hash:{label:"Cancel"},data,indent:"        ",helpers,partials,decorators:container.decorators}))!=
null?stack1:"")+`    </form>
\`)
`},usePartial:!0,useData:!0},"module/list.jte":{0:function(container,depth0,helpers,partials,data){return`@param String parent
`},1:function(container,depth0,helpers,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};
return`    <div class="toolbar">
`+((stack1=container.invokePartial(lookupProperty(partials,"parts/buttons"),depth0,{name:"parts/buttons",hash:{via:(stack1=depth0!=null?lookupProperty(depth0,"page"):depth0)!=null?lookupProperty(stack1,
"via"):stack1,id:"",buttons:depth0!=null?lookupProperty(depth0,"pageButtons"):depth0},data,indent:"        ",helpers,partials,decorators:container.decorators}))!=null?stack1:"")+`    </div>
`},2:function(container,depth0,helpers,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};
return'    <form class="card filters" method="get" hx-get="${fragment}" hx-target="#rows" hx-trigger="submit, input delay:300ms">\n'+((stack1=container.invokePartial(lookupProperty(partials,"parts/con\
trols"),depth0,{name:"parts/controls",hash:{controls:(stack1=depth0!=null?lookupProperty(depth0,"page"):depth0)!=null?lookupProperty(stack1,"controls"):stack1},data,indent:"        ",helpers,partials,
decorators:container.decorators}))!=null?stack1:"")+`        <button class="button" type="submit">Search</button>
    </form>
`},compiler:[8,">= 4.3.0"],main:function(container,depth0,helpers,partials,data){var stack1,helper,alias1=depth0??(container.nullContext||{}),alias2=container.hooks.helperMissing,lookupProperty=container.
lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return`@param Frame frame
@param FormState form
@param Page<`+((stack1=(helper=(helper=lookupProperty(helpers,"stem")||(depth0!=null?lookupProperty(depth0,"stem"):depth0))!=null?helper:alias2,typeof helper=="function"?helper.call(alias1,{name:"stem",
hash:{},data,loc:{start:{line:3,column:12},end:{line:3,column:20}}}):helper))!=null?stack1:"")+`View> rows
@param String fragment
`+((stack1=lookupProperty(helpers,"if").call(alias1,(stack1=depth0!=null?lookupProperty(depth0,"page"):depth0)!=null?lookupProperty(stack1,"via"):stack1,{name:"if",hash:{},fn:container.program(0,data,
0),inverse:container.noop,data,loc:{start:{line:5,column:0},end:{line:7,column:7}}}))!=null?stack1:"")+`
@template.layout.main(frame = frame, title = `+((stack1=(lookupProperty(helpers,"jte")||depth0&&lookupProperty(depth0,"jte")||alias2).call(alias1,(stack1=depth0!=null?lookupProperty(depth0,"page"):depth0)!=
null?lookupProperty(stack1,"title"):stack1,{name:"jte",hash:{},data,loc:{start:{line:9,column:45},end:{line:9,column:63}}}))!=null?stack1:"")+", content = @`\n"+((stack1=lookupProperty(helpers,"if").call(
alias1,depth0!=null?lookupProperty(depth0,"pageButtons"):depth0,{name:"if",hash:{},fn:container.program(1,data,0),inverse:container.noop,data,loc:{start:{line:10,column:0},end:{line:14,column:7}}}))!=
null?stack1:"")+((stack1=lookupProperty(helpers,"if").call(alias1,(stack1=depth0!=null?lookupProperty(depth0,"page"):depth0)!=null?lookupProperty(stack1,"controls"):stack1,{name:"if",hash:{},fn:container.
program(2,data,0),inverse:container.noop,data,loc:{start:{line:15,column:0},end:{line:20,column:7}}}))!=null?stack1:"")+`    <div id="rows">
        @template.`+((stack1=(lookupProperty(helpers,"dotted")||depth0&&lookupProperty(depth0,"dotted")||alias2).call(alias1,(stack1=depth0!=null?lookupProperty(depth0,"page"):depth0)!=null?lookupProperty(
stack1,"template"):stack1,{name:"dotted",hash:{},data,loc:{start:{line:22,column:18},end:{line:22,column:42}}}))!=null?stack1:"")+`Rows(frame = frame, rows = rows, fragment = fragment)
    </div>
\`)
`},usePartial:!0,useData:!0},"module/migration.sql":{0:function(container,depth0,helpers,partials,data,blockParams,depths){var stack1,helper,alias1=depth0??(container.nullContext||{}),lookupProperty=container.
lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return"CREATE TABLE "+((stack1=(helper=(helper=lookupProperty(helpers,
"name")||(depth0!=null?lookupProperty(depth0,"name"):depth0))!=null?helper:container.hooks.helperMissing,typeof helper=="function"?helper.call(alias1,{name:"name",hash:{},data,loc:{start:{line:2,column:13},
end:{line:2,column:21}}}):helper))!=null?stack1:"")+` (
    id `+((stack1=lookupProperty(helpers,"if").call(alias1,depths[1]!=null?lookupProperty(depths[1],"mysql"):depths[1],{name:"if",hash:{},fn:container.program(1,data,0,blockParams,depths),inverse:container.
program(2,data,0,blockParams,depths),data,loc:{start:{line:3,column:7},end:{line:3,column:50}}}))!=null?stack1:"")+` PRIMARY KEY,
`+((stack1=lookupProperty(helpers,"each").call(alias1,depth0!=null?lookupProperty(depth0,"columns"):depth0,{name:"each",hash:{},fn:container.program(3,data,0,blockParams,depths),inverse:container.noop,
data,loc:{start:{line:4,column:0},end:{line:6,column:9}}}))!=null?stack1:"")+`    version BIGINT NOT NULL,
    created_at `+((stack1=lookupProperty(helpers,"if").call(alias1,depths[1]!=null?lookupProperty(depths[1],"mysql"):depths[1],{name:"if",hash:{},fn:container.program(5,data,0,blockParams,depths),inverse:container.
program(6,data,0,blockParams,depths),data,loc:{start:{line:8,column:15},end:{line:8,column:81}}}))!=null?stack1:"")+` NOT NULL,
    created_by VARCHAR(255) NOT NULL,
    updated_at `+((stack1=lookupProperty(helpers,"if").call(alias1,depths[1]!=null?lookupProperty(depths[1],"mysql"):depths[1],{name:"if",hash:{},fn:container.program(5,data,0,blockParams,depths),inverse:container.
program(6,data,0,blockParams,depths),data,loc:{start:{line:10,column:15},end:{line:10,column:81}}}))!=null?stack1:"")+`,
    updated_by VARCHAR(255)
);
`+((stack1=lookupProperty(helpers,"each").call(alias1,depth0!=null?lookupProperty(depth0,"indexes"):depth0,{name:"each",hash:{},fn:container.program(7,data,0,blockParams,depths),inverse:container.noop,
data,loc:{start:{line:13,column:0},end:{line:15,column:9}}}))!=null?stack1:"")+`
`},1:function(container,depth0,helpers,partials,data){return"CHAR(36)"},2:function(container,depth0,helpers,partials,data){return"UUID"},3:function(container,depth0,helpers,partials,data){var stack1,helper,
alias1=depth0??(container.nullContext||{}),alias2=container.hooks.helperMissing,alias3="function",lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.
call(parent,propertyName))return parent[propertyName]};return"    "+((stack1=(helper=(helper=lookupProperty(helpers,"name")||(depth0!=null?lookupProperty(depth0,"name"):depth0))!=null?helper:alias2,typeof helper===
alias3?helper.call(alias1,{name:"name",hash:{},data,loc:{start:{line:5,column:4},end:{line:5,column:12}}}):helper))!=null?stack1:"")+" "+((stack1=(helper=(helper=lookupProperty(helpers,"type")||(depth0!=
null?lookupProperty(depth0,"type"):depth0))!=null?helper:alias2,typeof helper===alias3?helper.call(alias1,{name:"type",hash:{},data,loc:{start:{line:5,column:13},end:{line:5,column:21}}}):helper))!=null?
stack1:"")+((stack1=lookupProperty(helpers,"if").call(alias1,depth0!=null?lookupProperty(depth0,"required"):depth0,{name:"if",hash:{},fn:container.program(4,data,0),inverse:container.noop,data,loc:{start:{
line:5,column:21},end:{line:5,column:53}}}))!=null?stack1:"")+`,
`},4:function(container,depth0,helpers,partials,data){return" NOT NULL"},5:function(container,depth0,helpers,partials,data){return"DATETIME(6)"},6:function(container,depth0,helpers,partials,data){return"\
TIMESTAMP WITH TIME ZONE"},7:function(container,depth0,helpers,partials,data,blockParams,depths){var stack1,helper,alias1=depth0??(container.nullContext||{}),alias2=container.hooks.helperMissing,alias3="\
function",lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return"CREATE "+((stack1=lookupProperty(
helpers,"if").call(alias1,depth0!=null?lookupProperty(depth0,"unique"):depth0,{name:"if",hash:{},fn:container.program(8,data,0,blockParams,depths),inverse:container.noop,data,loc:{start:{line:14,column:7},
end:{line:14,column:35}}}))!=null?stack1:"")+"INDEX "+((stack1=(helper=(helper=lookupProperty(helpers,"name")||(depth0!=null?lookupProperty(depth0,"name"):depth0))!=null?helper:alias2,typeof helper===
alias3?helper.call(alias1,{name:"name",hash:{},data,loc:{start:{line:14,column:41},end:{line:14,column:49}}}):helper))!=null?stack1:"")+" ON "+((stack1=container.lambda(depths[1]!=null?lookupProperty(
depths[1],"name"):depths[1],depth0))!=null?stack1:"")+" ("+((stack1=(helper=(helper=lookupProperty(helpers,"columns")||(depth0!=null?lookupProperty(depth0,"columns"):depth0))!=null?helper:alias2,typeof helper===
alias3?helper.call(alias1,{name:"columns",hash:{},data,loc:{start:{line:14,column:66},end:{line:14,column:77}}}):helper))!=null?stack1:"")+`);
`},8:function(container,depth0,helpers,partials,data){return"UNIQUE "},9:function(container,depth0,helpers,partials,data){var stack1,helper,alias1=depth0??(container.nullContext||{}),alias2=container.
hooks.helperMissing,alias3="function",lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return"\
ALTER TABLE "+((stack1=(helper=(helper=lookupProperty(helpers,"table")||(depth0!=null?lookupProperty(depth0,"table"):depth0))!=null?helper:alias2,typeof helper===alias3?helper.call(alias1,{name:"table",
hash:{},data,loc:{start:{line:19,column:12},end:{line:19,column:21}}}):helper))!=null?stack1:"")+" ADD CONSTRAINT "+((stack1=(helper=(helper=lookupProperty(helpers,"name")||(depth0!=null?lookupProperty(
depth0,"name"):depth0))!=null?helper:alias2,typeof helper===alias3?helper.call(alias1,{name:"name",hash:{},data,loc:{start:{line:19,column:37},end:{line:19,column:45}}}):helper))!=null?stack1:"")+`
    FOREIGN KEY (`+((stack1=(helper=(helper=lookupProperty(helpers,"column")||(depth0!=null?lookupProperty(depth0,"column"):depth0))!=null?helper:alias2,typeof helper===alias3?helper.call(alias1,{name:"\
column",hash:{},data,loc:{start:{line:20,column:17},end:{line:20,column:27}}}):helper))!=null?stack1:"")+") REFERENCES "+((stack1=(helper=(helper=lookupProperty(helpers,"target")||(depth0!=null?lookupProperty(
depth0,"target"):depth0))!=null?helper:alias2,typeof helper===alias3?helper.call(alias1,{name:"target",hash:{},data,loc:{start:{line:20,column:40},end:{line:20,column:50}}}):helper))!=null?stack1:"")+
` (id);
`},compiler:[8,">= 4.3.0"],main:function(container,depth0,helpers,partials,data,blockParams,depths){var stack1,alias1=depth0??(container.nullContext||{}),lookupProperty=container.lookupProperty||function(parent,propertyName){
if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return((stack1=lookupProperty(helpers,"each").call(alias1,depth0!=null?lookupProperty(depth0,"tables"):depth0,
{name:"each",hash:{},fn:container.program(0,data,0,blockParams,depths),inverse:container.noop,data,loc:{start:{line:1,column:0},end:{line:17,column:9}}}))!=null?stack1:"")+((stack1=lookupProperty(helpers,
"each").call(alias1,depth0!=null?lookupProperty(depth0,"keys"):depth0,{name:"each",hash:{},fn:container.program(9,data,0,blockParams,depths),inverse:container.noop,data,loc:{start:{line:18,column:0},end:{
line:21,column:9}}}))!=null?stack1:"")},useData:!0,useDepths:!0},"module/package-info.java":{0:function(container,depth0,helpers,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){
if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return((stack1=(lookupProperty(helpers,"remark")||depth0&&lookupProperty(depth0,"remark")||container.hooks.helperMissing).
call(depth0??(container.nullContext||{}),0,"TODO ",depth0!=null?lookupProperty(depth0,"id"):depth0,": ",depth0!=null?lookupProperty(depth0,"text"):depth0,{name:"remark",hash:{},data,loc:{start:{line:2,
column:0},end:{line:2,column:33}}}))!=null?stack1:"")+`
`},compiler:[8,">= 4.3.0"],main:function(container,depth0,helpers,partials,data){var stack1,alias1=depth0??(container.nullContext||{}),lookupProperty=container.lookupProperty||function(parent,propertyName){
if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return((stack1=lookupProperty(helpers,"each").call(alias1,(stack1=depth0!=null?lookupProperty(depth0,"home"):depth0)!=
null?lookupProperty(stack1,"rules"):stack1,{name:"each",hash:{},fn:container.program(0,data,0),inverse:container.noop,data,loc:{start:{line:1,column:0},end:{line:3,column:9}}}))!=null?stack1:"")+"@App\
licationModule(displayName = "+((stack1=(lookupProperty(helpers,"java")||depth0&&lookupProperty(depth0,"java")||container.hooks.helperMissing).call(alias1,(stack1=(stack1=depth0!=null?lookupProperty(depth0,
"home"):depth0)!=null?lookupProperty(stack1,"module"):stack1)!=null?lookupProperty(stack1,"name"):stack1,{name:"java",hash:{},data,loc:{start:{line:4,column:33},end:{line:4,column:58}}}))!=null?stack1:
"")+`)
`},useData:!0},"module/panel.jte":{0:function(container,depth0,helpers,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.
call(parent,propertyName))return parent[propertyName]};return"    <%-- TODO: build this from the screen "+((stack1=container.lambda((stack1=depth0!=null?lookupProperty(depth0,"page"):depth0)!=null?lookupProperty(
stack1,"mockup"):stack1,depth0))!=null?stack1:"")+` of the mockup. --%>
`},1:function(container,depth0,helpers,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};
return`    <div class="card toolbar">
`+((stack1=container.invokePartial(lookupProperty(partials,"parts/buttons"),depth0,{name:"parts/buttons",hash:{id:"",buttons:depth0!=null?lookupProperty(depth0,"pageButtons"):depth0},data,indent:"    \
    ",helpers,partials,decorators:container.decorators}))!=null?stack1:"")+`    </div>
`},compiler:[8,">= 4.3.0"],main:function(container,depth0,helpers,partials,data){var stack1,alias1=depth0??(container.nullContext||{}),lookupProperty=container.lookupProperty||function(parent,propertyName){
if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return`@param Frame frame

@template.layout.main(frame = frame, title = `+((stack1=(lookupProperty(helpers,"jte")||depth0&&lookupProperty(depth0,"jte")||container.hooks.helperMissing).call(alias1,(stack1=depth0!=null?lookupProperty(
depth0,"page"):depth0)!=null?lookupProperty(stack1,"title"):stack1,{name:"jte",hash:{},data,loc:{start:{line:3,column:45},end:{line:3,column:63}}}))!=null?stack1:"")+", content = @`\n"+((stack1=lookupProperty(
helpers,"if").call(alias1,(stack1=depth0!=null?lookupProperty(depth0,"page"):depth0)!=null?lookupProperty(stack1,"mockup"):stack1,{name:"if",hash:{},fn:container.program(0,data,0),inverse:container.program(
1,data,0),data,loc:{start:{line:4,column:0},end:{line:10,column:7}}}))!=null?stack1:"")+"`)\n"},usePartial:!0,useData:!0},"module/rows.jte":{0:function(container,depth0,helpers,partials,data){var stack1,
helper,alias1=depth0??(container.nullContext||{}),lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};
return'<div class="grid gap-4 sm:grid-cols-2 lg:grid-cols-'+((stack1=lookupProperty(helpers,"if").call(alias1,(stack1=depth0!=null?lookupProperty(depth0,"page"):depth0)!=null?lookupProperty(stack1,"gr\
idColumns"):stack1,{name:"if",hash:{},fn:container.program(1,data,0),inverse:container.program(2,data,0),data,loc:{start:{line:6,column:51},end:{line:6,column:111}}}))!=null?stack1:"")+`">
    @for(`+((stack1=(helper=(helper=lookupProperty(helpers,"stem")||(depth0!=null?lookupProperty(depth0,"stem"):depth0))!=null?helper:container.hooks.helperMissing,typeof helper=="function"?helper.call(
alias1,{name:"stem",hash:{},data,loc:{start:{line:7,column:9},end:{line:7,column:17}}}):helper))!=null?stack1:"")+`View row : rows.getContent())
        <article class="card">
            <dl>
`+((stack1=lookupProperty(helpers,"each").call(alias1,(stack1=depth0!=null?lookupProperty(depth0,"page"):depth0)!=null?lookupProperty(stack1,"columns"):stack1,{name:"each",hash:{},fn:container.program(
3,data,0),inverse:container.noop,data,loc:{start:{line:10,column:0},end:{line:12,column:9}}}))!=null?stack1:"")+`            </dl>
            <div class="toolbar">
`+((stack1=container.invokePartial(lookupProperty(partials,"parts/row-buttons"),depth0,{name:"parts/row-buttons",data,indent:"                ",helpers,partials,decorators:container.decorators}))!=null?
stack1:"")+`            </div>
        </article>
    @endfor
</div>
`},1:function(container,depth0,helpers,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};
return(stack1=container.lambda((stack1=depth0!=null?lookupProperty(depth0,"page"):depth0)!=null?lookupProperty(stack1,"gridColumns"):stack1,depth0))!=null?stack1:""},2:function(container,depth0,helpers,partials,data){
return"3"},3:function(container,depth0,helpers,partials,data){var stack1,helper,alias1=depth0??(container.nullContext||{}),alias2=container.hooks.helperMissing,lookupProperty=container.lookupProperty||
function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return"                @template.components.fact(label = "+((stack1=(lookupProperty(
helpers,"jte")||depth0&&lookupProperty(depth0,"jte")||alias2).call(alias1,(stack1=depth0!=null?lookupProperty(depth0,"field"):depth0)!=null?lookupProperty(stack1,"label"):stack1,{name:"jte",hash:{},data,
loc:{start:{line:11,column:50},end:{line:11,column:69}}}))!=null?stack1:"")+", cell = row."+((stack1=(helper=(helper=lookupProperty(helpers,"name")||(depth0!=null?lookupProperty(depth0,"name"):depth0))!=
null?helper:alias2,typeof helper=="function"?helper.call(alias1,{name:"name",hash:{},data,loc:{start:{line:11,column:82},end:{line:11,column:90}}}):helper))!=null?stack1:"")+`())
`},4:function(container,depth0,helpers,partials,data){var stack1,helper,alias1=depth0??(container.nullContext||{}),lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.
hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return`<div class="card overflow-x-auto">
    <table class="records">
        <thead>
            <tr>
`+((stack1=lookupProperty(helpers,"each").call(alias1,(stack1=depth0!=null?lookupProperty(depth0,"page"):depth0)!=null?lookupProperty(stack1,"columns"):stack1,{name:"each",hash:{},fn:container.program(
5,data,0),inverse:container.noop,data,loc:{start:{line:25,column:0},end:{line:27,column:9}}}))!=null?stack1:"")+`                <th scope="col"><span class="sr-only">Actions</span></th>
            </tr>
        </thead>
        <tbody>
            @for(`+((stack1=(helper=(helper=lookupProperty(helpers,"stem")||(depth0!=null?lookupProperty(depth0,"stem"):depth0))!=null?helper:container.hooks.helperMissing,typeof helper=="function"?helper.
call(alias1,{name:"stem",hash:{},data,loc:{start:{line:32,column:17},end:{line:32,column:25}}}):helper))!=null?stack1:"")+`View row : rows.getContent())
                <tr>
`+((stack1=lookupProperty(helpers,"each").call(alias1,(stack1=depth0!=null?lookupProperty(depth0,"page"):depth0)!=null?lookupProperty(stack1,"columns"):stack1,{name:"each",hash:{},fn:container.program(
6,data,0),inverse:container.noop,data,loc:{start:{line:34,column:0},end:{line:36,column:9}}}))!=null?stack1:"")+`                    <td><div class="toolbar">
`+((stack1=container.invokePartial(lookupProperty(partials,"parts/row-buttons"),depth0,{name:"parts/row-buttons",data,indent:"                        ",helpers,partials,decorators:container.decorators}))!=
null?stack1:"")+`                    </div></td>
                </tr>
            @endfor
        </tbody>
    </table>
</div>
`},5:function(container,depth0,helpers,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};
return'                <th scope="col">'+((stack1=(lookupProperty(helpers,"html")||depth0&&lookupProperty(depth0,"html")||container.hooks.helperMissing).call(depth0??(container.nullContext||{}),(stack1=
depth0!=null?lookupProperty(depth0,"field"):depth0)!=null?lookupProperty(stack1,"label"):stack1,{name:"html",hash:{},data,loc:{start:{line:26,column:32},end:{line:26,column:52}}}))!=null?stack1:"")+`<\
/th>
`},6:function(container,depth0,helpers,partials,data){var stack1,helper,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))
return parent[propertyName]};return"                    <td>@template.components.cell(cell = row."+((stack1=(helper=(helper=lookupProperty(helpers,"name")||(depth0!=null?lookupProperty(depth0,"name"):
depth0))!=null?helper:container.hooks.helperMissing,typeof helper=="function"?helper.call(depth0??(container.nullContext||{}),{name:"name",hash:{},data,loc:{start:{line:35,column:61},end:{line:35,column:69}}}):
helper))!=null?stack1:"")+`())</td>
`},compiler:[8,">= 4.3.0"],main:function(container,depth0,helpers,partials,data){var stack1,helper,alias1=depth0??(container.nullContext||{}),alias2=container.hooks.helperMissing,lookupProperty=container.
lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return`@param Frame frame
@param Page<`+((stack1=(helper=(helper=lookupProperty(helpers,"stem")||(depth0!=null?lookupProperty(depth0,"stem"):depth0))!=null?helper:alias2,typeof helper=="function"?helper.call(alias1,{name:"stem",
hash:{},data,loc:{start:{line:2,column:12},end:{line:2,column:20}}}):helper))!=null?stack1:"")+`View> rows
@param String fragment

`+((stack1=lookupProperty(helpers,"if").call(alias1,(lookupProperty(helpers,"eq")||depth0&&lookupProperty(depth0,"eq")||alias2).call(alias1,(stack1=depth0!=null?lookupProperty(depth0,"page"):depth0)!=
null?lookupProperty(stack1,"layout"):stack1,"cards",{name:"eq",hash:{},data,loc:{start:{line:5,column:6},end:{line:5,column:30}}}),{name:"if",hash:{},fn:container.program(0,data,0),inverse:container.program(
4,data,0),data,loc:{start:{line:5,column:0},end:{line:45,column:7}}}))!=null?stack1:"")+`@template.components.pager(frame = frame, page = rows, fragment = fragment)
`},usePartial:!0,useData:!0},"notes.md":{0:function(container,depth0,helpers,partials,data){return"Write the method. It throws `NotImplementedException` until then."},1:function(container,depth0,helpers,partials,data){
return"Decide the file's columns and what a bad row does, and write the import. It throws `NotImplementedException` until then."},2:function(container,depth0,helpers,partials,data){return"Enforce the \
rule where it is quoted. The method runs without it until then."},3:function(container,depth0,helpers,partials,data){return"This belongs to no one method. Meet it across the module, or in the shared c\
ode that it concerns."},4:function(container,depth0,helpers,partials,data){return"Write the test and remove its `@Disabled`."},5:function(container,depth0,helpers,partials,data){return"Write the job. \
Each run throws `NotImplementedException` until then."},6:function(container,depth0,helpers,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.
hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return"Choose the item type, and write the parts that throw `NotImplementedException`."+((stack1=lookupProperty(helpers,"unless").
call(depth0??(container.nullContext||{}),depth0!=null?lookupProperty(depth0,"isTimed"):depth0,{name:"unless",hash:{},fn:container.program(7,data,0),inverse:container.noop,data,loc:{start:{line:7,column:95},
end:{line:7,column:213}}}))!=null?stack1:"")},7:function(container,depth0,helpers,partials,data){var stack1,helper,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.
hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return' Start it with `BatchJobs.launch("'+((stack1=(helper=(helper=lookupProperty(helpers,"name")||(depth0!=null?lookupProperty(depth0,
"name"):depth0))!=null?helper:container.hooks.helperMissing,typeof helper=="function"?helper.call(depth0??(container.nullContext||{}),{name:"name",hash:{},data,loc:{start:{line:7,column:148},end:{line:7,
column:156}}}):helper))!=null?stack1:"")+'", parameters)` from the method that needs it.'},8:function(container,depth0,helpers,partials,data){return"Agree the message's format with its sender, and han\
dle it. The queue's name is also its routing key. Messages go to the dead-letter queue until then."},9:function(container,depth0,helpers,partials,data){return"Agree the message's format with its recei\
ver, and call this from a listener to the module's events. Nothing calls it yet."},10:function(container,depth0,helpers,partials,data){var stack1,helper,lookupProperty=container.lookupProperty||function(parent,propertyName){
if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return"`"+((stack1=(helper=(helper=lookupProperty(helpers,"name")||(depth0!=null?lookupProperty(depth0,"name"):
depth0))!=null?helper:container.hooks.helperMissing,typeof helper=="function"?helper.call(depth0??(container.nullContext||{}),{name:"name",hash:{},data,loc:{start:{line:10,column:23},end:{line:10,column:31}}}):
helper))!=null?stack1:"")+"` is required, and no form or default gives it. Work it out here. Saving a new record throws `NotImplementedException` until then."},11:function(container,depth0,helpers,partials,data){
return"The log gets one entry for each change, with its required fields. Fill its optional fields, such as old and new values, by adding them to the event."},12:function(container,depth0,helpers,partials,data){
var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return"No field of the entit\
y is called "+((stack1=(lookupProperty(helpers,"list")||depth0&&lookupProperty(depth0,"list")||container.hooks.helperMissing).call(depth0??(container.nullContext||{}),depth0!=null?lookupProperty(depth0,
"names"):depth0,{name:"list",hash:{},data,loc:{start:{line:12,column:54},end:{line:12,column:68}}}))!=null?stack1:"")+". Decide what to filter by. Filling that parameter in throws `NotImplementedExcep\
tion` until then."},13:function(container,depth0,helpers,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,
propertyName))return parent[propertyName]};return(stack1=lookupProperty(helpers,"if").call(depth0??(container.nullContext||{}),depth0!=null?lookupProperty(depth0,"missing"):depth0,{name:"if",hash:{},fn:container.
program(14,data,0),inverse:container.program(15,data,0),data,loc:{start:{line:13,column:16},end:{line:13,column:230}}}))!=null?stack1:""},14:function(container,depth0,helpers,partials,data){var stack1,
lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return"No value of the role field gives\
 "+((stack1=(lookupProperty(helpers,"codes")||depth0&&lookupProperty(depth0,"codes")||container.hooks.helperMissing).call(depth0??(container.nullContext||{}),depth0!=null?lookupProperty(depth0,"missin\
g"):depth0,{name:"codes",hash:{},data,loc:{start:{line:13,column:64},end:{line:13,column:81}}}))!=null?stack1:"")+". Map the values to these roles."},15:function(container,depth0,helpers,partials,data){
return"The entity has no role field. Decide which roles an account has. Signing in with one fails until then."},16:function(container,depth0,helpers,partials,data){return"In the root's controller, sen\
d a link with a single-use token that expires, and add the page that takes the new password. Extend `Accounts` to reach this module. Answer alike for known and unknown addresses. It throws `NotImpleme\
ntedException` until then."},17:function(container,depth0,helpers,partials,data){return"Add this to the root's `pages/login.jte`. The page works without it until then."},18:function(container,depth0,helpers,partials,data){
return"The page is Keycloak's. Add this in a login theme, and name that in the realm's `loginTheme`."},19:function(container,depth0,helpers,partials,data){return"No entity holds accounts. Implement th\
e root's `Accounts` in this module. Only the first-run account can sign in until then."},20:function(container,depth0,helpers,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){
if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return'The mockup has the screen "'+((stack1=(lookupProperty(helpers,"markdown")||depth0&&lookupProperty(depth0,
"markdown")||container.hooks.helperMissing).call(depth0??(container.nullContext||{}),depth0!=null?lookupProperty(depth0,"title"):depth0,{name:"markdown",hash:{},data,loc:{start:{line:18,column:47},end:{
line:18,column:65}}}))!=null?stack1:"")+'", and no story describes it. Build it from the mockup. Its route throws `NotImplementedException` until then.'},21:function(container,depth0,helpers,partials,data){
return"Reading for the implementer"},22:function(container,depth0,helpers,partials,data){var stack1,helper,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.
call(parent,propertyName))return parent[propertyName]};return"The type and checks of "+((stack1=(helper=(helper=lookupProperty(helpers,"fields")||(depth0!=null?lookupProperty(depth0,"fields"):depth0))!=
null?helper:container.hooks.helperMissing,typeof helper=="function"?helper.call(depth0??(container.nullContext||{}),{name:"fields",hash:{},data,loc:{start:{line:20,column:43},end:{line:20,column:53}}}):
helper))!=null?stack1:"")},23:function(container,depth0,helpers,partials,data){var stack1,helper,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.
call(parent,propertyName))return parent[propertyName]};return"Concerns "+((stack1=(helper=(helper=lookupProperty(helpers,"fields")||(depth0!=null?lookupProperty(depth0,"fields"):depth0))!=null?helper:
container.hooks.helperMissing,typeof helper=="function"?helper.call(depth0??(container.nullContext||{}),{name:"fields",hash:{},data,loc:{start:{line:21,column:26},end:{line:21,column:36}}}):helper))!=
null?stack1:"")},24:function(container,depth0,helpers,partials,data){return"**Not served:** authentication is `none`"},25:function(container,depth0,helpers,partials,data){return"Keycloak's own sign-in\
 and account pages"},26:function(container,depth0,helpers,partials,data){var stack1,helper,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(
parent,propertyName))return parent[propertyName]};return"`"+((stack1=(helper=(helper=lookupProperty(helpers,"route")||(depth0!=null?lookupProperty(depth0,"route"):depth0))!=null?helper:container.hooks.
helperMissing,typeof helper=="function"?helper.call(depth0??(container.nullContext||{}),{name:"route",hash:{},data,loc:{start:{line:24,column:22},end:{line:24,column:31}}}):helper))!=null?stack1:"")+"\
` in [the root](../SPECIFICATION.md)"},27:function(container,depth0,helpers,partials,data){var stack1,helper,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.
hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return"Inferred: `"+((stack1=(helper=(helper=lookupProperty(helpers,"where")||(depth0!=null?lookupProperty(depth0,"where"):depth0))!=
null?helper:container.hooks.helperMissing,typeof helper=="function"?helper.call(depth0??(container.nullContext||{}),{name:"where",hash:{},data,loc:{start:{line:25,column:30},end:{line:25,column:39}}}):
helper))!=null?stack1:"")+"` changes the record whatever state it is in, unless a rule is quoted there."},28:function(container,depth0,helpers,partials,data){var stack1,helper,lookupProperty=container.
lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return"Assumed: `"+((stack1=(helper=(helper=lookupProperty(helpers,
"where")||(depth0!=null?lookupProperty(depth0,"where"):depth0))!=null?helper:container.hooks.helperMissing,typeof helper=="function"?helper.call(depth0??(container.nullContext||{}),{name:"where",hash:{},
data,loc:{start:{line:26,column:27},end:{line:26,column:36}}}):helper))!=null?stack1:"")+"` gives every record, and is downloaded as CSV with every visible field."},29:function(container,depth0,helpers,partials,data){
var stack1,helper,alias1=depth0??(container.nullContext||{}),alias2=container.hooks.helperMissing,alias3="function",lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.
hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return"Inferred: `"+((stack1=(helper=(helper=lookupProperty(helpers,"where")||(depth0!=null?lookupProperty(depth0,"where"):depth0))!=
null?helper:alias2,typeof helper===alias3?helper.call(alias1,{name:"where",hash:{},data,loc:{start:{line:27,column:30},end:{line:27,column:39}}}):helper))!=null?stack1:"")+"` signs people in by `"+((stack1=
(helper=(helper=lookupProperty(helpers,"login")||(depth0!=null?lookupProperty(depth0,"login"):depth0))!=null?helper:alias2,typeof helper===alias3?helper.call(alias1,{name:"login",hash:{},data,loc:{start:{
line:27,column:61},end:{line:27,column:70}}}):helper))!=null?stack1:"")+"`"+((stack1=lookupProperty(helpers,"unless").call(alias1,(lookupProperty(helpers,"eq")||depth0&&lookupProperty(depth0,"eq")||alias2).
call(alias1,depth0!=null?lookupProperty(depth0,"enabled"):depth0,"true",{name:"eq",hash:{},data,loc:{start:{line:27,column:81},end:{line:27,column:100}}}),{name:"unless",hash:{},fn:container.program(30,
data,0),inverse:container.noop,data,loc:{start:{line:27,column:71},end:{line:27,column:134}}}))!=null?stack1:"")+"."+((stack1=lookupProperty(helpers,"if").call(alias1,depth0!=null?lookupProperty(depth0,
"role"):depth0,{name:"if",hash:{},fn:container.program(31,data,0),inverse:container.noop,data,loc:{start:{line:27,column:135},end:{line:27,column:228}}}))!=null?stack1:"")},30:function(container,depth0,helpers,partials,data){
var stack1,helper,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return", while `"+((stack1=
(helper=(helper=lookupProperty(helpers,"enabled")||(depth0!=null?lookupProperty(depth0,"enabled"):depth0))!=null?helper:container.hooks.helperMissing,typeof helper=="function"?helper.call(depth0??(container.
nullContext||{}),{name:"enabled",hash:{},data,loc:{start:{line:27,column:111},end:{line:27,column:122}}}):helper))!=null?stack1:"")+"`"},31:function(container,depth0,helpers,partials,data){var stack1,
helper,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return" An account has exactly t\
he roles in `"+((stack1=(helper=(helper=lookupProperty(helpers,"role")||(depth0!=null?lookupProperty(depth0,"role"):depth0))!=null?helper:container.hooks.helperMissing,typeof helper=="function"?helper.
call(depth0??(container.nullContext||{}),{name:"role",hash:{},data,loc:{start:{line:27,column:185},end:{line:27,column:193}}}):helper))!=null?stack1:"")+"`; no role includes another."},32:function(container,depth0,helpers,partials,data){
var stack1,helper,alias1=depth0??(container.nullContext||{}),alias2=container.hooks.helperMissing,alias3="function",lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.
hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return"Inferred from its name: `"+((stack1=(helper=(helper=lookupProperty(helpers,"where")||(depth0!=null?lookupProperty(depth0,"w\
here"):depth0))!=null?helper:alias2,typeof helper===alias3?helper.call(alias1,{name:"where",hash:{},data,loc:{start:{line:28,column:44},end:{line:28,column:53}}}):helper))!=null?stack1:"")+"` sets `"+
((stack1=(helper=(helper=lookupProperty(helpers,"name")||(depth0!=null?lookupProperty(depth0,"name"):depth0))!=null?helper:alias2,typeof helper===alias3?helper.call(alias1,{name:"name",hash:{},data,loc:{
start:{line:28,column:61},end:{line:28,column:69}}}):helper))!=null?stack1:"")+"` to `"+((stack1=(helper=(helper=lookupProperty(helpers,"value")||(depth0!=null?lookupProperty(depth0,"value"):depth0))!=
null?helper:alias2,typeof helper===alias3?helper.call(alias1,{name:"value",hash:{},data,loc:{start:{line:28,column:75},end:{line:28,column:84}}}):helper))!=null?stack1:"")+"`."},33:function(container,depth0,helpers,partials,data){
var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return((stack1=lookupProperty(
helpers,"if").call(depth0??(container.nullContext||{}),depth0!=null?lookupProperty(depth0,"cron"):depth0,{name:"if",hash:{},fn:container.program(34,data,0),inverse:container.program(35,data,0),data,loc:{
start:{line:29,column:19},end:{line:29,column:154}}}))!=null?stack1:"")+", in the server's time zone."},34:function(container,depth0,helpers,partials,data){var stack1,helper,alias1=depth0??(container.
nullContext||{}),alias2=container.hooks.helperMissing,alias3="function",lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))
return parent[propertyName]};return"Inferred: `"+((stack1=(helper=(helper=lookupProperty(helpers,"where")||(depth0!=null?lookupProperty(depth0,"where"):depth0))!=null?helper:alias2,typeof helper===alias3?
helper.call(alias1,{name:"where",hash:{},data,loc:{start:{line:29,column:42},end:{line:29,column:51}}}):helper))!=null?stack1:"")+"` runs at `"+((stack1=(helper=(helper=lookupProperty(helpers,"cron")||
(depth0!=null?lookupProperty(depth0,"cron"):depth0))!=null?helper:alias2,typeof helper===alias3?helper.call(alias1,{name:"cron",hash:{},data,loc:{start:{line:29,column:62},end:{line:29,column:70}}}):helper))!=
null?stack1:"")+"`"},35:function(container,depth0,helpers,partials,data){var stack1,helper,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(
parent,propertyName))return parent[propertyName]};return"Assumed, since no time is stated: `"+((stack1=(helper=(helper=lookupProperty(helpers,"where")||(depth0!=null?lookupProperty(depth0,"where"):depth0))!=
null?helper:container.hooks.helperMissing,typeof helper=="function"?helper.call(depth0??(container.nullContext||{}),{name:"where",hash:{},data,loc:{start:{line:29,column:114},end:{line:29,column:123}}}):
helper))!=null?stack1:"")+"` runs daily at midnight"},36:function(container,depth0,helpers,partials,data){var stack1,helper,alias1=depth0??(container.nullContext||{}),alias2=container.hooks.helperMissing,
alias3="function",lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return"Inferred: `"+((stack1=
(helper=(helper=lookupProperty(helpers,"where")||(depth0!=null?lookupProperty(depth0,"where"):depth0))!=null?helper:alias2,typeof helper===alias3?helper.call(alias1,{name:"where",hash:{},data,loc:{start:{
line:30,column:28},end:{line:30,column:37}}}):helper))!=null?stack1:"")+"` has one row for each `"+((stack1=(helper=(helper=lookupProperty(helpers,"stem")||(depth0!=null?lookupProperty(depth0,"stem"):
depth0))!=null?helper:alias2,typeof helper===alias3?helper.call(alias1,{name:"stem",hash:{},data,loc:{start:{line:30,column:61},end:{line:30,column:69}}}):helper))!=null?stack1:"")+"Entity`"+((stack1=
lookupProperty(helpers,"if").call(alias1,depth0!=null?lookupProperty(depth0,"group"):depth0,{name:"if",hash:{},fn:container.program(37,data,0),inverse:container.noop,data,loc:{start:{line:30,column:76},
end:{line:30,column:131}}}))!=null?stack1:"")+", and no totals."},37:function(container,depth0,helpers,partials,data){var stack1,helper,lookupProperty=container.lookupProperty||function(parent,propertyName){
if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return", grouped by sorting on `"+((stack1=(helper=(helper=lookupProperty(helpers,"group")||(depth0!=null?lookupProperty(
depth0,"group"):depth0))!=null?helper:container.hooks.helperMissing,typeof helper=="function"?helper.call(depth0??(container.nullContext||{}),{name:"group",hash:{},data,loc:{start:{line:30,column:114},
end:{line:30,column:123}}}):helper))!=null?stack1:"")+"`"},38:function(container,depth0,helpers,partials,data){return"One Spring Boot application of Spring Modulith modules; `ModularityTest` checks th\
eir boundaries."},39:function(container,depth0,helpers,partials,data){return"The code keeps nothing between requests, but a browser's sign-in, CSRF token and flash notice are in the HTTP session. To d\
o without sticky sessions, add Spring Session."},40:function(container,depth0,helpers,partials,data){return"Every change publishes an event; see Events."},41:function(container,depth0,helpers,partials,data){
return"Decides `messaging`."},42:function(container,depth0,helpers,partials,data){return"Outranks CLAUDE.md in deciding `database`."},43:function(container,depth0,helpers,partials,data){return"All tha\
t differs between environments is an environment variable."},44:function(container,depth0,helpers,partials,data){return"Run several instances behind sticky sessions, with `APP_STORAGE_FOLDER` on a sha\
red volume. A horizontal pod autoscaler can scale on CPU; probe `/actuator/health/liveness` and `/actuator/health/readiness`."},45:function(container,depth0,helpers,partials,data){return"JTE renders t\
he pages, htmx swaps fragments, and Vite builds the assets."},compiler:[8,">= 4.3.0"],main:function(container,depth0,helpers,partials,data){var stack1,alias1=depth0??(container.nullContext||{}),lookupProperty=container.
lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return((stack1=lookupProperty(helpers,"if").call(alias1,(stack1=
depth0!=null?lookupProperty(depth0,"is"):depth0)!=null?lookupProperty(stack1,"method"):stack1,{name:"if",hash:{},fn:container.program(0,data,0),inverse:container.noop,data,loc:{start:{line:1,column:0},
end:{line:1,column:89}}}))!=null?stack1:"")+`
`+((stack1=lookupProperty(helpers,"if").call(alias1,(stack1=depth0!=null?lookupProperty(depth0,"is"):depth0)!=null?lookupProperty(stack1,"import"):stack1,{name:"if",hash:{},fn:container.program(1,data,
0),inverse:container.noop,data,loc:{start:{line:2,column:0},end:{line:2,column:144}}}))!=null?stack1:"")+`
`+((stack1=lookupProperty(helpers,"if").call(alias1,(stack1=depth0!=null?lookupProperty(depth0,"is"):depth0)!=null?lookupProperty(stack1,"rule"):stack1,{name:"if",hash:{},fn:container.program(2,data,0),
inverse:container.noop,data,loc:{start:{line:3,column:0},end:{line:3,column:97}}}))!=null?stack1:"")+`
`+((stack1=lookupProperty(helpers,"if").call(alias1,(stack1=depth0!=null?lookupProperty(depth0,"is"):depth0)!=null?lookupProperty(stack1,"moduleRule"):stack1,{name:"if",hash:{},fn:container.program(3,
data,0),inverse:container.noop,data,loc:{start:{line:4,column:0},end:{line:4,column:125}}}))!=null?stack1:"")+`
`+((stack1=lookupProperty(helpers,"if").call(alias1,(stack1=depth0!=null?lookupProperty(depth0,"is"):depth0)!=null?lookupProperty(stack1,"test"):stack1,{name:"if",hash:{},fn:container.program(4,data,0),
inverse:container.noop,data,loc:{start:{line:5,column:0},end:{line:5,column:64}}}))!=null?stack1:"")+`
`+((stack1=lookupProperty(helpers,"if").call(alias1,(stack1=depth0!=null?lookupProperty(depth0,"is"):depth0)!=null?lookupProperty(stack1,"job"):stack1,{name:"if",hash:{},fn:container.program(5,data,0),
inverse:container.noop,data,loc:{start:{line:6,column:0},end:{line:6,column:89}}}))!=null?stack1:"")+`
`+((stack1=lookupProperty(helpers,"if").call(alias1,(stack1=depth0!=null?lookupProperty(depth0,"is"):depth0)!=null?lookupProperty(stack1,"batch"):stack1,{name:"if",hash:{},fn:container.program(6,data,
0),inverse:container.noop,data,loc:{start:{line:7,column:0},end:{line:7,column:220}}}))!=null?stack1:"")+`
`+((stack1=lookupProperty(helpers,"if").call(alias1,(stack1=depth0!=null?lookupProperty(depth0,"is"):depth0)!=null?lookupProperty(stack1,"consumer"):stack1,{name:"if",hash:{},fn:container.program(8,data,
0),inverse:container.noop,data,loc:{start:{line:8,column:0},end:{line:8,column:175}}}))!=null?stack1:"")+`
`+((stack1=lookupProperty(helpers,"if").call(alias1,(stack1=depth0!=null?lookupProperty(depth0,"is"):depth0)!=null?lookupProperty(stack1,"publisher"):stack1,{name:"if",hash:{},fn:container.program(9,data,
0),inverse:container.noop,data,loc:{start:{line:9,column:0},end:{line:9,column:148}}}))!=null?stack1:"")+`
`+((stack1=lookupProperty(helpers,"if").call(alias1,(stack1=depth0!=null?lookupProperty(depth0,"is"):depth0)!=null?lookupProperty(stack1,"systemValue"):stack1,{name:"if",hash:{},fn:container.program(10,
data,0),inverse:container.noop,data,loc:{start:{line:10,column:0},end:{line:10,column:168}}}))!=null?stack1:"")+`
`+((stack1=lookupProperty(helpers,"if").call(alias1,(stack1=depth0!=null?lookupProperty(depth0,"is"):depth0)!=null?lookupProperty(stack1,"history"):stack1,{name:"if",hash:{},fn:container.program(11,data,
0),inverse:container.noop,data,loc:{start:{line:11,column:0},end:{line:11,column:173}}}))!=null?stack1:"")+`
`+((stack1=lookupProperty(helpers,"if").call(alias1,(stack1=depth0!=null?lookupProperty(depth0,"is"):depth0)!=null?lookupProperty(stack1,"parameters"):stack1,{name:"if",hash:{},fn:container.program(12,
data,0),inverse:container.noop,data,loc:{start:{line:12,column:0},end:{line:12,column:173}}}))!=null?stack1:"")+`
`+((stack1=lookupProperty(helpers,"if").call(alias1,(stack1=depth0!=null?lookupProperty(depth0,"is"):depth0)!=null?lookupProperty(stack1,"roles"):stack1,{name:"if",hash:{},fn:container.program(13,data,
0),inverse:container.noop,data,loc:{start:{line:13,column:0},end:{line:13,column:237}}}))!=null?stack1:"")+`
`+((stack1=lookupProperty(helpers,"if").call(alias1,(stack1=depth0!=null?lookupProperty(depth0,"is"):depth0)!=null?lookupProperty(stack1,"resetPassword"):stack1,{name:"if",hash:{},fn:container.program(
16,data,0),inverse:container.noop,data,loc:{start:{line:14,column:0},end:{line:14,column:286}}}))!=null?stack1:"")+`
`+((stack1=lookupProperty(helpers,"if").call(alias1,(stack1=depth0!=null?lookupProperty(depth0,"is"):depth0)!=null?lookupProperty(stack1,"loginPage"):stack1,{name:"if",hash:{},fn:container.program(17,
data,0),inverse:container.noop,data,loc:{start:{line:15,column:0},end:{line:15,column:106}}}))!=null?stack1:"")+`
`+((stack1=lookupProperty(helpers,"if").call(alias1,(stack1=depth0!=null?lookupProperty(depth0,"is"):depth0)!=null?lookupProperty(stack1,"loginTheme"):stack1,{name:"if",hash:{},fn:container.program(18,
data,0),inverse:container.noop,data,loc:{start:{line:16,column:0},end:{line:16,column:121}}}))!=null?stack1:"")+`
`+((stack1=lookupProperty(helpers,"if").call(alias1,(stack1=depth0!=null?lookupProperty(depth0,"is"):depth0)!=null?lookupProperty(stack1,"noAccounts"):stack1,{name:"if",hash:{},fn:container.program(19,
data,0),inverse:container.noop,data,loc:{start:{line:17,column:0},end:{line:17,column:152}}}))!=null?stack1:"")+`
`+((stack1=lookupProperty(helpers,"if").call(alias1,(stack1=depth0!=null?lookupProperty(depth0,"is"):depth0)!=null?lookupProperty(stack1,"drawnOnly"):stack1,{name:"if",hash:{},fn:container.program(20,
data,0),inverse:container.noop,data,loc:{start:{line:18,column:0},end:{line:18,column:182}}}))!=null?stack1:"")+`
`+((stack1=lookupProperty(helpers,"if").call(alias1,(stack1=depth0!=null?lookupProperty(depth0,"is"):depth0)!=null?lookupProperty(stack1,"reference"):stack1,{name:"if",hash:{},fn:container.program(21,
data,0),inverse:container.noop,data,loc:{start:{line:19,column:0},end:{line:19,column:54}}}))!=null?stack1:"")+`
`+((stack1=lookupProperty(helpers,"if").call(alias1,(stack1=depth0!=null?lookupProperty(depth0,"is"):depth0)!=null?lookupProperty(stack1,"validated"):stack1,{name:"if",hash:{},fn:container.program(22,
data,0),inverse:container.noop,data,loc:{start:{line:20,column:0},end:{line:20,column:60}}}))!=null?stack1:"")+`
`+((stack1=lookupProperty(helpers,"if").call(alias1,(stack1=depth0!=null?lookupProperty(depth0,"is"):depth0)!=null?lookupProperty(stack1,"stored"):stack1,{name:"if",hash:{},fn:container.program(23,data,
0),inverse:container.noop,data,loc:{start:{line:21,column:0},end:{line:21,column:43}}}))!=null?stack1:"")+`
`+((stack1=lookupProperty(helpers,"if").call(alias1,(stack1=depth0!=null?lookupProperty(depth0,"is"):depth0)!=null?lookupProperty(stack1,"noSignIn"):stack1,{name:"if",hash:{},fn:container.program(24,data,
0),inverse:container.noop,data,loc:{start:{line:22,column:0},end:{line:22,column:66}}}))!=null?stack1:"")+`
`+((stack1=lookupProperty(helpers,"if").call(alias1,(stack1=depth0!=null?lookupProperty(depth0,"is"):depth0)!=null?lookupProperty(stack1,"keycloak"):stack1,{name:"if",hash:{},fn:container.program(25,data,
0),inverse:container.noop,data,loc:{start:{line:23,column:0},end:{line:23,column:66}}}))!=null?stack1:"")+`
`+((stack1=lookupProperty(helpers,"if").call(alias1,(stack1=depth0!=null?lookupProperty(depth0,"is"):depth0)!=null?lookupProperty(stack1,"sharedPage"):stack1,{name:"if",hash:{},fn:container.program(26,
data,0),inverse:container.noop,data,loc:{start:{line:24,column:0},end:{line:24,column:74}}}))!=null?stack1:"")+`
`+((stack1=lookupProperty(helpers,"if").call(alias1,(stack1=depth0!=null?lookupProperty(depth0,"is"):depth0)!=null?lookupProperty(stack1,"anyState"):stack1,{name:"if",hash:{},fn:container.program(27,data,
0),inverse:container.noop,data,loc:{start:{line:25,column:0},end:{line:25,column:122}}}))!=null?stack1:"")+`
`+((stack1=lookupProperty(helpers,"if").call(alias1,(stack1=depth0!=null?lookupProperty(depth0,"is"):depth0)!=null?lookupProperty(stack1,"export"):stack1,{name:"if",hash:{},fn:container.program(28,data,
0),inverse:container.noop,data,loc:{start:{line:26,column:0},end:{line:26,column:115}}}))!=null?stack1:"")+`
`+((stack1=lookupProperty(helpers,"if").call(alias1,(stack1=depth0!=null?lookupProperty(depth0,"is"):depth0)!=null?lookupProperty(stack1,"accounts"):stack1,{name:"if",hash:{},fn:container.program(29,data,
0),inverse:container.noop,data,loc:{start:{line:27,column:0},end:{line:27,column:235}}}))!=null?stack1:"")+`
`+((stack1=lookupProperty(helpers,"if").call(alias1,(stack1=depth0!=null?lookupProperty(depth0,"is"):depth0)!=null?lookupProperty(stack1,"filledIn"):stack1,{name:"if",hash:{},fn:container.program(32,data,
0),inverse:container.noop,data,loc:{start:{line:28,column:0},end:{line:28,column:93}}}))!=null?stack1:"")+`
`+((stack1=lookupProperty(helpers,"if").call(alias1,(stack1=depth0!=null?lookupProperty(depth0,"is"):depth0)!=null?lookupProperty(stack1,"schedule"):stack1,{name:"if",hash:{},fn:container.program(33,data,
0),inverse:container.noop,data,loc:{start:{line:29,column:0},end:{line:29,column:189}}}))!=null?stack1:"")+`
`+((stack1=lookupProperty(helpers,"if").call(alias1,(stack1=depth0!=null?lookupProperty(depth0,"is"):depth0)!=null?lookupProperty(stack1,"report"):stack1,{name:"if",hash:{},fn:container.program(36,data,
0),inverse:container.noop,data,loc:{start:{line:30,column:0},end:{line:30,column:154}}}))!=null?stack1:"")+`
`+((stack1=lookupProperty(helpers,"if").call(alias1,(stack1=depth0!=null?lookupProperty(depth0,"is"):depth0)!=null?lookupProperty(stack1,"modular"):stack1,{name:"if",hash:{},fn:container.program(38,data,
0),inverse:container.noop,data,loc:{start:{line:31,column:0},end:{line:31,column:122}}}))!=null?stack1:"")+`
`+((stack1=lookupProperty(helpers,"if").call(alias1,(stack1=depth0!=null?lookupProperty(depth0,"is"):depth0)!=null?lookupProperty(stack1,"stateless"):stack1,{name:"if",hash:{},fn:container.program(39,
data,0),inverse:container.noop,data,loc:{start:{line:32,column:0},end:{line:32,column:196}}}))!=null?stack1:"")+`
`+((stack1=lookupProperty(helpers,"if").call(alias1,(stack1=depth0!=null?lookupProperty(depth0,"is"):depth0)!=null?lookupProperty(stack1,"events"):stack1,{name:"if",hash:{},fn:container.program(40,data,
0),inverse:container.noop,data,loc:{start:{line:33,column:0},end:{line:33,column:68}}}))!=null?stack1:"")+`
`+((stack1=lookupProperty(helpers,"if").call(alias1,(stack1=depth0!=null?lookupProperty(depth0,"is"):depth0)!=null?lookupProperty(stack1,"messages"):stack1,{name:"if",hash:{},fn:container.program(41,data,
0),inverse:container.noop,data,loc:{start:{line:34,column:0},end:{line:34,column:46}}}))!=null?stack1:"")+`
`+((stack1=lookupProperty(helpers,"if").call(alias1,(stack1=depth0!=null?lookupProperty(depth0,"is"):depth0)!=null?lookupProperty(stack1,"storage"):stack1,{name:"if",hash:{},fn:container.program(42,data,
0),inverse:container.noop,data,loc:{start:{line:35,column:0},end:{line:35,column:67}}}))!=null?stack1:"")+`
`+((stack1=lookupProperty(helpers,"if").call(alias1,(stack1=depth0!=null?lookupProperty(depth0,"is"):depth0)!=null?lookupProperty(stack1,"containers"):stack1,{name:"if",hash:{},fn:container.program(43,
data,0),inverse:container.noop,data,loc:{start:{line:36,column:0},end:{line:36,column:93}}}))!=null?stack1:"")+`
`+((stack1=lookupProperty(helpers,"if").call(alias1,(stack1=depth0!=null?lookupProperty(depth0,"is"):depth0)!=null?lookupProperty(stack1,"scaling"):stack1,{name:"if",hash:{},fn:container.program(44,data,
0),inverse:container.noop,data,loc:{start:{line:37,column:0},end:{line:37,column:230}}}))!=null?stack1:"")+`
`+((stack1=lookupProperty(helpers,"if").call(alias1,(stack1=depth0!=null?lookupProperty(depth0,"is"):depth0)!=null?lookupProperty(stack1,"views"):stack1,{name:"if",hash:{},fn:container.program(45,data,
0),inverse:container.noop,data,loc:{start:{line:38,column:0},end:{line:38,column:95}}}))!=null?stack1:"")+`
`},useData:!0},"parts/authorise":{0:function(container,depth0,helpers,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.
call(parent,propertyName))return parent[propertyName]};return'    @PreAuthorize("'+((stack1=(lookupProperty(helpers,"preAuthorize")||depth0&&lookupProperty(depth0,"preAuthorize")||container.hooks.helperMissing).
call(depth0??(container.nullContext||{}),depth0!=null?lookupProperty(depth0,"access"):depth0,{name:"preAuthorize",hash:{},data,loc:{start:{line:2,column:19},end:{line:2,column:42}}}))!=null?stack1:"")+
`")
`},compiler:[8,">= 4.3.0"],main:function(container,depth0,helpers,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(
parent,propertyName))return parent[propertyName]};return(stack1=lookupProperty(helpers,"if").call(depth0??(container.nullContext||{}),(stack1=data&&lookupProperty(data,"root"))&&lookupProperty(stack1,
"auth"),{name:"if",hash:{},fn:container.program(0,data,0),inverse:container.noop,data,loc:{start:{line:1,column:0},end:{line:3,column:7}}}))!=null?stack1:""},useData:!0},"parts/back-to-list":{0:function(container,depth0,helpers,partials,data,blockParams,depths){
var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return(stack1=lookupProperty(
helpers,"unless").call(depth0??(container.nullContext||{}),depth0!=null?lookupProperty(depth0,"via"):depth0,{name:"unless",hash:{},fn:container.program(1,data,0,blockParams,depths),inverse:container.noop,
data,loc:{start:{line:2,column:0},end:{line:4,column:11}}}))!=null?stack1:""},1:function(container,depth0,helpers,partials,data,blockParams,depths){var stack1,helper,alias1=depth0??(container.nullContext||
{}),alias2=container.hooks.helperMissing,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};
return"@template.components.button(frame = frame, audience = "+((stack1=(lookupProperty(helpers,"audience")||depth0&&lookupProperty(depth0,"audience")||alias2).call(alias1,depth0!=null?lookupProperty(
depth0,"access"):depth0,{name:"audience",hash:{},data,loc:{start:{line:3,column:54},end:{line:3,column:73}}}))!=null?stack1:"")+', label = "'+((stack1=container.lambda(depths[1]!=null?lookupProperty(depths[1],
"label"):depths[1],depth0))!=null?stack1:"")+'", url = "'+((stack1=(helper=(helper=lookupProperty(helpers,"route")||(depth0!=null?lookupProperty(depth0,"route"):depth0))!=null?helper:alias2,typeof helper==
"function"?helper.call(alias1,{name:"route",hash:{},data,loc:{start:{line:3,column:106},end:{line:3,column:115}}}):helper))!=null?stack1:"")+`")
`},compiler:[8,">= 4.3.0"],main:function(container,depth0,helpers,partials,data,blockParams,depths){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.
hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return(stack1=lookupProperty(helpers,"each").call(depth0??(container.nullContext||{}),depth0!=null?lookupProperty(depth0,"listings"):
depth0,{name:"each",hash:{},fn:container.program(0,data,0,blockParams,depths),inverse:container.noop,data,loc:{start:{line:1,column:0},end:{line:5,column:9}}}))!=null?stack1:""},useData:!0,useDepths:!0},
"parts/buttons":{0:function(container,depth0,helpers,partials,data,blockParams,depths){var stack1,alias1=depth0??(container.nullContext||{}),alias2=container.hooks.helperMissing,lookupProperty=container.
lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return"@template.components.button(frame = frame, audience = "+((stack1=
(lookupProperty(helpers,"audience")||depth0&&lookupProperty(depth0,"audience")||alias2).call(alias1,depth0!=null?lookupProperty(depth0,"access"):depth0,{name:"audience",hash:{},data,loc:{start:{line:2,
column:54},end:{line:2,column:73}}}))!=null?stack1:"")+", label = "+((stack1=(lookupProperty(helpers,"jte")||depth0&&lookupProperty(depth0,"jte")||alias2).call(alias1,depth0!=null?lookupProperty(depth0,
"label"):depth0,{name:"jte",hash:{},data,loc:{start:{line:2,column:83},end:{line:2,column:96}}}))!=null?stack1:"")+", url = "+((stack1=(lookupProperty(helpers,"url")||depth0&&lookupProperty(depth0,"ur\
l")||alias2).call(alias1,depth0!=null?lookupProperty(depth0,"route"):depth0,depths[1]!=null?lookupProperty(depths[1],"id"):depths[1],{name:"url",hash:{},data,loc:{start:{line:2,column:104},end:{line:2,
column:123}}}))!=null?stack1:"")+((stack1=lookupProperty(helpers,"if").call(alias1,(lookupProperty(helpers,"and")||depth0&&lookupProperty(depth0,"and")||alias2).call(alias1,depth0!=null?lookupProperty(
depth0,"isCreate"):depth0,depths[1]!=null?lookupProperty(depths[1],"via"):depths[1],{name:"and",hash:{},data,loc:{start:{line:2,column:129},end:{line:2,column:150}}}),{name:"if",hash:{},fn:container.program(
1,data,0,blockParams,depths),inverse:container.noop,data,loc:{start:{line:2,column:123},end:{line:2,column:190}}}))!=null?stack1:"")+((stack1=lookupProperty(helpers,"if").call(alias1,depth0!=null?lookupProperty(
depth0,"isPost"):depth0,{name:"if",hash:{},fn:container.program(2,data,0,blockParams,depths),inverse:container.noop,data,loc:{start:{line:2,column:190},end:{line:2,column:224}}}))!=null?stack1:"")+((stack1=
lookupProperty(helpers,"if").call(alias1,depth0!=null?lookupProperty(depth0,"isDangerous"):depth0,{name:"if",hash:{},fn:container.program(3,data,0,blockParams,depths),inverse:container.noop,data,loc:{
start:{line:2,column:224},end:{line:2,column:268}}}))!=null?stack1:"")+`)
`},1:function(container,depth0,helpers,partials,data,blockParams,depths){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,
propertyName))return parent[propertyName]};return' + "?'+((stack1=container.lambda((stack1=depths[1]!=null?lookupProperty(depths[1],"via"):depths[1])!=null?lookupProperty(stack1,"name"):stack1,depth0))!=
null?stack1:"")+'=" + parent'},2:function(container,depth0,helpers,partials,data){return", post = true"},3:function(container,depth0,helpers,partials,data){return", dangerous = true"},compiler:[8,">= \
4.3.0"],main:function(container,depth0,helpers,partials,data,blockParams,depths){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(
parent,propertyName))return parent[propertyName]};return(stack1=lookupProperty(helpers,"each").call(depth0??(container.nullContext||{}),depth0!=null?lookupProperty(depth0,"buttons"):depth0,{name:"each",
hash:{},fn:container.program(0,data,0,blockParams,depths),inverse:container.noop,data,loc:{start:{line:1,column:0},end:{line:3,column:9}}}))!=null?stack1:""},useData:!0,useDepths:!0},"parts/cell":{0:function(container,depth0,helpers,partials,data){
var stack1,helper,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return'records.cell("'+
((stack1=container.lambda((stack1=depth0!=null?lookupProperty(depth0,"field"):depth0)!=null?lookupProperty(stack1,"target"):stack1,depth0))!=null?stack1:"")+'", '+((stack1=(helper=(helper=lookupProperty(
helpers,"value")||(depth0!=null?lookupProperty(depth0,"value"):depth0))!=null?helper:container.hooks.helperMissing,typeof helper=="function"?helper.call(depth0??(container.nullContext||{}),{name:"valu\
e",hash:{},data,loc:{start:{line:1,column:87},end:{line:1,column:96}}}):helper))!=null?stack1:"")+")"},1:function(container,depth0,helpers,partials,data){var stack1,lookupProperty=container.lookupProperty||
function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return(stack1=lookupProperty(helpers,"if").call(depth0??(container.nullContext||
{}),depth0!=null?lookupProperty(depth0,"isUpload"):depth0,{name:"if",hash:{},fn:container.program(2,data,0),inverse:container.program(3,data,0),data,loc:{start:{line:1,column:97},end:{line:1,column:173}}}))!=
null?stack1:""},2:function(container,depth0,helpers,partials,data){var stack1,helper,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,
propertyName))return parent[propertyName]};return"Cell."+((stack1=container.lambda((stack1=depth0!=null?lookupProperty(depth0,"field"):depth0)!=null?lookupProperty(stack1,"type"):stack1,depth0))!=null?
stack1:"")+"("+((stack1=(helper=(helper=lookupProperty(helpers,"value")||(depth0!=null?lookupProperty(depth0,"value"):depth0))!=null?helper:container.hooks.helperMissing,typeof helper=="function"?helper.
call(depth0??(container.nullContext||{}),{name:"value",hash:{},data,loc:{start:{line:1,column:137},end:{line:1,column:146}}}):helper))!=null?stack1:"")+")"},3:function(container,depth0,helpers,partials,data){
var stack1,helper,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return"Cell.of("+((stack1=
(helper=(helper=lookupProperty(helpers,"value")||(depth0!=null?lookupProperty(depth0,"value"):depth0))!=null?helper:container.hooks.helperMissing,typeof helper=="function"?helper.call(depth0??(container.
nullContext||{}),{name:"value",hash:{},data,loc:{start:{line:1,column:163},end:{line:1,column:172}}}):helper))!=null?stack1:"")+")"},compiler:[8,">= 4.3.0"],main:function(container,depth0,helpers,partials,data){
var stack1,alias1=depth0??(container.nullContext||{}),alias2=container.hooks.helperMissing,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(
parent,propertyName))return parent[propertyName]};return(stack1=lookupProperty(helpers,"if").call(alias1,(lookupProperty(helpers,"and")||depth0&&lookupProperty(depth0,"and")||alias2).call(alias1,(lookupProperty(
helpers,"eq")||depth0&&lookupProperty(depth0,"eq")||alias2).call(alias1,(stack1=depth0!=null?lookupProperty(depth0,"field"):depth0)!=null?lookupProperty(stack1,"type"):stack1,"reference",{name:"eq",hash:{},
data,loc:{start:{line:1,column:11},end:{line:1,column:38}}}),(stack1=depth0!=null?lookupProperty(depth0,"field"):depth0)!=null?lookupProperty(stack1,"target"):stack1,{name:"and",hash:{},data,loc:{start:{
line:1,column:6},end:{line:1,column:52}}}),{name:"if",hash:{},fn:container.program(0,data,0),inverse:container.program(1,data,0),data,loc:{start:{line:1,column:0},end:{line:1,column:181}}}))!=null?stack1:
""},useData:!0},"parts/controls":{0:function(container,depth0,helpers,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.
call(parent,propertyName))return parent[propertyName]};return(stack1=lookupProperty(helpers,"if").call(depth0??(container.nullContext||{}),depth0!=null?lookupProperty(depth0,"parts"):depth0,{name:"if",
hash:{},fn:container.program(1,data,0),inverse:container.program(4,data,0),data,loc:{start:{line:2,column:0},end:{line:19,column:7}}}))!=null?stack1:""},1:function(container,depth0,helpers,partials,data){
var stack1,helper,alias1=depth0??(container.nullContext||{}),alias2=container.hooks.helperMissing,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.
call(parent,propertyName))return parent[propertyName]};return`<fieldset class="group">
    <legend>`+((stack1=(lookupProperty(helpers,"html")||depth0&&lookupProperty(depth0,"html")||alias2).call(alias1,depth0!=null?lookupProperty(depth0,"label"):depth0,{name:"html",hash:{},data,loc:{start:{
line:4,column:12},end:{line:4,column:26}}}))!=null?stack1:"")+`</legend>
`+((stack1=lookupProperty(helpers,"if").call(alias1,depth0!=null?lookupProperty(depth0,"row"):depth0,{name:"if",hash:{},fn:container.program(2,data,0),inverse:container.program(3,data,0),data,loc:{start:{
line:5,column:0},end:{line:14,column:7}}}))!=null?stack1:"")+"    @template.components.errors(messages = form.errors("+((stack1=(helper=(helper=lookupProperty(helpers,"path")||(depth0!=null?lookupProperty(
depth0,"path"):depth0))!=null?helper:alias2,typeof helper=="function"?helper.call(alias1,{name:"path",hash:{},data,loc:{start:{line:15,column:55},end:{line:15,column:63}}}):helper))!=null?stack1:"")+`\
))
</fieldset>
`},2:function(container,depth0,helpers,partials,data){var stack1,helper,alias1=depth0??(container.nullContext||{}),alias2=container.hooks.helperMissing,alias3="function",lookupProperty=container.lookupProperty||
function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return"    @for(String "+((stack1=(helper=(helper=lookupProperty(helpers,"row")||
(depth0!=null?lookupProperty(depth0,"row"):depth0))!=null?helper:alias2,typeof helper===alias3?helper.call(alias1,{name:"row",hash:{},data,loc:{start:{line:6,column:16},end:{line:6,column:23}}}):helper))!=
null?stack1:"")+" : form.rows("+((stack1=(helper=(helper=lookupProperty(helpers,"path")||(depth0!=null?lookupProperty(depth0,"path"):depth0))!=null?helper:alias2,typeof helper===alias3?helper.call(alias1,
{name:"path",hash:{},data,loc:{start:{line:6,column:36},end:{line:6,column:44}}}):helper))!=null?stack1:"")+`))
        <div class="group">
`+((stack1=container.invokePartial(lookupProperty(partials,"parts/controls"),depth0,{name:"parts/controls",hash:{controls:depth0!=null?lookupProperty(depth0,"parts"):depth0},data,indent:"            ",
helpers,partials,decorators:container.decorators}))!=null?stack1:"")+`        </div>
    @endfor
    <p class="hint">Saving adds another blank row. Clear a row to remove it.</p>
`},3:function(container,depth0,helpers,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};
return(stack1=container.invokePartial(lookupProperty(partials,"parts/controls"),depth0,{name:"parts/controls",hash:{controls:depth0!=null?lookupProperty(depth0,"parts"):depth0},data,indent:"    ",helpers,
partials,decorators:container.decorators}))!=null?stack1:""},4:function(container,depth0,helpers,partials,data){var stack1,helper,alias1=depth0??(container.nullContext||{}),alias2=container.hooks.helperMissing,
alias3="function",lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return"@template.comp\
onents."+((stack1=(helper=(helper=lookupProperty(helpers,"component")||(depth0!=null?lookupProperty(depth0,"component"):depth0))!=null?helper:alias2,typeof helper===alias3?helper.call(alias1,{name:"co\
mponent",hash:{},data,loc:{start:{line:18,column:21},end:{line:18,column:34}}}):helper))!=null?stack1:"")+"(form = form, name = "+((stack1=(helper=(helper=lookupProperty(helpers,"path")||(depth0!=null?
lookupProperty(depth0,"path"):depth0))!=null?helper:alias2,typeof helper===alias3?helper.call(alias1,{name:"path",hash:{},data,loc:{start:{line:18,column:55},end:{line:18,column:63}}}):helper))!=null?
stack1:"")+", label = "+((stack1=(lookupProperty(helpers,"jte")||depth0&&lookupProperty(depth0,"jte")||alias2).call(alias1,depth0!=null?lookupProperty(depth0,"label"):depth0,{name:"jte",hash:{},data,loc:{
start:{line:18,column:73},end:{line:18,column:86}}}))!=null?stack1:"")+((stack1=lookupProperty(helpers,"if").call(alias1,depth0!=null?lookupProperty(depth0,"type"):depth0,{name:"if",hash:{},fn:container.
program(5,data,0),inverse:container.noop,data,loc:{start:{line:18,column:86},end:{line:18,column:124}}}))!=null?stack1:"")+((stack1=lookupProperty(helpers,"if").call(alias1,depth0!=null?lookupProperty(
depth0,"choices"):depth0,{name:"if",hash:{},fn:container.program(6,data,0),inverse:container.noop,data,loc:{start:{line:18,column:124},end:{line:18,column:169}}}))!=null?stack1:"")+((stack1=lookupProperty(
helpers,"if").call(alias1,depth0!=null?lookupProperty(depth0,"required"):depth0,{name:"if",hash:{},fn:container.program(7,data,0),inverse:container.noop,data,loc:{start:{line:18,column:169},end:{line:18,
column:209}}}))!=null?stack1:"")+((stack1=lookupProperty(helpers,"if").call(alias1,depth0!=null?lookupProperty(depth0,"many"):depth0,{name:"if",hash:{},fn:container.program(8,data,0),inverse:container.
noop,data,loc:{start:{line:18,column:209},end:{line:18,column:241}}}))!=null?stack1:"")+`)
`},5:function(container,depth0,helpers,partials,data){var stack1,helper,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))
return parent[propertyName]};return', type = "'+((stack1=(helper=(helper=lookupProperty(helpers,"type")||(depth0!=null?lookupProperty(depth0,"type"):depth0))!=null?helper:container.hooks.helperMissing,
typeof helper=="function"?helper.call(depth0??(container.nullContext||{}),{name:"type",hash:{},data,loc:{start:{line:18,column:108},end:{line:18,column:116}}}):helper))!=null?stack1:"")+'"'},6:function(container,depth0,helpers,partials,data){
var stack1,helper,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return", choices = "+
((stack1=(helper=(helper=lookupProperty(helpers,"choices")||(depth0!=null?lookupProperty(depth0,"choices"):depth0))!=null?helper:container.hooks.helperMissing,typeof helper=="function"?helper.call(depth0??
(container.nullContext||{}),{name:"choices",hash:{},data,loc:{start:{line:18,column:151},end:{line:18,column:162}}}):helper))!=null?stack1:"")},7:function(container,depth0,helpers,partials,data){return"\
, required = true"},8:function(container,depth0,helpers,partials,data){return", many = true"},compiler:[8,">= 4.3.0"],main:function(container,depth0,helpers,partials,data){var stack1,lookupProperty=container.
lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return(stack1=lookupProperty(helpers,"each").call(depth0??(container.
nullContext||{}),depth0!=null?lookupProperty(depth0,"controls"):depth0,{name:"each",hash:{},fn:container.program(0,data,0),inverse:container.noop,data,loc:{start:{line:1,column:0},end:{line:20,column:9}}}))!=
null?stack1:""},usePartial:!0,useData:!0},"parts/dependency":{0:function(container,depth0,helpers,partials,data){var stack1,helper,lookupProperty=container.lookupProperty||function(parent,propertyName){
if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return(stack1=(helper=(helper=lookupProperty(helpers,"group")||(depth0!=null?lookupProperty(depth0,"group"):depth0))!=
null?helper:container.hooks.helperMissing,typeof helper=="function"?helper.call(depth0??(container.nullContext||{}),{name:"group",hash:{},data,loc:{start:{line:2,column:24},end:{line:2,column:33}}}):helper))!=
null?stack1:""},1:function(container,depth0,helpers,partials,data){return"org.springframework.boot"},2:function(container,depth0,helpers,partials,data){var stack1,helper,lookupProperty=container.lookupProperty||
function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return"  <version>"+((stack1=(helper=(helper=lookupProperty(helpers,"at")||(depth0!=
null?lookupProperty(depth0,"at"):depth0))!=null?helper:container.hooks.helperMissing,typeof helper=="function"?helper.call(depth0??(container.nullContext||{}),{name:"at",hash:{},data,loc:{start:{line:5,
column:11},end:{line:5,column:17}}}):helper))!=null?stack1:"")+`</version>
`},3:function(container,depth0,helpers,partials,data){var stack1,helper,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))
return parent[propertyName]};return"  <scope>"+((stack1=(helper=(helper=lookupProperty(helpers,"scope")||(depth0!=null?lookupProperty(depth0,"scope"):depth0))!=null?helper:container.hooks.helperMissing,
typeof helper=="function"?helper.call(depth0??(container.nullContext||{}),{name:"scope",hash:{},data,loc:{start:{line:8,column:9},end:{line:8,column:18}}}):helper))!=null?stack1:"")+`</scope>
`},compiler:[8,">= 4.3.0"],main:function(container,depth0,helpers,partials,data){var stack1,helper,alias1=depth0??(container.nullContext||{}),lookupProperty=container.lookupProperty||function(parent,propertyName){
if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return`<dependency>
  <groupId>`+((stack1=lookupProperty(helpers,"if").call(alias1,depth0!=null?lookupProperty(depth0,"group"):depth0,{name:"if",hash:{},fn:container.program(0,data,0),inverse:container.program(1,data,0),
data,loc:{start:{line:2,column:11},end:{line:2,column:72}}}))!=null?stack1:"")+`</groupId>
  <artifactId>`+((stack1=(helper=(helper=lookupProperty(helpers,"id")||(depth0!=null?lookupProperty(depth0,"id"):depth0))!=null?helper:container.hooks.helperMissing,typeof helper=="function"?helper.call(
alias1,{name:"id",hash:{},data,loc:{start:{line:3,column:14},end:{line:3,column:20}}}):helper))!=null?stack1:"")+`</artifactId>
`+((stack1=lookupProperty(helpers,"if").call(alias1,depth0!=null?lookupProperty(depth0,"at"):depth0,{name:"if",hash:{},fn:container.program(2,data,0),inverse:container.noop,data,loc:{start:{line:4,column:0},
end:{line:6,column:7}}}))!=null?stack1:"")+((stack1=lookupProperty(helpers,"if").call(alias1,depth0!=null?lookupProperty(depth0,"scope"):depth0,{name:"if",hash:{},fn:container.program(3,data,0),inverse:container.
noop,data,loc:{start:{line:7,column:0},end:{line:9,column:7}}}))!=null?stack1:"")+`</dependency>
`},useData:!0},"parts/initial-values":{0:function(container,depth0,helpers,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.
call(parent,propertyName))return parent[propertyName]};return(stack1=lookupProperty(helpers,"unless").call(depth0??(container.nullContext||{}),depth0!=null?lookupProperty(depth0,"value"):depth0,{name:"\
unless",hash:{},fn:container.program(1,data,0),inverse:container.noop,data,loc:{start:{line:2,column:0},end:{line:8,column:11}}}))!=null?stack1:""},1:function(container,depth0,helpers,partials,data){var stack1,
helper,alias1=depth0??(container.nullContext||{}),alias2=container.hooks.helperMissing,alias3="function",lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.
call(parent,propertyName))return parent[propertyName]};return"    private "+((stack1=(helper=(helper=lookupProperty(helpers,"type")||(depth0!=null?lookupProperty(depth0,"type"):depth0))!=null?helper:alias2,
typeof helper===alias3?helper.call(alias1,{name:"type",hash:{},data,loc:{start:{line:3,column:12},end:{line:3,column:20}}}):helper))!=null?stack1:"")+" initial"+((stack1=(helper=(helper=lookupProperty(
helpers,"accessor")||(depth0!=null?lookupProperty(depth0,"accessor"):depth0))!=null?helper:alias2,typeof helper===alias3?helper.call(alias1,{name:"accessor",hash:{},data,loc:{start:{line:3,column:28},
end:{line:3,column:40}}}):helper))!=null?stack1:"")+"("+((stack1=container.lambda((stack1=data&&lookupProperty(data,"root"))&&lookupProperty(stack1,"stem"),depth0))!=null?stack1:"")+`Entity entity) {
`+((stack1=container.invokePartial(lookupProperty(partials,"parts/rules"),depth0,{name:"parts/rules",data,helpers,partials,decorators:container.decorators}))!=null?stack1:"")+((stack1=container.invokePartial(
lookupProperty(partials,"parts/unwritten"),depth0,{name:"parts/unwritten",data,indent:"        ",helpers,partials,decorators:container.decorators}))!=null?stack1:"")+`    }

`},compiler:[8,">= 4.3.0"],main:function(container,depth0,helpers,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(
parent,propertyName))return parent[propertyName]};return(stack1=lookupProperty(helpers,"each").call(depth0??(container.nullContext||{}),depth0!=null?lookupProperty(depth0,"systemValues"):depth0,{name:"\
each",hash:{},fn:container.program(0,data,0),inverse:container.noop,data,loc:{start:{line:1,column:0},end:{line:9,column:9}}}))!=null?stack1:""},usePartial:!0,useData:!0},"parts/list-handler":{0:function(container,depth0,helpers,partials,data){
return`            @PathVariable UUID parentId,
`},1:function(container,depth0,helpers,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};
return`        model.addAttribute("form", forms.state(errors));
`+((stack1=lookupProperty(helpers,"if").call(depth0??(container.nullContext||{}),depth0!=null?lookupProperty(depth0,"via"):depth0,{name:"if",hash:{},fn:container.program(2,data,0),inverse:container.noop,
data,loc:{start:{line:13,column:0},end:{line:15,column:7}}}))!=null?stack1:"")},2:function(container,depth0,helpers,partials,data){return`        model.addAttribute("parent", parentId.toString());
`},3:function(container,depth0,helpers,partials,data){return"parentId, "},4:function(container,depth0,helpers,partials,data){return"Rows"},compiler:[8,">= 4.3.0"],main:function(container,depth0,helpers,partials,data){
var stack1,helper,alias1=depth0??(container.nullContext||{}),alias2=container.hooks.helperMissing,alias3="function",alias4=container.lambda,lookupProperty=container.lookupProperty||function(parent,propertyName){
if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return'    @GetMapping("'+((stack1=(helper=(helper=lookupProperty(helpers,"at")||(depth0!=null?lookupProperty(
depth0,"at"):depth0))!=null?helper:alias2,typeof helper===alias3?helper.call(alias1,{name:"at",hash:{},data,loc:{start:{line:1,column:17},end:{line:1,column:23}}}):helper))!=null?stack1:"")+`")
`+((stack1=container.invokePartial(lookupProperty(partials,"parts/authorise"),depth0,{name:"parts/authorise",data,helpers,partials,decorators:container.decorators}))!=null?stack1:"")+"    String "+((stack1=
(helper=(helper=lookupProperty(helpers,"name")||(depth0!=null?lookupProperty(depth0,"name"):depth0))!=null?helper:alias2,typeof helper===alias3?helper.call(alias1,{name:"name",hash:{},data,loc:{start:{
line:3,column:11},end:{line:3,column:19}}}):helper))!=null?stack1:"")+`(
`+((stack1=lookupProperty(helpers,"if").call(alias1,depth0!=null?lookupProperty(depth0,"via"):depth0,{name:"if",hash:{},fn:container.program(0,data,0),inverse:container.noop,data,loc:{start:{line:4,column:0},
end:{line:6,column:7}}}))!=null?stack1:"")+'            @ModelAttribute("filter") '+((stack1=alias4((stack1=data&&lookupProperty(data,"root"))&&lookupProperty(stack1,"stem"),depth0))!=null?stack1:"")+
`Filter filter,
            BindingResult errors,
            @RequestParam(defaultValue = "0") int page,
            Model model) {
`+((stack1=lookupProperty(helpers,"if").call(alias1,depth0!=null?lookupProperty(depth0,"isPage"):depth0,{name:"if",hash:{},fn:container.program(1,data,0),inverse:container.noop,data,loc:{start:{line:11,
column:0},end:{line:16,column:7}}}))!=null?stack1:"")+'        model.addAttribute("fragment", '+((stack1=(lookupProperty(helpers,"url")||depth0&&lookupProperty(depth0,"url")||alias2).call(alias1,depth0!=
null?lookupProperty(depth0,"fragmentRoute"):depth0,"parentId",{name:"url",hash:{},data,loc:{start:{line:17,column:39},end:{line:17,column:71}}}))!=null?stack1:"")+`);
        model.addAttribute("rows", service.`+((stack1=(helper=(helper=lookupProperty(helpers,"name")||(depth0!=null?lookupProperty(depth0,"name"):depth0))!=null?helper:alias2,typeof helper===alias3?helper.
call(alias1,{name:"name",hash:{},data,loc:{start:{line:18,column:43},end:{line:18,column:51}}}):helper))!=null?stack1:"")+"("+((stack1=lookupProperty(helpers,"if").call(alias1,depth0!=null?lookupProperty(
depth0,"via"):depth0,{name:"if",hash:{},fn:container.program(3,data,0),inverse:container.noop,data,loc:{start:{line:18,column:52},end:{line:18,column:80}}}))!=null?stack1:"")+"filter, page).map(dto ->\
 "+((stack1=alias4((stack1=data&&lookupProperty(data,"root"))&&lookupProperty(stack1,"stem"),depth0))!=null?stack1:"")+`View.of(dto, records)));
        return "`+((stack1=(helper=(helper=lookupProperty(helpers,"template")||(depth0!=null?lookupProperty(depth0,"template"):depth0))!=null?helper:alias2,typeof helper===alias3?helper.call(alias1,{name:"\
template",hash:{},data,loc:{start:{line:19,column:16},end:{line:19,column:28}}}):helper))!=null?stack1:"")+((stack1=lookupProperty(helpers,"unless").call(alias1,depth0!=null?lookupProperty(depth0,"isP\
age"):depth0,{name:"unless",hash:{},fn:container.program(4,data,0),inverse:container.noop,data,loc:{start:{line:19,column:28},end:{line:19,column:61}}}))!=null?stack1:"")+`";
    }

`},usePartial:!0,useData:!0},"parts/parameters":{0:function(container,depth0,helpers,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.
hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return"UUID id"+((stack1=lookupProperty(helpers,"if").call(depth0??(container.nullContext||{}),depth0!=null?lookupProperty(depth0,
"hasForm"):depth0,{name:"if",hash:{},fn:container.program(1,data,0),inverse:container.noop,data,loc:{start:{line:1,column:22},end:{line:1,column:46}}}))!=null?stack1:"")},1:function(container,depth0,helpers,partials,data){
return", "},2:function(container,depth0,helpers,partials,data){var stack1,helper,alias1=depth0??(container.nullContext||{}),alias2=container.hooks.helperMissing,alias3="function",lookupProperty=container.
lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return((stack1=(helper=(helper=lookupProperty(helpers,"valid")||
(depth0!=null?lookupProperty(depth0,"valid"):depth0))!=null?helper:alias2,typeof helper===alias3?helper.call(alias1,{name:"valid",hash:{},data,loc:{start:{line:1,column:68},end:{line:1,column:77}}}):helper))!=
null?stack1:"")+((stack1=(helper=(helper=lookupProperty(helpers,"form")||(depth0!=null?lookupProperty(depth0,"form"):depth0))!=null?helper:alias2,typeof helper===alias3?helper.call(alias1,{name:"form",
hash:{},data,loc:{start:{line:1,column:77},end:{line:1,column:85}}}):helper))!=null?stack1:"")+" form"},compiler:[8,">= 4.3.0"],main:function(container,depth0,helpers,partials,data){var stack1,alias1=depth0??
(container.nullContext||{}),lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return((stack1=
lookupProperty(helpers,"if").call(alias1,depth0!=null?lookupProperty(depth0,"takesId"):depth0,{name:"if",hash:{},fn:container.program(0,data,0),inverse:container.noop,data,loc:{start:{line:1,column:0},
end:{line:1,column:53}}}))!=null?stack1:"")+((stack1=lookupProperty(helpers,"if").call(alias1,depth0!=null?lookupProperty(depth0,"hasForm"):depth0,{name:"if",hash:{},fn:container.program(2,data,0),inverse:container.
noop,data,loc:{start:{line:1,column:53},end:{line:1,column:98}}}))!=null?stack1:"")},useData:!0},"parts/row-buttons":{0:function(container,depth0,helpers,partials,data){var stack1,alias1=depth0??(container.
nullContext||{}),alias2=container.hooks.helperMissing,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};
return"@template.components.button(frame = frame, audience = "+((stack1=(lookupProperty(helpers,"audience")||depth0&&lookupProperty(depth0,"audience")||alias2).call(alias1,depth0!=null?lookupProperty(
depth0,"access"):depth0,{name:"audience",hash:{},data,loc:{start:{line:2,column:54},end:{line:2,column:73}}}))!=null?stack1:"")+', label = "View", url = '+((stack1=(lookupProperty(helpers,"url")||depth0&&
lookupProperty(depth0,"url")||alias2).call(alias1,depth0!=null?lookupProperty(depth0,"route"):depth0,"row.id()",{name:"url",hash:{},data,loc:{start:{line:2,column:97},end:{line:2,column:121}}}))!=null?
stack1:"")+`)
`},compiler:[8,">= 4.3.0"],main:function(container,depth0,helpers,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(
parent,propertyName))return parent[propertyName]};return((stack1=lookupProperty(helpers,"with").call(depth0??(container.nullContext||{}),(stack1=data&&lookupProperty(data,"root"))&&lookupProperty(stack1,
"firstDetail"),{name:"with",hash:{},fn:container.program(0,data,0),inverse:container.noop,data,loc:{start:{line:1,column:0},end:{line:3,column:9}}}))!=null?stack1:"")+((stack1=container.invokePartial(
lookupProperty(partials,"parts/buttons"),depth0,{name:"parts/buttons",hash:{id:"row.id()",buttons:(stack1=data&&lookupProperty(data,"root"))&&lookupProperty(stack1,"recordButtons")},data,helpers,partials,
decorators:container.decorators}))!=null?stack1:"")},usePartial:!0,useData:!0},"parts/rules":{0:function(container,depth0,helpers,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){
if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return"        "+((stack1=(lookupProperty(helpers,"remark")||depth0&&lookupProperty(depth0,"remark")||container.
hooks.helperMissing).call(depth0??(container.nullContext||{}),2,"TODO ",depth0!=null?lookupProperty(depth0,"id"):depth0,": ",depth0!=null?lookupProperty(depth0,"text"):depth0,{name:"remark",hash:{},data,
loc:{start:{line:2,column:8},end:{line:2,column:41}}}))!=null?stack1:"")+`
`},compiler:[8,">= 4.3.0"],main:function(container,depth0,helpers,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(
parent,propertyName))return parent[propertyName]};return(stack1=lookupProperty(helpers,"each").call(depth0??(container.nullContext||{}),depth0!=null?lookupProperty(depth0,"rules"):depth0,{name:"each",
hash:{},fn:container.program(0,data,0),inverse:container.noop,data,loc:{start:{line:1,column:0},end:{line:3,column:9}}}))!=null?stack1:""},useData:!0},"parts/system-values":{0:function(container,depth0,helpers,partials,data){
var stack1,helper,alias1=depth0??(container.nullContext||{}),lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};
return"entity.set"+((stack1=(helper=(helper=lookupProperty(helpers,"accessor")||(depth0!=null?lookupProperty(depth0,"accessor"):depth0))!=null?helper:container.hooks.helperMissing,typeof helper=="func\
tion"?helper.call(alias1,{name:"accessor",hash:{},data,loc:{start:{line:2,column:10},end:{line:2,column:22}}}):helper))!=null?stack1:"")+"("+((stack1=lookupProperty(helpers,"if").call(alias1,depth0!=null?
lookupProperty(depth0,"value"):depth0,{name:"if",hash:{},fn:container.program(1,data,0),inverse:container.program(2,data,0),data,loc:{start:{line:2,column:23},end:{line:2,column:87}}}))!=null?stack1:"")+
`);
`},1:function(container,depth0,helpers,partials,data){var stack1,helper,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))
return parent[propertyName]};return(stack1=(helper=(helper=lookupProperty(helpers,"value")||(depth0!=null?lookupProperty(depth0,"value"):depth0))!=null?helper:container.hooks.helperMissing,typeof helper==
"function"?helper.call(depth0??(container.nullContext||{}),{name:"value",hash:{},data,loc:{start:{line:2,column:36},end:{line:2,column:45}}}):helper))!=null?stack1:""},2:function(container,depth0,helpers,partials,data){
var stack1,helper,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return"initial"+((stack1=
(helper=(helper=lookupProperty(helpers,"accessor")||(depth0!=null?lookupProperty(depth0,"accessor"):depth0))!=null?helper:container.hooks.helperMissing,typeof helper=="function"?helper.call(depth0??(container.
nullContext||{}),{name:"accessor",hash:{},data,loc:{start:{line:2,column:60},end:{line:2,column:72}}}):helper))!=null?stack1:"")+"(entity)"},compiler:[8,">= 4.3.0"],main:function(container,depth0,helpers,partials,data){
var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return(stack1=lookupProperty(
helpers,"each").call(depth0??(container.nullContext||{}),(stack1=data&&lookupProperty(data,"root"))&&lookupProperty(stack1,"systemValues"),{name:"each",hash:{},fn:container.program(0,data,0),inverse:container.
noop,data,loc:{start:{line:1,column:0},end:{line:3,column:9}}}))!=null?stack1:""},useData:!0},"parts/transactional":{0:function(container,depth0,helpers,partials,data){return`    @Transactional
`},compiler:[8,">= 4.3.0"],main:function(container,depth0,helpers,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(
parent,propertyName))return parent[propertyName]};return`    @Override
`+((stack1=lookupProperty(helpers,"if").call(depth0??(container.nullContext||{}),(stack1=data&&lookupProperty(data,"root"))&&lookupProperty(stack1,"database"),{name:"if",hash:{},fn:container.program(0,
data,0),inverse:container.noop,data,loc:{start:{line:2,column:0},end:{line:4,column:7}}}))!=null?stack1:"")},useData:!0},"parts/unwritten":{0:function(container,depth0,helpers,partials,data){var stack1,
helper,alias1=depth0??(container.nullContext||{}),lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};
return((stack1=(helper=(helper=lookupProperty(helpers,"id")||(depth0!=null?lookupProperty(depth0,"id"):depth0))!=null?helper:container.hooks.helperMissing,typeof helper=="function"?helper.call(alias1,
{name:"id",hash:{},data,loc:{start:{line:1,column:50},end:{line:1,column:56}}}):helper))!=null?stack1:"")+((stack1=lookupProperty(helpers,"unless").call(alias1,data&&lookupProperty(data,"last"),{name:"\
unless",hash:{},fn:container.program(1,data,0),inverse:container.noop,data,loc:{start:{line:1,column:56},end:{line:1,column:86}}}))!=null?stack1:"")},1:function(container,depth0,helpers,partials,data){
return", "},2:function(container,depth0,helpers,partials,data){var stack1,helper,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))
return parent[propertyName]};return(stack1=(helper=(helper=lookupProperty(helpers,"name")||(depth0!=null?lookupProperty(depth0,"name"):depth0))!=null?helper:container.hooks.helperMissing,typeof helper==
"function"?helper.call(depth0??(container.nullContext||{}),{name:"name",hash:{},data,loc:{start:{line:1,column:94},end:{line:1,column:102}}}):helper))!=null?stack1:""},compiler:[8,">= 4.3.0"],main:function(container,depth0,helpers,partials,data){
var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return'throw new NotImplemen\
tedException("'+((stack1=lookupProperty(helpers,"each").call(depth0??(container.nullContext||{}),depth0!=null?lookupProperty(depth0,"rules"):depth0,{name:"each",hash:{},fn:container.program(0,data,0),
inverse:container.program(2,data,0),data,loc:{start:{line:1,column:35},end:{line:1,column:111}}}))!=null?stack1:"")+`");
`},useData:!0},"root/batch/java/shared/batch/BatchConfig.java":{0:function(container,depth0,helpers,partials,data){var stack1,alias1=depth0??(container.nullContext||{}),lookupProperty=container.lookupProperty||
function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return`import org.springframework.batch.core.configuration.support.ScopeConfigur\
ation;
import org.springframework.batch.core.launch.support.TaskExecutorJobLauncher;
import org.springframework.context.annotation.Import;
`+((stack1=lookupProperty(helpers,"if").call(alias1,depth0!=null?lookupProperty(depth0,"mongodb"):depth0,{name:"if",hash:{},fn:container.program(1,data,0),inverse:container.program(2,data,0),data,loc:{
start:{line:5,column:0},end:{line:13,column:7}}}))!=null?stack1:"")+`
/** Spring Boot sets Spring Batch up only for a JDBC database. */
@Configuration
@Import(ScopeConfiguration.class)
class BatchConfig {

`+((stack1=lookupProperty(helpers,"if").call(alias1,depth0!=null?lookupProperty(depth0,"mongodb"):depth0,{name:"if",hash:{},fn:container.program(3,data,0),inverse:container.program(4,data,0),data,loc:{
start:{line:20,column:0},end:{line:55,column:7}}}))!=null?stack1:"")+`
    @Bean
    TaskExecutorJobLauncher jobLauncher(JobRepository repository) {
        TaskExecutorJobLauncher launcher = new TaskExecutorJobLauncher();
        launcher.setJobRepository(repository);
        return launcher;
    }
}
`},1:function(container,depth0,helpers,partials,data){return`import org.springframework.batch.core.explore.support.MongoJobExplorerFactoryBean;
import org.springframework.batch.core.repository.support.MongoJobRepositoryFactoryBean;
import org.springframework.data.mongodb.core.convert.MappingMongoConverter;
import org.springframework.data.mongodb.core.query.Update;
`},2:function(container,depth0,helpers,partials,data){return`import org.springframework.batch.core.repository.support.ResourcelessJobRepository;
import org.springframework.batch.support.transaction.ResourcelessTransactionManager;
`},3:function(container,depth0,helpers,partials,data){return`    @Bean
    JobRepository jobRepository(MongoTemplate mongo, MappingMongoConverter converter, PlatformTransactionManager transactions)
            throws Exception {
        // Execution contexts have dots in their keys.
        converter.setMapKeyDotReplacement(".");
        for (String sequence : List.of("BATCH_JOB_INSTANCE_SEQ", "BATCH_JOB_EXECUTION_SEQ", "BATCH_STEP_EXECUTION_SEQ")) {
            mongo.upsert(Query.query(Criteria.where("_id").is(sequence)), new Update().setOnInsert("count", 0L), "BATCH_SEQUENCES");
        }
        MongoJobRepositoryFactoryBean factory = new MongoJobRepositoryFactoryBean();
        factory.setMongoOperations(mongo);
        factory.setTransactionManager(transactions);
        factory.afterPropertiesSet();
        return factory.getObject();
    }

    @Bean
    JobExplorer jobExplorer(MongoTemplate mongo, PlatformTransactionManager transactions) throws Exception {
        MongoJobExplorerFactoryBean factory = new MongoJobExplorerFactoryBean();
        factory.setMongoOperations(mongo);
        factory.setTransactionManager(transactions);
        factory.afterPropertiesSet();
        return factory.getObject();
    }
`},4:function(container,depth0,helpers,partials,data){return`    /** It keeps no history, and serves one job at a time. */
    @Bean
    JobRepository jobRepository() {
        return new ResourcelessJobRepository();
    }

    @Bean
    PlatformTransactionManager transactionManager() {
        return new ResourcelessTransactionManager();
    }
`},compiler:[8,">= 4.3.0"],main:function(container,depth0,helpers,partials,data){var stack1,alias1=depth0??(container.nullContext||{}),alias2=container.hooks.helperMissing,lookupProperty=container.lookupProperty||
function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return(stack1=lookupProperty(helpers,"if").call(alias1,(lookupProperty(helpers,"\
and")||depth0&&lookupProperty(depth0,"and")||alias2).call(alias1,depth0!=null?lookupProperty(depth0,"batch"):depth0,(lookupProperty(helpers,"not")||depth0&&lookupProperty(depth0,"not")||alias2).call(alias1,
depth0!=null?lookupProperty(depth0,"jpa"):depth0,{name:"not",hash:{},data,loc:{start:{line:1,column:17},end:{line:1,column:26}}}),{name:"and",hash:{},data,loc:{start:{line:1,column:6},end:{line:1,column:27}}}),
{name:"if",hash:{},fn:container.program(0,data,0),inverse:container.noop,data,loc:{start:{line:1,column:0},end:{line:64,column:7}}}))!=null?stack1:""},useData:!0},"root/batch/java/shared/batch/BatchJo\
bs.java":{0:function(container,depth0,helpers,partials,data){return`import org.springframework.batch.core.Job;

@Component
public class BatchJobs {

    private final JobLauncher launcher;
    private final BeanFactory beans;

    BatchJobs(JobLauncher launcher, BeanFactory beans) {
        this.launcher = launcher;
        this.beans = beans;
    }

    /** Runs a job to its end, as a new instance. Call it outside a transaction. */
    public JobExecution launch(String name, Map<String, String> parameters) {
        JobParametersBuilder builder = new JobParametersBuilder().addString("run", UUID.randomUUID().toString());
        parameters.forEach(builder::addString);
        try {
            return launcher.run(beans.getBean(name, Job.class), builder.toJobParameters());
        } catch (JobExecutionException exception) {
            throw new IllegalStateException("The job " + name + " did not start", exception);
        }
    }
}
`},compiler:[8,">= 4.3.0"],main:function(container,depth0,helpers,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(
parent,propertyName))return parent[propertyName]};return(stack1=lookupProperty(helpers,"if").call(depth0??(container.nullContext||{}),depth0!=null?lookupProperty(depth0,"batch"):depth0,{name:"if",hash:{},
fn:container.program(0,data,0),inverse:container.noop,data,loc:{start:{line:1,column:0},end:{line:26,column:7}}}))!=null?stack1:""},useData:!0},"root/build/.gitignore":{compiler:[8,">= 4.3.0"],main:function(container,depth0,helpers,partials,data){
return`.env
jte-classes/
node_modules/
target/
uploads/
`},useData:!0},"root/build/package.json":{compiler:[8,">= 4.3.0"],main:function(container,depth0,helpers,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){
if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return`{
  "name": "`+((stack1=container.lambda((stack1=depth0!=null?lookupProperty(depth0,"facts"):depth0)!=null?lookupProperty(stack1,"artifactId"):stack1,depth0))!=null?stack1:"")+`",
  "private": true,
  "type": "module",
  "scripts": {
    "build": "vite build",
    "watch": "vite build --watch"
  },
  "dependencies": {
    "alpinejs": "^3.14.0",
    "htmx.org": "^2.0.0"
  },
  "devDependencies": {
    "@tailwindcss/vite": "^4.1.0",
    "tailwindcss": "^4.1.0",
    "vite": "^6.0.0"
  }
}
`},useData:!0},"root/build/vite.config.js":`import tailwindcss from '@tailwindcss/vite';
import { defineConfig } from 'vite';

export default defineConfig({
  plugins: [tailwindcss()],
  build: {
    outDir: 'target/classes/static/assets',
    rollupOptions: {
      input: { app: 'src/main/frontend/app.js' },
      output: { entryFileNames: '[name].js', assetFileNames: '[name][extname]' },
    },
  },
});
`,"root/components/java/shared/view/Cell.java":`/** One value, ready to be shown. */
public record Cell(String text, String tone, List<String> images, List<String> files) {

    private static final DateTimeFormatter MOMENT =
            DateTimeFormatter.ofPattern("yyyy-MM-dd HH:mm").withZone(ZoneId.systemDefault());

    public static Cell of(Object value) {
        return new Cell(textOf(value), value instanceof Labelled option ? option.tone() : null, List.of(), List.of());
    }

    public static Cell image(Object names) {
        return new Cell("", null, valuesIn(names).map(Object::toString).toList(), List.of());
    }

    public static Cell file(Object names) {
        return new Cell("", null, List.of(), valuesIn(names).map(Object::toString).toList());
    }

    /** None for null, the items of a collection, or else the value itself. */
    public static Stream<Object> valuesIn(Object value) {
        return value instanceof Collection<?> many
                ? many.stream().filter(Objects::nonNull).map(Object.class::cast)
                : Stream.ofNullable(value);
    }

    private static String textOf(Object value) {
        if (value instanceof Collection<?>) {
            return valuesIn(value).map(Cell::textOf).collect(Collectors.joining("; "));
        }
        if (value instanceof Part part) {
            return valuesIn(part.parts()).map(Cell::textOf).collect(Collectors.joining(", "));
        }
        if (value instanceof Labelled option) {
            return option.label();
        }
        if (value instanceof Boolean yes) {
            return yes ? "Yes" : "No";
        }
        if (value instanceof BigDecimal number) {
            return number.stripTrailingZeros().toPlainString();
        }
        return value instanceof Instant moment ? MOMENT.format(moment) : Objects.toString(value, "");
    }
}
`,"root/components/java/shared/view/Choice.java":`public record Choice(String value, String label) {

    public static final List<Choice> YES_OR_NO = List.of(new Choice("true", "Yes"), new Choice("false", "No"));

    public static List<Choice> of(Labelled[] values) {
        return Arrays.stream(values).map(value -> new Choice(value.name(), value.label())).toList();
    }
}
`,"root/components/java/shared/view/Labelled.java":`/** An enum that people see. */
public interface Labelled {

    String name();

    String label();

    /** The colour of its badge: neutral, info, success, warning or danger. */
    String tone();
}
`,"root/components/jte/components/button.jte":`@param Frame frame
@param Audience audience
@param String label
@param String url
@param boolean post = false
@param boolean dangerous = false

@if(frame.admits(audience) && post)
    <form method="post" action="\${url}" data-confirm="\${dangerous ? "This cannot be undone. Go on?" : null}">
        @template.components.csrf(frame = frame)
        <button class="button \${dangerous ? "text-danger-text" : ""}" type="submit">\${label}</button>
    </form>
@elseif(frame.admits(audience))
    <a class="button" href="\${url}">\${label}</a>
@endif
`,"root/components/jte/components/cell.jte":`@param Cell cell

@for(String image : cell.images())
    <img class="max-h-24 rounded-control" src="/files/\${image}" alt="">
@endfor
@for(String file : cell.files())
    <a class="text-primary-text underline" href="/files/\${file}">Download</a>
@endfor
<span class="whitespace-pre-line" data-tone="\${cell.tone()}">\${cell.text()}</span>
`,"root/components/jte/components/checkbox.jte":`@param FormState form
@param String name
@param String label

<div>
    <input type="hidden" name="_\${name}" value="on">
    <label><input type="checkbox" name="\${name}" value="true" checked="\${form.holds(name, "true")}"> \${label}</label>
    @template.components.errors(messages = form.errors(name))
</div>
`,"root/components/jte/components/csrf.jte":{0:function(container,depth0,helpers,partials,data){return'<input type="hidden" name="_csrf" value="${frame.csrfToken()}">\n'},1:function(container,depth0,helpers,partials,data){
return`<%-- There is no sign-in, and so no token. Every form includes this, for when there is. --%>
`},compiler:[8,">= 4.3.0"],main:function(container,depth0,helpers,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(
parent,propertyName))return parent[propertyName]};return`@param Frame frame

`+((stack1=lookupProperty(helpers,"if").call(depth0??(container.nullContext||{}),depth0!=null?lookupProperty(depth0,"auth"):depth0,{name:"if",hash:{},fn:container.program(0,data,0),inverse:container.program(
1,data,0),data,loc:{start:{line:3,column:0},end:{line:7,column:7}}}))!=null?stack1:"")},useData:!0},"root/components/jte/components/errors.jte":`@param List<String> messages

@for(String message : messages)
    <p class="text-sm text-danger-text" role="alert">\${message}</p>
@endfor
`,"root/components/jte/components/fact.jte":`@param String label
@param Cell cell

<div class="mb-3">
    <dt class="hint">\${label}</dt>
    <dd>@template.components.cell(cell = cell)</dd>
</div>
`,"root/components/jte/components/input.jte":`@param FormState form
@param String name
@param String label
@param String type = "text"
@param boolean required = false

<div>
    <label class="label" for="\${name}">\${label}</label>
    <input class="control" id="\${name}" name="\${name}" type="\${type}" required="\${required}"
           step="\${type.equals("number") ? "any" : null}" value="\${type.equals("password") ? null : form.value(name)}">
    @template.components.errors(messages = form.errors(name))
</div>
`,"root/components/jte/components/select.jte":`@param FormState form
@param String name
@param String label
@param List<Choice> choices
@param boolean required = false
@param boolean many = false

<div>
    <label class="label" for="\${name}">\${label}</label>
    <select class="control" id="\${name}" name="\${name}" required="\${required}" multiple="\${many}">
        @if(!many)
            <option value=""></option>
        @endif
        @for(Choice choice : form.withPresent(name, choices))
            <option value="\${choice.value()}" selected="\${form.holds(name, choice.value())}">\${choice.label()}</option>
        @endfor
    </select>
    @if(many)
        <input type="hidden" name="_\${name}" value="on">
    @endif
    @template.components.errors(messages = form.errors(name))
</div>
`,"root/components/jte/components/textarea.jte":`@param FormState form
@param String name
@param String label
@param boolean required = false

<div>
    <label class="label" for="\${name}">\${label}</label>
    <textarea class="control" id="\${name}" name="\${name}" rows="6" required="\${required}">\${form.value(name)}</textarea>
    @template.components.errors(messages = form.errors(name))
</div>
`,"root/components/jte/components/upload.jte":`@param FormState form
@param String name
@param String label
@param boolean required = false
@param boolean many = false

<div>
    <label class="label" for="\${name}">\${label}</label>
    <input class="control" id="\${name}" name="\${name}" type="file" required="\${required}" multiple="\${many}">
    @template.components.errors(messages = form.errors(name))
</div>
`,"root/configuration/java/shared/config/AppProperties.java":{0:function(container,depth0,helpers,partials,data){return", Security security"},1:function(container,depth0,helpers,partials,data){return"\
, Messaging messaging"},2:function(container,depth0,helpers,partials,data){return", Partitioning partitioning"},3:function(container,depth0,helpers,partials,data){return`
    public record Security(String firstRunLogin, String firstRunPassword) {
    }
`},4:function(container,depth0,helpers,partials,data){return`
    public record Messaging(String exchange) {
    }
`},5:function(container,depth0,helpers,partials,data){return`
    public record Partitioning(String queue, int gridSize) {
    }
`},compiler:[8,">= 4.3.0"],main:function(container,depth0,helpers,partials,data){var stack1,alias1=depth0??(container.nullContext||{}),lookupProperty=container.lookupProperty||function(parent,propertyName){
if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return`@ConfigurationProperties("app")
public record AppProperties(Theme theme, Storage storage`+((stack1=lookupProperty(helpers,"if").call(alias1,depth0!=null?lookupProperty(depth0,"formLogin"):depth0,{name:"if",hash:{},fn:container.program(
0,data,0),inverse:container.noop,data,loc:{start:{line:2,column:56},end:{line:2,column:99}}}))!=null?stack1:"")+((stack1=lookupProperty(helpers,"if").call(alias1,depth0!=null?lookupProperty(depth0,"me\
ssaging"):depth0,{name:"if",hash:{},fn:container.program(1,data,0),inverse:container.noop,data,loc:{start:{line:2,column:99},end:{line:2,column:144}}}))!=null?stack1:"")+((stack1=lookupProperty(helpers,
"if").call(alias1,depth0!=null?lookupProperty(depth0,"partitioning"):depth0,{name:"if",hash:{},fn:container.program(2,data,0),inverse:container.noop,data,loc:{start:{line:2,column:144},end:{line:2,column:198}}}))!=
null?stack1:"")+`) {

    public record Theme(String mode) {
    }

    public record Storage(String folder) {
    }
`+((stack1=lookupProperty(helpers,"if").call(alias1,depth0!=null?lookupProperty(depth0,"formLogin"):depth0,{name:"if",hash:{},fn:container.program(3,data,0),inverse:container.noop,data,loc:{start:{line:9,
column:0},end:{line:13,column:7}}}))!=null?stack1:"")+((stack1=lookupProperty(helpers,"if").call(alias1,depth0!=null?lookupProperty(depth0,"messaging"):depth0,{name:"if",hash:{},fn:container.program(4,
data,0),inverse:container.noop,data,loc:{start:{line:14,column:0},end:{line:18,column:7}}}))!=null?stack1:"")+((stack1=lookupProperty(helpers,"if").call(alias1,depth0!=null?lookupProperty(depth0,"part\
itioning"):depth0,{name:"if",hash:{},fn:container.program(5,data,0),inverse:container.noop,data,loc:{start:{line:19,column:0},end:{line:23,column:7}}}))!=null?stack1:"")+`}
`},useData:!0},"root/configuration/resources/application.yml":{0:function(container,depth0,helpers,partials,data){var stack1,alias1=depth0??(container.nullContext||{}),lookupProperty=container.lookupProperty||
function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return`  datasource:
    url: `+((stack1=lookupProperty(helpers,"if").call(alias1,depth0!=null?lookupProperty(depth0,"mysql"):depth0,{name:"if",hash:{},fn:container.program(1,data,0),inverse:container.program(2,data,0),data,
loc:{start:{line:23,column:9},end:{line:23,column:184}}}))!=null?stack1:"")+`
    username: \${DB_USERNAME:local}
    password: \${DB_PASSWORD:local}
  jpa:
    open-in-view: false
    hibernate:
      ddl-auto: none
`+((stack1=lookupProperty(helpers,"if").call(alias1,depth0!=null?lookupProperty(depth0,"mysql"):depth0,{name:"if",hash:{},fn:container.program(3,data,0),inverse:container.noop,data,loc:{start:{line:30,
column:0},end:{line:33,column:7}}}))!=null?stack1:"")},1:function(container,depth0,helpers,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.
hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return(stack1=(lookupProperty(helpers,"variable")||depth0&&lookupProperty(depth0,"variable")||container.hooks.helperMissing).call(
depth0??(container.nullContext||{}),"DB_URL","jdbc:mysql://localhost:3306/",(stack1=depth0!=null?lookupProperty(depth0,"facts"):depth0)!=null?lookupProperty(stack1,"databaseName"):stack1,{name:"variab\
le",hash:{},data,loc:{start:{line:23,column:22},end:{line:23,column:93}}}))!=null?stack1:""},2:function(container,depth0,helpers,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){
if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return(stack1=(lookupProperty(helpers,"variable")||depth0&&lookupProperty(depth0,"variable")||container.hooks.
helperMissing).call(depth0??(container.nullContext||{}),"DB_URL","jdbc:postgresql://localhost:5432/",(stack1=depth0!=null?lookupProperty(depth0,"facts"):depth0)!=null?lookupProperty(stack1,"databaseNa\
me"):stack1,{name:"variable",hash:{},data,loc:{start:{line:23,column:101},end:{line:23,column:177}}}))!=null?stack1:""},3:function(container,depth0,helpers,partials,data){return`    properties:
      hibernate.type.preferred_uuid_jdbc_type: CHAR
`},4:function(container,depth0,helpers,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};
return`  data:
    mongodb:
      uri: `+((stack1=(lookupProperty(helpers,"variable")||depth0&&lookupProperty(depth0,"variable")||container.hooks.helperMissing).call(depth0??(container.nullContext||{}),"MONGODB_URI","mongodb://l\
ocalhost:27017/",(stack1=depth0!=null?lookupProperty(depth0,"facts"):depth0)!=null?lookupProperty(stack1,"databaseName"):stack1,"?directConnection=true",{name:"variable",hash:{},data,loc:{start:{line:38,
column:11},end:{line:38,column:110}}}))!=null?stack1:"")+`
      uuid-representation: standard
      auto-index-creation: true
`},5:function(container,depth0,helpers,partials,data){var stack1,alias1=depth0??(container.nullContext||{}),alias2=container.hooks.helperMissing,lookupProperty=container.lookupProperty||function(parent,propertyName){
if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return`  security:
    oauth2:
      client:
        provider:
          keycloak:
            issuer-uri: `+((stack1=(lookupProperty(helpers,"variable")||depth0&&lookupProperty(depth0,"variable")||alias2).call(alias1,"KEYCLOAK_ISSUER_URI","http://localhost:8180/realms/",(stack1=depth0!=
null?lookupProperty(depth0,"facts"):depth0)!=null?lookupProperty(stack1,"realm"):stack1,{name:"variable",hash:{},data,loc:{start:{line:48,column:24},end:{line:48,column:102}}}))!=null?stack1:"")+`
            user-name-attribute: preferred_username
        registration:
          keycloak:
            client-id: `+((stack1=(lookupProperty(helpers,"variable")||depth0&&lookupProperty(depth0,"variable")||alias2).call(alias1,"KEYCLOAK_CLIENT_ID",(stack1=depth0!=null?lookupProperty(depth0,"f\
acts"):depth0)!=null?lookupProperty(stack1,"artifactId"):stack1,"-web",{name:"variable",hash:{},data,loc:{start:{line:52,column:23},end:{line:52,column:80}}}))!=null?stack1:"")+`
            client-secret: \${KEYCLOAK_CLIENT_SECRET:}
            client-authentication-method: \${KEYCLOAK_CLIENT_AUTHENTICATION:none}
            authorization-grant-type: authorization_code
            scope: openid,profile,email
`},6:function(container,depth0,helpers,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};
return`  quartz:
    overwrite-existing-jobs: true
`+((stack1=lookupProperty(helpers,"if").call(depth0??(container.nullContext||{}),depth0!=null?lookupProperty(depth0,"jpa"):depth0,{name:"if",hash:{},fn:container.program(7,data,0),inverse:container.program(
9,data,0),data,loc:{start:{line:61,column:0},end:{line:74,column:7}}}))!=null?stack1:"")},7:function(container,depth0,helpers,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){
if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return`    job-store-type: jdbc
    jdbc:
      initialize-schema: \${QUARTZ_INITIALIZE_SCHEMA:always}
    properties:
      org.quartz.scheduler.instanceId: AUTO
      org.quartz.jobStore.isClustered: true
`+((stack1=lookupProperty(helpers,"if").call(depth0??(container.nullContext||{}),depth0!=null?lookupProperty(depth0,"postgresql"):depth0,{name:"if",hash:{},fn:container.program(8,data,0),inverse:container.
noop,data,loc:{start:{line:68,column:0},end:{line:70,column:7}}}))!=null?stack1:"")},8:function(container,depth0,helpers,partials,data){return`      org.quartz.jobStore.driverDelegateClass: org.quartz\
.impl.jdbcjobstore.PostgreSQLDelegate
`},9:function(container,depth0,helpers,partials,data){return`    job-store-type: memory
    auto-startup: \${QUARTZ_AUTO_STARTUP:true}
`},10:function(container,depth0,helpers,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};
return(stack1=lookupProperty(helpers,"if").call(depth0??(container.nullContext||{}),depth0!=null?lookupProperty(depth0,"jpa"):depth0,{name:"if",hash:{},fn:container.program(11,data,0),inverse:container.
program(12,data,0),data,loc:{start:{line:77,column:0},end:{line:86,column:7}}}))!=null?stack1:""},11:function(container,depth0,helpers,partials,data){return`  batch:
    job:
      enabled: false
    jdbc:
      initialize-schema: \${BATCH_INITIALIZE_SCHEMA:always}
`},12:function(container,depth0,helpers,partials,data){return`  autoconfigure:
    exclude: org.springframework.boot.autoconfigure.jdbc.DataSourceAutoConfiguration
`},13:function(container,depth0,helpers,partials,data){return`  rabbitmq:
    host: \${RABBITMQ_HOST:localhost}
    port: \${RABBITMQ_PORT:5672}
    virtual-host: \${RABBITMQ_VIRTUAL_HOST:/}
    username: \${RABBITMQ_USERNAME:local}
    password: \${RABBITMQ_PASSWORD:local}
    listener:
      simple:
        default-requeue-rejected: false
        retry:
          enabled: true
`},14:function(container,depth0,helpers,partials,data){return`  security:
    first-run-login: \${APP_SECURITY_FIRST_RUN_LOGIN:admin@example.com}
    first-run-password: \${APP_SECURITY_FIRST_RUN_PASSWORD:}
`},15:function(container,depth0,helpers,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};
return`  messaging:
    exchange: `+((stack1=(lookupProperty(helpers,"variable")||depth0&&lookupProperty(depth0,"variable")||container.hooks.helperMissing).call(depth0??(container.nullContext||{}),"APP_MESSAGING_EXCHANGE",
(stack1=depth0!=null?lookupProperty(depth0,"facts"):depth0)!=null?lookupProperty(stack1,"artifactId"):stack1,{name:"variable",hash:{},data,loc:{start:{line:132,column:14},end:{line:132,column:68}}}))!=
null?stack1:"")+`
`},16:function(container,depth0,helpers,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};
return`  partitioning:
    queue: `+((stack1=(lookupProperty(helpers,"variable")||depth0&&lookupProperty(depth0,"variable")||container.hooks.helperMissing).call(depth0??(container.nullContext||{}),"APP_PARTITIONING_QUEUE",(stack1=
depth0!=null?lookupProperty(depth0,"facts"):depth0)!=null?lookupProperty(stack1,"artifactId"):stack1,".partitions",{name:"variable",hash:{},data,loc:{start:{line:136,column:11},end:{line:136,column:79}}}))!=
null?stack1:"")+`
    grid-size: \${APP_PARTITIONING_GRID_SIZE:4}
`},17:function(container,depth0,helpers,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};
return(stack1=lookupProperty(helpers,"if").call(depth0??(container.nullContext||{}),depth0!=null?lookupProperty(depth0,"settings"):depth0,{name:"if",hash:{},fn:container.program(18,data,0),inverse:container.
noop,data,loc:{start:{line:140,column:0},end:{line:145,column:7}}}))!=null?stack1:""},18:function(container,depth0,helpers,partials,data){var stack1,helper,alias1=depth0??(container.nullContext||{}),lookupProperty=container.
lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return"  "+((stack1=(helper=(helper=lookupProperty(helpers,"sett\
ingsKey")||(depth0!=null?lookupProperty(depth0,"settingsKey"):depth0))!=null?helper:container.hooks.helperMissing,typeof helper=="function"?helper.call(alias1,{name:"settingsKey",hash:{},data,loc:{start:{
line:141,column:2},end:{line:141,column:17}}}):helper))!=null?stack1:"")+`:
`+((stack1=lookupProperty(helpers,"each").call(alias1,depth0!=null?lookupProperty(depth0,"settings"):depth0,{name:"each",hash:{},fn:container.program(19,data,0),inverse:container.noop,data,loc:{start:{
line:142,column:0},end:{line:144,column:9}}}))!=null?stack1:"")},19:function(container,depth0,helpers,partials,data){var stack1,helper,alias1=depth0??(container.nullContext||{}),alias2=container.hooks.
helperMissing,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return"    "+((stack1=(helper=
(helper=lookupProperty(helpers,"key")||(depth0!=null?lookupProperty(depth0,"key"):depth0))!=null?helper:alias2,typeof helper=="function"?helper.call(alias1,{name:"key",hash:{},data,loc:{start:{line:143,
column:4},end:{line:143,column:11}}}):helper))!=null?stack1:"")+": "+((stack1=(lookupProperty(helpers,"variable")||depth0&&lookupProperty(depth0,"variable")||alias2).call(alias1,depth0!=null?lookupProperty(
depth0,"envName"):depth0,depth0!=null?lookupProperty(depth0,"value"):depth0,{name:"variable",hash:{},data,loc:{start:{line:143,column:13},end:{line:143,column:39}}}))!=null?stack1:"")+`
`},compiler:[8,">= 4.3.0"],main:function(container,depth0,helpers,partials,data){var stack1,alias1=depth0??(container.nullContext||{}),alias2=container.lambda,lookupProperty=container.lookupProperty||
function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return`server:
  port: `+((stack1=(lookupProperty(helpers,"variable")||depth0&&lookupProperty(depth0,"variable")||container.hooks.helperMissing).call(alias1,"SERVER_PORT",(stack1=depth0!=null?lookupProperty(depth0,"\
facts"):depth0)!=null?lookupProperty(stack1,"port"):stack1,{name:"variable",hash:{},data,loc:{start:{line:2,column:8},end:{line:2,column:45}}}))!=null?stack1:"")+`
  forward-headers-strategy: native
  error:
    whitelabel:
      enabled: false

spring:
  application:
    name: "`+((stack1=alias2((stack1=depth0!=null?lookupProperty(depth0,"facts"):depth0)!=null?lookupProperty(stack1,"artifactId"):stack1,depth0))!=null?stack1:"")+`"
  config:
    import: optional:file:.env[.properties]
  mvc:
    format:
      date: iso
      time: iso
  servlet:
    multipart:
      max-file-size: \${UPLOAD_MAX_FILE_SIZE:10MB}
      max-request-size: \${UPLOAD_MAX_REQUEST_SIZE:50MB}
`+((stack1=lookupProperty(helpers,"if").call(alias1,depth0!=null?lookupProperty(depth0,"jpa"):depth0,{name:"if",hash:{},fn:container.program(0,data,0),inverse:container.noop,data,loc:{start:{line:21,column:0},
end:{line:34,column:7}}}))!=null?stack1:"")+((stack1=lookupProperty(helpers,"if").call(alias1,depth0!=null?lookupProperty(depth0,"mongodb"):depth0,{name:"if",hash:{},fn:container.program(4,data,0),inverse:container.
noop,data,loc:{start:{line:35,column:0},end:{line:41,column:7}}}))!=null?stack1:"")+((stack1=lookupProperty(helpers,"if").call(alias1,depth0!=null?lookupProperty(depth0,"keycloak"):depth0,{name:"if",hash:{},
fn:container.program(5,data,0),inverse:container.noop,data,loc:{start:{line:42,column:0},end:{line:57,column:7}}}))!=null?stack1:"")+((stack1=lookupProperty(helpers,"if").call(alias1,depth0!=null?lookupProperty(
depth0,"scheduling"):depth0,{name:"if",hash:{},fn:container.program(6,data,0),inverse:container.noop,data,loc:{start:{line:58,column:0},end:{line:75,column:7}}}))!=null?stack1:"")+((stack1=lookupProperty(
helpers,"if").call(alias1,depth0!=null?lookupProperty(depth0,"batch"):depth0,{name:"if",hash:{},fn:container.program(10,data,0),inverse:container.noop,data,loc:{start:{line:76,column:0},end:{line:87,column:7}}}))!=
null?stack1:"")+((stack1=lookupProperty(helpers,"if").call(alias1,depth0!=null?lookupProperty(depth0,"rabbit"):depth0,{name:"if",hash:{},fn:container.program(13,data,0),inverse:container.noop,data,loc:{
start:{line:88,column:0},end:{line:100,column:7}}}))!=null?stack1:"")+`
gg:
  jte:
    development-mode: \${JTE_DEV_MODE:false}
    use-precompiled-templates: \${JTE_PRECOMPILED:true}

management:
  endpoint:
    health:
      probes:
        enabled: true

logging:
  pattern:
    correlation: "[%X{requestId}] "
  level:
    root: \${LOG_LEVEL_ROOT:WARN}
    `+((stack1=alias2((stack1=depth0!=null?lookupProperty(depth0,"facts"):depth0)!=null?lookupProperty(stack1,"basePackage"):stack1,depth0))!=null?stack1:"")+`: \${LOG_LEVEL_APP:INFO}

app:
  theme:
    mode: \${APP_THEME_MODE:light}
  storage:
    folder: \${APP_STORAGE_FOLDER:uploads}
`+((stack1=lookupProperty(helpers,"if").call(alias1,depth0!=null?lookupProperty(depth0,"formLogin"):depth0,{name:"if",hash:{},fn:container.program(14,data,0),inverse:container.noop,data,loc:{start:{line:125,
column:0},end:{line:129,column:7}}}))!=null?stack1:"")+((stack1=lookupProperty(helpers,"if").call(alias1,depth0!=null?lookupProperty(depth0,"messaging"):depth0,{name:"if",hash:{},fn:container.program(
15,data,0),inverse:container.noop,data,loc:{start:{line:130,column:0},end:{line:133,column:7}}}))!=null?stack1:"")+((stack1=lookupProperty(helpers,"if").call(alias1,depth0!=null?lookupProperty(depth0,
"partitioning"):depth0,{name:"if",hash:{},fn:container.program(16,data,0),inverse:container.noop,data,loc:{start:{line:134,column:0},end:{line:138,column:7}}}))!=null?stack1:"")+((stack1=lookupProperty(
helpers,"each").call(alias1,depth0!=null?lookupProperty(depth0,"modules"):depth0,{name:"each",hash:{},fn:container.program(17,data,0),inverse:container.noop,data,loc:{start:{line:139,column:0},end:{line:146,
column:9}}}))!=null?stack1:"")},useData:!0},"root/data/java/shared/config/DataConfig.java":{0:function(container,depth0,helpers,partials,data){var stack1,alias1=depth0??(container.nullContext||{}),lookupProperty=container.
lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return((stack1=lookupProperty(helpers,"if").call(alias1,depth0!=
null?lookupProperty(depth0,"mongodb"):depth0,{name:"if",hash:{},fn:container.program(1,data,0),inverse:container.noop,data,loc:{start:{line:2,column:0},end:{line:5,column:7}}}))!=null?stack1:"")+`
@Configuration
`+((stack1=lookupProperty(helpers,"if").call(alias1,depth0!=null?lookupProperty(depth0,"jpa"):depth0,{name:"if",hash:{},fn:container.program(2,data,0),inverse:container.program(3,data,0),data,loc:{start:{
line:8,column:0},end:{line:13,column:7}}}))!=null?stack1:"")+`class DataConfig {

    @Bean
    AuditorAware<String> auditor() {
        return () -> Optional.of(CurrentUser.name());
    }
`+((stack1=lookupProperty(helpers,"if").call(alias1,depth0!=null?lookupProperty(depth0,"mongodb"):depth0,{name:"if",hash:{},fn:container.program(4,data,0),inverse:container.noop,data,loc:{start:{line:20,
column:0},end:{line:26,column:7}}}))!=null?stack1:"")+`}
`},1:function(container,depth0,helpers,partials,data){return`import org.springframework.data.mongodb.MongoDatabaseFactory;
import org.springframework.data.mongodb.MongoTransactionManager;
`},2:function(container,depth0,helpers,partials,data){return`@EnableJpaAuditing
`},3:function(container,depth0,helpers,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};
return`@EnableMongoAuditing
@EnableMongoRepositories(basePackages = "`+((stack1=container.lambda((stack1=depth0!=null?lookupProperty(depth0,"facts"):depth0)!=null?lookupProperty(stack1,"basePackage"):stack1,depth0))!=null?stack1:
"")+`", repositoryBaseClass = SearchingRepository.class)
`},4:function(container,depth0,helpers,partials,data){return`
    @Bean
    MongoTransactionManager transactionManager(MongoDatabaseFactory databases) {
        return new MongoTransactionManager(databases);
    }
`},compiler:[8,">= 4.3.0"],main:function(container,depth0,helpers,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(
parent,propertyName))return parent[propertyName]};return(stack1=lookupProperty(helpers,"if").call(depth0??(container.nullContext||{}),depth0!=null?lookupProperty(depth0,"database"):depth0,{name:"if",hash:{},
fn:container.program(0,data,0),inverse:container.noop,data,loc:{start:{line:1,column:0},end:{line:28,column:7}}}))!=null?stack1:""},useData:!0},"root/data/java/shared/data/BaseEntity.java":{0:function(container,depth0,helpers,partials,data){
return`import jakarta.persistence.Id;
import jakarta.persistence.Version;
`},1:function(container,depth0,helpers,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};
return(stack1=lookupProperty(helpers,"if").call(depth0??(container.nullContext||{}),depth0!=null?lookupProperty(depth0,"mongodb"):depth0,{name:"if",hash:{},fn:container.program(2,data,0),inverse:container.
noop,data,loc:{start:{line:4,column:0},end:{line:7,column:0}}}))!=null?stack1:""},2:function(container,depth0,helpers,partials,data){return`import org.springframework.data.annotation.Id;
import org.springframework.data.annotation.Version;
`},3:function(container,depth0,helpers,partials,data){return`@MappedSuperclass
@EntityListeners(AuditingEntityListener.class)
`},4:function(container,depth0,helpers,partials,data){return`    @Id
    private UUID id = UUID.randomUUID();

    /** Null until the first save, which is how Spring Data knows a new record. */
    @Version
    private Long version;

    @CreatedDate
    private Instant createdAt;

    @CreatedBy
    private String createdBy;

    @LastModifiedDate
    private Instant updatedAt;

    @LastModifiedBy
    private String updatedBy;
`},5:function(container,depth0,helpers,partials,data){return`    private final UUID id = UUID.randomUUID();
    private Long version;
    private Instant createdAt;
    private String createdBy;
    private Instant updatedAt;
    private String updatedBy;

    void markSaved() {
        updatedAt = Instant.now();
        updatedBy = CurrentUser.name();
        if (version == null) {
            createdAt = updatedAt;
            createdBy = updatedBy;
        }
        version = version == null ? 0 : version + 1;
    }
`},compiler:[8,">= 4.3.0"],main:function(container,depth0,helpers,partials,data){var stack1,alias1=depth0??(container.nullContext||{}),lookupProperty=container.lookupProperty||function(parent,propertyName){
if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return((stack1=lookupProperty(helpers,"if").call(alias1,depth0!=null?lookupProperty(depth0,"jpa"):depth0,{name:"\
if",hash:{},fn:container.program(0,data,0),inverse:container.program(1,data,0),data,loc:{start:{line:1,column:0},end:{line:7,column:7}}}))!=null?stack1:"")+`
@Getter
`+((stack1=lookupProperty(helpers,"if").call(alias1,depth0!=null?lookupProperty(depth0,"jpa"):depth0,{name:"if",hash:{},fn:container.program(3,data,0),inverse:container.noop,data,loc:{start:{line:10,column:0},
end:{line:13,column:7}}}))!=null?stack1:"")+`public abstract class BaseEntity {

`+((stack1=lookupProperty(helpers,"if").call(alias1,depth0!=null?lookupProperty(depth0,"database"):depth0,{name:"if",hash:{},fn:container.program(4,data,0),inverse:container.program(5,data,0),data,loc:{
start:{line:16,column:0},end:{line:52,column:7}}}))!=null?stack1:"")+`}
`},useData:!0},"root/data/java/shared/data/BaseRepository.java":{0:function(container,depth0,helpers,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.
prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return`@NoRepositoryBean
`+((stack1=lookupProperty(helpers,"if").call(depth0??(container.nullContext||{}),depth0!=null?lookupProperty(depth0,"jpa"):depth0,{name:"if",hash:{},fn:container.program(1,data,0),inverse:container.program(
2,data,0),data,loc:{start:{line:3,column:0},end:{line:13,column:7}}}))!=null?stack1:"")},1:function(container,depth0,helpers,partials,data){return`public interface BaseRepository<E extends BaseEntity>\
 extends JpaRepository<E, UUID>, JpaSpecificationExecutor<E> {

    default Page<E> search(Conditions conditions, Pageable pageable) {
        return findAll(conditions.<E>toSpecification(), pageable);
    }
`},2:function(container,depth0,helpers,partials,data){return`public interface BaseRepository<E extends BaseEntity> extends MongoRepository<E, UUID> {

    Page<E> search(Conditions conditions, Pageable pageable);
`},3:function(container,depth0,helpers,partials,data){return`/** Keeps records in memory, until the application stops. */
public abstract class BaseRepository<E extends BaseEntity> {

    private final Map<UUID, E> records = new ConcurrentHashMap<>();

    public List<E> findAll() {
        return List.copyOf(records.values());
    }

    public Optional<E> findById(UUID id) {
        return Optional.ofNullable(records.get(id));
    }

    public void save(E entity) {
        entity.markSaved();
        records.put(entity.getId(), entity);
    }

    public void delete(E entity) {
        records.remove(entity.getId());
    }

    public Page<E> search(Conditions conditions, Pageable pageable) {
        Comparator<E> comparator = (first, second) -> 0;
        for (Sort.Order order : pageable.getSort()) {
            Comparator<Comparable<Object>> values = Comparator.nullsFirst((first, second) -> first.compareTo(second));
            comparator = comparator.thenComparing(
                    (E entity) -> Conditions.read(entity, order.getProperty()), order.isAscending() ? values : values.reversed());
        }
        List<E> found = records.values().stream().filter(conditions::holdFor).sorted(comparator).toList();
        List<E> shown = pageable.isPaged() ? found.stream().skip(pageable.getOffset()).limit(pageable.getPageSize()).toList() : found;
        return new PageImpl<>(shown, pageable, found.size());
    }
`},4:function(container,depth0,helpers,partials,data){return"default"},5:function(container,depth0,helpers,partials,data){return"public"},compiler:[8,">= 4.3.0"],main:function(container,depth0,helpers,partials,data){
var stack1,alias1=depth0??(container.nullContext||{}),lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};
return((stack1=lookupProperty(helpers,"if").call(alias1,depth0!=null?lookupProperty(depth0,"database"):depth0,{name:"if",hash:{},fn:container.program(0,data,0),inverse:container.program(3,data,0),data,
loc:{start:{line:1,column:0},end:{line:48,column:7}}}))!=null?stack1:"")+`
    `+((stack1=lookupProperty(helpers,"if").call(alias1,depth0!=null?lookupProperty(depth0,"database"):depth0,{name:"if",hash:{},fn:container.program(4,data,0),inverse:container.program(5,data,0),data,
loc:{start:{line:50,column:4},end:{line:50,column:48}}}))!=null?stack1:"")+` Optional<E> first(Conditions conditions) {
        return search(conditions, PageRequest.of(0, 1)).stream().findFirst();
    }

    `+((stack1=lookupProperty(helpers,"if").call(alias1,depth0!=null?lookupProperty(depth0,"database"):depth0,{name:"if",hash:{},fn:container.program(4,data,0),inverse:container.program(5,data,0),data,
loc:{start:{line:54,column:4},end:{line:54,column:48}}}))!=null?stack1:"")+` boolean anyMatch(Conditions conditions) {
        return first(conditions).isPresent();
    }
}
`},useData:!0},"root/data/java/shared/data/Conditions.java":{0:function(container,depth0,helpers,partials,data){return`import jakarta.persistence.criteria.CriteriaBuilder;
import jakarta.persistence.criteria.Expression;
import jakarta.persistence.criteria.Predicate;
import jakarta.persistence.criteria.Root;
`},1:function(container,depth0,helpers,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};
return(stack1=lookupProperty(helpers,"if").call(depth0??(container.nullContext||{}),depth0!=null?lookupProperty(depth0,"mongodb"):depth0,{name:"if",hash:{},fn:container.program(2,data,0),inverse:container.
noop,data,loc:{start:{line:6,column:0},end:{line:8,column:0}}}))!=null?stack1:""},2:function(container,depth0,helpers,partials,data){return`import java.util.regex.Pattern;
`},3:function(container,depth0,helpers,partials,data){return`    public <E> Specification<E> toSpecification() {
        return (root, query, builder) ->
                builder.and(all.stream().map(condition -> predicateOf(condition, root, builder)).toArray(Predicate[]::new));
    }

    @SuppressWarnings("unchecked")
    private static Predicate predicateOf(Condition condition, Root<?> root, CriteriaBuilder builder) {
        Expression<Comparable<Object>> path = root.get(condition.property());
        Object value = condition.value();
        return switch (condition.operator()) {
            case EQUAL -> builder.equal(path, value);
            case NOT_EQUAL -> builder.notEqual(path, value);
            case CONTAINS -> builder.like(builder.lower(root.<String>get(condition.property())),
                    "%" + value.toString().replaceAll("[!%_]", "!$0") + "%", '!');
            case AT_LEAST -> builder.greaterThanOrEqualTo(path, (Comparable<Object>) value);
            case BELOW -> builder.lessThan(path, (Comparable<Object>) value);
        };
    }
`},4:function(container,depth0,helpers,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};
return(stack1=lookupProperty(helpers,"if").call(depth0??(container.nullContext||{}),depth0!=null?lookupProperty(depth0,"mongodb"):depth0,{name:"if",hash:{},fn:container.program(5,data,0),inverse:container.
program(6,data,0),data,loc:{start:{line:73,column:0},end:{line:106,column:0}}}))!=null?stack1:""},5:function(container,depth0,helpers,partials,data){return`    public Query toQuery() {
        return all.isEmpty() ? new Query() : new Query(new Criteria().andOperator(all.stream().map(Conditions::criteriaOf).toList()));
    }

    private static Criteria criteriaOf(Condition condition) {
        Criteria property = Criteria.where(condition.property());
        return switch (condition.operator()) {
            case EQUAL -> property.is(condition.value());
            case NOT_EQUAL -> property.ne(condition.value());
            case CONTAINS -> property.regex(Pattern.quote(condition.value().toString()), "i");
            case AT_LEAST -> property.gte(condition.value());
            case BELOW -> property.lt(condition.value());
        };
    }
`},6:function(container,depth0,helpers,partials,data){return`    boolean holdFor(Object entity) {
        return all.stream().allMatch(condition -> {
            Comparable<Object> stored = read(entity, condition.property());
            return stored != null && switch (condition.operator()) {
                case EQUAL -> stored.compareTo(condition.value()) == 0;
                case NOT_EQUAL -> stored.compareTo(condition.value()) != 0;
                case CONTAINS -> stored.toString().toLowerCase(Locale.ROOT).contains(condition.value().toString());
                case AT_LEAST -> stored.compareTo(condition.value()) >= 0;
                case BELOW -> stored.compareTo(condition.value()) < 0;
            };
        });
    }

    @SuppressWarnings("unchecked")
    static Comparable<Object> read(Object entity, String property) {
        return (Comparable<Object>) new BeanWrapperImpl(entity).getPropertyValue(property);
    }
`},compiler:[8,">= 4.3.0"],main:function(container,depth0,helpers,partials,data){var stack1,alias1=depth0??(container.nullContext||{}),lookupProperty=container.lookupProperty||function(parent,propertyName){
if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return((stack1=lookupProperty(helpers,"if").call(alias1,depth0!=null?lookupProperty(depth0,"jpa"):depth0,{name:"\
if",hash:{},fn:container.program(0,data,0),inverse:container.program(1,data,0),data,loc:{start:{line:1,column:0},end:{line:8,column:7}}}))!=null?stack1:"")+`
/** Conditions that must all hold. One whose value is null is left out. */
public final class Conditions {

    private enum Operator { EQUAL, NOT_EQUAL, CONTAINS, AT_LEAST, BELOW }

    private record Condition(String property, Operator operator, Object value) {
    }

    private final List<Condition> all = new ArrayList<>();

    public Conditions equal(String property, Object value) {
        return add(property, Operator.EQUAL, value);
    }

    public Conditions except(UUID id) {
        return add("id", Operator.NOT_EQUAL, id);
    }

    /** In any letter case. */
    public Conditions contains(String property, String text) {
        return add(property, Operator.CONTAINS, StringUtils.hasText(text) ? text.strip().toLowerCase(Locale.ROOT) : null);
    }

    /** For a date, with both ends. */
    public Conditions between(String property, LocalDate from, LocalDate to) {
        return add(property, Operator.AT_LEAST, from).add(property, Operator.BELOW, to == null ? null : to.plusDays(1));
    }

    /** For an instant, with both days. */
    public Conditions during(String property, LocalDate from, LocalDate to) {
        return add(property, Operator.AT_LEAST, startOf(from, 0)).add(property, Operator.BELOW, startOf(to, 1));
    }

    private static Instant startOf(LocalDate day, int daysLater) {
        return day == null ? null : day.plusDays(daysLater).atStartOfDay(ZoneId.systemDefault()).toInstant();
    }

    private Conditions add(String property, Operator operator, Object value) {
        if (value != null) {
            all.add(new Condition(property, operator, value));
        }
        return this;
    }

`+((stack1=lookupProperty(helpers,"if").call(alias1,depth0!=null?lookupProperty(depth0,"jpa"):depth0,{name:"if",hash:{},fn:container.program(3,data,0),inverse:container.program(4,data,0),data,loc:{start:{
line:54,column:0},end:{line:106,column:7}}}))!=null?stack1:"")+`}
`},useData:!0},"root/data/java/shared/data/SearchingRepository.java":{0:function(container,depth0,helpers,partials,data){return`public class SearchingRepository<E extends BaseEntity> extends SimpleMon\
goRepository<E, UUID> implements BaseRepository<E> {

    private final Class<E> type;
    private final MongoOperations mongo;

    public SearchingRepository(MongoEntityInformation<E, UUID> information, MongoOperations mongo) {
        super(information, mongo);
        this.type = information.getJavaType();
        this.mongo = mongo;
    }

    @Override
    public Page<E> search(Conditions conditions, Pageable pageable) {
        Query query = pageable.isPaged() ? conditions.toQuery().with(pageable) : conditions.toQuery().with(pageable.getSort());
        return new PageImpl<>(mongo.find(query, type), pageable, mongo.count(conditions.toQuery(), type));
    }
}
`},compiler:[8,">= 4.3.0"],main:function(container,depth0,helpers,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(
parent,propertyName))return parent[propertyName]};return(stack1=lookupProperty(helpers,"if").call(depth0??(container.nullContext||{}),depth0!=null?lookupProperty(depth0,"mongodb"):depth0,{name:"if",hash:{},
fn:container.program(0,data,0),inverse:container.noop,data,loc:{start:{line:1,column:0},end:{line:19,column:7}}}))!=null?stack1:""},useData:!0},"root/data/resources/db/migration/V1__create_event_publi\
cation.sql":{0:function(container,depth0,helpers,partials,data){var stack1,alias1=depth0??(container.nullContext||{}),lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.
hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return`CREATE TABLE event_publication (
    id `+((stack1=lookupProperty(helpers,"if").call(alias1,depth0!=null?lookupProperty(depth0,"mysql"):depth0,{name:"if",hash:{},fn:container.program(1,data,0),inverse:container.program(2,data,0),data,
loc:{start:{line:3,column:7},end:{line:3,column:47}}}))!=null?stack1:"")+` PRIMARY KEY,
    listener_id VARCHAR(512) NOT NULL,
    event_type VARCHAR(512) NOT NULL,
    serialized_event TEXT NOT NULL,
    publication_date `+((stack1=lookupProperty(helpers,"if").call(alias1,depth0!=null?lookupProperty(depth0,"mysql"):depth0,{name:"if",hash:{},fn:container.program(3,data,0),inverse:container.program(
4,data,0),data,loc:{start:{line:7,column:21},end:{line:7,column:84}}}))!=null?stack1:"")+` NOT NULL,
    completion_date `+((stack1=lookupProperty(helpers,"if").call(alias1,depth0!=null?lookupProperty(depth0,"mysql"):depth0,{name:"if",hash:{},fn:container.program(3,data,0),inverse:container.program(4,
data,0),data,loc:{start:{line:8,column:20},end:{line:8,column:83}}}))!=null?stack1:"")+`
);
CREATE INDEX ix_event_publication_by_completion_date ON event_publication (completion_date);
`},1:function(container,depth0,helpers,partials,data){return"CHAR(36)"},2:function(container,depth0,helpers,partials,data){return"UUID"},3:function(container,depth0,helpers,partials,data){return"DATET\
IME(6)"},4:function(container,depth0,helpers,partials,data){return"TIMESTAMP WITH TIME ZONE"},compiler:[8,">= 4.3.0"],main:function(container,depth0,helpers,partials,data){var stack1,lookupProperty=container.
lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return(stack1=lookupProperty(helpers,"if").call(depth0??(container.
nullContext||{}),depth0!=null?lookupProperty(depth0,"jpa"):depth0,{name:"if",hash:{},fn:container.program(0,data,0),inverse:container.noop,data,loc:{start:{line:1,column:0},end:{line:11,column:7}}}))!=
null?stack1:""},useData:!0},"root/environment/.env.example":{0:function(container,depth0,helpers,partials,data){var stack1,helper,alias1=depth0??(container.nullContext||{}),alias2=container.hooks.helperMissing,
alias3="function",lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return((stack1=(helper=
(helper=lookupProperty(helpers,"name")||(depth0!=null?lookupProperty(depth0,"name"):depth0))!=null?helper:alias2,typeof helper===alias3?helper.call(alias1,{name:"name",hash:{},data,loc:{start:{line:2,
column:0},end:{line:2,column:8}}}):helper))!=null?stack1:"")+"="+((stack1=(helper=(helper=lookupProperty(helpers,"value")||(depth0!=null?lookupProperty(depth0,"value"):depth0))!=null?helper:alias2,typeof helper===
alias3?helper.call(alias1,{name:"value",hash:{},data,loc:{start:{line:2,column:9},end:{line:2,column:18}}}):helper))!=null?stack1:"")+`
`},compiler:[8,">= 4.3.0"],main:function(container,depth0,helpers,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(
parent,propertyName))return parent[propertyName]};return(stack1=lookupProperty(helpers,"each").call(depth0??(container.nullContext||{}),depth0!=null?lookupProperty(depth0,"variables"):depth0,{name:"ea\
ch",hash:{},fn:container.program(0,data,0),inverse:container.noop,data,loc:{start:{line:1,column:0},end:{line:3,column:9}}}))!=null?stack1:""},useData:!0},"root/environment/compose.yaml":{0:function(container,depth0,helpers,partials,data){
var stack1,alias1=depth0??(container.nullContext||{}),lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};
return`# For local development only.
services:
`+((stack1=lookupProperty(helpers,"if").call(alias1,depth0!=null?lookupProperty(depth0,"postgresql"):depth0,{name:"if",hash:{},fn:container.program(1,data,0),inverse:container.noop,data,loc:{start:{line:4,
column:0},end:{line:12,column:7}}}))!=null?stack1:"")+((stack1=lookupProperty(helpers,"if").call(alias1,depth0!=null?lookupProperty(depth0,"mysql"):depth0,{name:"if",hash:{},fn:container.program(2,data,
0),inverse:container.noop,data,loc:{start:{line:13,column:0},end:{line:22,column:7}}}))!=null?stack1:"")+((stack1=lookupProperty(helpers,"if").call(alias1,depth0!=null?lookupProperty(depth0,"mongodb"):
depth0,{name:"if",hash:{},fn:container.program(3,data,0),inverse:container.noop,data,loc:{start:{line:23,column:0},end:{line:31,column:7}}}))!=null?stack1:"")+((stack1=lookupProperty(helpers,"if").call(
alias1,depth0!=null?lookupProperty(depth0,"keycloak"):depth0,{name:"if",hash:{},fn:container.program(4,data,0),inverse:container.noop,data,loc:{start:{line:32,column:0},end:{line:41,column:7}}}))!=null?
stack1:"")+((stack1=lookupProperty(helpers,"if").call(alias1,depth0!=null?lookupProperty(depth0,"rabbit"):depth0,{name:"if",hash:{},fn:container.program(5,data,0),inverse:container.noop,data,loc:{start:{
line:42,column:0},end:{line:49,column:7}}}))!=null?stack1:"")},1:function(container,depth0,helpers,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.
prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return`  database:
    image: postgres:17
    ports: ["127.0.0.1:5432:5432"]
    environment:
      POSTGRES_DB: "`+((stack1=container.lambda((stack1=depth0!=null?lookupProperty(depth0,"facts"):depth0)!=null?lookupProperty(stack1,"databaseName"):stack1,depth0))!=null?stack1:"")+`"
      POSTGRES_USER: local
      POSTGRES_PASSWORD: local
`},2:function(container,depth0,helpers,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};
return`  database:
    image: mysql:8.4
    ports: ["127.0.0.1:3306:3306"]
    environment:
      MYSQL_DATABASE: "`+((stack1=container.lambda((stack1=depth0!=null?lookupProperty(depth0,"facts"):depth0)!=null?lookupProperty(stack1,"databaseName"):stack1,depth0))!=null?stack1:"")+`"
      MYSQL_USER: local
      MYSQL_PASSWORD: local
      MYSQL_RANDOM_ROOT_PASSWORD: "yes"
`},3:function(container,depth0,helpers,partials,data){return`  database:
    image: mongo:8.0.19
    command: ["--replSet", "rs0", "--bind_ip_all"]
    ports: ["127.0.0.1:27017:27017"]
    healthcheck:
      test: ["CMD", "mongosh", "--quiet", "--eval", "try { rs.status() } catch { rs.initiate() }"]
      interval: 5s
`},4:function(container,depth0,helpers,partials,data){return`  keycloak:
    image: keycloak/keycloak:26.5.3
    command: ["start-dev", "--import-realm"]
    ports: ["127.0.0.1:8180:8080"]
    volumes: ["./keycloak:/opt/keycloak/data/import"]
    environment:
      KC_BOOTSTRAP_ADMIN_USERNAME: local
      KC_BOOTSTRAP_ADMIN_PASSWORD: local
`},5:function(container,depth0,helpers,partials,data){return`  rabbitmq:
    image: rabbitmq:4
    ports: ["127.0.0.1:5672:5672"]
    environment:
      RABBITMQ_DEFAULT_USER: local
      RABBITMQ_DEFAULT_PASS: local
`},compiler:[8,">= 4.3.0"],main:function(container,depth0,helpers,partials,data){var stack1,alias1=depth0??(container.nullContext||{}),lookupProperty=container.lookupProperty||function(parent,propertyName){
if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return(stack1=lookupProperty(helpers,"if").call(alias1,(lookupProperty(helpers,"or")||depth0&&lookupProperty(depth0,
"or")||container.hooks.helperMissing).call(alias1,depth0!=null?lookupProperty(depth0,"database"):depth0,depth0!=null?lookupProperty(depth0,"keycloak"):depth0,depth0!=null?lookupProperty(depth0,"rabbit"):
depth0,{name:"or",hash:{},data,loc:{start:{line:1,column:6},end:{line:1,column:35}}}),{name:"if",hash:{},fn:container.program(0,data,0),inverse:container.noop,data,loc:{start:{line:1,column:0},end:{line:50,
column:7}}}))!=null?stack1:""},useData:!0},"root/errors/java/shared/error/ErrorAdvice.java":{0:function(container,depth0,helpers,partials,data){return`    @ExceptionHandler({DataIntegrityViolationExce\
ption.class, OptimisticLockingFailureException.class})
    ModelAndView conflict(RuntimeException exception) {
        LOG.warn("A change was refused by the database", exception);
        return page(HttpStatus.CONFLICT, "This conflicts with what is stored. Reload the page and try again.");
    }

`},compiler:[8,">= 4.3.0"],main:function(container,depth0,helpers,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(
parent,propertyName))return parent[propertyName]};return`@ControllerAdvice
class ErrorAdvice {

    private static final Logger LOG = LoggerFactory.getLogger(ErrorAdvice.class);

    @ExceptionHandler(NotFoundException.class)
    ModelAndView notFound(NotFoundException exception) {
        return page(HttpStatus.NOT_FOUND, exception.getMessage());
    }

    @ExceptionHandler(RuleViolation.class)
    ModelAndView refused(RuleViolation exception) {
        return page(HttpStatus.CONFLICT, exception.getMessage());
    }

`+((stack1=lookupProperty(helpers,"if").call(depth0??(container.nullContext||{}),depth0!=null?lookupProperty(depth0,"database"):depth0,{name:"if",hash:{},fn:container.program(0,data,0),inverse:container.
noop,data,loc:{start:{line:16,column:0},end:{line:23,column:7}}}))!=null?stack1:"")+`    @ExceptionHandler(NotImplementedException.class)
    ModelAndView notImplemented(NotImplementedException exception) {
        LOG.error(exception.getMessage(), exception);
        return page(HttpStatus.NOT_IMPLEMENTED, exception.getMessage());
    }

    private static ModelAndView page(HttpStatus status, String message) {
        return new ModelAndView("error", Map.of("status", status.value(), "error", status.getReasonPhrase(), "message", message), status);
    }
}
`},useData:!0},"root/errors/java/shared/error/NotFoundException.java":`public class NotFoundException extends RuntimeException {

    public NotFoundException(String what, Object key) {
        super(what + " " + key + " was not found.");
    }
}
`,"root/errors/java/shared/error/NotImplementedException.java":`/** Stands where the requirements do not say enough to derive the logic. None may remain at release. */
public class NotImplementedException extends RuntimeException {

    public NotImplementedException(String what) {
        super("Not implemented yet: " + what);
    }
}
`,"root/errors/java/shared/error/RuleViolation.java":`/** A broken business rule. A form shows it at its field, or at the top if it has none. */
public class RuleViolation extends RuntimeException {

    private final String field;

    public RuleViolation(String message) {
        this(null, message);
    }

    public RuleViolation(String field, String message) {
        super(message);
        this.field = field;
    }

    public String field() {
        return field;
    }
}
`,"root/errors/jte/error.jte":`@param Integer status
@param String error
@param String message = null

@template.layout.bare(title = error, theme = "light", content = @\`
    <main class="card mx-auto mt-24 max-w-md space-y-3">
        <h1 class="font-heading text-xl font-semibold">\${status} \${error}</h1>
        <p>\${message}</p>
        <a class="button" href="/">Home</a>
    </main>
\`)
`,"root/events/java/shared/event/Change.java":`public enum Change {
    CREATED,
    UPDATED,
    DELETED
}
`,"root/forms/java/shared/config/WebConfig.java":`@Configuration
class WebConfig implements WebMvcConfigurer {

    /** A datetime-local input has no zone, so it is read in the server's. */
    @Override
    public void addFormatters(FormatterRegistry registry) {
        registry.addConverter(String.class, Instant.class,
                text -> text.isBlank() ? null : LocalDateTime.parse(text).atZone(ZoneId.systemDefault()).toInstant());
    }
}
`,"root/forms/java/shared/files/Downloads.java":`public final class Downloads {

    private Downloads() {
    }

    /** Always an attachment, so that no upload runs as a page of this site. Browsers still show it in an img element. */
    public static ResponseEntity<byte[]> of(String name, byte[] content) {
        return ResponseEntity.ok()
                .contentType(name.endsWith(".js") ? MediaType.APPLICATION_OCTET_STREAM
                        : MediaTypeFactory.getMediaType(name).orElse(MediaType.APPLICATION_OCTET_STREAM))
                .header(HttpHeaders.CONTENT_DISPOSITION, ContentDisposition.attachment().filename(name).build().toString())
                .body(content);
    }

    public static byte[] csv(List<String> headings, List<List<Cell>> rows) {
        Stream<List<String>> texts = rows.stream().map(row -> row.stream().map(Cell::text).toList());
        return Stream.concat(Stream.of(headings), texts)
                .map(line -> line.stream().map(Downloads::quoted).collect(Collectors.joining(",", "", "\\r\\n")))
                .collect(Collectors.joining())
                .getBytes(StandardCharsets.UTF_8);
    }

    /** An apostrophe stops a spreadsheet from running text as a formula. */
    private static String quoted(String text) {
        String safe = text.matches("(?s)[=+@-].*") && !text.matches("-[0-9.]+") ? "'" + text : text;
        return '"' + safe.replace("\\"", "\\"\\"") + '"';
    }
}
`,"root/forms/java/shared/files/FileController.java":`@Controller
class FileController {

    private final FileStorage storage;

    FileController(FileStorage storage) {
        this.storage = storage;
    }

    @GetMapping("/files/{name}")
    ResponseEntity<byte[]> download(@PathVariable String name) throws IOException {
        return Downloads.of(name, storage.read(name));
    }
}
`,"root/forms/java/shared/files/FileRule.java":`public record FileRule(String field, boolean required, boolean isImage, Integer width, Integer height) {

    public static FileRule file(String field, boolean required) {
        return new FileRule(field, required, false, null, null);
    }

    public static FileRule image(String field, boolean required, Integer width, Integer height) {
        return new FileRule(field, required, true, width, height);
    }
}
`,"root/forms/java/shared/files/FileStorage.java":`import java.util.Iterator;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;

/** Keeps uploads in one folder, under random names. A record holds the name. */
@Component
public class FileStorage {

    private final Path folder;

    FileStorage(AppProperties properties) {
        this.folder = Path.of(properties.storage().folder());
    }

    /** The name of the upload, or the stored name if there is none. */
    public String replace(String stored, MultipartFile upload, FileRule rule) {
        String name = upload == null || upload.isEmpty() ? stored : store(upload, rule);
        if (name == null && rule.required()) {
            throw new RuleViolation(rule.field(), "needs a file");
        }
        return name;
    }

    public List<String> add(List<String> stored, List<MultipartFile> uploads, FileRule rule) {
        List<String> names = new ArrayList<>(stored == null ? List.<String>of() : stored);
        uploads.stream().filter(upload -> upload != null && !upload.isEmpty()).forEach(upload -> names.add(store(upload, rule)));
        if (names.isEmpty() && rule.required()) {
            throw new RuleViolation(rule.field(), "needs a file");
        }
        return names;
    }

    public byte[] read(String name) throws IOException {
        if (!name.matches("[0-9a-f-]{36}\\\\.[a-z0-9]{1,8}") || !Files.isRegularFile(folder.resolve(name))) {
            throw new NotFoundException("File", name);
        }
        return Files.readAllBytes(folder.resolve(name));
    }

    private String store(MultipartFile upload, FileRule rule) {
        try {
            String written = rule.isImage() ? imageFormat(upload, rule) : StringUtils.getFilenameExtension(upload.getOriginalFilename());
            String extension = Objects.toString(written, "").toLowerCase(Locale.ROOT);
            String name = UUID.randomUUID() + "." + (extension.matches("[a-z0-9]{1,8}") ? extension : "bin");
            upload.transferTo(Files.createDirectories(folder).resolve(name));
            return name;
        } catch (IOException exception) {
            throw new UncheckedIOException(exception);
        }
    }

    private static String imageFormat(MultipartFile upload, FileRule rule) throws IOException {
        try (InputStream bytes = upload.getInputStream(); ImageInputStream input = ImageIO.createImageInputStream(bytes)) {
            Iterator<ImageReader> readers = ImageIO.getImageReaders(input);
            if (!readers.hasNext()) {
                throw new RuleViolation(rule.field(), "must be a PNG, JPEG or GIF image");
            }
            ImageReader reader = readers.next();
            reader.setInput(input);
            if (rule.width() != null && reader.getWidth(0) != rule.width()
                    || rule.height() != null && reader.getHeight(0) != rule.height()) {
                throw new RuleViolation(rule.field(), "must be " + rule.width() + " by " + rule.height() + " pixels");
            }
            return reader.getFormatName();
        }
    }
}
`,"root/forms/java/shared/form/Form.java":`public interface Form {

    /** Takes out the embedded objects that were left blank, before they are validated. */
    default void dropBlankParts() {
    }
}
`,"root/forms/java/shared/form/FormState.java":`/** A form's values and faults, as templates ask for them. */
public class FormState {

    private final BindingResult result;
    private final Records records;

    FormState(BindingResult result, Records records) {
        this.result = result;
        this.records = records;
    }

    public String value(String name) {
        return String.join(",", values(name));
    }

    public boolean holds(String name, String value) {
        return values(name).contains(value);
    }

    /** The path of each row of a list, and of one more. */
    public List<String> rows(String name) {
        int count = result.getRawFieldValue(name) instanceof Collection<?> rows ? rows.size() : 0;
        return IntStream.rangeClosed(0, count).mapToObj(index -> name + "[" + index + "]").toList();
    }

    public List<Choice> choices(String entity) {
        return records.choices(entity);
    }

    /** Adds a value that is not among the first choices, so that saving does not lose it. */
    public List<Choice> withPresent(String name, List<Choice> choices) {
        Stream<Choice> missing = values(name).stream()
                .filter(value -> choices.stream().noneMatch(choice -> choice.value().equals(value)))
                .map(value -> new Choice(value, value));
        return Stream.concat(missing, choices.stream()).toList();
    }

    public List<String> errors(String name) {
        return result.getFieldErrors(name).stream()
                .map(error -> error.isBindingFailure() ? "is not valid" : error.getDefaultMessage())
                .toList();
    }

    public List<String> generalErrors() {
        return result.getGlobalErrors().stream().map(ObjectError::getDefaultMessage).toList();
    }

    private List<String> values(String name) {
        FieldError error = result.getFieldError(name);
        Object value = error != null && error.isBindingFailure() ? error.getRejectedValue() : result.getRawFieldValue(name);
        return Cell.valuesIn(value).map(FormState::textOf).toList();
    }

    private static String textOf(Object value) {
        return value instanceof Instant moment
                ? LocalDateTime.ofInstant(moment, ZoneId.systemDefault()).truncatedTo(ChronoUnit.MINUTES).toString()
                : value.toString();
    }
}
`,"root/forms/java/shared/form/Formats.java":`public final class Formats {

    public static final String WEB_ADDRESS = "https?://[^\\\\s/]+\\\\S*";
    public static final String PHONE = "\\\\+?[0-9(][0-9 ().-]{4,30}";
    public static final String COLOR = "#[0-9a-fA-F]{6}";

    private Formats() {
    }
}
`,"root/forms/java/shared/form/Forms.java":`import jakarta.validation.Validator;
import org.springframework.validation.beanvalidation.SpringValidatorAdapter;

@Component
public class Forms {

    private final SpringValidatorAdapter validator;
    private final Records records;

    Forms(Validator validator, Records records) {
        this.validator = new SpringValidatorAdapter(validator);
        this.records = records;
    }

    public FormState fresh(Form form) {
        return state(new BeanPropertyBindingResult(form, "input"));
    }

    public FormState state(BindingResult result) {
        return new FormState(result, records);
    }

    /** Validates and saves, then redirects to what \`save\` returns. On a fault it shows the form again. */
    public String submit(
            Form form, BindingResult errors, Model model, RedirectAttributes redirect, String template, Supplier<String> save) {
        if (!errors.hasErrors()) {
            form.dropBlankParts();
            validator.validate(form, errors);
        }
        if (!errors.hasErrors()) {
            try {
                return done(redirect, save.get());
            } catch (RuleViolation violation) {
                errors.rejectValue(violation.field(), "rule", violation.getMessage());
            }
        }
        model.addAttribute("form", state(errors));
        return template;
    }

    public String done(RedirectAttributes redirect, String url) {
        redirect.addFlashAttribute("notice", "Done.");
        return "redirect:" + url;
    }
}
`,"root/forms/java/shared/form/Part.java":`/** An object embedded in a record. */
public interface Part extends Serializable {

    List<Object> parts();

    static <P extends Part> P orNull(P part) {
        return isBlank(part) ? null : part;
    }

    static <P extends Part> List<P> filled(List<P> parts) {
        return Stream.ofNullable(parts).flatMap(List::stream).filter(part -> !isBlank(part)).collect(Collectors.toCollection(ArrayList::new));
    }

    private static boolean isBlank(Object value) {
        return Cell.valuesIn(value).allMatch(each -> each instanceof Part part ? isBlank(part.parts()) : Boolean.FALSE.equals(each));
    }
}
`,"root/fragments/jte/fragments/footer.jte":{compiler:[8,">= 4.3.0"],main:function(container,depth0,helpers,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){
if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return`@param Frame frame

<footer class="hint border-t border-border px-6 py-3">\${frame.application()} `+((stack1=(lookupProperty(helpers,"html")||depth0&&lookupProperty(depth0,"html")||container.hooks.helperMissing).call(depth0??
(container.nullContext||{}),(stack1=depth0!=null?lookupProperty(depth0,"blueprint"):depth0)!=null?lookupProperty(stack1,"version"):stack1,{name:"html",hash:{},data,loc:{start:{line:3,column:77},end:{line:3,
column:103}}}))!=null?stack1:"")+`</footer>
`},useData:!0},"root/fragments/jte/fragments/header.jte":{0:function(container,depth0,helpers,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.
prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return`    @if(frame.user() == null)
        <a class="button" href="`+((stack1=lookupProperty(helpers,"if").call(depth0??(container.nullContext||{}),depth0!=null?lookupProperty(depth0,"keycloak"):depth0,{name:"if",hash:{},fn:container.program(
1,data,0),inverse:container.program(2,data,0),data,loc:{start:{line:8,column:32},end:{line:8,column:99}}}))!=null?stack1:"")+`">Sign in</a>
    @else
        <a class="button" href="/notifications">Notifications</a>
        <a class="button" href="/profile">\${frame.user()}</a>
        <a class="button" href="/account">Account</a>
        <form method="post" action="/logout">
            @template.components.csrf(frame = frame)
            <button class="button" type="submit">Sign out</button>
        </form>
    @endif
`},1:function(container,depth0,helpers,partials,data){return"/oauth2/authorization/keycloak"},2:function(container,depth0,helpers,partials,data){return"/login"},compiler:[8,">= 4.3.0"],main:function(container,depth0,helpers,partials,data){
var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return`@param Frame frame

<header class="toolbar justify-end border-b border-border bg-card px-6 py-3">
    <button class="button mr-auto md:hidden" type="button" x-on:click="menu = !menu">Menu</button>
    <button class="button" type="button" x-on:click="$store.theme.toggle()">Light or dark</button>
`+((stack1=lookupProperty(helpers,"if").call(depth0??(container.nullContext||{}),depth0!=null?lookupProperty(depth0,"auth"):depth0,{name:"if",hash:{},fn:container.program(0,data,0),inverse:container.noop,
data,loc:{start:{line:6,column:0},end:{line:18,column:7}}}))!=null?stack1:"")+`</header>
`},useData:!0},"root/fragments/jte/fragments/sidebar.jte":`@param Frame frame

<nav class="hidden shrink-0 space-y-1 bg-sidebar p-4 text-sidebar-foreground md:block md:w-60"
     x-bind:class="{ hidden: !menu }" aria-label="Main">
    <a class="block px-3 py-2 font-heading font-semibold" href="/">\${frame.application()}</a>
    @for(NavigationItem item : frame.navigation())
        <a class="nav-link" href="\${item.url()}" aria-current="\${frame.path().equals(item.url()) ? "page" : null}">\${item.label()}</a>
    @endfor
</nav>
`,"root/layouts/java/shared/web/Frame.java":{0:function(container,depth0,helpers,partials,data){return`    private final String csrfToken;
`},1:function(container,depth0,helpers,partials,data){return`        // Read now, while a session can still be created.
        this.csrfToken = request.getAttribute(CsrfToken.class.getName()) instanceof CsrfToken token ? token.getToken() : null;
`},2:function(container,depth0,helpers,partials,data){return`
    public String csrfToken() {
        return csrfToken;
    }
`},compiler:[8,">= 4.3.0"],main:function(container,depth0,helpers,partials,data){var stack1,alias1=depth0??(container.nullContext||{}),lookupProperty=container.lookupProperty||function(parent,propertyName){
if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return`/** What every page needs besides its own content. */
public class Frame {

    private final HttpServletRequest request;
    private final List<NavigationItem> items;
    private final String theme;
`+((stack1=lookupProperty(helpers,"if").call(alias1,depth0!=null?lookupProperty(depth0,"auth"):depth0,{name:"if",hash:{},fn:container.program(0,data,0),inverse:container.noop,data,loc:{start:{line:7,column:0},
end:{line:9,column:7}}}))!=null?stack1:"")+`
    Frame(HttpServletRequest request, List<NavigationItem> items, String theme) {
        this.request = request;
        this.items = items;
        this.theme = theme;
`+((stack1=lookupProperty(helpers,"if").call(alias1,depth0!=null?lookupProperty(depth0,"auth"):depth0,{name:"if",hash:{},fn:container.program(1,data,0),inverse:container.noop,data,loc:{start:{line:15,
column:0},end:{line:18,column:7}}}))!=null?stack1:"")+`    }

    public String application() {
        return `+((stack1=(lookupProperty(helpers,"java")||depth0&&lookupProperty(depth0,"java")||container.hooks.helperMissing).call(alias1,(stack1=depth0!=null?lookupProperty(depth0,"facts"):depth0)!=
null?lookupProperty(stack1,"name"):stack1,{name:"java",hash:{},data,loc:{start:{line:22,column:15},end:{line:22,column:34}}}))!=null?stack1:"")+`;
    }

    public boolean admits(Audience audience) {
        return audience.admits(request);
    }

    public List<NavigationItem> navigation() {
        return items.stream().filter(item -> admits(item.audience())).toList();
    }

    public String path() {
        return request.getRequestURI();
    }

    /** The present query, for another page of a list. */
    public String query(int page) {
        return UriComponentsBuilder.newInstance().query(request.getQueryString()).replaceQueryParam("page", page).build().toUriString();
    }

    public String theme() {
        Cookie chosen = WebUtils.getCookie(request, "theme");
        return "dark".equals(chosen == null ? theme : chosen.getValue()) ? "dark" : "light";
    }

    public String notice() {
        Map<String, ?> flash = RequestContextUtils.getInputFlashMap(request);
        return flash == null ? null : (String) flash.get("notice");
    }

    /** Null for a visitor. */
    public String user() {
        return request.getRemoteUser();
    }
`+((stack1=lookupProperty(helpers,"if").call(alias1,depth0!=null?lookupProperty(depth0,"auth"):depth0,{name:"if",hash:{},fn:container.program(2,data,0),inverse:container.noop,data,loc:{start:{line:56,
column:0},end:{line:61,column:7}}}))!=null?stack1:"")+`}
`},useData:!0},"root/layouts/java/shared/web/HomeController.java":`@Controller
class HomeController {

    @GetMapping("/")
    String home() {
        return "pages/home";
    }
}
`,"root/layouts/java/shared/web/Navigation.java":`/** A module's entries in the sidebar. */
public interface Navigation {

    int position();

    List<NavigationItem> items();

    /** The routes that need no sign-in. */
    default List<String> publicRoutes() {
        return List.of();
    }
}
`,"root/layouts/java/shared/web/NavigationItem.java":`public record NavigationItem(String label, String url, Audience audience) {
}
`,"root/layouts/java/shared/web/PageAdvice.java":`@ControllerAdvice
class PageAdvice {

    private final List<NavigationItem> items;
    private final AppProperties properties;

    PageAdvice(ObjectProvider<Navigation> modules, AppProperties properties) {
        this.items = modules.stream()
                .sorted(Comparator.comparingInt(Navigation::position))
                .flatMap(module -> module.items().stream())
                .toList();
        this.properties = properties;
    }

    @ModelAttribute("frame")
    Frame frame(HttpServletRequest request) {
        return new Frame(request, items, properties.theme().mode());
    }

    /** A blank input is no value. Nothing else is trimmed, since passwords come this way too. */
    @InitBinder
    void blankIsNull(WebDataBinder binder) {
        binder.registerCustomEditor(String.class, new PropertyEditorSupport() {
            @Override
            public void setAsText(String text) {
                setValue(StringUtils.hasText(text) ? text : null);
            }
        });
    }
}
`,"root/layouts/jte/layout/bare.jte":`@param String title
@param String theme
@param gg.jte.Content content

<!doctype html>
<html lang="en" class="\${theme}">
<head>
    <meta charset="utf-8">
    <meta name="viewport" content="width=device-width, initial-scale=1">
    <title>\${title}</title>
    <link rel="stylesheet" href="/assets/app.css">
    <script type="module" src="/assets/app.js"></script>
</head>
<body>
    \${content}
</body>
</html>
`,"root/layouts/jte/layout/main.jte":`@param Frame frame
@param String title
@param gg.jte.Content content

@template.layout.bare(title = title + " - " + frame.application(), theme = frame.theme(), content = @\`
    <div class="flex min-h-screen flex-col md:flex-row" x-data="{ menu: false }">
        @template.fragments.sidebar(frame = frame)
        <div class="flex min-w-0 flex-1 flex-col">
            @template.fragments.header(frame = frame)
            <main class="flex-1 space-y-4 p-6">
                <h1 class="font-heading text-2xl font-semibold">\${title}</h1>
                @if(frame.notice() != null)
                    <p class="rounded-control bg-success-soft p-3 text-success-text" role="status">\${frame.notice()}</p>
                @endif
                \${content}
            </main>
            @template.fragments.footer(frame = frame)
        </div>
    </div>
\`)
`,"root/layouts/jte/pages/home.jte":`@param Frame frame

@template.layout.main(frame = frame, title = "Home", content = @\`
    <div class="grid gap-4 sm:grid-cols-2 lg:grid-cols-3">
        @for(NavigationItem item : frame.navigation())
            <a class="card font-medium text-primary-text" href="\${item.url()}">\${item.label()}</a>
        @endfor
    </div>
\`)
`,"root/logging/java/shared/web/RequestIdFilter.java":`@Component
class RequestIdFilter extends OncePerRequestFilter {

    @Override
    protected void doFilterInternal(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws ServletException, IOException {
        String id = UUID.randomUUID().toString();
        response.setHeader("X-Request-Id", id);
        MDC.put("requestId", id);
        try {
            chain.doFilter(request, response);
        } finally {
            MDC.remove("requestId");
        }
    }
}
`,"root/maven/pom.xml":{0:function(container,depth0,helpers,partials,data){return`    <jasperreports.version>7.0.3</jasperreports.version>
`},1:function(container,depth0,helpers,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};
return((stack1=container.invokePartial(lookupProperty(partials,"parts/dependency"),depth0,{name:"parts/dependency",hash:{id:"spring-boot-starter-data-jpa"},data,indent:"    ",helpers,partials,decorators:container.
decorators}))!=null?stack1:"")+((stack1=container.invokePartial(lookupProperty(partials,"parts/dependency"),depth0,{name:"parts/dependency",hash:{id:"spring-modulith-starter-jpa",group:"org.springfram\
ework.modulith"},data,indent:"    ",helpers,partials,decorators:container.decorators}))!=null?stack1:"")+((stack1=container.invokePartial(lookupProperty(partials,"parts/dependency"),depth0,{name:"part\
s/dependency",hash:{id:"flyway-core",group:"org.flywaydb"},data,indent:"    ",helpers,partials,decorators:container.decorators}))!=null?stack1:"")},2:function(container,depth0,helpers,partials,data){var stack1,
lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return((stack1=container.invokePartial(
lookupProperty(partials,"parts/dependency"),depth0,{name:"parts/dependency",hash:{id:"flyway-database-postgresql",group:"org.flywaydb"},data,indent:"    ",helpers,partials,decorators:container.decorators}))!=
null?stack1:"")+((stack1=container.invokePartial(lookupProperty(partials,"parts/dependency"),depth0,{name:"parts/dependency",hash:{scope:"runtime",id:"postgresql",group:"org.postgresql"},data,indent:"\
    ",helpers,partials,decorators:container.decorators}))!=null?stack1:"")},3:function(container,depth0,helpers,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){
if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return(stack1=lookupProperty(helpers,"if").call(depth0??(container.nullContext||{}),depth0!=null?lookupProperty(
depth0,"mysql"):depth0,{name:"if",hash:{},fn:container.program(4,data,0),inverse:container.program(5,data,0),data,loc:{start:{line:57,column:0},end:{line:65,column:0}}}))!=null?stack1:""},4:function(container,depth0,helpers,partials,data){
var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return((stack1=container.invokePartial(
lookupProperty(partials,"parts/dependency"),depth0,{name:"parts/dependency",hash:{id:"flyway-mysql",group:"org.flywaydb"},data,indent:"    ",helpers,partials,decorators:container.decorators}))!=null?stack1:
"")+((stack1=container.invokePartial(lookupProperty(partials,"parts/dependency"),depth0,{name:"parts/dependency",hash:{scope:"runtime",id:"mysql-connector-j",group:"com.mysql"},data,indent:"    ",helpers,
partials,decorators:container.decorators}))!=null?stack1:"")},5:function(container,depth0,helpers,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.
prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return(stack1=lookupProperty(helpers,"if").call(depth0??(container.nullContext||{}),depth0!=null?lookupProperty(depth0,"\
mongodb"):depth0,{name:"if",hash:{},fn:container.program(6,data,0),inverse:container.program(7,data,0),data,loc:{start:{line:60,column:0},end:{line:65,column:0}}}))!=null?stack1:""},6:function(container,depth0,helpers,partials,data){
var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return((stack1=container.invokePartial(
lookupProperty(partials,"parts/dependency"),depth0,{name:"parts/dependency",hash:{id:"spring-boot-starter-data-mongodb"},data,indent:"    ",helpers,partials,decorators:container.decorators}))!=null?stack1:
"")+((stack1=container.invokePartial(lookupProperty(partials,"parts/dependency"),depth0,{name:"parts/dependency",hash:{id:"spring-modulith-starter-mongodb",group:"org.springframework.modulith"},data,indent:"\
    ",helpers,partials,decorators:container.decorators}))!=null?stack1:"")},7:function(container,depth0,helpers,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){
if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return(stack1=container.invokePartial(lookupProperty(partials,"parts/dependency"),depth0,{name:"parts/dependen\
cy",hash:{id:"spring-data-commons",group:"org.springframework.data"},data,indent:"    ",helpers,partials,decorators:container.decorators}))!=null?stack1:""},8:function(container,depth0,helpers,partials,data){
var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return(stack1=container.invokePartial(
lookupProperty(partials,"parts/dependency"),depth0,{name:"parts/dependency",hash:{id:"spring-boot-starter-security"},data,indent:"    ",helpers,partials,decorators:container.decorators}))!=null?stack1:
""},9:function(container,depth0,helpers,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};
return(stack1=container.invokePartial(lookupProperty(partials,"parts/dependency"),depth0,{name:"parts/dependency",hash:{id:"spring-security-crypto",group:"org.springframework.security"},data,indent:" \
   ",helpers,partials,decorators:container.decorators}))!=null?stack1:""},10:function(container,depth0,helpers,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){
if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return(stack1=container.invokePartial(lookupProperty(partials,"parts/dependency"),depth0,{name:"parts/dependen\
cy",hash:{id:"spring-boot-starter-oauth2-client"},data,indent:"    ",helpers,partials,decorators:container.decorators}))!=null?stack1:""},11:function(container,depth0,helpers,partials,data){var stack1,
lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return(stack1=container.invokePartial(lookupProperty(
partials,"parts/dependency"),depth0,{name:"parts/dependency",hash:{id:"spring-boot-starter-quartz"},data,indent:"    ",helpers,partials,decorators:container.decorators}))!=null?stack1:""},12:function(container,depth0,helpers,partials,data){
var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return(stack1=container.invokePartial(
lookupProperty(partials,"parts/dependency"),depth0,{name:"parts/dependency",hash:{id:"spring-boot-starter-batch"},data,indent:"    ",helpers,partials,decorators:container.decorators}))!=null?stack1:""},
13:function(container,depth0,helpers,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};
return((stack1=container.invokePartial(lookupProperty(partials,"parts/dependency"),depth0,{name:"parts/dependency",hash:{id:"spring-batch-integration",group:"org.springframework.batch"},data,indent:" \
   ",helpers,partials,decorators:container.decorators}))!=null?stack1:"")+((stack1=container.invokePartial(lookupProperty(partials,"parts/dependency"),depth0,{name:"parts/dependency",hash:{id:"spring-\
integration-amqp",group:"org.springframework.integration"},data,indent:"    ",helpers,partials,decorators:container.decorators}))!=null?stack1:"")},14:function(container,depth0,helpers,partials,data){
var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return(stack1=container.invokePartial(
lookupProperty(partials,"parts/dependency"),depth0,{name:"parts/dependency",hash:{id:"spring-boot-starter-amqp"},data,indent:"    ",helpers,partials,decorators:container.decorators}))!=null?stack1:""},
15:function(container,depth0,helpers,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};
return((stack1=container.invokePartial(lookupProperty(partials,"parts/dependency"),depth0,{name:"parts/dependency",hash:{at:"${jasperreports.version}",id:"jasperreports",group:"net.sf.jasperreports"},
data,indent:"    ",helpers,partials,decorators:container.decorators}))!=null?stack1:"")+((stack1=container.invokePartial(lookupProperty(partials,"parts/dependency"),depth0,{name:"parts/dependency",hash:{
at:"${jasperreports.version}",id:"jasperreports-fonts",group:"net.sf.jasperreports"},data,indent:"    ",helpers,partials,decorators:container.decorators}))!=null?stack1:"")+((stack1=container.invokePartial(
lookupProperty(partials,"parts/dependency"),depth0,{name:"parts/dependency",hash:{at:"${jasperreports.version}",id:"jasperreports-jdt",group:"net.sf.jasperreports"},data,indent:"    ",helpers,partials,
decorators:container.decorators}))!=null?stack1:"")+((stack1=container.invokePartial(lookupProperty(partials,"parts/dependency"),depth0,{name:"parts/dependency",hash:{at:"${jasperreports.version}",id:"\
jasperreports-pdf",group:"net.sf.jasperreports"},data,indent:"    ",helpers,partials,decorators:container.decorators}))!=null?stack1:"")+((stack1=container.invokePartial(lookupProperty(partials,"parts\
/dependency"),depth0,{name:"parts/dependency",hash:{at:"2.0.4",id:"openpdf",group:"com.github.librepdf"},data,indent:"    ",helpers,partials,decorators:container.decorators}))!=null?stack1:"")+((stack1=
container.invokePartial(lookupProperty(partials,"parts/dependency"),depth0,{name:"parts/dependency",hash:{at:"5.4.1",id:"poi-ooxml",group:"org.apache.poi"},data,indent:"    ",helpers,partials,decorators:container.
decorators}))!=null?stack1:"")},compiler:[8,">= 4.3.0"],main:function(container,depth0,helpers,partials,data){var stack1,helper,alias1=container.lambda,alias2=depth0??(container.nullContext||{}),lookupProperty=container.
lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return`<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.springframework.boot</groupId>
    <artifactId>spring-boot-starter-parent</artifactId>
    <version>3.5.7</version>
    <relativePath/>
  </parent>

  <groupId>`+((stack1=alias1((stack1=depth0!=null?lookupProperty(depth0,"facts"):depth0)!=null?lookupProperty(stack1,"groupId"):stack1,depth0))!=null?stack1:"")+`</groupId>
  <artifactId>`+((stack1=alias1((stack1=depth0!=null?lookupProperty(depth0,"facts"):depth0)!=null?lookupProperty(stack1,"artifactId"):stack1,depth0))!=null?stack1:"")+`</artifactId>
  <version>`+((stack1=(helper=(helper=lookupProperty(helpers,"version")||(depth0!=null?lookupProperty(depth0,"version"):depth0))!=null?helper:container.hooks.helperMissing,typeof helper=="function"?helper.
call(alias2,{name:"version",hash:{},data,loc:{start:{line:16,column:11},end:{line:16,column:22}}}):helper))!=null?stack1:"")+`</version>

  <properties>
    <java.version>21</java.version>
    <jte.version>3.2.1</jte.version>
    <mapstruct.version>1.6.3</mapstruct.version>
    <spring-modulith.version>1.4.4</spring-modulith.version>
`+((stack1=lookupProperty(helpers,"if").call(alias2,depth0!=null?lookupProperty(depth0,"reporting"):depth0,{name:"if",hash:{},fn:container.program(0,data,0),inverse:container.noop,data,loc:{start:{line:23,
column:0},end:{line:25,column:7}}}))!=null?stack1:"")+`  </properties>

  <dependencyManagement>
    <dependencies>
      <dependency>
        <groupId>org.springframework.modulith</groupId>
        <artifactId>spring-modulith-bom</artifactId>
        <version>\${spring-modulith.version}</version>
        <type>pom</type>
        <scope>import</scope>
      </dependency>
    </dependencies>
  </dependencyManagement>

  <dependencies>
`+((stack1=container.invokePartial(lookupProperty(partials,"parts/dependency"),depth0,{name:"parts/dependency",hash:{id:"spring-boot-starter-web"},data,indent:"    ",helpers,partials,decorators:container.
decorators}))!=null?stack1:"")+((stack1=container.invokePartial(lookupProperty(partials,"parts/dependency"),depth0,{name:"parts/dependency",hash:{id:"spring-boot-starter-validation"},data,indent:"    ",
helpers,partials,decorators:container.decorators}))!=null?stack1:"")+((stack1=container.invokePartial(lookupProperty(partials,"parts/dependency"),depth0,{name:"parts/dependency",hash:{id:"spring-boot-\
starter-actuator"},data,indent:"    ",helpers,partials,decorators:container.decorators}))!=null?stack1:"")+((stack1=container.invokePartial(lookupProperty(partials,"parts/dependency"),depth0,{name:"pa\
rts/dependency",hash:{id:"spring-modulith-starter-core",group:"org.springframework.modulith"},data,indent:"    ",helpers,partials,decorators:container.decorators}))!=null?stack1:"")+((stack1=container.
invokePartial(lookupProperty(partials,"parts/dependency"),depth0,{name:"parts/dependency",hash:{at:"${jte.version}",id:"jte",group:"gg.jte"},data,indent:"    ",helpers,partials,decorators:container.decorators}))!=
null?stack1:"")+((stack1=container.invokePartial(lookupProperty(partials,"parts/dependency"),depth0,{name:"parts/dependency",hash:{at:"${jte.version}",id:"jte-spring-boot-starter-3",group:"gg.jte"},data,
indent:"    ",helpers,partials,decorators:container.decorators}))!=null?stack1:"")+((stack1=container.invokePartial(lookupProperty(partials,"parts/dependency"),depth0,{name:"parts/dependency",hash:{at:"\
${mapstruct.version}",id:"mapstruct",group:"org.mapstruct"},data,indent:"    ",helpers,partials,decorators:container.decorators}))!=null?stack1:"")+((stack1=container.invokePartial(lookupProperty(partials,
"parts/dependency"),depth0,{name:"parts/dependency",hash:{scope:"provided",id:"lombok",group:"org.projectlombok"},data,indent:"    ",helpers,partials,decorators:container.decorators}))!=null?stack1:"")+
((stack1=lookupProperty(helpers,"if").call(alias2,depth0!=null?lookupProperty(depth0,"jpa"):depth0,{name:"if",hash:{},fn:container.program(1,data,0),inverse:container.noop,data,loc:{start:{line:49,column:0},
end:{line:53,column:7}}}))!=null?stack1:"")+((stack1=lookupProperty(helpers,"if").call(alias2,depth0!=null?lookupProperty(depth0,"postgresql"):depth0,{name:"if",hash:{},fn:container.program(2,data,0),
inverse:container.program(3,data,0),data,loc:{start:{line:54,column:0},end:{line:65,column:7}}}))!=null?stack1:"")+((stack1=lookupProperty(helpers,"if").call(alias2,depth0!=null?lookupProperty(depth0,
"auth"):depth0,{name:"if",hash:{},fn:container.program(8,data,0),inverse:container.program(9,data,0),data,loc:{start:{line:66,column:0},end:{line:70,column:7}}}))!=null?stack1:"")+((stack1=lookupProperty(
helpers,"if").call(alias2,depth0!=null?lookupProperty(depth0,"keycloak"):depth0,{name:"if",hash:{},fn:container.program(10,data,0),inverse:container.noop,data,loc:{start:{line:71,column:0},end:{line:73,
column:7}}}))!=null?stack1:"")+((stack1=lookupProperty(helpers,"if").call(alias2,depth0!=null?lookupProperty(depth0,"scheduling"):depth0,{name:"if",hash:{},fn:container.program(11,data,0),inverse:container.
noop,data,loc:{start:{line:74,column:0},end:{line:76,column:7}}}))!=null?stack1:"")+((stack1=lookupProperty(helpers,"if").call(alias2,depth0!=null?lookupProperty(depth0,"batch"):depth0,{name:"if",hash:{},
fn:container.program(12,data,0),inverse:container.noop,data,loc:{start:{line:77,column:0},end:{line:79,column:7}}}))!=null?stack1:"")+((stack1=lookupProperty(helpers,"if").call(alias2,depth0!=null?lookupProperty(
depth0,"partitioning"):depth0,{name:"if",hash:{},fn:container.program(13,data,0),inverse:container.noop,data,loc:{start:{line:80,column:0},end:{line:83,column:7}}}))!=null?stack1:"")+((stack1=lookupProperty(
helpers,"if").call(alias2,depth0!=null?lookupProperty(depth0,"rabbit"):depth0,{name:"if",hash:{},fn:container.program(14,data,0),inverse:container.noop,data,loc:{start:{line:84,column:0},end:{line:86,
column:7}}}))!=null?stack1:"")+((stack1=lookupProperty(helpers,"if").call(alias2,depth0!=null?lookupProperty(depth0,"reporting"):depth0,{name:"if",hash:{},fn:container.program(15,data,0),inverse:container.
noop,data,loc:{start:{line:87,column:0},end:{line:94,column:7}}}))!=null?stack1:"")+((stack1=container.invokePartial(lookupProperty(partials,"parts/dependency"),depth0,{name:"parts/dependency",hash:{scope:"\
test",id:"spring-boot-starter-test"},data,indent:"    ",helpers,partials,decorators:container.decorators}))!=null?stack1:"")+((stack1=container.invokePartial(lookupProperty(partials,"parts/dependency"),
depth0,{name:"parts/dependency",hash:{scope:"test",id:"spring-modulith-starter-test",group:"org.springframework.modulith"},data,indent:"    ",helpers,partials,decorators:container.decorators}))!=null?
stack1:"")+`  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <configuration>
          <annotationProcessorPaths>
            <path>
              <groupId>org.projectlombok</groupId>
              <artifactId>lombok</artifactId>
              <version>\${lombok.version}</version>
            </path>
            <path>
              <groupId>org.projectlombok</groupId>
              <artifactId>lombok-mapstruct-binding</artifactId>
              <version>0.2.0</version>
            </path>
            <path>
              <groupId>org.mapstruct</groupId>
              <artifactId>mapstruct-processor</artifactId>
              <version>\${mapstruct.version}</version>
            </path>
          </annotationProcessorPaths>
        </configuration>
      </plugin>
      <plugin>
        <groupId>com.github.eirslett</groupId>
        <artifactId>frontend-maven-plugin</artifactId>
        <version>1.15.0</version>
        <configuration>
          <installDirectory>\${project.build.directory}</installDirectory>
          <nodeVersion>v22.12.0</nodeVersion>
        </configuration>
        <executions>
          <execution>
            <id>install</id>
            <goals>
              <goal>install-node-and-npm</goal>
              <goal>npm</goal>
            </goals>
          </execution>
          <execution>
            <id>build</id>
            <goals>
              <goal>npm</goal>
            </goals>
            <configuration>
              <arguments>run build</arguments>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <groupId>gg.jte</groupId>
        <artifactId>jte-maven-plugin</artifactId>
        <version>\${jte.version}</version>
        <configuration>
          <sourceDirectory>\${project.basedir}/src/main/jte</sourceDirectory>
          <targetDirectory>\${project.build.directory}/classes</targetDirectory>
          <contentType>Html</contentType>
        </configuration>
        <executions>
          <execution>
            <phase>process-classes</phase>
            <goals>
              <goal>precompile</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-clean-plugin</artifactId>
        <configuration>
          <filesets>
            <fileset>
              <directory>jte-classes</directory>
            </fileset>
          </filesets>
        </configuration>
      </plugin>
      <plugin>
        <groupId>org.springframework.boot</groupId>
        <artifactId>spring-boot-maven-plugin</artifactId>
      </plugin>
    </plugins>
  </build>
</project>
`},usePartial:!0,useData:!0},"root/messaging/java/shared/messaging/Inbox.java":{0:function(container,depth0,helpers,partials,data){return`import org.springframework.amqp.core.Queue;

/** A durable queue, bound to the exchange by its own name, with a dead-letter queue. */
public record Inbox(String exchange, String queue) {

    public Declarables declarables() {
        Queue live = QueueBuilder.durable(queue).deadLetterExchange("").deadLetterRoutingKey(queue + ".dead").build();
        Queue dead = QueueBuilder.durable(queue + ".dead").build();
        return new Declarables(live, dead, BindingBuilder.bind(live).to(new TopicExchange(exchange)).with(queue));
    }
}
`},compiler:[8,">= 4.3.0"],main:function(container,depth0,helpers,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(
parent,propertyName))return parent[propertyName]};return(stack1=lookupProperty(helpers,"if").call(depth0??(container.nullContext||{}),depth0!=null?lookupProperty(depth0,"messaging"):depth0,{name:"if",
hash:{},fn:container.program(0,data,0),inverse:container.noop,data,loc:{start:{line:1,column:0},end:{line:13,column:7}}}))!=null?stack1:""},useData:!0},"root/messaging/java/shared/messaging/MessagingC\
onfig.java":{0:function(container,depth0,helpers,partials,data){return`import com.fasterxml.jackson.databind.ObjectMapper;

@Configuration
class MessagingConfig {

    @Bean
    TopicExchange applicationExchange(AppProperties properties) {
        return new TopicExchange(properties.messaging().exchange());
    }

    @Bean
    MessageConverter jsonMessages(ObjectMapper json) {
        return new Jackson2JsonMessageConverter(json);
    }
}
`},compiler:[8,">= 4.3.0"],main:function(container,depth0,helpers,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(
parent,propertyName))return parent[propertyName]};return(stack1=lookupProperty(helpers,"if").call(depth0??(container.nullContext||{}),depth0!=null?lookupProperty(depth0,"messaging"):depth0,{name:"if",
hash:{},fn:container.program(0,data,0),inverse:container.noop,data,loc:{start:{line:1,column:0},end:{line:17,column:7}}}))!=null?stack1:""},useData:!0},"root/packages/java/Application.java":{compiler:[
8,">= 4.3.0"],main:function(container,depth0,helpers,partials,data){var stack1,alias1=container.lambda,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.
call(parent,propertyName))return parent[propertyName]};return`// Full bean names let two modules have classes of one name.
@SpringBootApplication(nameGenerator = FullyQualifiedAnnotationBeanNameGenerator.class)
@ConfigurationPropertiesScan
public class `+((stack1=alias1((stack1=depth0!=null?lookupProperty(depth0,"facts"):depth0)!=null?lookupProperty(stack1,"mainClass"):stack1,depth0))!=null?stack1:"")+` {

    public static void main(String[] args) {
        SpringApplication.run(`+((stack1=alias1((stack1=depth0!=null?lookupProperty(depth0,"facts"):depth0)!=null?lookupProperty(stack1,"mainClass"):stack1,depth0))!=null?stack1:"")+`.class, args);
    }
}
`},useData:!0},"root/packages/java/shared/package-info.java":`@ApplicationModule(type = ApplicationModule.Type.OPEN)
`,"root/packages/java/shared/records/RecordSource.java":`/** What an entity offers to other modules, which know it only by its slug. */
public interface RecordSource {

    int MOST_CHOICES = 500;

    String entity();

    List<Choice> choices();

    Optional<String> title(UUID id);

    /** Called before any record is deleted, to refuse that or to follow it. */
    default void beforeDelete(String target, UUID id, Records records) {
    }
}
`,"root/packages/java/shared/records/Records.java":`@Component
public class Records {

    private final Map<String, RecordSource> sources;

    Records(ObjectProvider<RecordSource> sources) {
        this.sources = sources.stream().collect(Collectors.toMap(RecordSource::entity, source -> source));
    }

    public List<Choice> choices(String entity) {
        return source(entity).choices();
    }

    /** The titles of one ID, or of a list of them. */
    public Cell cell(String entity, Object ids) {
        return Cell.of(idsIn(ids).map(id -> source(entity).title(id).orElse("(deleted)")).toList());
    }

    public void require(String field, String entity, Object ids) {
        if (idsIn(ids).anyMatch(id -> source(entity).title(id).isEmpty())) {
            throw new RuleViolation(field, "no longer exists");
        }
    }

    public void beforeDelete(String entity, UUID id) {
        sources.values().forEach(source -> source.beforeDelete(entity, id, this));
    }

    private RecordSource source(String entity) {
        RecordSource source = sources.get(entity);
        if (source == null) {
            throw new NotImplementedException("the module of " + entity);
        }
        return source;
    }

    private static Stream<UUID> idsIn(Object ids) {
        return Cell.valuesIn(ids).map(UUID.class::cast);
    }
}
`,"root/pagination/jte/components/pager.jte":`@param Frame frame
@param Page<?> page
@param String fragment

<nav class="toolbar mt-3" aria-label="Pages">
    <span class="hint mr-auto">\${page.getTotalElements()} found</span>
    @if(page.hasPrevious())
        <a class="button" href="\${frame.query(page.getNumber() - 1)}" hx-get="\${fragment + frame.query(page.getNumber() - 1)}" hx-target="#rows">Previous</a>
    @endif
    @if(page.getTotalPages() > 1)
        <span>Page \${page.getNumber() + 1} of \${page.getTotalPages()}</span>
    @endif
    @if(page.hasNext())
        <a class="button" href="\${frame.query(page.getNumber() + 1)}" hx-get="\${fragment + frame.query(page.getNumber() + 1)}" hx-target="#rows">Next</a>
    @endif
</nav>
`,"root/partitioning/java/shared/batch/PartitioningConfig.java":{0:function(container,depth0,helpers,partials,data){return`import org.springframework.amqp.core.Queue;
import org.springframework.batch.integration.partition.BeanFactoryStepLocator;
import org.springframework.batch.integration.partition.StepExecutionRequestHandler;
import org.springframework.integration.amqp.dsl.Amqp;
import org.springframework.integration.channel.DirectChannel;
import org.springframework.integration.dsl.IntegrationFlow;

@Configuration
class PartitioningConfig {

    @Bean
    Queue partitionQueue(AppProperties properties) {
        return QueueBuilder.durable(properties.partitioning().queue()).build();
    }

    @Bean
    DirectChannel partitionRequests() {
        return new DirectChannel();
    }

    @Bean
    IntegrationFlow partitionManagerFlow(ConnectionFactory connections, AppProperties properties) {
        return IntegrationFlow.from(partitionRequests())
                .handle(Amqp.outboundAdapter(new RabbitTemplate(connections)).routingKey(properties.partitioning().queue()))
                .get();
    }

    @Bean
    IntegrationFlow partitionWorkerFlow(ConnectionFactory connections, AppProperties properties, JobExplorer explorer, BeanFactory beans) {
        SimpleMessageConverter converter = new SimpleMessageConverter();
        converter.setAllowedListPatterns(List.of("org.springframework.batch.integration.partition.*", "java.lang.*"));
        BeanFactoryStepLocator steps = new BeanFactoryStepLocator();
        steps.setBeanFactory(beans);
        StepExecutionRequestHandler handler = new StepExecutionRequestHandler();
        handler.setJobExplorer(explorer);
        handler.setStepLocator(steps);
        return IntegrationFlow.from(Amqp.inboundAdapter(connections, properties.partitioning().queue()).messageConverter(converter))
                .handle(handler, "handle")
                .nullChannel();
    }
}
`},compiler:[8,">= 4.3.0"],main:function(container,depth0,helpers,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(
parent,propertyName))return parent[propertyName]};return(stack1=lookupProperty(helpers,"if").call(depth0??(container.nullContext||{}),depth0!=null?lookupProperty(depth0,"partitioning"):depth0,{name:"i\
f",hash:{},fn:container.program(0,data,0),inverse:container.noop,data,loc:{start:{line:1,column:0},end:{line:43,column:7}}}))!=null?stack1:""},useData:!0},"root/reporting/java/shared/report/ReportArgu\
ments.java":{0:function(container,depth0,helpers,partials,data){return`import org.springframework.core.convert.ConversionException;

public record ReportArguments(Map<String, String> values, ConversionService conversions) {

    public boolean has(String name) {
        return StringUtils.hasText(values.get(name));
    }

    public <T> T get(String name, Class<T> type) {
        try {
            return has(name) ? conversions.convert(values.get(name), type) : null;
        } catch (ConversionException exception) {
            throw new RuleViolation("The value of " + name + " is not valid.");
        }
    }
}
`},compiler:[8,">= 4.3.0"],main:function(container,depth0,helpers,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(
parent,propertyName))return parent[propertyName]};return(stack1=lookupProperty(helpers,"if").call(depth0??(container.nullContext||{}),depth0!=null?lookupProperty(depth0,"reporting"):depth0,{name:"if",
hash:{},fn:container.program(0,data,0),inverse:container.noop,data,loc:{start:{line:1,column:0},end:{line:18,column:7}}}))!=null?stack1:""},useData:!0},"root/reporting/java/shared/report/ReportControl\
ler.java":{0:function(container,depth0,helpers,partials,data){return`import net.sf.jasperreports.engine.JRException;

@Controller
class ReportController implements Navigation {

    private final List<ReportDefinition> reports;
    private final ReportService service;
    private final ConversionService conversions;

    ReportController(
            ObjectProvider<ReportDefinition> reports, ReportService service, @Qualifier("mvcConversionService") ConversionService conversions) {
        this.reports = reports.stream().sorted(Comparator.comparing(ReportDefinition::title)).toList();
        this.service = service;
        this.conversions = conversions;
    }

    @Override
    public int position() {
        return Integer.MAX_VALUE;
    }

    @Override
    public List<NavigationItem> items() {
        return reports.stream().map(report -> new NavigationItem(report.title(), "/reports/" + report.slug(), report.audience())).toList();
    }

    @GetMapping("/reports/{slug}")
    String parameters(@PathVariable String slug, HttpServletRequest request, Model model) {
        model.addAttribute("report", find(slug, request));
        return "pages/report";
    }

    @GetMapping("/reports/{slug}/download")
    ResponseEntity<byte[]> download(
            @PathVariable String slug, @RequestParam("_format") ReportFormat format, @RequestParam Map<String, String> values,
            HttpServletRequest request) throws JRException {
        byte[] content = service.export(find(slug, request), format, new ReportArguments(values, conversions));
        return Downloads.of(slug + "." + format.name().toLowerCase(Locale.ROOT), content);
    }

    private ReportDefinition find(String slug, HttpServletRequest request) {
        ReportDefinition report = reports.stream().filter(each -> each.slug().equals(slug)).findFirst()
                .orElseThrow(() -> new NotFoundException("Report", slug));
        if (!report.audience().admits(request)) {
            throw new ResponseStatusException(HttpStatus.FORBIDDEN);
        }
        return report;
    }
}
`},compiler:[8,">= 4.3.0"],main:function(container,depth0,helpers,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(
parent,propertyName))return parent[propertyName]};return(stack1=lookupProperty(helpers,"if").call(depth0??(container.nullContext||{}),depth0!=null?lookupProperty(depth0,"reporting"):depth0,{name:"if",
hash:{},fn:container.program(0,data,0),inverse:container.noop,data,loc:{start:{line:1,column:0},end:{line:51,column:7}}}))!=null?stack1:""},useData:!0},"root/reporting/java/shared/report/ReportDefinit\
ion.java":{0:function(container,depth0,helpers,partials,data){return`import net.sf.jasperreports.engine.JRException;
import net.sf.jasperreports.engine.design.JasperDesign;

/** A module offers a report by declaring a bean of this type. */
public interface ReportDefinition {

    String slug();

    String title();

    Audience audience();

    List<ReportFormat> formats();

    List<ReportParameter> parameters();

    JasperDesign buildDesign() throws JRException;

    List<ReportRow> rows(ReportArguments arguments);
}
`},compiler:[8,">= 4.3.0"],main:function(container,depth0,helpers,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(
parent,propertyName))return parent[propertyName]};return(stack1=lookupProperty(helpers,"if").call(depth0??(container.nullContext||{}),depth0!=null?lookupProperty(depth0,"reporting"):depth0,{name:"if",
hash:{},fn:container.program(0,data,0),inverse:container.noop,data,loc:{start:{line:1,column:0},end:{line:22,column:7}}}))!=null?stack1:""},useData:!0},"root/reporting/java/shared/report/ReportDesignH\
elper.java":{0:function(container,depth0,helpers,partials,data){return`import net.sf.jasperreports.engine.JRException;
import net.sf.jasperreports.engine.design.JRDesignBand;
import net.sf.jasperreports.engine.design.JRDesignExpression;
import net.sf.jasperreports.engine.design.JRDesignField;
import net.sf.jasperreports.engine.design.JRDesignSection;
import net.sf.jasperreports.engine.design.JRDesignStaticText;
import net.sf.jasperreports.engine.design.JRDesignTextElement;
import net.sf.jasperreports.engine.design.JRDesignTextField;
import net.sf.jasperreports.engine.design.JasperDesign;
import net.sf.jasperreports.engine.type.TextAdjustEnum;
import net.sf.jasperreports.engine.type.WhenNoDataTypeEnum;

public final class ReportDesignHelper {

    private static final int WIDTH = 802;
    private static final int LINE = 20;

    private ReportDesignHelper() {
    }

    /** A table on A4 landscape, whose columns are the cells of a ReportRow. */
    public static JasperDesign table(String title, List<String> headings) throws JRException {
        JasperDesign design = new JasperDesign();
        design.setName("table");
        design.setPageWidth(842);
        design.setPageHeight(595);
        design.setColumnWidth(WIDTH);
        design.setWhenNoDataType(WhenNoDataTypeEnum.ALL_SECTIONS_NO_DETAIL);
        JRDesignBand top = band();
        top.addElement(label(title, 0, WIDTH));
        design.setTitle(top);
        JRDesignBand header = band();
        JRDesignBand detail = band();
        int width = WIDTH / Math.max(headings.size(), 1);
        for (int column = 0; column < headings.size(); column++) {
            JRDesignField field = new JRDesignField();
            field.setName("c" + column);
            field.setDescription("cells[" + column + "]");
            field.setValueClass(String.class);
            design.addField(field);
            header.addElement(label(headings.get(column), column * width, width));
            detail.addElement(value(field.getName(), column * width, width));
        }
        design.setColumnHeader(header);
        ((JRDesignSection) design.getDetailSection()).addBand(detail);
        return design;
    }

    public static JRDesignBand band() {
        JRDesignBand band = new JRDesignBand();
        band.setHeight(LINE);
        return band;
    }

    public static JRDesignStaticText label(String text, int x, int width) {
        JRDesignStaticText label = place(new JRDesignStaticText(), x, width);
        label.setText(text);
        label.setBold(Boolean.TRUE);
        return label;
    }

    public static JRDesignTextField value(String field, int x, int width) {
        JRDesignTextField value = place(new JRDesignTextField(), x, width);
        value.setExpression(new JRDesignExpression("$F{" + field + "}"));
        value.setTextAdjust(TextAdjustEnum.STRETCH_HEIGHT);
        return value;
    }

    private static <T extends JRDesignTextElement> T place(T element, int x, int width) {
        element.setX(x);
        element.setWidth(width);
        element.setHeight(LINE);
        element.setFontName("DejaVu Sans");
        return element;
    }
}
`},compiler:[8,">= 4.3.0"],main:function(container,depth0,helpers,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(
parent,propertyName))return parent[propertyName]};return(stack1=lookupProperty(helpers,"if").call(depth0??(container.nullContext||{}),depth0!=null?lookupProperty(depth0,"reporting"):depth0,{name:"if",
hash:{},fn:container.program(0,data,0),inverse:container.noop,data,loc:{start:{line:1,column:0},end:{line:78,column:7}}}))!=null?stack1:""},useData:!0},"root/reporting/java/shared/report/ReportFormat.\
java":{0:function(container,depth0,helpers,partials,data){return`public enum ReportFormat {
    PDF,
    XLSX,
    CSV
}
`},compiler:[8,">= 4.3.0"],main:function(container,depth0,helpers,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(
parent,propertyName))return parent[propertyName]};return(stack1=lookupProperty(helpers,"if").call(depth0??(container.nullContext||{}),depth0!=null?lookupProperty(depth0,"reporting"):depth0,{name:"if",
hash:{},fn:container.program(0,data,0),inverse:container.noop,data,loc:{start:{line:1,column:0},end:{line:7,column:7}}}))!=null?stack1:""},useData:!0},"root/reporting/java/shared/report/ReportParamete\
r.java":{0:function(container,depth0,helpers,partials,data){return`/** A select if it has choices, and else an input of its type. */
public record ReportParameter(String name, String label, String type, List<Choice> choices) {
}
`},compiler:[8,">= 4.3.0"],main:function(container,depth0,helpers,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(
parent,propertyName))return parent[propertyName]};return(stack1=lookupProperty(helpers,"if").call(depth0??(container.nullContext||{}),depth0!=null?lookupProperty(depth0,"reporting"):depth0,{name:"if",
hash:{},fn:container.program(0,data,0),inverse:container.noop,data,loc:{start:{line:1,column:0},end:{line:5,column:7}}}))!=null?stack1:""},useData:!0},"root/reporting/java/shared/report/ReportRow.java":{
0:function(container,depth0,helpers,partials,data){return`/** A JavaBean, as JRBeanCollectionDataSource needs. */
public class ReportRow {

    private final List<String> cells;

    public ReportRow(Cell... cells) {
        this.cells = Arrays.stream(cells).map(Cell::text).toList();
    }

    public List<String> getCells() {
        return cells;
    }
}
`},compiler:[8,">= 4.3.0"],main:function(container,depth0,helpers,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(
parent,propertyName))return parent[propertyName]};return(stack1=lookupProperty(helpers,"if").call(depth0??(container.nullContext||{}),depth0!=null?lookupProperty(depth0,"reporting"):depth0,{name:"if",
hash:{},fn:container.program(0,data,0),inverse:container.noop,data,loc:{start:{line:1,column:0},end:{line:15,column:7}}}))!=null?stack1:""},useData:!0},"root/reporting/java/shared/report/ReportService\
.java":{0:function(container,depth0,helpers,partials,data){return`import java.util.HashMap;
import net.sf.jasperreports.engine.JRException;
import net.sf.jasperreports.engine.JRParameter;
import net.sf.jasperreports.engine.JasperCompileManager;
import net.sf.jasperreports.engine.JasperExportManager;
import net.sf.jasperreports.engine.JasperFillManager;
import net.sf.jasperreports.engine.JasperPrint;
import net.sf.jasperreports.engine.data.JRBeanCollectionDataSource;
import net.sf.jasperreports.engine.export.JRCsvExporter;
import net.sf.jasperreports.engine.export.ooxml.JRXlsxExporter;
import net.sf.jasperreports.export.SimpleExporterInput;
import net.sf.jasperreports.export.SimpleOutputStreamExporterOutput;
import net.sf.jasperreports.export.SimpleWriterExporterOutput;

@Service
public class ReportService {

    public byte[] export(ReportDefinition report, ReportFormat format, ReportArguments arguments) throws JRException {
        Map<String, Object> parameters = new HashMap<>();
        parameters.put(JRParameter.IS_IGNORE_PAGINATION, format != ReportFormat.PDF);
        JasperPrint print = JasperFillManager.fillReport(
                JasperCompileManager.compileReport(report.buildDesign()), parameters, new JRBeanCollectionDataSource(report.rows(arguments)));
        ByteArrayOutputStream output = new ByteArrayOutputStream();
        switch (format) {
            case PDF -> JasperExportManager.exportReportToPdfStream(print, output);
            case XLSX -> {
                JRXlsxExporter exporter = new JRXlsxExporter();
                exporter.setExporterInput(new SimpleExporterInput(print));
                exporter.setExporterOutput(new SimpleOutputStreamExporterOutput(output));
                exporter.exportReport();
            }
            case CSV -> {
                JRCsvExporter exporter = new JRCsvExporter();
                exporter.setExporterInput(new SimpleExporterInput(print));
                exporter.setExporterOutput(new SimpleWriterExporterOutput(output));
                exporter.exportReport();
            }
        }
        return output.toByteArray();
    }
}
`},compiler:[8,">= 4.3.0"],main:function(container,depth0,helpers,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(
parent,propertyName))return parent[propertyName]};return(stack1=lookupProperty(helpers,"if").call(depth0??(container.nullContext||{}),depth0!=null?lookupProperty(depth0,"reporting"):depth0,{name:"if",
hash:{},fn:container.program(0,data,0),inverse:container.noop,data,loc:{start:{line:1,column:0},end:{line:43,column:7}}}))!=null?stack1:""},useData:!0},"root/reporting/jte/pages/report.jte":{0:function(container,depth0,helpers,partials,data){
return`@param Frame frame
@param ReportDefinition report

@template.layout.main(frame = frame, title = report.title(), content = @\`
    <form class="card max-w-2xl space-y-4" method="get" action="/reports/\${report.slug()}/download">
        @for(ReportParameter parameter : report.parameters())
            <label class="label">\${parameter.label()}
                @if(parameter.choices() == null)
                    <input class="control" name="\${parameter.name()}" type="\${parameter.type()}">
                @else
                    <select class="control" name="\${parameter.name()}">
                        <option value=""></option>
                        @for(Choice choice : parameter.choices())
                            <option value="\${choice.value()}">\${choice.label()}</option>
                        @endfor
                    </select>
                @endif
            </label>
        @endfor
        @for(ReportFormat format : report.formats())
            <button class="button button-primary" type="submit" name="_format" value="\${format.name()}">\${format.name()}</button>
        @endfor
    </form>
\`)
`},compiler:[8,">= 4.3.0"],main:function(container,depth0,helpers,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(
parent,propertyName))return parent[propertyName]};return(stack1=lookupProperty(helpers,"if").call(depth0??(container.nullContext||{}),depth0!=null?lookupProperty(depth0,"reporting"):depth0,{name:"if",
hash:{},fn:container.program(0,data,0),inverse:container.noop,data,loc:{start:{line:1,column:0},end:{line:26,column:7}}}))!=null?stack1:""},useData:!0},"root/scripts/frontend/app.js":`import Alpine fr\
om 'alpinejs';
import 'htmx.org';
import './app.css';

Alpine.store('theme', {
  toggle() {
    const isDark = document.documentElement.classList.toggle('dark');
    document.cookie = 'theme=' + (isDark ? 'dark' : 'light') + '; path=/; max-age=31536000; samesite=lax';
  },
});
Alpine.start();

document.addEventListener('submit', (event) => {
  const question = event.target.dataset.confirm;
  if (question && !window.confirm(question)) event.preventDefault();
});

// A fragment that fails, or that leads to the sign-in page, is shown as a whole page instead.
document.addEventListener('htmx:beforeSwap', (event) => {
  if (event.detail.isError || !event.detail.xhr.responseURL.includes('/fragments/')) {
    event.preventDefault();
    window.location.reload();
  }
});
document.addEventListener('htmx:sendError', () => window.location.reload());
`,"root/security/java/shared/security/Accounts.java":{0:function(container,depth0,helpers,partials,data){return`/** Implemented by the one module that stores the people who sign in. */
public interface Accounts {

    Optional<SignInDetails> find(String login);

    /** Values by label. */
    Map<String, String> profile(String login);

    void setPasswordHash(String login, String hash);
}
`},compiler:[8,">= 4.3.0"],main:function(container,depth0,helpers,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(
parent,propertyName))return parent[propertyName]};return(stack1=lookupProperty(helpers,"if").call(depth0??(container.nullContext||{}),depth0!=null?lookupProperty(depth0,"formLogin"):depth0,{name:"if",
hash:{},fn:container.program(0,data,0),inverse:container.noop,data,loc:{start:{line:1,column:0},end:{line:12,column:7}}}))!=null?stack1:""},useData:!0},"root/security/java/shared/security/Audience.jav\
a":{0:function(container,depth0,helpers,partials,data){return`        return everyone
                || request.getUserPrincipal() != null && (roles.isEmpty() || roles.stream().anyMatch(request::isUserInRole));
`},1:function(container,depth0,helpers,partials,data){return`        return true;
`},compiler:[8,">= 4.3.0"],main:function(container,depth0,helpers,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(
parent,propertyName))return parent[propertyName]};return`/** Who is shown a link or a button. No roles means anyone who is signed in. */
public record Audience(boolean everyone, List<String> roles) {

    public static final Audience EVERYONE = new Audience(true, List.of());

    public static Audience of(String... roles) {
        return new Audience(false, List.of(roles));
    }

    public boolean admits(HttpServletRequest request) {
`+((stack1=lookupProperty(helpers,"if").call(depth0??(container.nullContext||{}),depth0!=null?lookupProperty(depth0,"auth"):depth0,{name:"if",hash:{},fn:container.program(0,data,0),inverse:container.program(
1,data,0),data,loc:{start:{line:11,column:0},end:{line:16,column:7}}}))!=null?stack1:"")+`    }
}
`},useData:!0},"root/security/java/shared/security/CurrentUser.java":{0:function(container,depth0,helpers,partials,data){return`        Authentication authentication = SecurityContextHolder.getContext\
().getAuthentication();
        return authentication == null ? "system" : authentication.getName();
`},1:function(container,depth0,helpers,partials,data){return`        return "system";
`},compiler:[8,">= 4.3.0"],main:function(container,depth0,helpers,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(
parent,propertyName))return parent[propertyName]};return`public final class CurrentUser {

    private CurrentUser() {
    }

    public static String name() {
`+((stack1=lookupProperty(helpers,"if").call(depth0??(container.nullContext||{}),depth0!=null?lookupProperty(depth0,"auth"):depth0,{name:"if",hash:{},fn:container.program(0,data,0),inverse:container.program(
1,data,0),data,loc:{start:{line:7,column:0},end:{line:12,column:7}}}))!=null?stack1:"")+`    }
}
`},useData:!0},"root/security/java/shared/security/Passwords.java":`public final class Passwords {

    public static final PasswordEncoder ENCODER = new BCryptPasswordEncoder();

    private static final int MOST_BYTES = 72;

    private Passwords() {
    }

    /** The hash of what was typed, or the stored one if nothing was. */
    public static String replace(String field, String stored, String typed, boolean required) {
        if (typed == null) {
            if (stored == null && required) {
                throw new RuleViolation(field, "must not be blank");
            }
            return stored;
        }
        if (typed.getBytes(StandardCharsets.UTF_8).length > MOST_BYTES) {
            throw new RuleViolation(field, "is too long");
        }
        return ENCODER.encode(typed);
    }
}
`,"root/security/java/shared/security/SecurityConfig.java":{0:function(container,depth0,helpers,partials,data){var stack1,alias1=depth0??(container.nullContext||{}),lookupProperty=container.lookupProperty||
function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return((stack1=lookupProperty(helpers,"if").call(alias1,depth0!=null?lookupProperty(
depth0,"keycloak"):depth0,{name:"if",hash:{},fn:container.program(1,data,0),inverse:container.program(2,data,0),data,loc:{start:{line:2,column:0},end:{line:9,column:7}}}))!=null?stack1:"")+`
@Configuration
@EnableMethodSecurity
class SecurityConfig {

    // Alpine.js evaluates its attributes, and htmx adds a style element.
    private static final String CONTENT_POLICY =
            "default-src 'self'; script-src 'self' 'unsafe-eval'; style-src 'self' 'unsafe-inline'; img-src 'self' data:";

    @Bean
    SecurityFilterChain filterChain(HttpSecurity http, ObjectProvider<Navigation> modules`+((stack1=lookupProperty(helpers,"if").call(alias1,depth0!=null?lookupProperty(depth0,"keycloak"):depth0,{name:"\
if",hash:{},fn:container.program(3,data,0),inverse:container.noop,data,loc:{start:{line:20,column:89},end:{line:20,column:150}}}))!=null?stack1:"")+`)
            throws Exception {
        List<String> open = new ArrayList<>(List.of("/assets/**", "/error", "/actuator/health/**"`+((stack1=lookupProperty(helpers,"if").call(alias1,depth0!=null?lookupProperty(depth0,"formLogin"):depth0,
{name:"if",hash:{},fn:container.program(4,data,0),inverse:container.noop,data,loc:{start:{line:22,column:97},end:{line:22,column:173}}}))!=null?stack1:"")+((stack1=lookupProperty(helpers,"if").call(alias1,
depth0!=null?lookupProperty(depth0,"hasVisitors"):depth0,{name:"if",hash:{},fn:container.program(6,data,0),inverse:container.noop,data,loc:{start:{line:22,column:173},end:{line:22,column:255}}}))!=null?
stack1:"")+`));
        modules.forEach(module -> open.addAll(module.publicRoutes()));
`+((stack1=lookupProperty(helpers,"if").call(alias1,depth0!=null?lookupProperty(depth0,"keycloak"):depth0,{name:"if",hash:{},fn:container.program(8,data,0),inverse:container.noop,data,loc:{start:{line:24,
column:0},end:{line:27,column:7}}}))!=null?stack1:"")+`        return http
                .authorizeHttpRequests(requests -> requests
                        .requestMatchers(open.toArray(String[]::new)).permitAll()
                        .anyRequest().authenticated())
`+((stack1=lookupProperty(helpers,"if").call(alias1,depth0!=null?lookupProperty(depth0,"keycloak"):depth0,{name:"if",hash:{},fn:container.program(9,data,0),inverse:container.program(10,data,0),data,loc:{
start:{line:32,column:0},end:{line:37,column:7}}}))!=null?stack1:"")+`                .headers(headers -> headers.contentSecurityPolicy(policy -> policy.policyDirectives(CONTENT_POLICY)))
                .build();
    }

`+((stack1=lookupProperty(helpers,"if").call(alias1,depth0!=null?lookupProperty(depth0,"keycloak"):depth0,{name:"if",hash:{},fn:container.program(11,data,0),inverse:container.program(12,data,0),data,loc:{
start:{line:42,column:0},end:{line:77,column:7}}}))!=null?stack1:"")+`}
`},1:function(container,depth0,helpers,partials,data){return`import org.springframework.security.core.authority.mapping.GrantedAuthoritiesMapper;
import org.springframework.security.oauth2.client.oidc.web.logout.OidcClientInitiatedLogoutSuccessHandler;
import org.springframework.security.oauth2.client.registration.ClientRegistrationRepository;
import org.springframework.security.oauth2.core.oidc.user.OidcUserAuthority;
`},2:function(container,depth0,helpers,partials,data){return`import org.springframework.security.core.userdetails.User;
`},3:function(container,depth0,helpers,partials,data){return", ClientRegistrationRepository clients"},4:function(container,depth0,helpers,partials,data){var stack1,lookupProperty=container.lookupProperty||
function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return', "/login"'+((stack1=lookupProperty(helpers,"if").call(depth0??(container.
nullContext||{}),depth0!=null?lookupProperty(depth0,"hasReset"):depth0,{name:"if",hash:{},fn:container.program(5,data,0),inverse:container.noop,data,loc:{start:{line:22,column:124},end:{line:22,column:166}}}))!=
null?stack1:"")},5:function(container,depth0,helpers,partials,data){return', "/password-reset"'},6:function(container,depth0,helpers,partials,data){var stack1,lookupProperty=container.lookupProperty||
function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return', "/", "/files/*"'+((stack1=lookupProperty(helpers,"if").call(depth0??(container.
nullContext||{}),depth0!=null?lookupProperty(depth0,"reporting"):depth0,{name:"if",hash:{},fn:container.program(7,data,0),inverse:container.noop,data,loc:{start:{line:22,column:209},end:{line:22,column:248}}}))!=
null?stack1:"")},7:function(container,depth0,helpers,partials,data){return', "/reports/**"'},8:function(container,depth0,helpers,partials,data){return`        OidcClientInitiatedLogoutSuccessHandler s\
ignOut = new OidcClientInitiatedLogoutSuccessHandler(clients);
        signOut.setPostLogoutRedirectUri("{baseUrl}/");
`},9:function(container,depth0,helpers,partials,data){return`                .oauth2Login(login -> login.userInfoEndpoint(info -> info.userAuthoritiesMapper(realmRoles())))
                .logout(logout -> logout.logoutSuccessHandler(signOut))
`},10:function(container,depth0,helpers,partials,data){return`                .formLogin(login -> login.loginPage("/login"))
`},11:function(container,depth0,helpers,partials,data){return`    /** The realm's mapper puts its roles in the ID token's "roles" claim. */
    private static GrantedAuthoritiesMapper realmRoles() {
        return authorities -> {
            Set<GrantedAuthority> mapped = new HashSet<>(authorities);
            for (GrantedAuthority authority : authorities) {
                if (authority instanceof OidcUserAuthority user && user.getIdToken().hasClaim("roles")) {
                    user.getIdToken().getClaimAsStringList("roles").forEach(role ->
                            mapped.add(new SimpleGrantedAuthority("ROLE_" + role.toUpperCase(Locale.ROOT).replace('-', '_'))));
                }
            }
            return mapped;
        };
    }
`},12:function(container,depth0,helpers,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};
return`    @Bean
    PasswordEncoder passwordEncoder() {
        return Passwords.ENCODER;
    }

    @Bean
    UserDetailsService userDetailsService(Optional<Accounts> accounts, AppProperties properties) {
        Optional<SignInDetails> firstRun = Optional.ofNullable(properties.security().firstRunPassword())
                .filter(StringUtils::hasText)
                .map(password -> new SignInDetails(properties.security().firstRunLogin(), Passwords.ENCODER.encode(password),
                        List.of(`+((stack1=lookupProperty(helpers,"each").call(depth0??(container.nullContext||{}),depth0!=null?lookupProperty(depth0,"authorities"):depth0,{name:"each",hash:{},fn:container.
program(13,data,0),inverse:container.noop,data,loc:{start:{line:67,column:32},end:{line:67,column:102}}}))!=null?stack1:"")+`), true));
        return login -> accounts.flatMap(store -> store.find(login))
                .or(() -> firstRun.filter(account -> account.login().equals(login)))
                .map(account -> User.withUsername(account.login())
                        .password(account.passwordHash())
                        .authorities(account.roles().stream().map(role -> "ROLE_" + role).toArray(String[]::new))
                        .disabled(!account.enabled())
                        .build())
                .orElseThrow(() -> new UsernameNotFoundException("No such account"));
    }
`},13:function(container,depth0,helpers,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};
return'"'+((stack1=container.lambda(depth0,depth0))!=null?stack1:"")+'"'+((stack1=lookupProperty(helpers,"unless").call(depth0??(container.nullContext||{}),data&&lookupProperty(data,"last"),{name:"unl\
ess",hash:{},fn:container.program(14,data,0),inverse:container.noop,data,loc:{start:{line:67,column:63},end:{line:67,column:93}}}))!=null?stack1:"")},14:function(container,depth0,helpers,partials,data){
return", "},compiler:[8,">= 4.3.0"],main:function(container,depth0,helpers,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.
call(parent,propertyName))return parent[propertyName]};return(stack1=lookupProperty(helpers,"if").call(depth0??(container.nullContext||{}),depth0!=null?lookupProperty(depth0,"auth"):depth0,{name:"if",
hash:{},fn:container.program(0,data,0),inverse:container.noop,data,loc:{start:{line:1,column:0},end:{line:79,column:7}}}))!=null?stack1:""},useData:!0},"root/security/java/shared/security/SignInDetail\
s.java":{0:function(container,depth0,helpers,partials,data){return`public record SignInDetails(String login, String passwordHash, List<String> roles, boolean enabled) {
}
`},compiler:[8,">= 4.3.0"],main:function(container,depth0,helpers,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(
parent,propertyName))return parent[propertyName]};return(stack1=lookupProperty(helpers,"if").call(depth0??(container.nullContext||{}),depth0!=null?lookupProperty(depth0,"formLogin"):depth0,{name:"if",
hash:{},fn:container.program(0,data,0),inverse:container.noop,data,loc:{start:{line:1,column:0},end:{line:4,column:7}}}))!=null?stack1:""},useData:!0},"root/security/keycloak/realm.json":{0:function(container,depth0,helpers,partials,data){
var stack1,helper,alias1=container.lambda,alias2=depth0??(container.nullContext||{}),lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,
propertyName))return parent[propertyName]};return`{
  "realm": "`+((stack1=alias1((stack1=depth0!=null?lookupProperty(depth0,"facts"):depth0)!=null?lookupProperty(stack1,"realm"):stack1,depth0))!=null?stack1:"")+`",
  "enabled": true,
  "resetPasswordAllowed": `+((stack1=(helper=(helper=lookupProperty(helpers,"hasReset")||(depth0!=null?lookupProperty(depth0,"hasReset"):depth0))!=null?helper:container.hooks.helperMissing,typeof helper==
"function"?helper.call(alias2,{name:"hasReset",hash:{},data,loc:{start:{line:5,column:26},end:{line:5,column:38}}}):helper))!=null?stack1:"")+`,
  "roles": {
    "realm": [`+((stack1=lookupProperty(helpers,"each").call(alias2,depth0!=null?lookupProperty(depth0,"authorities"):depth0,{name:"each",hash:{},fn:container.program(1,data,0),inverse:container.noop,
data,loc:{start:{line:7,column:14},end:{line:7,column:96}}}))!=null?stack1:"")+`]
  },
  "clients": [
    {
      "clientId": "`+((stack1=alias1((stack1=depth0!=null?lookupProperty(depth0,"facts"):depth0)!=null?lookupProperty(stack1,"artifactId"):stack1,depth0))!=null?stack1:"")+`-web",
      "publicClient": true,
      "redirectUris": ["http://localhost:`+((stack1=alias1((stack1=depth0!=null?lookupProperty(depth0,"facts"):depth0)!=null?lookupProperty(stack1,"port"):stack1,depth0))!=null?stack1:"")+`/*"],
      "attributes": { "pkce.code.challenge.method": "S256", "post.logout.redirect.uris": "+" },
      "protocolMappers": [
        {
          "name": "roles",
          "protocol": "openid-connect",
          "protocolMapper": "oidc-usermodel-realm-role-mapper",
          "config": { "claim.name": "roles", "multivalued": "true", "jsonType.label": "String", "id.token.claim": "true" }
        }
      ]
    }
  ]
}
`},1:function(container,depth0,helpers,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};
return'{ "name": "'+((stack1=container.lambda(depth0,depth0))!=null?stack1:"")+'" }'+((stack1=lookupProperty(helpers,"unless").call(depth0??(container.nullContext||{}),data&&lookupProperty(data,"last"),
{name:"unless",hash:{},fn:container.program(2,data,0),inverse:container.noop,data,loc:{start:{line:7,column:57},end:{line:7,column:87}}}))!=null?stack1:"")},2:function(container,depth0,helpers,partials,data){
return", "},compiler:[8,">= 4.3.0"],main:function(container,depth0,helpers,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.
call(parent,propertyName))return parent[propertyName]};return(stack1=lookupProperty(helpers,"if").call(depth0??(container.nullContext||{}),depth0!=null?lookupProperty(depth0,"keycloak"):depth0,{name:"\
if",hash:{},fn:container.program(0,data,0),inverse:container.noop,data,loc:{start:{line:1,column:0},end:{line:26,column:7}}}))!=null?stack1:""},useData:!0},"root/signIn/java/shared/web/AccountControll\
er.java":{0:function(container,depth0,helpers,partials,data){return`import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.security.oauth2.core.oidc.user.OidcUser;

@Controller
class AccountController {

    @GetMapping("/profile")
    String profile(@AuthenticationPrincipal OidcUser user, Model model) {
        Map<String, String> facts = new LinkedHashMap<>();
        facts.put("Name", user.getFullName());
        facts.put("Email", user.getEmail());
        model.addAttribute("facts", facts);
        return "pages/profile";
    }

    @GetMapping("/account")
    String account(@AuthenticationPrincipal OidcUser user) {
        return "redirect:" + user.getIssuer() + "/account";
    }
}
`},1:function(container,depth0,helpers,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};
return(stack1=lookupProperty(helpers,"if").call(depth0??(container.nullContext||{}),depth0!=null?lookupProperty(depth0,"formLogin"):depth0,{name:"if",hash:{},fn:container.program(2,data,0),inverse:container.
noop,data,loc:{start:{line:22,column:0},end:{line:62,column:0}}}))!=null?stack1:""},2:function(container,depth0,helpers,partials,data){return`@Controller
class AccountController {

    private final Optional<Accounts> accounts;
    private final Forms forms;

    AccountController(Optional<Accounts> accounts, Forms forms) {
        this.accounts = accounts;
        this.forms = forms;
    }

    @GetMapping("/profile")
    String profile(Model model) {
        model.addAttribute("facts", accounts.map(store -> store.profile(CurrentUser.name())).orElse(Map.of()));
        return "pages/profile";
    }

    @GetMapping("/account")
    String account(Model model) {
        model.addAttribute("form", forms.fresh(new PasswordForm()));
        return "pages/account";
    }

    @PostMapping("/account")
    String changePassword(@ModelAttribute("input") PasswordForm form, BindingResult errors, Model model, RedirectAttributes redirect) {
        return forms.submit(form, errors, model, redirect, "pages/account", () -> {
            SignInDetails account = accounts.flatMap(store -> store.find(CurrentUser.name()))
                    .orElseThrow(() -> new RuleViolation("The first-run account's password is set in the environment."));
            if (!Passwords.ENCODER.matches(form.getCurrent(), account.passwordHash())) {
                throw new RuleViolation("current", "is wrong");
            }
            if (!form.getPassword().equals(form.getRepeated())) {
                throw new RuleViolation("repeated", "differs from the new password");
            }
            accounts.orElseThrow().setPasswordHash(account.login(), Passwords.replace("password", null, form.getPassword(), true));
            return "/account";
        });
    }
}
`},compiler:[8,">= 4.3.0"],main:function(container,depth0,helpers,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(
parent,propertyName))return parent[propertyName]};return(stack1=lookupProperty(helpers,"if").call(depth0??(container.nullContext||{}),depth0!=null?lookupProperty(depth0,"keycloak"):depth0,{name:"if",hash:{},
fn:container.program(0,data,0),inverse:container.program(1,data,0),data,loc:{start:{line:1,column:0},end:{line:62,column:7}}}))!=null?stack1:""},useData:!0},"root/signIn/java/shared/web/NotificationFe\
ed.java":{0:function(container,depth0,helpers,partials,data){return`/** Implemented by the one module that stores notifications. Without one, the page is empty. */
public interface NotificationFeed {

    record Entry(String title, String message, Instant sentAt, boolean unread) {
    }

    /** Newest first. */
    Page<Entry> entriesFor(String login, Pageable pageable);

    void markAllRead(String login);
}
`},compiler:[8,">= 4.3.0"],main:function(container,depth0,helpers,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(
parent,propertyName))return parent[propertyName]};return(stack1=lookupProperty(helpers,"if").call(depth0??(container.nullContext||{}),depth0!=null?lookupProperty(depth0,"auth"):depth0,{name:"if",hash:{},
fn:container.program(0,data,0),inverse:container.noop,data,loc:{start:{line:1,column:0},end:{line:13,column:7}}}))!=null?stack1:""},useData:!0},"root/signIn/java/shared/web/NotificationFeedController.\
java":{0:function(container,depth0,helpers,partials,data){return`@Controller
class NotificationFeedController {

    private static final int PAGE_SIZE = 10;

    private final Optional<NotificationFeed> feed;

    NotificationFeedController(Optional<NotificationFeed> feed) {
        this.feed = feed;
    }

    @GetMapping("/notifications")
    String notifications(@RequestParam(defaultValue = "0") int page, Model model) {
        model.addAttribute("rows", entries(page));
        return "pages/notifications";
    }

    @GetMapping("/notifications/fragments/list")
    String notificationRows(@RequestParam(defaultValue = "0") int page, Model model) {
        model.addAttribute("rows", entries(page));
        return "pages/notificationRows";
    }

    @PostMapping("/notifications/read")
    String markAllRead() {
        feed.ifPresent(store -> store.markAllRead(CurrentUser.name()));
        return "redirect:/notifications";
    }

    private Page<NotificationFeed.Entry> entries(int page) {
        Pageable pageable = PageRequest.of(Math.max(page, 0), PAGE_SIZE);
        return feed.isPresent() ? feed.get().entriesFor(CurrentUser.name(), pageable) : Page.empty(pageable);
    }
}
`},compiler:[8,">= 4.3.0"],main:function(container,depth0,helpers,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(
parent,propertyName))return parent[propertyName]};return(stack1=lookupProperty(helpers,"if").call(depth0??(container.nullContext||{}),depth0!=null?lookupProperty(depth0,"auth"):depth0,{name:"if",hash:{},
fn:container.program(0,data,0),inverse:container.noop,data,loc:{start:{line:1,column:0},end:{line:36,column:7}}}))!=null?stack1:""},useData:!0},"root/signIn/java/shared/web/PasswordForm.java":{0:function(container,depth0,helpers,partials,data){
return`@Getter
@Setter
public class PasswordForm implements Form {

    @NotBlank
    private String current;

    @NotBlank
    @Size(min = 8)
    private String password;

    @NotBlank
    private String repeated;
}
`},compiler:[8,">= 4.3.0"],main:function(container,depth0,helpers,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(
parent,propertyName))return parent[propertyName]};return(stack1=lookupProperty(helpers,"if").call(depth0??(container.nullContext||{}),depth0!=null?lookupProperty(depth0,"formLogin"):depth0,{name:"if",
hash:{},fn:container.program(0,data,0),inverse:container.noop,data,loc:{start:{line:1,column:0},end:{line:16,column:7}}}))!=null?stack1:""},useData:!0},"root/signIn/java/shared/web/SignInController.ja\
va":{0:function(container,depth0,helpers,partials,data){var stack1,alias1=depth0??(container.nullContext||{}),lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.
hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return`@Controller
class SignInController {

    @GetMapping("/login")
    String login(@RequestParam(required = false) String error, Model model) {
`+((stack1=lookupProperty(helpers,"each").call(alias1,depth0!=null?lookupProperty(depth0,"signInWishes"):depth0,{name:"each",hash:{},fn:container.program(1,data,0),inverse:container.noop,data,loc:{start:{
line:7,column:0},end:{line:9,column:9}}}))!=null?stack1:"")+`        model.addAttribute("failed", error != null);
        return "pages/login";
    }
`+((stack1=lookupProperty(helpers,"if").call(alias1,depth0!=null?lookupProperty(depth0,"hasReset"):depth0,{name:"if",hash:{},fn:container.program(2,data,0),inverse:container.noop,data,loc:{start:{line:13,
column:0},end:{line:27,column:7}}}))!=null?stack1:"")+`}
`},1:function(container,depth0,helpers,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};
return"        "+((stack1=(lookupProperty(helpers,"remark")||depth0&&lookupProperty(depth0,"remark")||container.hooks.helperMissing).call(depth0??(container.nullContext||{}),2,"TODO ",depth0!=null?lookupProperty(
depth0,"id"):depth0,": ",depth0!=null?lookupProperty(depth0,"text"):depth0,{name:"remark",hash:{},data,loc:{start:{line:8,column:8},end:{line:8,column:41}}}))!=null?stack1:"")+`
`},2:function(container,depth0,helpers,partials,data){var stack1,alias1=depth0??(container.nullContext||{}),lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.
call(parent,propertyName))return parent[propertyName]};return`
    @GetMapping("/password-reset")
    String passwordReset() {
        return "pages/passwordReset";
    }

    @PostMapping("/password-reset")
    String requestReset(@RequestParam String email) {
`+((stack1=lookupProperty(helpers,"each").call(alias1,depth0!=null?lookupProperty(depth0,"resetRules"):depth0,{name:"each",hash:{},fn:container.program(1,data,0),inverse:container.noop,data,loc:{start:{
line:22,column:0},end:{line:24,column:9}}}))!=null?stack1:"")+'        throw new NotImplementedException("'+((stack1=lookupProperty(helpers,"each").call(alias1,depth0!=null?lookupProperty(depth0,"rese\
tRules"):depth0,{name:"each",hash:{},fn:container.program(3,data,0),inverse:container.noop,data,loc:{start:{line:25,column:43},end:{line:25,column:108}}}))!=null?stack1:"")+`");
    }
`},3:function(container,depth0,helpers,partials,data){var stack1,helper,alias1=depth0??(container.nullContext||{}),lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.
hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return((stack1=(helper=(helper=lookupProperty(helpers,"id")||(depth0!=null?lookupProperty(depth0,"id"):depth0))!=null?helper:container.
hooks.helperMissing,typeof helper=="function"?helper.call(alias1,{name:"id",hash:{},data,loc:{start:{line:25,column:63},end:{line:25,column:69}}}):helper))!=null?stack1:"")+((stack1=lookupProperty(helpers,
"unless").call(alias1,data&&lookupProperty(data,"last"),{name:"unless",hash:{},fn:container.program(4,data,0),inverse:container.noop,data,loc:{start:{line:25,column:69},end:{line:25,column:99}}}))!=null?
stack1:"")},4:function(container,depth0,helpers,partials,data){return", "},compiler:[8,">= 4.3.0"],main:function(container,depth0,helpers,partials,data){var stack1,lookupProperty=container.lookupProperty||
function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return(stack1=lookupProperty(helpers,"if").call(depth0??(container.nullContext||
{}),depth0!=null?lookupProperty(depth0,"formLogin"):depth0,{name:"if",hash:{},fn:container.program(0,data,0),inverse:container.noop,data,loc:{start:{line:1,column:0},end:{line:29,column:7}}}))!=null?stack1:
""},useData:!0},"root/signIn/jte/pages/account.jte":{0:function(container,depth0,helpers,partials,data){return`@param Frame frame
@param FormState form

@template.layout.main(frame = frame, title = "Change password", content = @\`
    <form class="card max-w-md space-y-4" method="post" action="/account">
        @template.components.csrf(frame = frame)
        @template.components.errors(messages = form.generalErrors())
        @template.components.input(form = form, name = "current", label = "Current password", type = "password", required = true)
        @template.components.input(form = form, name = "password", label = "New password", type = "password", required = true)
        @template.components.input(form = form, name = "repeated", label = "New password again", type = "password", required = true)
        <button class="button button-primary" type="submit">Save</button>
    </form>
\`)
`},compiler:[8,">= 4.3.0"],main:function(container,depth0,helpers,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(
parent,propertyName))return parent[propertyName]};return(stack1=lookupProperty(helpers,"if").call(depth0??(container.nullContext||{}),depth0!=null?lookupProperty(depth0,"formLogin"):depth0,{name:"if",
hash:{},fn:container.program(0,data,0),inverse:container.noop,data,loc:{start:{line:1,column:0},end:{line:15,column:7}}}))!=null?stack1:""},useData:!0},"root/signIn/jte/pages/login.jte":{0:function(container,depth0,helpers,partials,data){
var stack1,alias1=depth0??(container.nullContext||{}),lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};
return`@param Frame frame
@param boolean failed

@template.layout.bare(title = frame.application(), theme = frame.theme(), content = @\`
    <main class="mx-auto mt-24 max-w-sm">
        <form class="card space-y-4" method="post" action="/login">
            <h1 class="font-heading text-xl font-semibold">Sign in to \${frame.application()}</h1>
            @template.components.csrf(frame = frame)
            @if(failed)
                <p class="text-danger-text" role="alert">Those details are not right.</p>
            @endif
            <label class="label">`+((stack1=(lookupProperty(helpers,"html")||depth0&&lookupProperty(depth0,"html")||container.hooks.helperMissing).call(alias1,depth0!=null?lookupProperty(depth0,"login\
Label"):depth0,{name:"html",hash:{},data,loc:{start:{line:13,column:33},end:{line:13,column:52}}}))!=null?stack1:"")+` <input class="control" name="username" autocomplete="username" required></label>
            <label class="label">Password <input class="control" name="password" type="password" autocomplete="current-password" required></label>
            <button class="button button-primary" type="submit">Sign in</button>
`+((stack1=lookupProperty(helpers,"if").call(alias1,depth0!=null?lookupProperty(depth0,"hasReset"):depth0,{name:"if",hash:{},fn:container.program(1,data,0),inverse:container.noop,data,loc:{start:{line:16,
column:0},end:{line:18,column:7}}}))!=null?stack1:"")+`        </form>
    </main>
\`)
`},1:function(container,depth0,helpers,partials,data){return`            <a class="text-primary-text underline" href="/password-reset">Forgot your password?</a>
`},compiler:[8,">= 4.3.0"],main:function(container,depth0,helpers,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(
parent,propertyName))return parent[propertyName]};return(stack1=lookupProperty(helpers,"if").call(depth0??(container.nullContext||{}),depth0!=null?lookupProperty(depth0,"formLogin"):depth0,{name:"if",
hash:{},fn:container.program(0,data,0),inverse:container.noop,data,loc:{start:{line:1,column:0},end:{line:22,column:7}}}))!=null?stack1:""},useData:!0},"root/signIn/jte/pages/notificationRows.jte":{0:function(container,depth0,helpers,partials,data){
return`@param Frame frame
@param Page<NotificationFeed.Entry> rows

@for(NotificationFeed.Entry entry : rows.getContent())
    <article class="card mb-3">
        <h2 class="font-medium">
            \${entry.title()}
            @if(entry.unread())
                <span data-tone="info">Unread</span>
            @endif
        </h2>
        <p>\${entry.message()}</p>
        <p class="hint">@template.components.cell(cell = Cell.of(entry.sentAt()))</p>
    </article>
@endfor
@template.components.pager(frame = frame, page = rows, fragment = "/notifications/fragments/list")
`},compiler:[8,">= 4.3.0"],main:function(container,depth0,helpers,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(
parent,propertyName))return parent[propertyName]};return(stack1=lookupProperty(helpers,"if").call(depth0??(container.nullContext||{}),depth0!=null?lookupProperty(depth0,"auth"):depth0,{name:"if",hash:{},
fn:container.program(0,data,0),inverse:container.noop,data,loc:{start:{line:1,column:0},end:{line:18,column:7}}}))!=null?stack1:""},useData:!0},"root/signIn/jte/pages/notifications.jte":{0:function(container,depth0,helpers,partials,data){
return`@param Frame frame
@param Page<NotificationFeed.Entry> rows

@template.layout.main(frame = frame, title = "Notifications", content = @\`
    @if(rows.hasContent())
        @template.components.button(frame = frame, audience = Audience.of(), label = "Mark all as read", url = "/notifications/read", post = true)
    @endif
    <div id="rows">
        @template.pages.notificationRows(frame = frame, rows = rows)
    </div>
\`)
`},compiler:[8,">= 4.3.0"],main:function(container,depth0,helpers,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(
parent,propertyName))return parent[propertyName]};return(stack1=lookupProperty(helpers,"if").call(depth0??(container.nullContext||{}),depth0!=null?lookupProperty(depth0,"auth"):depth0,{name:"if",hash:{},
fn:container.program(0,data,0),inverse:container.noop,data,loc:{start:{line:1,column:0},end:{line:13,column:7}}}))!=null?stack1:""},useData:!0},"root/signIn/jte/pages/passwordReset.jte":{0:function(container,depth0,helpers,partials,data){
return`@param Frame frame

@template.layout.bare(title = frame.application(), theme = frame.theme(), content = @\`
    <main class="mx-auto mt-24 max-w-sm">
        <form class="card space-y-4" method="post" action="/password-reset">
            <h1 class="font-heading text-xl font-semibold">Reset your password</h1>
            @template.components.csrf(frame = frame)
            <label class="label">Email <input class="control" name="email" type="email" required></label>
            <button class="button button-primary" type="submit">Send a link</button>
        </form>
    </main>
\`)
`},compiler:[8,">= 4.3.0"],main:function(container,depth0,helpers,partials,data){var stack1,alias1=depth0??(container.nullContext||{}),lookupProperty=container.lookupProperty||function(parent,propertyName){
if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return(stack1=lookupProperty(helpers,"if").call(alias1,(lookupProperty(helpers,"and")||depth0&&lookupProperty(
depth0,"and")||container.hooks.helperMissing).call(alias1,depth0!=null?lookupProperty(depth0,"formLogin"):depth0,depth0!=null?lookupProperty(depth0,"hasReset"):depth0,{name:"and",hash:{},data,loc:{start:{
line:1,column:6},end:{line:1,column:30}}}),{name:"if",hash:{},fn:container.program(0,data,0),inverse:container.noop,data,loc:{start:{line:1,column:0},end:{line:14,column:7}}}))!=null?stack1:""},useData:!0},
"root/signIn/jte/pages/profile.jte":{0:function(container,depth0,helpers,partials,data){return`@param Frame frame
@param Map<String, String> facts

@template.layout.main(frame = frame, title = "Profile", content = @\`
    <dl class="card">
        @template.components.fact(label = "Signed in as", cell = Cell.of(frame.user()))
        @for(String label : facts.keySet())
            @template.components.fact(label = label, cell = Cell.of(facts.get(label)))
        @endfor
    </dl>
\`)
`},compiler:[8,">= 4.3.0"],main:function(container,depth0,helpers,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(
parent,propertyName))return parent[propertyName]};return(stack1=lookupProperty(helpers,"if").call(depth0??(container.nullContext||{}),depth0!=null?lookupProperty(depth0,"auth"):depth0,{name:"if",hash:{},
fn:container.program(0,data,0),inverse:container.noop,data,loc:{start:{line:1,column:0},end:{line:13,column:7}}}))!=null?stack1:""},useData:!0},"root/styles/frontend/app.css":{compiler:[8,">= 4.3.0"],
main:function(container,depth0,helpers,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};
return`@import "tailwindcss" source("../jte");
@import "./theme.css";

@custom-variant dark (&:where(.dark, .dark *));

@layer base {
  body { @apply bg-background font-body text-foreground; font-size: `+((stack1=container.lambda((stack1=(stack1=depth0!=null?lookupProperty(depth0,"design"):depth0)!=null?lookupProperty(stack1,"theme"):
stack1)!=null?lookupProperty(stack1,"fontSize"):stack1,depth0))!=null?stack1:"")+`; }
}

@layer components {
  .card { @apply rounded-card border border-border bg-card p-4; }
  .toolbar { @apply flex flex-wrap items-center gap-2; }
  .filters { @apply flex flex-wrap items-end gap-3; }
  .group { @apply mb-2 space-y-3 rounded-control border border-border p-3; }
  .label { @apply mb-1 block font-medium; }
  .hint { @apply text-sm text-muted-foreground; }
  .control { @apply w-full rounded-control border border-input-border bg-card px-3 py-2; }
  .button { @apply inline-block cursor-pointer rounded-control border border-input-border bg-card px-3 py-1.5 hover:bg-muted; }
  .button-primary { @apply border-primary bg-primary text-primary-foreground hover:bg-primary-hover; }
  .nav-link { @apply block rounded-control px-3 py-2 hover:underline; }
  .nav-link[aria-current] { @apply bg-sidebar-active text-sidebar-active-foreground; }
  .records { @apply w-full text-left; }
  .records :is(th, td) { @apply border-b border-border px-3 py-2; }
  [data-tone] { @apply rounded-full bg-neutral-soft px-2 py-0.5 text-sm text-neutral-text; }
  [data-tone="info"] { @apply bg-info-soft text-info-text; }
  [data-tone="success"] { @apply bg-success-soft text-success-text; }
  [data-tone="warning"] { @apply bg-warning-soft text-warning-text; }
  [data-tone="danger"] { @apply bg-danger-soft text-danger-text; }
}
`},useData:!0},"root/testing/test/ModularityTest.java":{compiler:[8,">= 4.3.0"],main:function(container,depth0,helpers,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){
if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return`class ModularityTest {

    @Test
    void modulesKeepToTheirBoundaries() {
        ApplicationModules.of(`+((stack1=container.lambda((stack1=depth0!=null?lookupProperty(depth0,"facts"):depth0)!=null?lookupProperty(stack1,"mainClass"):stack1,depth0))!=null?stack1:"")+`.class)\
.verify();
    }
}
`},useData:!0},"root/theming/frontend/theme.css":{0:function(container,depth0,helpers,partials,data){var stack1,helper,alias1=depth0??(container.nullContext||{}),alias2=container.hooks.helperMissing,alias3="\
function",lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return"  --color-"+((stack1=(helper=
(helper=lookupProperty(helpers,"name")||(depth0!=null?lookupProperty(depth0,"name"):depth0))!=null?helper:alias2,typeof helper===alias3?helper.call(alias1,{name:"name",hash:{},data,loc:{start:{line:9,
column:10},end:{line:9,column:18}}}):helper))!=null?stack1:"")+": "+((stack1=(helper=(helper=lookupProperty(helpers,"light")||(depth0!=null?lookupProperty(depth0,"light"):depth0))!=null?helper:alias2,
typeof helper===alias3?helper.call(alias1,{name:"light",hash:{},data,loc:{start:{line:9,column:20},end:{line:9,column:29}}}):helper))!=null?stack1:"")+`;
`},1:function(container,depth0,helpers,partials,data){var stack1,helper,alias1=depth0??(container.nullContext||{}),alias2=container.hooks.helperMissing,alias3="function",lookupProperty=container.lookupProperty||
function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return"  --color-"+((stack1=(helper=(helper=lookupProperty(helpers,"name")||(depth0!=
null?lookupProperty(depth0,"name"):depth0))!=null?helper:alias2,typeof helper===alias3?helper.call(alias1,{name:"name",hash:{},data,loc:{start:{line:16,column:10},end:{line:16,column:18}}}):helper))!=
null?stack1:"")+": "+((stack1=(helper=(helper=lookupProperty(helpers,"dark")||(depth0!=null?lookupProperty(depth0,"dark"):depth0))!=null?helper:alias2,typeof helper===alias3?helper.call(alias1,{name:"\
dark",hash:{},data,loc:{start:{line:16,column:20},end:{line:16,column:28}}}):helper))!=null?stack1:"")+`;
`},compiler:[8,">= 4.3.0"],main:function(container,depth0,helpers,partials,data){var stack1,alias1=container.lambda,alias2=depth0??(container.nullContext||{}),lookupProperty=container.lookupProperty||
function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return`@theme {
  --font-body: `+((stack1=alias1((stack1=(stack1=(stack1=depth0!=null?lookupProperty(depth0,"design"):depth0)!=null?lookupProperty(stack1,"theme"):stack1)!=null?lookupProperty(stack1,"fonts"):stack1)!=
null?lookupProperty(stack1,"body"):stack1,depth0))!=null?stack1:"")+`;
  --font-heading: `+((stack1=alias1((stack1=(stack1=(stack1=depth0!=null?lookupProperty(depth0,"design"):depth0)!=null?lookupProperty(stack1,"theme"):stack1)!=null?lookupProperty(stack1,"fonts"):stack1)!=
null?lookupProperty(stack1,"heading"):stack1,depth0))!=null?stack1:"")+`;
  --font-mono: `+((stack1=alias1((stack1=(stack1=(stack1=depth0!=null?lookupProperty(depth0,"design"):depth0)!=null?lookupProperty(stack1,"theme"):stack1)!=null?lookupProperty(stack1,"fonts"):stack1)!=
null?lookupProperty(stack1,"mono"):stack1,depth0))!=null?stack1:"")+`;
  --radius-control: `+((stack1=alias1((stack1=(stack1=(stack1=depth0!=null?lookupProperty(depth0,"design"):depth0)!=null?lookupProperty(stack1,"theme"):stack1)!=null?lookupProperty(stack1,"radius"):stack1)!=
null?lookupProperty(stack1,"control"):stack1,depth0))!=null?stack1:"")+`;
  --radius-card: `+((stack1=alias1((stack1=(stack1=(stack1=depth0!=null?lookupProperty(depth0,"design"):depth0)!=null?lookupProperty(stack1,"theme"):stack1)!=null?lookupProperty(stack1,"radius"):stack1)!=
null?lookupProperty(stack1,"card"):stack1,depth0))!=null?stack1:"")+`;
  --spacing: `+((stack1=alias1((stack1=(stack1=depth0!=null?lookupProperty(depth0,"design"):depth0)!=null?lookupProperty(stack1,"theme"):stack1)!=null?lookupProperty(stack1,"spacing"):stack1,depth0))!=
null?stack1:"")+`;
`+((stack1=lookupProperty(helpers,"each").call(alias2,depth0!=null?lookupProperty(depth0,"colors"):depth0,{name:"each",hash:{},fn:container.program(0,data,0),inverse:container.noop,data,loc:{start:{line:8,
column:0},end:{line:10,column:9}}}))!=null?stack1:"")+`}

.dark {
  color-scheme: dark;
`+((stack1=lookupProperty(helpers,"each").call(alias2,depth0!=null?lookupProperty(depth0,"colors"):depth0,{name:"each",hash:{},fn:container.program(1,data,0),inverse:container.noop,data,loc:{start:{line:15,
column:0},end:{line:17,column:9}}}))!=null?stack1:"")+`}
`},useData:!0}};var COMMENT_LINE=/\S.{0,105}(?= |$)|\S+/g;function javaString(text){return`"${oneLine(text).replace(/["\\]/g,"\\$&").replace(/\$(?=\{)/g,octal)}"`}function jteString(text){return`"${oneLine(text).replace(
/["\\@`$<>{}]/g,octal)}"`}function jteText(text){return oneLine(text).replace(/[&<>"'@`$\\{}]/g,character=>`&#${character.charCodeAt(0)};`)}function javaComment(text,indent){return(oneLine(text).replaceAll(
"\\","\\\\").match(COMMENT_LINE)??[]).map(line=>`// ${line}`).join(`
${indent}`)}function oneLine(text){return text.replace(/[\s\p{Cc}]+/gu," ")}function octal(character){return`\\${character.charCodeAt(0).toString(8).padStart(3,"0")}`}var FENCE_OR_SECTION=/^(`{3,}).*\n[\s\S]*?^\1$|^## (.+)$/gm,isSet=value=>Array.isArray(value)?value.length>0:!!value,templates=templateFolder(spring_default,{java:javaString,jte:jteString,html:jteText,
remark:(depth,...parts)=>javaComment(parts.slice(0,-1).join(""),"    ".repeat(depth)),variable:(name2,...parts)=>`\${${name2}:${parts.slice(0,-1).join("")}}`,or:(...values)=>values.slice(0,-1).some(isSet),
and:(...values)=>values.slice(0,-1).every(isSet),not:value=>!isSet(value),concat:(...parts)=>parts.slice(0,-1).join(""),list:(items=[])=>items.map(escapeMarkdown).join(", ")||"-",codes:(items=[])=>items.
map(item=>`\`${item}\``).join(", ")||"-",url:(route,id)=>`"${route.replace(/\{\w+\}/,`" + ${id} + "`)}"`.replace(/ \+ ""$/,""),dotted:path=>path.replaceAll("/","."),preAuthorize:({isPublic,roles})=>isPublic?
"permitAll()":roles.length===0?"isAuthenticated()":`${roles.length>1?"hasAnyRole":"hasRole"}(${roles.map(role=>`'${role}'`).join(", ")})`,audience:({isPublic,roles})=>isPublic?"Audience.EVERYONE":`Aud\
ience.of(${roles.map(javaString).join(", ")})`,who:({isPublic,roles})=>isPublic?"Everyone":roles.join(", ")||"Anyone signed in"});function finishDocument(text){let titles=[],numbered=text.replace(FENCE_OR_SECTION,
(match,fence,title)=>fence?match:`## ${titles.push(title??"")}. ${title}`),contents=titles.map((title,index)=>{let anchor=title.toLowerCase().replace(/[^\w -]/g,"");return`${index+1}. [${title}](#${index+
1}-${anchor.replaceAll(" ","-")})`});return`${numbered.replace(/^<!-- contents -->$/m,`**Contents**

${contents.join(`
`)}`).replace(/\n{3,}/g,`

`).trimEnd()}
`}var Ledger=class{intents;roles;served=new Map;constructor({modules,roles}){this.intents=new Map(modules.flatMap(({requirements})=>requirements.map(each=>[each.key,each]))),this.roles=roles}accessFor(slugs){
let known=this.roles.filter(({slug})=>slugs.includes(slug));return{roles:authoritiesOf(known),isPublic:known.some(({isPublic})=>isPublic)}}quotes(keys){return this.find(keys).map(intent=>({id:intent.id??
"No ID yet",text:wholeText(intent)}))}ids(keys){return this.find(keys).flatMap(({id})=>id??[])}versions(keys){let all=this.find(keys).flatMap(intent=>[intent,...intent.updates]);return[...new Set(all.
flatMap(({version})=>version??[]))].sort(import_compare.default)}serve(keys,markdown,home){for(let key of keys)this.served.set(key,[...this.served.get(key)??[],{markdown,home}])}isServed(key){return this.
served.has(key)}servedBy(key,reader){let lines=(this.served.get(key)??[]).map(({markdown,home})=>home&&home!==reader?`${markdown} in ${linkTo(home)}`:markdown);return[...new Set(lines)]}leave(home,where,task,keys,data={}){
home.work.push({where,task:note(task,data),quotes:this.quotes(keys)}),this.serve(keys,`**To implement:** \`${where}\``,home)}assume(home,assumption,data){home.assumptions.push(note(assumption,data))}find(keys){
return[...new Set(keys)].flatMap(key=>this.intents.get(key)??[])}};function authoritiesOf(roles){return roles.filter(({isPublic})=>!isPublic).map(({slug})=>constant(slug))}function linkTo({module}){return`\
[${escapeMarkdown(module.name)}](../${module.slug}/SPEC.md)`}function wholeText({text,details,updates}){let changes=updates.map(update=>`Updated${update.version?` in ${update.version}`:""}: ${flat(update)}`);
return[flat({text,details}),...changes].join(" ")}function note(name2,data={}){return templates.render("notes.md",{...data,is:{[name2]:!0}}).trim()}function flat({text,details}){return details.length>
0?`${text} (${details.map(flat).join("; ")})`.trim():text}var JAVA_TYPES={integer:"Long",rating:"Long",decimal:"BigDecimal",money:"BigDecimal",percent:"BigDecimal",boolean:"Boolean",date:"LocalDate",dateTime:"Instant",time:"LocalTime",reference:"UUID"},FORMATS={
email:"@Email",url:'@Pattern(regexp = Formats.WEB_ADDRESS, message = "must be a web address")',phone:'@Pattern(regexp = Formats.PHONE, message = "must be a phone number")',color:'@Pattern(regexp = For\
mats.COLOR, message = "must be a colour such as #336699")'},AUDIT=new Map([["createdAt","dateTime"],["createdBy","text"],["updatedAt","dateTime"],["updatedBy","text"]]),TAKEN=[...JAVA_KEYWORDS,...OBJECT_METHODS,
...AUDIT.keys(),"id","version","page","recordTitle"],LONGEST={url:1e3,password:72},USUAL_LENGTH=255;function plainField(name2,type,rest={}){let flags={many:!1,required:!1,unique:!1};return{name:name2,
label:labelOf(name2),type,...flags,entry:"person",limits:{},origin:"assumed",sources:[],...rest}}function storedProperties(fields,stem,home){let isInherited=({name:name2,type,entry})=>entry==="audit"?
name2==="audit"||AUDIT.has(name2):entry==="system"&&AUDIT.get(name2)===type,inherited=[...AUDIT].map(([name2,type])=>({...propertyOf(plainField(name2,type,{entry:"audit"}),name2,stem,home,!1),isInherited:!0})),
own=fields.filter(field=>!isInherited(field));return[...propertiesOf(own,stem,home),...inherited]}function propertiesOf(fields,stem,home,isPart=!1){let names=new Namer(TAKEN,"");return fields.map(field=>{
let name2=camel(field.type==="reference"?field.name.replace(/(?:Ids?)?$/,field.many?"Ids":"Id"):field.name);return propertyOf(field,names.claim(name2,`${name2}Value`),stem,home,isPart)})}function findProperties(properties,names){
return names.flatMap(name2=>properties.find(({field})=>field.name===name2)??[])}function isShown({field,isSecret}){return!isSecret&&field.entry!=="hidden"}function isScalar({field}){return!field.many&&
field.type!=="object"}function longestOf({type,limits}){return limits.maxLength??(type==="longText"||type==="richText"?void 0:LONGEST[type]??USUAL_LENGTH)}function literalOf({element,valueType},value){
let options=valueType?.options??[],option=options.find(each=>each.value===value)??options.find(each=>each.constant===constant(value));return option?`${element}.${option.constant}`:element==="Boolean"?
/^(?:true|false)$/.test(value)?value:void 0:element==="Long"?/^-?\d{1,18}$/.test(value)?`${BigInt(value)}L`:void 0:element==="BigDecimal"?/^-?\d+(?:\.\d+)?$/.test(value)?`new BigDecimal("${value}")`:void 0:
element==="String"?javaString(value):void 0}function propertyOf(written,name2,stem,home,isPart){let field=written.type==="object"&&!written.fields?.length||written.type==="enum"&&!written.options?.length?
{...written,type:"longText"}:written,valueType=valueTypeOf(field,stem,home),element=valueType?.name??JAVA_TYPES[field.type]??"String",isSecret=field.type==="password"&&!isPart&&!field.many,isUpload=(field.
type==="image"||field.type==="file")&&!isPart,stated=field.defaultValue??(field.type==="boolean"?"false":void 0),single=stated===void 0||isSecret||isPart?void 0:literalOf({element,valueType},stated);return{
field,name:name2,accessor:capitalised(name2),column:sqlName(name2),element,type:field.many?`List<${element}>`:element,constraints:isUpload?[]:constraintsOf(field,element,isSecret),initial:field.many?"\
new ArrayList<>()":single,valueType,isUpload,isSecret,isInherited:!1}}function constraintsOf(field,element,isSecret){let{type,many,required,limits}=field,nested=type==="object"?["@Valid"]:[];if(many)return required?
["@NotEmpty",...nested]:nested;if(element==="String"){let bounds=Object.entries({min:limits.minLength,max:longestOf(field)}).filter(([,bound])=>bound),size=bounds.length>0&&`@Size(${bounds.map(bound=>bound.
join(" = ")).join(", ")})`;return[required&&!isSecret&&"@NotBlank",size,FORMATS[type]].filter(each=>typeof each=="string")}let isNumber=element==="Long"||element==="BigDecimal";return[...required?["@N\
otNull"]:[],...isNumber&&limits.min!==void 0?[`@DecimalMin("${limits.min}")`]:[],...isNumber&&limits.max!==void 0?[`@DecimalMax("${limits.max}")`]:[],...nested]}function valueTypeOf(field,stem,home){if(field.
type!=="enum"&&field.type!=="object")return;let own=`${stem}${pascal(field.name)}`,wanted=/^[A-Z][A-Za-z\d]*$/.exec(field.typeName??"")?.[0]??own,constants=new Namer([],"_"),options=field.options?.map(
option=>({...option,constant:constants.claim(constant(option.value))})),shape=field.type==="enum"?{options}:{parts:propertiesOf(field.fields??[],wanted,home,!0)},outline2=({options:options2=[],parts=[]})=>[
...options2.map(each=>each.constant),...parts.map(({name:name2,type,constraints})=>[name2,type,constraints])].join(),same=home.valueTypes.find(each=>each.name===wanted&&outline2(each)===outline2(shape));
if(same)return same;let valueType={name:home.types.claim(wanted,own,`${own}Value`),...shape};return home.valueTypes.push(valueType),valueType}var PEOPLE=/user|account|member|staff|employee|admin|customer/,SHARED_PAGES={signIn:"GET /login",signOut:"POST /logout",resetPassword:"GET /password-reset",changePassword:"GET /account",viewProfile:"G\
ET /profile"};function findAccounts(resources,roles,ledger){let candidates=resources.flatMap(resource2=>{let own2=resource2.properties.filter(({isInherited})=>!isInherited),password2=own2.find(({isSecret})=>isSecret),
texts=own2.filter(each=>each.type==="String"),login2=texts.find(({name:name2})=>/^(?:username|login)$/i.test(name2))??texts.find(({field})=>field.type==="email"),isPeople=resource2.entity?.kind==="col\
lection"&&PEOPLE.test(resource2.entity.slug);return password2&&login2&&isPeople?[{resource:resource2,own:own2,login:login2,password:password2}]:[]}),found=candidates.find(({resource:resource2})=>resource2.
entity?.slug==="user")??candidates[0];if(!found)return;let{resource,own,login,password}=found,role=own.find(({name:name2,valueType})=>/^(?:user)?roles?$/i.test(name2)&&valueType?.options),signedIn=authoritiesOf(
roles),onlyRole=signedIn.length<=1?signedIn[0]??"USER":void 0,where=`${resource.stem}Accounts`,enabled=enabledOf(own.filter(isScalar)),missing=role?signedIn.filter(name2=>!role.valueType?.options?.some(
each=>each.constant===name2)):[];(missing.length>0||!role&&!onlyRole)&&ledger.leave(resource.home,`${where}.rolesOf`,"roles",[],{missing}),ledger.assume(resource.home,"accounts",{where,login:login.name,
enabled,role:role?.name});let shown=own.filter(each=>isShown(each)&&each.field.entry!=="system"&&!each.isUpload&&each.field.type!=="reference");return{resource,login,password,role,onlyRole,enabled,shown}}
function serveByAccountPages({kind,sources},by,selection,hasAccounts,ledger){let route=SHARED_PAGES[kind];return!route&&(kind!=="editProfile"||selection.formLogin)?!1:(selection.auth?selection.keycloak&&
kind!=="signOut"&&kind!=="viewProfile"?ledger.serve(sources,note("keycloak")):ledger.serve(sources,note("sharedPage",{route})):ledger.serve(sources,note("noSignIn")),selection.formLogin&&(kind==="rese\
tPassword"&&ledger.leave(by,"SignInController.requestReset",kind,sources),kind==="signIn"&&!hasAccounts&&ledger.leave(by,"Accounts","noAccounts",sources)),!0)}function signInWishesOf({screens,operations}){
let offered=screens.find(({kind})=>kind==="signIn")?.operations??[];return operations.filter(({kind,name:name2})=>kind==="custom"&&offered.includes(name2))}function leaveAtSignInPage({sources},by,selection,ledger){
selection.formLogin?ledger.leave(by,"SignInController.login","loginPage",sources):selection.keycloak?ledger.leave(by,"keycloak/realm.json","loginTheme",sources):ledger.serve(sources,note("noSignIn"))}
function enabledOf(properties){let flag=properties.find(({name:name2,type})=>type==="Boolean"&&/^(?:is)?(?:active|enabled)$/i.test(name2));if(flag)return`Boolean.TRUE.equals(entity.get${flag.accessor}\
())`;let status=properties.find(({valueType})=>valueType?.options?.some(each=>each.constant==="ACTIVE"));return status?`entity.get${status.accessor}() == ${status.element}.ACTIVE`:"true"}import{posix}from"node:path";var NOT_JAVA_CODE=/"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)'|\/\/.*|\/\*[\s\S]*?\*\//g,TYPE_NAME=/(?<![\w.])[A-Z]\w*/g,DECLARED_TYPE=/\b(?:class|interface|enum|record) ([A-Z]\w*)/g,WRITTEN_IMPORT=/^import ([\w. ]+);\n/gm,
JTE_CODE=/^@param .*|@(?:template\.|if\(|for\().*/gm,LIBRARY_TYPES=new Map(templates.render("library-types.txt").trim().split(`
`).flatMap(line=>{let[home,...names]=line.split(" ");return names.map(name2=>[name2,`${home}.${name2}`])}));function typesIn(files,basePackage){return new Map(files.filter(({path})=>path.startsWith("j\
ava/")).map(({path})=>{let name2=posix.basename(path,".java");return[name2,`${packageOf(path,basePackage)}.${name2}`]}))}function fencesOf(files,basePackage,shared){let present=files.filter(({text})=>text.
trim()!==""),own=typesIn(present,basePackage),find=name2=>own.get(name2)??shared.get(name2)??LIBRARY_TYPES.get(name2),sections={};for(let{section,path,text}of present){let whole=text;path.endsWith(".j\
ava")&&(whole=completeJava(text,packageOf(path,basePackage),path,find)),path.endsWith(".jte")&&(whole=completeJte(text,find));let fence=fileFence(realPath(path,basePackage),whole.replace(/^\n+/,""));sections[section]=
sections[section]?`${sections[section]}

${fence}`:fence}return sections}function realPath(path,basePackage){let folder=basePackage.replaceAll(".","/");return path.replace(/^java\//,`src/main/java/${folder}/`).replace(/^test\//,`src/test/jav\
a/${folder}/`).replace(/^(?=(?:jte|resources|frontend)\/)/,"src/main/")}function packageOf(path,basePackage){return[basePackage,...path.split("/").slice(1,-1)].join(".")}function typesNamedIn(code){return[
...new Set(code.replace(NOT_JAVA_CODE,"").match(TYPE_NAME))]}function completeJava(text,home,path,find){let written=[...text.matchAll(WRITTEN_IMPORT)].map(([,name2=""])=>name2),body=text.replace(WRITTEN_IMPORT,
"").replace(/\n\n+(?= *\})/g,`
`).trim(),settled=new Set([...written.map(name2=>name2.split(".").at(-1)),...[...body.replace(NOT_JAVA_CODE,"").matchAll(DECLARED_TYPE)].map(([,name2])=>name2)]),found=typesNamedIn(body).flatMap(name2=>{
let full=settled.has(name2)?void 0:find(name2);return full&&full!==`${home}.${name2}`?[full]:[]}),imports=[...written,...found].sort(compareText).map(name2=>`import ${name2};
`),head=`package ${home};

${imports.join("")}`;return path.endsWith("package-info.java")?`${body}
${head}`:`${head}
${body}`}function completeJte(text,find){return[...typesNamedIn(text.match(JTE_CODE)?.join(`
`)??"").flatMap(name2=>find(name2)??[]).sort(compareText).map(name2=>`@import ${name2}`),text].join(`
`)}var SHARED_ROUTES="login logout profile account notifications password-reset files error oauth2 actuator".split(" "),SHARED_SETTINGS="theme storage security messaging partitioning".split(" "),RECORD_ROUTES=[
"new","fragments","actions","screens","do"],FRAMEWORK_TABLE=/^(?:event_publication|flyway_|qrtz_|batch_(?:job|step|seq))/,CLASHING_STEMS="Base Response Job Jpa Mongo Searching App Configuration Report\
 Object".split(" "),ALWAYS_IN_SCOPE=`Boolean Byte Character Class Comparable Deprecated Double Enum Error Exception Float Integer
  Iterable Long Math Module Number Object Override Package Process Record Runnable Short String System Thread Void`.split(/\s+/),TYPE_ENDINGS=`Entity Dto Service ServiceImpl Repository Mapper Records \
View Filter CreateForm UpdateForm Changed
  PageController FragmentController NotFoundException Accounts Recorder Navigation Properties Publisher Consumer`.split(/\s+/),OWN_MEMBERS="require single own store showCreate showUpdate conditionsOf".
split(" ");function layOutModules(blueprint,shared){let packages=new Namer(["shared"],""),routes=new Namer(SHARED_ROUTES),stems=new Namer(CLASHING_STEMS,""),reserved=[...ALWAYS_IN_SCOPE,...LIBRARY_TYPES.
keys(),...shared.keys()],screens=blueprint.modules.flatMap(module=>module.screens);return blueprint.modules.map(module=>{let[name2,moduleStem]=[packageName(module.slug),pascal(module.slug)],home={module,
package:packages.claim(name2,`${name2}module`),stem:CLASHING_STEMS.includes(moduleStem)?`${moduleStem}Module`:moduleStem,route:`/${routes.claim(module.slug,`${module.slug}-module`)}`,settingsKey:SHARED_SETTINGS.
includes(module.slug)?`${module.slug}-module`:module.slug,types:new Namer(reserved,""),valueTypes:[],resources:[],navigation:[],screens:[],rules:[],work:[],assumptions:[]},entities=completeEntities(module,
screens),named=entities.map(entity=>({entity,stem:stems.claim(pascal(entity.slug),`${pascal(entity.slug)}Record`)})),looseStem=stems.claim(`${moduleStem}Module`);for(let stem of[home.stem,looseStem,...named.
map(each=>each.stem)])for(let ending of TYPE_ENDINGS)home.types.claim(stem+ending);let first=module.screens.find(({slug})=>slug===module.slug),leading=entities.find(({slug})=>first&&"entity"in first&&
slug===first.entity),segments=new Namer(RECORD_ROUTES),routeOf=entity=>entity===leading?home.route:`${home.route}/${segments.claim(entity.slug,`${entity.slug}-records`)}`;return home.resources=[...named.
map(({entity,stem})=>resourceOf(home,stem,routeOf(entity),entity)),resourceOf(home,looseStem,leading?`${home.route}/actions`:home.route)],home})}function logOf({entity,log}){return log??`${entity}-cha\
nge-log`}function referenceTo({fields},target,many){return fields.find(field=>field.type==="reference"&&field.target===target&&field.many===many)}function resourceOf(home,stem,route,entity){let table=sqlName(
entity?.slug??stem);return{home,entity,stem,table:FRAMEWORK_TABLE.test(table)?sqlName("app",table):table,route,folder:`pages/${home.package}/${packageName(stem.toLowerCase())}`,properties:entity?storedProperties(
entity.fields,stem,home):[],members:new Namer([...JAVA_KEYWORDS,...OBJECT_METHODS,...OWN_MEMBERS],""),listings:[],details:[],related:[],panels:[],exports:[],actions:[]}}function completeEntities(module,screens){
let entities=module.entities.map(entity=>({...entity,fields:[...entity.fields]})),find=slug=>entities.find(entity=>entity.slug===slug),link=(from,target,many,sources)=>{if(referenceTo(from,target,many))
return;let rest={target,many,sources,required:!many,entry:"system"};from.fields.push(plainField(camel(`${many?"mapped":"changed"}-${target}`),"reference",rest))};for(let screen of screens){let entity="\
entity"in screen?find(screen.entity):void 0;if(!entity||(screen.kind==="mapping"&&link(entity,screen.other,!0,screen.sources),screen.kind!=="history"))continue;!screen.log&&!find(logOf(screen))&&entities.
push(assumedLog(entity,logOf(screen),screen.sources));let log=find(logOf(screen));log&&link(log,entity.slug,!1,screen.sources)}return entities}function assumedLog({label},slug,sources){let system={required:!0,
entry:"system",sources},fields=[plainField("change","text",system),plainField("changedAt","dateTime",system),plainField("changedBy","text",system)],labels={label:`${label} change`,pluralLabel:`${label}\
 changes`};return{slug,...labels,kind:"log",origin:"inferred",fields,titleField:"change",indexes:[],sources}}var POSITION=/(?:order|position|sequence|rank|index)$/i,ON_ONE_RECORD=["act","toggle","map","reorder"];function addAction(resource,operation,other,ledger){let{entity,home,stem,members,properties}=resource,
{kind,sources,label,sets}=operation,name2=members.claim(camel(operation.name),camel(`${operation.name}Action`)),inputs=inputsOf(resource,operation,other),stored=inputs.flatMap(input=>findProperties(properties,
[input.name]).filter(({field,isInherited})=>!isInherited&&field.many===input.many)),change=changeOf(resource,operation),isOwn=kind==="editProfile"&&entity!==void 0,isOnRecord=entity!==void 0&&ON_ONE_RECORD.
includes(kind),takesId=isOnRecord&&entity.kind!=="single",setsInput=sets?stored.some(({field})=>field.name===sets.field):kind!=="act"&&stored.length>0,isDerived=(isOnRecord||isOwn)&&stored.length===inputs.
length&&(change!==void 0||setsInput),loader=takesId?"require(id)":`${isOwn?"own":"single"}()`,action={name:name2,kind,label,sources,takesId,change,rules:isDerived?[]:ledger.quotes(sources),access:ledger.
accessFor(operation.roles),form:home.types.claim(`${pascal(name2)}Form`),properties:isDerived?stored:propertiesOf(inputs,pascal(name2),home),next:"/",route:`${resource.route}${takesId?"/{id}":""}/do/${kebabCase(
name2)}`,template:`${resource.folder}/${name2}`,load:isDerived?loader:void 0};resource.actions.push(action);let where=`${stem}ServiceImpl.${name2}`;return isDerived?ledger.serve(sources,`\`${stem}Serv\
ice.${name2}\``,home):ledger.leave(home,where,kind==="import"?"import":"method",sources),isDerived&&change&&ledger.assume(home,"anyState",{where}),action}function addExport(resource,{name:wanted,label,
roles,sources},ledger){let{home,stem,members,route}=resource,name2=members.claim(camel(wanted)),access=ledger.accessFor(roles);resource.exports.push({name:name2,label,sources,access,rules:[],route:`${route}\
/do/${kebabCase(name2)}`}),ledger.serve(sources,`\`${stem}Service.${name2}\``,home),ledger.assume(home,"export",{where:`${stem}Service.${name2}`})}function inputsOf({entity},{kind,inputs},other){if(kind===
"import")return[plainField("file","file",{required:!0})];let field;return kind==="map"&&entity&&other&&(field=referenceTo(entity,other,!0)),kind==="reorder"&&(field=entity?.fields.find(({type,name:name2})=>type===
"integer"&&POSITION.test(name2))),field?[field]:inputs}function changeOf({properties},{kind,sets}){let[property]=findProperties(properties,[sets?.field??""]);if(!property||property.field.many||property.
isInherited)return;let value=sets?.value===void 0?void 0:literalOf(property,sets.value);return kind==="toggle"&&(value??=oppositeOf(property)),value===void 0?void 0:{accessor:property.accessor,value}}
function oppositeOf({element,accessor,valueType}){let current=`entity.get${accessor}()`;if(element==="Boolean")return`!Boolean.TRUE.equals(${current})`;let[first,second,third]=valueType?.options?.map(
({constant:constant2})=>`${element}.${constant2}`)??[];return second&&!third?`${current} == ${first} ? ${second} : ${first}`:void 0}var ENGINES=[["mongodb",/\bmongo(?: ?db)?\b/i],["postgresql",/\b(?:postgr[a-z]{0,7}|postges(?:ql)?|pgsql)\b/i],["mysql",/\b(?:my ?sql|maria ?db)\b/i]],DOCUMENT_STORE=/\b(?:document(?:[ -](?:based|oriented))? (?:database|db|store)|nosql)\b/i,
RELATIONAL=/\b(?:(?<!non-)relational (?:database|db|store)|rdbms|sql database)\b/i,ANY_DATABASE=/\b(?:database|db)\b/i,CACHE_OR_SEARCH=/\b(?:redis|memcached|cache|elasticsearch|opensearch|meilisearch)\b/i,
SIGN_ON=/\b(?:key ?cloa?c?k|single[ -]sign[ -]?on|sso|openid connect|oidc|identity provider)\b/i,TOKENS=/\b(?:key ?cloa?c?k|single[ -]sign[ -]?on|sso|jwt)\b/i,MANAGES_USERS=/\bmanage (?:any )?users?\b.{0,30}\b(?:permissions?|roles?)\b/i,
USER_STORIES=/\b(?:(?:log|sign)[ -]?(?:in|on)\b|password\b|(?:manage|create|add|invite|edit|delete|deactivate) (?:an? |the )?(?:new )?users?\b)/i,BROKER=/\b(?:rabbit ?mq|amqp|message[ -](?:queues?|brokers?|bus|driven))\b/i,
REPORTS=/\b(?:(?<!\b(?:to|can|must|shall|should|will|may|who|that|bug|incident) )reports?\b(?! to\b)|reporting (?:module|engine))/i,PRINTED_REPORTS=/\b(?:(?:generat|download|print|export|produc|run)\w*\b.{0,60}\breports?\b|reports?\b.{0,60}\b(?:pdf|excel|xlsx|csv)\b)/i,
SCHEDULED=/\b(?:schedul(?:ed|er)\b(?! (?:date|time|for|status))|periodic(?:ally)?|cron|nightly|recurring (?:job|task)s?|clean-?up (?:job|task)s?|batch (?:job|process)\w*|every (?:\d+ )?(?:minute|hour|night|day|morning|week|month)s?|(?:hourly|daily|weekly|monthly) (?:job|task|run)s?|automatically \w+.{0,40}\b(?:after \w+ (?:minute|hour|day|week|month|year)s?|expired?)|(?:deleted|purged|archived|removed) (?:automatically )?after \w+ (?:hour|day|week|month|year)s?)\b/i,
PARTITIONED=/\b(?:remote partition\w*|(?:distributed|partitioned) (?:batch|jobs?|processing)|(?:partitioned|distributed) (?:across|over|among) (?:\w+ ){0,2}(?:workers|nodes|instances|servers))\b/i,BATCHED=/\b(?:batch processing|spring batch|etl|bulk (?:data )?(?:import|export)\w*|(?:import|export)\w*\b.{0,40}\bin bulk)\b/i;
function springComponents(dossier){let{architecture,processFlow,entry,dependencies,requirements}=dossier,of=(...categories)=>requirements.filter(({category})=>categories.includes(category)),said=[...architecture,
...of("nfr","constraint"),...of("story"),...processFlow],services=dependencies.filter(({kind})=>kind!=="custom"),described=[...services.flatMap(({lines})=>lines),...entry],found=(value,evidence)=>evidence&&
{value,evidence},optional=(key,label,find)=>({key,label,values:NO_OR_YES,detect:()=>found("yes",find())});return[{key:"database",label:"Database",values:["none","postgresql","mysql","mongodb"],detect:()=>detectDatabase(
dossier,services)},{key:"auth",label:"Authentication",values:["none","form","keycloak"],detect:()=>found("keycloak",affirming(described,SIGN_ON))??found("none",denying(of("constraint","nfr"),MANAGES_USERS))??
found("keycloak",affirming([...architecture,...of("nfr")],TOKENS))??found("form",affirming(of("story"),USER_STORIES))},optional("scheduling","Scheduling",()=>affirming(said,SCHEDULED)),{...optional("b\
atch","Spring Batch",()=>affirming(said,BATCHED)),needs:{scheduling:"yes"}},{...optional("partitioning","Remote partitioning",()=>affirming(said,PARTITIONED)),needs:{batch:"yes",database:"postgresql"}},
optional("messaging","Messaging",()=>affirming([...described,...architecture],BROKER)),optional("reporting","Reporting",()=>affirming(of("story"),PRINTED_REPORTS)??affirming(of("nfr"),REPORTS))]}function detectDatabase({
architecture,entry},services){let stores=services.filter(({lines})=>!isA(lines,SIGN_ON)&&!isA(lines,BROKER)),described=[...stores.flatMap(({lines})=>lines),...entry],byKind=lines=>{let document=affirming(
lines,DOCUMENT_STORE);if(document)return{value:"mongodb",evidence:document};let evidence=affirming(lines,RELATIONAL);return evidence&&{value:engineIn(described,ENGINES.slice(1))?.value??"postgresql",evidence}},
unknown=stores.find(({lines})=>isA(lines,ANY_DATABASE)&&!isA(lines,CACHE_OR_SEARCH));return engineIn(architecture,ENGINES)??byKind(architecture)??engineIn(described,ENGINES)??byKind(described)??(unknown&&
{value:"postgresql",reason:`Assumed: ${unknown.name} names no engine that this stack supports.`})}function isA(lines,kind){let[first="",name2=""]=[lines[0]?.text,lines.at(-1)?.text];return kind.test(name2)||
kind.test(first.split(/\b(?:for|which|that|used|to)\b/i)[0]??"")}function engineIn(lines,engines){return lines.flatMap(evidence=>engines.filter(([,pattern])=>affirming([evidence],pattern)).map(([value])=>({
value,evidence})))[0]}function selectionOf(values){let{database,auth}=values,on=key=>values[key]==="yes";return{postgresql:database==="postgresql",mysql:database==="mysql",mongodb:database==="mongodb",
jpa:database==="postgresql"||database==="mysql",database:database!=="none",formLogin:auth==="form",keycloak:auth==="keycloak",auth:auth!=="none",scheduling:on("scheduling"),batch:on("batch"),partitioning:on(
"partitioning"),messaging:on("messaging"),reporting:on("reporting"),rabbit:on("messaging")||on("partitioning")}}var INTERVAL=/\bevery (?:(\d+) )?(minute|hour)s?\b/i,TIME_OF_DAY=/\bat (\d{1,2})(?:[:.](\d\d))? ?([ap]m)?\b/i,WEEKDAY=/\b(mon|tue|wed|thu|fri|sat|sun)[a-z]{0,3}days?\b/i;function cronOf(text){let[,count="\
1",unit]=INTERVAL.exec(text)??[];if(unit){let isMinutes=unit.toLowerCase()==="minute";return Number(count)<1||Number(count)>=(isMinutes?60:24)?void 0:isMinutes?`0 0/${count} * * * ?`:`0 0 0/${count} *\
 * ?`}if(/\bhourly\b/i.test(text))return"0 0 * * * ?";let[,hour="0",minute="0",half]=TIME_OF_DAY.exec(text)??[],hours=half?Number(hour)%12+(/p/i.test(half)?12:0):Number(hour);if(hours>23||Number(minute)>
59)return;let time=`0 ${Number(minute)} ${hours}`,day=WEEKDAY.exec(text)?.[1]?.toUpperCase();return day||/\b(?:weekly|every week)\b/i.test(text)?`${time} ? * ${day??"MON"}`:/\b(?:monthly|every month)\b/i.
test(text)?`${time} 1 * ?`:/\b(?:daily|nightly|every (?:day|night|morning))\b/i.test(text)?`${time} * * ?`:void 0}var QUEUE=/\b(?:rabbit ?mq|amqp|(?:message|event) (?:queue|broker|bus)s?)\b/i,INBOUND=/\b(?:consum|receiv|listen|subscrib|arriv|incoming|inbound)\w*|\bfrom\b.{0,40}\bqueue/i,OUTBOUND=/\b(?:publish|sen[dt]|push|emit|forward|outgoing|outbound)\w*/i,
CHUNK=/\b(\d{1,6}) (?:rows|records|items)\b/,USUAL={chunk:"100",cron:"0 0 0 * * ?"};function planBackground(home,selection,ledger){let{slug,requirements}=home.module,[jobs,settings]=[[],[]],setting=(name2,value,type="\
String")=>(settings.push({name:name2,key:kebabCase(name2),envName:constantCase(`app ${slug} ${name2}`),value,type}),name2),live=requirements.filter(({category})=>category!=="test"&&category!=="referen\
ce"),rulesSayBatch=live.some(intent=>intent.category!=="story"&&says(intent,BATCHED));for(let intent of live){let text=wholeText(intent),isPartitioned=selection.partitioning&&says(intent,PARTITIONED),
isBatch=isPartitioned||selection.batch&&says(intent,BATCHED)&&!(intent.category==="story"&&rulesSayBatch),cron=cronOf(text),isTimed=selection.scheduling&&says(intent,SCHEDULED)&&(!isBatch||cron!==void 0);
if(!isTimed&&!isBatch)continue;let stem=home.types.claim(pascal(slugOf(intent.id??`task ${jobs.length+1}`,"task"))),name2=camel(`${slug}-${stem}`);jobs.push({stem,name:name2,isPartitioned,cron:isTimed?
setting(camel(`${stem}-cron`),cron??USUAL.cron):void 0,chunkSize:isBatch?setting(camel(`${stem}-chunk-size`),CHUNK.exec(text)?.[1]??USUAL.chunk,"int"):void 0,rules:ledger.quotes([intent.key])}),isBatch?
ledger.leave(home,`${stem}Batch`,"batch",[intent.key],{isTimed,name:name2}):ledger.leave(home,`${stem}Job.executeInternal`,"job",[intent.key]),isTimed&&ledger.assume(home,"schedule",{where:`${stem}Job`,
cron})}let messages=selection.messaging?live.filter(intent=>says(intent,QUEUE)):[],[inbound=[],outbound=[]]=[INBOUND,OUTBOUND].map(way=>messages.filter(intent=>says(intent,way)).map(({key})=>key));return inbound.
length>0&&(setting("queue",`${slug}.inbound`),ledger.leave(home,`${home.stem}Consumer.receive`,"consumer",inbound)),outbound.length>0&&(setting("routingKey",`${slug}.outbound`),ledger.leave(home,`${home.
stem}Publisher.publish`,"publisher",outbound)),{jobs,settings,consumes:ledger.quotes(inbound),publishes:ledger.quotes(outbound)}}function says(intent,pattern){return affirming([{text:wholeText(intent),
source:intent.key}],pattern)!==void 0}var USUAL_PAGE_SIZE=20;function planRecords(resource,asked,operations,ledger){planMethods(resource,asked.map(({screen})=>screen),operations,ledger);let{create,update,properties}=resource;for(let{screen,
by}of asked){let page;if(screen.kind==="create"&&(page=create),(screen.kind==="edit"||screen.kind==="settings")&&(page=update&&{...update,access:formAccess(resource)}),(screen.kind==="detail"||screen.
kind==="tab")&&(page=addDetails(resource,screen,ledger)),screen.kind==="list"||screen.kind==="associated"){let[via]=screen.kind==="associated"?findProperties(properties,[screen.via]):[],lists=by.module.
operations.filter(({kind,name:name2})=>kind==="list"&&screen.operations.includes(name2));page=addListing(resource,screen,screen,via,lists,ledger)}page&&recordScreen({screen,by},resource,page,ledger)}}
function planHistory({screen,by},resources,ledger){let[subject,log]=[resources.get(screen.entity),resources.get(logOf(screen))],reference=log?.entity&&referenceTo(log.entity,screen.entity,!1),[via]=findProperties(
log?.properties??[],[reference?.name??""]);if(!subject||!log||!via)return;log.home===subject.home&&(log.subject={resource:subject,via});let columns=log.properties.filter(each=>each!==via&&!each.isInherited).
map(({field})=>field.name),listing={entity:logOf(screen),layout:"table",columns,filters:[],sort:[],pageSize:USUAL_PAGE_SIZE},operations=by.module.operations.filter(({name:name2})=>screen.operations.includes(
name2));recordScreen({screen,by},log,addListing(log,screen,listing,via,operations,ledger),ledger)}function recordScreen({screen,by},{home},page,ledger){let{route,access}=page;by.screens.push({screen,page,
servedIn:home===by?void 0:home});let stories=by.module.requirements.filter(({key,category})=>category==="story"&&screen.sources.includes(key));if(ledger.serve(stories.map(({key})=>key),`\`GET ${route}\
\``,home),screen.parent||route.includes("{"))return;let entry=home.navigation.find(link=>link.route===route);entry?entry.access=joined(entry.access,access):home.navigation.push({label:screen.title,route,
access})}function joined(a,b){return{roles:[...new Set([...a.roles,...b.roles])],isPublic:a.isPublic||b.isPublic}}function formAccess({entity,view,update}){let editors=update?.access??{roles:[],isPublic:!1};
return entity?.kind==="single"&&view?joined(view.access,editors):editors}function planMethods(resource,screens,operations,ledger){let{stem,route,folder,properties,members,entity,home}=resource,isSingle=entity?.
kind==="single",screensOf=(...kinds)=>screens.filter(({kind})=>kinds.includes(kind)),method=(kind,verb,shown)=>{let asked=operations.filter(operation=>operation.kind===kind),grounds=asked.length>0?asked:
shown;if(grounds.length===0)return;let name2=members.claim(camel(asked[0]?.name??`${verb}${stem}`)),sources=grounds.flatMap(each=>each.sources);return ledger.serve(sources,`\`${stem}Service.${name2}\``,
home),{name:name2,access:ledger.accessFor(grounds.flatMap(({roles})=>roles)),sources,rules:[]}},fieldsOf=(shown,isFirst)=>{let listed=shown.flatMap(screen=>"entity"in screen&&"fields"in screen?screen.
fields:[]);return properties.filter(({field,initial})=>(field.entry==="person"||isFirst&&field.entry==="once")&&(shown.length===0||listed.includes(field.name)||isFirst&&field.required&&!initial))},[creating,
editing]=[screensOf("create"),screensOf("edit","settings")],label=entity?.label??stem;resource.view=method("view","view",screensOf("detail","tab","settings"));let update=method("edit","update",editing);
if(resource.update=update&&{...update,form:`${stem}UpdateForm`,properties:fieldsOf(editing,isSingle),template:`${folder}/showUpdate`,takesId:!isSingle,next:"/",...isSingle?{label,route,load:"single()"}:
{label:`Edit ${inSentence(label)}`,route:`${route}/{id}/edit`,load:"require(id)"}},isSingle)return;let create=method("create","create",creating);resource.create=create&&{...create,form:`${stem}CreateF\
orm`,properties:fieldsOf(creating,!0),template:`${folder}/showCreate`,takesId:!1,next:"/",label:`Add ${inSentence(label)}`,route:`${route}/new`,load:`new ${stem}Entity()`},resource.remove=method("dele\
te","delete",[])}function addDetails(resource,screen,ledger){let{entity,members,folder,details,update}=resource,isSingle=entity?.kind==="single",tab=screen.kind==="tab"?screen.slug.replace(/^.*?-tab-/,
""):void 0,ending=tab?`/tabs/${tab}`:isSingle&&update?"/details":"",route=`${resource.route}${isSingle?"":"/{id}"}${ending}`,access=ledger.accessFor(screen.roles),same=details.find(each=>each.route===
route);if(same)return Object.assign(same,{access:joined(same.access,access)});let name2=members.claim(camel(tab?`show-${tab}-tab`:"show-details")),properties=findProperties(resource.properties,screen.
fields).filter(isShown),page={name:name2,title:tab?screen.title:"Details",route,template:`${folder}/${name2}`,access,properties};return details.push(page),page}function addListing(resource,screen,listing,via,asked,ledger){
let{stem,properties,members,home}=resource,access=ledger.accessFor(screen.roles),sources=[...screen.sources,...asked.flatMap(each=>each.sources)],page=resource.listings.find(each=>each.via===via);if(page)
Object.assign(page,{access:joined(page.access,access),sources:[...page.sources,...sources]});else{let plain=camel(asked[0]?.name??`list${stem}`),name2=members.claim(via&&screen.kind!=="history"?`${plain}\
By${pascal(via.field.name)}`:plain),part=via?`/by-${kebabCase(via.field.name)}/{parentId}`:"",comparable=properties.filter(each=>isScalar(each)&&!each.isSecret&&!each.isUpload),sort=listing.sort.flatMap(
({field,direction})=>findProperties(comparable,[field]).map(each=>({name:each.name,isDescending:direction==="descending"})));page={...listing,name:name2,access,sources,via,rules:[],title:screen.title,
route:resource.route+(part||(resource.entity?.kind==="single"?"/list":"")),fragmentRoute:`${resource.route}/fragments${part||"/list"}`,template:`${resource.folder}/${name2}`,columns:findProperties(properties.
filter(isShown),listing.columns),filters:findProperties(comparable,listing.filters).filter(each=>each!==via),sort:sort.length>0?sort:[{name:"createdAt",isDescending:!0}]},resource.listings.push(page)}
return ledger.serve(asked.flatMap(each=>each.sources),`\`${stem}Service.${page.name}\``,home),page}function planReport(report,by,resource,ledger){let home=resource?.home??by,type=home.types.claim(`${pascal(report.slug).replace(/Report$/,"")}Report`,`${pascal(report.slug)}Printout`),shown=resource?.
properties.filter(isShown)??[],named=(fields,among)=>findProperties(among,fields.map(({name:name2})=>name2)),columns=named(report.columns,shown),filters=named(report.parameters,shown.filter(isScalar)),
others=report.parameters.filter(({name:name2})=>!filters.some(({field})=>field.name===name2)),isDerived=resource&&columns.length>0&&columns.length===report.columns.length,[group]=findProperties(shown.
filter(isScalar),[report.groupBy??""]),isOpen=!isDerived||others.length>0;return ledger.serve(report.sources,`\`${type}\` at \`GET /reports/${report.slug}\``,home),isOpen&&ledger.leave(home,`${type}.r\
ows`,isDerived?"parameters":"method",report.sources,{names:others.map(({label})=>label)}),isDerived&&ledger.assume(home,"report",{where:type,stem:resource.stem,group:group?.name}),{home,report,type,filters,
access:ledger.accessFor(report.roles),formats:(report.formats.length>0?report.formats:["pdf"]).map(format=>format.toUpperCase()),headings:report.columns.map(({label})=>label),source:isDerived?{stem:resource.
stem,columns,sortBy:group?.name??"createdAt"}:void 0,unknown:propertiesOf(others,type,home),rules:isOpen?ledger.quotes(report.sources):[]}}var LOGIC=/\b(?:automatic\w*|generat\w+|calculat\w+|comput\w+|unless|except|only (?:if|when|after|while)|(?:when|once|after|while) (?:a|an|the)\b.{0,30}\b(?:is|are|has)|will (?:not )?be (?:shown|displayed|sent|prompted)|per (?!page)\w+|notif\w+|within)\b/i,
COMPUTED=/\b(?:automatically|(?:calculated|computed|derived) (?:by|from|as)|determined by the system)\b/i,NEXT_DEMAND=/[.;] |,? (?:and|but) (?=(?:\S+ ){0,6}?(?:must|shall|should|cannot)\b)/i,DEMAND=/\b(?:must|shall|should|cannot)\b/i,
BARE_OPTIONS=/^[^.]{1,60}: \(\w+(?: \(default\))?(?:; \w+(?: \(default\))?)*\)$/,AT_START_UP=/\bstart-?up\b/i,CHECKS=[[/\bcharacters?\b/i,({field:{limits}},text)=>states(text,limits.maxLength,limits.minLength)],
[/\bpixels?\b|\d ?px\b/i,({field})=>field.limits.width!==void 0&&field.entry==="person"],[/\bvalid\b/i,({constraints})=>constraints.some(each=>/^@(?:Email|Pattern)/.test(each))],[/\b(?:between|at least|at most|than|exceed|negative|positive)\b/i,
({field:{limits}},text)=>states(text,limits.min,limits.max)],[BARE_OPTIONS,({valueType})=>valueType?.options!==void 0],[/\bunique\b/i,({field})=>field.unique],[/\b(?:after|before)\b/i,({field})=>field.
limits.after!==void 0],[/\b(?:required|mandatory)\b/i,({field})=>field.required],[/\bcannot be changed\b/i,({field})=>field.entry==="once"],[/\b(?:as follows|one of|either)\b|^[\w ]{1,60} (?:is|are|can be) [^.]+ or /i,
({valueType})=>valueType?.options!==void 0]],VERBS=[[/\bcan (?:access|perform)\b/i,({listings,create,update,remove})=>[...listings,create,update,remove]],[/\b(?:delet|remov)/i,({remove})=>[remove]],[/\bupload|\bthumbnail/i,
({create,update})=>[create,update]],[/\b(?:list|sort|search|filter|grid|cards?\b)/i,({listings})=>listings],[/\b(?:new|first|initial|default)\b/i,({create})=>[create]]];function placeRules(home,resources,ledger){
for(let intent of home.module.requirements){let{key,category}=intent;category==="reference"?ledger.serve([key],note("reference")):category==="test"?ledger.leave(home,`${home.stem}AcceptanceTest`,"test",
[key]):category!=="story"?placeRule(intent,home,resources,ledger):(!ledger.isServed(key)||hidesLogic(intent,home))&&leaveOpen(intent,home,ownersOf(intent,home),ledger)}}function hidesLogic(intent,home){
let[,...details]=allTextsOf(intent);return details.some(text=>COMPUTED.test(text))&&!isLeft(intent,home)}function isLeft(intent,{work}){let text=wholeText(intent);return work.some(({quotes})=>quotes.some(
quote=>quote.text===text))}function ownersOf({key},{resources}){return[...resources.filter(({create,update})=>[create,update].some(each=>each?.sources.includes(key))),...resources]}function placeRule(intent,home,resources,ledger){
let{key}=intent,text=wholeText(intent),all=home.resources.flatMap(resource=>resource.properties.map(property=>({resource,property}))),cited=all.filter(({property})=>property.field.sources.includes(key)),
concerned=cited.length>0?cited:all.filter(({property})=>mentions(text,property.field.label)),asked=CHECKS.filter(([pattern])=>pattern.test(text)),checked=concerned.filter(({property})=>asked.some(([,holds])=>holds(
property,text))),structures=structuresFor(intent,home,resources),fields=(checked.length>0?checked:cited).map(({resource,property})=>`\`${resource.stem}Entity.${property.name}\``);fields.length>0&&ledger.
serve([key],note(checked.length>0?"validated":"stored",{fields:fields.join(", ")}));for(let structure of structures)ledger.serve([key],structure);let isCovered=structures.length>0||checked.length>0&&meetsEveryDemand(
text,checked);if(isLeft(intent,home)||isCovered&&!LOGIC.test(text)&&intent.updates.length===0)return;let named=home.resources.filter(({entity})=>entity&&mentions(text,entity.label));leaveOpen(intent,home,
[...named,...cited.map(({resource})=>resource),...home.resources],ledger)}function meetsEveryDemand(text,checked){return text.split(NEXT_DEMAND).filter(clause=>DEMAND.test(clause)).every(clause=>CHECKS.
some(([pattern,holds])=>pattern.test(clause)&&checked.some(({property})=>holds(property,clause))))}function structuresFor({key,text},home,resources){let isAboutLists=/\b(?:sorted|ordered|per page|paginat\w+|cards?|grid)\b/i.
test(text),isAboutOne=/\b(?:single|only one)\b.{0,40}\brecord\b/i.test(text),referrers=/\b(?:cannot|can't|not) be (?:deleted|removed)\b/i.test(text)?resources:[],restricts=({entity:referrer,properties})=>properties.
some(({field})=>{let target=home.module.entities.find(({slug})=>slug===field.target),isNamed=target&&referrer&&mentions(text,target.label)&&mentions(text,referrer.label.split(" ")[0]??"");return field.
onTargetDelete!=="cascade"&&!field.many&&target&&(field.sources.includes(key)||isNamed)});return[...home.resources.flatMap(({entity,stem,listings})=>[...listings.filter(({sources})=>isAboutLists&&sources.
includes(key)).map(({name:name2})=>`\`${stem}Service.${name2}\``),...entity?.kind==="single"&&isAboutOne?[`\`${stem}ServiceImpl.single\``]:[]]),...referrers.filter(restricts).map(({stem})=>`\`${stem}R\
ecords.beforeDelete\``)]}function leaveOpen(intent,home,candidates,ledger){let quotes=ledger.quotes([intent.key]);for(let resource of AT_START_UP.test(intent.text)?[]:candidates){let methods=methodsFor(
intent,resource);if(methods.length!==0){for(let method of methods)method.rules.push(...quotes);ledger.leave(home,`${resource.stem}ServiceImpl.${methods.map(({name:name2})=>name2).join(", ")}`,"rule",[
intent.key]);return}}home.rules.push(...quotes),ledger.leave(home,`${home.package}/package-info.java`,"moduleRule",[intent.key])}function methodsFor({text},resource){let present=methods=>methods.filter(
method=>method!==void 0),words=text.toLowerCase().match(/[a-z]+/g)??[],acting=resource.actions.filter(({name:name2,kind})=>{let verb=kind==="editProfile"?"profile":/^[a-z]+/.exec(name2)?.[0].replace(/e$/,
"")??"";return kind!=="custom"&&verb.length>2&&words.some(word=>word.startsWith(verb))}),byVerb=VERBS.filter(([pattern])=>pattern.test(text)).map(([,pick])=>present(pick(resource)));return[acting,...byVerb,
present([resource.create,resource.update])].find(methods=>methods.length>0)??[]}function mentions(text,label){return text.toLowerCase().includes(label.toLowerCase())}function states(text,...limits){let numbers=(text.
replaceAll(",","").match(/-?\d+(?:\.\d+)?/g)??[]).map(Number);return limits.some(limit=>limit!==void 0&&numbers.includes(limit))}var MOMENT_OF_WRITING=/^(?:(?:creat|chang|submitt|record|receiv|logg|register|occurr|plac|post|request)ed(?:At|On)|timestamp)$/,WRITER=/^(?:(?:creat|chang|submitt|record|logg|perform)edBy|actor)$/,KIND_OF_CHANGE=/^(?:change|action|event)(?:Type)?$/;
function systemValuesOf(resource,ledger){let{create,update,subject,stem,entity,home,properties}=resource,given=subject?[subject.via]:(entity?.kind==="single"?update:create)?.properties,where=`${stem}${subject?
"Recorder":"ServiceImpl"}`;return subject&&entity?.origin==="model"&&ledger.leave(home,`${where}.on`,"history",resource.listings.flatMap(({sources})=>sources)),properties.filter(each=>given&&each.field.
required&&!each.initial&&!each.isInherited&&!given.includes(each)).map(property=>{let{accessor,type,name:name2,field}=property,value=(subject&&kindOfChange(property))??byName(property);return value?ledger.
assume(home,"filledIn",{where,name:name2,value}):ledger.leave(home,`${where}.initial${accessor}`,"systemValue",field.sources,{name:name2}),{accessor,type,name:name2,value,rules:value?[]:ledger.quotes(
field.sources)}})}function byName({name:name2,type}){return type==="Instant"&&MOMENT_OF_WRITING.test(name2)?"Instant.now()":type==="String"&&WRITER.test(name2)?"CurrentUser.name()":void 0}function kindOfChange({
name:name2,type,valueType}){if(!KIND_OF_CHANGE.test(name2))return;if(type==="String")return"event.change().name()";let[created,updated]=[/^(?:CREATE|INSERT|ADD)/,/^(?:UPDATE|EDIT|MODIF|CHANGE)/].map(pattern=>valueType?.
options?.find(({constant:constant2})=>pattern.test(constant2))?.constant);if(!(!created||!updated||type!==valueType?.name))return`event.change() == Change.CREATED ? ${type}.${created} : ${type}.${updated}`}var PLAIN=["list","view","create","edit","delete","history"];function buildPlan(blueprint,selection,shared){let ledger=new Ledger(blueprint),modules=layOutModules(blueprint,shared),stored=modules.flatMap(
home=>home.resources.filter(({entity})=>entity)),resources=new Map(stored.map(resource=>[resource.entity?.slug??"",resource])),screens=modules.flatMap(by=>by.module.screens.map(screen=>({screen,by}))),
screensOf=groupBy(screens,({screen})=>"entity"in screen?screen.entity:void 0),operationsOf=groupBy(blueprint.modules.flatMap(({operations})=>operations),({entity})=>entity);for(let[slug,resource]of resources)
planRecords(resource,screensOf.get(slug)??[],operationsOf.get(slug)??[],ledger);for(let{screen,by}of screens)screen.kind==="history"&&planHistory({screen,by},resources,ledger);let accounts=selection.formLogin?
findAccounts(stored,blueprint.roles,ledger):void 0,reports=modules.flatMap(by=>selection.reporting?by.module.reports.map(report=>planReport(report,by,resources.get(report.entity??""),ledger)):[]),plan={
modules,resources,accounts,reports,backgrounds:new Map,systemValues:new Map,ledger};for(let by of modules)planOperations(by,plan,selection);for(let resource of stored)linkUp(resource,resources),plan.systemValues.
set(resource,systemValuesOf(resource,ledger));for(let home of modules)plan.backgrounds.set(home,planBackground(home,selection,ledger)),placeRules(home,stored,ledger);return plan}function planOperations(by,{
resources,accounts,reports,ledger},selection){let loose=by.resources.at(-1);if(!loose)return;let reported=new Set(reports.flatMap(({report})=>report.sources)),wishes=signInWishesOf(by.module);for(let wish of wishes)
leaveAtSignInPage(wish,by,selection,ledger);for(let operation of by.module.operations.filter(each=>!wishes.includes(each))){let{kind,name:name2,sources}=operation,owner=kind==="editProfile"?accounts?.
resource:resources.get(operation.entity??"");if(serveByAccountPages(operation,by,selection,accounts!==void 0,ledger)||kind==="export"&&sources.some(key=>reported.has(key))||owner&&PLAIN.includes(kind))
continue;if(owner&&kind==="export"){addExport(owner,operation,ledger);continue}let screen=by.module.screens.find(each=>each.kind==="mapping"&&each.operations.includes(name2)),action=addAction(owner??loose,
operation,screen?.kind==="mapping"?screen.other:void 0,ledger);screen&&recordScreen({screen,by},owner??loose,action,ledger),kind==="editProfile"&&action.properties.length>0&&owner?.home.navigation.push(
action)}planPanels(by.module.screens.filter(({kind})=>kind==="panel"),loose,ledger);for(let screen of by.module.screens){if(!selection.formLogin||screen.kind!=="signIn"&&screen.kind!=="resetPassword")
continue;let route=screen.kind==="signIn"?"/login":"/password-reset";by.screens.push({screen,page:{route,access:{roles:[],isPublic:!0}}})}}function planPanels(screens,resource,ledger){let{home,members,
folder,actions}=resource,add=(title,route,access,mockup)=>{let name2=members.claim(camel(`show-${mockup??"actions"}`)),panel={name:name2,title,route,access,mockup,template:`${folder}/${name2}`};return resource.
panels.push(panel),panel},drawnOnly=screens.filter(({operations,sources})=>operations.length+sources.length===0);if(actions.length>0){let asked=screens.filter(screen=>!drawnOnly.includes(screen)),title=asked[0]?.
title??`${home.module.name}${resource.route===home.route?"":" actions"}`,panel=add(title,resource.route,actions.map(({access})=>access).reduce(joined));home.navigation.push({label:title,route:panel.route,
access:panel.access});for(let screen of asked)recordScreen({screen,by:home},resource,panel,ledger);for(let action of actions)action.next=panel.route}for(let screen of drawnOnly){let panel=add(screen.title,
`${home.route}/screens/${screen.slug}`,ledger.accessFor(screen.roles),screen.slug);recordScreen({screen,by:home},resource,panel,ledger),ledger.leave(home,`${panel.template}.jte`,"drawnOnly",[],screen)}}
function linkUp(resource,resources){let{listings,details,create,update,actions,entity}=resource;for(let{via,title,route,access}of listings)resources.get(via?.field.target??"")?.related.push({label:title,
route:route.replace("{parentId}","{id}"),access});let list=listings.filter(({via})=>!via),settings=entity?.kind==="single"&&update?[update]:[];for(let write of[create,update,...actions]){if(!write)continue;
let covers=({access})=>access.isPublic||!write.access.isPublic&&write.access.roles.every(role=>access.roles.includes(role)),isOwn="kind"in write&&write.kind==="editProfile";write.next=isOwn?"/profile":
[...settings,...write.takesId||write===create?details:[],...list].find(covers)?.route??"/"}}var DEFAULT_PORT=8080,DATABASE_NAME=/\b(?:database|db|schema) names?\s*(?::|is\b)\s*([a-z][\w-]*)/i,REALM=/\brealm(?: name)?\s*(?::|is\b)\s*([a-z][\w-]*)/i;function factsOf(project,application,{application:{
name:name2,slug,description}},{dependencies,entry}){let settings=application.settings.specification,stated=(pattern,texts)=>texts.map(text=>pattern.exec(text)?.[1]).find(Boolean),details=project.claude?.
document.sections.flatMap(({body})=>body.map(block=>plainText(textOf(block))))??[],code=slugOf(stated(/^project code\s*:\s*(.+)/i,details)??stated(/^project name\s*:\s*(.+)/i,details)??slug,"project"),
described=dependencies.filter(({kind})=>kind!=="custom").map(({lines})=>lines.map(({text})=>text).join(" ")),port=allocatedPort(project,application)??stated(/^(?:server )?port\s*:?\s*(\d{2,5})\b/i,entry.
map(({text})=>text)),databaseName=stated(DATABASE_NAME,described),realm=settings?.realm??stated(REALM,described),groupId=settings?.groupId??`com.${packageName(code)}`;return{name:name2,description,artifactId:slug,
groupId,basePackage:[...groupId.split("."),slug].map(packageName).join("."),mainClass:`${pascal(slug)}Application`.replace(/^Spring(?:Boot)?Application$/,"MainApplication"),port:Number(port??DEFAULT_PORT),
databaseName:databaseName??slug.replaceAll("-","_"),realm:realm??code,assumed:{groupId:!settings?.groupId,port:!port,databaseName:!databaseName,realm:!realm}}}function allocatedPort({claude},{name:name2,
folder}){let names=[name2,folder].map(nameKey),row=claude?.document.sections.filter(({heading})=>/^(?:ports?(?:allocations?)?|customapp\w*)$/.test(titleKey(heading))).flatMap(section=>tableRows(blocksOf(
section))).find(each=>names.includes(nameKey(each.under(/^(?:app|name|service)/))));return/\d{2,5}/.exec(row?.under(/port/)??"")?.[0]}var SQL_TYPES={integer:["BIGINT"],rating:["BIGINT"],decimal:["DECIMAL(19, 4)"],money:["DECIMAL(19, 4)"],percent:["DECIMAL(9, 4)"],boolean:["BOOLEAN"],date:["DATE"],time:["TIME"],dateTime:["TIMESTAMP W\
ITH TIME ZONE","DATETIME(6)"],reference:["UUID","CHAR(36)"],enum:["VARCHAR(64)"],password:["VARCHAR(255)"],image:["VARCHAR(255)"],file:["VARCHAR(255)"],object:["JSONB","JSON"]},LONGEST_VARCHAR=1e3,LONGEST_MYSQL_KEY=255,
FIRST_NUMBER=2;function numberMigrations(slugs,previous={}){let numbers=new Map(Object.entries(previous)),next=Math.max(FIRST_NUMBER-1,...numbers.values());for(let slug of slugs)numbers.has(slug)||numbers.
set(slug,++next);return Object.fromEntries(numbers)}function indexesOf({entity,properties,table}){let scalars=properties.filter(isScalar),wanted=[...scalars.filter(({field})=>field.unique).map(({field})=>({
fields:[field.name],unique:!0})),...entity?.indexes??[],...scalars.filter(({field})=>field.type==="reference").map(({field})=>({fields:[field.name],unique:!1}))],indexes=new Map;for(let{fields,unique}of wanted){
let found=findProperties(scalars,fields),columns=found.map(({column})=>column);found.length===0||found.length<fields.length||indexes.has(columns.join())||indexes.set(columns.join(),{name:sqlName(unique?
"uq":"ix",table,"by",...columns),unique,properties:found})}return[...indexes.values()]}function migrationsOf(home,resources,numbers,{mysql}){let quote=name2=>mysql?`\`${name2}\``:`"${name2}"`,typeOf=({
field})=>{let[usual,inMysql=usual]=SQL_TYPES[field.many?"object":field.type]??[],length=longestOf(field)??Number.POSITIVE_INFINITY,text=mysql?"MEDIUMTEXT":"TEXT";return(mysql?inMysql:usual)??(length>LONGEST_VARCHAR?
text:`VARCHAR(${length})`)},keyOf=({field,column})=>{let isLong=!SQL_TYPES[field.type]&&(longestOf(field)??LONGEST_VARCHAR)>LONGEST_MYSQL_KEY;return quote(column)+(mysql&&isLong?`(${LONGEST_MYSQL_KEY}\
)`:"")},numberOf=({module})=>numbers[module.slug]??FIRST_NUMBER,stored=home.resources.filter(({entity})=>entity),keys=stored.flatMap(({table,properties})=>properties.filter(isScalar).flatMap(({field,column})=>{
let target=field.type==="reference"?resources.get(field.target??""):void 0,names={name:quote(sqlName("fk",table,"by",column)),table:quote(table),column:quote(column)};return target?[{...names,target:quote(
target.table),targetHome:target.home}]:[]})),tables=stored.map(resource=>({name:quote(resource.table),columns:resource.properties.filter(({isInherited})=>!isInherited).map(each=>({name:quote(each.column),
type:typeOf(each),required:each.field.required})),indexes:indexesOf(resource).map(({name:name2,unique,properties})=>({name:quote(name2),unique,columns:properties.map(keyOf).join(", ")}))})),file=(version,title,data)=>({
section:"migration",path:`resources/db/migration/V${version}__${sqlName(title)}.sql`,text:templates.render("module/migration.sql",{mysql,...data})}),own=numberOf(home),later=new Set(keys.map(({targetHome})=>targetHome).
filter(other=>numberOf(other)>own));return[file(`${own}`,`create ${home.module.slug}`,{tables,keys:keys.filter(({targetHome})=>!later.has(targetHome))}),...[...later].map(other=>file(`${numberOf(other)}\
.${own}`,`link ${home.module.slug} to ${other.module.slug}`,{keys:keys.filter(({targetHome})=>targetHome===other)}))]}var name=external_exports.string().regex(/^[\w-]+$/),moduleEntry=external_exports.object({name:external_exports.string(),slug:name,tier:external_exports.string(),package:name,migration:external_exports.
int().optional(),versions:external_exports.array(external_exports.string()),entities:external_exports.array(name),navigation:external_exports.array(external_exports.object({label:external_exports.string(),
route:external_exports.string().regex(/^[\w/-]+$/),access:external_exports.object({roles:external_exports.array(name),isPublic:external_exports.boolean()})})),openItems:external_exports.int(),settingsKey:name,
settings:external_exports.array(external_exports.object({key:name,envName:name,value:external_exports.string().regex(/^[\w .*?/-]+$/)}))}),outline=external_exports.object({decisions:external_exports.array(
external_exports.object({component:name,label:external_exports.string(),value:name,source:external_exports.string().optional(),reason:external_exports.string()})),migrations:external_exports.record(external_exports.
string(),external_exports.int().positive()),modules:external_exports.array(moduleEntry)});function readOutline(stored){return outline.safeParse(stored).data}var INPUT_TYPES={email:"email",url:"url",phone:"tel",password:"password",integer:"number",rating:"number",decimal:"number",money:"number",percent:"number",date:"date",dateTime:"datetime-local",time:"t\
ime",color:"color"};function controlsOf(properties,isFirst,row,prefix=""){return properties.map(property=>{let{field,name:name2,valueType,isUpload,isSecret}=property,{label,many,type}=field,path=row?`${row}\
 + ".${prefix}${name2}"`:`"${prefix}${name2}"`;if(valueType?.parts){let own=many?`${row??"row"}Part`:void 0,parts=valueType.parts.map(part=>({...part,field:{...part.field,required:part.field.required&&
field.required&&!many}}));return{path,label,row:own,parts:controlsOf(parts,isFirst,own??row,own?"":`${prefix}${name2}.`)}}let required=field.required&&(isFirst||!(isUpload||isSecret)),choices=choicesOf(
property);return choices?{component:"select",path,label,required,many,choices}:isUpload?{component:"upload",path,label,required,many}:many?{component:"input",path,label:`${label} (separated by commas)`,
required}:type==="boolean"?{component:"checkbox",path,label}:{component:type==="longText"||type==="richText"?"textarea":"input",path,label,required,type:INPUT_TYPES[type]}})}function criterionOf({name:name2,
accessor,element,field}){let isRange=field.type==="date"||field.type==="dateTime",range=field.type==="date"?"between":"during";return{name:name2,accessor,isRange,test:isRange?range:element==="String"?
"contains":"equal",type:isRange?"LocalDate":element}}function filterControlsOf(properties){return properties.flatMap(property=>{let{name:name2,field,element}=property,{label,target}=field,choices=field.
type==="boolean"?"Choice.YES_OR_NO":choicesOf(property);return choices?[{component:"select",path:`"${name2}"`,label,choices,target}]:criterionOf(property).isRange?["From","To"].map(end=>({component:"i\
nput",path:`"${name2}${end}"`,label:`${label} ${end.toLowerCase()}`,type:"date"})):[{component:"input",path:`"${name2}"`,label,type:element==="String"?"search":INPUT_TYPES[field.type]}]})}function choicesOf({
field,valueType}){return valueType?.options?`Choice.of(${valueType.name}.values())`:field.type==="reference"&&field.target?`form.choices("${field.target}")`:void 0}function writeViewsOf(resource){let{create,update,actions}=resource;return[create,update,...actions].filter(write=>write!==void 0).map(write=>{let{properties,name:name2,load}=write,[isCreate,isUpdate]=[
write===create,write===update],copied=properties.filter(({isUpload,isSecret})=>!isUpload&&!isSecret);return{...write,isCreate,isUpdate,copied,hasForm:isCreate||isUpdate||properties.length>0,show:`${name2}\
Page`,showAccess:isUpdate?formAccess(resource):write.access,controls:controlsOf(properties,isCreate||!load),uploads:properties.filter(({isUpload})=>isUpload),secrets:properties.filter(({isSecret})=>isSecret),
groups:properties.filter(({valueType})=>valueType?.parts),uniques:copied.filter(each=>each.field.unique&&isScalar(each)),references:properties.filter(({field})=>field.type==="reference"&&field.target),
orders:properties.flatMap(later=>findProperties(resource.properties,[later.field.limits.after??""]).filter(({type})=>type===later.type&&/^(?:Local|Instant)/.test(type)).map(earlier=>({later,earlier,holder:properties.
includes(earlier)?"form":"entity"})))}})}function resourceFiles(resource,plan,common){let{home,entity,stem,listings,details,panels,exports,view,remove}=resource,writes=writeViewsOf(resource),forms=writes.filter(({hasForm})=>hasForm),hasView=listings.
length+details.length+exports.length>0,hasMethods=hasView||writes.length>0||!!(view??remove),data={...common,...resource,...storageOf(resource,writes),...buttonsOf(resource,writes),writes,hasView,hasMethods,
systemValues:plan.systemValues.get(resource),accounts:plan.accounts},java=(section,place,template,name2=stem+template,more={})=>({section,path:`java/${home.package}/${place}${name2}.java`,text:templates.
render(`module/${template}.java`,{...data,...more})}),jte=(path,template,page)=>({section:"templates",path:`jte/${path}.jte`,text:templates.render(`module/${template}.jte`,{...data,page})}),when=(condition,files)=>condition?
files():[];return[...when(entity,()=>[java("api","","Dto"),java("api","","NotFoundException"),java("events","","Changed"),...["Entity","Repository","Mapper","Records"].map(template=>java("internals","\
internal/",template))]),...forms.map(write=>java("api","","Form",write.form,{write})),...when(listings.length,()=>[java("api","","Filter")]),...when(hasMethods,()=>[java("api","","Service"),java("inte\
rnals","internal/","ServiceImpl")]),...when(hasMethods||panels.length,()=>[java("controllers","web/","PageController")]),...when(listings.length,()=>[java("controllers","web/","FragmentController")]),
...when(hasView,()=>[java("views","web/","View")]),...when(resource.subject,()=>[java("events","internal/","Recorder")]),...when(plan.accounts?.resource===resource,()=>[java("internals","internal/","A\
ccounts")]),...listings.flatMap(page=>[jte(page.template,"list",{...page,controls:filterControlsOf(page.filters)}),jte(`${page.template}Rows`,"rows",page)]),...details.map(page=>jte(page.template,"det\
ail",page)),...panels.map(page=>jte(page.template,"panel",page)),...forms.map(write=>jte(write.template,"form",write))]}function storageOf(resource,writes){let{entity,properties,listings,view,remove,subject}=resource,
own=properties.filter(({isInherited})=>!isInherited),derived=writes.filter(({load})=>load),isSingle=entity?.kind==="single",titles=own.filter(each=>isShown(each)&&isScalar(each)&&!each.isUpload&&each.
field.type!=="reference");return{isSingle,own,titleProperty:findProperties(titles,[entity?.titleField??""])[0],exposed:properties.filter(isShown),indexes:indexesOf(resource).map(index=>({...index,isSparse:index.
properties.some(({field})=>!field.required)})),criteria:[...new Set(listings.flatMap(({filters})=>filters))].map(criterionOf),referrers:own.filter(({field})=>field.type==="reference"&&field.target).map(
each=>({...each,cascades:each.field.onTargetDelete==="cascade"||each===subject?.via})),needsStore:derived.length>0,needsFiles:derived.some(({uploads})=>uploads.length>0),needsRecords:derived.some(({references})=>references.
length>0)||remove!==void 0,needsRequire:!isSingle&&!!(view??remove??derived.find(({takesId})=>takesId)),needsOwn:derived.some(({load})=>load==="own()")}}function buttonsOf({route,remove,listings,details,
exports,related},writes){let buttonOf=write=>({...write,label:write.isUpdate?"Edit":write.label,isPost:!write.hasForm}),deleting=remove&&{...remove,route:`${route}/{id}/delete`,next:listings.find(({via})=>!via)?.
route??"/"},onPage=writes.filter(({takesId,isUpdate,load})=>!takesId&&!isUpdate&&load!=="own()");return{deleting,firstDetail:details[0],pageButtons:[...onPage.map(buttonOf),...exports],recordButtons:[
...writes.filter(({takesId})=>takesId).map(buttonOf),...related,...deleting?[{...deleting,label:"Delete",isPost:!0,isDangerous:!0}]:[]]}}var PUBLIC_MAPPING=/(?<=Mapping\(")[^"]+(?="\)\n +@PreAuthorize\("permitAll)/g;function renderModule(home,context){let{plan,facts,selection,shared,migrations}=context,{module}=home,{ledger}=plan,background=plan.
backgrounds.get(home),stored=home.resources.filter(({entity})=>entity),targets=stored.flatMap(({stem,properties})=>properties.flatMap(({field,name:name2})=>{let target=plan.resources.get(field.target??
"");return target&&target.home!==home?[{stem,name:name2,field,target:target.stem,link:linkTo(target.home)}]:[]})),names=[module.name,...module.entities.map(({label})=>label)].map(name2=>name2.toLowerCase()),
text=templates.render("SPEC.md",{...selection,home,module,facts,background,targets,files:fencesOf(filesOf(home,context),facts.basePackage,shared),traceability:renderTraceability(module,({key})=>ledger.
servedBy(key,home)),screens:home.screens.map(each=>({...each,link:each.servedIn&&linkTo(each.servedIn),versions:ledger.versions(each.screen.sources)})),entities:stored.map(resource=>({...resource,rows:resource.
properties.filter(({isInherited})=>!isInherited).map(property=>rowOf(property,plan))})),flow:context.processFlow.filter(line=>names.some(name2=>line.text.toLowerCase().includes(name2)))}),entry={name:module.
name,slug:module.slug,tier:module.tier,package:home.package,migration:selection.jpa&&stored.length>0?migrations[module.slug]:void 0,versions:ledger.versions(module.requirements.map(({key})=>key)),entities:stored.
map(({stem})=>stem),navigation:home.navigation.map(({label,route,access})=>({label,route,access})),openItems:home.work.length,settingsKey:home.settingsKey,settings:background?.settings.map(({key,envName,
value})=>({key,envName,value}))??[]};return{text:finishDocument(text),entry}}function filesOf(home,{plan,selection,facts,migrations}){let background=plan.backgrounds.get(home),common={...selection,facts,
home,background},java=(section,path,template,more={},tree="java")=>({section,path:`${tree}/${home.package}/${path}.java`,text:templates.render(`module/${template}.java`,{...common,...more})}),ofResources=home.
resources.flatMap(resource=>resourceFiles(resource,plan,common)),publicRoutes=[...new Set(ofResources.flatMap(({text})=>text.match(PUBLIC_MAPPING)??[]))],tests=plan.ledger.quotes(home.module.requirements.
filter(({category})=>category==="test").map(({key})=>key));return[...selection.jpa?migrationsOf(home,plan.resources,migrations,selection):[],java("api","package-info","package-info"),...home.valueTypes.
map(type=>java("api",type.name,type.options?"Enum":"Part",{type})),...ofResources,java("controllers",`web/${home.stem}Navigation`,"Navigation",{position:migrations[home.module.slug],publicRoutes}),java(
"settings",`config/${home.stem}Properties`,"Properties"),...(background?.jobs??[]).flatMap(job=>["Job","Batch"].map(kind=>java("jobs",`jobs/${job.stem}${kind}`,kind,{job}))),...["Consumer","Publisher"].
map(kind=>java("messaging",`messaging/${home.stem}${kind}`,kind)),...plan.reports.filter(report=>report.home===home).map(report=>java("reports",`reports/${report.type}`,"Report",{...report,controls:filterControlsOf(
[...report.filters,...report.unknown]),unknown:filterControlsOf(report.unknown),criteria:report.filters.map(criterionOf)})),java("tests",`${home.stem}AcceptanceTest`,"AcceptanceTest",{tests},"test")]}
function rowOf(property,{ledger}){let{field,constraints}=property,{width,height,after}=field.limits,rules=[...constraints.filter(each=>!/^@(?:Not|Valid)/.test(each)).map(each=>`\`${each.replace(/\(regexp = (\S+),.*/,
"($1)")}\``),field.unique&&"unique",width&&`${width}\xD7${height??width} pixels`,after&&`after \`${after}\``];return{...property,rules:rules.filter(Boolean).join(", "),origin:labelOf(field.origin),ids:ledger.
ids(field.sources),versions:ledger.versions(field.sources)}}var import_yaml=__toESM(require_dist(),1);var COLOR_NAMES=["background","foreground","card","muted","mutedForeground","border","inputBorder","primary","primaryHover","primaryForeground","primaryText","primarySoft","secondary","accent","sideba\
r","sidebarForeground","sidebarMuted","sidebarActive","sidebarActiveForeground","sidebarBorder","neutral","neutralSoft","neutralText","info","infoSoft","infoText","success","successSoft","successText",
"warning","warningSoft","warningText","danger","dangerSoft","dangerText","dangerForeground"];var PLACEHOLDER=/^\$\{([A-Z\d_]+):(.*)\}$/,PRINCIPLES={modular:/\b(?:monolith\w*|modul(?:ar|ith)|spring boot)\b/i,stateless:/\bstateless\b/i,events:/\bevents?\b/i,messages:/\b(?:message[ -](?:driven|queues?)|rabbit ?mq)\b/i,
storage:/\b(?:database|mongo\w*|postgr\w+|mysql)\b/i,containers:/\b(?:container\w*|docker|kubernetes)\b/i,scaling:/\b(?:scale[ -]out|horizontal\w*)\b/i,views:/\b(?:jte|htmx|vite|server[ -]side|rendered on the server)\b/i},
ROOT_FILES=templates.list("root").map(template=>{let[section="",...rest]=template.split("/");return{section,path:rest.join("/"),template:`root/${template}`}});function sharedTypes({basePackage}){return typesIn(
ROOT_FILES.filter(({path})=>path.startsWith("java/shared/")),basePackage)}function renderRoot(context){let{blueprint,plan,facts,selection,design,dossier,modules}=context,{light,dark}=design.theme,links=modules.
flatMap(({navigation})=>navigation),resets=blueprint.modules.flatMap(({operations})=>operations.filter(({kind})=>kind==="resetPassword")),settled={...context,...selection,version:blueprint.version.replace(
/^v/,""),roles:blueprint.roles.map(role=>{let[authority=""]=authoritiesOf([role]),sidebar=links.filter(({access})=>access.isPublic||access.roles.includes(authority));return{...role,authority,sidebar}}),
services:dossier.dependencies.filter(({kind})=>kind&&kind!=="custom"),authorities:authoritiesOf(blueprint.roles),hasVisitors:blueprint.roles.some(({isPublic})=>isPublic),hasReset:resets.length>0,resetRules:plan.
ledger.quotes(resets.flatMap(({sources})=>sources)),signInWishes:plan.ledger.quotes(blueprint.modules.flatMap(signInWishesOf).flatMap(({sources})=>sources)),loginLabel:plan.accounts?.login.field.label??
"Email",colors:COLOR_NAMES.map(name2=>({name:kebabCase(name2),light:light[name2],dark:dark[name2]}))},variables=variablesIn((0,import_yaml.parse)(templates.render("root/configuration/resources/applica\
tion.yml",settled)),[]),data={...settled,variables},files=ROOT_FILES.map(({section,path,template})=>({section,path:path.replace("/Application.java",`/${facts.mainClass}.java`),text:templates.render(template,
data)})),text=templates.render("SPECIFICATION.md",{...data,files:fencesOf(files,facts.basePackage,new Map),unspecified:blueprint.modules.filter(({slug})=>!modules.some(entry=>entry.slug===slug)),principles:dossier.
architecture.map(line=>({text:line.text,effects:Object.entries(PRINCIPLES).filter(([,pattern])=>affirming([line],pattern)).map(([name2])=>note(name2))}))});return finishDocument(text)}function variablesIn(value,path){
if(value&&typeof value=="object")return Object.entries(value).flatMap(([key,each])=>variablesIn(each,[...path,key]));let[,name2,initial=""]=PLACEHOLDER.exec(String(value))??[];return name2?[{name:name2,
value:initial,property:path.join(".")}]:[]}import{posix as posix2}from"node:path";var NO_ROLE=/^(?:\..*|partials|assets|images?|img|css|js|fonts?|reports|node_modules|static|dist|src|vendor|components)$/i,SHARED_SCREENS=[...COMMON_SCREENS,"index","login","logout","forgot-password",
"reset-password"],OPERATION_OF={create:"create",edit:"edit",detail:"view",settings:"edit"};async function readTeamMockup({snapshot},{prd},{modules}){let folder=await snapshot.find(posix2.dirname(prd.document.
path),"mockup"),names=folder?await snapshot.list(folder):[];if(!folder||names.includes(MANIFEST_NAME))return;let screens=[];for(let name2 of names.filter(each=>!NO_ROLE.test(each))){let content=await snapshot.
find(`${folder}/${name2}`,"content");if(!content&&name2==="public")continue;let pages=content??`${folder}/${name2}`;for(let file of(await snapshot.list(pages)).filter(each=>/\.html?$/i.test(each))){let slug=slugOf(
file.replace(/\.html?$/i,""),"screen"),path=`${pages}/${file}`.slice(folder.length+1);screens.push({slug,role:slugOf(name2,"role"),path,module:ownerOf(slug,modules)?.slug})}}let sidebars=(await snapshot.
list(`${folder}/partials`)).flatMap(file=>/^sidebar[-_](.+)\.html?$/i.exec(file)?.[1]??[]),roles=[...new Set([...screens.map(({role})=>role),...sidebars.map(name2=>slugOf(name2,"role"))])];return roles.
length>0?{roles,screens:screens.filter(({slug})=>!SHARED_SCREENS.includes(slug))}:void 0}function withTeamMockup(blueprint,mockup){let labelFor=slug=>labelOf(slug.replaceAll("-"," ")),added=mockup.roles.
filter(slug=>!blueprint.roles.some(role=>role.slug===slug)).map(slug=>({name:titleOf(labelFor(slug)),slug,isPublic:slug==="public",sources:[]})),modules=blueprint.modules.map(module=>{let drawn=groupBy(
mockup.screens.filter(screen=>screen.module===module.slug),({slug})=>slug),rolesOf=slug=>drawn.get(slug)?.map(({role})=>role),screens=module.screens.map(screen=>({...screen,roles:rolesOf(screen.slug)??
screen.roles})),operations=module.operations.map(operation=>{let own=screens.find(({kind,slug,operations:offered})=>OPERATION_OF[kind]===operation.kind&&drawn.has(slug)&&offered.includes(operation.name));
return{...operation,roles:own?.roles??operation.roles}}),others=[...drawn.keys()].filter(slug=>!screens.some(screen=>screen.slug===slug)).map(slug=>({kind:"panel",slug,title:labelFor(slug),roles:rolesOf(
slug)??[],operations:[],sources:[]}));return{...module,operations,screens:[...screens,...others]}});return{...blueprint,roles:[...blueprint.roles,...added],modules}}function ownerOf(slug,modules){let reach=module=>Math.
max(0,...[module,...module.entities].filter(each=>`${slug}-`.startsWith(`${each.slug}-`)).map(each=>each.slug.length));return modules.find(({screens})=>screens.some(screen=>screen.slug===slug))??modules.
filter(module=>reach(module)>0).sort((a,b)=>reach(b)-reach(a))[0]}var springStack=async({project,application,version,overrides})=>{let derived=await buildBlueprint(project,application,version),mockup=await readTeamMockup(project,application,derived.blueprint),blueprint=mockup?
withTeamMockup(derived.blueprint,mockup):derived.blueprint,design=await loadTheme(project,application),dossier=dossierOf(project,application,blueprint.modules),facts=factsOf(project,application,blueprint,
dossier),determined=determine(springComponents(dossier),overrides).decisions,slugs=blueprint.modules.map(({slug})=>slug),roles=blueprint.roles.map(({slug})=>slug);return{unit:"module",units:blueprint.
modules,inputs:{"*":fingerprint([facts,roles,design.theme,{...dossier,requirements:[]},overrides.configured,mockup]),...Object.fromEntries(blueprint.modules.map(module=>[module.slug,fingerprint([module,
askedOf(module,blueprint)])]))},findings:[...derived.findings,...design.findings],render:({only,previous})=>{let last=readOutline(previous?.outline),others=only?last?.modules.filter(({slug})=>slug!==only)??
[]:[],decisions=last&&others.length>0?last.decisions:determined,findings=compareDecisions(decisions,determined,application.prd.document.path),selection=selectionOf(Object.fromEntries(decisions.map(({component,
value})=>[component,value]))),shared=sharedTypes(facts),plan=buildPlan(blueprint,selection,shared),migrations=numberMigrations(slugs,last?.migrations),context={plan,facts,selection,shared,migrations,processFlow:dossier.
processFlow},rendered=plan.modules.filter(({module})=>!only||module.slug===only).map(home=>renderModule(home,context)),entries=rendered.map(({entry})=>entry),place=({slug})=>slugs.includes(slug)?slugs.
indexOf(slug):slugs.length,modules=[...others,...entries].sort((a,b)=>place(a)-place(b));return{files:[{path:"SPECIFICATION.md",text:renderRoot({blueprint,plan,facts,selection,decisions,design,dossier,
mockup,modules})},...rendered.map(({text,entry:{slug}})=>({path:`${slug}/SPEC.md`,text,module:slug}))],outline:{decisions,migrations,modules},summary:{decisions,modules:entries.map(({name:name2,entities,
openItems})=>({name:name2,entities,openItems}))},findings,tables:[determinationTable(application.name,decisions),{title:`Modules of ${application.name}`,head:["Module","Entities","Left to implement"],
rows:entries.map(({name:name2,entities,openItems})=>[name2,String(entities.length),String(openItems)])}]}}}};function askedOf(owner,{modules}){let slugs=new Set(owner.entities.map(({slug})=>slug));return modules.
filter(module=>module!==owner).flatMap(({operations,screens,reports})=>[...operations,...screens,...reports]).filter(each=>"entity"in each&&slugs.has(each.entity))}function compareDecisions(kept,determined,prd){
return determined.flatMap(({component,value,source})=>{let before=kept.find(decision=>decision.component===component);if(before?.value===value||before?.source==="--set"&&source!=="--set")return[];let message=`\
The other modules were specified with ${component}=${before?.value}, so this one cannot have ${value}. Leave out the module to change them all.`;if(source==="--set")throw new Refusal(finding("INVALID_\
OVERRIDE",topOf(prd),message));return[finding("COMPONENT_KEPT",topOf(prd),message)]})}export{springStack};
