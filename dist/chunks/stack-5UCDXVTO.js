import{createRequire as createBundleRequire}from'node:module';const require=createBundleRequire(import.meta.url);
import{templateFolder}from"./chunk-WOJRMP4F.js";import{kebabCase}from"./chunk-IIG4ZVOX.js";import{CATEGORIES}from"./chunk-XWAFAIQY.js";import"./chunk-O5ZD55OO.js";import"./chunk-EY4U6QF6.js";
import"./chunk-5KM3QZRP.js";var tailwind_default={"inputs/checkboxes.html":{0:function(container,depth0,helpers2,partials,data,blockParams,depths){var stack1,alias1=depth0??(container.nullContext||{}),alias2=container.hooks.helperMissing,
lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return'  <label class="choice"><input t\
ype="checkbox" class="checkbox" value="'+((stack1=(lookupProperty(helpers2,"html")||depth0&&lookupProperty(depth0,"html")||alias2).call(alias1,depth0!=null?lookupProperty(depth0,"value"):depth0,{name:"\
html",hash:{},data,loc:{start:{line:3,column:71},end:{line:3,column:85}}}))!=null?stack1:"")+'" x-model="'+((stack1=container.lambda(depths[1]!=null?lookupProperty(depths[1],"model"):depths[1],depth0))!=
null?stack1:"")+'"'+((stack1=lookupProperty(helpers2,"if").call(alias1,depths[1]!=null?lookupProperty(depths[1],"required"):depths[1],{name:"if",hash:{},fn:container.program(1,data,0,blockParams,depths),
inverse:container.noop,data,loc:{start:{line:3,column:109},end:{line:3,column:168}}}))!=null?stack1:"")+"> "+((stack1=(lookupProperty(helpers2,"html")||depth0&&lookupProperty(depth0,"html")||alias2).call(
alias1,depth0!=null?lookupProperty(depth0,"label"):depth0,{name:"html",hash:{},data,loc:{start:{line:3,column:170},end:{line:3,column:184}}}))!=null?stack1:"")+`</label>
`},1:function(container,depth0,helpers2,partials,data,blockParams,depths){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,
propertyName))return parent[propertyName]};return' :required="!'+((stack1=container.lambda(depths[1]!=null?lookupProperty(depths[1],"model"):depths[1],depth0))!=null?stack1:"")+'.length"'},compiler:[8,
">= 4.3.0"],main:function(container,depth0,helpers2,partials,data,blockParams,depths){var stack1,helper,alias1=depth0??(container.nullContext||{}),alias2=container.hooks.helperMissing,alias3="function",
lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return'<div class="flex max-h-48 flex-w\
rap gap-2 overflow-y-auto p-0.5" x-init="'+((stack1=(helper=(helper=lookupProperty(helpers2,"model")||(depth0!=null?lookupProperty(depth0,"model"):depth0))!=null?helper:alias2,typeof helper===alias3?helper.
call(alias1,{name:"model",hash:{},data,loc:{start:{line:1,column:73},end:{line:1,column:82}}}):helper))!=null?stack1:"")+" = $list("+((stack1=(helper=(helper=lookupProperty(helpers2,"model")||(depth0!=
null?lookupProperty(depth0,"model"):depth0))!=null?helper:alias2,typeof helper===alias3?helper.call(alias1,{name:"model",hash:{},data,loc:{start:{line:1,column:91},end:{line:1,column:100}}}):helper))!=
null?stack1:"")+`)">
`+((stack1=lookupProperty(helpers2,"each").call(alias1,depth0!=null?lookupProperty(depth0,"options"):depth0,{name:"each",hash:{},fn:container.program(0,data,0,blockParams,depths),inverse:container.noop,
data,loc:{start:{line:2,column:2},end:{line:4,column:11}}}))!=null?stack1:"")+`</div>
`},useData:!0,useDepths:!0},"inputs/color.html":{0:function(container,depth0,helpers2,partials,data){return" disabled"},compiler:[8,">= 4.3.0"],main:function(container,depth0,helpers2,partials,data){var stack1,
helper,alias1=depth0??(container.nullContext||{}),alias2=container.hooks.helperMissing,alias3="function",lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.
call(parent,propertyName))return parent[propertyName]};return`<div class="flex gap-2">
  <input `+((stack1=(lookupProperty(helpers2,"identify")||depth0&&lookupProperty(depth0,"identify")||alias2).call(alias1,"id",{name:"identify",hash:{},data,loc:{start:{line:2,column:9},end:{line:2,column:26}}}))!=
null?stack1:"")+' class="input font-mono" '+((stack1=(helper=(helper=lookupProperty(helpers2,"attributes")||(depth0!=null?lookupProperty(depth0,"attributes"):depth0))!=null?helper:alias2,typeof helper===
alias3?helper.call(alias1,{name:"attributes",hash:{},data,loc:{start:{line:2,column:51},end:{line:2,column:65}}}):helper))!=null?stack1:"")+`>
  <input type="color" class="input order-first w-12 shrink-0 cursor-pointer p-1" aria-label="`+((stack1=(lookupProperty(helpers2,"html")||depth0&&lookupProperty(depth0,"html")||alias2).call(alias1,depth0!=
null?lookupProperty(depth0,"label"):depth0,{name:"html",hash:{},data,loc:{start:{line:3,column:93},end:{line:3,column:107}}}))!=null?stack1:"")+' picker" :value="/^#[0-9a-f]{6}$/i.test('+((stack1=(helper=
(helper=lookupProperty(helpers2,"model")||(depth0!=null?lookupProperty(depth0,"model"):depth0))!=null?helper:alias2,typeof helper===alias3?helper.call(alias1,{name:"model",hash:{},data,loc:{start:{line:3,
column:147},end:{line:3,column:156}}}):helper))!=null?stack1:"")+") ? "+((stack1=(helper=(helper=lookupProperty(helpers2,"model")||(depth0!=null?lookupProperty(depth0,"model"):depth0))!=null?helper:alias2,
typeof helper===alias3?helper.call(alias1,{name:"model",hash:{},data,loc:{start:{line:3,column:160},end:{line:3,column:169}}}):helper))!=null?stack1:"")+` : '#808080'" @input="`+((stack1=(helper=(helper=
lookupProperty(helpers2,"model")||(depth0!=null?lookupProperty(depth0,"model"):depth0))!=null?helper:alias2,typeof helper===alias3?helper.call(alias1,{name:"model",hash:{},data,loc:{start:{line:3,column:191},
end:{line:3,column:200}}}):helper))!=null?stack1:"")+' = $el.value"'+((stack1=lookupProperty(helpers2,"if").call(alias1,depth0!=null?lookupProperty(depth0,"readOnly"):depth0,{name:"if",hash:{},fn:container.
program(0,data,0),inverse:container.noop,data,loc:{start:{line:3,column:213},end:{line:3,column:245}}}))!=null?stack1:"")+`>
</div>
`},useData:!0},"inputs/field.html":{0:function(container,depth0,helpers2,partials,data){var stack1,alias1=depth0??(container.nullContext||{}),alias2=container.hooks.helperMissing,lookupProperty=container.
lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return'<fieldset class="field'+((stack1=lookupProperty(helpers2,
"if").call(alias1,depth0!=null?lookupProperty(depth0,"isWide"):depth0,{name:"if",hash:{},fn:container.program(1,data,0),inverse:container.noop,data,loc:{start:{line:2,column:22},end:{line:2,column:57}}}))!=
null?stack1:"")+'" x-data="field"'+((stack1=lookupProperty(helpers2,"if").call(alias1,depth0!=null?lookupProperty(depth0,"readOnly"):depth0,{name:"if",hash:{},fn:container.program(2,data,0),inverse:container.
noop,data,loc:{start:{line:2,column:73},end:{line:2,column:105}}}))!=null?stack1:"")+`>
  <legend class="label mb-1.5`+((stack1=lookupProperty(helpers2,"if").call(alias1,depth0!=null?lookupProperty(depth0,"required"):depth0,{name:"if",hash:{},fn:container.program(3,data,0),inverse:container.
noop,data,loc:{start:{line:3,column:29},end:{line:3,column:61}}}))!=null?stack1:"")+((stack1=lookupProperty(helpers2,"if").call(alias1,depth0!=null?lookupProperty(depth0,"isItem"):depth0,{name:"if",hash:{},
fn:container.program(4,data,0),inverse:container.noop,data,loc:{start:{line:3,column:61},end:{line:3,column:90}}}))!=null?stack1:"")+'">'+((stack1=(lookupProperty(helpers2,"html")||depth0&&lookupProperty(
depth0,"html")||alias2).call(alias1,depth0!=null?lookupProperty(depth0,"label"):depth0,{name:"html",hash:{},data,loc:{start:{line:3,column:92},end:{line:3,column:106}}}))!=null?stack1:"")+`</legend>
`+((stack1=container.invokePartial((lookupProperty(helpers2,"partial")||depth0&&lookupProperty(depth0,"partial")||alias2).call(alias1,"inputs",depth0!=null?lookupProperty(depth0,"control"):depth0,{name:"\
partial",hash:{},data,loc:{start:{line:4,column:6},end:{line:4,column:32}}}),depth0,{data,indent:"  ",helpers:helpers2,partials,decorators:container.decorators}))!=null?stack1:"")+((stack1=container.invokePartial(
lookupProperty(partials,"inputs/notes.html"),depth0,{name:"inputs/notes.html",data,indent:"  ",helpers:helpers2,partials,decorators:container.decorators}))!=null?stack1:"")+`</fieldset>
`},1:function(container,depth0,helpers2,partials,data){return" col-span-full"},2:function(container,depth0,helpers2,partials,data){return" disabled"},3:function(container,depth0,helpers2,partials,data){
return" required"},4:function(container,depth0,helpers2,partials,data){return" sr-only"},5:function(container,depth0,helpers2,partials,data){var stack1,alias1=depth0??(container.nullContext||{}),lookupProperty=container.
lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return(stack1=lookupProperty(helpers2,"if").call(alias1,(lookupProperty(
helpers2,"eq")||depth0&&lookupProperty(depth0,"eq")||container.hooks.helperMissing).call(alias1,depth0!=null?lookupProperty(depth0,"control"):depth0,"switch",{name:"eq",hash:{},data,loc:{start:{line:7,
column:10},end:{line:7,column:31}}}),{name:"if",hash:{},fn:container.program(6,data,0),inverse:container.program(8,data,0),data,loc:{start:{line:7,column:0},end:{line:23,column:0}}}))!=null?stack1:""},
6:function(container,depth0,helpers2,partials,data){var stack1,helper,alias1=depth0??(container.nullContext||{}),alias2=container.hooks.helperMissing,alias3="function",lookupProperty=container.lookupProperty||
function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return`<label class="flex items-center justify-between gap-4 self-end rounded-co\
ntrol border border-border px-3 py-2 col-span-full">
  <span class="label">`+((stack1=(lookupProperty(helpers2,"html")||depth0&&lookupProperty(depth0,"html")||alias2).call(alias1,depth0!=null?lookupProperty(depth0,"label"):depth0,{name:"html",hash:{},data,
loc:{start:{line:9,column:22},end:{line:9,column:36}}}))!=null?stack1:"")+((stack1=lookupProperty(helpers2,"if").call(alias1,depth0!=null?lookupProperty(depth0,"hint"):depth0,{name:"if",hash:{},fn:container.
program(7,data,0),inverse:container.noop,data,loc:{start:{line:9,column:36},end:{line:9,column:113}}}))!=null?stack1:"")+`</span>
  <input type="checkbox" role="switch" class="switch" x-init="`+((stack1=(helper=(helper=lookupProperty(helpers2,"model")||(depth0!=null?lookupProperty(depth0,"model"):depth0))!=null?helper:alias2,typeof helper===
alias3?helper.call(alias1,{name:"model",hash:{},data,loc:{start:{line:10,column:62},end:{line:10,column:71}}}):helper))!=null?stack1:"")+' ??= false" x-model="'+((stack1=(helper=(helper=lookupProperty(
helpers2,"model")||(depth0!=null?lookupProperty(depth0,"model"):depth0))!=null?helper:alias2,typeof helper===alias3?helper.call(alias1,{name:"model",hash:{},data,loc:{start:{line:10,column:92},end:{line:10,
column:101}}}):helper))!=null?stack1:"")+'"'+((stack1=lookupProperty(helpers2,"if").call(alias1,depth0!=null?lookupProperty(depth0,"readOnly"):depth0,{name:"if",hash:{},fn:container.program(2,data,0),
inverse:container.noop,data,loc:{start:{line:10,column:102},end:{line:10,column:134}}}))!=null?stack1:"")+`>
</label>
`},7:function(container,depth0,helpers2,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};
return' <span class="hint block font-normal">'+((stack1=(lookupProperty(helpers2,"html")||depth0&&lookupProperty(depth0,"html")||container.hooks.helperMissing).call(depth0??(container.nullContext||{}),
depth0!=null?lookupProperty(depth0,"hint"):depth0,{name:"html",hash:{},data,loc:{start:{line:9,column:86},end:{line:9,column:99}}}))!=null?stack1:"")+"</span>"},8:function(container,depth0,helpers2,partials,data){
var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return(stack1=lookupProperty(
helpers2,"if").call(depth0??(container.nullContext||{}),depth0!=null?lookupProperty(depth0,"isNested"):depth0,{name:"if",hash:{},fn:container.program(9,data,0),inverse:container.program(10,data,0),data,
loc:{start:{line:12,column:0},end:{line:23,column:0}}}))!=null?stack1:""},9:function(container,depth0,helpers2,partials,data){var stack1,alias1=depth0??(container.nullContext||{}),alias2=container.hooks.
helperMissing,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return`<fieldset class="c\
ol-span-full">
  <legend class="label mb-2`+((stack1=lookupProperty(helpers2,"if").call(alias1,depth0!=null?lookupProperty(depth0,"required"):depth0,{name:"if",hash:{},fn:container.program(3,data,0),inverse:container.
noop,data,loc:{start:{line:14,column:27},end:{line:14,column:59}}}))!=null?stack1:"")+'">'+((stack1=(lookupProperty(helpers2,"html")||depth0&&lookupProperty(depth0,"html")||alias2).call(alias1,depth0!=
null?lookupProperty(depth0,"label"):depth0,{name:"html",hash:{},data,loc:{start:{line:14,column:61},end:{line:14,column:75}}}))!=null?stack1:"")+`</legend>
`+((stack1=container.invokePartial((lookupProperty(helpers2,"partial")||depth0&&lookupProperty(depth0,"partial")||alias2).call(alias1,"inputs",depth0!=null?lookupProperty(depth0,"control"):depth0,{name:"\
partial",hash:{},data,loc:{start:{line:15,column:6},end:{line:15,column:32}}}),depth0,{data,indent:"  ",helpers:helpers2,partials,decorators:container.decorators}))!=null?stack1:"")+`</fieldset>
`},10:function(container,depth0,helpers2,partials,data){var stack1,alias1=depth0??(container.nullContext||{}),alias2=container.hooks.helperMissing,lookupProperty=container.lookupProperty||function(parent,propertyName){
if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return'<div class="field'+((stack1=lookupProperty(helpers2,"if").call(alias1,depth0!=null?lookupProperty(depth0,
"isWide"):depth0,{name:"if",hash:{},fn:container.program(1,data,0),inverse:container.noop,data,loc:{start:{line:18,column:17},end:{line:18,column:52}}}))!=null?stack1:"")+`" x-data="field">
  <label class="label`+((stack1=lookupProperty(helpers2,"if").call(alias1,depth0!=null?lookupProperty(depth0,"required"):depth0,{name:"if",hash:{},fn:container.program(3,data,0),inverse:container.noop,
data,loc:{start:{line:19,column:21},end:{line:19,column:53}}}))!=null?stack1:"")+((stack1=lookupProperty(helpers2,"if").call(alias1,depth0!=null?lookupProperty(depth0,"isItem"):depth0,{name:"if",hash:{},
fn:container.program(4,data,0),inverse:container.noop,data,loc:{start:{line:19,column:53},end:{line:19,column:82}}}))!=null?stack1:"")+'" '+((stack1=(lookupProperty(helpers2,"identify")||depth0&&lookupProperty(
depth0,"identify")||alias2).call(alias1,"for",{name:"identify",hash:{},data,loc:{start:{line:19,column:84},end:{line:19,column:102}}}))!=null?stack1:"")+">"+((stack1=(lookupProperty(helpers2,"html")||
depth0&&lookupProperty(depth0,"html")||alias2).call(alias1,depth0!=null?lookupProperty(depth0,"label"):depth0,{name:"html",hash:{},data,loc:{start:{line:19,column:103},end:{line:19,column:117}}}))!=null?
stack1:"")+`</label>
`+((stack1=container.invokePartial((lookupProperty(helpers2,"partial")||depth0&&lookupProperty(depth0,"partial")||alias2).call(alias1,"inputs",depth0!=null?lookupProperty(depth0,"control"):depth0,{name:"\
partial",hash:{},data,loc:{start:{line:20,column:6},end:{line:20,column:32}}}),depth0,{data,indent:"  ",helpers:helpers2,partials,decorators:container.decorators}))!=null?stack1:"")+((stack1=container.
invokePartial(lookupProperty(partials,"inputs/notes.html"),depth0,{name:"inputs/notes.html",data,indent:"  ",helpers:helpers2,partials,decorators:container.decorators}))!=null?stack1:"")+`</div>
`},compiler:[8,">= 4.3.0"],main:function(container,depth0,helpers2,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(
parent,propertyName))return parent[propertyName]};return(stack1=lookupProperty(helpers2,"if").call(depth0??(container.nullContext||{}),depth0!=null?lookupProperty(depth0,"isGroup"):depth0,{name:"if",hash:{},
fn:container.program(0,data,0),inverse:container.program(5,data,0),data,loc:{start:{line:1,column:0},end:{line:23,column:7}}}))!=null?stack1:""},usePartial:!0,useData:!0},"inputs/icons.html":{0:function(container,depth0,helpers2,partials,data,blockParams,depths){
var stack1,alias1=depth0??(container.nullContext||{}),alias2=container.hooks.helperMissing,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(
parent,propertyName))return parent[propertyName]};return'  <label class="choice" title="'+((stack1=(lookupProperty(helpers2,"html")||depth0&&lookupProperty(depth0,"html")||alias2).call(alias1,depth0!=
null?lookupProperty(depth0,"label"):depth0,{name:"html",hash:{},data,loc:{start:{line:3,column:31},end:{line:3,column:45}}}))!=null?stack1:"")+'"><input type="radio" class="overlaid" '+((stack1=(lookupProperty(
helpers2,"identify")||depth0&&lookupProperty(depth0,"identify")||alias2).call(alias1,"name",depths[1],{name:"identify",hash:{},data,loc:{start:{line:3,column:84},end:{line:3,column:106}}}))!=null?stack1:
"")+' value="'+((stack1=(lookupProperty(helpers2,"html")||depth0&&lookupProperty(depth0,"html")||alias2).call(alias1,depth0!=null?lookupProperty(depth0,"value"):depth0,{name:"html",hash:{},data,loc:{start:{
line:3,column:114},end:{line:3,column:128}}}))!=null?stack1:"")+'" aria-label="'+((stack1=(lookupProperty(helpers2,"html")||depth0&&lookupProperty(depth0,"html")||alias2).call(alias1,depth0!=null?lookupProperty(
depth0,"label"):depth0,{name:"html",hash:{},data,loc:{start:{line:3,column:142},end:{line:3,column:156}}}))!=null?stack1:"")+'" x-model="'+((stack1=container.lambda(depths[1]!=null?lookupProperty(depths[1],
"model"):depths[1],depth0))!=null?stack1:"")+'"'+((stack1=lookupProperty(helpers2,"if").call(alias1,depths[1]!=null?lookupProperty(depths[1],"required"):depths[1],{name:"if",hash:{},fn:container.program(
1,data,0,blockParams,depths),inverse:container.noop,data,loc:{start:{line:3,column:180},end:{line:3,column:215}}}))!=null?stack1:"")+">"+((stack1=(lookupProperty(helpers2,"icon")||depth0&&lookupProperty(
depth0,"icon")||alias2).call(alias1,(lookupProperty(helpers2,"heroicon")||depth0&&lookupProperty(depth0,"heroicon")||alias2).call(alias1,depth0!=null?lookupProperty(depth0,"value"):depth0,{name:"heroi\
con",hash:{},data,loc:{start:{line:3,column:223},end:{line:3,column:239}}}),"size-5",{name:"icon",hash:{},data,loc:{start:{line:3,column:216},end:{line:3,column:250}}}))!=null?stack1:"")+`</label>
`},1:function(container,depth0,helpers2,partials,data){return" required"},compiler:[8,">= 4.3.0"],main:function(container,depth0,helpers2,partials,data,blockParams,depths){var stack1,lookupProperty=container.
lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return`<div class="flex flex-wrap gap-1.5">
`+((stack1=lookupProperty(helpers2,"each").call(depth0??(container.nullContext||{}),depth0!=null?lookupProperty(depth0,"options"):depth0,{name:"each",hash:{},fn:container.program(0,data,0,blockParams,
depths),inverse:container.noop,data,loc:{start:{line:2,column:2},end:{line:4,column:11}}}))!=null?stack1:"")+`</div>
`},useData:!0,useDepths:!0},"inputs/input.html":{0:function(container,depth0,helpers2,partials,data){var stack1,helper,alias1=depth0??(container.nullContext||{}),alias2=container.hooks.helperMissing,lookupProperty=container.
lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return`<div class="adorned">
  `+((stack1=(lookupProperty(helpers2,"icon")||depth0&&lookupProperty(depth0,"icon")||alias2).call(alias1,depth0!=null?lookupProperty(depth0,"adornment"):depth0,{name:"icon",hash:{},data,loc:{start:{line:3,
column:2},end:{line:3,column:20}}}))!=null?stack1:"")+`
  <input `+((stack1=(lookupProperty(helpers2,"identify")||depth0&&lookupProperty(depth0,"identify")||alias2).call(alias1,"id",{name:"identify",hash:{},data,loc:{start:{line:4,column:9},end:{line:4,column:26}}}))!=
null?stack1:"")+' class="input" '+((stack1=(helper=(helper=lookupProperty(helpers2,"attributes")||(depth0!=null?lookupProperty(depth0,"attributes"):depth0))!=null?helper:alias2,typeof helper=="functio\
n"?helper.call(alias1,{name:"attributes",hash:{},data,loc:{start:{line:4,column:41},end:{line:4,column:55}}}):helper))!=null?stack1:"")+`>
</div>
`},1:function(container,depth0,helpers2,partials,data){var stack1,helper,alias1=depth0??(container.nullContext||{}),alias2=container.hooks.helperMissing,lookupProperty=container.lookupProperty||function(parent,propertyName){
if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return"<input "+((stack1=(lookupProperty(helpers2,"identify")||depth0&&lookupProperty(depth0,"identify")||alias2).
call(alias1,"id",{name:"identify",hash:{},data,loc:{start:{line:7,column:7},end:{line:7,column:24}}}))!=null?stack1:"")+' class="input" '+((stack1=(helper=(helper=lookupProperty(helpers2,"attributes")||
(depth0!=null?lookupProperty(depth0,"attributes"):depth0))!=null?helper:alias2,typeof helper=="function"?helper.call(alias1,{name:"attributes",hash:{},data,loc:{start:{line:7,column:39},end:{line:7,column:53}}}):
helper))!=null?stack1:"")+`>
`},compiler:[8,">= 4.3.0"],main:function(container,depth0,helpers2,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(
parent,propertyName))return parent[propertyName]};return(stack1=lookupProperty(helpers2,"if").call(depth0??(container.nullContext||{}),depth0!=null?lookupProperty(depth0,"adornment"):depth0,{name:"if",
hash:{},fn:container.program(0,data,0),inverse:container.program(1,data,0),data,loc:{start:{line:1,column:0},end:{line:8,column:7}}}))!=null?stack1:""},useData:!0},"inputs/notes.html":{0:function(container,depth0,helpers2,partials,data){
var stack1,helper,alias1=depth0??(container.nullContext||{}),alias2=container.hooks.helperMissing,alias3="function",lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.
hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return`<p class="hint flex justify-between gap-4">
  <span>`+((stack1=(lookupProperty(helpers2,"html")||depth0&&lookupProperty(depth0,"html")||alias2).call(alias1,depth0!=null?lookupProperty(depth0,"hint"):depth0,{name:"html",hash:{},data,loc:{start:{
line:4,column:8},end:{line:4,column:21}}}))!=null?stack1:"")+`</span>
  <span class="shrink-0 tabular-nums"><span x-text="$format.plain(`+((stack1=(helper=(helper=lookupProperty(helpers2,"model")||(depth0!=null?lookupProperty(depth0,"model"):depth0))!=null?helper:alias2,
typeof helper===alias3?helper.call(alias1,{name:"model",hash:{},data,loc:{start:{line:5,column:66},end:{line:5,column:75}}}):helper))!=null?stack1:"")+').length"></span> / '+((stack1=(helper=(helper=lookupProperty(
helpers2,"counter")||(depth0!=null?lookupProperty(depth0,"counter"):depth0))!=null?helper:alias2,typeof helper===alias3?helper.call(alias1,{name:"counter",hash:{},data,loc:{start:{line:5,column:95},end:{
line:5,column:106}}}):helper))!=null?stack1:"")+`</span>
</p>
`},1:function(container,depth0,helpers2,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};
return(stack1=lookupProperty(helpers2,"if").call(depth0??(container.nullContext||{}),depth0!=null?lookupProperty(depth0,"hint"):depth0,{name:"if",hash:{},fn:container.program(2,data,0),inverse:container.
noop,data,loc:{start:{line:7,column:0},end:{line:9,column:0}}}))!=null?stack1:""},2:function(container,depth0,helpers2,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){
if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return'<p class="hint">'+((stack1=(lookupProperty(helpers2,"html")||depth0&&lookupProperty(depth0,"html")||container.
hooks.helperMissing).call(depth0??(container.nullContext||{}),depth0!=null?lookupProperty(depth0,"hint"):depth0,{name:"html",hash:{},data,loc:{start:{line:8,column:16},end:{line:8,column:29}}}))!=null?
stack1:"")+`</p>
`},compiler:[8,">= 4.3.0"],main:function(container,depth0,helpers2,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(
parent,propertyName))return parent[propertyName]};return`<p class="error" role="alert" x-text="error"></p>
`+((stack1=lookupProperty(helpers2,"if").call(depth0??(container.nullContext||{}),depth0!=null?lookupProperty(depth0,"counter"):depth0,{name:"if",hash:{},fn:container.program(0,data,0),inverse:container.
program(1,data,0),data,loc:{start:{line:2,column:0},end:{line:9,column:7}}}))!=null?stack1:"")},useData:!0},"inputs/object.html":{0:function(container,depth0,helpers2,partials,data){return" data-optio\
nal"},1:function(container,depth0,helpers2,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))
return parent[propertyName]};return(stack1=container.invokePartial(lookupProperty(partials,"inputs/field.html"),depth0,{name:"inputs/field.html",data,indent:"  ",helpers:helpers2,partials,decorators:container.
decorators}))!=null?stack1:""},compiler:[8,">= 4.3.0"],main:function(container,depth0,helpers2,partials,data){var stack1,helper,alias1=depth0??(container.nullContext||{}),lookupProperty=container.lookupProperty||
function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return'<div class="fields @lg:grid-cols-2" x-init="'+((stack1=(helper=(helper=lookupProperty(
helpers2,"model")||(depth0!=null?lookupProperty(depth0,"model"):depth0))!=null?helper:container.hooks.helperMissing,typeof helper=="function"?helper.call(alias1,{name:"model",hash:{},data,loc:{start:{
line:1,column:44},end:{line:1,column:53}}}):helper))!=null?stack1:"")+' ??= $blank()"'+((stack1=lookupProperty(helpers2,"unless").call(alias1,depth0!=null?lookupProperty(depth0,"required"):depth0,{name:"\
unless",hash:{},fn:container.program(0,data,0),inverse:container.noop,data,loc:{start:{line:1,column:67},end:{line:1,column:112}}}))!=null?stack1:"")+`>
`+((stack1=lookupProperty(helpers2,"each").call(alias1,depth0!=null?lookupProperty(depth0,"inputs"):depth0,{name:"each",hash:{},fn:container.program(1,data,0),inverse:container.noop,data,loc:{start:{line:2,
column:2},end:{line:4,column:11}}}))!=null?stack1:"")+`</div>
`},usePartial:!0,useData:!0},"inputs/rating.html":{0:function(container,depth0,helpers2,partials,data,blockParams,depths){var stack1,alias1=container.lambda,alias2=depth0??(container.nullContext||{}),
alias3=container.hooks.helperMissing,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return'\
  <label class="relative rounded-sm outline-primary-text has-focus-visible:outline-2" :class="'+((stack1=alias1(depths[1]!=null?lookupProperty(depths[1],"model"):depths[1],depth0))!=null?stack1:"")+" \
>= "+((stack1=alias1(depth0,depth0))!=null?stack1:"")+` && '*:fill-current'"><input type="radio" class="overlaid" `+((stack1=(lookupProperty(helpers2,"identify")||depth0&&lookupProperty(depth0,"identi\
fy")||alias3).call(alias2,"name",depths[1],{name:"identify",hash:{},data,loc:{start:{line:3,column:177},end:{line:3,column:199}}}))!=null?stack1:"")+' value="'+((stack1=alias1(depth0,depth0))!=null?stack1:
"")+'" aria-label="'+((stack1=(lookupProperty(helpers2,"plural")||depth0&&lookupProperty(depth0,"plural")||alias3).call(alias2,depth0,"star",{name:"plural",hash:{},data,loc:{start:{line:3,column:229},
end:{line:3,column:251}}}))!=null?stack1:"")+'" x-model.number="'+((stack1=alias1(depths[1]!=null?lookupProperty(depths[1],"model"):depths[1],depth0))!=null?stack1:"")+'"'+((stack1=lookupProperty(helpers2,
"if").call(alias2,depths[1]!=null?lookupProperty(depths[1],"required"):depths[1],{name:"if",hash:{},fn:container.program(1,data,0,blockParams,depths),inverse:container.noop,data,loc:{start:{line:3,column:282},
end:{line:3,column:317}}}))!=null?stack1:"")+">"+((stack1=(lookupProperty(helpers2,"icon")||depth0&&lookupProperty(depth0,"icon")||alias3).call(alias2,"star","size-6",{name:"icon",hash:{},data,loc:{start:{
line:3,column:318},end:{line:3,column:342}}}))!=null?stack1:"")+`</label>
`},1:function(container,depth0,helpers2,partials,data){return" required"},compiler:[8,">= 4.3.0"],main:function(container,depth0,helpers2,partials,data,blockParams,depths){var stack1,lookupProperty=container.
lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return`<div class="stars h-9 items-center gap-0.5">
`+((stack1=lookupProperty(helpers2,"each").call(depth0??(container.nullContext||{}),depth0!=null?lookupProperty(depth0,"stars"):depth0,{name:"each",hash:{},fn:container.program(0,data,0,blockParams,depths),
inverse:container.noop,data,loc:{start:{line:2,column:2},end:{line:4,column:11}}}))!=null?stack1:"")+`</div>
`},useData:!0,useDepths:!0},"inputs/rich-text.html":{0:function(container,depth0,helpers2,partials,data){return"false"},1:function(container,depth0,helpers2,partials,data){return"true"},compiler:[8,">\
= 4.3.0"],main:function(container,depth0,helpers2,partials,data){var stack1,helper,alias1=depth0??(container.nullContext||{}),alias2=container.hooks.helperMissing,alias3="function",lookupProperty=container.
lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return'<div class="input p-0" x-data="richText('+((stack1=(helper=
(helper=lookupProperty(helpers2,"model")||(depth0!=null?lookupProperty(depth0,"model"):depth0))!=null?helper:alias2,typeof helper===alias3?helper.call(alias1,{name:"model",hash:{},data,loc:{start:{line:1,
column:40},end:{line:1,column:49}}}):helper))!=null?stack1:"")+`)">
  <div class="flex flex-wrap gap-0.5 border-b border-border p-1" @mousedown.prevent>
    <button type="button" class="btn-icon" aria-label="Bold" @click="style('bold')">`+((stack1=(lookupProperty(helpers2,"icon")||depth0&&lookupProperty(depth0,"icon")||alias2).call(alias1,"bold",{name:"\
icon",hash:{},data,loc:{start:{line:3,column:84},end:{line:3,column:99}}}))!=null?stack1:"")+`</button>
    <button type="button" class="btn-icon" aria-label="Italic" @click="style('italic')">`+((stack1=(lookupProperty(helpers2,"icon")||depth0&&lookupProperty(depth0,"icon")||alias2).call(alias1,"italic",
{name:"icon",hash:{},data,loc:{start:{line:4,column:88},end:{line:4,column:105}}}))!=null?stack1:"")+`</button>
    <button type="button" class="btn-icon" aria-label="Underline" @click="style('underline')">`+((stack1=(lookupProperty(helpers2,"icon")||depth0&&lookupProperty(depth0,"icon")||alias2).call(alias1,"u\
nderline",{name:"icon",hash:{},data,loc:{start:{line:5,column:94},end:{line:5,column:114}}}))!=null?stack1:"")+`</button>
    <button type="button" class="btn-icon" aria-label="Heading" @click="style('formatBlock', 'h2')">`+((stack1=(lookupProperty(helpers2,"icon")||depth0&&lookupProperty(depth0,"icon")||alias2).call(alias1,
"h2",{name:"icon",hash:{},data,loc:{start:{line:6,column:100},end:{line:6,column:113}}}))!=null?stack1:"")+`</button>
    <button type="button" class="btn-icon" aria-label="Bulleted list" @click="style('insertUnorderedList')">`+((stack1=(lookupProperty(helpers2,"icon")||depth0&&lookupProperty(depth0,"icon")||alias2).
call(alias1,"list-bullet",{name:"icon",hash:{},data,loc:{start:{line:7,column:108},end:{line:7,column:130}}}))!=null?stack1:"")+`</button>
    <button type="button" class="btn-icon" aria-label="Numbered list" @click="style('insertOrderedList')">`+((stack1=(lookupProperty(helpers2,"icon")||depth0&&lookupProperty(depth0,"icon")||alias2).call(
alias1,"numbered-list",{name:"icon",hash:{},data,loc:{start:{line:8,column:106},end:{line:8,column:130}}}))!=null?stack1:"")+`</button>
  </div>
  <div class="prose min-h-40 p-3 outline-none" contenteditable="`+((stack1=lookupProperty(helpers2,"if").call(alias1,depth0!=null?lookupProperty(depth0,"readOnly"):depth0,{name:"if",hash:{},fn:container.
program(0,data,0),inverse:container.program(1,data,0),data,loc:{start:{line:10,column:64},end:{line:10,column:104}}}))!=null?stack1:"")+'" role="textbox" aria-multiline="true" aria-label="'+((stack1=(lookupProperty(
helpers2,"html")||depth0&&lookupProperty(depth0,"html")||alias2).call(alias1,depth0!=null?lookupProperty(depth0,"label"):depth0,{name:"html",hash:{},data,loc:{start:{line:10,column:155},end:{line:10,column:169}}}))!=
null?stack1:"")+'" @input="'+((stack1=(helper=(helper=lookupProperty(helpers2,"model")||(depth0!=null?lookupProperty(depth0,"model"):depth0))!=null?helper:alias2,typeof helper===alias3?helper.call(alias1,
{name:"model",hash:{},data,loc:{start:{line:10,column:179},end:{line:10,column:188}}}):helper))!=null?stack1:"")+` = content()" @paste.prevent="paste" @drop.prevent></div>
  <textarea `+((stack1=(lookupProperty(helpers2,"identify")||depth0&&lookupProperty(depth0,"identify")||alias2).call(alias1,"id",{name:"identify",hash:{},data,loc:{start:{line:11,column:12},end:{line:11,
column:29}}}))!=null?stack1:"")+" hidden "+((stack1=(helper=(helper=lookupProperty(helpers2,"attributes")||(depth0!=null?lookupProperty(depth0,"attributes"):depth0))!=null?helper:alias2,typeof helper===
alias3?helper.call(alias1,{name:"attributes",hash:{},data,loc:{start:{line:11,column:37},end:{line:11,column:51}}}):helper))!=null?stack1:"")+`></textarea>
</div>
`},useData:!0},"inputs/rows.html":{0:function(container,depth0,helpers2,partials,data){return" rounded-control border border-border p-4 pr-2"},1:function(container,depth0,helpers2,partials,data){return"\
 data-optional"},2:function(container,depth0,helpers2,partials,data){return" @lg:grid-cols-2"},3:function(container,depth0,helpers2,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){
if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return(stack1=container.invokePartial(lookupProperty(partials,"inputs/field.html"),depth0,{name:"inputs/field.\
html",data,indent:"        ",helpers:helpers2,partials,decorators:container.decorators}))!=null?stack1:""},4:function(container,depth0,helpers2,partials,data){var stack1,helper,lookupProperty=container.
lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return' :disabled="'+((stack1=(helper=(helper=lookupProperty(helpers2,
"model")||(depth0!=null?lookupProperty(depth0,"model"):depth0))!=null?helper:container.hooks.helperMissing,typeof helper=="function"?helper.call(depth0??(container.nullContext||{}),{name:"model",hash:{},
data,loc:{start:{line:9,column:118},end:{line:9,column:127}}}):helper))!=null?stack1:"")+'.length === 1"'},compiler:[8,">= 4.3.0"],main:function(container,depth0,helpers2,partials,data){var stack1,helper,
alias1=depth0??(container.nullContext||{}),alias2=container.hooks.helperMissing,alias3="function",lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.
call(parent,propertyName))return parent[propertyName]};return'<div class="space-y-3" x-init="if (!'+((stack1=(helper=(helper=lookupProperty(helpers2,"model")||(depth0!=null?lookupProperty(depth0,"mode\
l"):depth0))!=null?helper:alias2,typeof helper===alias3?helper.call(alias1,{name:"model",hash:{},data,loc:{start:{line:1,column:36},end:{line:1,column:45}}}):helper))!=null?stack1:"")+"?.length) "+((stack1=
(helper=(helper=lookupProperty(helpers2,"model")||(depth0!=null?lookupProperty(depth0,"model"):depth0))!=null?helper:alias2,typeof helper===alias3?helper.call(alias1,{name:"model",hash:{},data,loc:{start:{
line:1,column:55},end:{line:1,column:64}}}):helper))!=null?stack1:"")+" = ["+((stack1=(helper=(helper=lookupProperty(helpers2,"emptyRow")||(depth0!=null?lookupProperty(depth0,"emptyRow"):depth0))!=null?
helper:alias2,typeof helper===alias3?helper.call(alias1,{name:"emptyRow",hash:{},data,loc:{start:{line:1,column:68},end:{line:1,column:80}}}):helper))!=null?stack1:"")+`]">
  <template x-for="(`+((stack1=(helper=(helper=lookupProperty(helpers2,"row")||(depth0!=null?lookupProperty(depth0,"row"):depth0))!=null?helper:alias2,typeof helper===alias3?helper.call(alias1,{name:"\
row",hash:{},data,loc:{start:{line:2,column:20},end:{line:2,column:27}}}):helper))!=null?stack1:"")+", "+((stack1=(helper=(helper=lookupProperty(helpers2,"index")||(depth0!=null?lookupProperty(depth0,
"index"):depth0))!=null?helper:alias2,typeof helper===alias3?helper.call(alias1,{name:"index",hash:{},data,loc:{start:{line:2,column:29},end:{line:2,column:38}}}):helper))!=null?stack1:"")+") in "+((stack1=
(helper=(helper=lookupProperty(helpers2,"model")||(depth0!=null?lookupProperty(depth0,"model"):depth0))!=null?helper:alias2,typeof helper===alias3?helper.call(alias1,{name:"model",hash:{},data,loc:{start:{
line:2,column:43},end:{line:2,column:52}}}):helper))!=null?stack1:"")+`">
    <div class="flex items-start gap-2`+((stack1=lookupProperty(helpers2,"if").call(alias1,depth0!=null?lookupProperty(depth0,"fields"):depth0,{name:"if",hash:{},fn:container.program(0,data,0),inverse:container.
noop,data,loc:{start:{line:3,column:38},end:{line:3,column:105}}}))!=null?stack1:"")+'"'+((stack1=lookupProperty(helpers2,"unless").call(alias1,depth0!=null?lookupProperty(depth0,"required"):depth0,{name:"\
unless",hash:{},fn:container.program(1,data,0),inverse:container.noop,data,loc:{start:{line:3,column:106},end:{line:3,column:151}}}))!=null?stack1:"")+`>
      <div class="fields min-w-0 flex-1`+((stack1=lookupProperty(helpers2,"if").call(alias1,depth0!=null?lookupProperty(depth0,"fields"):depth0,{name:"if",hash:{},fn:container.program(2,data,0),inverse:container.
noop,data,loc:{start:{line:4,column:39},end:{line:4,column:76}}}))!=null?stack1:"")+`">
`+((stack1=lookupProperty(helpers2,"each").call(alias1,depth0!=null?lookupProperty(depth0,"inputs"):depth0,{name:"each",hash:{},fn:container.program(3,data,0),inverse:container.noop,data,loc:{start:{line:5,
column:8},end:{line:7,column:17}}}))!=null?stack1:"")+'      </div>\n      <button type="button" class="btn-icon" :aria-label="`Remove row ${ '+((stack1=(helper=(helper=lookupProperty(helpers2,"index")||
(depth0!=null?lookupProperty(depth0,"index"):depth0))!=null?helper:alias2,typeof helper===alias3?helper.call(alias1,{name:"index",hash:{},data,loc:{start:{line:9,column:73},end:{line:9,column:82}}}):helper))!=
null?stack1:"")+' + 1 }`"'+((stack1=lookupProperty(helpers2,"if").call(alias1,depth0!=null?lookupProperty(depth0,"required"):depth0,{name:"if",hash:{},fn:container.program(4,data,0),inverse:container.
noop,data,loc:{start:{line:9,column:90},end:{line:9,column:148}}}))!=null?stack1:"")+' @click="'+((stack1=(helper=(helper=lookupProperty(helpers2,"model")||(depth0!=null?lookupProperty(depth0,"model"):
depth0))!=null?helper:alias2,typeof helper===alias3?helper.call(alias1,{name:"model",hash:{},data,loc:{start:{line:9,column:157},end:{line:9,column:166}}}):helper))!=null?stack1:"")+".splice("+((stack1=
(helper=(helper=lookupProperty(helpers2,"index")||(depth0!=null?lookupProperty(depth0,"index"):depth0))!=null?helper:alias2,typeof helper===alias3?helper.call(alias1,{name:"index",hash:{},data,loc:{start:{
line:9,column:174},end:{line:9,column:183}}}):helper))!=null?stack1:"")+', 1)">'+((stack1=(lookupProperty(helpers2,"icon")||depth0&&lookupProperty(depth0,"icon")||alias2).call(alias1,"trash",{name:"ic\
on",hash:{},data,loc:{start:{line:9,column:189},end:{line:9,column:205}}}))!=null?stack1:"")+`</button>
    </div>
  </template>
  <button type="button" class="btn" @click="`+((stack1=(helper=(helper=lookupProperty(helpers2,"model")||(depth0!=null?lookupProperty(depth0,"model"):depth0))!=null?helper:alias2,typeof helper===alias3?
helper.call(alias1,{name:"model",hash:{},data,loc:{start:{line:12,column:44},end:{line:12,column:53}}}):helper))!=null?stack1:"")+".push("+((stack1=(helper=(helper=lookupProperty(helpers2,"emptyRow")||
(depth0!=null?lookupProperty(depth0,"emptyRow"):depth0))!=null?helper:alias2,typeof helper===alias3?helper.call(alias1,{name:"emptyRow",hash:{},data,loc:{start:{line:12,column:59},end:{line:12,column:71}}}):
helper))!=null?stack1:"")+')">'+((stack1=(lookupProperty(helpers2,"icon")||depth0&&lookupProperty(depth0,"icon")||alias2).call(alias1,"plus",{name:"icon",hash:{},data,loc:{start:{line:12,column:74},end:{
line:12,column:89}}}))!=null?stack1:"")+' Add<span class="sr-only"> to '+((stack1=(lookupProperty(helpers2,"html")||depth0&&lookupProperty(depth0,"html")||alias2).call(alias1,depth0!=null?lookupProperty(
depth0,"label"):depth0,{name:"html",hash:{},data,loc:{start:{line:12,column:119},end:{line:12,column:133}}}))!=null?stack1:"")+`</span></button>
</div>
`},usePartial:!0,useData:!0},"inputs/select.html":{0:function(container,depth0,helpers2,partials,data){return" required"},1:function(container,depth0,helpers2,partials,data){return" disabled"},2:function(container,depth0,helpers2,partials,data){
return"Select\u2026"},3:function(container,depth0,helpers2,partials,data){return"None"},4:function(container,depth0,helpers2,partials,data){var stack1,alias1=depth0??(container.nullContext||{}),alias2=container.
hooks.helperMissing,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return'  <option va\
lue="'+((stack1=(lookupProperty(helpers2,"html")||depth0&&lookupProperty(depth0,"html")||alias2).call(alias1,depth0!=null?lookupProperty(depth0,"value"):depth0,{name:"html",hash:{},data,loc:{start:{line:4,
column:17},end:{line:4,column:31}}}))!=null?stack1:"")+'"'+((stack1=lookupProperty(helpers2,"if").call(alias1,depth0!=null?lookupProperty(depth0,"description"):depth0,{name:"if",hash:{},fn:container.program(
5,data,0),inverse:container.noop,data,loc:{start:{line:4,column:32},end:{line:4,column:87}}}))!=null?stack1:"")+">"+((stack1=(lookupProperty(helpers2,"html")||depth0&&lookupProperty(depth0,"html")||alias2).
call(alias1,depth0!=null?lookupProperty(depth0,"label"):depth0,{name:"html",hash:{},data,loc:{start:{line:4,column:88},end:{line:4,column:102}}}))!=null?stack1:"")+`</option>
`},5:function(container,depth0,helpers2,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};
return' title="'+((stack1=(lookupProperty(helpers2,"html")||depth0&&lookupProperty(depth0,"html")||container.hooks.helperMissing).call(depth0??(container.nullContext||{}),depth0!=null?lookupProperty(depth0,
"description"):depth0,{name:"html",hash:{},data,loc:{start:{line:4,column:59},end:{line:4,column:79}}}))!=null?stack1:"")+'"'},compiler:[8,">= 4.3.0"],main:function(container,depth0,helpers2,partials,data){
var stack1,helper,alias1=depth0??(container.nullContext||{}),alias2=container.hooks.helperMissing,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.
call(parent,propertyName))return parent[propertyName]};return"<select "+((stack1=(lookupProperty(helpers2,"identify")||depth0&&lookupProperty(depth0,"identify")||alias2).call(alias1,"id",{name:"identi\
fy",hash:{},data,loc:{start:{line:1,column:8},end:{line:1,column:25}}}))!=null?stack1:"")+' class="input" x-model="'+((stack1=(helper=(helper=lookupProperty(helpers2,"model")||(depth0!=null?lookupProperty(
depth0,"model"):depth0))!=null?helper:alias2,typeof helper=="function"?helper.call(alias1,{name:"model",hash:{},data,loc:{start:{line:1,column:49},end:{line:1,column:58}}}):helper))!=null?stack1:"")+'\
"'+((stack1=lookupProperty(helpers2,"if").call(alias1,depth0!=null?lookupProperty(depth0,"required"):depth0,{name:"if",hash:{},fn:container.program(0,data,0),inverse:container.noop,data,loc:{start:{line:1,
column:59},end:{line:1,column:91}}}))!=null?stack1:"")+((stack1=lookupProperty(helpers2,"if").call(alias1,depth0!=null?lookupProperty(depth0,"readOnly"):depth0,{name:"if",hash:{},fn:container.program(
1,data,0),inverse:container.noop,data,loc:{start:{line:1,column:91},end:{line:1,column:123}}}))!=null?stack1:"")+`>
  <option value="">`+((stack1=lookupProperty(helpers2,"if").call(alias1,depth0!=null?lookupProperty(depth0,"required"):depth0,{name:"if",hash:{},fn:container.program(2,data,0),inverse:container.program(
3,data,0),data,loc:{start:{line:2,column:19},end:{line:2,column:61}}}))!=null?stack1:"")+`</option>
`+((stack1=lookupProperty(helpers2,"each").call(alias1,depth0!=null?lookupProperty(depth0,"options"):depth0,{name:"each",hash:{},fn:container.program(4,data,0),inverse:container.noop,data,loc:{start:{
line:3,column:2},end:{line:5,column:11}}}))!=null?stack1:"")+`</select>
`},useData:!0},"inputs/textarea.html":{compiler:[8,">= 4.3.0"],main:function(container,depth0,helpers2,partials,data){var stack1,helper,alias1=depth0??(container.nullContext||{}),alias2=container.hooks.
helperMissing,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return"<textarea "+((stack1=
(lookupProperty(helpers2,"identify")||depth0&&lookupProperty(depth0,"identify")||alias2).call(alias1,"id",{name:"identify",hash:{},data,loc:{start:{line:1,column:10},end:{line:1,column:27}}}))!=null?stack1:
"")+' class="input" rows="3" '+((stack1=(helper=(helper=lookupProperty(helpers2,"attributes")||(depth0!=null?lookupProperty(depth0,"attributes"):depth0))!=null?helper:alias2,typeof helper=="function"?
helper.call(alias1,{name:"attributes",hash:{},data,loc:{start:{line:1,column:51},end:{line:1,column:65}}}):helper))!=null?stack1:"")+`></textarea>
`},useData:!0},"inputs/upload.html":{0:function(container,depth0,helpers2,partials,data){var stack1,helper,alias1=depth0??(container.nullContext||{}),alias2=container.hooks.helperMissing,alias3="funct\
ion",lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return'    <a :href="$imageUrl('+((stack1=
(helper=(helper=lookupProperty(helpers2,"model")||(depth0!=null?lookupProperty(depth0,"model"):depth0))!=null?helper:alias2,typeof helper===alias3?helper.call(alias1,{name:"model",hash:{},data,loc:{start:{
line:4,column:24},end:{line:4,column:33}}}):helper))!=null?stack1:"")+` ?? '')" target="_blank" rel="noopener noreferrer"><img class="picture h-20 max-w-32" :src="`+((stack1=(helper=(helper=lookupProperty(
helpers2,"model")||(depth0!=null?lookupProperty(depth0,"model"):depth0))!=null?helper:alias2,typeof helper===alias3?helper.call(alias1,{name:"model",hash:{},data,loc:{start:{line:4,column:125},end:{line:4,
column:134}}}):helper))!=null?stack1:"")+" && $imageUrl("+((stack1=(helper=(helper=lookupProperty(helpers2,"model")||(depth0!=null?lookupProperty(depth0,"model"):depth0))!=null?helper:alias2,typeof helper===
alias3?helper.call(alias1,{name:"model",hash:{},data,loc:{start:{line:4,column:148},end:{line:4,column:157}}}):helper))!=null?stack1:"")+')" alt="'+((stack1=(lookupProperty(helpers2,"html")||depth0&&lookupProperty(
depth0,"html")||alias2).call(alias1,depth0!=null?lookupProperty(depth0,"label"):depth0,{name:"html",hash:{},data,loc:{start:{line:4,column:165},end:{line:4,column:179}}}))!=null?stack1:"")+`"></a>
`},1:function(container,depth0,helpers2,partials,data){var stack1,helper,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))
return parent[propertyName]};return'    <a href="/assets/document.html" target="_blank" rel="noopener noreferrer" class="link max-w-1/2 truncate" x-text="'+((stack1=(helper=(helper=lookupProperty(helpers2,
"model")||(depth0!=null?lookupProperty(depth0,"model"):depth0))!=null?helper:container.hooks.helperMissing,typeof helper=="function"?helper.call(depth0??(container.nullContext||{}),{name:"model",hash:{},
data,loc:{start:{line:6,column:118},end:{line:6,column:127}}}):helper))!=null?stack1:"")+`"></a>
`},2:function(container,depth0,helpers2,partials,data){return' accept="image/*"'},3:function(container,depth0,helpers2,partials,data){var stack1,helper,lookupProperty=container.lookupProperty||function(parent,propertyName){
if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return' :required="!'+((stack1=(helper=(helper=lookupProperty(helpers2,"model")||(depth0!=null?lookupProperty(
depth0,"model"):depth0))!=null?helper:container.hooks.helperMissing,typeof helper=="function"?helper.call(depth0??(container.nullContext||{}),{name:"model",hash:{},data,loc:{start:{line:10,column:135},
end:{line:10,column:144}}}):helper))!=null?stack1:"")+'"'},4:function(container,depth0,helpers2,partials,data){return" disabled"},5:function(container,depth0,helpers2,partials,data){var stack1,lookupProperty=container.
lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return(stack1=(lookupProperty(helpers2,"icon")||depth0&&lookupProperty(
depth0,"icon")||container.hooks.helperMissing).call(depth0??(container.nullContext||{}),"photo","size-6",{name:"icon",hash:{},data,loc:{start:{line:11,column:29},end:{line:11,column:54}}}))!=null?stack1:
""},6:function(container,depth0,helpers2,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};
return(stack1=(lookupProperty(helpers2,"icon")||depth0&&lookupProperty(depth0,"icon")||container.hooks.helperMissing).call(depth0??(container.nullContext||{}),"arrow-up-tray","size-5",{name:"icon",hash:{},
data,loc:{start:{line:11,column:62},end:{line:11,column:95}}}))!=null?stack1:""},7:function(container,depth0,helpers2,partials,data){return"an image"},8:function(container,depth0,helpers2,partials,data){
return"a file"},9:function(container,depth0,helpers2,partials,data){var stack1,helper,alias1=depth0??(container.nullContext||{}),alias2=container.hooks.helperMissing,alias3="function",lookupProperty=container.
lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return'  <button type="button" class="btn-icon" aria-label="Remo\
ve '+((stack1=(lookupProperty(helpers2,"html")||depth0&&lookupProperty(depth0,"html")||alias2).call(alias1,depth0!=null?lookupProperty(depth0,"label"):depth0,{name:"html",hash:{},data,loc:{start:{line:15,
column:60},end:{line:15,column:74}}}))!=null?stack1:"")+'" x-show="'+((stack1=(helper=(helper=lookupProperty(helpers2,"model")||(depth0!=null?lookupProperty(depth0,"model"):depth0))!=null?helper:alias2,
typeof helper===alias3?helper.call(alias1,{name:"model",hash:{},data,loc:{start:{line:15,column:84},end:{line:15,column:93}}}):helper))!=null?stack1:"")+'" @click="'+((stack1=(helper=(helper=lookupProperty(
helpers2,"model")||(depth0!=null?lookupProperty(depth0,"model"):depth0))!=null?helper:alias2,typeof helper===alias3?helper.call(alias1,{name:"model",hash:{},data,loc:{start:{line:15,column:103},end:{line:15,
column:112}}}):helper))!=null?stack1:"")+' = null">'+((stack1=(lookupProperty(helpers2,"icon")||depth0&&lookupProperty(depth0,"icon")||alias2).call(alias1,"x-mark",{name:"icon",hash:{},data,loc:{start:{
line:15,column:121},end:{line:15,column:138}}}))!=null?stack1:"")+`</button>
`},compiler:[8,">= 4.3.0"],main:function(container,depth0,helpers2,partials,data){var stack1,helper,alias1=depth0??(container.nullContext||{}),alias2=container.hooks.helperMissing,alias3="function",lookupProperty=container.
lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return`<div class="flex items-center gap-3">
  <template x-if="`+((stack1=(helper=(helper=lookupProperty(helpers2,"model")||(depth0!=null?lookupProperty(depth0,"model"):depth0))!=null?helper:alias2,typeof helper===alias3?helper.call(alias1,{name:"\
model",hash:{},data,loc:{start:{line:2,column:18},end:{line:2,column:27}}}):helper))!=null?stack1:"")+`">
`+((stack1=lookupProperty(helpers2,"if").call(alias1,(lookupProperty(helpers2,"eq")||depth0&&lookupProperty(depth0,"eq")||alias2).call(alias1,depth0!=null?lookupProperty(depth0,"type"):depth0,"image",
{name:"eq",hash:{},data,loc:{start:{line:3,column:10},end:{line:3,column:27}}}),{name:"if",hash:{},fn:container.program(0,data,0),inverse:container.program(1,data,0),data,loc:{start:{line:3,column:4},
end:{line:7,column:11}}}))!=null?stack1:"")+`  </template>
  <div class="dropzone">
    <input `+((stack1=(lookupProperty(helpers2,"identify")||depth0&&lookupProperty(depth0,"identify")||alias2).call(alias1,"id",{name:"identify",hash:{},data,loc:{start:{line:10,column:11},end:{line:10,
column:28}}}))!=null?stack1:"")+' type="file" class="overlaid"'+((stack1=lookupProperty(helpers2,"if").call(alias1,(lookupProperty(helpers2,"eq")||depth0&&lookupProperty(depth0,"eq")||alias2).call(alias1,
depth0!=null?lookupProperty(depth0,"type"):depth0,"image",{name:"eq",hash:{},data,loc:{start:{line:10,column:63},end:{line:10,column:80}}}),{name:"if",hash:{},fn:container.program(2,data,0),inverse:container.
noop,data,loc:{start:{line:10,column:57},end:{line:10,column:106}}}))!=null?stack1:"")+((stack1=lookupProperty(helpers2,"if").call(alias1,depth0!=null?lookupProperty(depth0,"required"):depth0,{name:"i\
f",hash:{},fn:container.program(3,data,0),inverse:container.noop,data,loc:{start:{line:10,column:106},end:{line:10,column:152}}}))!=null?stack1:"")+((stack1=lookupProperty(helpers2,"if").call(alias1,depth0!=
null?lookupProperty(depth0,"readOnly"):depth0,{name:"if",hash:{},fn:container.program(4,data,0),inverse:container.noop,data,loc:{start:{line:10,column:152},end:{line:10,column:184}}}))!=null?stack1:"")+
' @change="'+((stack1=(helper=(helper=lookupProperty(helpers2,"model")||(depth0!=null?lookupProperty(depth0,"model"):depth0))!=null?helper:alias2,typeof helper===alias3?helper.call(alias1,{name:"model",
hash:{},data,loc:{start:{line:10,column:194},end:{line:10,column:203}}}):helper))!=null?stack1:"")+" = await $upload($el, "+((stack1=(helper=(helper=lookupProperty(helpers2,"model")||(depth0!=null?lookupProperty(
depth0,"model"):depth0))!=null?helper:alias2,typeof helper===alias3?helper.call(alias1,{name:"model",hash:{},data,loc:{start:{line:10,column:225},end:{line:10,column:234}}}):helper))!=null?stack1:"")+
`)">
    `+((stack1=lookupProperty(helpers2,"if").call(alias1,(lookupProperty(helpers2,"eq")||depth0&&lookupProperty(depth0,"eq")||alias2).call(alias1,depth0!=null?lookupProperty(depth0,"type"):depth0,"ima\
ge",{name:"eq",hash:{},data,loc:{start:{line:11,column:10},end:{line:11,column:27}}}),{name:"if",hash:{},fn:container.program(5,data,0),inverse:container.program(6,data,0),data,loc:{start:{line:11,column:4},
end:{line:11,column:102}}}))!=null?stack1:"")+`
    <span><span class="link">Choose `+((stack1=lookupProperty(helpers2,"if").call(alias1,(lookupProperty(helpers2,"eq")||depth0&&lookupProperty(depth0,"eq")||alias2).call(alias1,depth0!=null?lookupProperty(
depth0,"type"):depth0,"image",{name:"eq",hash:{},data,loc:{start:{line:12,column:42},end:{line:12,column:59}}}),{name:"if",hash:{},fn:container.program(7,data,0),inverse:container.program(8,data,0),data,
loc:{start:{line:12,column:36},end:{line:12,column:90}}}))!=null?stack1:"")+`</span> or drop it here</span>
  </div>
`+((stack1=lookupProperty(helpers2,"unless").call(alias1,depth0!=null?lookupProperty(depth0,"readOnly"):depth0,{name:"unless",hash:{},fn:container.program(9,data,0),inverse:container.noop,data,loc:{start:{
line:14,column:2},end:{line:16,column:13}}}))!=null?stack1:"")+`</div>
`},useData:!0},"pages/access.html":{0:function(container,depth0,helpers2,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.
call(parent,propertyName))return parent[propertyName]};return' data-next="'+((stack1=(lookupProperty(helpers2,"route")||depth0&&lookupProperty(depth0,"route")||container.hooks.helperMissing).call(depth0??
(container.nullContext||{}),(stack1=depth0!=null?lookupProperty(depth0,"page"):depth0)!=null?lookupProperty(stack1,"nextPage"):stack1,{name:"route",hash:{},data,loc:{start:{line:10,column:139},end:{line:10,
column:162}}}))!=null?stack1:"")+'"'},1:function(container,depth0,helpers2,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.
call(parent,propertyName))return parent[propertyName]};return(stack1=container.invokePartial(lookupProperty(partials,"inputs/field.html"),depth0,{name:"inputs/field.html",data,indent:"      ",helpers:helpers2,
partials,decorators:container.decorators}))!=null?stack1:""},2:function(container,depth0,helpers2,partials,data){var stack1,alias1=depth0??(container.nullContext||{}),alias2=container.hooks.helperMissing,
lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return'      <a href="'+((stack1=(lookupProperty(
helpers2,"route")||depth0&&lookupProperty(depth0,"route")||alias2).call(alias1,depth0!=null?lookupProperty(depth0,"page"):depth0,{name:"route",hash:{},data,loc:{start:{line:21,column:15},end:{line:21,
column:29}}}))!=null?stack1:"")+'" class="link justify-self-center">'+((stack1=(lookupProperty(helpers2,"html")||depth0&&lookupProperty(depth0,"html")||alias2).call(alias1,depth0!=null?lookupProperty(
depth0,"label"):depth0,{name:"html",hash:{},data,loc:{start:{line:21,column:64},end:{line:21,column:78}}}))!=null?stack1:"")+`</a>
`},compiler:[8,">= 4.3.0"],main:function(container,depth0,helpers2,partials,data){var stack1,alias1=depth0??(container.nullContext||{}),alias2=container.hooks.helperMissing,lookupProperty=container.lookupProperty||
function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return`<div class="flex min-h-dvh flex-col bg-radial-[at_top] from-primary-soft \
to-background to-70% px-5 py-3">
  <div class="flex items-center justify-between">
    <a href="/" class="btn btn-quiet -ml-2.5">`+((stack1=(lookupProperty(helpers2,"icon")||depth0&&lookupProperty(depth0,"icon")||alias2).call(alias1,"arrow-left",{name:"icon",hash:{},data,loc:{start:{
line:3,column:46},end:{line:3,column:67}}}))!=null?stack1:"")+` All screens</a>
`+((stack1=container.invokePartial(lookupProperty(partials,"parts/requirements-button.html"),depth0,{name:"parts/requirements-button.html",data,indent:"    ",helpers:helpers2,partials,decorators:container.
decorators}))!=null?stack1:"")+`  </div>
  <div class="m-auto w-full max-w-[25rem] space-y-6 pt-6 pb-16">
    <p class="flex items-center justify-center gap-3 font-heading text-lg font-semibold wrap-anywhere">
      <span class="logo h-10 min-w-10 text-base" aria-hidden="true">`+((stack1=(lookupProperty(helpers2,"html")||depth0&&lookupProperty(depth0,"html")||alias2).call(alias1,(stack1=depth0!=null?lookupProperty(
depth0,"site"):depth0)!=null?lookupProperty(stack1,"initials"):stack1,{name:"html",hash:{},data,loc:{start:{line:8,column:68},end:{line:8,column:90}}}))!=null?stack1:"")+"</span> "+((stack1=(lookupProperty(
helpers2,"html")||depth0&&lookupProperty(depth0,"html")||alias2).call(alias1,(stack1=depth0!=null?lookupProperty(depth0,"site"):depth0)!=null?lookupProperty(stack1,"name"):stack1,{name:"html",hash:{},
data,loc:{start:{line:8,column:98},end:{line:8,column:116}}}))!=null?stack1:"")+`
    </p>
    <form class="card fields p-6 shadow-lg sm:p-8" novalidate x-data="form" data-done="`+((stack1=(lookupProperty(helpers2,"html")||depth0&&lookupProperty(depth0,"html")||alias2).call(alias1,(stack1=depth0!=
null?lookupProperty(depth0,"page"):depth0)!=null?lookupProperty(stack1,"done"):stack1,{name:"html",hash:{},data,loc:{start:{line:10,column:87},end:{line:10,column:105}}}))!=null?stack1:"")+'"'+((stack1=
lookupProperty(helpers2,"if").call(alias1,(stack1=depth0!=null?lookupProperty(depth0,"page"):depth0)!=null?lookupProperty(stack1,"nextPage"):stack1,{name:"if",hash:{},fn:container.program(0,data,0),inverse:container.
noop,data,loc:{start:{line:10,column:106},end:{line:10,column:170}}}))!=null?stack1:"")+` @submit.prevent="submit()">
      <div class="mb-1">
        <h1 class="page-title">`+((stack1=(lookupProperty(helpers2,"html")||depth0&&lookupProperty(depth0,"html")||alias2).call(alias1,(stack1=depth0!=null?lookupProperty(depth0,"page"):depth0)!=null?
lookupProperty(stack1,"title"):stack1,{name:"html",hash:{},data,loc:{start:{line:12,column:31},end:{line:12,column:50}}}))!=null?stack1:"")+`</h1>
        <p class="mt-1 text-muted-foreground">Enter your details to continue.</p>
      </div>
`+((stack1=lookupProperty(helpers2,"each").call(alias1,depth0!=null?lookupProperty(depth0,"inputs"):depth0,{name:"each",hash:{},fn:container.program(1,data,0),inverse:container.noop,data,loc:{start:{line:15,
column:6},end:{line:17,column:15}}}))!=null?stack1:"")+'      <button type="submit" class="btn btn-primary mt-2 min-h-10">'+((stack1=(lookupProperty(helpers2,"html")||depth0&&lookupProperty(depth0,"ht\
ml")||alias2).call(alias1,(stack1=depth0!=null?lookupProperty(depth0,"page"):depth0)!=null?lookupProperty(stack1,"submitLabel"):stack1,{name:"html",hash:{},data,loc:{start:{line:18,column:66},end:{line:18,
column:91}}}))!=null?stack1:"")+`</button>
`+((stack1=container.invokePartial(lookupProperty(partials,"parts/page-actions.html"),depth0,{name:"parts/page-actions.html",data,indent:"      ",helpers:helpers2,partials,decorators:container.decorators}))!=
null?stack1:"")+((stack1=lookupProperty(helpers2,"each").call(alias1,(stack1=depth0!=null?lookupProperty(depth0,"page"):depth0)!=null?lookupProperty(stack1,"links"):stack1,{name:"each",hash:{},fn:container.
program(2,data,0),inverse:container.noop,data,loc:{start:{line:20,column:6},end:{line:22,column:15}}}))!=null?stack1:"")+`    </form>
`+((stack1=container.invokePartial(lookupProperty(partials,"parts/panels.html"),depth0,{name:"parts/panels.html",data,indent:"    ",helpers:helpers2,partials,decorators:container.decorators}))!=null?stack1:
"")+`  </div>
</div>
`},usePartial:!0,useData:!0},"pages/account.html":{compiler:[8,">= 4.3.0"],main:function(container,depth0,helpers2,partials,data){var stack1,alias1=depth0??(container.nullContext||{}),alias2=container.
hooks.helperMissing,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return`<div class="\
page">
`+((stack1=container.invokePartial(lookupProperty(partials,"parts/heading.html"),depth0,{name:"parts/heading.html",data,indent:"  ",helpers:helpers2,partials,decorators:container.decorators}))!=null?stack1:
"")+`  <section class="section">
    <div>
      <h2>Password</h2>
      <p class="mt-1 text-sm text-muted-foreground">Choose one that you use nowhere else.</p>
    </div>
    <form class="card @container" novalidate x-data="form" data-done="Your password is changed." @submit.prevent="submit(() => (draft = $blank()))">
      <div class="fields p-5 @lg:grid-cols-2">
        <div class="field" x-data="field">
          <label class="label required" for="current-password">Current password</label>
          <input id="current-password" class="input" type="password" autocomplete="current-password" x-model="draft.current" required>
`+((stack1=container.invokePartial(lookupProperty(partials,"inputs/notes.html"),depth0,{name:"inputs/notes.html",data,indent:"          ",helpers:helpers2,partials,decorators:container.decorators}))!=
null?stack1:"")+`        </div>
        <div class="field col-start-1" x-data="field">
          <label class="label required" for="new-password">New password</label>
          <input id="new-password" class="input" type="password" autocomplete="new-password" x-model="draft.password" required minlength="8">
`+((stack1=container.invokePartial(lookupProperty(partials,"inputs/notes.html"),depth0,{name:"inputs/notes.html",hash:{hint:"At least 8 characters."},data,indent:"          ",helpers:helpers2,partials,
decorators:container.decorators}))!=null?stack1:"")+`        </div>
        <div class="field" x-data="field">
          <label class="label required" for="confirm-password">Confirm password</label>
          <input id="confirm-password" class="input" type="password" autocomplete="new-password" x-model="draft.repeated" required :data-same="draft.password">
`+((stack1=container.invokePartial(lookupProperty(partials,"inputs/notes.html"),depth0,{name:"inputs/notes.html",data,indent:"          ",helpers:helpers2,partials,decorators:container.decorators}))!=
null?stack1:"")+`        </div>
      </div>
      <div class="dialog-footer px-5 py-3">
        <button type="submit" class="btn btn-primary">Change password</button>
      </div>
    </form>
  </section>
  <section class="section">
    <div>
      <h2>Preferences</h2>
      <p class="mt-1 text-sm text-muted-foreground">How we reach you, and in which language.</p>
    </div>
    <div class="card divide-y divide-border *:flex *:items-center *:justify-between *:gap-4 *:px-5 *:py-3.5" @change="$frame.toast('Your preferences are saved.')">
      <label>
        <span class="font-medium">Email notifications <span class="hint block font-normal wrap-anywhere">To `+((stack1=(lookupProperty(helpers2,"html")||depth0&&lookupProperty(depth0,"html")||alias2).
call(alias1,(stack1=(stack1=depth0!=null?lookupProperty(depth0,"role"):depth0)!=null?lookupProperty(stack1,"user"):stack1)!=null?lookupProperty(stack1,"email"):stack1,{name:"html",hash:{},data,loc:{start:{
line:38,column:108},end:{line:38,column:132}}}))!=null?stack1:"")+`</span></span>
        <input type="checkbox" role="switch" class="switch" checked>
      </label>
      <label>
        <span class="font-medium">SMS notifications <span class="hint block font-normal">To `+((stack1=(lookupProperty(helpers2,"html")||depth0&&lookupProperty(depth0,"html")||alias2).call(alias1,(stack1=
(stack1=depth0!=null?lookupProperty(depth0,"role"):depth0)!=null?lookupProperty(stack1,"user"):stack1)!=null?lookupProperty(stack1,"phone"):stack1,{name:"html",hash:{},data,loc:{start:{line:42,column:92},
end:{line:42,column:116}}}))!=null?stack1:"")+`</span></span>
        <input type="checkbox" role="switch" class="switch">
      </label>
      <label>
        <span class="font-medium">Language</span>
        <select class="input w-40" x-model="$frame.language">
          <option>English</option>
          <option>Espa\xF1ol</option>
          <option>Fran\xE7ais</option>
          <option>Deutsch</option>
        </select>
      </label>
    </div>
  </section>
  <section class="section">
    <div>
      <h2>Sessions</h2>
      <p class="mt-1 text-sm text-muted-foreground">Where you are signed in.</p>
    </div>
    <div class="card overflow-hidden">
      <table class="data-table">
        <thead>
          <tr><th scope="col">Device</th><th scope="col">Last active</th><th scope="col"><span class="sr-only">Actions</span></th></tr>
        </thead>
        <tbody>
          <tr>
            <td class="font-medium">Laptop</td>
            <td data-label="Last active">Now</td>
            <td class="text-right"><span class="badge badge-dot badge-success">This device</span></td>
          </tr>
          <tr x-data="{ isActive: true }" x-show="isActive">
            <td class="font-medium">Phone</td>
            <td data-label="Last active">Yesterday</td>
            <td class="text-right"><button type="button" class="btn min-h-8 text-sm" @click="isActive = false; $frame.toast('The session is ended.')">End session</button></td>
          </tr>
        </tbody>
      </table>
    </div>
  </section>
`+((stack1=container.invokePartial(lookupProperty(partials,"parts/panels.html"),depth0,{name:"parts/panels.html",data,indent:"  ",helpers:helpers2,partials,decorators:container.decorators}))!=null?stack1:
"")+`</div>
`},usePartial:!0,useData:!0},"pages/detail.html":{0:function(container,depth0,helpers2,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.
hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return(stack1=container.invokePartial(lookupProperty(partials,"values/value.html"),depth0,{name:"values/value.html",data,indent:" \
     ",helpers:helpers2,partials,decorators:container.decorators}))!=null?stack1:""},1:function(container,depth0,helpers2,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){
if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return`      <label class="btn gap-2.5">
`+((stack1=container.invokePartial(lookupProperty(partials,"parts/toggle.html"),depth0,{name:"parts/toggle.html",data,indent:"        ",helpers:helpers2,partials,decorators:container.decorators}))!=null?
stack1:"")+"        "+((stack1=(lookupProperty(helpers2,"html")||depth0&&lookupProperty(depth0,"html")||container.hooks.helperMissing).call(depth0??(container.nullContext||{}),(stack1=depth0!=null?lookupProperty(
depth0,"toggle"):depth0)!=null?lookupProperty(stack1,"label"):stack1,{name:"html",hash:{},data,loc:{start:{line:16,column:8},end:{line:16,column:29}}}))!=null?stack1:"")+`
      </label>
`},2:function(container,depth0,helpers2,partials,data){var stack1,alias1=depth0??(container.nullContext||{}),alias2=container.hooks.helperMissing,lookupProperty=container.lookupProperty||function(parent,propertyName){
if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return'      <button type="button" class="btn" @click="ask('+((stack1=(lookupProperty(helpers2,"js")||depth0&&
lookupProperty(depth0,"js")||alias2).call(alias1,depth0!=null?lookupProperty(depth0,"dialog"):depth0,{name:"js",hash:{},data,loc:{start:{line:20,column:52},end:{line:20,column:65}}}))!=null?stack1:"")+
', record)">'+((stack1=(lookupProperty(helpers2,"html")||depth0&&lookupProperty(depth0,"html")||alias2).call(alias1,depth0!=null?lookupProperty(depth0,"label"):depth0,{name:"html",hash:{},data,loc:{start:{
line:20,column:76},end:{line:20,column:90}}}))!=null?stack1:"")+`</button>
`},3:function(container,depth0,helpers2,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};
return`      <button type="button" class="btn text-danger-text" @click="ask('delete', record)">`+((stack1=(lookupProperty(helpers2,"icon")||depth0&&lookupProperty(depth0,"icon")||container.hooks.helperMissing).
call(depth0??(container.nullContext||{}),"trash",{name:"icon",hash:{},data,loc:{start:{line:23,column:88},end:{line:23,column:104}}}))!=null?stack1:"")+` Delete</button>
`},4:function(container,depth0,helpers2,partials,data){var stack1,alias1=depth0??(container.nullContext||{}),alias2=container.hooks.helperMissing,lookupProperty=container.lookupProperty||function(parent,propertyName){
if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return"      <a "+((stack1=(lookupProperty(helpers2,"link")||depth0&&lookupProperty(depth0,"link")||alias2).call(
alias1,(stack1=(stack1=depth0!=null?lookupProperty(depth0,"page"):depth0)!=null?lookupProperty(stack1,"record"):stack1)!=null?lookupProperty(stack1,"editPage"):stack1,{name:"link",hash:{},data,loc:{start:{
line:26,column:9},end:{line:26,column:38}}}))!=null?stack1:"")+' x-with-id class="btn btn-primary">'+((stack1=(lookupProperty(helpers2,"icon")||depth0&&lookupProperty(depth0,"icon")||alias2).call(alias1,
"pencil-square",{name:"icon",hash:{},data,loc:{start:{line:26,column:73},end:{line:26,column:97}}}))!=null?stack1:"")+` Edit</a>
`},5:function(container,depth0,helpers2,partials,data){return" @4xl:grid-cols-[minmax(0,1fr)_18rem]"},6:function(container,depth0,helpers2,partials,data){var stack1,lookupProperty=container.lookupProperty||
function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return`      <section class="card">
        <h2 class="card-header">Details</h2>
`+((stack1=container.invokePartial(lookupProperty(partials,"values/facts.html"),depth0,{name:"values/facts.html",hash:{grid:"p-5 @md:grid-cols-2 @3xl:grid-cols-3"},data,indent:"        ",helpers:helpers2,
partials,decorators:container.decorators}))!=null?stack1:"")+`      </section>
`},7:function(container,depth0,helpers2,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};
return(stack1=container.invokePartial(lookupProperty(partials,"parts/embedded.html"),depth0,{name:"parts/embedded.html",data,indent:"      ",helpers:helpers2,partials,decorators:container.decorators}))!=
null?stack1:""},8:function(container,depth0,helpers2,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))
return parent[propertyName]};return`    <div class="space-y-5">
`+((stack1=lookupProperty(helpers2,"each").call(depth0??(container.nullContext||{}),depth0!=null?lookupProperty(depth0,"asides"):depth0,{name:"each",hash:{},fn:container.program(9,data,0),inverse:container.
noop,data,loc:{start:{line:45,column:6},end:{line:50,column:15}}}))!=null?stack1:"")+`    </div>
`},9:function(container,depth0,helpers2,partials,data){var stack1,helper,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))
return parent[propertyName]};return`      <section class="card">
        <h2 class="card-header">`+((stack1=(helper=(helper=lookupProperty(helpers2,"title")||(depth0!=null?lookupProperty(depth0,"title"):depth0))!=null?helper:container.hooks.helperMissing,typeof helper==
"function"?helper.call(depth0??(container.nullContext||{}),{name:"title",hash:{},data,loc:{start:{line:47,column:32},end:{line:47,column:41}}}):helper))!=null?stack1:"")+`</h2>
`+((stack1=container.invokePartial(lookupProperty(partials,"values/facts.html"),depth0,{name:"values/facts.html",hash:{grid:"gap-y-4 p-5"},data,indent:"        ",helpers:helpers2,partials,decorators:container.
decorators}))!=null?stack1:"")+`      </section>
`},compiler:[8,">= 4.3.0"],main:function(container,depth0,helpers2,partials,data){var stack1,helper,alias1=depth0??(container.nullContext||{}),alias2=container.hooks.helperMissing,lookupProperty=container.
lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return'<div class="page" x-data="detail('+((stack1=(lookupProperty(
helpers2,"js")||depth0&&lookupProperty(depth0,"js")||alias2).call(alias1,(stack1=depth0!=null?lookupProperty(depth0,"dataset"):depth0)!=null?lookupProperty(stack1,"name"):stack1,{name:"js",hash:{},data,
loc:{start:{line:1,column:33},end:{line:1,column:52}}}))!=null?stack1:"")+`)">
`+((stack1=container.invokePartial(lookupProperty(partials,"parts/trail.html"),depth0,{name:"parts/trail.html",data,indent:"  ",helpers:helpers2,partials,decorators:container.decorators}))!=null?stack1:
"")+`  <div class="flex flex-wrap items-center gap-x-2 gap-y-3">
    <div class="flex min-w-0 flex-auto flex-wrap items-center gap-x-3 gap-y-1">
`+((stack1=container.invokePartial(lookupProperty(partials,"parts/back.html"),depth0,{name:"parts/back.html",hash:{backPage:(stack1=depth0!=null?lookupProperty(depth0,"page"):depth0)!=null?lookupProperty(
stack1,"backPage"):stack1},data,indent:"      ",helpers:helpers2,partials,decorators:container.decorators}))!=null?stack1:"")+'      <h1 class="page-title" x-text="exists ? '+((stack1=(helper=(helper=
lookupProperty(helpers2,"titleText")||(depth0!=null?lookupProperty(depth0,"titleText"):depth0))!=null?helper:alias2,typeof helper=="function"?helper.call(alias1,{name:"titleText",hash:{},data,loc:{start:{
line:6,column:46},end:{line:6,column:59}}}):helper))!=null?stack1:"")+` : 'Nothing here yet'">`+((stack1=(lookupProperty(helpers2,"html")||depth0&&lookupProperty(depth0,"html")||alias2).call(alias1,(stack1=
depth0!=null?lookupProperty(depth0,"page"):depth0)!=null?lookupProperty(stack1,"title"):stack1,{name:"html",hash:{},data,loc:{start:{line:6,column:82},end:{line:6,column:101}}}))!=null?stack1:"")+`</h\
1>
`+((stack1=lookupProperty(helpers2,"with").call(alias1,depth0!=null?lookupProperty(depth0,"status"):depth0,{name:"with",hash:{},fn:container.program(0,data,0),inverse:container.noop,data,loc:{start:{line:7,
column:6},end:{line:9,column:15}}}))!=null?stack1:"")+`    </div>
`+((stack1=container.invokePartial(lookupProperty(partials,"parts/page-actions.html"),depth0,{name:"parts/page-actions.html",data,indent:"    ",helpers:helpers2,partials,decorators:container.decorators}))!=
null?stack1:"")+`    <div class="contents" x-show="exists">
`+((stack1=lookupProperty(helpers2,"if").call(alias1,depth0!=null?lookupProperty(depth0,"toggle"):depth0,{name:"if",hash:{},fn:container.program(1,data,0),inverse:container.noop,data,loc:{start:{line:13,
column:6},end:{line:18,column:13}}}))!=null?stack1:"")+((stack1=lookupProperty(helpers2,"each").call(alias1,depth0!=null?lookupProperty(depth0,"recordButtons"):depth0,{name:"each",hash:{},fn:container.
program(2,data,0),inverse:container.noop,data,loc:{start:{line:19,column:6},end:{line:21,column:15}}}))!=null?stack1:"")+((stack1=lookupProperty(helpers2,"if").call(alias1,(stack1=(stack1=depth0!=null?
lookupProperty(depth0,"page"):depth0)!=null?lookupProperty(stack1,"record"):stack1)!=null?lookupProperty(stack1,"canDelete"):stack1,{name:"if",hash:{},fn:container.program(3,data,0),inverse:container.
noop,data,loc:{start:{line:22,column:6},end:{line:24,column:13}}}))!=null?stack1:"")+((stack1=lookupProperty(helpers2,"if").call(alias1,(stack1=(stack1=depth0!=null?lookupProperty(depth0,"page"):depth0)!=
null?lookupProperty(stack1,"record"):stack1)!=null?lookupProperty(stack1,"editPage"):stack1,{name:"if",hash:{},fn:container.program(4,data,0),inverse:container.noop,data,loc:{start:{line:25,column:6},
end:{line:27,column:13}}}))!=null?stack1:"")+`    </div>
  </div>
`+((stack1=container.invokePartial(lookupProperty(partials,"parts/tabs.html"),depth0,{name:"parts/tabs.html",data,indent:"  ",helpers:helpers2,partials,decorators:container.decorators}))!=null?stack1:
"")+'  <div class="grid grid-cols-1 items-start gap-5'+((stack1=lookupProperty(helpers2,"if").call(alias1,depth0!=null?lookupProperty(depth0,"asides"):depth0,{name:"if",hash:{},fn:container.program(5,
data,0),inverse:container.noop,data,loc:{start:{line:31,column:48},end:{line:31,column:106}}}))!=null?stack1:"")+`" x-show="exists">
    <div class="@container space-y-5">
`+((stack1=lookupProperty(helpers2,"if").call(alias1,depth0!=null?lookupProperty(depth0,"facts"):depth0,{name:"if",hash:{},fn:container.program(6,data,0),inverse:container.noop,data,loc:{start:{line:33,
column:6},end:{line:38,column:13}}}))!=null?stack1:"")+((stack1=lookupProperty(helpers2,"each").call(alias1,depth0!=null?lookupProperty(depth0,"embedded"):depth0,{name:"each",hash:{},fn:container.program(
7,data,0),inverse:container.noop,data,loc:{start:{line:39,column:6},end:{line:41,column:15}}}))!=null?stack1:"")+`    </div>
`+((stack1=lookupProperty(helpers2,"if").call(alias1,depth0!=null?lookupProperty(depth0,"asides"):depth0,{name:"if",hash:{},fn:container.program(8,data,0),inverse:container.noop,data,loc:{start:{line:43,
column:4},end:{line:52,column:11}}}))!=null?stack1:"")+`  </div>
`+((stack1=container.invokePartial(lookupProperty(partials,"parts/panels.html"),depth0,{name:"parts/panels.html",data,indent:"  ",helpers:helpers2,partials,decorators:container.decorators}))!=null?stack1:
"")+`</div>
`},usePartial:!0,useData:!0},"pages/form.html":{0:function(container,depth0,helpers2,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.
hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return' x-data="detail('+((stack1=(lookupProperty(helpers2,"js")||depth0&&lookupProperty(depth0,"js")||container.hooks.helperMissing).
call(depth0??(container.nullContext||{}),(stack1=depth0!=null?lookupProperty(depth0,"dataset"):depth0)!=null?lookupProperty(stack1,"name"):stack1,{name:"js",hash:{},data,loc:{start:{line:1,column:50},
end:{line:1,column:69}}}))!=null?stack1:"")+')"'},1:function(container,depth0,helpers2,partials,data){return"(record)"},2:function(container,depth0,helpers2,partials,data){var stack1,lookupProperty=container.
lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return(stack1=lookupProperty(helpers2,"unless").call(depth0??(container.
nullContext||{}),(stack1=depth0!=null?lookupProperty(depth0,"page"):depth0)!=null?lookupProperty(stack1,"backPage"):stack1,{name:"unless",hash:{},fn:container.program(3,data,0),inverse:container.noop,
data,loc:{start:{line:3,column:167},end:{line:3,column:235}}}))!=null?stack1:""},3:function(container,depth0,helpers2,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){
if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return' data-next="'+((stack1=(lookupProperty(helpers2,"route")||depth0&&lookupProperty(depth0,"route")||container.
hooks.helperMissing).call(depth0??(container.nullContext||{}),(stack1=depth0!=null?lookupProperty(depth0,"page"):depth0)!=null?lookupProperty(stack1,"slug"):stack1,{name:"route",hash:{},data,loc:{start:{
line:3,column:204},end:{line:3,column:223}}}))!=null?stack1:"")+'"'},4:function(container,depth0,helpers2,partials,data){var stack1,alias1=depth0??(container.nullContext||{}),lookupProperty=container.
lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return`    <section class="section">
      <div class="@4xl:pt-1">
        <h2>`+((stack1=(lookupProperty(helpers2,"html")||depth0&&lookupProperty(depth0,"html")||container.hooks.helperMissing).call(alias1,depth0!=null?lookupProperty(depth0,"title"):depth0,{name:"htm\
l",hash:{},data,loc:{start:{line:7,column:12},end:{line:7,column:26}}}))!=null?stack1:"")+`</h2>
`+((stack1=lookupProperty(helpers2,"if").call(alias1,depth0!=null?lookupProperty(depth0,"note"):depth0,{name:"if",hash:{},fn:container.program(5,data,0),inverse:container.noop,data,loc:{start:{line:8,
column:8},end:{line:10,column:15}}}))!=null?stack1:"")+`      </div>
      <div class="card @container p-5">
`+((stack1=lookupProperty(helpers2,"with").call(alias1,depth0!=null?lookupProperty(depth0,"nested"):depth0,{name:"with",hash:{},fn:container.program(6,data,0),inverse:container.program(7,data,0),data,
loc:{start:{line:13,column:8},end:{line:24,column:17}}}))!=null?stack1:"")+`      </div>
    </section>
`},5:function(container,depth0,helpers2,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};
return'        <p class="mt-1 text-sm text-muted-foreground">'+((stack1=(lookupProperty(helpers2,"html")||depth0&&lookupProperty(depth0,"html")||container.hooks.helperMissing).call(depth0??(container.
nullContext||{}),depth0!=null?lookupProperty(depth0,"note"):depth0,{name:"html",hash:{},data,loc:{start:{line:9,column:54},end:{line:9,column:67}}}))!=null?stack1:"")+`</p>
`},6:function(container,depth0,helpers2,partials,data){var stack1,alias1=depth0??(container.nullContext||{}),alias2=container.hooks.helperMissing,lookupProperty=container.lookupProperty||function(parent,propertyName){
if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return`        <fieldset>
          <legend class="sr-only">`+((stack1=(lookupProperty(helpers2,"html")||depth0&&lookupProperty(depth0,"html")||alias2).call(alias1,depth0!=null?lookupProperty(depth0,"label"):depth0,{name:"html",
hash:{},data,loc:{start:{line:15,column:34},end:{line:15,column:48}}}))!=null?stack1:"")+`</legend>
`+((stack1=container.invokePartial((lookupProperty(helpers2,"partial")||depth0&&lookupProperty(depth0,"partial")||alias2).call(alias1,"inputs",depth0!=null?lookupProperty(depth0,"control"):depth0,{name:"\
partial",hash:{},data,loc:{start:{line:16,column:14},end:{line:16,column:40}}}),depth0,{data,indent:"          ",helpers:helpers2,partials,decorators:container.decorators}))!=null?stack1:"")+`        \
</fieldset>
`},7:function(container,depth0,helpers2,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};
return`        <div class="fields @lg:grid-cols-2">
`+((stack1=lookupProperty(helpers2,"each").call(depth0??(container.nullContext||{}),depth0!=null?lookupProperty(depth0,"inputs"):depth0,{name:"each",hash:{},fn:container.program(8,data,0),inverse:container.
noop,data,loc:{start:{line:20,column:10},end:{line:22,column:19}}}))!=null?stack1:"")+`        </div>
`},8:function(container,depth0,helpers2,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};
return(stack1=container.invokePartial(lookupProperty(partials,"inputs/field.html"),depth0,{name:"inputs/field.html",data,indent:"          ",helpers:helpers2,partials,decorators:container.decorators}))!=
null?stack1:""},9:function(container,depth0,helpers2,partials,data){var stack1,alias1=depth0??(container.nullContext||{}),alias2=container.hooks.helperMissing,lookupProperty=container.lookupProperty||
function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return'      <a id="back" '+((stack1=(lookupProperty(helpers2,"link")||depth0&&lookupProperty(
depth0,"link")||alias2).call(alias1,(stack1=depth0!=null?lookupProperty(depth0,"page"):depth0)!=null?lookupProperty(stack1,"backPage"):stack1,{name:"link",hash:{},data,loc:{start:{line:30,column:19},end:{
line:30,column:41}}}))!=null?stack1:"")+((stack1=(lookupProperty(helpers2,"keepId")||depth0&&lookupProperty(depth0,"keepId")||alias2).call(alias1,(stack1=depth0!=null?lookupProperty(depth0,"page"):depth0)!=
null?lookupProperty(stack1,"backPage"):stack1,{name:"keepId",hash:{},data,loc:{start:{line:30,column:41},end:{line:30,column:65}}}))!=null?stack1:"")+` class="btn">Cancel</a>
`},compiler:[8,">= 4.3.0"],main:function(container,depth0,helpers2,partials,data){var stack1,helper,alias1=depth0??(container.nullContext||{}),alias2=container.hooks.helperMissing,lookupProperty=container.
lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return'<div class="page"'+((stack1=lookupProperty(helpers2,"unle\
ss").call(alias1,depth0!=null?lookupProperty(depth0,"isNew"):depth0,{name:"unless",hash:{},fn:container.program(0,data,0),inverse:container.noop,data,loc:{start:{line:1,column:17},end:{line:1,column:82}}}))!=
null?stack1:"")+`>
`+((stack1=container.invokePartial(lookupProperty(partials,"parts/heading.html"),depth0,{name:"parts/heading.html",data,indent:"  ",helpers:helpers2,partials,decorators:container.decorators}))!=null?stack1:
"")+'  <form class="space-y-6" novalidate x-data="form'+((stack1=lookupProperty(helpers2,"unless").call(alias1,depth0!=null?lookupProperty(depth0,"isNew"):depth0,{name:"unless",hash:{},fn:container.program(
1,data,0),inverse:container.noop,data,loc:{start:{line:3,column:49},end:{line:3,column:85}}}))!=null?stack1:"")+'" data-dataset="'+((stack1=(lookupProperty(helpers2,"html")||depth0&&lookupProperty(depth0,
"html")||alias2).call(alias1,(stack1=depth0!=null?lookupProperty(depth0,"dataset"):depth0)!=null?lookupProperty(stack1,"name"):stack1,{name:"html",hash:{},data,loc:{start:{line:3,column:101},end:{line:3,
column:122}}}))!=null?stack1:"")+'" data-done="'+((stack1=(lookupProperty(helpers2,"html")||depth0&&lookupProperty(depth0,"html")||alias2).call(alias1,(stack1=depth0!=null?lookupProperty(depth0,"page"):
depth0)!=null?lookupProperty(stack1,"done"):stack1,{name:"html",hash:{},data,loc:{start:{line:3,column:135},end:{line:3,column:153}}}))!=null?stack1:"")+'"'+((stack1=lookupProperty(helpers2,"if").call(
alias1,depth0!=null?lookupProperty(depth0,"isNew"):depth0,{name:"if",hash:{},fn:container.program(2,data,0),inverse:container.noop,data,loc:{start:{line:3,column:154},end:{line:3,column:242}}}))!=null?
stack1:"")+((stack1=(lookupProperty(helpers2,"defaults")||depth0&&lookupProperty(depth0,"defaults")||alias2).call(alias1,depth0!=null?lookupProperty(depth0,"defaults"):depth0,{name:"defaults",hash:{},
data,loc:{start:{line:3,column:242},end:{line:3,column:263}}}))!=null?stack1:"")+' @submit.prevent="submit((values) => { '+((stack1=(helper=(helper=lookupProperty(helpers2,"onSave")||(depth0!=null?lookupProperty(
depth0,"onSave"):depth0))!=null?helper:alias2,typeof helper=="function"?helper.call(alias1,{name:"onSave",hash:{},data,loc:{start:{line:3,column:302},end:{line:3,column:312}}}):helper))!=null?stack1:"")+
` })">
`+((stack1=lookupProperty(helpers2,"each").call(alias1,depth0!=null?lookupProperty(depth0,"sections"):depth0,{name:"each",hash:{},fn:container.program(4,data,0),inverse:container.noop,data,loc:{start:{
line:4,column:4},end:{line:27,column:13}}}))!=null?stack1:"")+`    <div class="sticky bottom-0 flex max-w-[67rem] justify-end gap-2 border-t border-border bg-background py-3">
`+((stack1=lookupProperty(helpers2,"if").call(alias1,(stack1=depth0!=null?lookupProperty(depth0,"page"):depth0)!=null?lookupProperty(stack1,"backPage"):stack1,{name:"if",hash:{},fn:container.program(9,
data,0),inverse:container.noop,data,loc:{start:{line:29,column:6},end:{line:31,column:13}}}))!=null?stack1:"")+'      <button type="submit" class="btn btn-primary">'+((stack1=(lookupProperty(helpers2,
"html")||depth0&&lookupProperty(depth0,"html")||alias2).call(alias1,(stack1=depth0!=null?lookupProperty(depth0,"page"):depth0)!=null?lookupProperty(stack1,"submitLabel"):stack1,{name:"html",hash:{},data,
loc:{start:{line:32,column:52},end:{line:32,column:77}}}))!=null?stack1:"")+`</button>
    </div>
  </form>
`+((stack1=container.invokePartial(lookupProperty(partials,"parts/panels.html"),depth0,{name:"parts/panels.html",data,indent:"  ",helpers:helpers2,partials,decorators:container.decorators}))!=null?stack1:
"")+`</div>
`},usePartial:!0,useData:!0},"pages/home.html":{0:function(container,depth0,helpers2,partials,data){var stack1,helper,alias1=depth0??(container.nullContext||{}),lookupProperty=container.lookupProperty||
function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return'  <div class="grid grid-cols-1 gap-4 @md:grid-cols-2 '+((stack1=(helper=(helper=
lookupProperty(helpers2,"statGrid")||(depth0!=null?lookupProperty(depth0,"statGrid"):depth0))!=null?helper:container.hooks.helperMissing,typeof helper=="function"?helper.call(alias1,{name:"statGrid",hash:{},
data,loc:{start:{line:4,column:53},end:{line:4,column:65}}}):helper))!=null?stack1:"")+`">
`+((stack1=lookupProperty(helpers2,"each").call(alias1,depth0!=null?lookupProperty(depth0,"stats"):depth0,{name:"each",hash:{},fn:container.program(1,data,0),inverse:container.noop,data,loc:{start:{line:5,
column:4},end:{line:29,column:13}}}))!=null?stack1:"")+`  </div>
`},1:function(container,depth0,helpers2,partials,data){var stack1,helper,alias1=depth0??(container.nullContext||{}),alias2=container.hooks.helperMissing,lookupProperty=container.lookupProperty||function(parent,propertyName){
if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return"    <a "+((stack1=(lookupProperty(helpers2,"link")||depth0&&lookupProperty(depth0,"link")||alias2).call(
alias1,depth0!=null?lookupProperty(depth0,"page"):depth0,{name:"link",hash:{},data,loc:{start:{line:6,column:7},end:{line:6,column:20}}}))!=null?stack1:"")+` class="card flex flex-col gap-3 p-4 transi\
tion-colors hover:border-primary-text">
      <span class="flex items-start justify-between gap-3">
        <span class="min-w-0">
          <span class="block font-medium text-muted-foreground">`+((stack1=(lookupProperty(helpers2,"html")||depth0&&lookupProperty(depth0,"html")||alias2).call(alias1,depth0!=null?lookupProperty(depth0,
"label"):depth0,{name:"html",hash:{},data,loc:{start:{line:9,column:64},end:{line:9,column:78}}}))!=null?stack1:"")+`</span>
          <span class="mt-1 block font-heading text-3xl font-semibold tracking-tight">`+((stack1=(helper=(helper=lookupProperty(helpers2,"count")||(depth0!=null?lookupProperty(depth0,"count"):depth0))!=
null?helper:alias2,typeof helper=="function"?helper.call(alias1,{name:"count",hash:{},data,loc:{start:{line:10,column:86},end:{line:10,column:95}}}):helper))!=null?stack1:"")+`</span>
        </span>
        <span class="tile">`+((stack1=(lookupProperty(helpers2,"icon")||depth0&&lookupProperty(depth0,"icon")||alias2).call(alias1,(lookupProperty(helpers2,"heroicon")||depth0&&lookupProperty(depth0,"\
heroicon")||alias2).call(alias1,depth0!=null?lookupProperty(depth0,"icon"):depth0,{name:"heroicon",hash:{},data,loc:{start:{line:12,column:34},end:{line:12,column:49}}}),{name:"icon",hash:{},data,loc:{
start:{line:12,column:27},end:{line:12,column:51}}}))!=null?stack1:"")+`</span>
      </span>
`+((stack1=lookupProperty(helpers2,"if").call(alias1,depth0!=null?lookupProperty(depth0,"shares"):depth0,{name:"if",hash:{},fn:container.program(2,data,0),inverse:container.program(5,data,0),data,loc:{
start:{line:14,column:6},end:{line:27,column:13}}}))!=null?stack1:"")+`    </a>
`},2:function(container,depth0,helpers2,partials,data){var stack1,alias1=depth0??(container.nullContext||{}),lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.
hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return`      <span class="flex h-1.5 gap-0.5 overflow-hidden rounded-full" aria-hidden="true">
`+((stack1=lookupProperty(helpers2,"each").call(alias1,depth0!=null?lookupProperty(depth0,"shares"):depth0,{name:"each",hash:{},fn:container.program(3,data,0),inverse:container.noop,data,loc:{start:{line:16,
column:8},end:{line:18,column:17}}}))!=null?stack1:"")+`      </span>
      <span class="hint flex flex-wrap gap-x-3 gap-y-1">
`+((stack1=lookupProperty(helpers2,"each").call(alias1,depth0!=null?lookupProperty(depth0,"shares"):depth0,{name:"each",hash:{},fn:container.program(4,data,0),inverse:container.noop,data,loc:{start:{line:21,
column:8},end:{line:23,column:17}}}))!=null?stack1:"")+`      </span>
`},3:function(container,depth0,helpers2,partials,data){var stack1,helper,alias1=depth0??(container.nullContext||{}),alias2=container.hooks.helperMissing,alias3="function",lookupProperty=container.lookupProperty||
function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return'        <span class="'+((stack1=(helper=(helper=lookupProperty(helpers2,"\
fill")||(depth0!=null?lookupProperty(depth0,"fill"):depth0))!=null?helper:alias2,typeof helper===alias3?helper.call(alias1,{name:"fill",hash:{},data,loc:{start:{line:17,column:21},end:{line:17,column:29}}}):
helper))!=null?stack1:"")+'" style="flex: '+((stack1=(helper=(helper=lookupProperty(helpers2,"count")||(depth0!=null?lookupProperty(depth0,"count"):depth0))!=null?helper:alias2,typeof helper===alias3?
helper.call(alias1,{name:"count",hash:{},data,loc:{start:{line:17,column:44},end:{line:17,column:53}}}):helper))!=null?stack1:"")+`"></span>
`},4:function(container,depth0,helpers2,partials,data){var stack1,helper,alias1=depth0??(container.nullContext||{}),alias2=container.hooks.helperMissing,alias3="function",lookupProperty=container.lookupProperty||
function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return'        <span class="inline-flex items-center gap-1.5"><span class="size-\
2 shrink-0 rounded-full '+((stack1=(helper=(helper=lookupProperty(helpers2,"fill")||(depth0!=null?lookupProperty(depth0,"fill"):depth0))!=null?helper:alias2,typeof helper===alias3?helper.call(alias1,{
name:"fill",hash:{},data,loc:{start:{line:22,column:97},end:{line:22,column:105}}}):helper))!=null?stack1:"")+'"></span> '+((stack1=(lookupProperty(helpers2,"html")||depth0&&lookupProperty(depth0,"htm\
l")||alias2).call(alias1,depth0!=null?lookupProperty(depth0,"label"):depth0,{name:"html",hash:{},data,loc:{start:{line:22,column:115},end:{line:22,column:129}}}))!=null?stack1:"")+' <span class="font-\
medium text-foreground">'+((stack1=(helper=(helper=lookupProperty(helpers2,"count")||(depth0!=null?lookupProperty(depth0,"count"):depth0))!=null?helper:alias2,typeof helper===alias3?helper.call(alias1,
{name:"count",hash:{},data,loc:{start:{line:22,column:172},end:{line:22,column:181}}}):helper))!=null?stack1:"")+`</span></span>
`},5:function(container,depth0,helpers2,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};
return'      <span class="hint mt-auto flex items-center gap-1">View all '+((stack1=(lookupProperty(helpers2,"icon")||depth0&&lookupProperty(depth0,"icon")||container.hooks.helperMissing).call(depth0??
(container.nullContext||{}),"arrow-right","size-3",{name:"icon",hash:{},data,loc:{start:{line:26,column:66},end:{line:26,column:97}}}))!=null?stack1:"")+`</span>
`},6:function(container,depth0,helpers2,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};
return`  <nav class="flex flex-wrap gap-2" aria-label="Shortcuts">
`+((stack1=lookupProperty(helpers2,"each").call(depth0??(container.nullContext||{}),(stack1=depth0!=null?lookupProperty(depth0,"page"):depth0)!=null?lookupProperty(stack1,"shortcuts"):stack1,{name:"ea\
ch",hash:{},fn:container.program(7,data,0),inverse:container.noop,data,loc:{start:{line:34,column:4},end:{line:36,column:13}}}))!=null?stack1:"")+`  </nav>
`},7:function(container,depth0,helpers2,partials,data){var stack1,alias1=depth0??(container.nullContext||{}),alias2=container.hooks.helperMissing,lookupProperty=container.lookupProperty||function(parent,propertyName){
if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return"    <a "+((stack1=(lookupProperty(helpers2,"link")||depth0&&lookupProperty(depth0,"link")||alias2).call(
alias1,depth0!=null?lookupProperty(depth0,"page"):depth0,{name:"link",hash:{},data,loc:{start:{line:35,column:7},end:{line:35,column:20}}}))!=null?stack1:"")+' class="btn">'+((stack1=(lookupProperty(helpers2,
"icon")||depth0&&lookupProperty(depth0,"icon")||alias2).call(alias1,(lookupProperty(helpers2,"heroicon")||depth0&&lookupProperty(depth0,"heroicon")||alias2).call(alias1,depth0!=null?lookupProperty(depth0,
"icon"):depth0,{name:"heroicon",hash:{},data,loc:{start:{line:35,column:40},end:{line:35,column:55}}}),"text-primary-text",{name:"icon",hash:{},data,loc:{start:{line:35,column:33},end:{line:35,column:77}}}))!=
null?stack1:"")+" "+((stack1=(lookupProperty(helpers2,"html")||depth0&&lookupProperty(depth0,"html")||alias2).call(alias1,depth0!=null?lookupProperty(depth0,"label"):depth0,{name:"html",hash:{},data,loc:{
start:{line:35,column:78},end:{line:35,column:92}}}))!=null?stack1:"")+`</a>
`},8:function(container,depth0,helpers2,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};
return`  <div class="grid grid-cols-1 gap-4 @3xl:grid-cols-2">
`+((stack1=lookupProperty(helpers2,"each").call(depth0??(container.nullContext||{}),(stack1=depth0!=null?lookupProperty(depth0,"page"):depth0)!=null?lookupProperty(stack1,"recent"):stack1,{name:"each",
hash:{},fn:container.program(9,data,0),inverse:container.noop,data,loc:{start:{line:41,column:4},end:{line:63,column:13}}}))!=null?stack1:"")+`  </div>
`},9:function(container,depth0,helpers2,partials,data){var stack1,alias1=depth0??(container.nullContext||{}),alias2=container.hooks.helperMissing,lookupProperty=container.lookupProperty||function(parent,propertyName){
if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return`    <section class="card overflow-hidden @3xl:odd:last:col-span-2">
      <div class="card-header">
        <h2>`+((stack1=(lookupProperty(helpers2,"html")||depth0&&lookupProperty(depth0,"html")||alias2).call(alias1,depth0!=null?lookupProperty(depth0,"label"):depth0,{name:"html",hash:{},data,loc:{start:{
line:44,column:12},end:{line:44,column:26}}}))!=null?stack1:"")+`</h2>
        <a `+((stack1=(lookupProperty(helpers2,"link")||depth0&&lookupProperty(depth0,"link")||alias2).call(alias1,depth0!=null?lookupProperty(depth0,"page"):depth0,{name:"link",hash:{},data,loc:{start:{
line:45,column:11},end:{line:45,column:24}}}))!=null?stack1:"")+' class="link shrink-0 text-sm">View all<span class="sr-only">: '+((stack1=(lookupProperty(helpers2,"html")||depth0&&lookupProperty(depth0,
"html")||alias2).call(alias1,depth0!=null?lookupProperty(depth0,"label"):depth0,{name:"html",hash:{},data,loc:{start:{line:45,column:87},end:{line:45,column:101}}}))!=null?stack1:"")+`</span></a>
      </div>
      <div class="divide-y divide-border">
`+((stack1=lookupProperty(helpers2,"each").call(alias1,depth0!=null?lookupProperty(depth0,"rows"):depth0,{name:"each",hash:{},fn:container.program(10,data,0),inverse:container.noop,data,loc:{start:{line:48,
column:8},end:{line:60,column:17}}}))!=null?stack1:"")+`      </div>
    </section>
`},10:function(container,depth0,helpers2,partials,data){var stack1,alias1=depth0??(container.nullContext||{}),alias2=container.hooks.helperMissing,lookupProperty=container.lookupProperty||function(parent,propertyName){
if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return"        <a "+((stack1=(lookupProperty(helpers2,"link")||depth0&&lookupProperty(depth0,"link")||alias2).
call(alias1,depth0!=null?lookupProperty(depth0,"page"):depth0,{name:"link",hash:{id:depth0!=null?lookupProperty(depth0,"id"):depth0},data,loc:{start:{line:49,column:11},end:{line:49,column:30}}}))!=null?
stack1:"")+` class="flex items-center justify-between gap-4 px-5 py-2.5 -outline-offset-2 hover:bg-muted">
          <span class="min-w-0">
            <span class="block truncate font-medium">`+((stack1=(lookupProperty(helpers2,"html")||depth0&&lookupProperty(depth0,"html")||alias2).call(alias1,depth0!=null?lookupProperty(depth0,"title"):
depth0,{name:"html",hash:{},data,loc:{start:{line:51,column:53},end:{line:51,column:67}}}))!=null?stack1:"")+`</span>
`+((stack1=lookupProperty(helpers2,"if").call(alias1,depth0!=null?lookupProperty(depth0,"subtitle"):depth0,{name:"if",hash:{},fn:container.program(11,data,0),inverse:container.noop,data,loc:{start:{line:52,
column:12},end:{line:54,column:19}}}))!=null?stack1:"")+`          </span>
`+((stack1=lookupProperty(helpers2,"with").call(alias1,depth0!=null?lookupProperty(depth0,"status"):depth0,{name:"with",hash:{},fn:container.program(12,data,0),inverse:container.noop,data,loc:{start:{
line:56,column:10},end:{line:58,column:19}}}))!=null?stack1:"")+`        </a>
`},11:function(container,depth0,helpers2,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};
return'            <span class="block truncate text-sm text-muted-foreground">'+((stack1=(lookupProperty(helpers2,"html")||depth0&&lookupProperty(depth0,"html")||container.hooks.helperMissing).call(depth0??
(container.nullContext||{}),depth0!=null?lookupProperty(depth0,"subtitle"):depth0,{name:"html",hash:{},data,loc:{start:{line:53,column:71},end:{line:53,column:88}}}))!=null?stack1:"")+`</span>
`},12:function(container,depth0,helpers2,partials,data){var stack1,alias1=depth0??(container.nullContext||{}),alias2=container.hooks.helperMissing,lookupProperty=container.lookupProperty||function(parent,propertyName){
if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return'          <span class="badge badge-dot'+((stack1=(lookupProperty(helpers2,"tone")||depth0&&lookupProperty(
depth0,"tone")||alias2).call(alias1,depth0!=null?lookupProperty(depth0,"tone"):depth0,{name:"tone",hash:{},data,loc:{start:{line:57,column:38},end:{line:57,column:51}}}))!=null?stack1:"")+' max-w-1/2 \
shrink-0">'+((stack1=(lookupProperty(helpers2,"html")||depth0&&lookupProperty(depth0,"html")||alias2).call(alias1,depth0!=null?lookupProperty(depth0,"label"):depth0,{name:"html",hash:{},data,loc:{start:{
line:57,column:72},end:{line:57,column:86}}}))!=null?stack1:"")+`</span>
`},13:function(container,depth0,helpers2,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};
return`  <div class="card empty">
    <span class="tile mb-2 size-11 rounded-full">`+((stack1=(lookupProperty(helpers2,"icon")||depth0&&lookupProperty(depth0,"icon")||container.hooks.helperMissing).call(depth0??(container.nullContext||
{}),"home",{name:"icon",hash:{},data,loc:{start:{line:68,column:49},end:{line:68,column:64}}}))!=null?stack1:"")+`</span>
    <h2>Nothing needs your attention</h2>
    <p class="text-muted-foreground">Choose a screen from the navigation.</p>
  </div>
`},compiler:[8,">= 4.3.0"],main:function(container,depth0,helpers2,partials,data){var stack1,alias1=depth0??(container.nullContext||{}),lookupProperty=container.lookupProperty||function(parent,propertyName){
if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return`<div class="page">
`+((stack1=container.invokePartial(lookupProperty(partials,"parts/heading.html"),depth0,{name:"parts/heading.html",data,indent:"  ",helpers:helpers2,partials,decorators:container.decorators}))!=null?stack1:
"")+((stack1=lookupProperty(helpers2,"if").call(alias1,depth0!=null?lookupProperty(depth0,"stats"):depth0,{name:"if",hash:{},fn:container.program(0,data,0),inverse:container.noop,data,loc:{start:{line:3,
column:2},end:{line:31,column:9}}}))!=null?stack1:"")+((stack1=lookupProperty(helpers2,"if").call(alias1,(stack1=depth0!=null?lookupProperty(depth0,"page"):depth0)!=null?lookupProperty(stack1,"shortcu\
ts"):stack1,{name:"if",hash:{},fn:container.program(6,data,0),inverse:container.noop,data,loc:{start:{line:32,column:2},end:{line:38,column:9}}}))!=null?stack1:"")+((stack1=lookupProperty(helpers2,"if").
call(alias1,(stack1=depth0!=null?lookupProperty(depth0,"page"):depth0)!=null?lookupProperty(stack1,"recent"):stack1,{name:"if",hash:{},fn:container.program(8,data,0),inverse:container.noop,data,loc:{start:{
line:39,column:2},end:{line:65,column:9}}}))!=null?stack1:"")+((stack1=lookupProperty(helpers2,"if").call(alias1,depth0!=null?lookupProperty(depth0,"isBare"):depth0,{name:"if",hash:{},fn:container.program(
13,data,0),inverse:container.noop,data,loc:{start:{line:66,column:2},end:{line:72,column:9}}}))!=null?stack1:"")+((stack1=container.invokePartial(lookupProperty(partials,"parts/panels.html"),depth0,{name:"\
parts/panels.html",data,indent:"  ",helpers:helpers2,partials,decorators:container.decorators}))!=null?stack1:"")+`</div>
`},usePartial:!0,useData:!0},"pages/list.html":{0:function(container,depth0,helpers2,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.
hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return((stack1=container.invokePartial(lookupProperty(partials,"parts/filters.html"),depth0,{name:"parts/filters.html",data,indent:"\
  ",helpers:helpers2,partials,decorators:container.decorators}))!=null?stack1:"")+((stack1=container.invokePartial(lookupProperty(partials,"parts/cards.html"),depth0,{name:"parts/cards.html",data,indent:"\
  ",helpers:helpers2,partials,decorators:container.decorators}))!=null?stack1:"")+((stack1=container.invokePartial(lookupProperty(partials,"parts/empty.html"),depth0,{name:"parts/empty.html",data,indent:"\
  ",helpers:helpers2,partials,decorators:container.decorators}))!=null?stack1:"")+((stack1=container.invokePartial(lookupProperty(partials,"parts/pagination.html"),depth0,{name:"parts/pagination.html",
hash:{isLoose:!0},data,indent:"  ",helpers:helpers2,partials,decorators:container.decorators}))!=null?stack1:"")},1:function(container,depth0,helpers2,partials,data){var stack1,lookupProperty=container.
lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return`  <div class="card">
`+((stack1=container.invokePartial(lookupProperty(partials,"parts/filters.html"),depth0,{name:"parts/filters.html",data,indent:"    ",helpers:helpers2,partials,decorators:container.decorators}))!=null?
stack1:"")+((stack1=container.invokePartial(lookupProperty(partials,"parts/table.html"),depth0,{name:"parts/table.html",data,indent:"    ",helpers:helpers2,partials,decorators:container.decorators}))!=
null?stack1:"")+((stack1=container.invokePartial(lookupProperty(partials,"parts/empty.html"),depth0,{name:"parts/empty.html",data,indent:"    ",helpers:helpers2,partials,decorators:container.decorators}))!=
null?stack1:"")+((stack1=container.invokePartial(lookupProperty(partials,"parts/pagination.html"),depth0,{name:"parts/pagination.html",data,indent:"    ",helpers:helpers2,partials,decorators:container.
decorators}))!=null?stack1:"")+`  </div>
`},compiler:[8,">= 4.3.0"],main:function(container,depth0,helpers2,partials,data){var stack1,helper,alias1=depth0??(container.nullContext||{}),lookupProperty=container.lookupProperty||function(parent,propertyName){
if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return'<div class="page" x-data="list('+((stack1=(helper=(helper=lookupProperty(helpers2,"listOptions")||(depth0!=
null?lookupProperty(depth0,"listOptions"):depth0))!=null?helper:container.hooks.helperMissing,typeof helper=="function"?helper.call(alias1,{name:"listOptions",hash:{},data,loc:{start:{line:1,column:31},
end:{line:1,column:46}}}):helper))!=null?stack1:"")+`)">
`+((stack1=container.invokePartial(lookupProperty(partials,"parts/heading.html"),depth0,{name:"parts/heading.html",data,indent:"  ",helpers:helpers2,partials,decorators:container.decorators}))!=null?stack1:
"")+((stack1=lookupProperty(helpers2,"if").call(alias1,depth0!=null?lookupProperty(depth0,"card"):depth0,{name:"if",hash:{},fn:container.program(0,data,0),inverse:container.program(1,data,0),data,loc:{
start:{line:3,column:2},end:{line:15,column:9}}}))!=null?stack1:"")+((stack1=container.invokePartial(lookupProperty(partials,"parts/panels.html"),depth0,{name:"parts/panels.html",data,indent:"  ",helpers:helpers2,
partials,decorators:container.decorators}))!=null?stack1:"")+`</div>
`},usePartial:!0,useData:!0},"pages/mapping.html":{0:function(container,depth0,helpers2,partials,data){var stack1,alias1=depth0??(container.nullContext||{}),alias2=container.hooks.helperMissing,lookupProperty=container.
lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return'        <label class="menu-item cursor-pointer"><input ty\
pe="checkbox" class="checkbox" value="'+((stack1=(lookupProperty(helpers2,"html")||depth0&&lookupProperty(depth0,"html")||alias2).call(alias1,depth0,{name:"html",hash:{},data,loc:{start:{line:22,column:95},
end:{line:22,column:108}}}))!=null?stack1:"")+'" x-model="ticked"> '+((stack1=(lookupProperty(helpers2,"html")||depth0&&lookupProperty(depth0,"html")||alias2).call(alias1,depth0,{name:"html",hash:{},data,
loc:{start:{line:22,column:128},end:{line:22,column:141}}}))!=null?stack1:"")+`</label>
`},compiler:[8,">= 4.3.0"],main:function(container,depth0,helpers2,partials,data){var stack1,alias1=depth0??(container.nullContext||{}),alias2=container.hooks.helperMissing,lookupProperty=container.lookupProperty||
function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return'<div class="page" x-data="mapping('+((stack1=(lookupProperty(helpers2,"js")||
depth0&&lookupProperty(depth0,"js")||alias2).call(alias1,(stack1=depth0!=null?lookupProperty(depth0,"dataset"):depth0)!=null?lookupProperty(stack1,"name"):stack1,{name:"js",hash:{},data,loc:{start:{line:1,
column:34},end:{line:1,column:53}}}))!=null?stack1:"")+`)">
`+((stack1=container.invokePartial(lookupProperty(partials,"parts/heading.html"),depth0,{name:"parts/heading.html",data,indent:"  ",helpers:helpers2,partials,decorators:container.decorators}))!=null?stack1:
"")+`  <div class="grid grid-cols-1 items-start gap-5 @2xl:grid-cols-[2fr_3fr]">
    <section class="card">
      <h2 class="card-header">`+((stack1=(lookupProperty(helpers2,"html")||depth0&&lookupProperty(depth0,"html")||alias2).call(alias1,(stack1=(stack1=depth0!=null?lookupProperty(depth0,"page"):depth0)!=
null?lookupProperty(stack1,"left"):stack1)!=null?lookupProperty(stack1,"label"):stack1,{name:"html",hash:{},data,loc:{start:{line:5,column:30},end:{line:5,column:54}}}))!=null?stack1:"")+`</h2>
      <div class="max-h-64 space-y-0.5 overflow-y-auto p-2 @2xl:max-h-[30rem]">
        <template x-for="item in items">
          <button type="button" class="menu-item justify-between aria-pressed:bg-primary-soft aria-pressed:font-medium aria-pressed:text-primary-text" :aria-pressed="item === chosen" @click="choose(it\
em)">
            <span class="truncate" x-text="item.title"></span>
            <span class="badge" x-text="item.mapped.length"></span>
          </button>
        </template>
      </div>
    </section>
    <form class="card" x-show="chosen" @submit.prevent="save">
      <div class="card-header">
        <h2>`+((stack1=(lookupProperty(helpers2,"html")||depth0&&lookupProperty(depth0,"html")||alias2).call(alias1,(stack1=(stack1=depth0!=null?lookupProperty(depth0,"page"):depth0)!=null?lookupProperty(
stack1,"right"):stack1)!=null?lookupProperty(stack1,"label"):stack1,{name:"html",hash:{},data,loc:{start:{line:17,column:12},end:{line:17,column:37}}}))!=null?stack1:"")+`</h2>
        <p class="truncate text-muted-foreground">for <span x-text="chosen?.title"></span></p>
      </div>
      <div class="max-h-[26rem] overflow-y-auto p-2">
`+((stack1=lookupProperty(helpers2,"each").call(alias1,(stack1=(stack1=depth0!=null?lookupProperty(depth0,"page"):depth0)!=null?lookupProperty(stack1,"right"):stack1)!=null?lookupProperty(stack1,"item\
s"):stack1,{name:"each",hash:{},fn:container.program(0,data,0),inverse:container.noop,data,loc:{start:{line:21,column:8},end:{line:23,column:17}}}))!=null?stack1:"")+`      </div>
      <div class="flex items-center justify-between border-t border-border px-5 py-3">
        <p class="text-sm text-muted-foreground"><span x-text="ticked.length"></span> selected</p>
        <button type="submit" class="btn btn-primary">Save mapping</button>
      </div>
    </form>
  </div>
`+((stack1=container.invokePartial(lookupProperty(partials,"parts/panels.html"),depth0,{name:"parts/panels.html",data,indent:"  ",helpers:helpers2,partials,decorators:container.decorators}))!=null?stack1:
"")+`</div>
`},usePartial:!0,useData:!0},"pages/notifications.html":{compiler:[8,">= 4.3.0"],main:function(container,depth0,helpers2,partials,data){var stack1,alias1=depth0??(container.nullContext||{}),alias2=container.
hooks.helperMissing,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return'<div class="\
page" x-data="notifications('+((stack1=(lookupProperty(helpers2,"js")||depth0&&lookupProperty(depth0,"js")||alias2).call(alias1,(stack1=depth0!=null?lookupProperty(depth0,"dataset"):depth0)!=null?lookupProperty(
stack1,"name"):stack1,{name:"js",hash:{},data,loc:{start:{line:1,column:40},end:{line:1,column:59}}}))!=null?stack1:"")+`)">
`+((stack1=container.invokePartial(lookupProperty(partials,"parts/heading.html"),depth0,{name:"parts/heading.html",data,indent:"  ",helpers:helpers2,partials,decorators:container.decorators}))!=null?stack1:
"")+`  <div class="card max-w-4xl">
    <div class="tabs items-center gap-4 px-5 pt-1 sm:gap-6">
      <template x-for="name in ['All', 'Unread', 'Read']">
        <button type="button" class="tab" :aria-pressed="shown === name" @click="shown = name; wantedPage = 1" x-text="name"></button>
      </template>
      <button type="button" class="btn btn-quiet -mr-2.5 ml-auto shrink-0" :disabled="!unread" @click="readAll">`+((stack1=(lookupProperty(helpers2,"icon")||depth0&&lookupProperty(depth0,"icon")||alias2).
call(alias1,"check",{name:"icon",hash:{},data,loc:{start:{line:8,column:112},end:{line:8,column:128}}}))!=null?stack1:"")+` Mark all as read</button>
    </div>
    <ul class="divide-y divide-border" x-show="matches.length">
      <template x-for="item in rows">
        <li class="flex items-start gap-3.5 px-5 py-3.5">
          <span class="tile rounded-full" :class="item.read && 'bg-muted text-muted-foreground'">`+((stack1=(lookupProperty(helpers2,"icon")||depth0&&lookupProperty(depth0,"icon")||alias2).call(alias1,
"bell",{name:"icon",hash:{},data,loc:{start:{line:13,column:97},end:{line:13,column:112}}}))!=null?stack1:"")+`</span>
          <div class="min-w-0 flex-1">
            <p class="flex flex-wrap items-baseline justify-between gap-x-4">
              <span class="min-w-0" :class="item.read || 'font-semibold'" x-text="item.title"></span>
              <span class="hint" x-text="$format.dateTime(item.time)"></span>
            </p>
            <p class="text-muted-foreground" x-text="item.message"></p>
          </div>
          <button type="button" class="btn-icon size-6" aria-label="Mark as read" title="Mark as read" :class="item.read && 'invisible'" @click="item.read = true"><span class="size-2 rounded-full bg-p\
rimary"></span></button>
        </li>
      </template>
    </ul>
    <div class="empty" x-show="!matches.length">
      <span class="tile mb-2 size-11 rounded-full">`+((stack1=(lookupProperty(helpers2,"icon")||depth0&&lookupProperty(depth0,"icon")||alias2).call(alias1,"check",{name:"icon",hash:{},data,loc:{start:{
line:26,column:51},end:{line:26,column:67}}}))!=null?stack1:"")+`</span>
      <h2>No notifications here</h2>
    </div>
`+((stack1=container.invokePartial(lookupProperty(partials,"parts/pagination.html"),depth0,{name:"parts/pagination.html",data,indent:"    ",helpers:helpers2,partials,decorators:container.decorators}))!=
null?stack1:"")+`  </div>
`+((stack1=container.invokePartial(lookupProperty(partials,"parts/panels.html"),depth0,{name:"parts/panels.html",data,indent:"  ",helpers:helpers2,partials,decorators:container.decorators}))!=null?stack1:
"")+`</div>
`},usePartial:!0,useData:!0},"pages/panel.html":{compiler:[8,">= 4.3.0"],main:function(container,depth0,helpers2,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){
if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return`<div class="page">
`+((stack1=container.invokePartial(lookupProperty(partials,"parts/heading.html"),depth0,{name:"parts/heading.html",data,indent:"  ",helpers:helpers2,partials,decorators:container.decorators}))!=null?stack1:
"")+((stack1=container.invokePartial(lookupProperty(partials,"parts/panels.html"),depth0,{name:"parts/panels.html",data,indent:"  ",helpers:helpers2,partials,decorators:container.decorators}))!=null?stack1:
"")+`</div>
`},usePartial:!0,useData:!0},"pages/profile.html":{0:function(container,depth0,helpers2,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.
hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return(stack1=container.invokePartial(lookupProperty(partials,"inputs/field.html"),depth0,{name:"inputs/field.html",data,indent:" \
         ",helpers:helpers2,partials,decorators:container.decorators}))!=null?stack1:""},compiler:[8,">= 4.3.0"],main:function(container,depth0,helpers2,partials,data){var stack1,alias1=depth0??(container.
nullContext||{}),alias2=container.hooks.helperMissing,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};
return'<div class="page" x-data="detail('+((stack1=(lookupProperty(helpers2,"js")||depth0&&lookupProperty(depth0,"js")||alias2).call(alias1,(stack1=depth0!=null?lookupProperty(depth0,"dataset"):depth0)!=
null?lookupProperty(stack1,"name"):stack1,{name:"js",hash:{},data,loc:{start:{line:1,column:33},end:{line:1,column:52}}}))!=null?stack1:"")+`)">
`+((stack1=container.invokePartial(lookupProperty(partials,"parts/heading.html"),depth0,{name:"parts/heading.html",data,indent:"  ",helpers:helpers2,partials,decorators:container.decorators}))!=null?stack1:
"")+`  <section class="card @container max-w-3xl" x-data="{ isEditing: false }">
    <div class="card-header flex-wrap justify-start gap-4 py-5">
      <span class="avatar size-14 text-lg" aria-hidden="true">`+((stack1=(lookupProperty(helpers2,"html")||depth0&&lookupProperty(depth0,"html")||alias2).call(alias1,(stack1=(stack1=depth0!=null?lookupProperty(
depth0,"role"):depth0)!=null?lookupProperty(stack1,"user"):stack1)!=null?lookupProperty(stack1,"initials"):stack1,{name:"html",hash:{},data,loc:{start:{line:5,column:62},end:{line:5,column:89}}}))!=null?
stack1:"")+`</span>
      <div class="min-w-0 flex-1 basis-40">
        <h2 class="text-lg">`+((stack1=(lookupProperty(helpers2,"html")||depth0&&lookupProperty(depth0,"html")||alias2).call(alias1,(stack1=(stack1=depth0!=null?lookupProperty(depth0,"role"):depth0)!=
null?lookupProperty(stack1,"user"):stack1)!=null?lookupProperty(stack1,"name"):stack1,{name:"html",hash:{},data,loc:{start:{line:7,column:28},end:{line:7,column:51}}}))!=null?stack1:"")+' <span class=\
"badge badge-info ml-1 align-middle font-sans">'+((stack1=(lookupProperty(helpers2,"html")||depth0&&lookupProperty(depth0,"html")||alias2).call(alias1,(stack1=depth0!=null?lookupProperty(depth0,"role"):
depth0)!=null?lookupProperty(stack1,"name"):stack1,{name:"html",hash:{},data,loc:{start:{line:7,column:111},end:{line:7,column:129}}}))!=null?stack1:"")+`</span></h2>
        <p class="text-muted-foreground">`+((stack1=(lookupProperty(helpers2,"html")||depth0&&lookupProperty(depth0,"html")||alias2).call(alias1,(stack1=(stack1=depth0!=null?lookupProperty(depth0,"rol\
e"):depth0)!=null?lookupProperty(stack1,"user"):stack1)!=null?lookupProperty(stack1,"email"):stack1,{name:"html",hash:{},data,loc:{start:{line:8,column:41},end:{line:8,column:65}}}))!=null?stack1:"")+
`</p>
      </div>
      <button type="button" class="btn" x-show="!isEditing" @click="isEditing = true">`+((stack1=(lookupProperty(helpers2,"icon")||depth0&&lookupProperty(depth0,"icon")||alias2).call(alias1,"pencil-sq\
uare",{name:"icon",hash:{},data,loc:{start:{line:10,column:86},end:{line:10,column:110}}}))!=null?stack1:"")+` Edit profile</button>
    </div>
    <div x-show="!isEditing">
`+((stack1=container.invokePartial(lookupProperty(partials,"values/facts.html"),depth0,{name:"values/facts.html",hash:{grid:"p-5 @md:grid-cols-2"},data,indent:"      ",helpers:helpers2,partials,decorators:container.
decorators}))!=null?stack1:"")+`    </div>
    <template x-if="isEditing">
      <form novalidate x-data="form(record)" data-done="Your profile is saved." @submit.prevent="submit((values) => { store(values, record); isEditing = false })">
        <div class="fields p-5 @lg:grid-cols-2">
`+((stack1=lookupProperty(helpers2,"each").call(alias1,depth0!=null?lookupProperty(depth0,"inputs"):depth0,{name:"each",hash:{},fn:container.program(0,data,0),inverse:container.noop,data,loc:{start:{line:18,
column:10},end:{line:20,column:19}}}))!=null?stack1:"")+`        </div>
        <div class="dialog-footer">
          <button type="button" class="btn" @click="isEditing = false">Cancel</button>
          <button type="submit" class="btn btn-primary">Save changes</button>
        </div>
      </form>
    </template>
  </section>
`+((stack1=container.invokePartial(lookupProperty(partials,"parts/panels.html"),depth0,{name:"parts/panels.html",data,indent:"  ",helpers:helpers2,partials,decorators:container.decorators}))!=null?stack1:
"")+`</div>
`},usePartial:!0,useData:!0},"parts/action-dialog.html":{0:function(container,depth0,helpers2,partials,data){var stack1,alias1=depth0??(container.nullContext||{}),alias2=container.hooks.helperMissing,
lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return' data-field="'+((stack1=(lookupProperty(
helpers2,"html")||depth0&&lookupProperty(depth0,"html")||alias2).call(alias1,(stack1=depth0!=null?lookupProperty(depth0,"sets"):depth0)!=null?lookupProperty(stack1,"field"):stack1,{name:"html",hash:{},
data,loc:{start:{line:3,column:112},end:{line:3,column:131}}}))!=null?stack1:"")+'" data-value="'+((stack1=(lookupProperty(helpers2,"html")||depth0&&lookupProperty(depth0,"html")||alias2).call(alias1,
(stack1=depth0!=null?lookupProperty(depth0,"sets"):depth0)!=null?lookupProperty(stack1,"value"):stack1,{name:"html",hash:{},data,loc:{start:{line:3,column:145},end:{line:3,column:164}}}))!=null?stack1:
"")+'"'},1:function(container,depth0,helpers2,partials,data){return`        <p class="mt-1 text-muted-foreground">This applies to <strong class="font-medium text-foreground" x-text="subject && titleOf\
(subject)"></strong>.</p>
`},2:function(container,depth0,helpers2,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};
return(stack1=lookupProperty(helpers2,"unless").call(depth0??(container.nullContext||{}),depth0!=null?lookupProperty(depth0,"story"):depth0,{name:"unless",hash:{},fn:container.program(3,data,0),inverse:container.
noop,data,loc:{start:{line:9,column:8},end:{line:11,column:19}}}))!=null?stack1:""},3:function(container,depth0,helpers2,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){
if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return'        <p class="mt-1 text-muted-foreground">'+((stack1=lookupProperty(helpers2,"if").call(depth0??(container.
nullContext||{}),depth0!=null?lookupProperty(depth0,"inputs"):depth0,{name:"if",hash:{},fn:container.program(4,data,0),inverse:container.program(5,data,0),data,loc:{start:{line:10,column:46},end:{line:10,
column:131}}}))!=null?stack1:"")+`</p>
`},4:function(container,depth0,helpers2,partials,data){return"Fill in the details to continue."},5:function(container,depth0,helpers2,partials,data){return"Do you want to continue?"},6:function(container,depth0,helpers2,partials,data){
var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return(stack1=container.invokePartial(
lookupProperty(partials,"parts/story.html"),depth0,{name:"parts/story.html",data,indent:"        ",helpers:helpers2,partials,decorators:container.decorators}))!=null?stack1:""},7:function(container,depth0,helpers2,partials,data){
var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return`        <div class="f\
ields mt-5">
`+((stack1=lookupProperty(helpers2,"each").call(depth0??(container.nullContext||{}),depth0!=null?lookupProperty(depth0,"inputs"):depth0,{name:"each",hash:{},fn:container.program(8,data,0),inverse:container.
noop,data,loc:{start:{line:18,column:10},end:{line:20,column:19}}}))!=null?stack1:"")+`        </div>
`},8:function(container,depth0,helpers2,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};
return(stack1=container.invokePartial(lookupProperty(partials,"inputs/field.html"),depth0,{name:"inputs/field.html",data,indent:"          ",helpers:helpers2,partials,decorators:container.decorators}))!=
null?stack1:""},compiler:[8,">= 4.3.0"],main:function(container,depth0,helpers2,partials,data){var stack1,alias1=depth0??(container.nullContext||{}),alias2=container.hooks.helperMissing,lookupProperty=container.
lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return'<template x-if="asking === '+((stack1=(lookupProperty(helpers2,
"js")||depth0&&lookupProperty(depth0,"js")||alias2).call(alias1,depth0!=null?lookupProperty(depth0,"dialog"):depth0,{name:"js",hash:{},data,loc:{start:{line:1,column:27},end:{line:1,column:40}}}))!=null?
stack1:"")+`">
  <dialog class="dialog" aria-labelledby="dialog-title" x-init="$nextTick(() => $el.showModal())" @close="asking = null">
    <form novalidate x-data="form" data-done="`+((stack1=(lookupProperty(helpers2,"html")||depth0&&lookupProperty(depth0,"html")||alias2).call(alias1,depth0!=null?lookupProperty(depth0,"done"):depth0,
{name:"html",hash:{},data,loc:{start:{line:3,column:46},end:{line:3,column:59}}}))!=null?stack1:"")+'"'+((stack1=(lookupProperty(helpers2,"defaults")||depth0&&lookupProperty(depth0,"defaults")||alias2).
call(alias1,depth0!=null?lookupProperty(depth0,"defaults"):depth0,{name:"defaults",hash:{},data,loc:{start:{line:3,column:60},end:{line:3,column:81}}}))!=null?stack1:"")+((stack1=lookupProperty(helpers2,
"if").call(alias1,(stack1=depth0!=null?lookupProperty(depth0,"sets"):depth0)!=null?lookupProperty(stack1,"value"):stack1,{name:"if",hash:{},fn:container.program(0,data,0),inverse:container.noop,data,loc:{
start:{line:3,column:81},end:{line:3,column:172}}}))!=null?stack1:"")+` @submit.prevent="submit((values) => { act(values, $el.dataset); $el.parentElement.close() })">
      <div class="p-6">
        <h2 id="dialog-title" class="text-lg">`+((stack1=(lookupProperty(helpers2,"html")||depth0&&lookupProperty(depth0,"html")||alias2).call(alias1,depth0!=null?lookupProperty(depth0,"label"):depth0,
{name:"html",hash:{},data,loc:{start:{line:5,column:46},end:{line:5,column:60}}}))!=null?stack1:"")+`</h2>
`+((stack1=lookupProperty(helpers2,"if").call(alias1,depth0!=null?lookupProperty(depth0,"isForRecord"):depth0,{name:"if",hash:{},fn:container.program(1,data,0),inverse:container.program(2,data,0),data,
loc:{start:{line:6,column:8},end:{line:12,column:15}}}))!=null?stack1:"")+((stack1=lookupProperty(helpers2,"if").call(alias1,depth0!=null?lookupProperty(depth0,"story"):depth0,{name:"if",hash:{},fn:container.
program(6,data,0),inverse:container.noop,data,loc:{start:{line:13,column:8},end:{line:15,column:15}}}))!=null?stack1:"")+((stack1=lookupProperty(helpers2,"if").call(alias1,depth0!=null?lookupProperty(
depth0,"inputs"):depth0,{name:"if",hash:{},fn:container.program(7,data,0),inverse:container.noop,data,loc:{start:{line:16,column:8},end:{line:22,column:15}}}))!=null?stack1:"")+`      </div>
      <div class="dialog-footer">
        <button type="button" class="btn" @click="$el.closest('dialog').close()">Cancel</button>
        <button type="submit" class="btn btn-primary">`+((stack1=(lookupProperty(helpers2,"html")||depth0&&lookupProperty(depth0,"html")||alias2).call(alias1,depth0!=null?lookupProperty(depth0,"label"):
depth0,{name:"html",hash:{},data,loc:{start:{line:26,column:54},end:{line:26,column:68}}}))!=null?stack1:"")+`</button>
      </div>
    </form>
  </dialog>
</template>
`},usePartial:!0,useData:!0},"parts/back.html":{0:function(container,depth0,helpers2,partials,data){var stack1,alias1=depth0??(container.nullContext||{}),alias2=container.hooks.helperMissing,lookupProperty=container.
lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return'<a id="back" '+((stack1=(lookupProperty(helpers2,"link")||
depth0&&lookupProperty(depth0,"link")||alias2).call(alias1,depth0!=null?lookupProperty(depth0,"backPage"):depth0,{name:"link",hash:{},data,loc:{start:{line:2,column:13},end:{line:2,column:30}}}))!=null?
stack1:"")+((stack1=(lookupProperty(helpers2,"keepId")||depth0&&lookupProperty(depth0,"keepId")||alias2).call(alias1,depth0!=null?lookupProperty(depth0,"backPage"):depth0,{name:"keepId",hash:{},data,loc:{
start:{line:2,column:30},end:{line:2,column:49}}}))!=null?stack1:"")+' class="btn-icon -mx-1.5" aria-label="Back" title="Back">'+((stack1=(lookupProperty(helpers2,"icon")||depth0&&lookupProperty(depth0,
"icon")||alias2).call(alias1,"arrow-left",{name:"icon",hash:{},data,loc:{start:{line:2,column:106},end:{line:2,column:127}}}))!=null?stack1:"")+`</a>
`},compiler:[8,">= 4.3.0"],main:function(container,depth0,helpers2,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(
parent,propertyName))return parent[propertyName]};return(stack1=lookupProperty(helpers2,"if").call(depth0??(container.nullContext||{}),depth0!=null?lookupProperty(depth0,"backPage"):depth0,{name:"if",
hash:{},fn:container.program(0,data,0),inverse:container.noop,data,loc:{start:{line:1,column:0},end:{line:3,column:7}}}))!=null?stack1:""},useData:!0},"parts/cards.html":{0:function(container,depth0,helpers2,partials,data){
var stack1,helper,alias1=depth0??(container.nullContext||{}),alias2=container.hooks.helperMissing,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.
call(parent,propertyName))return parent[propertyName]};return`      <div class="relative grid aspect-2/1 place-items-center bg-muted text-muted-foreground">
        `+((stack1=(lookupProperty(helpers2,"icon")||depth0&&lookupProperty(depth0,"icon")||alias2).call(alias1,"photo","size-8",{name:"icon",hash:{},data,loc:{start:{line:6,column:8},end:{line:6,column:33}}}))!=
null?stack1:"")+`
        <template x-for="image in $list(`+((stack1=(helper=(helper=lookupProperty(helpers2,"path")||(depth0!=null?lookupProperty(depth0,"path"):depth0))!=null?helper:alias2,typeof helper=="function"?helper.
call(alias1,{name:"path",hash:{},data,loc:{start:{line:7,column:40},end:{line:7,column:48}}}):helper))!=null?stack1:"")+`).slice(0, 1)">
          <a :href="$imageUrl(image)" target="_blank" rel="noopener noreferrer" class="absolute inset-0 -outline-offset-2"><img class="size-full object-cover" :src="$imageUrl(image)" alt="`+((stack1=(lookupProperty(
helpers2,"html")||depth0&&lookupProperty(depth0,"html")||alias2).call(alias1,depth0!=null?lookupProperty(depth0,"label"):depth0,{name:"html",hash:{},data,loc:{start:{line:8,column:188},end:{line:8,column:202}}}))!=
null?stack1:"")+`"></a>
        </template>
      </div>
`},1:function(container,depth0,helpers2,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};
return(stack1=container.invokePartial(lookupProperty(partials,"values/value.html"),depth0,{name:"values/value.html",data,indent:"        ",helpers:helpers2,partials,decorators:container.decorators}))!=
null?stack1:""},2:function(container,depth0,helpers2,partials,data){var stack1,helper,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,
propertyName))return parent[propertyName]};return'        <p class="line-clamp-2 text-muted-foreground" x-text="$format.text('+((stack1=(helper=(helper=lookupProperty(helpers2,"path")||(depth0!=null?lookupProperty(
depth0,"path"):depth0))!=null?helper:container.hooks.helperMissing,typeof helper=="function"?helper.call(depth0??(container.nullContext||{}),{name:"path",hash:{},data,loc:{start:{line:20,column:75},end:{
line:20,column:83}}}):helper))!=null?stack1:"")+`)"></p>
`},3:function(container,depth0,helpers2,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};
return`        <dl class="compact mt-auto space-y-1 pt-1 text-sm">
`+((stack1=lookupProperty(helpers2,"each").call(depth0??(container.nullContext||{}),(stack1=depth0!=null?lookupProperty(depth0,"card"):depth0)!=null?lookupProperty(stack1,"facts"):stack1,{name:"each",
hash:{},fn:container.program(4,data,0),inverse:container.noop,data,loc:{start:{line:24,column:10},end:{line:31,column:19}}}))!=null?stack1:"")+`        </dl>
`},4:function(container,depth0,helpers2,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};
return`          <div class="flex items-center justify-between gap-4">
            <dt class="max-w-1/2 shrink-0 text-muted-foreground">`+((stack1=(lookupProperty(helpers2,"html")||depth0&&lookupProperty(depth0,"html")||container.hooks.helperMissing).call(depth0??(container.
nullContext||{}),depth0!=null?lookupProperty(depth0,"label"):depth0,{name:"html",hash:{},data,loc:{start:{line:26,column:65},end:{line:26,column:79}}}))!=null?stack1:"")+`</dt>
            <dd class="truncate">
`+((stack1=container.invokePartial(lookupProperty(partials,"values/value.html"),depth0,{name:"values/value.html",data,indent:"              ",helpers:helpers2,partials,decorators:container.decorators}))!=
null?stack1:"")+`            </dd>
          </div>
`},5:function(container,depth0,helpers2,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};
return`      <div class="flex min-h-11 flex-wrap items-center justify-between gap-x-2 border-t border-border py-1.5 pr-2 pl-4">
        <div class="flex min-w-0 items-center gap-2">
`+((stack1=container.invokePartial(lookupProperty(partials,"parts/toggle.html"),depth0,{name:"parts/toggle.html",data,indent:"          ",helpers:helpers2,partials,decorators:container.decorators}))!=
null?stack1:"")+((stack1=lookupProperty(helpers2,"with").call(depth0??(container.nullContext||{}),(stack1=depth0!=null?lookupProperty(depth0,"card"):depth0)!=null?lookupProperty(stack1,"status"):stack1,
{name:"with",hash:{},fn:container.program(6,data,0),inverse:container.noop,data,loc:{start:{line:39,column:10},end:{line:41,column:19}}}))!=null?stack1:"")+`        </div>
`+((stack1=container.invokePartial(lookupProperty(partials,"parts/row-actions.html"),depth0,{name:"parts/row-actions.html",data,indent:"        ",helpers:helpers2,partials,decorators:container.decorators}))!=
null?stack1:"")+`      </div>
`},6:function(container,depth0,helpers2,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};
return(stack1=container.invokePartial(lookupProperty(partials,"values/value.html"),depth0,{name:"values/value.html",data,indent:"          ",helpers:helpers2,partials,decorators:container.decorators}))!=
null?stack1:""},compiler:[8,">= 4.3.0"],main:function(container,depth0,helpers2,partials,data){var stack1,alias1=depth0??(container.nullContext||{}),lookupProperty=container.lookupProperty||function(parent,propertyName){
if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return'<div class="grid grid-cols-1 gap-5 '+((stack1=container.lambda((stack1=depth0!=null?lookupProperty(depth0,
"card"):depth0)!=null?lookupProperty(stack1,"grid"):stack1,depth0))!=null?stack1:"")+`" x-show="matches.length">
  <template x-for="record in rows" :key="record._id">
    <article class="card flex flex-col overflow-hidden data-saved:ring-2 data-saved:ring-primary-text" :data-saved="record._id === savedId">
`+((stack1=lookupProperty(helpers2,"with").call(alias1,(stack1=depth0!=null?lookupProperty(depth0,"card"):depth0)!=null?lookupProperty(stack1,"cover"):stack1,{name:"with",hash:{},fn:container.program(
0,data,0),inverse:container.noop,data,loc:{start:{line:4,column:6},end:{line:11,column:15}}}))!=null?stack1:"")+`      <div class="flex flex-1 flex-col gap-2 p-4">
`+((stack1=lookupProperty(helpers2,"with").call(alias1,(stack1=depth0!=null?lookupProperty(depth0,"card"):depth0)!=null?lookupProperty(stack1,"emblem"):stack1,{name:"with",hash:{},fn:container.program(
1,data,0),inverse:container.noop,data,loc:{start:{line:13,column:8},end:{line:15,column:17}}}))!=null?stack1:"")+`        <h2 class="text-lg leading-snug">
`+((stack1=container.invokePartial(lookupProperty(partials,"parts/record-title.html"),depth0,{name:"parts/record-title.html",hash:{classes:"line-clamp-2"},data,indent:"          ",helpers:helpers2,partials,
decorators:container.decorators}))!=null?stack1:"")+`        </h2>
`+((stack1=lookupProperty(helpers2,"with").call(alias1,(stack1=depth0!=null?lookupProperty(depth0,"card"):depth0)!=null?lookupProperty(stack1,"excerpt"):stack1,{name:"with",hash:{},fn:container.program(
2,data,0),inverse:container.noop,data,loc:{start:{line:19,column:8},end:{line:21,column:17}}}))!=null?stack1:"")+((stack1=lookupProperty(helpers2,"if").call(alias1,(stack1=depth0!=null?lookupProperty(
depth0,"card"):depth0)!=null?lookupProperty(stack1,"facts"):stack1,{name:"if",hash:{},fn:container.program(3,data,0),inverse:container.noop,data,loc:{start:{line:22,column:8},end:{line:33,column:15}}}))!=
null?stack1:"")+`      </div>
`+((stack1=lookupProperty(helpers2,"if").call(alias1,(stack1=depth0!=null?lookupProperty(depth0,"card"):depth0)!=null?lookupProperty(stack1,"hasFooter"):stack1,{name:"if",hash:{},fn:container.program(
5,data,0),inverse:container.noop,data,loc:{start:{line:35,column:6},end:{line:45,column:13}}}))!=null?stack1:"")+`    </article>
  </template>
</div>
`},usePartial:!0,useData:!0},"parts/delete-dialog.html":{0:function(container,depth0,helpers2,partials,data){return"; document.getElementById('back').click()"},compiler:[8,">= 4.3.0"],main:function(container,depth0,helpers2,partials,data){
var stack1,alias1=depth0??(container.nullContext||{}),alias2=container.hooks.helperMissing,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(
parent,propertyName))return parent[propertyName]};return`<template x-if="asking === 'delete'">
  <dialog class="dialog" role="alertdialog" aria-labelledby="dialog-title" x-init="$nextTick(() => $el.showModal())" @close="asking = null">
    <form method="dialog">
      <div class="flex gap-4 p-6">
        <span class="tile rounded-full bg-danger-soft text-danger-text">`+((stack1=(lookupProperty(helpers2,"icon")||depth0&&lookupProperty(depth0,"icon")||alias2).call(alias1,"exclamation-triangle",{
name:"icon",hash:{},data,loc:{start:{line:5,column:72},end:{line:5,column:103}}}))!=null?stack1:"")+`</span>
        <div class="min-w-0">
          <h2 id="dialog-title" class="text-lg">Delete this `+((stack1=(lookupProperty(helpers2,"html")||depth0&&lookupProperty(depth0,"html")||alias2).call(alias1,(lookupProperty(helpers2,"lower")||depth0&&
lookupProperty(depth0,"lower")||alias2).call(alias1,(stack1=depth0!=null?lookupProperty(depth0,"dataset"):depth0)!=null?lookupProperty(stack1,"label"):stack1,{name:"lower",hash:{},data,loc:{start:{line:7,
column:67},end:{line:7,column:88}}}),{name:"html",hash:{},data,loc:{start:{line:7,column:60},end:{line:7,column:90}}}))!=null?stack1:"")+`?</h2>
          <p class="mt-1 text-muted-foreground"><strong class="font-medium text-foreground" x-text="subject && titleOf(subject)"></strong> will be removed. This cannot be undone.</p>
        </div>
      </div>
      <div class="dialog-footer">
        <button class="btn">Cancel</button>
        <button class="btn btn-danger" @click="remove(subject)`+((stack1=lookupProperty(helpers2,"if").call(alias1,(stack1=depth0!=null?lookupProperty(depth0,"page"):depth0)!=null?lookupProperty(stack1,
"backPage"):stack1,{name:"if",hash:{},fn:container.program(0,data,0),inverse:container.noop,data,loc:{start:{line:13,column:62},end:{line:13,column:131}}}))!=null?stack1:"")+`">Delete</button>
      </div>
    </form>
  </dialog>
</template>
`},useData:!0},"parts/details.html":{0:function(container,depth0,helpers2,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.
call(parent,propertyName))return parent[propertyName]};return`<ul class="list-disc space-y-0.5 pl-4 text-muted-foreground">
`+((stack1=lookupProperty(helpers2,"each").call(depth0??(container.nullContext||{}),depth0!=null?lookupProperty(depth0,"details"):depth0,{name:"each",hash:{},fn:container.program(1,data,0),inverse:container.
noop,data,loc:{start:{line:3,column:2},end:{line:12,column:11}}}))!=null?stack1:"")+`</ul>
`},1:function(container,depth0,helpers2,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};
return(stack1=lookupProperty(helpers2,"if").call(depth0??(container.nullContext||{}),depth0!=null?lookupProperty(depth0,"details"):depth0,{name:"if",hash:{},fn:container.program(2,data,0),inverse:container.
program(3,data,0),data,loc:{start:{line:4,column:2},end:{line:11,column:9}}}))!=null?stack1:""},2:function(container,depth0,helpers2,partials,data){var stack1,lookupProperty=container.lookupProperty||
function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return`  <li>
    `+((stack1=(lookupProperty(helpers2,"html")||depth0&&lookupProperty(depth0,"html")||container.hooks.helperMissing).call(depth0??(container.nullContext||{}),depth0!=null?lookupProperty(depth0,"text"):
depth0,{name:"html",hash:{},data,loc:{start:{line:6,column:4},end:{line:6,column:17}}}))!=null?stack1:"")+`
`+((stack1=container.invokePartial(lookupProperty(partials,"parts/details.html"),depth0,{name:"parts/details.html",data,indent:"    ",helpers:helpers2,partials,decorators:container.decorators}))!=null?
stack1:"")+`  </li>
`},3:function(container,depth0,helpers2,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};
return"  <li>"+((stack1=(lookupProperty(helpers2,"html")||depth0&&lookupProperty(depth0,"html")||container.hooks.helperMissing).call(depth0??(container.nullContext||{}),depth0!=null?lookupProperty(depth0,
"text"):depth0,{name:"html",hash:{},data,loc:{start:{line:10,column:6},end:{line:10,column:19}}}))!=null?stack1:"")+`</li>
`},compiler:[8,">= 4.3.0"],main:function(container,depth0,helpers2,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(
parent,propertyName))return parent[propertyName]};return(stack1=lookupProperty(helpers2,"if").call(depth0??(container.nullContext||{}),depth0!=null?lookupProperty(depth0,"details"):depth0,{name:"if",hash:{},
fn:container.program(0,data,0),inverse:container.noop,data,loc:{start:{line:1,column:0},end:{line:14,column:7}}}))!=null?stack1:""},usePartial:!0,useData:!0},"parts/embedded.html":{0:function(container,depth0,helpers2,partials,data){
var stack1,helper,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return' x-data="paged\
(() => '+((stack1=(helper=(helper=lookupProperty(helpers2,"path")||(depth0!=null?lookupProperty(depth0,"path"):depth0))!=null?helper:container.hooks.helperMissing,typeof helper=="function"?helper.call(
depth0??(container.nullContext||{}),{name:"path",hash:{},data,loc:{start:{line:1,column:70},end:{line:1,column:78}}}):helper))!=null?stack1:"")+')"'},1:function(container,depth0,helpers2,partials,data){
var stack1,alias1=depth0??(container.nullContext||{}),lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};
return`  <div class="overflow-x-auto -outline-offset-2" tabindex="0" x-show="matches.length">
    <table class="data-table">
      <thead>
        <tr>
`+((stack1=lookupProperty(helpers2,"each").call(alias1,depth0!=null?lookupProperty(depth0,"facts"):depth0,{name:"each",hash:{},fn:container.program(2,data,0),inverse:container.noop,data,loc:{start:{line:8,
column:10},end:{line:10,column:19}}}))!=null?stack1:"")+`        </tr>
      </thead>
      <tbody>
        <template x-for="row in rows">
          <tr>
`+((stack1=lookupProperty(helpers2,"each").call(alias1,depth0!=null?lookupProperty(depth0,"facts"):depth0,{name:"each",hash:{},fn:container.program(4,data,0),inverse:container.noop,data,loc:{start:{line:16,
column:12},end:{line:20,column:21}}}))!=null?stack1:"")+`          </tr>
        </template>
      </tbody>
    </table>
  </div>
  <p class="p-5 text-muted-foreground" x-show="!matches.length">None yet.</p>
`+((stack1=container.invokePartial(lookupProperty(partials,"parts/pagination.html"),depth0,{name:"parts/pagination.html",data,indent:"  ",helpers:helpers2,partials,decorators:container.decorators}))!=
null?stack1:"")},2:function(container,depth0,helpers2,partials,data){var stack1,alias1=depth0??(container.nullContext||{}),lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.
prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return'          <th scope="col"'+((stack1=lookupProperty(helpers2,"if").call(alias1,depth0!=null?lookupProperty(depth0,
"isNumber"):depth0,{name:"if",hash:{},fn:container.program(3,data,0),inverse:container.noop,data,loc:{start:{line:9,column:25},end:{line:9,column:63}}}))!=null?stack1:"")+">"+((stack1=(lookupProperty(
helpers2,"html")||depth0&&lookupProperty(depth0,"html")||container.hooks.helperMissing).call(alias1,depth0!=null?lookupProperty(depth0,"label"):depth0,{name:"html",hash:{},data,loc:{start:{line:9,column:64},
end:{line:9,column:78}}}))!=null?stack1:"")+`</th>
`},3:function(container,depth0,helpers2,partials,data){return' class="number"'},4:function(container,depth0,helpers2,partials,data){var stack1,alias1=depth0??(container.nullContext||{}),lookupProperty=container.
lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return'            <td data-label="'+((stack1=(lookupProperty(helpers2,
"html")||depth0&&lookupProperty(depth0,"html")||container.hooks.helperMissing).call(alias1,depth0!=null?lookupProperty(depth0,"label"):depth0,{name:"html",hash:{},data,loc:{start:{line:17,column:28},end:{
line:17,column:42}}}))!=null?stack1:"")+'"'+((stack1=lookupProperty(helpers2,"if").call(alias1,depth0!=null?lookupProperty(depth0,"isNumber"):depth0,{name:"if",hash:{},fn:container.program(3,data,0),inverse:container.
noop,data,loc:{start:{line:17,column:43},end:{line:17,column:81}}}))!=null?stack1:"")+`>
`+((stack1=container.invokePartial(lookupProperty(partials,"values/value.html"),depth0,{name:"values/value.html",data,indent:"              ",helpers:helpers2,partials,decorators:container.decorators}))!=
null?stack1:"")+`            </td>
`},5:function(container,depth0,helpers2,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};
return(stack1=container.invokePartial(lookupProperty(partials,"values/facts.html"),depth0,{name:"values/facts.html",hash:{grid:"p-5 @md:grid-cols-2 @3xl:grid-cols-3"},data,indent:"  ",helpers:helpers2,
partials,decorators:container.decorators}))!=null?stack1:""},compiler:[8,">= 4.3.0"],main:function(container,depth0,helpers2,partials,data){var stack1,alias1=depth0??(container.nullContext||{}),lookupProperty=container.
lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return'<section class="card overflow-hidden"'+((stack1=lookupProperty(
helpers2,"if").call(alias1,depth0!=null?lookupProperty(depth0,"many"):depth0,{name:"if",hash:{},fn:container.program(0,data,0),inverse:container.noop,data,loc:{start:{line:1,column:37},end:{line:1,column:87}}}))!=
null?stack1:"")+`>
  <h2 class="card-header">`+((stack1=(lookupProperty(helpers2,"html")||depth0&&lookupProperty(depth0,"html")||container.hooks.helperMissing).call(alias1,depth0!=null?lookupProperty(depth0,"label"):depth0,
{name:"html",hash:{},data,loc:{start:{line:2,column:26},end:{line:2,column:40}}}))!=null?stack1:"")+`</h2>
`+((stack1=lookupProperty(helpers2,"if").call(alias1,depth0!=null?lookupProperty(depth0,"many"):depth0,{name:"if",hash:{},fn:container.program(1,data,0),inverse:container.program(5,data,0),data,loc:{start:{
line:3,column:2},end:{line:30,column:9}}}))!=null?stack1:"")+`</section>
`},usePartial:!0,useData:!0},"parts/empty.html":{0:function(container,depth0,helpers2,partials,data){return"card"},1:function(container,depth0,helpers2,partials,data){return"border-t border-border"},compiler:[
8,">= 4.3.0"],main:function(container,depth0,helpers2,partials,data){var stack1,alias1=depth0??(container.nullContext||{}),alias2=container.hooks.helperMissing,lookupProperty=container.lookupProperty||
function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return`<template x-if="!matches.length">
  <div class="empty `+((stack1=lookupProperty(helpers2,"if").call(alias1,depth0!=null?lookupProperty(depth0,"card"):depth0,{name:"if",hash:{},fn:container.program(0,data,0),inverse:container.program(1,
data,0),data,loc:{start:{line:2,column:20},end:{line:2,column:73}}}))!=null?stack1:"")+`">
    <span class="tile mb-2 size-11 rounded-full">`+((stack1=(lookupProperty(helpers2,"icon")||depth0&&lookupProperty(depth0,"icon")||alias2).call(alias1,"inbox",{name:"icon",hash:{},data,loc:{start:{line:3,
column:49},end:{line:3,column:65}}}))!=null?stack1:"")+`</span>
    <h2 x-text="isFiltered ? 'Nothing matches' : 'Nothing here yet'"></h2>
    <p class="text-muted-foreground" x-show="isFiltered">Try other words, or fewer filters.</p>
    <p class="text-muted-foreground" x-show="!isFiltered">`+((stack1=(lookupProperty(helpers2,"html")||depth0&&lookupProperty(depth0,"html")||alias2).call(alias1,(stack1=depth0!=null?lookupProperty(depth0,
"dataset"):depth0)!=null?lookupProperty(stack1,"pluralLabel"):stack1,{name:"html",hash:{},data,loc:{start:{line:6,column:58},end:{line:6,column:86}}}))!=null?stack1:"")+` will be listed here.</p>
    <button type="button" class="btn mt-3" x-show="isFiltered" @click="clear">Show all</button>
  </div>
</template>
`},useData:!0},"parts/filters.html":{0:function(container,depth0,helpers2,partials,data){return" p-4"},1:function(container,depth0,helpers2,partials,data){var stack1,alias1=depth0??(container.nullContext||
{}),alias2=container.hooks.helperMissing,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};
return" "+((stack1=(lookupProperty(helpers2,"html")||depth0&&lookupProperty(depth0,"html")||alias2).call(alias1,(lookupProperty(helpers2,"lower")||depth0&&lookupProperty(depth0,"lower")||alias2).call(
alias1,(stack1=depth0!=null?lookupProperty(depth0,"dataset"):depth0)!=null?lookupProperty(stack1,"pluralLabel"):stack1,{name:"lower",hash:{},data,loc:{start:{line:4,column:85},end:{line:4,column:112}}}),
{name:"html",hash:{},data,loc:{start:{line:4,column:78},end:{line:4,column:114}}}))!=null?stack1:"")},2:function(container,depth0,helpers2,partials,data){var stack1,alias1=depth0??(container.nullContext||
{}),lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return'  <button type="button" clas\
s="btn sm:hidden" :aria-expanded="showsFilters" @click="showsFilters = !showsFilters">'+((stack1=(lookupProperty(helpers2,"icon")||depth0&&lookupProperty(depth0,"icon")||container.hooks.helperMissing).
call(alias1,"funnel",{name:"icon",hash:{},data,loc:{start:{line:7,column:114},end:{line:7,column:131}}}))!=null?stack1:"")+` Filters</button>
  <div class="contents" :class="showsFilters || 'max-sm:hidden'">
`+((stack1=lookupProperty(helpers2,"each").call(alias1,depth0!=null?lookupProperty(depth0,"filters"):depth0,{name:"each",hash:{},fn:container.program(3,data,0),inverse:container.noop,data,loc:{start:{
line:9,column:4},end:{line:34,column:13}}}))!=null?stack1:"")+`  </div>
`},3:function(container,depth0,helpers2,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};
return(stack1=lookupProperty(helpers2,"if").call(depth0??(container.nullContext||{}),depth0!=null?lookupProperty(depth0,"isRange"):depth0,{name:"if",hash:{},fn:container.program(4,data,0),inverse:container.
program(9,data,0),data,loc:{start:{line:10,column:4},end:{line:33,column:11}}}))!=null?stack1:""},4:function(container,depth0,helpers2,partials,data){var stack1,helper,alias1=depth0??(container.nullContext||
{}),alias2=container.hooks.helperMissing,alias3="function",lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};
return`    <fieldset class="max-sm:w-full">
      <legend class="hint mb-1 font-medium">`+((stack1=(lookupProperty(helpers2,"html")||depth0&&lookupProperty(depth0,"html")||alias2).call(alias1,depth0!=null?lookupProperty(depth0,"label"):depth0,{
name:"html",hash:{},data,loc:{start:{line:12,column:44},end:{line:12,column:58}}}))!=null?stack1:"")+`</legend>
      <div class="flex items-center gap-1.5 text-sm">
        <input type="`+((stack1=(helper=(helper=lookupProperty(helpers2,"inputType")||(depth0!=null?lookupProperty(depth0,"inputType"):depth0))!=null?helper:alias2,typeof helper===alias3?helper.call(alias1,
{name:"inputType",hash:{},data,loc:{start:{line:14,column:21},end:{line:14,column:34}}}):helper))!=null?stack1:"")+'" class="input px-2 '+((stack1=lookupProperty(helpers2,"if").call(alias1,depth0!=null?
lookupProperty(depth0,"isNumber"):depth0,{name:"if",hash:{},fn:container.program(5,data,0),inverse:container.program(6,data,0),data,loc:{start:{line:14,column:54},end:{line:14,column:117}}}))!=null?stack1:
"")+'" aria-label="'+((stack1=(lookupProperty(helpers2,"html")||depth0&&lookupProperty(depth0,"html")||alias2).call(alias1,depth0!=null?lookupProperty(depth0,"label"):depth0,{name:"html",hash:{},data,
loc:{start:{line:14,column:131},end:{line:14,column:145}}}))!=null?stack1:"")+' from" x-model'+((stack1=lookupProperty(helpers2,"if").call(alias1,depth0!=null?lookupProperty(depth0,"isNumber"):depth0,
{name:"if",hash:{},fn:container.program(7,data,0),inverse:container.noop,data,loc:{start:{line:14,column:159},end:{line:14,column:189}}}))!=null?stack1:"")+'="filters.from'+((stack1=(helper=(helper=lookupProperty(
helpers2,"key")||(depth0!=null?lookupProperty(depth0,"key"):depth0))!=null?helper:alias2,typeof helper===alias3?helper.call(alias1,{name:"key",hash:{},data,loc:{start:{line:14,column:203},end:{line:14,
column:210}}}):helper))!=null?stack1:"")+`">
        <span class="text-muted-foreground" aria-hidden="true">\u2013</span>
        <input type="`+((stack1=(helper=(helper=lookupProperty(helpers2,"inputType")||(depth0!=null?lookupProperty(depth0,"inputType"):depth0))!=null?helper:alias2,typeof helper===alias3?helper.call(alias1,
{name:"inputType",hash:{},data,loc:{start:{line:16,column:21},end:{line:16,column:34}}}):helper))!=null?stack1:"")+'" class="input px-2 '+((stack1=lookupProperty(helpers2,"if").call(alias1,depth0!=null?
lookupProperty(depth0,"isNumber"):depth0,{name:"if",hash:{},fn:container.program(8,data,0),inverse:container.program(6,data,0),data,loc:{start:{line:16,column:54},end:{line:16,column:117}}}))!=null?stack1:
"")+'" aria-label="'+((stack1=(lookupProperty(helpers2,"html")||depth0&&lookupProperty(depth0,"html")||alias2).call(alias1,depth0!=null?lookupProperty(depth0,"label"):depth0,{name:"html",hash:{},data,
loc:{start:{line:16,column:131},end:{line:16,column:145}}}))!=null?stack1:"")+' to" x-model'+((stack1=lookupProperty(helpers2,"if").call(alias1,depth0!=null?lookupProperty(depth0,"isNumber"):depth0,{name:"\
if",hash:{},fn:container.program(7,data,0),inverse:container.noop,data,loc:{start:{line:16,column:157},end:{line:16,column:187}}}))!=null?stack1:"")+'="filters.to'+((stack1=(helper=(helper=lookupProperty(
helpers2,"key")||(depth0!=null?lookupProperty(depth0,"key"):depth0))!=null?helper:alias2,typeof helper===alias3?helper.call(alias1,{name:"key",hash:{},data,loc:{start:{line:16,column:199},end:{line:16,
column:206}}}):helper))!=null?stack1:"")+`">
      </div>
    </fieldset>
`},5:function(container,depth0,helpers2,partials,data){return'sm:w-20" placeholder="Min'},6:function(container,depth0,helpers2,partials,data){return"sm:w-32"},7:function(container,depth0,helpers2,partials,data){
return".number"},8:function(container,depth0,helpers2,partials,data){return'sm:w-20" placeholder="Max'},9:function(container,depth0,helpers2,partials,data){var stack1,alias1=depth0??(container.nullContext||
{}),alias2=container.hooks.helperMissing,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};
return`    <div class="field w-full gap-1 sm:w-36">
      <label class="hint font-medium" for="filter-`+((stack1=(lookupProperty(helpers2,"html")||depth0&&lookupProperty(depth0,"html")||alias2).call(alias1,depth0!=null?lookupProperty(depth0,"name"):depth0,
{name:"html",hash:{},data,loc:{start:{line:21,column:50},end:{line:21,column:63}}}))!=null?stack1:"")+'">'+((stack1=(lookupProperty(helpers2,"html")||depth0&&lookupProperty(depth0,"html")||alias2).call(
alias1,depth0!=null?lookupProperty(depth0,"label"):depth0,{name:"html",hash:{},data,loc:{start:{line:21,column:65},end:{line:21,column:79}}}))!=null?stack1:"")+`</label>
`+((stack1=lookupProperty(helpers2,"if").call(alias1,depth0!=null?lookupProperty(depth0,"options"):depth0,{name:"if",hash:{},fn:container.program(10,data,0),inverse:container.program(12,data,0),data,loc:{
start:{line:22,column:6},end:{line:31,column:13}}}))!=null?stack1:"")+`    </div>
`},10:function(container,depth0,helpers2,partials,data){var stack1,helper,alias1=depth0??(container.nullContext||{}),alias2=container.hooks.helperMissing,lookupProperty=container.lookupProperty||function(parent,propertyName){
if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return'      <select id="filter-'+((stack1=(lookupProperty(helpers2,"html")||depth0&&lookupProperty(depth0,"ht\
ml")||alias2).call(alias1,depth0!=null?lookupProperty(depth0,"name"):depth0,{name:"html",hash:{},data,loc:{start:{line:23,column:25},end:{line:23,column:38}}}))!=null?stack1:"")+'" class="input" x-mod\
el="filters.is'+((stack1=(helper=(helper=lookupProperty(helpers2,"key")||(depth0!=null?lookupProperty(depth0,"key"):depth0))!=null?helper:alias2,typeof helper=="function"?helper.call(alias1,{name:"key",
hash:{},data,loc:{start:{line:23,column:73},end:{line:23,column:80}}}):helper))!=null?stack1:"")+`">
        <option value="">All</option>
`+((stack1=lookupProperty(helpers2,"each").call(alias1,depth0!=null?lookupProperty(depth0,"options"):depth0,{name:"each",hash:{},fn:container.program(11,data,0),inverse:container.noop,data,loc:{start:{
line:25,column:8},end:{line:27,column:17}}}))!=null?stack1:"")+`      </select>
`},11:function(container,depth0,helpers2,partials,data){var stack1,alias1=depth0??(container.nullContext||{}),alias2=container.hooks.helperMissing,lookupProperty=container.lookupProperty||function(parent,propertyName){
if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return'        <option value="'+((stack1=(lookupProperty(helpers2,"html")||depth0&&lookupProperty(depth0,"html")||
alias2).call(alias1,depth0!=null?lookupProperty(depth0,"value"):depth0,{name:"html",hash:{},data,loc:{start:{line:26,column:23},end:{line:26,column:37}}}))!=null?stack1:"")+'">'+((stack1=(lookupProperty(
helpers2,"html")||depth0&&lookupProperty(depth0,"html")||alias2).call(alias1,depth0!=null?lookupProperty(depth0,"label"):depth0,{name:"html",hash:{},data,loc:{start:{line:26,column:39},end:{line:26,column:53}}}))!=
null?stack1:"")+`</option>
`},12:function(container,depth0,helpers2,partials,data){var stack1,helper,alias1=depth0??(container.nullContext||{}),alias2=container.hooks.helperMissing,lookupProperty=container.lookupProperty||function(parent,propertyName){
if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return'      <input id="filter-'+((stack1=(lookupProperty(helpers2,"html")||depth0&&lookupProperty(depth0,"htm\
l")||alias2).call(alias1,depth0!=null?lookupProperty(depth0,"name"):depth0,{name:"html",hash:{},data,loc:{start:{line:30,column:24},end:{line:30,column:37}}}))!=null?stack1:"")+'" type="text" class="i\
nput" placeholder="Any" x-model="filters.has'+((stack1=(helper=(helper=lookupProperty(helpers2,"key")||(depth0!=null?lookupProperty(depth0,"key"):depth0))!=null?helper:alias2,typeof helper=="function"?
helper.call(alias1,{name:"key",hash:{},data,loc:{start:{line:30,column:103},end:{line:30,column:110}}}):helper))!=null?stack1:"")+`">
`},compiler:[8,">= 4.3.0"],main:function(container,depth0,helpers2,partials,data){var stack1,alias1=depth0??(container.nullContext||{}),alias2=container.hooks.helperMissing,lookupProperty=container.lookupProperty||
function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return'<div class="flex flex-wrap items-end gap-3'+((stack1=lookupProperty(helpers2,
"unless").call(alias1,depth0!=null?lookupProperty(depth0,"card"):depth0,{name:"unless",hash:{},fn:container.program(0,data,0),inverse:container.noop,data,loc:{start:{line:1,column:42},end:{line:1,column:73}}}))!=
null?stack1:"")+`" role="search">
  <div class="adorned min-w-44 flex-1 sm:max-w-72">
    `+((stack1=(lookupProperty(helpers2,"icon")||depth0&&lookupProperty(depth0,"icon")||alias2).call(alias1,"magnifying-glass",{name:"icon",hash:{},data,loc:{start:{line:3,column:4},end:{line:3,column:31}}}))!=
null?stack1:"")+`
    <input type="search" class="input" placeholder="Search`+((stack1=lookupProperty(helpers2,"unless").call(alias1,depth0!=null?lookupProperty(depth0,"filters"):depth0,{name:"unless",hash:{},fn:container.
program(1,data,0),inverse:container.noop,data,loc:{start:{line:4,column:58},end:{line:4,column:125}}}))!=null?stack1:"")+`" aria-label="Search" x-model="query">
  </div>
`+((stack1=lookupProperty(helpers2,"if").call(alias1,depth0!=null?lookupProperty(depth0,"filters"):depth0,{name:"if",hash:{},fn:container.program(2,data,0),inverse:container.noop,data,loc:{start:{line:6,
column:2},end:{line:36,column:9}}}))!=null?stack1:"")+'  <button type="button" class="btn btn-quiet min-h-9" x-show="isFiltered" @click="clear">'+((stack1=(lookupProperty(helpers2,"icon")||depth0&&lookupProperty(
depth0,"icon")||alias2).call(alias1,"x-mark",{name:"icon",hash:{},data,loc:{start:{line:37,column:89},end:{line:37,column:106}}}))!=null?stack1:"")+` Clear</button>
</div>
`},useData:!0},"parts/heading.html":{0:function(container,depth0,helpers2,partials,data){var stack1,alias1=depth0??(container.nullContext||{}),alias2=container.hooks.helperMissing,lookupProperty=container.
lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return"  <a "+((stack1=(lookupProperty(helpers2,"link")||depth0&&
lookupProperty(depth0,"link")||alias2).call(alias1,(stack1=(stack1=depth0!=null?lookupProperty(depth0,"page"):depth0)!=null?lookupProperty(stack1,"create"):stack1)!=null?lookupProperty(stack1,"page"):
stack1,{name:"link",hash:{},data,loc:{start:{line:6,column:5},end:{line:6,column:30}}}))!=null?stack1:"")+' class="btn btn-primary">'+((stack1=(lookupProperty(helpers2,"icon")||depth0&&lookupProperty(
depth0,"icon")||alias2).call(alias1,"plus",{name:"icon",hash:{},data,loc:{start:{line:6,column:55},end:{line:6,column:70}}}))!=null?stack1:"")+" "+((stack1=(lookupProperty(helpers2,"html")||depth0&&lookupProperty(
depth0,"html")||alias2).call(alias1,(stack1=(stack1=depth0!=null?lookupProperty(depth0,"page"):depth0)!=null?lookupProperty(stack1,"create"):stack1)!=null?lookupProperty(stack1,"label"):stack1,{name:"\
html",hash:{},data,loc:{start:{line:6,column:71},end:{line:6,column:97}}}))!=null?stack1:"")+`</a>
`},compiler:[8,">= 4.3.0"],main:function(container,depth0,helpers2,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(
parent,propertyName))return parent[propertyName]};return((stack1=container.invokePartial(lookupProperty(partials,"parts/trail.html"),depth0,{name:"parts/trail.html",data,helpers:helpers2,partials,decorators:container.
decorators}))!=null?stack1:"")+`<div class="flex flex-wrap items-center gap-x-2 gap-y-3">
`+((stack1=container.invokePartial(lookupProperty(partials,"parts/title.html"),depth0,{name:"parts/title.html",data,indent:"  ",helpers:helpers2,partials,decorators:container.decorators}))!=null?stack1:
"")+((stack1=container.invokePartial(lookupProperty(partials,"parts/page-actions.html"),depth0,{name:"parts/page-actions.html",data,indent:"  ",helpers:helpers2,partials,decorators:container.decorators}))!=
null?stack1:"")+((stack1=lookupProperty(helpers2,"if").call(depth0??(container.nullContext||{}),(stack1=depth0!=null?lookupProperty(depth0,"page"):depth0)!=null?lookupProperty(stack1,"create"):stack1,
{name:"if",hash:{},fn:container.program(0,data,0),inverse:container.noop,data,loc:{start:{line:5,column:2},end:{line:7,column:9}}}))!=null?stack1:"")+`</div>
`+((stack1=container.invokePartial(lookupProperty(partials,"parts/tabs.html"),depth0,{name:"parts/tabs.html",data,helpers:helpers2,partials,decorators:container.decorators}))!=null?stack1:"")},usePartial:!0,
useData:!0},"parts/page-actions.html":{0:function(container,depth0,helpers2,partials,data){var stack1,alias1=depth0??(container.nullContext||{}),alias2=container.hooks.helperMissing,lookupProperty=container.
lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return'<button type="button" class="btn" @click="ask('+((stack1=
(lookupProperty(helpers2,"js")||depth0&&lookupProperty(depth0,"js")||alias2).call(alias1,depth0!=null?lookupProperty(depth0,"dialog"):depth0,{name:"js",hash:{},data,loc:{start:{line:2,column:46},end:{
line:2,column:59}}}))!=null?stack1:"")+')">'+((stack1=lookupProperty(helpers2,"if").call(alias1,depth0!=null?lookupProperty(depth0,"icon"):depth0,{name:"if",hash:{},fn:container.program(1,data,0),inverse:container.
noop,data,loc:{start:{line:2,column:62},end:{line:2,column:95}}}))!=null?stack1:"")+((stack1=(lookupProperty(helpers2,"html")||depth0&&lookupProperty(depth0,"html")||alias2).call(alias1,depth0!=null?lookupProperty(
depth0,"label"):depth0,{name:"html",hash:{},data,loc:{start:{line:2,column:95},end:{line:2,column:109}}}))!=null?stack1:"")+`</button>
`},1:function(container,depth0,helpers2,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};
return((stack1=(lookupProperty(helpers2,"icon")||depth0&&lookupProperty(depth0,"icon")||container.hooks.helperMissing).call(depth0??(container.nullContext||{}),depth0!=null?lookupProperty(depth0,"icon"):
depth0,{name:"icon",hash:{},data,loc:{start:{line:2,column:74},end:{line:2,column:87}}}))!=null?stack1:"")+" "},compiler:[8,">= 4.3.0"],main:function(container,depth0,helpers2,partials,data){var stack1,
lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return(stack1=lookupProperty(helpers2,"\
each").call(depth0??(container.nullContext||{}),depth0!=null?lookupProperty(depth0,"buttons"):depth0,{name:"each",hash:{},fn:container.program(0,data,0),inverse:container.noop,data,loc:{start:{line:1,
column:0},end:{line:3,column:9}}}))!=null?stack1:""},useData:!0},"parts/page.html":{0:function(container,depth0,helpers2,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){
if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return(stack1=lookupProperty(helpers2,"if").call(depth0??(container.nullContext||{}),depth0!=null?lookupProperty(
depth0,"id"):depth0,{name:"if",hash:{},fn:container.program(1,data,0),inverse:container.noop,data,loc:{start:{line:2,column:0},end:{line:4,column:7}}}))!=null?stack1:""},1:function(container,depth0,helpers2,partials,data){
var stack1,alias1=depth0??(container.nullContext||{}),lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};
return"<!-- "+((stack1=(lookupProperty(helpers2,"html")||depth0&&lookupProperty(depth0,"html")||container.hooks.helperMissing).call(alias1,depth0!=null?lookupProperty(depth0,"id"):depth0,{name:"html",
hash:{},data,loc:{start:{line:3,column:5},end:{line:3,column:16}}}))!=null?stack1:"")+((stack1=lookupProperty(helpers2,"if").call(alias1,depth0!=null?lookupProperty(depth0,"version"):depth0,{name:"if",
hash:{},fn:container.program(2,data,0),inverse:container.noop,data,loc:{start:{line:3,column:16},end:{line:3,column:57}}}))!=null?stack1:"")+` -->
`},2:function(container,depth0,helpers2,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};
return" ["+((stack1=(lookupProperty(helpers2,"html")||depth0&&lookupProperty(depth0,"html")||container.hooks.helperMissing).call(depth0??(container.nullContext||{}),depth0!=null?lookupProperty(depth0,
"version"):depth0,{name:"html",hash:{},data,loc:{start:{line:3,column:33},end:{line:3,column:49}}}))!=null?stack1:"")+"]"},3:function(container,depth0,helpers2,partials,data){var stack1,lookupProperty=container.
lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return((stack1=(lookupProperty(helpers2,"records")||depth0&&lookupProperty(
depth0,"records")||container.hooks.helperMissing).call(depth0??(container.nullContext||{}),depth0,{name:"records",hash:{},data,loc:{start:{line:7,column:0},end:{line:7,column:16}}}))!=null?stack1:"")+
`
`},4:function(container,depth0,helpers2,partials,data){var stack1,alias1=depth0??(container.nullContext||{}),alias2=container.hooks.helperMissing,lookupProperty=container.lookupProperty||function(parent,propertyName){
if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return' data-dataset="'+((stack1=(lookupProperty(helpers2,"html")||depth0&&lookupProperty(depth0,"html")||alias2).
call(alias1,(stack1=depth0!=null?lookupProperty(depth0,"dataset"):depth0)!=null?lookupProperty(stack1,"name"):stack1,{name:"html",hash:{},data,loc:{start:{line:9,column:118},end:{line:9,column:139}}}))!=
null?stack1:"")+'" data-label="'+((stack1=(lookupProperty(helpers2,"html")||depth0&&lookupProperty(depth0,"html")||alias2).call(alias1,(stack1=depth0!=null?lookupProperty(depth0,"dataset"):depth0)!=null?
lookupProperty(stack1,"label"):stack1,{name:"html",hash:{},data,loc:{start:{line:9,column:153},end:{line:9,column:175}}}))!=null?stack1:"")+'" data-title-field="'+((stack1=(lookupProperty(helpers2,"ht\
ml")||depth0&&lookupProperty(depth0,"html")||alias2).call(alias1,(stack1=depth0!=null?lookupProperty(depth0,"dataset"):depth0)!=null?lookupProperty(stack1,"titleField"):stack1,{name:"html",hash:{},data,
loc:{start:{line:9,column:195},end:{line:9,column:222}}}))!=null?stack1:"")+'"'+((stack1=lookupProperty(helpers2,"if").call(alias1,(stack1=depth0!=null?lookupProperty(depth0,"dataset"):depth0)!=null?lookupProperty(
stack1,"titleParts"):stack1,{name:"if",hash:{},fn:container.program(5,data,0),inverse:container.noop,data,loc:{start:{line:9,column:223},end:{line:9,column:356}}}))!=null?stack1:"")},5:function(container,depth0,helpers2,partials,data){
var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return' data-title-parts="'+
((stack1=lookupProperty(helpers2,"each").call(depth0??(container.nullContext||{}),(stack1=depth0!=null?lookupProperty(depth0,"dataset"):depth0)!=null?lookupProperty(stack1,"titleParts"):stack1,{name:"\
each",hash:{},fn:container.program(6,data,0),inverse:container.noop,data,loc:{start:{line:9,column:268},end:{line:9,column:348}}}))!=null?stack1:"")+'"'},6:function(container,depth0,helpers2,partials,data){
var stack1,alias1=depth0??(container.nullContext||{}),lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};
return((stack1=lookupProperty(helpers2,"unless").call(alias1,data&&lookupProperty(data,"first"),{name:"unless",hash:{},fn:container.program(7,data,0),inverse:container.noop,data,loc:{start:{line:9,column:296},
end:{line:9,column:326}}}))!=null?stack1:"")+((stack1=(lookupProperty(helpers2,"html")||depth0&&lookupProperty(depth0,"html")||container.hooks.helperMissing).call(alias1,depth0,{name:"html",hash:{},data,
loc:{start:{line:9,column:326},end:{line:9,column:339}}}))!=null?stack1:"")},7:function(container,depth0,helpers2,partials,data){return" "},8:function(container,depth0,helpers2,partials,data){return' \
data-layout="standalone"'},9:function(container,depth0,helpers2,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(
parent,propertyName))return parent[propertyName]};return`
`+((stack1=container.invokePartial(lookupProperty(partials,"parts/action-dialog.html"),depth0,{name:"parts/action-dialog.html",data,indent:"  ",helpers:helpers2,partials,decorators:container.decorators}))!=
null?stack1:"")},10:function(container,depth0,helpers2,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))
return parent[propertyName]};return`
`+((stack1=container.invokePartial(lookupProperty(partials,"parts/delete-dialog.html"),depth0,{name:"parts/delete-dialog.html",data,indent:"  ",helpers:helpers2,partials,decorators:container.decorators}))!=
null?stack1:"")},compiler:[8,">= 4.3.0"],main:function(container,depth0,helpers2,partials,data){var stack1,alias1=depth0??(container.nullContext||{}),alias2=container.hooks.helperMissing,lookupProperty=container.
lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return((stack1=lookupProperty(helpers2,"each").call(alias1,(stack1=
depth0!=null?lookupProperty(depth0,"page"):depth0)!=null?lookupProperty(stack1,"requirements"):stack1,{name:"each",hash:{},fn:container.program(0,data,0),inverse:container.noop,data,loc:{start:{line:1,
column:0},end:{line:5,column:9}}}))!=null?stack1:"")+((stack1=lookupProperty(helpers2,"each").call(alias1,depth0!=null?lookupProperty(depth0,"datasets"):depth0,{name:"each",hash:{},fn:container.program(
3,data,0),inverse:container.noop,data,loc:{start:{line:6,column:0},end:{line:8,column:9}}}))!=null?stack1:"")+'<div x-data="page" data-title="'+((stack1=(lookupProperty(helpers2,"html")||depth0&&lookupProperty(
depth0,"html")||alias2).call(alias1,(stack1=depth0!=null?lookupProperty(depth0,"page"):depth0)!=null?lookupProperty(stack1,"title"):stack1,{name:"html",hash:{},data,loc:{start:{line:9,column:31},end:{
line:9,column:50}}}))!=null?stack1:"")+'" data-section="'+((stack1=(lookupProperty(helpers2,"html")||depth0&&lookupProperty(depth0,"html")||alias2).call(alias1,(stack1=depth0!=null?lookupProperty(depth0,
"page"):depth0)!=null?lookupProperty(stack1,"section"):stack1,{name:"html",hash:{},data,loc:{start:{line:9,column:66},end:{line:9,column:87}}}))!=null?stack1:"")+'"'+((stack1=lookupProperty(helpers2,"\
if").call(alias1,depth0!=null?lookupProperty(depth0,"dataset"):depth0,{name:"if",hash:{},fn:container.program(4,data,0),inverse:container.noop,data,loc:{start:{line:9,column:88},end:{line:9,column:363}}}))!=
null?stack1:"")+((stack1=lookupProperty(helpers2,"if").call(alias1,(lookupProperty(helpers2,"eq")||depth0&&lookupProperty(depth0,"eq")||alias2).call(alias1,(stack1=depth0!=null?lookupProperty(depth0,"\
page"):depth0)!=null?lookupProperty(stack1,"kind"):stack1,"access",{name:"eq",hash:{},data,loc:{start:{line:9,column:369},end:{line:9,column:392}}}),{name:"if",hash:{},fn:container.program(8,data,0),inverse:container.
noop,data,loc:{start:{line:9,column:363},end:{line:9,column:426}}}))!=null?stack1:"")+`>
`+((stack1=container.invokePartial((lookupProperty(helpers2,"partial")||depth0&&lookupProperty(depth0,"partial")||alias2).call(alias1,"pages",(stack1=depth0!=null?lookupProperty(depth0,"page"):depth0)!=
null?lookupProperty(stack1,"kind"):stack1,{name:"partial",hash:{},data,loc:{start:{line:10,column:6},end:{line:10,column:33}}}),depth0,{data,indent:"  ",helpers:helpers2,partials,decorators:container.
decorators}))!=null?stack1:"")+((stack1=lookupProperty(helpers2,"each").call(alias1,depth0!=null?lookupProperty(depth0,"dialogs"):depth0,{name:"each",hash:{},fn:container.program(9,data,0),inverse:container.
noop,data,loc:{start:{line:11,column:2},end:{line:14,column:11}}}))!=null?stack1:"")+((stack1=lookupProperty(helpers2,"if").call(alias1,(stack1=(stack1=depth0!=null?lookupProperty(depth0,"page"):depth0)!=
null?lookupProperty(stack1,"record"):stack1)!=null?lookupProperty(stack1,"canDelete"):stack1,{name:"if",hash:{},fn:container.program(10,data,0),inverse:container.noop,data,loc:{start:{line:15,column:2},
end:{line:18,column:9}}}))!=null?stack1:"")+`
`+((stack1=container.invokePartial(lookupProperty(partials,"parts/requirements.html"),depth0,{name:"parts/requirements.html",data,indent:"  ",helpers:helpers2,partials,decorators:container.decorators}))!=
null?stack1:"")+`</div>
`},usePartial:!0,useData:!0},"parts/pagination.html":{0:function(container,depth0,helpers2,partials,data){return" border-t border-border px-5 py-2.5"},1:function(container,depth0,helpers2,partials,data){
var stack1;return"      <option>"+((stack1=container.lambda(depth0,depth0))!=null?stack1:"")+`</option>
`},compiler:[8,">= 4.3.0"],main:function(container,depth0,helpers2,partials,data){var stack1,alias1=depth0??(container.nullContext||{}),alias2=container.hooks.helperMissing,lookupProperty=container.lookupProperty||
function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return'<div class="flex flex-wrap items-center justify-between gap-x-6 gap-y-2 t\
ext-sm text-muted-foreground'+((stack1=lookupProperty(helpers2,"unless").call(alias1,depth0!=null?lookupProperty(depth0,"isLoose"):depth0,{name:"unless",hash:{},fn:container.program(0,data,0),inverse:container.
noop,data,loc:{start:{line:1,column:101},end:{line:1,column:166}}}))!=null?stack1:"")+`" x-show="matches.length">
  <p aria-live="polite" x-text="summary"></p>
  <div class="flex items-center justify-center gap-0.5 max-sm:order-last max-sm:w-full" role="group" aria-label="Pagination">
    <button type="button" class="btn-icon" aria-label="Previous page" :disabled="currentPage === 1" @click="wantedPage = currentPage - 1">`+((stack1=(lookupProperty(helpers2,"icon")||depth0&&lookupProperty(
depth0,"icon")||alias2).call(alias1,"chevron-left","size-3.5",{name:"icon",hash:{},data,loc:{start:{line:4,column:138},end:{line:4,column:172}}}))!=null?stack1:"")+`</button>
    <template x-for="{ number, followsGap } in pages" :key="number">
      <span class="flex items-center">
        <span class="px-1.5" x-show="followsGap">\u2026</span>
        <button type="button" class="btn-icon" :aria-label="\`Page \${number}\`" :aria-current="number === currentPage && 'page'" @click="wantedPage = number" x-text="number"></button>
      </span>
    </template>
    <button type="button" class="btn-icon" aria-label="Next page" :disabled="currentPage === pageCount" @click="wantedPage = currentPage + 1">`+((stack1=(lookupProperty(helpers2,"icon")||depth0&&lookupProperty(
depth0,"icon")||alias2).call(alias1,"chevron-right","size-3.5",{name:"icon",hash:{},data,loc:{start:{line:11,column:142},end:{line:11,column:177}}}))!=null?stack1:"")+`</button>
  </div>
  <label class="flex items-center gap-2">
    Per page
    <select class="input h-8 min-h-8 w-auto py-0 text-foreground" x-model.number="pageSize">
`+((stack1=lookupProperty(helpers2,"each").call(alias1,(stack1=data&&lookupProperty(data,"root"))&&lookupProperty(stack1,"pageSizes"),{name:"each",hash:{},fn:container.program(1,data,0),inverse:container.
noop,data,loc:{start:{line:16,column:6},end:{line:18,column:15}}}))!=null?stack1:"")+`    </select>
  </label>
</div>
`},useData:!0},"parts/panels.html":{0:function(container,depth0,helpers2,partials,data){var stack1,alias1=depth0??(container.nullContext||{}),alias2=container.hooks.helperMissing,lookupProperty=container.
lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return`<section class="card flex flex-wrap items-start gap-4 p-5\
">
  <span class="tile">`+((stack1=(lookupProperty(helpers2,"icon")||depth0&&lookupProperty(depth0,"icon")||alias2).call(alias1,"bolt",{name:"icon",hash:{},data,loc:{start:{line:3,column:21},end:{line:3,
column:36}}}))!=null?stack1:"")+`</span>
  <div class="min-w-0 flex-1 basis-48">
    <h2>`+((stack1=(lookupProperty(helpers2,"html")||depth0&&lookupProperty(depth0,"html")||alias2).call(alias1,depth0!=null?lookupProperty(depth0,"label"):depth0,{name:"html",hash:{},data,loc:{start:{
line:5,column:8},end:{line:5,column:22}}}))!=null?stack1:"")+`</h2>
`+((stack1=lookupProperty(helpers2,"if").call(alias1,depth0!=null?lookupProperty(depth0,"story"):depth0,{name:"if",hash:{},fn:container.program(1,data,0),inverse:container.noop,data,loc:{start:{line:6,
column:4},end:{line:8,column:11}}}))!=null?stack1:"")+`  </div>
  <button type="button" class="btn" @click="ask(`+((stack1=(lookupProperty(helpers2,"js")||depth0&&lookupProperty(depth0,"js")||alias2).call(alias1,depth0!=null?lookupProperty(depth0,"dialog"):depth0,
{name:"js",hash:{},data,loc:{start:{line:10,column:48},end:{line:10,column:61}}}))!=null?stack1:"")+')">Try it<span class="sr-only">: '+((stack1=(lookupProperty(helpers2,"html")||depth0&&lookupProperty(
depth0,"html")||alias2).call(alias1,depth0!=null?lookupProperty(depth0,"label"):depth0,{name:"html",hash:{},data,loc:{start:{line:10,column:94},end:{line:10,column:108}}}))!=null?stack1:"")+`</span></\
button>
</section>
`},1:function(container,depth0,helpers2,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};
return(stack1=container.invokePartial(lookupProperty(partials,"parts/story.html"),depth0,{name:"parts/story.html",data,indent:"    ",helpers:helpers2,partials,decorators:container.decorators}))!=null?
stack1:""},compiler:[8,">= 4.3.0"],main:function(container,depth0,helpers2,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.
call(parent,propertyName))return parent[propertyName]};return(stack1=lookupProperty(helpers2,"each").call(depth0??(container.nullContext||{}),depth0!=null?lookupProperty(depth0,"panels"):depth0,{name:"\
each",hash:{},fn:container.program(0,data,0),inverse:container.noop,data,loc:{start:{line:1,column:0},end:{line:12,column:9}}}))!=null?stack1:""},usePartial:!0,useData:!0},"parts/record-title.html":{0:function(container,depth0,helpers2,partials,data){
var stack1,helper,alias1=depth0??(container.nullContext||{}),alias2=container.hooks.helperMissing,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.
call(parent,propertyName))return parent[propertyName]};return"<a "+((stack1=(lookupProperty(helpers2,"link")||depth0&&lookupProperty(depth0,"link")||alias2).call(alias1,(stack1=data&&lookupProperty(data,
"root"))&&lookupProperty(stack1,"titlePage"),{name:"link",hash:{},data,loc:{start:{line:2,column:3},end:{line:2,column:27}}}))!=null?stack1:"")+' x-with-id="record._id" class="'+((stack1=(helper=(helper=
lookupProperty(helpers2,"classes")||(depth0!=null?lookupProperty(depth0,"classes"):depth0))!=null?helper:alias2,typeof helper=="function"?helper.call(alias1,{name:"classes",hash:{},data,loc:{start:{line:2,
column:58},end:{line:2,column:69}}}):helper))!=null?stack1:"")+' hover:text-primary-text hover:underline" x-text="'+((stack1=container.lambda((stack1=data&&lookupProperty(data,"root"))&&lookupProperty(
stack1,"titleText"),depth0))!=null?stack1:"")+`"></a>
`},1:function(container,depth0,helpers2,partials,data){var stack1,helper,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))
return parent[propertyName]};return'<span class="'+((stack1=(helper=(helper=lookupProperty(helpers2,"classes")||(depth0!=null?lookupProperty(depth0,"classes"):depth0))!=null?helper:container.hooks.helperMissing,
typeof helper=="function"?helper.call(depth0??(container.nullContext||{}),{name:"classes",hash:{},data,loc:{start:{line:4,column:13},end:{line:4,column:24}}}):helper))!=null?stack1:"")+'" x-text="'+((stack1=
container.lambda((stack1=data&&lookupProperty(data,"root"))&&lookupProperty(stack1,"titleText"),depth0))!=null?stack1:"")+`"></span>
`},compiler:[8,">= 4.3.0"],main:function(container,depth0,helpers2,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(
parent,propertyName))return parent[propertyName]};return(stack1=lookupProperty(helpers2,"if").call(depth0??(container.nullContext||{}),(stack1=data&&lookupProperty(data,"root"))&&lookupProperty(stack1,
"titlePage"),{name:"if",hash:{},fn:container.program(0,data,0),inverse:container.program(1,data,0),data,loc:{start:{line:1,column:0},end:{line:5,column:7}}}))!=null?stack1:""},useData:!0},"parts/requi\
rements-button.html":{compiler:[8,">= 4.3.0"],main:function(container,depth0,helpers2,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.
hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return'<button type="button" class="btn btn-quiet -mr-2.5 shrink-0" aria-controls="requirements" :aria-expanded="$frame.showsRequi\
rements" @click="$frame.showsRequirements = !$frame.showsRequirements">'+((stack1=(lookupProperty(helpers2,"icon")||depth0&&lookupProperty(depth0,"icon")||container.hooks.helperMissing).call(depth0??(container.
nullContext||{}),"clipboard-document-list",{name:"icon",hash:{},data,loc:{start:{line:1,column:194},end:{line:1,column:228}}}))!=null?stack1:"")+` Requirements</button>
`},useData:!0},"parts/requirements.html":{0:function(container,depth0,helpers2,partials,data){var stack1,alias1=depth0??(container.nullContext||{}),alias2=container.hooks.helperMissing,lookupProperty=container.
lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return`    <article>
      <p class="flex flex-wrap items-center gap-2">
        <span class="font-mono font-semibold text-primary-text">`+((stack1=lookupProperty(helpers2,"if").call(alias1,depth0!=null?lookupProperty(depth0,"id"):depth0,{name:"if",hash:{},fn:container.program(
1,data,0),inverse:container.program(2,data,0),data,loc:{start:{line:10,column:64},end:{line:10,column:109}}}))!=null?stack1:"")+`</span>
        <span class="hint mr-auto">`+((stack1=(lookupProperty(helpers2,"category")||depth0&&lookupProperty(depth0,"category")||alias2).call(alias1,depth0!=null?lookupProperty(depth0,"category"):depth0,
{name:"category",hash:{},data,loc:{start:{line:11,column:35},end:{line:11,column:56}}}))!=null?stack1:"")+`</span>
`+((stack1=lookupProperty(helpers2,"if").call(alias1,depth0!=null?lookupProperty(depth0,"version"):depth0,{name:"if",hash:{},fn:container.program(3,data,0),inverse:container.noop,data,loc:{start:{line:12,
column:8},end:{line:14,column:15}}}))!=null?stack1:"")+`      </p>
      <p>`+((stack1=(lookupProperty(helpers2,"html")||depth0&&lookupProperty(depth0,"html")||alias2).call(alias1,depth0!=null?lookupProperty(depth0,"text"):depth0,{name:"html",hash:{},data,loc:{start:{
line:16,column:9},end:{line:16,column:22}}}))!=null?stack1:"")+`</p>
`+((stack1=container.invokePartial(lookupProperty(partials,"parts/details.html"),depth0,{name:"parts/details.html",data,indent:"      ",helpers:helpers2,partials,decorators:container.decorators}))!=null?
stack1:"")+((stack1=lookupProperty(helpers2,"each").call(alias1,depth0!=null?lookupProperty(depth0,"updates"):depth0,{name:"each",hash:{},fn:container.program(4,data,0),inverse:container.noop,data,loc:{
start:{line:18,column:6},end:{line:23,column:15}}}))!=null?stack1:"")+`    </article>
`},1:function(container,depth0,helpers2,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};
return(stack1=(lookupProperty(helpers2,"html")||depth0&&lookupProperty(depth0,"html")||container.hooks.helperMissing).call(depth0??(container.nullContext||{}),depth0!=null?lookupProperty(depth0,"id"):
depth0,{name:"html",hash:{},data,loc:{start:{line:10,column:74},end:{line:10,column:85}}}))!=null?stack1:""},2:function(container,depth0,helpers2,partials,data){return"No ID yet"},3:function(container,depth0,helpers2,partials,data){
var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return'        <span class="\
badge">'+((stack1=(lookupProperty(helpers2,"html")||depth0&&lookupProperty(depth0,"html")||container.hooks.helperMissing).call(depth0??(container.nullContext||{}),depth0!=null?lookupProperty(depth0,"v\
ersion"):depth0,{name:"html",hash:{},data,loc:{start:{line:13,column:28},end:{line:13,column:44}}}))!=null?stack1:"")+`</span>
`},4:function(container,depth0,helpers2,partials,data){var stack1,alias1=depth0??(container.nullContext||{}),lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.
hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return`      <div class="space-y-2 border-l-2 border-info pl-3">
        <p><span class="font-medium text-info-text">Updated`+((stack1=lookupProperty(helpers2,"if").call(alias1,depth0!=null?lookupProperty(depth0,"version"):depth0,{name:"if",hash:{},fn:container.program(
5,data,0),inverse:container.noop,data,loc:{start:{line:20,column:59},end:{line:20,column:101}}}))!=null?stack1:"")+":</span> "+((stack1=(lookupProperty(helpers2,"html")||depth0&&lookupProperty(depth0,
"html")||container.hooks.helperMissing).call(alias1,depth0!=null?lookupProperty(depth0,"text"):depth0,{name:"html",hash:{},data,loc:{start:{line:20,column:110},end:{line:20,column:123}}}))!=null?stack1:
"")+`</p>
`+((stack1=container.invokePartial(lookupProperty(partials,"parts/details.html"),depth0,{name:"parts/details.html",data,indent:"        ",helpers:helpers2,partials,decorators:container.decorators}))!=
null?stack1:"")+`      </div>
`},5:function(container,depth0,helpers2,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};
return" in "+((stack1=(lookupProperty(helpers2,"html")||depth0&&lookupProperty(depth0,"html")||container.hooks.helperMissing).call(depth0??(container.nullContext||{}),depth0!=null?lookupProperty(depth0,
"version"):depth0,{name:"html",hash:{},data,loc:{start:{line:20,column:78},end:{line:20,column:94}}}))!=null?stack1:"")},6:function(container,depth0,helpers2,partials,data){return`    <p class="text-m\
uted-foreground">No requirement asks for this screen. Every role has it.</p>
`},7:function(container,depth0,helpers2,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};
return`    <section>
      <h3>Fields that no model states</h3>
`+((stack1=lookupProperty(helpers2,"each").call(depth0??(container.nullContext||{}),depth0!=null?lookupProperty(depth0,"guesses"):depth0,{name:"each",hash:{},fn:container.program(8,data,0),inverse:container.
noop,data,loc:{start:{line:31,column:6},end:{line:40,column:15}}}))!=null?stack1:"")+`    </section>
`},8:function(container,depth0,helpers2,partials,data){var stack1,alias1=depth0??(container.nullContext||{}),lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.
hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return`      <p class="flex items-baseline justify-between gap-3">
        <span>`+((stack1=(lookupProperty(helpers2,"html")||depth0&&lookupProperty(depth0,"html")||container.hooks.helperMissing).call(alias1,depth0!=null?lookupProperty(depth0,"label"):depth0,{name:"h\
tml",hash:{},data,loc:{start:{line:33,column:14},end:{line:33,column:28}}}))!=null?stack1:"")+' <span class="hint block">'+((stack1=lookupProperty(helpers2,"if").call(alias1,depth0!=null?lookupProperty(
depth0,"sources"):depth0,{name:"if",hash:{},fn:container.program(9,data,0),inverse:container.program(10,data,0),data,loc:{start:{line:33,column:54},end:{line:33,column:128}}}))!=null?stack1:"")+`</spa\
n></span>
`+((stack1=lookupProperty(helpers2,"if").call(alias1,depth0!=null?lookupProperty(depth0,"isAssumed"):depth0,{name:"if",hash:{},fn:container.program(11,data,0),inverse:container.program(12,data,0),data,
loc:{start:{line:34,column:8},end:{line:38,column:15}}}))!=null?stack1:"")+`      </p>
`},9:function(container,depth0,helpers2,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};
return"From "+((stack1=(lookupProperty(helpers2,"html")||depth0&&lookupProperty(depth0,"html")||container.hooks.helperMissing).call(depth0??(container.nullContext||{}),depth0!=null?lookupProperty(depth0,
"sources"):depth0,{name:"html",hash:{},data,loc:{start:{line:33,column:74},end:{line:33,column:90}}}))!=null?stack1:"")},10:function(container,depth0,helpers2,partials,data){return"No requirement name\
s it"},11:function(container,depth0,helpers2,partials,data){return`        <span class="badge badge-warning shrink-0">Assumed</span>
`},12:function(container,depth0,helpers2,partials,data){return`        <span class="badge badge-info shrink-0">Inferred</span>
`},compiler:[8,">= 4.3.0"],main:function(container,depth0,helpers2,partials,data){var stack1,alias1=depth0??(container.nullContext||{}),lookupProperty=container.lookupProperty||function(parent,propertyName){
if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return`<aside id="requirements" class="drawer" aria-labelledby="requirements-title" :data-open="$frame.showsRe\
quirements">
  <div class="card-header py-2.5 pr-3">
    <h2 id="requirements-title">Behind this screen</h2>
    <button type="button" class="btn-icon" aria-label="Close" @click="$frame.showsRequirements = false">`+((stack1=(lookupProperty(helpers2,"icon")||depth0&&lookupProperty(depth0,"icon")||container.hooks.
helperMissing).call(alias1,"x-mark",{name:"icon",hash:{},data,loc:{start:{line:4,column:104},end:{line:4,column:121}}}))!=null?stack1:"")+`</button>
  </div>
  <div class="flex-1 divide-y divide-border overflow-y-auto text-sm wrap-anywhere -outline-offset-2 *:space-y-2 *:px-5 *:py-4" tabindex="0">
`+((stack1=lookupProperty(helpers2,"each").call(alias1,(stack1=depth0!=null?lookupProperty(depth0,"page"):depth0)!=null?lookupProperty(stack1,"requirements"):stack1,{name:"each",hash:{},fn:container.program(
0,data,0),inverse:container.program(6,data,0),data,loc:{start:{line:7,column:4},end:{line:27,column:13}}}))!=null?stack1:"")+((stack1=lookupProperty(helpers2,"if").call(alias1,depth0!=null?lookupProperty(
depth0,"guesses"):depth0,{name:"if",hash:{},fn:container.program(7,data,0),inverse:container.noop,data,loc:{start:{line:28,column:4},end:{line:42,column:11}}}))!=null?stack1:"")+`  </div>
</aside>
`},usePartial:!0,useData:!0},"parts/row-actions.html":{0:function(container,depth0,helpers2,partials,data){var stack1,alias1=depth0??(container.nullContext||{}),alias2=container.hooks.helperMissing,lookupProperty=container.
lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return'  <button type="button" class="btn-icon" aria-label="Move\
 up" title="Move up" :disabled="!neighbour(record, -1)" @click="move(record, -1, '+((stack1=(lookupProperty(helpers2,"js")||depth0&&lookupProperty(depth0,"js")||alias2).call(alias1,(stack1=depth0!=null?
lookupProperty(depth0,"page"):depth0)!=null?lookupProperty(stack1,"reorderBy"):stack1,{name:"js",hash:{},data,loc:{start:{line:3,column:138},end:{line:3,column:159}}}))!=null?stack1:"")+')">'+((stack1=
(lookupProperty(helpers2,"icon")||depth0&&lookupProperty(depth0,"icon")||alias2).call(alias1,"arrow-up",{name:"icon",hash:{},data,loc:{start:{line:3,column:162},end:{line:3,column:181}}}))!=null?stack1:
"")+`</button>
  <button type="button" class="btn-icon" aria-label="Move down" title="Move down" :disabled="!neighbour(record, 1)" @click="move(record, 1, `+((stack1=(lookupProperty(helpers2,"js")||depth0&&lookupProperty(
depth0,"js")||alias2).call(alias1,(stack1=depth0!=null?lookupProperty(depth0,"page"):depth0)!=null?lookupProperty(stack1,"reorderBy"):stack1,{name:"js",hash:{},data,loc:{start:{line:4,column:140},end:{
line:4,column:161}}}))!=null?stack1:"")+')">'+((stack1=(lookupProperty(helpers2,"icon")||depth0&&lookupProperty(depth0,"icon")||alias2).call(alias1,"arrow-down",{name:"icon",hash:{},data,loc:{start:{line:4,
column:164},end:{line:4,column:185}}}))!=null?stack1:"")+`</button>
`},1:function(container,depth0,helpers2,partials,data){var stack1,alias1=depth0??(container.nullContext||{}),alias2=container.hooks.helperMissing,lookupProperty=container.lookupProperty||function(parent,propertyName){
if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return"  <a "+((stack1=(lookupProperty(helpers2,"link")||depth0&&lookupProperty(depth0,"link")||alias2).call(alias1,
(stack1=(stack1=depth0!=null?lookupProperty(depth0,"page"):depth0)!=null?lookupProperty(stack1,"record"):stack1)!=null?lookupProperty(stack1,"detailPage"):stack1,{name:"link",hash:{},data,loc:{start:{
line:7,column:5},end:{line:7,column:36}}}))!=null?stack1:"")+' x-with-id="record._id" class="btn-icon" aria-label="View" title="View">'+((stack1=(lookupProperty(helpers2,"icon")||depth0&&lookupProperty(
depth0,"icon")||alias2).call(alias1,"eye",{name:"icon",hash:{},data,loc:{start:{line:7,column:108},end:{line:7,column:122}}}))!=null?stack1:"")+`</a>
`},2:function(container,depth0,helpers2,partials,data){var stack1,alias1=depth0??(container.nullContext||{}),alias2=container.hooks.helperMissing,lookupProperty=container.lookupProperty||function(parent,propertyName){
if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return"  <a "+((stack1=(lookupProperty(helpers2,"link")||depth0&&lookupProperty(depth0,"link")||alias2).call(alias1,
(stack1=(stack1=depth0!=null?lookupProperty(depth0,"page"):depth0)!=null?lookupProperty(stack1,"record"):stack1)!=null?lookupProperty(stack1,"editPage"):stack1,{name:"link",hash:{},data,loc:{start:{line:10,
column:5},end:{line:10,column:34}}}))!=null?stack1:"")+' x-with-id="record._id" class="btn-icon" aria-label="Edit" title="Edit">'+((stack1=(lookupProperty(helpers2,"icon")||depth0&&lookupProperty(depth0,
"icon")||alias2).call(alias1,"pencil-square",{name:"icon",hash:{},data,loc:{start:{line:10,column:106},end:{line:10,column:130}}}))!=null?stack1:"")+`</a>
`},3:function(container,depth0,helpers2,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};
return`  <button type="button" class="btn-icon hover:bg-danger-soft hover:text-danger-text" aria-label="Delete" title="Delete" @click="ask('delete', record)">`+((stack1=(lookupProperty(helpers2,"icon")||
depth0&&lookupProperty(depth0,"icon")||container.hooks.helperMissing).call(depth0??(container.nullContext||{}),"trash",{name:"icon",hash:{},data,loc:{start:{line:13,column:151},end:{line:13,column:167}}}))!=
null?stack1:"")+`</button>
`},4:function(container,depth0,helpers2,partials,data){var stack1,alias1=depth0??(container.nullContext||{}),lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.
hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return`  <div class="flex" x-data="menu">
    <button type="button" class="btn-icon" aria-label="More actions" title="More actions">`+((stack1=(lookupProperty(helpers2,"icon")||depth0&&lookupProperty(depth0,"icon")||container.hooks.helperMissing).
call(alias1,"ellipsis-horizontal",{name:"icon",hash:{},data,loc:{start:{line:17,column:90},end:{line:17,column:120}}}))!=null?stack1:"")+`</button>
    <div class="menu" popover>
`+((stack1=lookupProperty(helpers2,"each").call(alias1,depth0!=null?lookupProperty(depth0,"recordButtons"):depth0,{name:"each",hash:{},fn:container.program(5,data,0),inverse:container.noop,data,loc:{start:{
line:19,column:6},end:{line:21,column:15}}}))!=null?stack1:"")+`    </div>
  </div>
`},5:function(container,depth0,helpers2,partials,data){var stack1,alias1=depth0??(container.nullContext||{}),alias2=container.hooks.helperMissing,lookupProperty=container.lookupProperty||function(parent,propertyName){
if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return'      <button type="button" class="menu-item" @click="ask('+((stack1=(lookupProperty(helpers2,"js")||depth0&&
lookupProperty(depth0,"js")||alias2).call(alias1,depth0!=null?lookupProperty(depth0,"dialog"):depth0,{name:"js",hash:{},data,loc:{start:{line:20,column:58},end:{line:20,column:71}}}))!=null?stack1:"")+
', record)">'+((stack1=(lookupProperty(helpers2,"html")||depth0&&lookupProperty(depth0,"html")||alias2).call(alias1,depth0!=null?lookupProperty(depth0,"label"):depth0,{name:"html",hash:{},data,loc:{start:{
line:20,column:82},end:{line:20,column:96}}}))!=null?stack1:"")+`</button>
`},compiler:[8,">= 4.3.0"],main:function(container,depth0,helpers2,partials,data){var stack1,alias1=depth0??(container.nullContext||{}),lookupProperty=container.lookupProperty||function(parent,propertyName){
if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return`<div class="flex items-center justify-end">
`+((stack1=lookupProperty(helpers2,"if").call(alias1,(stack1=depth0!=null?lookupProperty(depth0,"page"):depth0)!=null?lookupProperty(stack1,"reorderBy"):stack1,{name:"if",hash:{},fn:container.program(
0,data,0),inverse:container.noop,data,loc:{start:{line:2,column:2},end:{line:5,column:9}}}))!=null?stack1:"")+((stack1=lookupProperty(helpers2,"if").call(alias1,(stack1=(stack1=depth0!=null?lookupProperty(
depth0,"page"):depth0)!=null?lookupProperty(stack1,"record"):stack1)!=null?lookupProperty(stack1,"detailPage"):stack1,{name:"if",hash:{},fn:container.program(1,data,0),inverse:container.noop,data,loc:{
start:{line:6,column:2},end:{line:8,column:9}}}))!=null?stack1:"")+((stack1=lookupProperty(helpers2,"if").call(alias1,(stack1=(stack1=depth0!=null?lookupProperty(depth0,"page"):depth0)!=null?lookupProperty(
stack1,"record"):stack1)!=null?lookupProperty(stack1,"editPage"):stack1,{name:"if",hash:{},fn:container.program(2,data,0),inverse:container.noop,data,loc:{start:{line:9,column:2},end:{line:11,column:9}}}))!=
null?stack1:"")+((stack1=lookupProperty(helpers2,"if").call(alias1,(stack1=(stack1=depth0!=null?lookupProperty(depth0,"page"):depth0)!=null?lookupProperty(stack1,"record"):stack1)!=null?lookupProperty(
stack1,"canDelete"):stack1,{name:"if",hash:{},fn:container.program(3,data,0),inverse:container.noop,data,loc:{start:{line:12,column:2},end:{line:14,column:9}}}))!=null?stack1:"")+((stack1=lookupProperty(
helpers2,"if").call(alias1,depth0!=null?lookupProperty(depth0,"recordButtons"):depth0,{name:"if",hash:{},fn:container.program(4,data,0),inverse:container.noop,data,loc:{start:{line:15,column:2},end:{line:24,
column:9}}}))!=null?stack1:"")+`</div>
`},useData:!0},"parts/story.html":{0:function(container,depth0,helpers2,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.
call(parent,propertyName))return parent[propertyName]};return`<ul class="mt-2 list-disc pl-5 text-muted-foreground">
`+((stack1=lookupProperty(helpers2,"each").call(depth0??(container.nullContext||{}),(stack1=depth0!=null?lookupProperty(depth0,"story"):depth0)!=null?lookupProperty(stack1,"details"):stack1,{name:"eac\
h",hash:{},fn:container.program(1,data,0),inverse:container.noop,data,loc:{start:{line:4,column:2},end:{line:6,column:11}}}))!=null?stack1:"")+`</ul>
`},1:function(container,depth0,helpers2,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};
return"  <li>"+((stack1=(lookupProperty(helpers2,"html")||depth0&&lookupProperty(depth0,"html")||container.hooks.helperMissing).call(depth0??(container.nullContext||{}),depth0,{name:"html",hash:{},data,
loc:{start:{line:5,column:6},end:{line:5,column:19}}}))!=null?stack1:"")+`</li>
`},compiler:[8,">= 4.3.0"],main:function(container,depth0,helpers2,partials,data){var stack1,alias1=depth0??(container.nullContext||{}),lookupProperty=container.lookupProperty||function(parent,propertyName){
if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return'<p class="mt-1 max-w-2xl text-muted-foreground">'+((stack1=(lookupProperty(helpers2,"html")||depth0&&lookupProperty(
depth0,"html")||container.hooks.helperMissing).call(alias1,(stack1=depth0!=null?lookupProperty(depth0,"story"):depth0)!=null?lookupProperty(stack1,"text"):stack1,{name:"html",hash:{},data,loc:{start:{
line:1,column:48},end:{line:1,column:67}}}))!=null?stack1:"")+`</p>
`+((stack1=lookupProperty(helpers2,"if").call(alias1,(stack1=depth0!=null?lookupProperty(depth0,"story"):depth0)!=null?lookupProperty(stack1,"details"):stack1,{name:"if",hash:{},fn:container.program(0,
data,0),inverse:container.noop,data,loc:{start:{line:2,column:0},end:{line:8,column:7}}}))!=null?stack1:"")},useData:!0},"parts/table.html":{0:function(container,depth0,helpers2,partials,data){var stack1,
alias1=depth0??(container.nullContext||{}),alias2=container.hooks.helperMissing,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))
return parent[propertyName]};return'        <th scope="col"'+((stack1=lookupProperty(helpers2,"if").call(alias1,depth0!=null?lookupProperty(depth0,"isNumber"):depth0,{name:"if",hash:{},fn:container.program(
1,data,0),inverse:container.noop,data,loc:{start:{line:6,column:23},end:{line:6,column:61}}}))!=null?stack1:"")+' :aria-sort="direction('+((stack1=(lookupProperty(helpers2,"js")||depth0&&lookupProperty(
depth0,"js")||alias2).call(alias1,depth0!=null?lookupProperty(depth0,"name"):depth0,{name:"js",hash:{},data,loc:{start:{line:6,column:84},end:{line:6,column:95}}}))!=null?stack1:"")+')"><button type="\
button" @click="sortBy('+((stack1=(lookupProperty(helpers2,"js")||depth0&&lookupProperty(depth0,"js")||alias2).call(alias1,depth0!=null?lookupProperty(depth0,"name"):depth0,{name:"js",hash:{},data,loc:{
start:{line:6,column:135},end:{line:6,column:146}}}))!=null?stack1:"")+')">'+((stack1=(lookupProperty(helpers2,"html")||depth0&&lookupProperty(depth0,"html")||alias2).call(alias1,depth0!=null?lookupProperty(
depth0,"label"):depth0,{name:"html",hash:{},data,loc:{start:{line:6,column:149},end:{line:6,column:163}}}))!=null?stack1:"")+" "+((stack1=(lookupProperty(helpers2,"icon")||depth0&&lookupProperty(depth0,
"icon")||alias2).call(alias1,"arrow-up",{name:"icon",hash:{},data,loc:{start:{line:6,column:164},end:{line:6,column:183}}}))!=null?stack1:"")+`</button></th>
`},1:function(container,depth0,helpers2,partials,data){return' class="number"'},2:function(container,depth0,helpers2,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){
if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return'        <th scope="col">'+((stack1=(lookupProperty(helpers2,"html")||depth0&&lookupProperty(depth0,"htm\
l")||container.hooks.helperMissing).call(depth0??(container.nullContext||{}),(stack1=depth0!=null?lookupProperty(depth0,"toggle"):depth0)!=null?lookupProperty(stack1,"label"):stack1,{name:"html",hash:{},
data,loc:{start:{line:9,column:24},end:{line:9,column:45}}}))!=null?stack1:"")+`</th>
`},3:function(container,depth0,helpers2,partials,data){return`        <th scope="col" class="actions"><span class="sr-only">Actions</span></th>
`},4:function(container,depth0,helpers2,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};
return(stack1=lookupProperty(helpers2,"if").call(depth0??(container.nullContext||{}),depth0!=null?lookupProperty(depth0,"isTitle"):depth0,{name:"if",hash:{},fn:container.program(5,data,0),inverse:container.
program(7,data,0),data,loc:{start:{line:20,column:10},end:{line:37,column:17}}}))!=null?stack1:""},5:function(container,depth0,helpers2,partials,data){var stack1,lookupProperty=container.lookupProperty||
function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return`          <td>
            <div class="flex items-center gap-3 font-medium">
`+((stack1=lookupProperty(helpers2,"with").call(depth0??(container.nullContext||{}),(stack1=data&&lookupProperty(data,"root"))&&lookupProperty(stack1,"thumbnail"),{name:"with",hash:{},fn:container.program(
6,data,0),inverse:container.noop,data,loc:{start:{line:23,column:14},end:{line:25,column:23}}}))!=null?stack1:"")+((stack1=container.invokePartial(lookupProperty(partials,"parts/record-title.html"),depth0,
{name:"parts/record-title.html",data,indent:"              ",helpers:helpers2,partials,decorators:container.decorators}))!=null?stack1:"")+`            </div>
          </td>
`},6:function(container,depth0,helpers2,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};
return(stack1=container.invokePartial(lookupProperty(partials,"values/value.html"),depth0,{name:"values/value.html",data,indent:"              ",helpers:helpers2,partials,decorators:container.decorators}))!=
null?stack1:""},7:function(container,depth0,helpers2,partials,data){var stack1,alias1=depth0??(container.nullContext||{}),lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.
prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return'          <td data-label="'+((stack1=(lookupProperty(helpers2,"html")||depth0&&lookupProperty(depth0,"html")||container.
hooks.helperMissing).call(alias1,depth0!=null?lookupProperty(depth0,"label"):depth0,{name:"html",hash:{},data,loc:{start:{line:30,column:26},end:{line:30,column:40}}}))!=null?stack1:"")+'"'+((stack1=lookupProperty(
helpers2,"if").call(alias1,depth0!=null?lookupProperty(depth0,"isNumber"):depth0,{name:"if",hash:{},fn:container.program(1,data,0),inverse:container.noop,data,loc:{start:{line:30,column:41},end:{line:30,
column:79}}}))!=null?stack1:"")+`>
`+((stack1=lookupProperty(helpers2,"if").call(alias1,depth0!=null?lookupProperty(depth0,"isToggle"):depth0,{name:"if",hash:{},fn:container.program(8,data,0),inverse:container.program(9,data,0),data,loc:{
start:{line:31,column:12},end:{line:35,column:19}}}))!=null?stack1:"")+`          </td>
`},8:function(container,depth0,helpers2,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};
return(stack1=container.invokePartial(lookupProperty(partials,"parts/toggle.html"),depth0,{name:"parts/toggle.html",data,indent:"            ",helpers:helpers2,partials,decorators:container.decorators}))!=
null?stack1:""},9:function(container,depth0,helpers2,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))
return parent[propertyName]};return(stack1=container.invokePartial(lookupProperty(partials,"values/value.html"),depth0,{name:"values/value.html",data,indent:"            ",helpers:helpers2,partials,decorators:container.
decorators}))!=null?stack1:""},10:function(container,depth0,helpers2,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.
call(parent,propertyName))return parent[propertyName]};return'          <td data-label="'+((stack1=(lookupProperty(helpers2,"html")||depth0&&lookupProperty(depth0,"html")||container.hooks.helperMissing).
call(depth0??(container.nullContext||{}),(stack1=depth0!=null?lookupProperty(depth0,"toggle"):depth0)!=null?lookupProperty(stack1,"label"):stack1,{name:"html",hash:{},data,loc:{start:{line:40,column:26},
end:{line:40,column:47}}}))!=null?stack1:"")+`">
`+((stack1=container.invokePartial(lookupProperty(partials,"parts/toggle.html"),depth0,{name:"parts/toggle.html",data,indent:"            ",helpers:helpers2,partials,decorators:container.decorators}))!=
null?stack1:"")+`          </td>
`},11:function(container,depth0,helpers2,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};
return`          <td class="actions">
`+((stack1=container.invokePartial(lookupProperty(partials,"parts/row-actions.html"),depth0,{name:"parts/row-actions.html",data,indent:"            ",helpers:helpers2,partials,decorators:container.decorators}))!=
null?stack1:"")+`          </td>
`},compiler:[8,">= 4.3.0"],main:function(container,depth0,helpers2,partials,data){var stack1,alias1=depth0??(container.nullContext||{}),lookupProperty=container.lookupProperty||function(parent,propertyName){
if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return`<div class="relative overflow-x-auto border-t border-border" x-show="matches.length">
  <table class="data-table">
    <thead>
      <tr>
`+((stack1=lookupProperty(helpers2,"each").call(alias1,depth0!=null?lookupProperty(depth0,"columns"):depth0,{name:"each",hash:{},fn:container.program(0,data,0),inverse:container.noop,data,loc:{start:{
line:5,column:8},end:{line:7,column:17}}}))!=null?stack1:"")+((stack1=lookupProperty(helpers2,"if").call(alias1,depth0!=null?lookupProperty(depth0,"hasToggleColumn"):depth0,{name:"if",hash:{},fn:container.
program(2,data,0),inverse:container.noop,data,loc:{start:{line:8,column:8},end:{line:10,column:15}}}))!=null?stack1:"")+((stack1=lookupProperty(helpers2,"if").call(alias1,depth0!=null?lookupProperty(depth0,
"hasRowActions"):depth0,{name:"if",hash:{},fn:container.program(3,data,0),inverse:container.noop,data,loc:{start:{line:11,column:8},end:{line:13,column:15}}}))!=null?stack1:"")+`      </tr>
    </thead>
    <tbody>
      <template x-for="record in rows" :key="record._id">
        <tr :data-saved="record._id === savedId">
`+((stack1=lookupProperty(helpers2,"each").call(alias1,depth0!=null?lookupProperty(depth0,"columns"):depth0,{name:"each",hash:{},fn:container.program(4,data,0),inverse:container.noop,data,loc:{start:{
line:19,column:10},end:{line:38,column:19}}}))!=null?stack1:"")+((stack1=lookupProperty(helpers2,"if").call(alias1,depth0!=null?lookupProperty(depth0,"hasToggleColumn"):depth0,{name:"if",hash:{},fn:container.
program(10,data,0),inverse:container.noop,data,loc:{start:{line:39,column:10},end:{line:43,column:17}}}))!=null?stack1:"")+((stack1=lookupProperty(helpers2,"if").call(alias1,depth0!=null?lookupProperty(
depth0,"hasRowActions"):depth0,{name:"if",hash:{},fn:container.program(11,data,0),inverse:container.noop,data,loc:{start:{line:44,column:10},end:{line:48,column:17}}}))!=null?stack1:"")+`        </tr>\

      </template>
    </tbody>
  </table>
</div>
`},usePartial:!0,useData:!0},"parts/tabs.html":{0:function(container,depth0,helpers2,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.
hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return`<nav class="tabs" aria-label="Sections">
`+((stack1=lookupProperty(helpers2,"each").call(depth0??(container.nullContext||{}),(stack1=depth0!=null?lookupProperty(depth0,"page"):depth0)!=null?lookupProperty(stack1,"tabs"):stack1,{name:"each",hash:{},
fn:container.program(1,data,0),inverse:container.noop,data,loc:{start:{line:3,column:2},end:{line:5,column:11}}}))!=null?stack1:"")+`</nav>
`},1:function(container,depth0,helpers2,partials,data){var stack1,alias1=depth0??(container.nullContext||{}),alias2=container.hooks.helperMissing,lookupProperty=container.lookupProperty||function(parent,propertyName){
if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return"  <a "+((stack1=(lookupProperty(helpers2,"link")||depth0&&lookupProperty(depth0,"link")||alias2).call(alias1,
depth0!=null?lookupProperty(depth0,"page"):depth0,{name:"link",hash:{},data,loc:{start:{line:4,column:5},end:{line:4,column:18}}}))!=null?stack1:"")+' x-with-id class="tab"'+((stack1=lookupProperty(helpers2,
"if").call(alias1,(lookupProperty(helpers2,"eq")||depth0&&lookupProperty(depth0,"eq")||alias2).call(alias1,depth0!=null?lookupProperty(depth0,"page"):depth0,(stack1=(stack1=data&&lookupProperty(data,"\
root"))&&lookupProperty(stack1,"page"))&&lookupProperty(stack1,"slug"),{name:"eq",hash:{},data,loc:{start:{line:4,column:46},end:{line:4,column:71}}}),{name:"if",hash:{},fn:container.program(2,data,0),
inverse:container.noop,data,loc:{start:{line:4,column:40},end:{line:4,column:100}}}))!=null?stack1:"")+">"+((stack1=(lookupProperty(helpers2,"html")||depth0&&lookupProperty(depth0,"html")||alias2).call(
alias1,depth0!=null?lookupProperty(depth0,"label"):depth0,{name:"html",hash:{},data,loc:{start:{line:4,column:101},end:{line:4,column:115}}}))!=null?stack1:"")+`</a>
`},2:function(container,depth0,helpers2,partials,data){return' aria-current="page"'},compiler:[8,">= 4.3.0"],main:function(container,depth0,helpers2,partials,data){var stack1,lookupProperty=container.
lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return(stack1=lookupProperty(helpers2,"if").call(depth0??(container.
nullContext||{}),(stack1=depth0!=null?lookupProperty(depth0,"page"):depth0)!=null?lookupProperty(stack1,"tabs"):stack1,{name:"if",hash:{},fn:container.program(0,data,0),inverse:container.noop,data,loc:{
start:{line:1,column:0},end:{line:7,column:7}}}))!=null?stack1:""},useData:!0},"parts/title.html":{0:function(container,depth0,helpers2,partials,data){var stack1,alias1=depth0??(container.nullContext||
{}),alias2=container.hooks.helperMissing,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};
return`<div class="flex min-w-0 flex-1 basis-64 items-center gap-3">
`+((stack1=container.invokePartial(lookupProperty(partials,"parts/back.html"),depth0,{name:"parts/back.html",hash:{backPage:(lookupProperty(helpers2,"parentList")||depth0&&lookupProperty(depth0,"paren\
tList")||alias2).call(alias1,(stack1=(stack1=depth0!=null?lookupProperty(depth0,"page"):depth0)!=null?lookupProperty(stack1,"within"):stack1)!=null?lookupProperty(stack1,"dataset"):stack1,{name:"paren\
tList",hash:{},data,loc:{start:{line:3,column:31},end:{line:3,column:63}}})},data,indent:"  ",helpers:helpers2,partials,decorators:container.decorators}))!=null?stack1:"")+'  <h1 class="page-title" x-\
text="parentTitle || $el.textContent">'+((stack1=(lookupProperty(helpers2,"html")||depth0&&lookupProperty(depth0,"html")||alias2).call(alias1,(stack1=depth0!=null?lookupProperty(depth0,"page"):depth0)!=
null?lookupProperty(stack1,"title"):stack1,{name:"html",hash:{},data,loc:{start:{line:4,column:65},end:{line:4,column:84}}}))!=null?stack1:"")+`</h1>
`+((stack1=lookupProperty(helpers2,"unless").call(alias1,(stack1=depth0!=null?lookupProperty(depth0,"page"):depth0)!=null?lookupProperty(stack1,"tabs"):stack1,{name:"unless",hash:{},fn:container.program(
1,data,0),inverse:container.noop,data,loc:{start:{line:5,column:2},end:{line:7,column:13}}}))!=null?stack1:"")+`</div>
`},1:function(container,depth0,helpers2,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};
return'  <span class="badge">'+((stack1=(lookupProperty(helpers2,"html")||depth0&&lookupProperty(depth0,"html")||container.hooks.helperMissing).call(depth0??(container.nullContext||{}),(stack1=depth0!=
null?lookupProperty(depth0,"page"):depth0)!=null?lookupProperty(stack1,"title"):stack1,{name:"html",hash:{},data,loc:{start:{line:6,column:22},end:{line:6,column:41}}}))!=null?stack1:"")+`</span>
`},2:function(container,depth0,helpers2,partials,data){var stack1,alias1=depth0??(container.nullContext||{}),lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.
hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return`<div class="min-w-0 flex-1 basis-64">
  <h1 class="page-title">`+((stack1=lookupProperty(helpers2,"if").call(alias1,depth0!=null?lookupProperty(depth0,"greeting"):depth0,{name:"if",hash:{},fn:container.program(3,data,0),inverse:container.
program(4,data,0),data,loc:{start:{line:11,column:25},end:{line:11,column:92}}}))!=null?stack1:"")+`</h1>
`+((stack1=lookupProperty(helpers2,"if").call(alias1,(stack1=depth0!=null?lookupProperty(depth0,"page"):depth0)!=null?lookupProperty(stack1,"description"):stack1,{name:"if",hash:{},fn:container.program(
5,data,0),inverse:container.noop,data,loc:{start:{line:12,column:2},end:{line:14,column:9}}}))!=null?stack1:"")+`</div>
`},3:function(container,depth0,helpers2,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};
return(stack1=(lookupProperty(helpers2,"html")||depth0&&lookupProperty(depth0,"html")||container.hooks.helperMissing).call(depth0??(container.nullContext||{}),depth0!=null?lookupProperty(depth0,"greet\
ing"):depth0,{name:"html",hash:{},data,loc:{start:{line:11,column:41},end:{line:11,column:58}}}))!=null?stack1:""},4:function(container,depth0,helpers2,partials,data){var stack1,lookupProperty=container.
lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return(stack1=(lookupProperty(helpers2,"html")||depth0&&lookupProperty(
depth0,"html")||container.hooks.helperMissing).call(depth0??(container.nullContext||{}),(stack1=depth0!=null?lookupProperty(depth0,"page"):depth0)!=null?lookupProperty(stack1,"title"):stack1,{name:"ht\
ml",hash:{},data,loc:{start:{line:11,column:66},end:{line:11,column:85}}}))!=null?stack1:""},5:function(container,depth0,helpers2,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){
if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return'  <p class="mt-1 line-clamp-2 max-w-2xl text-muted-foreground">'+((stack1=(lookupProperty(helpers2,"htm\
l")||depth0&&lookupProperty(depth0,"html")||container.hooks.helperMissing).call(depth0??(container.nullContext||{}),(stack1=depth0!=null?lookupProperty(depth0,"page"):depth0)!=null?lookupProperty(stack1,
"description"):stack1,{name:"html",hash:{},data,loc:{start:{line:13,column:63},end:{line:13,column:88}}}))!=null?stack1:"")+`</p>
`},compiler:[8,">= 4.3.0"],main:function(container,depth0,helpers2,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(
parent,propertyName))return parent[propertyName]};return(stack1=lookupProperty(helpers2,"if").call(depth0??(container.nullContext||{}),(stack1=depth0!=null?lookupProperty(depth0,"page"):depth0)!=null?
lookupProperty(stack1,"within"):stack1,{name:"if",hash:{},fn:container.program(0,data,0),inverse:container.program(2,data,0),data,loc:{start:{line:1,column:0},end:{line:16,column:7}}}))!=null?stack1:""},
usePartial:!0,useData:!0},"parts/toggle.html":{0:function(container,depth0,helpers2,partials,data){var stack1,alias1=depth0??(container.nullContext||{}),alias2=container.hooks.helperMissing,lookupProperty=container.
lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return'<input type="checkbox" role="switch" class="switch" aria-\
label="'+((stack1=(lookupProperty(helpers2,"html")||depth0&&lookupProperty(depth0,"html")||alias2).call(alias1,depth0!=null?lookupProperty(depth0,"label"):depth0,{name:"html",hash:{},data,loc:{start:{
line:2,column:64},end:{line:2,column:78}}}))!=null?stack1:"")+'" title="'+((stack1=(lookupProperty(helpers2,"html")||depth0&&lookupProperty(depth0,"html")||alias2).call(alias1,depth0!=null?lookupProperty(
depth0,"label"):depth0,{name:"html",hash:{},data,loc:{start:{line:2,column:87},end:{line:2,column:101}}}))!=null?stack1:"")+'" data-field="'+((stack1=(lookupProperty(helpers2,"html")||depth0&&lookupProperty(
depth0,"html")||alias2).call(alias1,depth0!=null?lookupProperty(depth0,"field"):depth0,{name:"html",hash:{},data,loc:{start:{line:2,column:115},end:{line:2,column:129}}}))!=null?stack1:"")+'"'+((stack1=
lookupProperty(helpers2,"if").call(alias1,depth0!=null?lookupProperty(depth0,"isBoolean"):depth0,{name:"if",hash:{},fn:container.program(1,data,0),inverse:container.program(2,data,0),data,loc:{start:{
line:2,column:130},end:{line:2,column:267}}}))!=null?stack1:"")+` @change="toggle(record, $el)">
`},1:function(container,depth0,helpers2,partials,data){var stack1,helper,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))
return parent[propertyName]};return' :checked="'+((stack1=(helper=(helper=lookupProperty(helpers2,"path")||(depth0!=null?lookupProperty(depth0,"path"):depth0))!=null?helper:container.hooks.helperMissing,
typeof helper=="function"?helper.call(depth0??(container.nullContext||{}),{name:"path",hash:{},data,loc:{start:{line:2,column:158},end:{line:2,column:166}}}):helper))!=null?stack1:"")+'"'},2:function(container,depth0,helpers2,partials,data){
var stack1,helper,alias1=depth0??(container.nullContext||{}),alias2=container.hooks.helperMissing,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.
call(parent,propertyName))return parent[propertyName]};return' data-on="'+((stack1=(lookupProperty(helpers2,"html")||depth0&&lookupProperty(depth0,"html")||alias2).call(alias1,depth0!=null?lookupProperty(
depth0,"on"):depth0,{name:"html",hash:{},data,loc:{start:{line:2,column:185},end:{line:2,column:196}}}))!=null?stack1:"")+'" data-off="'+((stack1=(lookupProperty(helpers2,"html")||depth0&&lookupProperty(
depth0,"html")||alias2).call(alias1,depth0!=null?lookupProperty(depth0,"off"):depth0,{name:"html",hash:{},data,loc:{start:{line:2,column:208},end:{line:2,column:220}}}))!=null?stack1:"")+'" :checked="'+
((stack1=(helper=(helper=lookupProperty(helpers2,"path")||(depth0!=null?lookupProperty(depth0,"path"):depth0))!=null?helper:alias2,typeof helper=="function"?helper.call(alias1,{name:"path",hash:{},data,
loc:{start:{line:2,column:232},end:{line:2,column:240}}}):helper))!=null?stack1:"")+' === $el.dataset.on"'},compiler:[8,">= 4.3.0"],main:function(container,depth0,helpers2,partials,data){var stack1,lookupProperty=container.
lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return(stack1=lookupProperty(helpers2,"with").call(depth0??(container.
nullContext||{}),(stack1=data&&lookupProperty(data,"root"))&&lookupProperty(stack1,"toggle"),{name:"with",hash:{},fn:container.program(0,data,0),inverse:container.noop,data,loc:{start:{line:1,column:0},
end:{line:3,column:9}}}))!=null?stack1:""},useData:!0},"parts/trail.html":{0:function(container,depth0,helpers2,partials,data){var stack1,alias1=depth0??(container.nullContext||{}),alias2=container.hooks.
helperMissing,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return"    <a "+((stack1=
(lookupProperty(helpers2,"link")||depth0&&lookupProperty(depth0,"link")||alias2).call(alias1,depth0!=null?lookupProperty(depth0,"page"):depth0,{name:"link",hash:{},data,loc:{start:{line:4,column:7},end:{
line:4,column:20}}}))!=null?stack1:"")+((stack1=(lookupProperty(helpers2,"keepId")||depth0&&lookupProperty(depth0,"keepId")||alias2).call(alias1,depth0!=null?lookupProperty(depth0,"page"):depth0,{name:"\
keepId",hash:{},data,loc:{start:{line:4,column:20},end:{line:4,column:35}}}))!=null?stack1:"")+' class="hover:text-foreground">'+((stack1=(lookupProperty(helpers2,"html")||depth0&&lookupProperty(depth0,
"html")||alias2).call(alias1,depth0!=null?lookupProperty(depth0,"label"):depth0,{name:"html",hash:{},data,loc:{start:{line:4,column:66},end:{line:4,column:80}}}))!=null?stack1:"")+"</a> "+((stack1=lookupProperty(
helpers2,"if").call(alias1,data&&lookupProperty(data,"last"),{name:"if",hash:{},fn:container.program(1,data,0),inverse:container.program(2,data,0),data,loc:{start:{line:4,column:85},end:{line:4,column:193}}}))!=
null?stack1:"")+`
`},1:function(container,depth0,helpers2,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};
return(stack1=(lookupProperty(helpers2,"icon")||depth0&&lookupProperty(depth0,"icon")||container.hooks.helperMissing).call(depth0??(container.nullContext||{}),"chevron-right","size-3 max-sm:hidden",{name:"\
icon",hash:{},data,loc:{start:{line:4,column:98},end:{line:4,column:145}}}))!=null?stack1:""},2:function(container,depth0,helpers2,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){
if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return(stack1=(lookupProperty(helpers2,"icon")||depth0&&lookupProperty(depth0,"icon")||container.hooks.helperMissing).
call(depth0??(container.nullContext||{}),"chevron-right","size-3",{name:"icon",hash:{},data,loc:{start:{line:4,column:153},end:{line:4,column:186}}}))!=null?stack1:""},compiler:[8,">= 4.3.0"],main:function(container,depth0,helpers2,partials,data){
var stack1,alias1=depth0??(container.nullContext||{}),lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};
return`<div class="-mb-3 flex items-center justify-between gap-3">
  <nav class="flex min-w-0 flex-wrap items-center gap-x-1.5 text-sm text-muted-foreground" aria-label="Breadcrumb">
`+((stack1=lookupProperty(helpers2,"each").call(alias1,(stack1=depth0!=null?lookupProperty(depth0,"page"):depth0)!=null?lookupProperty(stack1,"breadcrumbs"):stack1,{name:"each",hash:{},fn:container.program(
0,data,0),inverse:container.noop,data,loc:{start:{line:3,column:4},end:{line:5,column:13}}}))!=null?stack1:"")+'    <span class="truncate text-foreground max-sm:not-first:sr-only" aria-current="page">'+
((stack1=(lookupProperty(helpers2,"html")||depth0&&lookupProperty(depth0,"html")||container.hooks.helperMissing).call(alias1,(stack1=depth0!=null?lookupProperty(depth0,"page"):depth0)!=null?lookupProperty(
stack1,"title"):stack1,{name:"html",hash:{},data,loc:{start:{line:6,column:88},end:{line:6,column:107}}}))!=null?stack1:"")+`</span>
  </nav>
`+((stack1=container.invokePartial(lookupProperty(partials,"parts/requirements-button.html"),depth0,{name:"parts/requirements-button.html",data,indent:"  ",helpers:helpers2,partials,decorators:container.
decorators}))!=null?stack1:"")+`</div>
`},usePartial:!0,useData:!0},"project/.gitignore":{compiler:[8,">= 4.3.0"],main:function(container,depth0,helpers2,partials,data){return`node_modules/
package-lock.json
.DS_Store
*.log
`},useData:!0},"project/assets/app.js":`// Pages are plain HTML. This file names the behaviours that they can ask for with \`x-data\` and \`x-\u2026\` attributes.
import Alpine from '/vendor/alpine.js';
import { directives } from './directives.js';
import { field, form, richText } from './form.js';
import { format, listOf } from './format.js';
import { frame, menu } from './frame.js';
import { list, paged } from './list.js';
import { detail, mapping, notifications, page } from './page.js';
import { blank } from './records.js';
import { imageUrl, upload } from './uploads.js';

const components = { detail, field, form, list, mapping, menu, notifications, page, paged, richText };
const magics = { blank, format, frame, imageUrl, list: listOf, upload };

for (const [name, component] of Object.entries(components)) Alpine.data(name, component);
for (const [name, value] of Object.entries(magics)) Alpine.magic(name, () => value);
for (const [name, apply] of Object.entries(directives)) {
  Alpine.directive(name, (element, { expression }, { effect, evaluateLater }) => {
    const read = evaluateLater(expression || 'undefined');
    effect(() => read((value) => apply(element, value)));
  });
}
Alpine.start();
`,"project/assets/components.css":`/* The parts that pages are made of. Utility classes in a page override them. */
@layer base {
  html { @apply scroll-pt-20 scroll-pb-24; }
  body { @apply bg-background font-sans text-base wrap-break-word text-foreground antialiased; }
  h1, h2, h3 { @apply font-heading font-semibold; }
  button:enabled, summary { @apply cursor-pointer; }
  fieldset { @apply min-w-0; }
  :focus-visible { @apply outline-2 outline-offset-2 outline-primary-text; }
  [data-icon] { @apply size-4 shrink-0; }
  [x-cloak] { display: none !important; }
}

@layer components {
  /* Frame */
  .frame { --sidebar: 15.5rem; --header: 3.5rem; --drawer: 24rem; }
  .frame:has(#sidebar) .workspace { @apply min-h-[calc(100dvh-var(--header))] lg:ml-(--sidebar); }
  .frame:has(.drawer[data-open]) .workspace { @apply xl:mr-(--drawer); }
  .sidebar { @apply invisible fixed top-(--header) bottom-0 left-0 z-30 flex w-(--sidebar) -translate-x-full flex-col border-r border-sidebar-border bg-sidebar text-sidebar-foreground transition-[tran\
slate,visibility] data-open:visible data-open:translate-x-0 lg:visible lg:translate-x-0; }
  .nav-heading { @apply px-3 pt-5 pb-1.5 text-xs font-medium text-sidebar-muted; }
  .nav-link { @apply flex items-center gap-3 rounded-control px-3 py-2 font-medium wrap-anywhere -outline-offset-2 outline-current hover:bg-sidebar-foreground/10; }
  .nav-link [data-icon] { @apply size-5 opacity-75; }
  .nav-link[aria-current] { @apply bg-sidebar-active text-sidebar-active-foreground *:opacity-100; }
  .logo { @apply grid h-8 min-w-8 shrink-0 place-items-center rounded-control bg-primary px-1 text-xs font-bold text-primary-foreground; }
  .avatar { @apply grid size-8 shrink-0 place-items-center rounded-full bg-primary-soft text-xs font-semibold text-primary-text; }
  .drawer { @apply fixed top-(--header) right-0 bottom-0 z-20 hidden w-(--drawer) max-w-full flex-col border-l border-border bg-card shadow-xl data-open:flex xl:shadow-none; }
  [data-layout='standalone'] .drawer { @apply top-0; }

  /* Page */
  .page { @apply @container mx-auto flex max-w-[90rem] flex-col gap-5 px-4 pt-3 pb-8 sm:px-8; }
  .page-title { @apply min-w-0 text-2xl/9 tracking-tight wrap-anywhere; }
  .card { @apply min-w-0 rounded-card border border-border bg-card shadow-xs; }
  .card-header { @apply flex items-center justify-between gap-3 border-b border-border px-5 py-3.5; }
  .tile { @apply grid size-9 shrink-0 place-items-center rounded-control bg-primary-soft text-primary-text *:size-5; }
  .tabs { @apply flex gap-6 overflow-x-auto shadow-[inset_0_-1px_var(--color-border)]; }
  .tab { @apply border-b-2 border-transparent py-2.5 font-medium whitespace-nowrap text-muted-foreground -outline-offset-2 hover:text-foreground; }
  .tab:is([aria-current], [aria-pressed='true']) { @apply border-primary-text text-primary-text; }
  .empty { @apply flex flex-col items-center gap-1 px-6 py-14 text-center; }
  .section { @apply grid gap-x-8 gap-y-3 @4xl:grid-cols-[13rem_minmax(0,52rem)]; }
  .link { @apply font-medium text-primary-text underline-offset-2 hover:underline; }

  /* Buttons */
  .btn { @apply inline-flex min-h-9 max-w-full items-center justify-center gap-1.5 rounded-control border border-border bg-card px-3.5 py-1 font-medium wrap-anywhere shadow-xs transition-colors hover:\
bg-muted disabled:cursor-not-allowed disabled:opacity-50; }
  .btn-primary { @apply border-transparent bg-primary text-primary-foreground hover:bg-primary-hover; }
  .btn-danger { @apply border-transparent bg-danger text-danger-foreground hover:bg-danger hover:brightness-95; }
  .btn-quiet { @apply min-h-8 border-transparent bg-transparent px-2.5 text-sm text-muted-foreground shadow-none hover:text-foreground aria-expanded:bg-primary-soft aria-expanded:text-primary-text; }
  .btn-icon { @apply relative inline-grid size-8 shrink-0 place-items-center rounded-control text-muted-foreground hover:bg-muted hover:text-foreground disabled:cursor-not-allowed disabled:opacity-40;\
 }
  .btn-icon [data-icon] { @apply size-4.5; }
  .btn-icon[aria-current] { @apply bg-primary-soft font-semibold text-primary-text; }

  /* Values */
  .badge { @apply inline-flex max-w-full items-center gap-1.5 rounded-full bg-neutral-soft px-2.5 py-0.5 text-xs font-medium text-neutral-text; }
  .badge-dot::before { @apply size-1.5 shrink-0 rounded-full bg-current content-['']; }
  .badge-info { @apply bg-info-soft text-info-text; }
  .badge-success { @apply bg-success-soft text-success-text; }
  .badge-warning { @apply bg-warning-soft text-warning-text; }
  .badge-danger { @apply bg-danger-soft text-danger-text; }
  .values { @apply inline-flex max-w-full flex-wrap items-center gap-1.5 align-middle; }
  .values:not(:has(> :not(template)))::after { @apply content-['\u2014']; }
  .facts { @apply grid gap-x-8 gap-y-5 wrap-anywhere; }
  .facts dt { @apply mb-1 text-sm text-muted-foreground; }
  .picture { @apply max-h-56 max-w-full rounded-control border border-border bg-muted object-cover; }
  :is(td, .compact) .picture { @apply size-9 max-w-none; }
  .stars { @apply inline-flex align-middle text-warning; }
  .prose { @apply space-y-3 leading-relaxed; }
  .prose h2 { @apply text-lg; }
  .prose ul { @apply list-disc pl-5; }
  .prose ol { @apply list-decimal pl-5; }
  .prose blockquote { @apply border-l-2 border-border pl-3 text-muted-foreground; }

  /* Tables become stacks of labelled values on a phone. */
  .data-table { @apply w-full text-left; }
  .data-table th { @apply bg-muted px-3 py-2 text-sm font-medium whitespace-nowrap text-muted-foreground first:pl-5 last:pr-5; }
  .data-table th button { @apply inline-flex min-h-6 items-center gap-1 hover:text-foreground; }
  .data-table th [data-icon] { @apply size-3 opacity-0; }
  .data-table th:is(:hover, :focus-within, [aria-sort]) [data-icon] { @apply opacity-100; }
  .data-table th[aria-sort] { @apply text-foreground; }
  .data-table th[aria-sort='descending'] [data-icon] { @apply rotate-180; }
  .data-table tbody tr { @apply border-t border-border bg-card hover:bg-muted data-saved:bg-primary-soft; }
  .data-table .number { @apply text-right tabular-nums; }
  .data-table th.number button { @apply flex-row-reverse; }
  @media (width >= 40rem) {
    .data-table td { @apply h-12 px-3 py-1.5 first:pl-5 last:pr-5; }
    .data-table td .badge, .data-table .nowrap { @apply whitespace-nowrap; }
    .data-table .clip { @apply line-clamp-2 max-w-72 min-w-20; }
    .data-table .long { @apply min-w-48; }
    .data-table td.actions { @apply bg-inherit; }
    .data-table .actions { @apply sticky right-0 w-px pr-3 pl-1; }
  }
  @media (width < 40rem) {
    .data-table, .data-table tbody { @apply block; }
    .data-table thead tr { @apply flex items-center gap-1.5 overflow-x-auto bg-muted px-4 py-2; }
    .data-table thead tr::before { @apply shrink-0 text-xs text-muted-foreground; content: 'Sort by'; }
    .data-table thead tr th { @apply rounded-full border border-border bg-card px-2.5! py-0 text-xs; }
    .data-table th:not([aria-sort]) [data-icon] { @apply hidden; }
    .data-table thead { @apply hidden has-[button]:block; }
    .data-table th:not(:has(button)) { @apply hidden; }
    .data-table tbody tr { @apply grid grid-cols-1 gap-1.5 px-4 py-3; }
    .data-table td[data-label] { @apply flex items-center justify-between gap-4 text-right wrap-anywhere; }
    .data-table td[data-label]::before { @apply max-w-1/2 shrink-0 text-left text-sm text-muted-foreground content-[attr(data-label)]; }
    .data-table .clip { @apply line-clamp-2 wrap-anywhere; }
  }

  /* Forms */
  .fields { @apply grid gap-x-5 gap-y-4; }
  .field { @apply flex min-w-0 flex-col gap-1.5; }
  .label { @apply text-sm font-medium; }
  .required::after { @apply ml-0.5 text-danger-text; content: '*' / ''; }
  .hint { @apply text-xs text-muted-foreground; }
  [data-invalid] > .hint { @apply hidden; }
  .error { @apply text-xs font-medium text-danger-text empty:hidden; }
  .input { @apply min-h-9 w-full min-w-0 rounded-control border border-input-border bg-card px-3 py-1.5 placeholder:text-muted-foreground focus-within:outline-2 focus-within:-outline-offset-1 focus-wi\
thin:outline-primary-text; }
  input.input, select.input { @apply h-9; }
  .input:is([readonly], :disabled) { @apply border-border bg-muted text-muted-foreground; }
  [data-invalid] :is(.input, .dropzone) { @apply border-danger-text outline-danger-text; }
  select.input {
    @apply appearance-none truncate bg-size-[1rem] bg-position-[right_0.6rem_center] bg-no-repeat pr-8;
    background-image: url("data:image/svg+xml,%3Csvg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 16 16' fill='none' stroke='%23808896' stroke-width='1.5' stroke-linecap='round'%3E%3Cpath d='m4 6 4\
 4 4-4'/%3E%3C/svg%3E");
  }
  .adorned { @apply relative; }
  .adorned > [data-icon] { @apply pointer-events-none absolute top-1/2 left-3 -translate-y-1/2 text-muted-foreground; }
  .adorned > .input { @apply pl-9; }
  .checkbox { @apply size-4 shrink-0 accent-primary; }
  .choice { @apply relative inline-flex min-h-9 cursor-pointer items-center gap-2 rounded-control border border-border px-2.5 wrap-anywhere outline-primary-text hover:bg-muted has-checked:border-prima\
ry-text has-checked:bg-primary-soft has-checked:text-primary-text has-focus-visible:outline-2; }
  .overlaid { @apply absolute inset-0 size-full cursor-pointer opacity-0; }
  .switch { @apply relative h-5 w-9 shrink-0 cursor-pointer appearance-none rounded-full bg-input-border align-middle transition-colors checked:bg-primary disabled:opacity-50; }
  .switch::before { @apply absolute top-0.5 left-0.5 size-4 rounded-full bg-white shadow-sm transition-transform content-['']; }
  .switch:checked::before { @apply translate-x-4; }
  .dropzone { @apply relative flex min-h-20 min-w-0 flex-1 items-center justify-center gap-3 rounded-control border border-dashed border-input-border px-4 py-3 text-muted-foreground outline-primary-te\
xt hover:bg-muted has-focus-visible:outline-2; }

  /* Overlays */
  .menu { @apply fixed inset-auto m-0 max-w-[calc(100vw-1rem)] min-w-44 rounded-card border border-border bg-card p-1 text-left text-foreground shadow-lg; }
  .menu-item { @apply flex w-full items-center gap-2.5 rounded-control px-2.5 py-2 text-left -outline-offset-2 hover:bg-muted; }
  .dialog { @apply @container m-auto w-[min(30rem,100vw-2rem)] rounded-card border border-border bg-card text-foreground shadow-2xl backdrop:bg-black/50; }
  .dialog-footer { @apply flex flex-wrap justify-end gap-2 border-t border-border px-6 py-4; }
}
`,"project/assets/directives.js":`import { listOf, textOf } from './format.js';
import { requestedId } from './records.js';

const elementOf = (tag, properties) => Object.assign(document.createElement(tag), properties);

export function showRichText(element, value) {
  if (value?._html === undefined) {
    const paragraphs = textOf(value).split(/\\n+/).filter(Boolean);
    element.replaceChildren(...paragraphs.map((textContent) => elementOf('p', { textContent })));
  } else {
    element.innerHTML = value._html;
  }
}

export const directives = {
  /** Adds \`?id=\` to a link: that of the expression, or else that of the page. */
  'with-id'(link, id = requestedId()) {
    if (id === null) return;
    for (const name of ['href', 'hx-get', 'hx-push-url'].filter((each) => link.hasAttribute(each))) {
      link.setAttribute(name, \`\${link.getAttribute(name).split('?')[0]}?id=\${encodeURIComponent(id)}\`);
    }
  },

  /** Shows the children of its template whose \`data-value\` is the value, or one of the values. */
  choice(element, value) {
    const template = element.querySelector('template');
    const shown = listOf(value).map((item) => {
      const match = [...template.content.children].find(({ dataset }) => dataset.value === String(item));
      return match?.cloneNode(true) ?? elementOf('span', { className: 'badge', textContent: item });
    });
    element.replaceChildren(template, ...shown);
  },

  'rich-text': (element, value) => showRichText(element, textOf(value) ? value : '\u2014'),
};
`,"project/assets/document.html":`<!doctype html>
<html lang="en">
  <head>
    <meta charset="utf-8">
    <meta name="viewport" content="width=device-width, initial-scale=1">
    <title>Sample document</title>
    <link rel="stylesheet" href="/styles.css">
  </head>
  <body class="p-4 sm:p-10">
    <main class="card empty mx-auto aspect-[210/297] max-w-2xl justify-center">
      <h1 class="page-title">Sample document</h1>
      <p class="text-muted-foreground">In the finished product, the attached file opens here.</p>
    </main>
  </body>
</html>
`,"project/assets/favicon.svg":{compiler:[8,">= 4.3.0"],main:function(container,depth0,helpers2,partials,data){var stack1,alias1=container.lambda,lookupProperty=container.lookupProperty||function(parent,propertyName){
if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return`<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 32 32">
  <rect width="32" height="32" rx="8" fill="`+((stack1=alias1((stack1=(stack1=depth0!=null?lookupProperty(depth0,"theme"):depth0)!=null?lookupProperty(stack1,"light"):stack1)!=null?lookupProperty(stack1,
"primary"):stack1,depth0))!=null?stack1:"")+`"/>
  <text x="16" y="21" text-anchor="middle" font-family="sans-serif" font-size="14" font-weight="700" fill="`+((stack1=alias1((stack1=(stack1=depth0!=null?lookupProperty(depth0,"theme"):depth0)!=null?lookupProperty(
stack1,"light"):stack1)!=null?lookupProperty(stack1,"primaryForeground"):stack1,depth0))!=null?stack1:"")+'">'+((stack1=(lookupProperty(helpers2,"html")||depth0&&lookupProperty(depth0,"html")||container.
hooks.helperMissing).call(depth0??(container.nullContext||{}),depth0!=null?lookupProperty(depth0,"initials"):depth0,{name:"html",hash:{},data,loc:{start:{line:3,column:142},end:{line:3,column:159}}}))!=
null?stack1:"")+`</text>
</svg>
`},useData:!0},"project/assets/form.js":`import Alpine from '/vendor/alpine.js';
import { showRichText } from './directives.js';
import { format, textOf } from './format.js';
import { frame } from './frame.js';
import { parse, recordsOf } from './records.js';

const CONTROL = 'input, select, textarea';
const SECONDS_AND_ZONE = /(?<="\\d{4}-\\d\\d-\\d\\dT\\d\\d:\\d\\d):[\\d.]+Z?(?=")/g;
const FORMATS = {
  email: 'Enter an email address, such as name@example.com.',
  url: 'Enter a full address, such as https://example.com.',
  tel: 'Enter a phone number, such as +1 555 0100.',
};

let fieldCount = 0;

/** Edits a copy of \`record\`, or else of the form's \`data-defaults\`. */
export function form(record) {
  const element = this.$el;
  const start = () => parse(record ? JSON.stringify(record).replace(SECONDS_AND_ZONE, '') : (element.dataset.defaults ?? '{}'));
  return {
    draft: start(),
    /** Shows each field's problem. If there is none, hands the values to \`save\` and says \`data-done\`. */
    submit(save) {
      const invalid = [...element.querySelectorAll('.field[x-data]')].filter((each) => !Alpine.$data(each).check());
      if (invalid.length > 0) return invalid[0].querySelector(\`:is(\${CONTROL}, [contenteditable]):not([hidden])\`).focus();
      const { done, next } = element.dataset;
      save?.(parse(JSON.stringify(this.draft, withoutEmptyRows)));
      if (next) frame.leave(next, done);
      else frame.toast(done);
    },
  };
}

/** Checks one control against its own attributes, and shows the message below it. */
export function field() {
  const element = this.$el;
  const control = element.querySelector(CONTROL);
  const notes = [...element.querySelectorAll('.hint, .error')];
  const visible = control.hidden ? element.querySelector('[contenteditable]') : control;
  fieldCount += 1;
  for (const [index, note] of notes.entries()) note.id = \`note-\${fieldCount}-\${index}\`;
  visible.setAttribute('aria-describedby', notes.map(({ id }) => id).join(' '));

  return {
    error: '',
    init() {
      // Leaving a field says nothing: the message would move the button that is being clicked.
      this.$watch('draft', () => this.error && this.$nextTick(() => this.check()));
    },
    check() {
      const label = element.querySelector('.label').textContent.trim();
      const optional = element.closest('[data-optional]');
      this.error = optional && isUntouched(optional) ? '' : (problemOf(control, label) ?? duplicateOf(control, this.draft) ?? '');
      element.toggleAttribute('data-invalid', this.error !== '');
      visible.setAttribute('aria-invalid', this.error !== '');
      return this.error === '';
    },
  };
}

export function richText(value) {
  const editor = this.$el.querySelector('[contenteditable]');
  showRichText(editor, value);
  return {
    content: () => ({ _html: editor.innerHTML, _text: editor.innerText.trim() }),
    style(command, argument) {
      editor.focus();
      document.execCommand(command, false, argument);
    },
    paste: (event) => document.execCommand('insertText', false, event.clipboardData.getData('text/plain')),
  };
}

function problemOf(control, label) {
  const { validity, value, type, min, max, minLength, maxLength, dataset } = control;
  if (control.readOnly || control.disabled) return undefined;
  if (validity.badInput) return \`\${label} is not a valid \${type === 'number' ? 'number' : 'date or time'}.\`;
  if (validity.valueMissing || (control.required && value.trim() === '')) return \`\${label} is required.\`;
  if (value === '') return undefined;
  if (validity.typeMismatch || validity.patternMismatch) return FORMATS[type] ?? \`\${label} is not in the right format.\`;
  if (value.length < minLength) return \`\${label} must have at least \${minLength} characters.\`;
  if (maxLength >= 0 && value.length > maxLength) return \`\${label} must have at most \${maxLength} characters.\`;
  if (validity.rangeUnderflow) return \`\${label} must be at least \${min}.\`;
  if (validity.rangeOverflow) return \`\${label} must be at most \${max}.\`;
  if (validity.stepMismatch) return \`\${label} must be a whole number.\`;
  if (dataset.after && value <= dataset.after) return \`\${label} must be after \${format.dateTime(dataset.after)}.\`;
  if (dataset.same !== undefined && value !== dataset.same) return 'The passwords do not match.';
  return undefined;
}

function duplicateOf({ dataset: { unique }, value, form: { dataset } }, draft) {
  if (!unique || !dataset.dataset || value === '') return undefined;
  const holders = recordsOf(dataset.dataset).filter((record) => textOf(record[unique]).toLowerCase() === value.toLowerCase());
  return holders.length > 0 && !holders.some(({ _id }) => _id === draft._id) ? 'This value is already in use.' : undefined;
}

function isUntouched(group) {
  return [...group.querySelectorAll(CONTROL)].every(({ type, checked, value }) =>
    ['checkbox', 'radio'].includes(type) ? !checked : value === '' || type === 'color',
  );
}

function withoutEmptyRows(_key, value) {
  return Array.isArray(value) ? value.filter((item) => textOf(item) !== '') : value;
}
`,"project/assets/format.js":`// How values are written out. Pages call these as \`$format.date(record.dueDate)\`.
const MONTHS = ['Jan', 'Feb', 'Mar', 'Apr', 'May', 'Jun', 'Jul', 'Aug', 'Sep', 'Oct', 'Nov', 'Dec'];
const ISO_DATE = /^(\\d{4})-(\\d\\d)-(\\d\\d)(?:T(\\d\\d:\\d\\d))?/;

/** One value, several or none, as a list. */
export const listOf = (value) => [value].flat().filter((item) => item !== null && item !== undefined && item !== '');

/** The words in any value. Rich text that has been edited is \`{ _html, _text }\`. */
export function textOf(value) {
  const words = (item) => (typeof item === 'object' ? (item._text ?? textOf(Object.values(item))) : String(item));
  return listOf(value).map(words).filter(Boolean).join(', ');
}

function date(value, withTime) {
  const [, year, month, day, time] = ISO_DATE.exec(value) ?? [];
  return year ? \`\${day} \${MONTHS[month - 1]} \${year}\${withTime && time ? \` \${time}\` : ''}\` : value;
}

const number = (value, minimumFractionDigits = 0) => value.toLocaleString('en', { minimumFractionDigits });
const each = (write) => (value) => listOf(value).map(write).join(', ') || '\u2014';

export const format = {
  plain: textOf,
  text: each(textOf),
  secret: each(() => '\u2022\u2022\u2022\u2022\u2022\u2022\u2022\u2022'),
  integer: each((value) => number(value)),
  decimal: each((value) => number(value)),
  money: each((value) => number(value, 2)),
  percent: each((value) => \`\${number(value)}%\`),
  date: each((value) => date(value, false)),
  dateTime: each((value) => date(value, true)),
  count: (value) => (listOf(value).length === 1 ? '1 item' : \`\${listOf(value).length} items\`),
  /** Only a web address is safe to link to. */
  href: (value) => (/^https?:\\/\\//i.test(value) ? value : null),
};
`,"project/assets/frame.js":`// What surrounds every page: navigation, dark mode, menus and toasts.
import Alpine from '/vendor/alpine.js';
import htmx from '/vendor/htmx.js';

const TOAST_MILLISECONDS = 5000;
const MENU_GAP = 6;
const root = document.documentElement;

export const frame = Alpine.reactive({
  section: '',
  language: 'English',
  isDark: root.classList.contains('dark'),
  showsSidebar: false,
  showsRequirements: false,
  toasts: [],

  enter({ title, section }) {
    document.title = \`\${title} \xB7 \${root.dataset.name}\`;
    Object.assign(frame, { section, showsSidebar: false });
  },
  toggleDark() {
    frame.isDark = root.classList.toggle('dark');
    localStorage.setItem('theme', frame.isDark ? 'dark' : 'light');
  },
  toast(message) {
    frame.toasts = [{ message }];
    const shown = frame.toasts;
    setTimeout(() => shown.pop(), TOAST_MILLISECONDS);
  },
  /** Loads another document, which then shows the message. */
  leave(url, message) {
    sessionStorage.setItem('toast', message);
    location.assign(url);
  },
  reset() {
    sessionStorage.clear();
    frame.leave(location.href, 'The sample data is restored.');
  },
});

/** A button and the popover after it. The browser closes it on Escape or a click outside. */
export const menu = () => ({
  init() {
    const [button, popover] = this.$el.children;
    button.popoverTargetElement = popover;
    popover.addEventListener('click', () => popover.hidePopover());
    popover.addEventListener('beforetoggle', () => {
      const { top, right, bottom } = button.getBoundingClientRect();
      const opensUp = bottom > innerHeight * 0.7;
      popover.style.right = \`\${innerWidth < 640 ? MENU_GAP : root.clientWidth - right}px\`;
      popover.style.top = opensUp ? '' : \`\${bottom + MENU_GAP}px\`;
      popover.style.bottom = opensUp ? \`\${innerHeight - top + MENU_GAP}px\` : '';
    });
  },
});

const carried = sessionStorage.getItem('toast');
sessionStorage.removeItem('toast');
if (carried) frame.toast(carried);

// Going back asks the server again: a snapshot would hold Alpine's output as well as its templates.
Object.assign(htmx.config, { historyCacheSize: 0, defaultSettleDelay: 0, attributesToSettle: [] });
Alpine.interceptInit((element) => {
  if (element.hasAttribute('hx-get')) queueMicrotask(() => htmx.process(element));
});
htmx.on('htmx:afterSwap', () => document.getElementById('content-area').focus({ preventScroll: true }));
htmx.on('htmx:sendError', () => frame.toast('The mockup server is not running.'));
htmx.on('htmx:responseError', ({ detail }) => location.assign(detail.elt.href));

// Keeps htmx from a click that asks for a new tab.
addEventListener(
  'click',
  (event) => {
    if ((event.ctrlKey || event.metaKey || event.shiftKey) && event.target.closest('a[hx-get]')) event.stopPropagation();
  },
  true,
);
addEventListener('wheel', ({ target }) => target.closest('.menu') || document.querySelector('.menu:popover-open')?.hidePopover());
`,"project/assets/list.js":`import { listOf, textOf } from './format.js';
import { blank, compose, originalOf, recordsOf, requestedRecord, saved } from './records.js';

const collator = new Intl.Collator('en', { numeric: true });
const folded = (value) => textOf(value).toLowerCase().replaceAll('_', ' ');
const compare = (a, b) => (typeof a === 'number' && typeof b === 'number' ? a - b : collator.compare(textOf(a), textOf(b)));
/** A bound that is a day includes all of that day. */
const cut = (value, bound) => (typeof bound === 'string' ? textOf(value).slice(0, bound.length) : value);

/** A filter input is bound to one of these and a field: \`x-model="filters.is.status"\`. */
const TESTS = {
  is: (value, wanted) => listOf(value).map(String).includes(wanted),
  has: (value, wanted) => folded(value).includes(folded(wanted).trim()),
  from: (value, bound) => textOf(value) !== '' && compare(cut(value, bound), bound) >= 0,
  to: (value, bound) => textOf(value) !== '' && compare(cut(value, bound), bound) <= 0,
};
const noFilters = () => Object.fromEntries(Object.keys(TESTS).map((test) => [test, blank()]));

/** Pages through what \`source\` returns, or through the \`matches\` of a component that builds on it. */
export const paged = (source, pageSize = 10) => ({
  pageSize,
  wantedPage: 1,
  get matches() {
    return listOf(source());
  },
  get pageCount() {
    return Math.max(1, Math.ceil(this.matches.length / this.pageSize));
  },
  get currentPage() {
    return Math.min(this.wantedPage, this.pageCount);
  },
  get rows() {
    return this.matches.slice((this.currentPage - 1) * this.pageSize, this.currentPage * this.pageSize);
  },
  get summary() {
    const total = this.matches.length;
    const first = (this.currentPage - 1) * this.pageSize + 1;
    return \`Showing \${first}\u2013\${first + this.rows.length - 1} of \${total} \${total === 1 ? 'result' : 'results'}\`;
  },
  /** The first, the last and those around the current one. */
  get pages() {
    const { currentPage, pageCount } = this;
    const numbers = [...new Set([1, currentPage - 1, currentPage, currentPage + 1, pageCount])];
    return numbers
      .filter((number) => number >= 1 && number <= pageCount)
      .map((number, index, shown) => ({ number, followsGap: number - shown[index - 1] > 1 }));
  },
});

/** \`sort\` and \`search\` name fields, with \`-\` for descending. \`within\` keeps the records of one parent. */
export function list({ dataset, sort = [], search = [], pageSize, within }) {
  const records = recordsOf(dataset);
  const parent = within && requestedRecord(within.dataset);
  const parentTitle = textOf(parent?.[within.title]);
  // Records point to their parent by its title, which may have been edited since.
  const titles = [parentTitle, textOf(parent && originalOf(within.dataset, parent._id)?.[within.title])];
  const belongs = (record) => !within || titles.some((title) => TESTS.is(record[within.field], title));

  return compose(paged(undefined, pageSize), {
    parentTitle,
    query: '',
    showsFilters: false,
    filters: noFilters(),
    sort,
    savedId: null,

    init() {
      this.$watch('[query, filters, pageSize]', () => (this.wantedPage = 1));
      const position = this.matches.indexOf(saved.record);
      if (position >= 0) Object.assign(this, { savedId: saved.record._id, wantedPage: Math.floor(position / this.pageSize) + 1 });
      saved.record = undefined;
    },
    get conditions() {
      return Object.entries(this.filters)
        .flatMap(([test, values]) => Object.entries(values).map(([name, wanted]) => ({ test, name, wanted })))
        .filter(({ wanted }) => textOf(wanted) !== '');
    },
    get isFiltered() {
      return this.query !== '' || this.conditions.length > 0;
    },
    get matches() {
      const { conditions, query, sort: keys } = this;
      return records
        .filter(belongs)
        .filter((record) => !query || search.some((name) => TESTS.has(record[name], query)))
        .filter((record) => conditions.every(({ test, name, wanted }) => TESTS[test](record[name], wanted)))
        .sort((a, b) => keys.reduce((order, key) => order || compareBy(key, a, b), 0));
    },
    clear() {
      Object.assign(this, { query: '', filters: noFilters() });
    },
    sortBy(name) {
      Object.assign(this, { sort: [this.sort[0] === name ? \`-\${name}\` : name], wantedPage: 1 });
    },
    direction(name) {
      if (this.sort[0] === name) return 'ascending';
      return this.sort[0] === \`-\${name}\` ? 'descending' : null;
    },
    neighbour(record, step) {
      const { matches } = this;
      return matches[matches.indexOf(record) + step];
    },
    /** Swaps a record with its neighbour in the order of a number field. */
    move(record, step, name) {
      if (!this.direction(name)) this.sort = [name];
      const other = this.neighbour(record, step);
      if (!other) return;
      if (record[name] === other[name]) {
        [...records].sort((a, b) => compareBy(name, a, b)).forEach((each, index) => (each[name] = index + 1));
      }
      [record[name], other[name]] = [other[name], record[name]];
    },
  });
}

function compareBy(key, a, b) {
  return key.startsWith('-') ? compareBy(key.slice(1), b, a) : compare(a[key], b[key]);
}
`,"project/assets/page.js":`import { textOf } from './format.js';
import { frame } from './frame.js';
import { paged } from './list.js';
import { blank, compose, recordsOf, requestedRecord, saved } from './records.js';

const ISO_MINUTE = 16;

/** The root of every page. Its \`data-\` attributes say what the page is about. */
export function page() {
  const { dataset, label, titleField, titleParts } = this.$el.dataset;
  frame.enter(this.$el.dataset);
  return {
    /** The open dialog, and the record that it is about. */
    asking: null,
    subject: null,

    ask(dialog, record = null) {
      Object.assign(this, { asking: dialog, subject: record });
    },
    titleOf: (record) => textOf(record[titleField]) || \`\${label} \${record._id}\`,
    /** Changes a record, or without one adds it. */
    store(values, record) {
      const records = recordsOf(dataset);
      if (!record) records.unshift(Object.assign(blank(), { _id: Math.max(0, ...records.map(({ _id }) => _id)) + 1 }));
      saved.record = Object.assign(record ?? records[0], values);
      if (titleParts) saved.record[titleField] = titleParts.split(' ').map((name) => saved.record[name]).join(' ');
      return saved.record;
    },
    stamp(record, ...fields) {
      for (const name of fields) record[name] = new Date().toISOString().slice(0, ISO_MINUTE);
    },
    remove(record) {
      const records = recordsOf(dataset);
      records.splice(records.indexOf(record), 1);
      frame.toast(\`\${label} deleted.\`);
    },
    /** Applies an action's inputs, and the \`data-field\` and \`data-value\` of its form. */
    act(values, { field, value }) {
      if (!this.subject) return;
      Object.assign(this.subject, values);
      if (value !== undefined) this.subject[field] = ['true', 'false'].includes(value) ? value === 'true' : value;
    },
    toggle(record, { checked, dataset: { field, on, off } }) {
      record[field] = (checked ? on : off) ?? checked;
      frame.toast(\`\${this.titleOf(record)} updated.\`);
    },
  };
}

/** A page, or a part of one, about the record that \`?id=\` names. */
export function detail(dataset) {
  const record = requestedRecord(dataset);
  return { record: record ?? blank(), exists: Boolean(record) };
}

export function mapping(dataset) {
  const items = recordsOf(dataset);
  return {
    items,
    chosen: items[0],
    ticked: [...(items[0]?.mapped ?? [])],
    choose(item) {
      Object.assign(this, { chosen: item, ticked: [...item.mapped] });
    },
    save() {
      this.chosen.mapped = [...this.ticked];
      frame.toast(\`The mapping for \${this.chosen.title} is saved.\`);
    },
  };
}

export function notifications(dataset) {
  const all = recordsOf(dataset);
  return compose(paged(), {
    all,
    shown: 'All',
    get unread() {
      return all.filter(({ read }) => !read).length;
    },
    get matches() {
      return all.filter(({ read }) => this.shown === 'All' || read === (this.shown === 'Read'));
    },
    readAll() {
      for (const notification of all) notification.read = true;
    },
  });
}
`,"project/assets/records.js":`// Records start as the files in data/. Changes to them last as long as the browser tab.
import Alpine from '/vendor/alpine.js';

const loaded = new Map();

/** Has no inherited properties, so a field may be called \`constructor\`. */
export const blank = () => Object.create(null);

export function parse(json) {
  const isObject = (value) => value && typeof value === 'object' && !Array.isArray(value);
  return JSON.parse(json, (_key, value) => (isObject(value) ? Object.assign(blank(), value) : value));
}

const sampleOf = (dataset) => document.querySelector(\`script[data-records="\${CSS.escape(dataset)}"]\`);

/** A record as it was before any change. */
export const originalOf = (dataset, id) => parse(sampleOf(dataset).textContent).find(({ _id }) => _id === id);

export function recordsOf(dataset) {
  const sample = sampleOf(dataset);
  const key = \`records:\${dataset}:\${sample.dataset.hash}\`;
  if (!loaded.has(key)) {
    const records = Alpine.reactive(parse(sessionStorage.getItem(key) ?? sample.textContent));
    Alpine.watch(
      () => records,
      () => sessionStorage.setItem(key, JSON.stringify(records)),
    );
    loaded.set(key, records);
  }
  return loaded.get(key);
}

export const requestedId = () => new URLSearchParams(location.search).get('id');

/** The record that \`?id=\` names, or else the first. */
export function requestedRecord(dataset) {
  const records = recordsOf(dataset);
  return records.find(({ _id }) => String(_id) === requestedId()) ?? records[0];
}

/** The record that was saved last, which the next list turns to. */
export const saved = { record: undefined };

/** Puts two objects into one Alpine component without evaluating their getters. */
export const compose = (base, more) => Object.defineProperties(base, Object.getOwnPropertyDescriptors(more));
`,"project/assets/theme.css":{0:function(container,depth0,helpers2,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(
parent,propertyName))return parent[propertyName]};return"  --color-"+((stack1=(lookupProperty(helpers2,"kebab")||depth0&&lookupProperty(depth0,"kebab")||container.hooks.helperMissing).call(depth0??(container.
nullContext||{}),data&&lookupProperty(data,"key"),{name:"kebab",hash:{},data,loc:{start:{line:6,column:10},end:{line:6,column:24}}}))!=null?stack1:"")+": "+((stack1=container.lambda(depth0,depth0))!=null?
stack1:"")+`;
`},compiler:[8,">= 4.3.0"],main:function(container,depth0,helpers2,partials,data){var stack1,alias1=depth0??(container.nullContext||{}),alias2=container.lambda,lookupProperty=container.lookupProperty||
function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return"/* Design tokens. Each colour is also a Tailwind class, such as `bg-prima\
ry` or `text-muted-foreground`. */\n@custom-variant dark (&:where(.dark, .dark *));\n\n@theme static {\n"+((stack1=lookupProperty(helpers2,"each").call(alias1,(stack1=depth0!=null?lookupProperty(depth0,
"theme"):depth0)!=null?lookupProperty(stack1,"light"):stack1,{name:"each",hash:{},fn:container.program(0,data,0),inverse:container.noop,data,loc:{start:{line:5,column:0},end:{line:7,column:9}}}))!=null?
stack1:"")+`
  --font-sans: `+((stack1=alias2((stack1=(stack1=depth0!=null?lookupProperty(depth0,"theme"):depth0)!=null?lookupProperty(stack1,"fonts"):stack1)!=null?lookupProperty(stack1,"body"):stack1,depth0))!=null?
stack1:"")+`;
  --font-heading: `+((stack1=alias2((stack1=(stack1=depth0!=null?lookupProperty(depth0,"theme"):depth0)!=null?lookupProperty(stack1,"fonts"):stack1)!=null?lookupProperty(stack1,"heading"):stack1,depth0))!=
null?stack1:"")+`;
  --font-mono: `+((stack1=alias2((stack1=(stack1=depth0!=null?lookupProperty(depth0,"theme"):depth0)!=null?lookupProperty(stack1,"fonts"):stack1)!=null?lookupProperty(stack1,"mono"):stack1,depth0))!=null?
stack1:"")+`;

  --text-base: `+((stack1=alias2((stack1=depth0!=null?lookupProperty(depth0,"theme"):depth0)!=null?lookupProperty(stack1,"fontSize"):stack1,depth0))!=null?stack1:"")+`;
  --text-xs: calc(var(--text-base) * 0.86);
  --text-sm: calc(var(--text-base) * 0.93);
  --text-lg: calc(var(--text-base) * 1.15);
  --text-2xl: calc(var(--text-base) * 1.7);
  --text-3xl: calc(var(--text-base) * 2.1);

  --radius-control: `+((stack1=alias2((stack1=(stack1=depth0!=null?lookupProperty(depth0,"theme"):depth0)!=null?lookupProperty(stack1,"radius"):stack1)!=null?lookupProperty(stack1,"control"):stack1,depth0))!=
null?stack1:"")+`;
  --radius-card: `+((stack1=alias2((stack1=(stack1=depth0!=null?lookupProperty(depth0,"theme"):depth0)!=null?lookupProperty(stack1,"radius"):stack1)!=null?lookupProperty(stack1,"card"):stack1,depth0))!=
null?stack1:"")+`;
  --spacing: `+((stack1=alias2((stack1=depth0!=null?lookupProperty(depth0,"theme"):depth0)!=null?lookupProperty(stack1,"spacing"):stack1,depth0))!=null?stack1:"")+`;
}

.dark {
  color-scheme: dark;
`+((stack1=lookupProperty(helpers2,"each").call(alias1,(stack1=depth0!=null?lookupProperty(depth0,"theme"):depth0)!=null?lookupProperty(stack1,"dark"):stack1,{name:"each",hash:{},fn:container.program(
0,data,0),inverse:container.noop,data,loc:{start:{line:27,column:0},end:{line:29,column:9}}}))!=null?stack1:"")+`}
`},useData:!0},"project/assets/uploads.js":`// Nothing is sent anywhere: a file is kept as its name, and an image as a small copy of itself.
import { frame } from './frame.js';

const LONGEST_SIDE = 800;
const objectUrls = new Map();

/** The value for the file chosen in an input, or \`current\` if none can be used. */
export async function upload(input, current) {
  const [file] = input.files;
  input.value = '';
  if (!file) return current;
  if (input.accept !== 'image/*') return file.name;
  const image = Object.assign(new Image(), { src: URL.createObjectURL(file) });
  try {
    await image.decode();
  } catch {
    frame.toast(\`\${file.name} is not an image.\`);
    return current;
  }
  const scale = Math.min(1, LONGEST_SIDE / Math.max(image.width, image.height));
  const canvas = Object.assign(document.createElement('canvas'), { width: image.width * scale, height: image.height * scale });
  canvas.getContext('2d').drawImage(image, 0, 0, canvas.width, canvas.height);
  return canvas.toDataURL('image/webp');
}

/** An address that a new tab can open, which a \`data:\` URL is not. */
export function imageUrl(value) {
  if (!value.startsWith('data:')) return \`/images/\${value.split('/').map(encodeURIComponent).join('/')}\`;
  if (!objectUrls.has(value)) {
    const [, type, base64] = value.split(/[:;](?:base64,)?/);
    const bytes = Uint8Array.from(atob(base64), (character) => character.charCodeAt(0));
    objectUrls.set(value, URL.createObjectURL(new Blob([bytes], { type })));
  }
  return objectUrls.get(value);
}
`,"project/package.json":{compiler:[8,">= 4.3.0"],main:function(container,depth0,helpers2,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.
hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return`{
  "name": "mockup",
  "description": `+((stack1=(lookupProperty(helpers2,"json")||depth0&&lookupProperty(depth0,"json")||container.hooks.helperMissing).call(depth0??(container.nullContext||{}),depth0!=null?lookupProperty(
depth0,"name"):depth0,{name:"json",hash:{},data,loc:{start:{line:3,column:17},end:{line:3,column:30}}}))!=null?stack1:"")+`,
  "private": true,
  "type": "module",
  "engines": {
    "node": ">=20"
  },
  "scripts": {
    "start": "node server.js"
  },
  "dependencies": {
    "alpinejs": "3.17.6",
    "express": "5.3.0",
    "heroicons": "2.2.0",
    "htmx.org": "2.0.11",
    "tailwindcss": "4.3.5"
  }
}
`},useData:!0},"project/partials/footer.html":{compiler:[8,">= 4.3.0"],main:function(container,depth0,helpers2,partials,data){var stack1,alias1=depth0??(container.nullContext||{}),alias2=container.hooks.
helperMissing,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return`<footer class="fle\
x flex-wrap justify-between gap-2 border-t border-border px-4 py-4 text-xs text-muted-foreground sm:px-8">
  <p class="wrap-anywhere">\xA9 <span x-text="new Date().getFullYear()"></span> `+((stack1=(lookupProperty(helpers2,"html")||depth0&&lookupProperty(depth0,"html")||alias2).call(alias1,depth0!=null?lookupProperty(
depth0,"name"):depth0,{name:"html",hash:{},data,loc:{start:{line:2,column:77},end:{line:2,column:90}}}))!=null?stack1:"")+`</p>
  <p>Mockup with sample data \xB7 `+((stack1=(lookupProperty(helpers2,"html")||depth0&&lookupProperty(depth0,"html")||alias2).call(alias1,depth0!=null?lookupProperty(depth0,"version"):depth0,{name:"ht\
ml",hash:{},data,loc:{start:{line:3,column:31},end:{line:3,column:47}}}))!=null?stack1:"")+`</p>
</footer>
`},useData:!0},"project/partials/header.html":{compiler:[8,">= 4.3.0"],main:function(container,depth0,helpers2,partials,data){var stack1,alias1=depth0??(container.nullContext||{}),alias2=container.hooks.
helperMissing,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return`<header class="sti\
cky top-0 z-40 flex h-(--header) items-center gap-1 border-b border-border bg-card pr-3 max-lg:pl-2 sm:pr-6">
  <button type="button" class="btn-icon lg:hidden" aria-label="Menu" aria-controls="sidebar" :aria-expanded="$frame.showsSidebar" @click="$frame.showsSidebar = !$frame.showsSidebar">`+((stack1=(lookupProperty(
helpers2,"icon")||depth0&&lookupProperty(depth0,"icon")||alias2).call(alias1,"bars-3",{name:"icon",hash:{},data,loc:{start:{line:2,column:182},end:{line:2,column:199}}}))!=null?stack1:"")+`</button>
  <a href="/{{ROLE}}/home" hx-get="/api/content/{{ROLE}}/home" hx-push-url="/{{ROLE}}/home" class="mr-auto flex h-(--header) min-w-0 items-center gap-2.5 self-start border-sidebar-border -outline-offs\
et-4 lg:w-(--sidebar) lg:border-r lg:border-b lg:bg-sidebar lg:px-5 lg:text-sidebar-foreground">
    <span class="logo" aria-hidden="true">`+((stack1=(lookupProperty(helpers2,"html")||depth0&&lookupProperty(depth0,"html")||alias2).call(alias1,depth0!=null?lookupProperty(depth0,"initials"):depth0,
{name:"html",hash:{},data,loc:{start:{line:4,column:42},end:{line:4,column:59}}}))!=null?stack1:"")+`</span>
    <span class="truncate font-heading text-lg font-semibold tracking-tight">`+((stack1=(lookupProperty(helpers2,"html")||depth0&&lookupProperty(depth0,"html")||alias2).call(alias1,depth0!=null?lookupProperty(
depth0,"name"):depth0,{name:"html",hash:{},data,loc:{start:{line:5,column:77},end:{line:5,column:90}}}))!=null?stack1:"")+`</span>
  </a>
  <div x-data="menu">
    <button type="button" class="btn-icon" aria-label="Language" title="Language">`+((stack1=(lookupProperty(helpers2,"icon")||depth0&&lookupProperty(depth0,"icon")||alias2).call(alias1,"globe-alt",{name:"\
icon",hash:{},data,loc:{start:{line:8,column:82},end:{line:8,column:102}}}))!=null?stack1:"")+`</button>
    <div class="menu" popover>
      <template x-for="language in ['English', 'Espa\xF1ol', 'Fran\xE7ais', 'Deutsch']">
        <button type="button" class="menu-item justify-between" :aria-pressed="language === $frame.language" @click="$frame.language = language">
          <span x-text="language"></span>
          <span x-show="language === $frame.language">`+((stack1=(lookupProperty(helpers2,"icon")||depth0&&lookupProperty(depth0,"icon")||alias2).call(alias1,"check","text-primary-text",{name:"icon",hash:{},
data,loc:{start:{line:13,column:54},end:{line:13,column:90}}}))!=null?stack1:"")+`</span>
        </button>
      </template>
    </div>
  </div>
  <button type="button" class="btn-icon" aria-label="Dark mode" title="Dark mode" :aria-pressed="$frame.isDark" @click="$frame.toggleDark()">
    `+((stack1=(lookupProperty(helpers2,"icon")||depth0&&lookupProperty(depth0,"icon")||alias2).call(alias1,"moon","dark:hidden",{name:"icon",hash:{},data,loc:{start:{line:19,column:4},end:{line:19,column:33}}}))!=
null?stack1:"")+`
    `+((stack1=(lookupProperty(helpers2,"icon")||depth0&&lookupProperty(depth0,"icon")||alias2).call(alias1,"sun","not-dark:hidden",{name:"icon",hash:{},data,loc:{start:{line:20,column:4},end:{line:20,
column:36}}}))!=null?stack1:"")+`
  </button>
  {{USER}}
</header>
`},useData:!0},"project/partials/not-found.html":`<!doctype html>
<html lang="en">
  <head>
    <meta charset="utf-8">
    <meta name="viewport" content="width=device-width, initial-scale=1">
    <title>Page not found</title>
    <link rel="stylesheet" href="/styles.css">
  </head>
  <body>
    <main class="empty min-h-dvh justify-center">
      <h1 class="page-title">Page not found</h1>
      <p class="text-muted-foreground">This mockup has no screen at this address.</p>
      <a href="/" class="btn btn-primary mt-4">All screens</a>
    </main>
  </body>
</html>
`,"project/partials/shell.html":{compiler:[8,">= 4.3.0"],main:function(container,depth0,helpers2,partials,data){var stack1,alias1=depth0??(container.nullContext||{}),alias2=container.hooks.helperMissing,
lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return`<!doctype html>
<html lang="en" data-name="`+((stack1=(lookupProperty(helpers2,"html")||depth0&&lookupProperty(depth0,"html")||alias2).call(alias1,depth0!=null?lookupProperty(depth0,"name"):depth0,{name:"html",hash:{},
data,loc:{start:{line:2,column:27},end:{line:2,column:40}}}))!=null?stack1:"")+`">
  <head>
    <meta charset="utf-8">
    <meta name="viewport" content="width=device-width, initial-scale=1">
    <title>{{TITLE}} \xB7 `+((stack1=(lookupProperty(helpers2,"html")||depth0&&lookupProperty(depth0,"html")||alias2).call(alias1,depth0!=null?lookupProperty(depth0,"name"):depth0,{name:"html",hash:{},
data,loc:{start:{line:6,column:24},end:{line:6,column:37}}}))!=null?stack1:"")+`</title>
    <link rel="icon" href="/assets/favicon.svg">
    <script>
      // Before the first paint, so that a dark page does not flash white.
      const theme = localStorage.getItem('theme') ?? (matchMedia('(prefers-color-scheme: dark)').matches ? 'dark' : 'light');
      document.documentElement.classList.toggle('dark', theme === 'dark');
    </script>
    <link rel="stylesheet" href="/styles.css">
    <script type="module" src="/assets/app.js" blocking="render"></script>
  </head>
  <body class="frame" x-data hx-target="#content-area" hx-swap="innerHTML show:window:top" @keydown.escape="$frame.showsSidebar = $frame.showsRequirements = false">
    <button type="button" class="btn fixed top-2 left-2 z-50 not-focus:sr-only" @click="$refs.content.focus()">Skip to content</button>
    {{HEADER}}
    {{SIDEBAR}}
    <div class="workspace flex flex-col">
      <main id="content-area" class="flex-1 outline-none" tabindex="-1" x-ref="content" hx-history-elt>
        {{CONTENT}}
      </main>
      {{FOOTER}}
    </div>
    <div class="pointer-events-none fixed inset-x-4 top-16 z-50 flex justify-center" role="status">
      <template x-for="toast in $frame.toasts">
        <p class="flex items-center gap-2.5 rounded-card bg-foreground px-4 py-2.5 font-medium wrap-anywhere text-background shadow-lg">
          `+((stack1=(lookupProperty(helpers2,"icon")||depth0&&lookupProperty(depth0,"icon")||alias2).call(alias1,"check-circle","size-5",{name:"icon",hash:{},data,loc:{start:{line:29,column:10},end:{
line:29,column:42}}}))!=null?stack1:"")+`
          <span x-text="toast.message"></span>
        </p>
      </template>
    </div>
  </body>
</html>
`},useData:!0},"project/server.js":`import { extname } from 'node:path';
import express from 'express';
import { readInside, readPackaged } from './server/files.js';
import { fragmentOf, pageOf } from './server/pages.js';
import { stylesheet } from './server/stylesheet.js';

const HOST = '127.0.0.1';
const LIBRARIES = {
  '/vendor/alpine.js': 'alpinejs/dist/module.esm.min.js',
  '/vendor/htmx.js': 'htmx.org/dist/htmx.esm.js',
};

/** A handler that sends what \`read\` finds, or leaves the request to the next one. */
const serve = (type, read) => async (request, response, next) => {
  const body = await read(request.params);
  if (body === undefined) next();
  else response.type(type ?? extname(request.path)).send(body);
};

// Files are read for each request, so an edit shows on the next reload.
const app = express().disable('x-powered-by');
app.get(['/', '/MOCKUP.html'], serve('html', () => readInside('MOCKUP.html')));
app.get('/favicon.ico', serve('svg', () => readInside('assets', 'favicon.svg')));
app.get('/styles.css', serve('css', stylesheet));
for (const [route, file] of Object.entries(LIBRARIES)) app.get(route, serve('js', () => readPackaged(file)));
for (const folder of ['assets', 'images', 'reports']) {
  app.get(\`/\${folder}/*path\`, serve(undefined, ({ path }) => readInside(folder, ...path)));
}
app.get('/api/content/:role/:page', serve('html', ({ role, page }) => fragmentOf(role, page)));
app.get('/:role/:page', serve('html', ({ role, page }) => pageOf(role, page)));
app.get('/:role', ({ params: { role } }, response, next) => {
  if (readInside(role, 'content', 'home.html')) response.redirect(\`/\${encodeURIComponent(role)}/home\`);
  else next();
});
app.use((_request, response) => response.status(404).type('html').send(readInside('partials', 'not-found.html')));
app.use((error, _request, response, _next) => response.status(error.status ?? 500).type('text').send(error.message));

await stylesheet();
const port = Number(process.env.PORT || 3000);
const server = app.listen(port, HOST, (error) => {
  if (error) {
    console.error(\`Cannot listen on port \${port} (\${error.code}). Set PORT to another one.\`);
    process.exit(1);
  }
  console.log(\`The mockup is at http://\${HOST}:\${server.address().port}\`);
});
`,"project/server/files.js":`import { readFileSync, realpathSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join, sep } from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT = realpathSync(fileURLToPath(new URL('..', import.meta.url)));

const HIDDEN_OR_NESTED = /^\\.|[/\\\\]/;
const { resolve } = createRequire(import.meta.url);

/** The bytes of a file in the mockup's folder. Undefined if there is none, or if the path or a link leads out. */
export function readInside(...names) {
  if (names.some((name) => HIDDEN_OR_NESTED.test(name))) return undefined;
  try {
    const path = realpathSync(join(ROOT, ...names));
    return path.startsWith(ROOT + sep) ? readFileSync(path) : undefined;
  } catch {
    return undefined;
  }
}

export function readPackaged(file) {
  return readFileSync(resolve(file), 'utf8');
}
`,"project/server/pages.js":`import { createHash } from 'node:crypto';
import { readInside, readPackaged } from './files.js';

const PLACEHOLDER = /\\{\\{([A-Z]+)\\}\\}/g;
const ICON = /<svg data-icon="([a-z0-9-]+)"([^>]*)><\\/svg>/g;
const RECORDS = /<script type="application\\/json" data-records="([^"]+)"><\\/script>/g;
const TITLE = /data-title="([^"]*)"/;
const STANDALONE = 'data-layout="standalone"';

/** What htmx swaps in. Undefined for a page that the role does not have. */
export function fragmentOf(role, page) {
  const content = contentOf(role, page);
  return content && expand(content);
}

/** The fragment inside the shell, with the header, the sidebar and the footer unless it stands alone. */
export function pageOf(role, page) {
  const content = contentOf(role, page);
  if (content === undefined) return undefined;
  const framing = (name) => () => (content.includes(STANDALONE) ? '' : partial(name));
  const slots = {
    ROLE: () => encodeURIComponent(role),
    TITLE: () => TITLE.exec(content)?.[1] ?? '',
    HEADER: framing('header'),
    USER: framing(\`user-\${role}\`),
    SIDEBAR: framing(\`sidebar-\${role}\`),
    CONTENT: () => content,
    FOOTER: framing('footer'),
  };
  // One pass over each partial, so that nothing put into a slot is read for placeholders again.
  const partial = (name) =>
    String(readInside('partials', \`\${name}.html\`) ?? '').replace(PLACEHOLDER, (all, slot) => slots[slot]?.() ?? all);
  return expand(partial('shell'));
}

function contentOf(role, page) {
  return readInside(role, 'content', \`\${page}.html\`)?.toString();
}

function expand(html) {
  return html.replace(ICON, inlineIcon).replace(RECORDS, inlineRecords);
}

/** Any name from https://heroicons.com (MIT licence) works in \`<svg data-icon="name"></svg>\`. */
function inlineIcon(_tag, name, attributes) {
  return readPackaged(\`heroicons/24/outline/\${name}.svg\`)
    .trim()
    .replace('<svg', () => \`<svg data-icon="\${name}"\${attributes}\`);
}

/** The hash lets the browser drop its changes to records that have been generated anew. */
function inlineRecords(_tag, name) {
  const json = String(readInside('data', \`\${name}.json\`) ?? '[]');
  const hash = createHash('sha256').update(json).digest('hex').slice(0, 12);
  return \`<script type="application/json" data-records="\${name}" data-hash="\${hash}">\${json.replaceAll('<', '\\\\u003c')}</script>\`;
}
`,"project/server/stylesheet.js":`import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { compile } from 'tailwindcss';
import { readInside, readPackaged, ROOT } from './files.js';

const CLASS_ATTRIBUTE = /class="([^"]*)"/g;

let last = {};

/** Tailwind's CSS for the classes in use. It is compiled again only after a page or a style has changed. */
export function stylesheet() {
  const folders = ['assets', 'partials', ...readdirSync(ROOT).map((role) => join(role, 'content'))];
  const files = folders
    .map((folder) => join(ROOT, folder))
    .filter((folder) => existsSync(folder))
    .flatMap((folder) => readdirSync(folder).map((file) => join(folder, file)))
    .filter((file) => file.endsWith('.html') || file.endsWith('.css'));
  const stamp = files.map((file) => statSync(file).mtimeMs).join();
  if (stamp !== last.stamp) last = { stamp, css: build(files) };
  return last.css;
}

async function build(files) {
  const source = ['theme.css', 'components.css'].map((name) => readInside('assets', name));
  const compiler = await compile([readPackaged('tailwindcss/index.css'), ...source].join('\\n'));
  const classes = files
    .flatMap((file) => [...readFileSync(file, 'utf8').matchAll(CLASS_ATTRIBUTE)])
    .flatMap(([, names]) => names.split(/[\\s']+/));
  return compiler.build([...new Set(classes)]);
}
`,"role/sidebar.html":{0:function(container,depth0,helpers2,partials,data){var stack1,alias1=depth0??(container.nullContext||{}),lookupProperty=container.lookupProperty||function(parent,propertyName){
if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return((stack1=lookupProperty(helpers2,"if").call(alias1,depth0!=null?lookupProperty(depth0,"title"):depth0,{name:"\
if",hash:{},fn:container.program(1,data,0),inverse:container.noop,data,loc:{start:{line:5,column:4},end:{line:7,column:11}}}))!=null?stack1:"")+((stack1=lookupProperty(helpers2,"each").call(alias1,depth0!=
null?lookupProperty(depth0,"items"):depth0,{name:"each",hash:{},fn:container.program(2,data,0),inverse:container.noop,data,loc:{start:{line:8,column:4},end:{line:12,column:13}}}))!=null?stack1:"")},1:function(container,depth0,helpers2,partials,data){
var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return'    <p class="nav-hea\
ding">'+((stack1=(lookupProperty(helpers2,"html")||depth0&&lookupProperty(depth0,"html")||container.hooks.helperMissing).call(depth0??(container.nullContext||{}),depth0!=null?lookupProperty(depth0,"ti\
tle"):depth0,{name:"html",hash:{},data,loc:{start:{line:6,column:27},end:{line:6,column:41}}}))!=null?stack1:"")+`</p>
`},2:function(container,depth0,helpers2,partials,data){var stack1,alias1=depth0??(container.nullContext||{}),alias2=container.hooks.helperMissing,lookupProperty=container.lookupProperty||function(parent,propertyName){
if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return"    <a "+((stack1=(lookupProperty(helpers2,"link")||depth0&&lookupProperty(depth0,"link")||alias2).call(
alias1,depth0!=null?lookupProperty(depth0,"page"):depth0,{name:"link",hash:{},data,loc:{start:{line:9,column:7},end:{line:9,column:20}}}))!=null?stack1:"")+' class="nav-link" :aria-current="$frame.sec\
tion === '+((stack1=(lookupProperty(helpers2,"js")||depth0&&lookupProperty(depth0,"js")||alias2).call(alias1,depth0!=null?lookupProperty(depth0,"page"):depth0,{name:"js",hash:{},data,loc:{start:{line:9,
column:72},end:{line:9,column:83}}}))!=null?stack1:"")+` && 'page'">
      `+((stack1=(lookupProperty(helpers2,"icon")||depth0&&lookupProperty(depth0,"icon")||alias2).call(alias1,(lookupProperty(helpers2,"heroicon")||depth0&&lookupProperty(depth0,"heroicon")||alias2).call(
alias1,depth0!=null?lookupProperty(depth0,"icon"):depth0,{name:"heroicon",hash:{},data,loc:{start:{line:10,column:13},end:{line:10,column:28}}}),{name:"icon",hash:{},data,loc:{start:{line:10,column:6},
end:{line:10,column:30}}}))!=null?stack1:"")+" "+((stack1=(lookupProperty(helpers2,"html")||depth0&&lookupProperty(depth0,"html")||alias2).call(alias1,depth0!=null?lookupProperty(depth0,"label"):depth0,
{name:"html",hash:{},data,loc:{start:{line:10,column:31},end:{line:10,column:45}}}))!=null?stack1:"")+`
    </a>
`},3:function(container,depth0,helpers2,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};
return`    <p class="nav-heading">Reports</p>
`+((stack1=lookupProperty(helpers2,"each").call(depth0??(container.nullContext||{}),(stack1=depth0!=null?lookupProperty(depth0,"role"):depth0)!=null?lookupProperty(stack1,"reports"):stack1,{name:"each",
hash:{},fn:container.program(4,data,0),inverse:container.noop,data,loc:{start:{line:16,column:4},end:{line:20,column:13}}}))!=null?stack1:"")},4:function(container,depth0,helpers2,partials,data){var stack1,
alias1=depth0??(container.nullContext||{}),alias2=container.hooks.helperMissing,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))
return parent[propertyName]};return'    <a href="/reports/'+((stack1=(lookupProperty(helpers2,"html")||depth0&&lookupProperty(depth0,"html")||alias2).call(alias1,depth0!=null?lookupProperty(depth0,"fi\
le"):depth0,{name:"html",hash:{},data,loc:{start:{line:17,column:22},end:{line:17,column:35}}}))!=null?stack1:"")+`" target="_blank" rel="noopener noreferrer" class="nav-link">
      `+((stack1=(lookupProperty(helpers2,"icon")||depth0&&lookupProperty(depth0,"icon")||alias2).call(alias1,"document-chart-bar",{name:"icon",hash:{},data,loc:{start:{line:18,column:6},end:{line:18,
column:35}}}))!=null?stack1:"")+' <span class="flex-1">'+((stack1=(lookupProperty(helpers2,"html")||depth0&&lookupProperty(depth0,"html")||alias2).call(alias1,depth0!=null?lookupProperty(depth0,"title"):
depth0,{name:"html",hash:{},data,loc:{start:{line:18,column:57},end:{line:18,column:71}}}))!=null?stack1:"")+"</span> "+((stack1=(lookupProperty(helpers2,"icon")||depth0&&lookupProperty(depth0,"icon")||
alias2).call(alias1,"arrow-up-right","size-3",{name:"icon",hash:{},data,loc:{start:{line:18,column:79},end:{line:18,column:113}}}))!=null?stack1:"")+`
    </a>
`},compiler:[8,">= 4.3.0"],main:function(container,depth0,helpers2,partials,data){var stack1,alias1=depth0??(container.nullContext||{}),alias2=container.hooks.helperMissing,lookupProperty=container.lookupProperty||
function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return`<div class="fixed inset-0 z-30 bg-black/50 lg:hidden" x-cloak x-show="$fr\
ame.showsSidebar" @click="$frame.showsSidebar = false"></div>
<nav id="sidebar" class="sidebar" aria-label="Main" :data-open="$frame.showsSidebar">
  <div class="flex-1 space-y-0.5 overflow-y-auto p-3">
`+((stack1=lookupProperty(helpers2,"each").call(alias1,(stack1=depth0!=null?lookupProperty(depth0,"role"):depth0)!=null?lookupProperty(stack1,"navigation"):stack1,{name:"each",hash:{},fn:container.program(
0,data,0),inverse:container.noop,data,loc:{start:{line:4,column:4},end:{line:13,column:13}}}))!=null?stack1:"")+((stack1=lookupProperty(helpers2,"if").call(alias1,(stack1=depth0!=null?lookupProperty(depth0,
"role"):depth0)!=null?lookupProperty(stack1,"reports"):stack1,{name:"if",hash:{},fn:container.program(3,data,0),inverse:container.noop,data,loc:{start:{line:14,column:4},end:{line:21,column:11}}}))!=null?
stack1:"")+`  </div>
  <div class="border-t border-sidebar-border p-3">
    <a href="/" class="nav-link">
      `+((stack1=(lookupProperty(helpers2,"icon")||depth0&&lookupProperty(depth0,"icon")||alias2).call(alias1,"arrows-right-left",{name:"icon",hash:{},data,loc:{start:{line:25,column:6},end:{line:25,column:34}}}))!=
null?stack1:"")+`
      <span><span class="block text-xs font-normal text-sidebar-muted">Viewing as</span> `+((stack1=(lookupProperty(helpers2,"html")||depth0&&lookupProperty(depth0,"html")||alias2).call(alias1,(stack1=
depth0!=null?lookupProperty(depth0,"role"):depth0)!=null?lookupProperty(stack1,"name"):stack1,{name:"html",hash:{},data,loc:{start:{line:26,column:89},end:{line:26,column:107}}}))!=null?stack1:"")+`</\
span>
    </a>
  </div>
</nav>
`},useData:!0},"role/user.html":{0:function(container,depth0,helpers2,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.
call(parent,propertyName))return parent[propertyName]};return'    <span class="avatar">'+((stack1=(lookupProperty(helpers2,"icon")||depth0&&lookupProperty(depth0,"icon")||container.hooks.helperMissing).
call(depth0??(container.nullContext||{}),"user",{name:"icon",hash:{},data,loc:{start:{line:27,column:25},end:{line:27,column:40}}}))!=null?stack1:"")+`</span>
    <span class="max-sm:sr-only">Guest</span>
`},1:function(container,depth0,helpers2,partials,data){var stack1,alias1=depth0??(container.nullContext||{}),alias2=container.hooks.helperMissing,lookupProperty=container.lookupProperty||function(parent,propertyName){
if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return'    <span class="avatar" aria-hidden="true">'+((stack1=(lookupProperty(helpers2,"html")||depth0&&lookupProperty(
depth0,"html")||alias2).call(alias1,(stack1=(stack1=depth0!=null?lookupProperty(depth0,"role"):depth0)!=null?lookupProperty(stack1,"user"):stack1)!=null?lookupProperty(stack1,"initials"):stack1,{name:"\
html",hash:{},data,loc:{start:{line:30,column:44},end:{line:30,column:71}}}))!=null?stack1:"")+`</span>
    <span class="max-sm:sr-only">`+((stack1=(lookupProperty(helpers2,"html")||depth0&&lookupProperty(depth0,"html")||alias2).call(alias1,(stack1=(stack1=depth0!=null?lookupProperty(depth0,"role"):depth0)!=
null?lookupProperty(stack1,"user"):stack1)!=null?lookupProperty(stack1,"name"):stack1,{name:"html",hash:{},data,loc:{start:{line:31,column:33},end:{line:31,column:56}}}))!=null?stack1:"")+`</span>
`},2:function(container,depth0,helpers2,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};
return(stack1=(lookupProperty(helpers2,"link")||depth0&&lookupProperty(depth0,"link")||container.hooks.helperMissing).call(depth0??(container.nullContext||{}),(stack1=depth0!=null?lookupProperty(depth0,
"role"):depth0)!=null?lookupProperty(stack1,"signInPage"):stack1,{name:"link",hash:{},data,loc:{start:{line:43,column:30},end:{line:43,column:54}}}))!=null?stack1:""},3:function(container,depth0,helpers2,partials,data){
return'href="/"'},4:function(container,depth0,helpers2,partials,data){return"Leave"},5:function(container,depth0,helpers2,partials,data){return"Sign out"},compiler:[8,">= 4.3.0"],main:function(container,depth0,helpers2,partials,data){
var stack1,alias1=depth0??(container.nullContext||{}),alias2=container.hooks.helperMissing,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(
parent,propertyName))return parent[propertyName]};return((stack1=(lookupProperty(helpers2,"records")||depth0&&lookupProperty(depth0,"records")||alias2).call(alias1,depth0!=null?lookupProperty(depth0,"\
notifications"):depth0,{name:"records",hash:{},data,loc:{start:{line:1,column:0},end:{line:1,column:25}}}))!=null?stack1:"")+`
<div x-data="notifications(`+((stack1=(lookupProperty(helpers2,"js")||depth0&&lookupProperty(depth0,"js")||alias2).call(alias1,depth0!=null?lookupProperty(depth0,"notifications"):depth0,{name:"js",hash:{},
data,loc:{start:{line:2,column:27},end:{line:2,column:47}}}))!=null?stack1:"")+')">\n  <div x-data="menu">\n    <button type="button" class="btn-icon" title="Notifications" :aria-label="`Notifications, \
${unread} unread`">\n      '+((stack1=(lookupProperty(helpers2,"icon")||depth0&&lookupProperty(depth0,"icon")||alias2).call(alias1,"bell",{name:"icon",hash:{},data,loc:{start:{line:5,column:6},end:{line:5,
column:21}}}))!=null?stack1:"")+`
      <span class="absolute top-1 right-1.5 size-2 rounded-full bg-danger ring-2 ring-card" x-show="unread"></span>
    </button>
    <div class="menu w-80" popover>
      <p class="px-2.5 py-2 font-semibold">Notifications</p>
      <template x-for="item in all.slice(0, 3)">
        <a `+((stack1=(lookupProperty(helpers2,"link")||depth0&&lookupProperty(depth0,"link")||alias2).call(alias1,"notifications",{name:"link",hash:{},data,loc:{start:{line:11,column:11},end:{line:11,
column:35}}}))!=null?stack1:"")+` class="menu-item items-start">
          <span class="mt-1.5 size-2 shrink-0 rounded-full" :class="item.read || 'bg-primary'"></span>
          <span class="min-w-0">
            <span class="block truncate font-medium" x-text="item.title"></span>
            <span class="hint" x-text="$format.dateTime(item.time)"></span>
          </span>
        </a>
      </template>
      <hr class="-mx-1 my-1 border-border">
      <a `+((stack1=(lookupProperty(helpers2,"link")||depth0&&lookupProperty(depth0,"link")||alias2).call(alias1,"notifications",{name:"link",hash:{},data,loc:{start:{line:20,column:9},end:{line:20,column:33}}}))!=
null?stack1:"")+` class="menu-item link justify-center">View all notifications</a>
    </div>
  </div>
</div>
<div class="ml-1 shrink-0 border-border sm:ml-2 sm:border-l sm:pl-3" x-data="menu">
  <button type="button" class="flex items-center gap-2 rounded-control font-medium">
`+((stack1=lookupProperty(helpers2,"if").call(alias1,(stack1=depth0!=null?lookupProperty(depth0,"role"):depth0)!=null?lookupProperty(stack1,"isPublic"):stack1,{name:"if",hash:{},fn:container.program(0,
data,0),inverse:container.program(1,data,0),data,loc:{start:{line:26,column:4},end:{line:32,column:11}}}))!=null?stack1:"")+"    "+((stack1=(lookupProperty(helpers2,"icon")||depth0&&lookupProperty(depth0,
"icon")||alias2).call(alias1,"chevron-down","size-3 text-muted-foreground max-sm:hidden",{name:"icon",hash:{},data,loc:{start:{line:33,column:4},end:{line:33,column:72}}}))!=null?stack1:"")+`
  </button>
  <div class="menu w-60" popover>
    <p class="truncate px-2.5 pt-2 font-medium">`+((stack1=(lookupProperty(helpers2,"html")||depth0&&lookupProperty(depth0,"html")||alias2).call(alias1,(stack1=depth0!=null?lookupProperty(depth0,"role"):
depth0)!=null?lookupProperty(stack1,"name"):stack1,{name:"html",hash:{},data,loc:{start:{line:36,column:48},end:{line:36,column:66}}}))!=null?stack1:"")+`</p>
    <p class="hint truncate px-2.5 pb-2">`+((stack1=(lookupProperty(helpers2,"html")||depth0&&lookupProperty(depth0,"html")||alias2).call(alias1,(stack1=(stack1=depth0!=null?lookupProperty(depth0,"rol\
e"):depth0)!=null?lookupProperty(stack1,"user"):stack1)!=null?lookupProperty(stack1,"email"):stack1,{name:"html",hash:{},data,loc:{start:{line:37,column:41},end:{line:37,column:65}}}))!=null?stack1:"")+
`</p>
    <hr class="-mx-1 my-1 border-border">
    <a `+((stack1=(lookupProperty(helpers2,"link")||depth0&&lookupProperty(depth0,"link")||alias2).call(alias1,"profile",{name:"link",hash:{},data,loc:{start:{line:39,column:7},end:{line:39,column:25}}}))!=
null?stack1:"")+' class="menu-item">'+((stack1=(lookupProperty(helpers2,"icon")||depth0&&lookupProperty(depth0,"icon")||alias2).call(alias1,"user-circle",{name:"icon",hash:{},data,loc:{start:{line:39,
column:44},end:{line:39,column:66}}}))!=null?stack1:"")+` Profile</a>
    <a `+((stack1=(lookupProperty(helpers2,"link")||depth0&&lookupProperty(depth0,"link")||alias2).call(alias1,"account",{name:"link",hash:{},data,loc:{start:{line:40,column:7},end:{line:40,column:25}}}))!=
null?stack1:"")+' class="menu-item">'+((stack1=(lookupProperty(helpers2,"icon")||depth0&&lookupProperty(depth0,"icon")||alias2).call(alias1,"cog-6-tooth",{name:"icon",hash:{},data,loc:{start:{line:40,
column:44},end:{line:40,column:66}}}))!=null?stack1:"")+` Account</a>
    <button type="button" class="menu-item" @click="$frame.reset()">`+((stack1=(lookupProperty(helpers2,"icon")||depth0&&lookupProperty(depth0,"icon")||alias2).call(alias1,"arrow-path",{name:"icon",hash:{},
data,loc:{start:{line:41,column:68},end:{line:41,column:89}}}))!=null?stack1:"")+` Restore sample data</button>
    <hr class="-mx-1 my-1 border-border">
    <a `+((stack1=lookupProperty(helpers2,"if").call(alias1,(stack1=depth0!=null?lookupProperty(depth0,"role"):depth0)!=null?lookupProperty(stack1,"signInPage"):stack1,{name:"if",hash:{},fn:container.
program(2,data,0),inverse:container.program(3,data,0),data,loc:{start:{line:43,column:7},end:{line:43,column:77}}}))!=null?stack1:"")+' class="menu-item">'+((stack1=(lookupProperty(helpers2,"icon")||depth0&&
lookupProperty(depth0,"icon")||alias2).call(alias1,"arrow-right-start-on-rectangle",{name:"icon",hash:{},data,loc:{start:{line:43,column:96},end:{line:43,column:137}}}))!=null?stack1:"")+" "+((stack1=
lookupProperty(helpers2,"if").call(alias1,(stack1=depth0!=null?lookupProperty(depth0,"role"):depth0)!=null?lookupProperty(stack1,"isPublic"):stack1,{name:"if",hash:{},fn:container.program(4,data,0),inverse:container.
program(5,data,0),data,loc:{start:{line:43,column:138},end:{line:43,column:187}}}))!=null?stack1:"")+`</a>
  </div>
</div>
`},useData:!0},"values/boolean.html":{compiler:[8,">= 4.3.0"],main:function(container,depth0,helpers2,partials,data){var stack1,helper,alias1=depth0??(container.nullContext||{}),alias2=container.hooks.
helperMissing,alias3="function",lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return'\
<span class="badge" :class="'+((stack1=(helper=(helper=lookupProperty(helpers2,"path")||(depth0!=null?lookupProperty(depth0,"path"):depth0))!=null?helper:alias2,typeof helper===alias3?helper.call(alias1,
{name:"path",hash:{},data,loc:{start:{line:1,column:28},end:{line:1,column:36}}}):helper))!=null?stack1:"")+` && 'badge-success'" x-text="`+((stack1=(helper=(helper=lookupProperty(helpers2,"path")||(depth0!=
null?lookupProperty(depth0,"path"):depth0))!=null?helper:alias2,typeof helper===alias3?helper.call(alias1,{name:"path",hash:{},data,loc:{start:{line:1,column:65},end:{line:1,column:73}}}):helper))!=null?
stack1:"")+` ? 'Yes' : 'No'"></span>
`},useData:!0},"values/choice.html":{0:function(container,depth0,helpers2,partials,data,blockParams,depths){var stack1,alias1=depth0??(container.nullContext||{}),alias2=container.hooks.helperMissing,lookupProperty=container.
lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return'    <span class="badge'+((stack1=lookupProperty(helpers2,
"if").call(alias1,depths[1]!=null?lookupProperty(depths[1],"isStatus"):depths[1],{name:"if",hash:{},fn:container.program(1,data,0,blockParams,depths),inverse:container.noop,data,loc:{start:{line:4,column:22},
end:{line:4,column:71}}}))!=null?stack1:"")+'" data-value="'+((stack1=(lookupProperty(helpers2,"html")||depth0&&lookupProperty(depth0,"html")||alias2).call(alias1,depth0!=null?lookupProperty(depth0,"v\
alue"):depth0,{name:"html",hash:{},data,loc:{start:{line:4,column:85},end:{line:4,column:99}}}))!=null?stack1:"")+'"'+((stack1=lookupProperty(helpers2,"if").call(alias1,depth0!=null?lookupProperty(depth0,
"description"):depth0,{name:"if",hash:{},fn:container.program(2,data,0,blockParams,depths),inverse:container.noop,data,loc:{start:{line:4,column:100},end:{line:4,column:155}}}))!=null?stack1:"")+">"+((stack1=
(lookupProperty(helpers2,"html")||depth0&&lookupProperty(depth0,"html")||alias2).call(alias1,depth0!=null?lookupProperty(depth0,"label"):depth0,{name:"html",hash:{},data,loc:{start:{line:4,column:156},
end:{line:4,column:170}}}))!=null?stack1:"")+`</span>
`},1:function(container,depth0,helpers2,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};
return" badge-dot"+((stack1=(lookupProperty(helpers2,"tone")||depth0&&lookupProperty(depth0,"tone")||container.hooks.helperMissing).call(depth0??(container.nullContext||{}),depth0!=null?lookupProperty(
depth0,"tone"):depth0,{name:"tone",hash:{},data,loc:{start:{line:4,column:51},end:{line:4,column:64}}}))!=null?stack1:"")},2:function(container,depth0,helpers2,partials,data){var stack1,lookupProperty=container.
lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return' title="'+((stack1=(lookupProperty(helpers2,"html")||depth0&&
lookupProperty(depth0,"html")||container.hooks.helperMissing).call(depth0??(container.nullContext||{}),depth0!=null?lookupProperty(depth0,"description"):depth0,{name:"html",hash:{},data,loc:{start:{line:4,
column:127},end:{line:4,column:147}}}))!=null?stack1:"")+'"'},compiler:[8,">= 4.3.0"],main:function(container,depth0,helpers2,partials,data,blockParams,depths){var stack1,helper,alias1=depth0??(container.
nullContext||{}),lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return'<span class="va\
lues" x-choice="'+((stack1=(helper=(helper=lookupProperty(helpers2,"path")||(depth0!=null?lookupProperty(depth0,"path"):depth0))!=null?helper:container.hooks.helperMissing,typeof helper=="function"?helper.
call(alias1,{name:"path",hash:{},data,loc:{start:{line:1,column:31},end:{line:1,column:39}}}):helper))!=null?stack1:"")+`">
  <template>
`+((stack1=lookupProperty(helpers2,"each").call(alias1,depth0!=null?lookupProperty(depth0,"options"):depth0,{name:"each",hash:{},fn:container.program(0,data,0,blockParams,depths),inverse:container.noop,
data,loc:{start:{line:3,column:4},end:{line:5,column:13}}}))!=null?stack1:"")+`  </template>
</span>
`},useData:!0,useDepths:!0},"values/code.html":{compiler:[8,">= 4.3.0"],main:function(container,depth0,helpers2,partials,data){var stack1,helper,lookupProperty=container.lookupProperty||function(parent,propertyName){
if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return'<code class="rounded-sm bg-muted px-1.5 py-0.5 text-xs" x-text="$format.text('+((stack1=(helper=(helper=
lookupProperty(helpers2,"path")||(depth0!=null?lookupProperty(depth0,"path"):depth0))!=null?helper:container.hooks.helperMissing,typeof helper=="function"?helper.call(depth0??(container.nullContext||{}),
{name:"path",hash:{},data,loc:{start:{line:1,column:77},end:{line:1,column:85}}}):helper))!=null?stack1:"")+`)"></code>
`},useData:!0},"values/color.html":{compiler:[8,">= 4.3.0"],main:function(container,depth0,helpers2,partials,data){var stack1,helper,lookupProperty=container.lookupProperty||function(parent,propertyName){
if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return`<span class="values">
  <template x-for="color in $list(`+((stack1=(helper=(helper=lookupProperty(helpers2,"path")||(depth0!=null?lookupProperty(depth0,"path"):depth0))!=null?helper:container.hooks.helperMissing,typeof helper==
"function"?helper.call(depth0??(container.nullContext||{}),{name:"path",hash:{},data,loc:{start:{line:2,column:34},end:{line:2,column:42}}}):helper))!=null?stack1:"")+`)">
    <span class="inline-flex items-center gap-1.5 font-mono text-sm"><span class="size-4 rounded-full border border-border" :style="{ backgroundColor: color }"></span><span x-text="color"></span></spa\
n>
  </template>
</span>
`},useData:!0},"values/facts.html":{0:function(container,depth0,helpers2,partials,data){var stack1,alias1=depth0??(container.nullContext||{}),lookupProperty=container.lookupProperty||function(parent,propertyName){
if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return"  <div"+((stack1=lookupProperty(helpers2,"if").call(alias1,depth0!=null?lookupProperty(depth0,"isWide"):
depth0,{name:"if",hash:{},fn:container.program(1,data,0),inverse:container.noop,data,loc:{start:{line:3,column:6},end:{line:3,column:49}}}))!=null?stack1:"")+`>
    <dt>`+((stack1=(lookupProperty(helpers2,"html")||depth0&&lookupProperty(depth0,"html")||container.hooks.helperMissing).call(alias1,depth0!=null?lookupProperty(depth0,"label"):depth0,{name:"html",hash:{},
data,loc:{start:{line:4,column:8},end:{line:4,column:22}}}))!=null?stack1:"")+`</dt>
    <dd>
`+((stack1=container.invokePartial(lookupProperty(partials,"values/value.html"),depth0,{name:"values/value.html",data,indent:"      ",helpers:helpers2,partials,decorators:container.decorators}))!=null?
stack1:"")+`    </dd>
  </div>
`},1:function(container,depth0,helpers2,partials,data){return' class="col-span-full"'},compiler:[8,">= 4.3.0"],main:function(container,depth0,helpers2,partials,data){var stack1,helper,alias1=depth0??(container.
nullContext||{}),lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return'<dl class="fact\
s '+((stack1=(helper=(helper=lookupProperty(helpers2,"grid")||(depth0!=null?lookupProperty(depth0,"grid"):depth0))!=null?helper:container.hooks.helperMissing,typeof helper=="function"?helper.call(alias1,
{name:"grid",hash:{},data,loc:{start:{line:1,column:17},end:{line:1,column:25}}}):helper))!=null?stack1:"")+`">
`+((stack1=lookupProperty(helpers2,"each").call(alias1,depth0!=null?lookupProperty(depth0,"facts"):depth0,{name:"each",hash:{},fn:container.program(0,data,0),inverse:container.noop,data,loc:{start:{line:2,
column:2},end:{line:9,column:11}}}))!=null?stack1:"")+`</dl>
`},usePartial:!0,useData:!0},"values/file.html":{compiler:[8,">= 4.3.0"],main:function(container,depth0,helpers2,partials,data){var stack1,helper,alias1=depth0??(container.nullContext||{}),alias2=container.
hooks.helperMissing,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return`<span class=\
"values">
  <template x-for="file in $list(`+((stack1=(helper=(helper=lookupProperty(helpers2,"path")||(depth0!=null?lookupProperty(depth0,"path"):depth0))!=null?helper:alias2,typeof helper=="function"?helper.call(
alias1,{name:"path",hash:{},data,loc:{start:{line:2,column:33},end:{line:2,column:41}}}):helper))!=null?stack1:"")+`)">
    <a href="/assets/document.html" target="_blank" rel="noopener noreferrer" class="link inline-flex items-center gap-1">`+((stack1=(lookupProperty(helpers2,"icon")||depth0&&lookupProperty(depth0,"ic\
on")||alias2).call(alias1,"paper-clip",{name:"icon",hash:{},data,loc:{start:{line:3,column:122},end:{line:3,column:143}}}))!=null?stack1:"")+` <span class="clip" x-text="file"></span></a>
  </template>
</span>
`},useData:!0},"values/icon.html":{0:function(container,depth0,helpers2,partials,data){var stack1,alias1=depth0??(container.nullContext||{}),alias2=container.hooks.helperMissing,lookupProperty=container.
lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return'    <span class="tile" role="img" aria-label="'+((stack1=
(lookupProperty(helpers2,"html")||depth0&&lookupProperty(depth0,"html")||alias2).call(alias1,depth0!=null?lookupProperty(depth0,"label"):depth0,{name:"html",hash:{},data,loc:{start:{line:4,column:46},
end:{line:4,column:60}}}))!=null?stack1:"")+'" data-value="'+((stack1=(lookupProperty(helpers2,"html")||depth0&&lookupProperty(depth0,"html")||alias2).call(alias1,depth0!=null?lookupProperty(depth0,"v\
alue"):depth0,{name:"html",hash:{},data,loc:{start:{line:4,column:74},end:{line:4,column:88}}}))!=null?stack1:"")+'">'+((stack1=(lookupProperty(helpers2,"icon")||depth0&&lookupProperty(depth0,"icon")||
alias2).call(alias1,(lookupProperty(helpers2,"heroicon")||depth0&&lookupProperty(depth0,"heroicon")||alias2).call(alias1,depth0!=null?lookupProperty(depth0,"value"):depth0,{name:"heroicon",hash:{},data,
loc:{start:{line:4,column:97},end:{line:4,column:113}}}),{name:"icon",hash:{},data,loc:{start:{line:4,column:90},end:{line:4,column:115}}}))!=null?stack1:"")+`</span>
`},compiler:[8,">= 4.3.0"],main:function(container,depth0,helpers2,partials,data){var stack1,helper,alias1=depth0??(container.nullContext||{}),lookupProperty=container.lookupProperty||function(parent,propertyName){
if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return'<span class="values" x-choice="'+((stack1=(helper=(helper=lookupProperty(helpers2,"path")||(depth0!=null?
lookupProperty(depth0,"path"):depth0))!=null?helper:container.hooks.helperMissing,typeof helper=="function"?helper.call(alias1,{name:"path",hash:{},data,loc:{start:{line:1,column:31},end:{line:1,column:39}}}):
helper))!=null?stack1:"")+`">
  <template>
`+((stack1=lookupProperty(helpers2,"each").call(alias1,depth0!=null?lookupProperty(depth0,"options"):depth0,{name:"each",hash:{},fn:container.program(0,data,0),inverse:container.noop,data,loc:{start:{
line:3,column:4},end:{line:5,column:13}}}))!=null?stack1:"")+`  </template>
</span>
`},useData:!0},"values/image.html":{compiler:[8,">= 4.3.0"],main:function(container,depth0,helpers2,partials,data){var stack1,helper,alias1=depth0??(container.nullContext||{}),alias2=container.hooks.helperMissing,
lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return`<span class="values shrink-0">
  <template x-for="image in $list(`+((stack1=(helper=(helper=lookupProperty(helpers2,"path")||(depth0!=null?lookupProperty(depth0,"path"):depth0))!=null?helper:alias2,typeof helper=="function"?helper.
call(alias1,{name:"path",hash:{},data,loc:{start:{line:2,column:34},end:{line:2,column:42}}}):helper))!=null?stack1:"")+`)">
    <a :href="$imageUrl(image)" target="_blank" rel="noopener noreferrer"><img class="picture" :src="$imageUrl(image)" alt="`+((stack1=(lookupProperty(helpers2,"html")||depth0&&lookupProperty(depth0,"\
html")||alias2).call(alias1,depth0!=null?lookupProperty(depth0,"label"):depth0,{name:"html",hash:{},data,loc:{start:{line:3,column:124},end:{line:3,column:138}}}))!=null?stack1:"")+`"></a>
  </template>
</span>
`},useData:!0},"values/rating.html":{compiler:[8,">= 4.3.0"],main:function(container,depth0,helpers2,partials,data){var stack1,helper,alias1=depth0??(container.nullContext||{}),alias2=container.hooks.
helperMissing,alias3="function",lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return'\
<span class="stars" role="img" :aria-label="`${ '+((stack1=(helper=(helper=lookupProperty(helpers2,"path")||(depth0!=null?lookupProperty(depth0,"path"):depth0))!=null?helper:alias2,typeof helper===alias3?
helper.call(alias1,{name:"path",hash:{},data,loc:{start:{line:1,column:48},end:{line:1,column:56}}}):helper))!=null?stack1:"")+" ?? 0 } out of "+((stack1=(helper=(helper=lookupProperty(helpers2,"stars")||
(depth0!=null?lookupProperty(depth0,"stars"):depth0))!=null?helper:alias2,typeof helper===alias3?helper.call(alias1,{name:"stars",hash:{},data,loc:{start:{line:1,column:71},end:{line:1,column:80}}}):helper))!=
null?stack1:"")+'`">\n  <template x-for="star in '+((stack1=(helper=(helper=lookupProperty(helpers2,"stars")||(depth0!=null?lookupProperty(depth0,"stars"):depth0))!=null?helper:alias2,typeof helper===
alias3?helper.call(alias1,{name:"stars",hash:{},data,loc:{start:{line:2,column:27},end:{line:2,column:36}}}):helper))!=null?stack1:"")+`">
    <span :class="`+((stack1=(helper=(helper=lookupProperty(helpers2,"path")||(depth0!=null?lookupProperty(depth0,"path"):depth0))!=null?helper:alias2,typeof helper===alias3?helper.call(alias1,{name:"\
path",hash:{},data,loc:{start:{line:3,column:18},end:{line:3,column:26}}}):helper))!=null?stack1:"")+` >= star && '*:fill-current'">`+((stack1=(lookupProperty(helpers2,"icon")||depth0&&lookupProperty(
depth0,"icon")||alias2).call(alias1,"star",{name:"icon",hash:{},data,loc:{start:{line:3,column:56},end:{line:3,column:71}}}))!=null?stack1:"")+`</span>
  </template>
</span>
`},useData:!0},"values/rich-text.html":{compiler:[8,">= 4.3.0"],main:function(container,depth0,helpers2,partials,data){var stack1,helper,lookupProperty=container.lookupProperty||function(parent,propertyName){
if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return'<div class="prose" x-rich-text="'+((stack1=(helper=(helper=lookupProperty(helpers2,"path")||(depth0!=null?
lookupProperty(depth0,"path"):depth0))!=null?helper:container.hooks.helperMissing,typeof helper=="function"?helper.call(depth0??(container.nullContext||{}),{name:"path",hash:{},data,loc:{start:{line:1,
column:32},end:{line:1,column:40}}}):helper))!=null?stack1:"")+`"></div>
`},useData:!0},"values/text.html":{0:function(container,depth0,helpers2,partials,data){var stack1,helper,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.
call(parent,propertyName))return parent[propertyName]};return' class="'+((stack1=(helper=(helper=lookupProperty(helpers2,"classes")||(depth0!=null?lookupProperty(depth0,"classes"):depth0))!=null?helper:
container.hooks.helperMissing,typeof helper=="function"?helper.call(depth0??(container.nullContext||{}),{name:"classes",hash:{},data,loc:{start:{line:1,column:28},end:{line:1,column:39}}}):helper))!=null?
stack1:"")+'"'},compiler:[8,">= 4.3.0"],main:function(container,depth0,helpers2,partials,data){var stack1,helper,alias1=depth0??(container.nullContext||{}),alias2=container.hooks.helperMissing,alias3="\
function",lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return"<span"+((stack1=lookupProperty(
helpers2,"if").call(alias1,depth0!=null?lookupProperty(depth0,"classes"):depth0,{name:"if",hash:{},fn:container.program(0,data,0),inverse:container.noop,data,loc:{start:{line:1,column:5},end:{line:1,column:47}}}))!=
null?stack1:"")+' x-text="$format.'+((stack1=(helper=(helper=lookupProperty(helpers2,"format")||(depth0!=null?lookupProperty(depth0,"format"):depth0))!=null?helper:alias2,typeof helper===alias3?helper.
call(alias1,{name:"format",hash:{},data,loc:{start:{line:1,column:64},end:{line:1,column:74}}}):helper))!=null?stack1:"")+"("+((stack1=(helper=(helper=lookupProperty(helpers2,"path")||(depth0!=null?lookupProperty(
depth0,"path"):depth0))!=null?helper:alias2,typeof helper===alias3?helper.call(alias1,{name:"path",hash:{},data,loc:{start:{line:1,column:75},end:{line:1,column:83}}}):helper))!=null?stack1:"")+`)"></\
span>
`},useData:!0},"values/url.html":{compiler:[8,">= 4.3.0"],main:function(container,depth0,helpers2,partials,data){var stack1,helper,lookupProperty=container.lookupProperty||function(parent,propertyName){
if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return`<span class="values">
  <template x-for="url in $list(`+((stack1=(helper=(helper=lookupProperty(helpers2,"path")||(depth0!=null?lookupProperty(depth0,"path"):depth0))!=null?helper:container.hooks.helperMissing,typeof helper==
"function"?helper.call(depth0??(container.nullContext||{}),{name:"path",hash:{},data,loc:{start:{line:2,column:32},end:{line:2,column:40}}}):helper))!=null?stack1:"")+`)">
    <a :href="$format.href(url)" target="_blank" rel="noopener noreferrer" class="link clip font-normal" x-text="url"></a>
  </template>
</span>
`},useData:!0},"values/value.html":{compiler:[8,">= 4.3.0"],main:function(container,depth0,helpers2,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.
prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return(stack1=container.invokePartial((lookupProperty(helpers2,"partial")||depth0&&lookupProperty(depth0,"partial")||container.
hooks.helperMissing).call(depth0??(container.nullContext||{}),"values",depth0!=null?lookupProperty(depth0,"display"):depth0,{name:"partial",hash:{},data,loc:{start:{line:1,column:4},end:{line:1,column:30}}}),
depth0,{data,helpers:helpers2,partials,decorators:container.decorators}))!=null?stack1:""},usePartial:!0,useData:!0}};var LINK=/\s(?:href|hx-get|hx-push-url|data-next)="([^"?]*)[^"]*"/g,MADE_BY_SERVER=/^\/styles\.css$|\{\{ROLE\}\}/,FRAGMENT_PREFIX="/api/content";function snake(slug){return slug.replaceAll("-","_")}function routeOf(role,page){
return`/${snake(role)}/${snake(page)}`}function fileOf(role,page){return`${snake(role)}/content/${snake(page)}.html`}function linksIn({path,text}){if(!path.endsWith(".html"))return[];let routes=[...text.
matchAll(LINK)].map(([,address=""])=>address.startsWith(`${FRAGMENT_PREFIX}/`)?address.slice(FRAGMENT_PREFIX.length):address);return[...new Set(routes)].filter(route=>!MADE_BY_SERVER.test(route))}var profileData=role=>`profile-${snake(role.slug)}`,notificationData=role=>`notifications-${snake(role.slug)}`,mappingData=page=>`mapping-${snake(page.slug)}`;function datasetFile({slug,records,module}){
return dataFile(snake(slug),records,module)}function ownDataFiles(page,role){switch(page.kind){case"profile":return[dataFile(profileData(role),[{_id:1,...page.values}],page.module)];case"notifications":
return[dataFile(notificationData(role),role.notifications,page.module)];case"mapping":return[dataFile(mappingData(page),page.left.items,page.module)];default:return[]}}function dataFile(name,records,module){
let lines=records.map(record=>`
  ${JSON.stringify(record)}`);return{path:`data/${name}.json`,text:`[${lines.join(",")}
]
`,module}}var HEROICONS={home:"home",user:"user",users:"users",lock:"lock-closed",settings:"cog-6-tooth",bell:"bell",mail:"envelope",chat:"chat-bubble-left-right",document:"document-text",folder:"folder",book:"\
book-open",image:"photo",calendar:"calendar",clock:"clock",chart:"chart-bar",money:"banknotes",cart:"shopping-cart",box:"cube",truck:"truck",map:"map-pin",building:"building-office-2",tag:"tag",star:"\
star",heart:"heart",check:"check-circle",shield:"shield-check",tool:"wrench-screwdriver",globe:"globe-alt",bolt:"bolt",briefcase:"briefcase",list:"queue-list"};function heroicon(name){return Object.hasOwn(
HEROICONS,name)?HEROICONS[name]:"sparkles"}var MARKUP=/[&<>"]|\{(?=\{)/g,MARKUP_IN_SINGLE_QUOTES=/[&<>']|\{(?=\{)/g,ENTITIES={"&":"&amp;","<":"&lt;",">":"&gt;",'"':"&quot;"},IDENTIFIER=/^[a-z_]\w*$/i;function entity(character){return ENTITIES[character]??
`&#${character.charCodeAt(0)};`}function html(text){return String(text??"").replace(MARKUP,entity)}function js(text){return html(`'${JSON.stringify(text).slice(1,-1).replaceAll("'","\\'")}'`)}function member(name){
return IDENTIFIER.test(name)?`.${name}`:`[${js(name)}]`}function jsonAttribute(name,value){return`${name}='${JSON.stringify(value).replace(MARKUP_IN_SINGLE_QUOTES,entity)}'`}var CAPITALISED_WORD=new RegExp("^\\p{Lu}(?=\\p{Ll})","u");function roleOf(options){return options.data.root.role}function link(page,options){let role=roleOf(options),route=html(routeOf(role.slug,page))+
(options.hash.id?`?id=${options.hash.id}`:"");return role.routes.some(each=>each.page===page&&each.standalone)?`href="${route}"`:`href="${route}" hx-get="${FRAGMENT_PREFIX}${route}" hx-push-url="${route}\
"`}function keepId(slug,options){let page=roleOf(options).pages.find(each=>each.slug===slug);return page&&(page.kind==="detail"||page.kind==="list"&&page.within)?" x-with-id":""}function parentList(dataset,options){
return roleOf(options).pages.find(page=>page.kind==="list"&&page.dataset===dataset&&!page.within)?.slug}function identify(attribute,other){let{id,indexes}="hash"in other?this:other;return indexes.length===
0?`${attribute}="${html(id)}"`:`:${attribute}="[${[js(id),...indexes].join(", ")}].join('-')"`}var helpers={html,js,heroicon,link,keepId,parentList,identify,json:value=>JSON.stringify(value),kebab:name=>kebabCase(
name),lower:label=>label.replace(CAPITALISED_WORD,letter=>letter.toLowerCase()),route:(page,options)=>html(routeOf(roleOf(options).slug,page)),partial:(folder,name)=>`${folder}/${name}.html`,category:key=>CATEGORIES.
find(category=>category.key===key)?.label,tone:tone=>tone==="neutral"?"":` badge-${tone}`,defaults:(values={})=>Object.keys(values).length?` ${jsonAttribute("data-defaults",values)}`:"",icon:(name,classes)=>`\
<svg data-icon="${name}"${typeof classes=="string"?` class="${classes}"`:""}></svg>`,records:dataset=>`<script type="application/json" data-records="${html(dataset)}"></script>`};var DISPLAYS={enum:"choice",boolean:"boolean",icon:"icon",image:"image",file:"file",url:"url",color:"color",rating:"rating"},NUMBERS=["integer","decimal","money","percent"],DATES=["date","dateTime"],LONG=[
"longText","richText","object"],STATUS=/status$/i,CHANGED_FIELD=/^(?:fieldChanged|changedField)$/,MOST_STARS=10,YEAR=/\byear\b/i,isNumber=({type})=>NUMBERS.includes(type),isDate=({type})=>DATES.includes(
type),starsOf=({limits})=>Math.min(limits.max??5,MOST_STARS);function factOf(field,owner="record"){let path=owner+member(field.name),inner=`${path}?`;return{...field,display:field.type==="richText"?"r\
ich-text":DISPLAYS[field.type]??"text",format:formatOf(field),path:path.replace("?[","?.["),classes:field.type==="longText"?"whitespace-pre-line":"",stars:starsOf(field),isNumber:isNumber(field),isStatus:field.
type==="enum"&&new Set(field.options?.map(({tone})=>tone)).size>1,isWide:LONG.includes(field.type),facts:(field.fields??[]).filter(({entry})=>entry!=="hidden").map(part=>field.many?cellOf(part,"row"):
factOf(part,inner))}}function cellOf(field,owner="record"){let fact=factOf(field,owner),isUnbreakable=isNumber(field)||isDate(field)||field.type==="phone"||field.type==="time";return{...fact,display:CHANGED_FIELD.
test(field.name)?"code":DISPLAYS[field.type]??"text",format:field.type==="object"&&field.many?"count":fact.format,classes:isUnbreakable?"nowrap":`clip${fact.isWide&&!field.many?" long":""}`}}function statusAmong(facts){
return facts.find(({type,name})=>type==="enum"&&STATUS.test(name))??facts.find(fact=>fact.isStatus)}function formatOf(field){return field.type==="password"?"secret":field.type==="integer"&&YEAR.test(field.
label)?"text":isNumber(field)||isDate(field)?field.type:"text"}var CONTROLS={longText:"textarea",richText:"rich-text",boolean:"switch",rating:"rating",image:"upload",file:"upload",color:"color",object:"object"},TYPE_ATTRIBUTES={email:'type="email" placeholder="na\
me@example.com"',url:'type="url" placeholder="https://"',phone:String.raw`type="tel" pattern="\+?[0-9 \(\)\.\-]{6,}"`,password:'type="password" autocomplete="off"',integer:'type="number"',decimal:'typ\
e="number" step="any"',money:'type="number" step="any" placeholder="0.00"',percent:'type="number" step="any"',date:'type="date"',dateTime:'type="datetime-local"',time:'type="time"',color:'type="text" \
pattern="#[0-9a-fA-F]{6}" placeholder="#000000"',longText:"",richText:""},ADORNMENTS={email:"envelope",url:"link",phone:"phone",password:"lock-closed",money:"banknotes",percent:"percent-badge"},GROUPS=[
"checkboxes","icons","rating"],NESTED=["object","rows"],NARROW=["input","select","color","rating"],SHORT_TEXT=100,AFFIRMATIVE=/^(?:true|yes)$/i;function inputsOf(fields,owner={model:"draft",id:"field",
indexes:[]}){return fields.map(field=>inputOf(field,{...owner,model:owner.model+member(field.name),id:`${owner.id}-${field.name}`},owner))}function defaultsOf(fields){let entries=fields.flatMap(field=>{
let value=defaultOf(field);return value===void 0?[]:[[field.name,value]]});return Object.fromEntries(entries)}function defaultOf(field){let{defaultValue:stated,options,type}=field;if(stated===void 0)return type===
"enum"&&field.entry==="system"?options?.[0]?.value:void 0;if(!(field.many||isDate(field)))return options?options.find(({value})=>value.toLowerCase()===stated.toLowerCase())?.value:type==="boolean"?AFFIRMATIVE.
test(stated):isNumber(field)||type==="rating"?Number.isFinite(Number(stated))?Number(stated):void 0:CONTROLS[type]==="upload"?void 0:stated}function inputOf(field,place,owner){let control=controlOf(field),
depth=place.indexes.length+1,[row,index]=[`row${depth}`,`index${depth}`],isWide=!NARROW.includes(control)||field.type==="text"&&(field.limits.maxLength??0)>SHORT_TEXT;return{...field,...place,control,
attributes:attributesOf(field,place,owner),adornment:ADORNMENTS[field.type],counter:control==="textarea"||control==="rich-text"?field.limits.maxLength:void 0,stars:Array.from({length:starsOf(field)},(_,star)=>star+
1),isGroup:GROUPS.includes(control),isNested:NESTED.includes(control),isWide,inputs:control==="rows"?rowOf(field,place,row,index):inputsOf(partsOf(field),place),row,index,emptyRow:field.type==="object"?
"$blank()":"''"}}function controlOf({type,many,options}){return options?.length?many?"checkboxes":type==="icon"?"icons":"select":many?"rows":CONTROLS[type]??"input"}function partsOf({fields=[],readOnly}){
return fields.filter(({entry})=>entry==="person"||entry==="once").map(part=>readOnly?{...part,readOnly}:part)}function rowOf(field,list,row,index){let place={...list,model:row,indexes:[...list.indexes,
index]};return field.type==="object"?inputsOf(partsOf(field),place):[{...inputOf({...field,many:!1,hint:void 0},{...place,model:`${list.model}[${index}]`},list),isItem:!0,isWide:!1}]}function attributesOf(field,{
model},owner){let{type,limits,required,readOnly,unique,name}=field,bounds=isNumber(field)?{min:limits.min,max:limits.max}:{minlength:limits.minLength,maxlength:limits.maxLength};return[TYPE_ATTRIBUTES[type]??
'type="text"',type==="richText"?`:value="$format.plain(${model})"`:`x-model${isNumber(field)?".number":""}="${model}"`,required&&"required",...Object.entries(bounds).map(([attribute,bound])=>bound!==void 0&&
`${attribute}="${bound}"`),limits.after&&`:data-after="${owner.model}${member(limits.after)}"`,unique&&owner.model==="draft"&&`data-unique="${html(name)}"`,readOnly&&'readonly title="This cannot be ch\
anged."'].filter(Boolean).join(" ")}var CREATION_OR_CHANGE=/^(?:created|updated|modified|submitted)/;function formView(page,role,dataset){let isNew=page.mode==="create",unasked=isNew?unaskedFields(page,role):[],stamps=unasked.filter(field=>isDate(
field)&&CREATION_OR_CHANGE.test(field.name)),store=isNew?"store(values)":"store(values, exists ? record : null)",save=stamps.length?`stamp(${[store,...stamps.map(({name})=>js(name))].join(", ")})`:store;
return{isNew,defaults:isNew?defaultsOf([...page.fields,...unasked]):{},onSave:page.backPage?`${save}; document.getElementById('back').click()`:save,sections:sectionsOf(inputsOf(page.fields),dataset)}}
function unaskedFields(form,role){let shown=role.pages.flatMap(page=>page.kind==="list"&&page.dataset===form.dataset?page.columns:page.kind==="detail"&&page.dataset===form.dataset?page.fields:[]),byName=new Map(
shown.map(field=>[field.name,field]));for(let{name}of form.fields)byName.delete(name);return[...byName.values()]}function sectionsOf(inputs,dataset){let objects=inputs.filter(({type})=>type==="object"),
uploads=inputs.filter(({type})=>type==="image"||type==="file"),plain=inputs.filter(input=>!objects.includes(input)&&!uploads.includes(input)).map(input=>({...input,isWide:input.isWide||input.name===dataset?.
titleField}));return[{title:"Details",note:inputs.some(({required})=>required)?"Fields marked * are required.":void 0,inputs:withoutHoles(plain)},{title:uploads.every(({type})=>type==="image")?"Images":
"Files",inputs:uploads},...objects.map(nested=>({title:nested.label,note:noteOn(nested),nested}))].filter(section=>"nested"in section||section.inputs.length>0)}function noteOn({hint,required,many}){return hint||
(required?many?"Add at least one.":void 0:"Optional.")}function withoutHoles(inputs){let isRowOpen=!1;return inputs.map((input,index)=>{let isWide=input.isWide||!isRowOpen&&input.type==="text"&&(inputs[index+
1]?.isWide??!0);return isRowOpen=!isWide&&!isRowOpen,{...input,isWide}})}var SHADES=["","/60","/30"];function homeView({stats,recent,shortcuts},{isPublic,user}){let columns=stats.length%3===0||stats.length===5?3:4;return{greeting:isPublic?"Welcome":`Welcome back, ${user.name.
split(" ")[0]}`,stats:stats.map(stat=>({...stat,shares:sharesOf(stat)})),statGrid:stats.length>2?`@3xl:grid-cols-${columns}`:"",isBare:stats.length+recent.length+shortcuts.length===0}}function sharesOf({
breakdown}){let seen=new Map;return breakdown.filter(({count})=>count>0).map(share=>{let turn=seen.get(share.tone)??0;return seen.set(share.tone,turn+1),{...share,fill:`bg-${share.tone}${SHADES[turn%SHADES.
length]}`}})}function recordView({record:{toggle}},title){let fact=title&&cellOf(title);return{titleText:fact&&fact.format!=="text"?`$format.${fact.format}(${fact.path})`:"titleOf(record)",toggle:toggle&&{...toggle,
path:`record${member(toggle.field)}`,isBoolean:toggle.on===!0}}}function detailView(page,dataset){let all=page.fields.map(field=>factOf(field)),embedded=all.filter(({facts:facts2})=>facts2.length>0),asides=[
{title:"Media",facts:all.filter(({type})=>type==="image")},{title:"Activity",facts:all.filter(fact=>fact.entry==="audit"&&!embedded.includes(fact))}].filter(({facts:facts2})=>facts2.length>0),facts=all.
filter(fact=>!embedded.includes(fact)&&!asides.some(aside=>aside.facts.includes(fact)));return{...recordView(page,page.fields.find(({name})=>name===dataset?.titleField)),status:statusAmong(all),facts:facts.
toSorted((a,b)=>Number(a.isWide)-Number(b.isWide)),embedded,asides}}var YES_OR_NO=[{value:"true",label:"Yes"},{value:"false",label:"No"}],UNSEARCHABLE=["image","boolean","password"],CARD_WIDTHS=["@lg","@3xl","@4xl","@5xl","@6xl"];function listView(page,datasets){let{detailPage,
editPage,canDelete,actions,toggle}=page.record,cells=page.columns.map(field=>cellOf(field)),title=cells.find(({name})=>name===datasets.get(page.dataset)?.titleField),others=cells.filter(cell=>cell!==title),
thumbnail=title&&others.find(({type,many})=>type==="image"&&!many),columns=cells.filter(cell=>cell!==thumbnail).map(cell=>({...cell,isTitle:cell===title&&cell.display==="text",isToggle:cell!==title&&cell.
name===toggle?.field&&cell.type==="boolean"})),canChange=!!(editPage||canDelete||page.reorderBy||actions.length);return{...recordView(page,title),listOptions:listOptions(page,datasets),filters:page.filters.
map(filterOf),titlePage:detailPage??editPage,thumbnail,columns,hasToggleColumn:!!toggle&&!columns.some(({isToggle})=>isToggle),hasRowActions:canChange||!!detailPage,card:page.layout==="cards"?cardOf(page,
others,canChange):void 0}}function listOptions(page,datasets){let{within,pageSize}=page,sort=page.sort.map(({field,direction})=>js(direction==="descending"?`-${field}`:field)),search=page.columns.filter(
({type})=>!UNSEARCHABLE.includes(type)).map(({name})=>js(name)),options=[`dataset: ${js(snake(page.dataset))}`,`sort: [${sort.join(", ")}]`,`search: [${search.join(", ")}]`,`pageSize: ${pageSize}`];if(within){
let title=js(datasets.get(within.dataset)?.titleField??"");options.push(`within: { dataset: ${js(snake(within.dataset))}, title: ${title}, field: ${js(within.field)} }`)}return`{ ${options.join(", ")}\
 }`}function filterOf(field){let isNumeric=isNumber(field)||field.type==="rating";return{name:field.name,label:field.label,key:member(field.name),options:field.type==="boolean"?YES_OR_NO:field.options,
inputType:isNumeric?"number":"date",isNumber:isNumeric,isRange:isNumeric||isDate(field)}}function cardOf(page,cells,canChange){let featured={cover:cells.find(({type})=>type==="image"),emblem:cells.find(
({type})=>type==="icon"),excerpt:cells.find(({type})=>type==="longText"||type==="richText"),status:statusAmong(cells)},widths=CARD_WIDTHS.slice(0,(page.gridColumns??3)-1);return{...featured,grid:widths.
map((width,index)=>`${width}:grid-cols-${index+2}`).join(" "),facts:cells.filter(cell=>!Object.values(featured).includes(cell)),hasFooter:!!(canChange||featured.status||page.record.toggle)}}var PAGE_SIZES=[10,25,50],ACTION_ICONS=[{verb:/^(?:export|download)/,icon:"arrow-down-tray"},{verb:/^(?:import|upload)/,icon:"arrow-up-tray"}];function pageView(page,role,datasets){let dataset="datase\
t"in page?datasets.get(page.dataset):void 0,onPage=page.pageActions.map(action=>dialogOf(action,!1)),recordButtons="record"in page?page.record.actions.map(action=>dialogOf(action,!0)):[],dialogs=[...onPage,
...recordButtons],panels=onPage.filter(({story})=>story||page.kind==="panel"),dataFiles=dataFilesOf(page,role),pageSizes=new Set(page.kind==="list"?[...PAGE_SIZES,page.pageSize]:PAGE_SIZES);return{page,
role,datasets:dataFiles,dataset:dataFiles[0]&&{label:page.title,...dataset,name:dataFiles[0]},dialogs,panels,buttons:onPage.filter(dialog=>!panels.includes(dialog)),recordButtons,guesses:guessesAmong(
[...fieldsOf(page),...dialogs.flatMap(({inputs})=>inputs)],page),pageSizes:[...pageSizes].sort((a,b)=>a-b),...contentOf(page,role,datasets,dataset)}}function contentOf(page,role,datasets,dataset){switch(page.
kind){case"list":return listView(page,datasets);case"detail":return detailView(page,dataset);case"form":return formView(page,role,dataset);case"home":return homeView(page,role);case"access":return{inputs:inputsOf(
page.fields)};case"profile":return{facts:page.fields.map(field=>factOf(field)),inputs:inputsOf(page.fields.filter(({entry})=>entry==="person"||entry==="once"))};default:return{}}}function dataFilesOf(page,role){
if(page.kind==="profile")return[profileData(role)];if(page.kind==="notifications")return[notificationData(role)];if(page.kind==="mapping")return[mappingData(page)];if(!("dataset"in page))return[];let parent=page.
kind==="list"&&page.within?[page.within.dataset]:[];return[...new Set([page.dataset,...parent])].map(snake)}function dialogOf(action,isForRecord){return{...action,dialog:`${isForRecord?"record":"page"}\
:${action.name}`,icon:ACTION_ICONS.find(({verb})=>verb.test(action.name))?.icon,isForRecord,inputs:inputsOf(action.inputs,{model:"draft",id:"dialog",indexes:[]}),defaults:defaultsOf(action.inputs)}}function fieldsOf(page){
return page.kind==="list"?[...page.columns,...page.filters]:"fields"in page?page.fields:[]}function guessesAmong(fields,{requirements}){let unnumbered=new Set(requirements.filter(({id})=>!id).map(({key})=>key)),
guesses=fields.filter(({origin})=>origin!=="model").map(({label,origin,sources})=>({label,isAssumed:origin==="assumed",sources:[...new Set(sources.map(key=>unnumbered.has(key)?"a requirement with no I\
D":key))].join(", ")}));return[...new Map(guesses.map(guess=>[guess.label,guess])).values()]}var templates=templateFolder(tailwind_default,helpers),FOOTER="partials/footer.html",tailwindStack={tool:"mockgen-tailwind",title:"Express, htmx, Alpine.js and Tailwind CSS",startCommand:"npm start",defaultPort:3e3,
publicFolder:"",routeOf,fileOf,render,linksIn};function render(site){let files=[...(site.isWhole?templates.list("project"):[FOOTER]).map(path=>({path,text:templates.render(`project/${path}`,site)})),...site.
datasets.map(datasetFile),...site.roles.flatMap(role=>[...rolePartials(role),...rolePages(site,role)])];return[...new Map(files.map(file=>[file.path,file])).values()]}function rolePartials(role){return[
"sidebar","user"].map(name=>({path:`partials/${name}-${snake(role.slug)}.html`,text:templates.render(`role/${name}.html`,{role,notifications:notificationData(role)})}))}function rolePages(site,role){let datasets=new Map(
site.datasets.map(dataset=>[dataset.slug,dataset]));return role.pages.flatMap(page=>[{path:fileOf(role.slug,page.slug),text:templates.render("parts/page.html",{site,...pageView(page,role,datasets)}),module:page.
module},...ownDataFiles(page,role)])}export{tailwindStack};
