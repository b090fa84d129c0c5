import{createRequire as createBundleRequire}from'node:module';const require=createBundleRequire(import.meta.url);
import{ICON_NAMES,countsOf,pagesIn,pagesOf,quickStartOf,readOutline,reportFileOf,reportsOf,roleSummariesOf}from"./chunk-S6QX2JME.js";import"./chunk-2TRQ7KUG.js";import{require_runtime,templateFolder}from"./chunk-WOJRMP4F.js";
import{quoted}from"./chunk-O5ZD55OO.js";import{shade}from"./chunk-NBHVZSQQ.js";import{finding,topOf}from"./chunk-JCI56HTS.js";import{compareText,groupBy}from"./chunk-HRI37VVH.js";
import{TIER_TITLES,wordsOf}from"./chunk-EY4U6QF6.js";import{__toESM}from"./chunk-5KM3QZRP.js";function chance(...names){let text=names.join("/"),hash=2166136261;for(let index=0;index<text.length;index++)hash=Math.imul(hash^text.charCodeAt(index),16777619);return hash=Math.imul(hash^hash>>>16,2246822507),
hash=Math.imul(hash^hash>>>13,3266489909),((hash^hash>>>16)>>>0)/2**32}function between(low,high,...names){return low+Math.floor(chance(...names)*(high-low+1))}function itemAt(items,index){let item=items[index%
items.length];if(item===void 0)throw new Error("There is nothing to pick from.");return item}function pick(items,...names){return itemAt(items,between(0,items.length-1,...names))}function deal(items,seed,row){
return itemAt(items,between(0,items.length-1,seed)+row)}var import_runtime=__toESM(require_runtime(),1);var documents_default={"images/avatar.svg":{0:function(container,depth0,helpers,partials,data){var stack1,helper,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.
hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return(stack1=(helper=(helper=lookupProperty(helpers,"light")||(depth0!=null?lookupProperty(depth0,"light"):depth0))!=null?helper:
container.hooks.helperMissing,typeof helper=="function"?helper.call(depth0??(container.nullContext||{}),{name:"light",hash:{},data,loc:{start:{line:2,column:57},end:{line:2,column:66}}}):helper))!=null?
stack1:""},1:function(container,depth0,helpers,partials,data){var stack1,helper,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))
return parent[propertyName]};return(stack1=(helper=(helper=lookupProperty(helpers,"pale")||(depth0!=null?lookupProperty(depth0,"pale"):depth0))!=null?helper:container.hooks.helperMissing,typeof helper==
"function"?helper.call(depth0??(container.nullContext||{}),{name:"pale",hash:{},data,loc:{start:{line:2,column:74},end:{line:2,column:82}}}):helper))!=null?stack1:""},2:function(container,depth0,helpers,partials,data){
var stack1,helper,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return(stack1=(helper=
(helper=lookupProperty(helpers,"deep")||(depth0!=null?lookupProperty(depth0,"deep"):depth0))!=null?helper:container.hooks.helperMissing,typeof helper=="function"?helper.call(depth0??(container.nullContext||
{}),{name:"deep",hash:{},data,loc:{start:{line:4,column:80},end:{line:4,column:88}}}):helper))!=null?stack1:""},3:function(container,depth0,helpers,partials,data){var stack1,helper,lookupProperty=container.
lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return(stack1=(helper=(helper=lookupProperty(helpers,"strong")||
(depth0!=null?lookupProperty(depth0,"strong"):depth0))!=null?helper:container.hooks.helperMissing,typeof helper=="function"?helper.call(depth0??(container.nullContext||{}),{name:"strong",hash:{},data,
loc:{start:{line:4,column:96},end:{line:4,column:106}}}):helper))!=null?stack1:""},4:function(container,depth0,helpers,partials,data){var stack1,helper,lookupProperty=container.lookupProperty||function(parent,propertyName){
if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return(stack1=(helper=(helper=lookupProperty(helpers,"middle")||(depth0!=null?lookupProperty(depth0,"middle"):
depth0))!=null?helper:container.hooks.helperMissing,typeof helper=="function"?helper.call(depth0??(container.nullContext||{}),{name:"middle",hash:{},data,loc:{start:{line:5,column:77},end:{line:5,column:87}}}):
helper))!=null?stack1:""},compiler:[8,">= 4.3.0"],main:function(container,depth0,helpers,partials,data){var stack1,alias1=depth0??(container.nullContext||{}),lookupProperty=container.lookupProperty||function(parent,propertyName){
if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return((stack1=container.invokePartial(lookupProperty(partials,"parts/svg-open"),depth0,{name:"parts/svg-open",
hash:{box:"0 0 400 400"},data,helpers,partials,decorators:container.decorators}))!=null?stack1:"")+'  <rect width="400" height="400" fill="'+((stack1=lookupProperty(helpers,"if").call(alias1,depth0!=null?
lookupProperty(depth0,"isMirrored"):depth0,{name:"if",hash:{},fn:container.program(0,data,0),inverse:container.program(1,data,0),data,loc:{start:{line:2,column:39},end:{line:2,column:89}}}))!=null?stack1:
"")+`"/>
  <circle cx="200" cy="215" r="160" fill="#fff" opacity=".35"/>
  <path d="M58 400c0-92 60-140 142-140s142 48 142 140Z" fill="`+((stack1=lookupProperty(helpers,"if").call(alias1,depth0!=null?lookupProperty(depth0,"isMirrored"):depth0,{name:"if",hash:{},fn:container.
program(2,data,0),inverse:container.program(3,data,0),data,loc:{start:{line:4,column:62},end:{line:4,column:113}}}))!=null?stack1:"")+`"/>
  <circle cx="200" cy="168" r="72" fill="`+((stack1=lookupProperty(helpers,"if").call(alias1,depth0!=null?lookupProperty(depth0,"isMirrored"):depth0,{name:"if",hash:{},fn:container.program(3,data,0),inverse:container.
program(4,data,0),data,loc:{start:{line:5,column:41},end:{line:5,column:94}}}))!=null?stack1:"")+`"/>
</svg>
`},usePartial:!0,useData:!0},"images/hills.svg":{0:function(container,depth0,helpers,partials,data){return' transform="matrix(-1 0 0 1 1600 0)"'},compiler:[8,">= 4.3.0"],main:function(container,depth0,helpers,partials,data){
var stack1,helper,alias1=depth0??(container.nullContext||{}),alias2=container.hooks.helperMissing,alias3="function",lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.
hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return((stack1=container.invokePartial(lookupProperty(partials,"parts/svg-open"),depth0,{name:"parts/svg-open",hash:{box:"0 0 1600\
 900"},data,helpers,partials,decorators:container.decorators}))!=null?stack1:"")+'  <linearGradient id="sky" x2="0" y2="1"><stop stop-color="'+((stack1=(helper=(helper=lookupProperty(helpers,"light")||
(depth0!=null?lookupProperty(depth0,"light"):depth0))!=null?helper:alias2,typeof helper===alias3?helper.call(alias1,{name:"light",hash:{},data,loc:{start:{line:2,column:59},end:{line:2,column:68}}}):helper))!=
null?stack1:"")+'"/><stop offset="1" stop-color="'+((stack1=(helper=(helper=lookupProperty(helpers,"pale")||(depth0!=null?lookupProperty(depth0,"pale"):depth0))!=null?helper:alias2,typeof helper===alias3?
helper.call(alias1,{name:"pale",hash:{},data,loc:{start:{line:2,column:100},end:{line:2,column:108}}}):helper))!=null?stack1:"")+`"/></linearGradient>
  <rect width="1600" height="900" fill="url(#sky)"/>
  <g`+((stack1=lookupProperty(helpers,"if").call(alias1,depth0!=null?lookupProperty(depth0,"isMirrored"):depth0,{name:"if",hash:{},fn:container.program(0,data,0),inverse:container.noop,data,loc:{start:{
line:4,column:4},end:{line:4,column:65}}}))!=null?stack1:"")+`>
    <circle cx="1040" cy="370" r="190" fill="#fff" opacity=".3"/>
    <circle cx="1040" cy="370" r="120" fill="`+((stack1=(helper=(helper=lookupProperty(helpers,"glow")||(depth0!=null?lookupProperty(depth0,"glow"):depth0))!=null?helper:alias2,typeof helper===alias3?
helper.call(alias1,{name:"glow",hash:{},data,loc:{start:{line:6,column:45},end:{line:6,column:53}}}):helper))!=null?stack1:"")+`"/>
    <path d="M0 470C220 340 420 350 660 450s520 90 940-70V900H0Z" fill="`+((stack1=(helper=(helper=lookupProperty(helpers,"middle")||(depth0!=null?lookupProperty(depth0,"middle"):depth0))!=null?helper:
alias2,typeof helper===alias3?helper.call(alias1,{name:"middle",hash:{},data,loc:{start:{line:7,column:72},end:{line:7,column:82}}}):helper))!=null?stack1:"")+`" opacity=".6"/>
    <path d="M0 590C300 640 480 470 800 520s520 130 800 20V900H0Z" fill="`+((stack1=(helper=(helper=lookupProperty(helpers,"strong")||(depth0!=null?lookupProperty(depth0,"strong"):depth0))!=null?helper:
alias2,typeof helper===alias3?helper.call(alias1,{name:"strong",hash:{},data,loc:{start:{line:8,column:73},end:{line:8,column:83}}}):helper))!=null?stack1:"")+`" opacity=".85"/>
    <path d="M0 660C260 580 520 640 820 710s540 20 780-50V900H0Z" fill="`+((stack1=(helper=(helper=lookupProperty(helpers,"deep")||(depth0!=null?lookupProperty(depth0,"deep"):depth0))!=null?helper:alias2,
typeof helper===alias3?helper.call(alias1,{name:"deep",hash:{},data,loc:{start:{line:9,column:72},end:{line:9,column:80}}}):helper))!=null?stack1:"")+`"/>
  </g>
</svg>
`},usePartial:!0,useData:!0},"images/orbits.svg":{0:function(container,depth0,helpers,partials,data){return' transform="matrix(-1 0 0 1 1600 0)"'},compiler:[8,">= 4.3.0"],main:function(container,depth0,helpers,partials,data){
var stack1,helper,alias1=depth0??(container.nullContext||{}),alias2=container.hooks.helperMissing,alias3="function",lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.
hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return((stack1=container.invokePartial(lookupProperty(partials,"parts/svg-open"),depth0,{name:"parts/svg-open",hash:{box:"0 0 1600\
 900"},data,helpers,partials,decorators:container.decorators}))!=null?stack1:"")+'  <linearGradient id="sky" x2="1" y2="1"><stop stop-color="'+((stack1=(helper=(helper=lookupProperty(helpers,"deep")||
(depth0!=null?lookupProperty(depth0,"deep"):depth0))!=null?helper:alias2,typeof helper===alias3?helper.call(alias1,{name:"deep",hash:{},data,loc:{start:{line:2,column:59},end:{line:2,column:67}}}):helper))!=
null?stack1:"")+'"/><stop offset="1" stop-color="'+((stack1=(helper=(helper=lookupProperty(helpers,"strong")||(depth0!=null?lookupProperty(depth0,"strong"):depth0))!=null?helper:alias2,typeof helper===
alias3?helper.call(alias1,{name:"strong",hash:{},data,loc:{start:{line:2,column:99},end:{line:2,column:109}}}):helper))!=null?stack1:"")+`"/></linearGradient>
  <rect width="1600" height="900" fill="url(#sky)"/>
  <g`+((stack1=lookupProperty(helpers,"if").call(alias1,depth0!=null?lookupProperty(depth0,"isMirrored"):depth0,{name:"if",hash:{},fn:container.program(0,data,0),inverse:container.noop,data,loc:{start:{
line:4,column:4},end:{line:4,column:65}}}))!=null?stack1:"")+`>
    <circle cx="1080" cy="520" r="520" fill="`+((stack1=(helper=(helper=lookupProperty(helpers,"middle")||(depth0!=null?lookupProperty(depth0,"middle"):depth0))!=null?helper:alias2,typeof helper===alias3?
helper.call(alias1,{name:"middle",hash:{},data,loc:{start:{line:5,column:45},end:{line:5,column:55}}}):helper))!=null?stack1:"")+`" opacity=".22"/>
    <circle cx="1080" cy="520" r="370" fill="`+((stack1=(helper=(helper=lookupProperty(helpers,"middle")||(depth0!=null?lookupProperty(depth0,"middle"):depth0))!=null?helper:alias2,typeof helper===alias3?
helper.call(alias1,{name:"middle",hash:{},data,loc:{start:{line:6,column:45},end:{line:6,column:55}}}):helper))!=null?stack1:"")+`" opacity=".4"/>
    <circle cx="1080" cy="520" r="220" fill="`+((stack1=(helper=(helper=lookupProperty(helpers,"light")||(depth0!=null?lookupProperty(depth0,"light"):depth0))!=null?helper:alias2,typeof helper===alias3?
helper.call(alias1,{name:"light",hash:{},data,loc:{start:{line:7,column:45},end:{line:7,column:54}}}):helper))!=null?stack1:"")+`" opacity=".9"/>
    <circle cx="1080" cy="520" r="680" fill="none" stroke="`+((stack1=(helper=(helper=lookupProperty(helpers,"light")||(depth0!=null?lookupProperty(depth0,"light"):depth0))!=null?helper:alias2,typeof helper===
alias3?helper.call(alias1,{name:"light",hash:{},data,loc:{start:{line:8,column:59},end:{line:8,column:68}}}):helper))!=null?stack1:"")+`" stroke-width="3" opacity=".4"/>
    <circle cx="590" cy="350" r="78" fill="`+((stack1=(helper=(helper=lookupProperty(helpers,"glow")||(depth0!=null?lookupProperty(depth0,"glow"):depth0))!=null?helper:alias2,typeof helper===alias3?helper.
call(alias1,{name:"glow",hash:{},data,loc:{start:{line:9,column:43},end:{line:9,column:51}}}):helper))!=null?stack1:"")+`"/>
    <circle cx="406" cy="600" r="22" fill="`+((stack1=(helper=(helper=lookupProperty(helpers,"pale")||(depth0!=null?lookupProperty(depth0,"pale"):depth0))!=null?helper:alias2,typeof helper===alias3?helper.
call(alias1,{name:"pale",hash:{},data,loc:{start:{line:10,column:43},end:{line:10,column:51}}}):helper))!=null?stack1:"")+`"/>
  </g>
</svg>
`},usePartial:!0,useData:!0},"images/peaks.svg":{0:function(container,depth0,helpers,partials,data){return' transform="matrix(-1 0 0 1 1600 0)"'},compiler:[8,">= 4.3.0"],main:function(container,depth0,helpers,partials,data){
var stack1,helper,alias1=depth0??(container.nullContext||{}),alias2=container.hooks.helperMissing,alias3="function",lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.
hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return((stack1=container.invokePartial(lookupProperty(partials,"parts/svg-open"),depth0,{name:"parts/svg-open",hash:{box:"0 0 1600\
 900"},data,helpers,partials,decorators:container.decorators}))!=null?stack1:"")+'  <linearGradient id="sky" x2="0" y2="1"><stop stop-color="'+((stack1=(helper=(helper=lookupProperty(helpers,"pale")||
(depth0!=null?lookupProperty(depth0,"pale"):depth0))!=null?helper:alias2,typeof helper===alias3?helper.call(alias1,{name:"pale",hash:{},data,loc:{start:{line:2,column:59},end:{line:2,column:67}}}):helper))!=
null?stack1:"")+'"/><stop offset="1" stop-color="'+((stack1=(helper=(helper=lookupProperty(helpers,"light")||(depth0!=null?lookupProperty(depth0,"light"):depth0))!=null?helper:alias2,typeof helper===alias3?
helper.call(alias1,{name:"light",hash:{},data,loc:{start:{line:2,column:99},end:{line:2,column:108}}}):helper))!=null?stack1:"")+`"/></linearGradient>
  <rect width="1600" height="900" fill="url(#sky)"/>
  <g`+((stack1=lookupProperty(helpers,"if").call(alias1,depth0!=null?lookupProperty(depth0,"isMirrored"):depth0,{name:"if",hash:{},fn:container.program(0,data,0),inverse:container.noop,data,loc:{start:{
line:4,column:4},end:{line:4,column:65}}}))!=null?stack1:"")+`>
    <circle cx="560" cy="340" r="105" fill="`+((stack1=(helper=(helper=lookupProperty(helpers,"glow")||(depth0!=null?lookupProperty(depth0,"glow"):depth0))!=null?helper:alias2,typeof helper===alias3?helper.
call(alias1,{name:"glow",hash:{},data,loc:{start:{line:5,column:44},end:{line:5,column:52}}}):helper))!=null?stack1:"")+`"/>
    <path d="M-200 900 300 380 820 900ZM940 900 1400 400 1880 900Z" fill="`+((stack1=(helper=(helper=lookupProperty(helpers,"middle")||(depth0!=null?lookupProperty(depth0,"middle"):depth0))!=null?helper:
alias2,typeof helper===alias3?helper.call(alias1,{name:"middle",hash:{},data,loc:{start:{line:6,column:74},end:{line:6,column:84}}}):helper))!=null?stack1:"")+`" opacity=".75"/>
    <path d="M300 900 920 270 1540 900Z" fill="`+((stack1=(helper=(helper=lookupProperty(helpers,"strong")||(depth0!=null?lookupProperty(depth0,"strong"):depth0))!=null?helper:alias2,typeof helper===alias3?
helper.call(alias1,{name:"strong",hash:{},data,loc:{start:{line:7,column:47},end:{line:7,column:57}}}):helper))!=null?stack1:"")+`"/>
    <path d="M920 270 1540 900H1040Z" fill="`+((stack1=(helper=(helper=lookupProperty(helpers,"deep")||(depth0!=null?lookupProperty(depth0,"deep"):depth0))!=null?helper:alias2,typeof helper===alias3?helper.
call(alias1,{name:"deep",hash:{},data,loc:{start:{line:8,column:44},end:{line:8,column:52}}}):helper))!=null?stack1:"")+`" opacity=".7"/>
    <path d="M0 900V730L420 620 1020 810 1600 690V900Z" fill="`+((stack1=(helper=(helper=lookupProperty(helpers,"deep")||(depth0!=null?lookupProperty(depth0,"deep"):depth0))!=null?helper:alias2,typeof helper===
alias3?helper.call(alias1,{name:"deep",hash:{},data,loc:{start:{line:9,column:62},end:{line:9,column:70}}}):helper))!=null?stack1:"")+`"/>
  </g>
</svg>
`},usePartial:!0,useData:!0},"index.html":{0:function(container,depth0,helpers,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.
call(parent,propertyName))return parent[propertyName]};return'        <p class="lead">'+((stack1=(lookupProperty(helpers,"html")||depth0&&lookupProperty(depth0,"html")||container.hooks.helperMissing).
call(depth0??(container.nullContext||{}),(stack1=depth0!=null?lookupProperty(depth0,"application"):depth0)!=null?lookupProperty(stack1,"description"):stack1,{name:"html",hash:{},data,loc:{start:{line:30,
column:24},end:{line:30,column:56}}}))!=null?stack1:"")+`</p>
`},1:function(container,depth0,helpers,partials,data){var stack1,alias1=depth0??(container.nullContext||{}),lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.
call(parent,propertyName))return parent[propertyName]};return((stack1=(lookupProperty(helpers,"html")||depth0&&lookupProperty(depth0,"html")||container.hooks.helperMissing).call(alias1,depth0,{name:"h\
tml",hash:{},data,loc:{start:{line:43,column:48},end:{line:43,column:61}}}))!=null?stack1:"")+((stack1=lookupProperty(helpers,"unless").call(alias1,data&&lookupProperty(data,"last"),{name:"unless",hash:{},
fn:container.program(2,data,0),inverse:container.noop,data,loc:{start:{line:43,column:61},end:{line:43,column:101}}}))!=null?stack1:"")},2:function(container,depth0,helpers,partials,data){return" &amp\
;&amp; "},3:function(container,depth0,helpers,partials,data){var stack1,helper,alias1=depth0??(container.nullContext||{}),alias2=container.hooks.helperMissing,alias3="function",lookupProperty=container.
lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return'      <a href="#role-'+((stack1=(helper=(helper=lookupProperty(
helpers,"slug")||(depth0!=null?lookupProperty(depth0,"slug"):depth0))!=null?helper:alias2,typeof helper===alias3?helper.call(alias1,{name:"slug",hash:{},data,loc:{start:{line:51,column:21},end:{line:51,
column:29}}}):helper))!=null?stack1:"")+'">'+((stack1=(lookupProperty(helpers,"html")||depth0&&lookupProperty(depth0,"html")||alias2).call(alias1,depth0!=null?lookupProperty(depth0,"name"):depth0,{name:"\
html",hash:{},data,loc:{start:{line:51,column:31},end:{line:51,column:44}}}))!=null?stack1:"")+' <span class="count">'+((stack1=(helper=(helper=lookupProperty(helpers,"screens")||(depth0!=null?lookupProperty(
depth0,"screens"):depth0))!=null?helper:alias2,typeof helper===alias3?helper.call(alias1,{name:"screens",hash:{},data,loc:{start:{line:51,column:65},end:{line:51,column:76}}}):helper))!=null?stack1:"")+
`</span></a>
`},4:function(container,depth0,helpers,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};
return'      <a href="#unmatched">To design by hand <span class="count">'+((stack1=container.lambda((stack1=depth0!=null?lookupProperty(depth0,"unmatched"):depth0)!=null?lookupProperty(stack1,"length"):
stack1,depth0))!=null?stack1:"")+`</span></a>
`},5:function(container,depth0,helpers,partials,data){var stack1,alias1=depth0??(container.nullContext||{}),alias2=container.hooks.helperMissing,lookupProperty=container.lookupProperty||function(parent,propertyName){
if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return'    <p class="news">'+((stack1=(lookupProperty(helpers,"plural")||depth0&&lookupProperty(depth0,"plural")||
alias2).call(alias1,depth0!=null?lookupProperty(depth0,"newScreens"):depth0,"new screen",{name:"plural",hash:{},data,loc:{start:{line:60,column:20},end:{line:60,column:54}}}))!=null?stack1:"")+" added\
 in "+((stack1=(lookupProperty(helpers,"html")||depth0&&lookupProperty(depth0,"html")||alias2).call(alias1,depth0!=null?lookupProperty(depth0,"version"):depth0,{name:"html",hash:{},data,loc:{start:{line:60,
column:64},end:{line:60,column:80}}}))!=null?stack1:"")+`</p>
`},6:function(container,depth0,helpers,partials,data){var stack1,helper,alias1=depth0??(container.nullContext||{}),alias2=container.hooks.helperMissing,lookupProperty=container.lookupProperty||function(parent,propertyName){
if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return'    <section class="part" id="role-'+((stack1=(helper=(helper=lookupProperty(helpers,"slug")||(depth0!=
null?lookupProperty(depth0,"slug"):depth0))!=null?helper:alias2,typeof helper=="function"?helper.call(alias1,{name:"slug",hash:{},data,loc:{start:{line:63,column:35},end:{line:63,column:43}}}):helper))!=
null?stack1:"")+`">
      <header>
        <div>
          <h2>`+((stack1=(lookupProperty(helpers,"html")||depth0&&lookupProperty(depth0,"html")||alias2).call(alias1,depth0!=null?lookupProperty(depth0,"name"):depth0,{name:"html",hash:{},data,loc:{start:{
line:66,column:14},end:{line:66,column:27}}}))!=null?stack1:"")+`</h2>
          <p class="quiet">`+((stack1=(lookupProperty(helpers,"plural")||depth0&&lookupProperty(depth0,"plural")||alias2).call(alias1,depth0!=null?lookupProperty(depth0,"screens"):depth0,"screen",{name:"\
plural",hash:{},data,loc:{start:{line:67,column:27},end:{line:67,column:54}}}))!=null?stack1:"")+`</p>
        </div>
        <a class="button" `+((stack1=container.invokePartial(lookupProperty(partials,"parts/link"),depth0!=null?lookupProperty(depth0,"home"):depth0,{name:"parts/link",data,helpers,partials,decorators:container.
decorators}))!=null?stack1:"")+`>Open Role Dashboard</a>
      </header>
`+((stack1=lookupProperty(helpers,"each").call(alias1,depth0!=null?lookupProperty(depth0,"groups"):depth0,{name:"each",hash:{},fn:container.program(7,data,0),inverse:container.noop,data,loc:{start:{line:71,
column:6},end:{line:92,column:15}}}))!=null?stack1:"")+`    </section>
`},7:function(container,depth0,helpers,partials,data){var stack1,alias1=depth0??(container.nullContext||{}),lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.
call(parent,propertyName))return parent[propertyName]};return`      <div class="group">
        <h3>`+((stack1=(lookupProperty(helpers,"html")||depth0&&lookupProperty(depth0,"html")||container.hooks.helperMissing).call(alias1,depth0!=null?lookupProperty(depth0,"title"):depth0,{name:"html",
hash:{},data,loc:{start:{line:73,column:12},end:{line:73,column:26}}}))!=null?stack1:"")+`</h3>
        <ul class="cards">
`+((stack1=lookupProperty(helpers,"each").call(alias1,depth0!=null?lookupProperty(depth0,"cards"):depth0,{name:"each",hash:{},fn:container.program(8,data,0),inverse:container.noop,data,loc:{start:{line:75,
column:10},end:{line:89,column:19}}}))!=null?stack1:"")+`        </ul>
      </div>
`},8:function(container,depth0,helpers,partials,data){var stack1,helper,alias1=depth0??(container.nullContext||{}),alias2=container.hooks.helperMissing,lookupProperty=container.lookupProperty||function(parent,propertyName){
if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return`          <li>
            <a class="card" `+((stack1=container.invokePartial(lookupProperty(partials,"parts/link"),depth0,{name:"parts/link",data,helpers,partials,decorators:container.decorators}))!=null?stack1:"")+
`>
              <svg aria-hidden="true"><use href="#sketch-`+((stack1=(helper=(helper=lookupProperty(helpers,"kind")||(depth0!=null?lookupProperty(depth0,"kind"):depth0))!=null?helper:alias2,typeof helper==
"function"?helper.call(alias1,{name:"kind",hash:{},data,loc:{start:{line:78,column:57},end:{line:78,column:65}}}):helper))!=null?stack1:"")+`"/></svg>
              <span>
                <strong>`+((stack1=(lookupProperty(helpers,"html")||depth0&&lookupProperty(depth0,"html")||alias2).call(alias1,depth0!=null?lookupProperty(depth0,"title"):depth0,{name:"html",hash:{},data,
loc:{start:{line:80,column:24},end:{line:80,column:38}}}))!=null?stack1:"")+"</strong>"+((stack1=lookupProperty(helpers,"if").call(alias1,depth0!=null?lookupProperty(depth0,"isNew"):depth0,{name:"if",
hash:{},fn:container.program(9,data,0),inverse:container.noop,data,loc:{start:{line:80,column:47},end:{line:80,column:95}}}))!=null?stack1:"")+`
`+((stack1=lookupProperty(helpers,"each").call(alias1,depth0!=null?lookupProperty(depth0,"versions"):depth0,{name:"each",hash:{},fn:container.program(10,data,0),inverse:container.program(13,data,0),data,
loc:{start:{line:81,column:16},end:{line:85,column:25}}}))!=null?stack1:"")+`              </span>
            </a>
          </li>
`},9:function(container,depth0,helpers,partials,data){return'<span class="new">New</span>'},10:function(container,depth0,helpers,partials,data){var stack1,alias1=depth0??(container.nullContext||{}),lookupProperty=container.
lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return'                <span class="traces">'+((stack1=lookupProperty(
helpers,"each").call(alias1,depth0!=null?lookupProperty(depth0,"ids"):depth0,{name:"each",hash:{},fn:container.program(11,data,0),inverse:container.noop,data,loc:{start:{line:82,column:37},end:{line:82,
column:86}}}))!=null?stack1:"")+((stack1=lookupProperty(helpers,"if").call(alias1,depth0!=null?lookupProperty(depth0,"version"):depth0,{name:"if",hash:{},fn:container.program(12,data,0),inverse:container.
noop,data,loc:{start:{line:82,column:86},end:{line:82,column:133}}}))!=null?stack1:"")+`</span>
`},11:function(container,depth0,helpers,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};
return"<span>"+((stack1=(lookupProperty(helpers,"html")||depth0&&lookupProperty(depth0,"html")||container.hooks.helperMissing).call(depth0??(container.nullContext||{}),depth0,{name:"html",hash:{},data,
loc:{start:{line:82,column:56},end:{line:82,column:69}}}))!=null?stack1:"")+"</span> "},12:function(container,depth0,helpers,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){
if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return"<b>["+((stack1=(lookupProperty(helpers,"html")||depth0&&lookupProperty(depth0,"html")||container.hooks.
helperMissing).call(depth0??(container.nullContext||{}),depth0!=null?lookupProperty(depth0,"version"):depth0,{name:"html",hash:{},data,loc:{start:{line:82,column:105},end:{line:82,column:121}}}))!=null?
stack1:"")+"]</b>"},13:function(container,depth0,helpers,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,
propertyName))return parent[propertyName]};return'                <span class="traces">'+((stack1=(lookupProperty(helpers,"html")||depth0&&lookupProperty(depth0,"html")||container.hooks.helperMissing).
call(depth0??(container.nullContext||{}),depth0!=null?lookupProperty(depth0,"route"):depth0,{name:"html",hash:{},data,loc:{start:{line:84,column:37},end:{line:84,column:51}}}))!=null?stack1:"")+`</spa\
n>
`},14:function(container,depth0,helpers,partials,data){return`    <p class="part quiet">There are no screens yet. Add a user story to the PRD and generate the mockup again.</p>
`},15:function(container,depth0,helpers,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};
return`    <section class="part" id="unmatched">
      <header>
        <div>
          <h2>To design by hand</h2>
          <p class="quiet">These stories fit no screen pattern. Each has a labelled panel in its module.</p>
        </div>
      </header>
      <ul class="stories">
`+((stack1=lookupProperty(helpers,"each").call(depth0??(container.nullContext||{}),depth0!=null?lookupProperty(depth0,"unmatched"):depth0,{name:"each",hash:{},fn:container.program(16,data,0),inverse:container.
noop,data,loc:{start:{line:106,column:8},end:{line:108,column:17}}}))!=null?stack1:"")+`      </ul>
    </section>
`},16:function(container,depth0,helpers,partials,data){var stack1,alias1=depth0??(container.nullContext||{}),alias2=container.hooks.helperMissing,lookupProperty=container.lookupProperty||function(parent,propertyName){
if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return"        <li>"+((stack1=(lookupProperty(helpers,"html")||depth0&&lookupProperty(depth0,"html")||alias2).
call(alias1,depth0!=null?lookupProperty(depth0,"text"):depth0,{name:"html",hash:{},data,loc:{start:{line:107,column:12},end:{line:107,column:25}}}))!=null?stack1:"")+'<span class="traces">'+((stack1=lookupProperty(
helpers,"if").call(alias1,depth0!=null?lookupProperty(depth0,"id"):depth0,{name:"if",hash:{},fn:container.program(17,data,0),inverse:container.noop,data,loc:{start:{line:107,column:46},end:{line:107,column:87}}}))!=
null?stack1:"")+"<span>"+((stack1=(lookupProperty(helpers,"html")||depth0&&lookupProperty(depth0,"html")||alias2).call(alias1,depth0!=null?lookupProperty(depth0,"module"):depth0,{name:"html",hash:{},data,
loc:{start:{line:107,column:93},end:{line:107,column:108}}}))!=null?stack1:"")+`</span></span></li>
`},17:function(container,depth0,helpers,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};
return"<span>"+((stack1=(lookupProperty(helpers,"html")||depth0&&lookupProperty(depth0,"html")||container.hooks.helperMissing).call(depth0??(container.nullContext||{}),depth0!=null?lookupProperty(depth0,
"id"):depth0,{name:"html",hash:{},data,loc:{start:{line:107,column:62},end:{line:107,column:73}}}))!=null?stack1:"")+"</span>"},compiler:[8,">= 4.3.0"],main:function(container,depth0,helpers,partials,data){
var stack1,helper,alias1=depth0??(container.nullContext||{}),alias2=container.hooks.helperMissing,alias3=container.lambda,alias4="function",lookupProperty=container.lookupProperty||function(parent,propertyName){
if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return`<!doctype html>
<html lang="en">
<head>
  <meta charset="utf-8">
  <meta name="viewport" content="width=device-width, initial-scale=1">
  <title>`+((stack1=(lookupProperty(helpers,"html")||depth0&&lookupProperty(depth0,"html")||alias2).call(alias1,(stack1=depth0!=null?lookupProperty(depth0,"application"):depth0)!=null?lookupProperty(stack1,
"name"):stack1,{name:"html",hash:{},data,loc:{start:{line:6,column:9},end:{line:6,column:34}}}))!=null?stack1:"")+` mockup</title>
  <link rel="icon" href="data:,">
  <style>
`+((stack1=container.invokePartial(lookupProperty(partials,"parts/base.css"),depth0,{name:"parts/base.css",data,indent:"    ",helpers,partials,decorators:container.decorators}))!=null?stack1:"")+`    \
@media (prefers-color-scheme: dark) {
      :root {
        color-scheme: dark;
`+((stack1=container.invokePartial(lookupProperty(partials,"parts/colors.css"),(stack1=depth0!=null?lookupProperty(depth0,"theme"):depth0)!=null?lookupProperty(stack1,"dark"):stack1,{name:"parts/color\
s.css",data,indent:"        ",helpers,partials,decorators:container.decorators}))!=null?stack1:"")+`      }
    }
`+((stack1=container.invokePartial(lookupProperty(partials,"parts/index.css"),depth0,{name:"parts/index.css",data,indent:"    ",helpers,partials,decorators:container.decorators}))!=null?stack1:"")+`  \
</style>
</head>
<body>
`+((stack1=container.invokePartial(lookupProperty(partials,"parts/sketches.html"),depth0,{name:"parts/sketches.html",data,indent:"  ",helpers,partials,decorators:container.decorators}))!=null?stack1:"")+
`  <header class="masthead">
    <div class="wrap">
      <div>
        <div class="brand">
          <span class="logo" aria-hidden="true">`+((stack1=(lookupProperty(helpers,"html")||depth0&&lookupProperty(depth0,"html")||alias2).call(alias1,(stack1=depth0!=null?lookupProperty(depth0,"appli\
cation"):depth0)!=null?lookupProperty(stack1,"initials"):stack1,{name:"html",hash:{},data,loc:{start:{line:25,column:48},end:{line:25,column:77}}}))!=null?stack1:"")+`</span>
          <h1>`+((stack1=(lookupProperty(helpers,"html")||depth0&&lookupProperty(depth0,"html")||alias2).call(alias1,(stack1=depth0!=null?lookupProperty(depth0,"application"):depth0)!=null?lookupProperty(
stack1,"name"):stack1,{name:"html",hash:{},data,loc:{start:{line:26,column:14},end:{line:26,column:39}}}))!=null?stack1:"")+`</h1>
          <span class="version">`+((stack1=(lookupProperty(helpers,"html")||depth0&&lookupProperty(depth0,"html")||alias2).call(alias1,depth0!=null?lookupProperty(depth0,"version"):depth0,{name:"html",
hash:{},data,loc:{start:{line:27,column:32},end:{line:27,column:48}}}))!=null?stack1:"")+`</span>
        </div>
`+((stack1=lookupProperty(helpers,"if").call(alias1,(stack1=depth0!=null?lookupProperty(depth0,"application"):depth0)!=null?lookupProperty(stack1,"description"):stack1,{name:"if",hash:{},fn:container.
program(0,data,0),inverse:container.noop,data,loc:{start:{line:29,column:8},end:{line:31,column:15}}}))!=null?stack1:"")+`        <dl class="facts">
          <div><dt>Roles</dt><dd>`+((stack1=alias3((stack1=depth0!=null?lookupProperty(depth0,"roles"):depth0)!=null?lookupProperty(stack1,"length"):stack1,depth0))!=null?stack1:"")+`</dd></div>
          <div><dt>Screens</dt><dd>`+((stack1=(helper=(helper=lookupProperty(helpers,"screens")||(depth0!=null?lookupProperty(depth0,"screens"):depth0))!=null?helper:alias2,typeof helper===alias4?helper.
call(alias1,{name:"screens",hash:{},data,loc:{start:{line:34,column:35},end:{line:34,column:46}}}):helper))!=null?stack1:"")+`</dd></div>
          <div><dt>Requirements shown</dt><dd>`+((stack1=(helper=(helper=lookupProperty(helpers,"traced")||(depth0!=null?lookupProperty(depth0,"traced"):depth0))!=null?helper:alias2,typeof helper===alias4?
helper.call(alias1,{name:"traced",hash:{},data,loc:{start:{line:35,column:46},end:{line:35,column:56}}}):helper))!=null?stack1:"")+`</dd></div>
          <div><dt>Excluded as struck</dt><dd>`+((stack1=(helper=(helper=lookupProperty(helpers,"struck")||(depth0!=null?lookupProperty(depth0,"struck"):depth0))!=null?helper:alias2,typeof helper===alias4?
helper.call(alias1,{name:"struck",hash:{},data,loc:{start:{line:36,column:46},end:{line:36,column:56}}}):helper))!=null?stack1:"")+`</dd></div>
          <div><dt>Excluded as later</dt><dd>`+((stack1=(helper=(helper=lookupProperty(helpers,"later")||(depth0!=null?lookupProperty(depth0,"later"):depth0))!=null?helper:alias2,typeof helper===alias4?
helper.call(alias1,{name:"later",hash:{},data,loc:{start:{line:37,column:45},end:{line:37,column:54}}}):helper))!=null?stack1:"")+`</dd></div>
        </dl>
      </div>
      <div class="start">
        <h2>Start the mockup</h2>
        <p>The screens need its server. In this folder, run:</p>
        <pre><code>`+((stack1=lookupProperty(helpers,"each").call(alias1,(stack1=depth0!=null?lookupProperty(depth0,"quickStart"):depth0)!=null?lookupProperty(stack1,"commands"):stack1,{name:"each",hash:{},
fn:container.program(1,data,0),inverse:container.noop,data,loc:{start:{line:43,column:19},end:{line:43,column:110}}}))!=null?stack1:"")+`</code></pre>
        <p>Then open <a href="`+((stack1=alias3((stack1=depth0!=null?lookupProperty(depth0,"quickStart"):depth0)!=null?lookupProperty(stack1,"url"):stack1,depth0))!=null?stack1:"")+'" data-route="/" t\
arget="_blank" rel="noopener noreferrer" id="address">'+((stack1=alias3((stack1=depth0!=null?lookupProperty(depth0,"quickStart"):depth0)!=null?lookupProperty(stack1,"url"):stack1,depth0))!=null?stack1:
"")+`</a></p>
      </div>
    </div>
  </header>
  <nav class="jump" aria-label="Roles">
    <div class="wrap">
`+((stack1=lookupProperty(helpers,"each").call(alias1,depth0!=null?lookupProperty(depth0,"roles"):depth0,{name:"each",hash:{},fn:container.program(3,data,0),inverse:container.noop,data,loc:{start:{line:50,
column:6},end:{line:52,column:15}}}))!=null?stack1:"")+((stack1=lookupProperty(helpers,"if").call(alias1,depth0!=null?lookupProperty(depth0,"unmatched"):depth0,{name:"if",hash:{},fn:container.program(
4,data,0),inverse:container.noop,data,loc:{start:{line:53,column:6},end:{line:55,column:13}}}))!=null?stack1:"")+`    </div>
  </nav>
  <main class="wrap">
`+((stack1=lookupProperty(helpers,"if").call(alias1,depth0!=null?lookupProperty(depth0,"newScreens"):depth0,{name:"if",hash:{},fn:container.program(5,data,0),inverse:container.noop,data,loc:{start:{line:59,
column:4},end:{line:61,column:11}}}))!=null?stack1:"")+((stack1=lookupProperty(helpers,"each").call(alias1,depth0!=null?lookupProperty(depth0,"roles"):depth0,{name:"each",hash:{},fn:container.program(
6,data,0),inverse:container.program(14,data,0),data,loc:{start:{line:62,column:4},end:{line:96,column:13}}}))!=null?stack1:"")+((stack1=lookupProperty(helpers,"if").call(alias1,depth0!=null?lookupProperty(
depth0,"unmatched"):depth0,{name:"if",hash:{},fn:container.program(15,data,0),inverse:container.noop,data,loc:{start:{line:97,column:4},end:{line:111,column:11}}}))!=null?stack1:"")+`  </main>
  <footer><div class="wrap">Generated by Reqwright with `+((stack1=(lookupProperty(helpers,"html")||depth0&&lookupProperty(depth0,"html")||alias2).call(alias1,depth0!=null?lookupProperty(depth0,"stack"):
depth0,{name:"html",hash:{},data,loc:{start:{line:113,column:56},end:{line:113,column:70}}}))!=null?stack1:"")+`. All records and people are made up.</div></footer>
  <script>
    // From disk, links lead to the default port. When served, they follow the server.
    if (location.protocol !== 'file:') {
      for (const link of document.querySelectorAll('[data-route]')) link.href = link.dataset.route;
      document.getElementById('address').textContent = location.origin;
    }
  </script>
</body>
</html>
`},usePartial:!0,useData:!0},"parts/base.css":{compiler:[8,">= 4.3.0"],main:function(container,depth0,helpers,partials,data){var stack1,alias1=container.lambda,lookupProperty=container.lookupProperty||
function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return`:root {
`+((stack1=container.invokePartial(lookupProperty(partials,"parts/colors.css"),(stack1=depth0!=null?lookupProperty(depth0,"theme"):depth0)!=null?lookupProperty(stack1,"light"):stack1,{name:"parts/colo\
rs.css",data,indent:"  ",helpers,partials,decorators:container.decorators}))!=null?stack1:"")+"  --body-font: "+((stack1=alias1((stack1=(stack1=depth0!=null?lookupProperty(depth0,"theme"):depth0)!=null?
lookupProperty(stack1,"fonts"):stack1)!=null?lookupProperty(stack1,"body"):stack1,depth0))!=null?stack1:"")+`;
  --heading-font: `+((stack1=alias1((stack1=(stack1=depth0!=null?lookupProperty(depth0,"theme"):depth0)!=null?lookupProperty(stack1,"fonts"):stack1)!=null?lookupProperty(stack1,"heading"):stack1,depth0))!=
null?stack1:"")+`;
  --mono-font: `+((stack1=alias1((stack1=(stack1=depth0!=null?lookupProperty(depth0,"theme"):depth0)!=null?lookupProperty(stack1,"fonts"):stack1)!=null?lookupProperty(stack1,"mono"):stack1,depth0))!=null?
stack1:"")+`;
  --control-radius: `+((stack1=alias1((stack1=(stack1=depth0!=null?lookupProperty(depth0,"theme"):depth0)!=null?lookupProperty(stack1,"radius"):stack1)!=null?lookupProperty(stack1,"control"):stack1,depth0))!=
null?stack1:"")+`;
  --card-radius: `+((stack1=alias1((stack1=(stack1=depth0!=null?lookupProperty(depth0,"theme"):depth0)!=null?lookupProperty(stack1,"radius"):stack1)!=null?lookupProperty(stack1,"card"):stack1,depth0))!=
null?stack1:"")+`;
}
* { box-sizing: border-box; margin: 0; }
body { background: var(--background); color: var(--foreground); font: 14px/1.5 var(--body-font); }
h1, h2, h3 { font-family: var(--heading-font); line-height: 1.25; overflow-wrap: anywhere; }
.logo {
  display: grid; place-items: center; flex: none; min-width: 2.6em; height: 2.6em; padding: 0 .4em;
  border-radius: var(--control-radius); background: var(--primary); color: var(--primaryForeground); font-weight: 700;
}
`},usePartial:!0,useData:!0},"parts/colors.css":{0:function(container,depth0,helpers,partials,data){var stack1,helper,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.
hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return"--"+((stack1=(helper=(helper=lookupProperty(helpers,"key")||data&&lookupProperty(data,"key"))!=null?helper:container.hooks.
helperMissing,typeof helper=="function"?helper.call(depth0??(container.nullContext||{}),{name:"key",hash:{},data,loc:{start:{line:2,column:2},end:{line:2,column:10}}}):helper))!=null?stack1:"")+": "+((stack1=
container.lambda(depth0,depth0))!=null?stack1:"")+`;
`},compiler:[8,">= 4.3.0"],main:function(container,depth0,helpers,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(
parent,propertyName))return parent[propertyName]};return(stack1=lookupProperty(helpers,"each").call(depth0??(container.nullContext||{}),depth0,{name:"each",hash:{},fn:container.program(0,data,0),inverse:container.
noop,data,loc:{start:{line:1,column:0},end:{line:3,column:9}}}))!=null?stack1:""},useData:!0},"parts/index.css":{compiler:[8,">= 4.3.0"],main:function(container,depth0,helpers,partials,data){return`.w\
rap { max-width: 1200px; margin: 0 auto; padding: 0 24px; }
a { color: inherit; text-decoration: none; }
a:focus-visible { outline: 2px solid var(--primaryText); outline-offset: 2px; }
code { font-family: var(--mono-font); }

.masthead { padding: 48px 0; background: var(--sidebar); color: var(--sidebarForeground); border-bottom: 1px solid var(--sidebarBorder); }
.masthead .wrap { display: grid; grid-template-columns: minmax(0, 1fr) 340px; gap: 32px 56px; align-items: center; }
.brand { display: flex; flex-wrap: wrap; gap: 14px; align-items: center; font-size: 17px; }
h1 { font-size: 30px; letter-spacing: -.02em; }
.version { padding: 2px 10px; border: 1px solid var(--sidebarMuted); border-radius: 99px; font-size: 12px; font-weight: 600; }
.lead { max-width: 62ch; margin-top: 14px; color: var(--sidebarMuted); font-size: 15px; }
.facts { display: flex; flex-wrap: wrap; gap: 16px 36px; margin-top: 26px; }
.facts div { display: flex; flex-direction: column-reverse; }
.facts dd { font-size: 22px; font-weight: 650; }
.facts dt, .start p { color: var(--sidebarMuted); font-size: 12px; }
.start { padding: 20px; border: 1px solid var(--sidebarBorder); border-radius: var(--card-radius); }
.start h2 { margin-bottom: 4px; font-size: 14px; }
.start pre { margin: 12px 0; padding: 12px 14px; border-radius: var(--control-radius); background: var(--card); color: var(--foreground); font-size: 13px; }
.start a { color: var(--sidebarForeground); text-decoration: underline; }

.jump { border-bottom: 1px solid var(--border); background: var(--card); }
.jump .wrap { display: flex; flex-wrap: wrap; gap: 0 28px; }
.jump a { padding: 14px 0; font-weight: 550; }
.jump a:hover { color: var(--primaryText); }
.count { margin-left: 4px; padding: 1px 8px; border-radius: 99px; background: var(--neutralSoft); color: var(--neutralText); font-size: 12px; }
.news { margin-top: 28px; padding: 12px 16px; border-radius: var(--card-radius); background: var(--primarySoft); color: var(--primaryText); font-weight: 550; }

.part { padding-top: 44px; }
.part > header { display: flex; flex-wrap: wrap; gap: 12px; align-items: center; justify-content: space-between; margin-bottom: 16px; }
.part h2 { font-size: 21px; letter-spacing: -.01em; }
.quiet { color: var(--mutedForeground); }
.button { padding: 9px 16px; border-radius: var(--control-radius); background: var(--primary); color: var(--primaryForeground); font-weight: 600; }
.button:hover { background: var(--primaryHover); }
.group { display: grid; grid-template-columns: 170px minmax(0, 1fr); gap: 10px 24px; padding: 16px 0; border-top: 1px solid var(--border); }
.group h3 { padding-top: 6px; font-size: 14px; }
.cards { display: grid; grid-template-columns: repeat(auto-fill, minmax(290px, 1fr)); gap: 10px; padding: 0; list-style: none; }
.card { display: flex; gap: 14px; height: 100%; padding: 12px; border: 1px solid var(--border); border-radius: var(--card-radius); background: var(--card); transition: border-color .15s, box-shadow .1\
5s; }
.card:hover { border-color: var(--primary); box-shadow: 0 4px 14px rgb(0 0 0 / .07); }
.card svg { flex: none; width: 64px; height: 46px; border-radius: 6px; background: var(--primarySoft); color: var(--primaryText); fill: currentColor; }
.card strong { font-weight: 600; overflow-wrap: anywhere; }
.new { margin-left: 6px; padding: 1px 7px; border-radius: 99px; background: var(--successSoft); color: var(--successText); font-size: 11px; font-weight: 600; }
.traces { display: flex; flex-wrap: wrap; gap: 0 7px; margin-top: 3px; color: var(--mutedForeground); font: 10.5px/1.5 var(--mono-font); overflow-wrap: anywhere; }
.traces b { color: var(--primaryText); font-weight: 400; }
.stories { padding: 0; border: 1px solid var(--border); border-radius: var(--card-radius); background: var(--card); list-style: none; }
.stories li { padding: 14px 16px; overflow-wrap: anywhere; }
.stories li + li { border-top: 1px solid var(--border); }
footer { padding: 44px 0; color: var(--mutedForeground); font-size: 12px; }

@media (max-width: 760px) {
  .wrap { padding: 0 16px; }
  .masthead { padding: 28px 0; }
  .masthead .wrap, .group, .cards { grid-template-columns: minmax(0, 1fr); }
  h1 { font-size: 24px; }
}
`},useData:!0},"parts/link":{compiler:[8,">= 4.3.0"],main:function(container,depth0,helpers,partials,data){var stack1,alias1=depth0??(container.nullContext||{}),alias2=container.hooks.helperMissing,lookupProperty=container.
lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return'href="'+((stack1=(lookupProperty(helpers,"html")||depth0&&
lookupProperty(depth0,"html")||alias2).call(alias1,depth0!=null?lookupProperty(depth0,"href"):depth0,{name:"html",hash:{},data,loc:{start:{line:1,column:6},end:{line:1,column:19}}}))!=null?stack1:"")+
'" data-route="'+((stack1=(lookupProperty(helpers,"html")||depth0&&lookupProperty(depth0,"html")||alias2).call(alias1,depth0!=null?lookupProperty(depth0,"route"):depth0,{name:"html",hash:{},data,loc:{
start:{line:1,column:33},end:{line:1,column:47}}}))!=null?stack1:"")+'" target="_blank" rel="noopener noreferrer"'},useData:!0},"parts/row.html":{0:function(container,depth0,helpers,partials,data){var stack1,
alias1=depth0??(container.nullContext||{}),lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};
return"<td"+((stack1=lookupProperty(helpers,"if").call(alias1,depth0!=null?lookupProperty(depth0,"isNumber"):depth0,{name:"if",hash:{},fn:container.program(1,data,0),inverse:container.program(2,data,0),
data,loc:{start:{line:2,column:3},end:{line:2,column:74}}}))!=null?stack1:"")+">"+((stack1=lookupProperty(helpers,"if").call(alias1,depth0!=null?lookupProperty(depth0,"tone"):depth0,{name:"if",hash:{},
fn:container.program(4,data,0),inverse:container.program(5,data,0),data,loc:{start:{line:2,column:75},end:{line:2,column:164}}}))!=null?stack1:"")+`</td>
`},1:function(container,depth0,helpers,partials,data){return' class="number"'},2:function(container,depth0,helpers,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){
if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return(stack1=lookupProperty(helpers,"if").call(depth0??(container.nullContext||{}),depth0!=null?lookupProperty(
depth0,"isShort"):depth0,{name:"if",hash:{},fn:container.program(3,data,0),inverse:container.noop,data,loc:{start:{line:2,column:34},end:{line:2,column:67}}}))!=null?stack1:""},3:function(container,depth0,helpers,partials,data){
return' class="short"'},4:function(container,depth0,helpers,partials,data){var stack1,helper,alias1=depth0??(container.nullContext||{}),alias2=container.hooks.helperMissing,lookupProperty=container.lookupProperty||
function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return'<span class="badge '+((stack1=(helper=(helper=lookupProperty(helpers,"ton\
e")||(depth0!=null?lookupProperty(depth0,"tone"):depth0))!=null?helper:alias2,typeof helper=="function"?helper.call(alias1,{name:"tone",hash:{},data,loc:{start:{line:2,column:106},end:{line:2,column:114}}}):
helper))!=null?stack1:"")+'">'+((stack1=(lookupProperty(helpers,"html")||depth0&&lookupProperty(depth0,"html")||alias2).call(alias1,depth0!=null?lookupProperty(depth0,"text"):depth0,{name:"html",hash:{},
data,loc:{start:{line:2,column:116},end:{line:2,column:129}}}))!=null?stack1:"")+"</span>"},5:function(container,depth0,helpers,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){
if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return(stack1=(lookupProperty(helpers,"html")||depth0&&lookupProperty(depth0,"html")||container.hooks.helperMissing).
call(depth0??(container.nullContext||{}),depth0!=null?lookupProperty(depth0,"text"):depth0,{name:"html",hash:{},data,loc:{start:{line:2,column:144},end:{line:2,column:157}}}))!=null?stack1:""},compiler:[
8,">= 4.3.0"],main:function(container,depth0,helpers,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))
return parent[propertyName]};return(stack1=lookupProperty(helpers,"each").call(depth0??(container.nullContext||{}),depth0,{name:"each",hash:{},fn:container.program(0,data,0),inverse:container.noop,data,
loc:{start:{line:1,column:0},end:{line:3,column:9}}}))!=null?stack1:""},useData:!0},"parts/sketches.html":{compiler:[8,">= 4.3.0"],main:function(container,depth0,helpers,partials,data){return`<svg sty\
le="display: none" aria-hidden="true">
  <symbol id="sketch-home" viewBox="0 0 64 46"><path d="M8 8h14v10h-14zM25 8h14v10h-14zM42 8h14v10h-14z" opacity=".85"/><path d="M8 22h31v16h-31zM42 22h14v16h-14z" opacity=".22"/></symbol>
  <symbol id="sketch-list" viewBox="0 0 64 46"><path d="M8 8h48v5h-48z" opacity=".85"/><path d="M8 17h48v4h-48zM8 25h48v4h-48zM8 33h48v4h-48z" opacity=".22"/></symbol>
  <symbol id="sketch-detail" viewBox="0 0 64 46"><path d="M8 8h24v5h-24z" opacity=".85"/><path d="M8 18h21v4h-21zM35 18h21v4h-21zM8 26h21v4h-21zM35 26h21v4h-21zM8 34h14v4h-14z" opacity=".22"/></symbol\
>
  <symbol id="sketch-form" viewBox="0 0 64 46"><path d="M40 33h16v6h-16z" opacity=".85"/><path d="M8 8h22v8h-22zM34 8h22v8h-22zM8 20h48v9h-48z" opacity=".22"/></symbol>
  <symbol id="sketch-mapping" viewBox="0 0 64 46"><path d="M8 8h20v7h-20zM36 9h5v5h-5zM36 31h5v5h-5z" opacity=".85"/><path d="M8 19h20v7h-20zM8 30h20v7h-20zM36 20h5v5h-5zM44 9h12v5h-12zM44 20h12v5h-12\
zM44 31h12v5h-12z" opacity=".22"/></symbol>
  <symbol id="sketch-access" viewBox="0 0 64 46"><path d="M18 31h28v6h-28z" opacity=".85"/><path d="M18 10h28v7h-28zM18 20h28v7h-28z" opacity=".22"/></symbol>
  <symbol id="sketch-profile" viewBox="0 0 64 46"><path d="M8 8h13v13h-13z" opacity=".85"/><path d="M25 9h24v4h-24zM25 16h16v4h-16zM8 26h48v12h-48z" opacity=".22"/></symbol>
  <symbol id="sketch-account" viewBox="0 0 64 46"><path d="M46 9h10v5h-10zM46 20h10v5h-10z" opacity=".85"/><path d="M8 9h32v5h-32zM8 20h32v5h-32zM8 31h32v5h-32zM46 31h10v5h-10z" opacity=".22"/></symbo\
l>
  <symbol id="sketch-notifications" viewBox="0 0 64 46"><path d="M8 9h6v6h-6zM8 20h6v6h-6z" opacity=".85"/><path d="M18 9h38v6h-38zM18 20h38v6h-38zM8 31h6v6h-6zM18 31h38v6h-38z" opacity=".22"/></symbo\
l>
  <symbol id="sketch-panel" viewBox="0 0 64 46"><path d="M8 31h18v7h-18z" opacity=".85"/><path d="M8 8h48v19h-48z" opacity=".22"/></symbol>
  <symbol id="sketch-report" viewBox="0 0 64 46"><path d="M23 10h18v3h-18zM23 18h18v1h-18zM23 23h18v1h-18zM23 28h18v1h-18zM33 33h8v2h-8z" opacity=".85"/><path d="M18 5h28v36h-28z" opacity=".22"/></sym\
bol>
</svg>
`},useData:!0},"parts/svg-open":{compiler:[8,">= 4.3.0"],main:function(container,depth0,helpers,partials,data){var stack1,helper,alias1=depth0??(container.nullContext||{}),alias2=container.hooks.helperMissing,
alias3="function",lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return'<svg xmlns="ht\
tp://www.w3.org/2000/svg" width="'+((stack1=(helper=(helper=lookupProperty(helpers,"width")||(depth0!=null?lookupProperty(depth0,"width"):depth0))!=null?helper:alias2,typeof helper===alias3?helper.call(
alias1,{name:"width",hash:{},data,loc:{start:{line:1,column:47},end:{line:1,column:56}}}):helper))!=null?stack1:"")+'" height="'+((stack1=(helper=(helper=lookupProperty(helpers,"height")||(depth0!=null?
lookupProperty(depth0,"height"):depth0))!=null?helper:alias2,typeof helper===alias3?helper.call(alias1,{name:"height",hash:{},data,loc:{start:{line:1,column:66},end:{line:1,column:76}}}):helper))!=null?
stack1:"")+'" viewBox="'+((stack1=(helper=(helper=lookupProperty(helpers,"box")||(depth0!=null?lookupProperty(depth0,"box"):depth0))!=null?helper:alias2,typeof helper===alias3?helper.call(alias1,{name:"\
box",hash:{},data,loc:{start:{line:1,column:87},end:{line:1,column:94}}}):helper))!=null?stack1:"")+`" preserveAspectRatio="xMidYMid slice">
`},useData:!0},"parts/traces.html":{0:function(container,depth0,helpers,partials,data){var stack1,alias1=depth0??(container.nullContext||{}),lookupProperty=container.lookupProperty||function(parent,propertyName){
if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return"<!-- "+((stack1=(lookupProperty(helpers,"html")||depth0&&lookupProperty(depth0,"html")||container.hooks.
helperMissing).call(alias1,depth0!=null?lookupProperty(depth0,"id"):depth0,{name:"html",hash:{},data,loc:{start:{line:2,column:5},end:{line:2,column:16}}}))!=null?stack1:"")+((stack1=lookupProperty(helpers,
"if").call(alias1,depth0!=null?lookupProperty(depth0,"version"):depth0,{name:"if",hash:{},fn:container.program(1,data,0),inverse:container.noop,data,loc:{start:{line:2,column:16},end:{line:2,column:57}}}))!=
null?stack1:"")+` -->
`},1:function(container,depth0,helpers,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};
return" ["+((stack1=(lookupProperty(helpers,"html")||depth0&&lookupProperty(depth0,"html")||container.hooks.helperMissing).call(depth0??(container.nullContext||{}),depth0!=null?lookupProperty(depth0,"\
version"):depth0,{name:"html",hash:{},data,loc:{start:{line:2,column:33},end:{line:2,column:49}}}))!=null?stack1:"")+"]"},compiler:[8,">= 4.3.0"],main:function(container,depth0,helpers,partials,data){
var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return(stack1=lookupProperty(
helpers,"each").call(depth0??(container.nullContext||{}),depth0!=null?lookupProperty(depth0,"traces"):depth0,{name:"each",hash:{},fn:container.program(0,data,0),inverse:container.noop,data,loc:{start:{
line:1,column:0},end:{line:3,column:9}}}))!=null?stack1:""},useData:!0},"report.html":{0:function(container,depth0,helpers,partials,data){return"landscape"},1:function(container,depth0,helpers,partials,data){
return"portrait"},2:function(container,depth0,helpers,partials,data){return`      width: 297mm; min-height: 210mm;
`},3:function(container,depth0,helpers,partials,data){return`      width: 210mm; min-height: 297mm;
`},4:function(container,depth0,helpers,partials,data){var stack1,helper,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))
return parent[propertyName]};return"<br>"+((stack1=(helper=(helper=lookupProperty(helpers,"formats")||(depth0!=null?lookupProperty(depth0,"formats"):depth0))!=null?helper:container.hooks.helperMissing,
typeof helper=="function"?helper.call(depth0??(container.nullContext||{}),{name:"formats",hash:{},data,loc:{start:{line:57,column:56},end:{line:57,column:67}}}):helper))!=null?stack1:"")},5:function(container,depth0,helpers,partials,data){
var stack1,alias1=depth0??(container.nullContext||{}),alias2=container.hooks.helperMissing,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(
parent,propertyName))return parent[propertyName]};return"        <div><dt>"+((stack1=(lookupProperty(helpers,"html")||depth0&&lookupProperty(depth0,"html")||alias2).call(alias1,depth0!=null?lookupProperty(
depth0,"label"):depth0,{name:"html",hash:{},data,loc:{start:{line:63,column:17},end:{line:63,column:31}}}))!=null?stack1:"")+"</dt><dd>"+((stack1=(lookupProperty(helpers,"html")||depth0&&lookupProperty(
depth0,"html")||alias2).call(alias1,depth0!=null?lookupProperty(depth0,"value"):depth0,{name:"html",hash:{},data,loc:{start:{line:63,column:40},end:{line:63,column:54}}}))!=null?stack1:"")+`</dd></div\
>
`},6:function(container,depth0,helpers,partials,data){var stack1,alias1=depth0??(container.nullContext||{}),lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.
call(parent,propertyName))return parent[propertyName]};return'          <th scope="col"'+((stack1=lookupProperty(helpers,"if").call(alias1,depth0!=null?lookupProperty(depth0,"isNumber"):depth0,{name:"\
if",hash:{},fn:container.program(7,data,0),inverse:container.noop,data,loc:{start:{line:71,column:25},end:{line:71,column:63}}}))!=null?stack1:"")+">"+((stack1=(lookupProperty(helpers,"html")||depth0&&
lookupProperty(depth0,"html")||container.hooks.helperMissing).call(alias1,depth0!=null?lookupProperty(depth0,"label"):depth0,{name:"html",hash:{},data,loc:{start:{line:71,column:64},end:{line:71,column:78}}}))!=
null?stack1:"")+`</th>
`},7:function(container,depth0,helpers,partials,data){return' class="number"'},8:function(container,depth0,helpers,partials,data){var stack1,alias1=depth0??(container.nullContext||{}),lookupProperty=container.
lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return`      <tbody>
`+((stack1=lookupProperty(helpers,"if").call(alias1,depth0!=null?lookupProperty(depth0,"title"):depth0,{name:"if",hash:{},fn:container.program(9,data,0),inverse:container.noop,data,loc:{start:{line:77,
column:8},end:{line:79,column:15}}}))!=null?stack1:"")+((stack1=lookupProperty(helpers,"each").call(alias1,depth0!=null?lookupProperty(depth0,"rows"):depth0,{name:"each",hash:{},fn:container.program(10,
data,0),inverse:container.noop,data,loc:{start:{line:80,column:8},end:{line:84,column:17}}}))!=null?stack1:"")+((stack1=lookupProperty(helpers,"if").call(alias1,depth0!=null?lookupProperty(depth0,"tot\
als"):depth0,{name:"if",hash:{},fn:container.program(11,data,0),inverse:container.noop,data,loc:{start:{line:85,column:8},end:{line:89,column:15}}}))!=null?stack1:"")+`      </tbody>
`},9:function(container,depth0,helpers,partials,data){var stack1,alias1=depth0??(container.nullContext||{}),alias2=container.hooks.helperMissing,lookupProperty=container.lookupProperty||function(parent,propertyName){
if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return'        <tr><th scope="rowgroup" colspan="'+((stack1=container.lambda((stack1=(stack1=data&&lookupProperty(
data,"root"))&&lookupProperty(stack1,"columns"))&&lookupProperty(stack1,"length"),depth0))!=null?stack1:"")+'">'+((stack1=(lookupProperty(helpers,"html")||depth0&&lookupProperty(depth0,"html")||alias2).
call(alias1,depth0!=null?lookupProperty(depth0,"title"):depth0,{name:"html",hash:{},data,loc:{start:{line:78,column:68},end:{line:78,column:82}}}))!=null?stack1:"")+" <span>"+((stack1=(lookupProperty(
helpers,"plural")||depth0&&lookupProperty(depth0,"plural")||alias2).call(alias1,depth0!=null?lookupProperty(depth0,"count"):depth0,"record",{name:"plural",hash:{},data,loc:{start:{line:78,column:89},end:{
line:78,column:114}}}))!=null?stack1:"")+`</span></th></tr>
`},10:function(container,depth0,helpers,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};
return`        <tr>
`+((stack1=container.invokePartial(lookupProperty(partials,"parts/row.html"),depth0,{name:"parts/row.html",data,indent:"          ",helpers,partials,decorators:container.decorators}))!=null?stack1:"")+
`        </tr>
`},11:function(container,depth0,helpers,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};
return`        <tr class="subtotal">
`+((stack1=container.invokePartial(lookupProperty(partials,"parts/row.html"),depth0!=null?lookupProperty(depth0,"totals"):depth0,{name:"parts/row.html",data,indent:"          ",helpers,partials,decorators:container.
decorators}))!=null?stack1:"")+`        </tr>
`},12:function(container,depth0,helpers,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};
return`      <tfoot>
        <tr>
`+((stack1=container.invokePartial(lookupProperty(partials,"parts/row.html"),depth0!=null?lookupProperty(depth0,"totals"):depth0,{name:"parts/row.html",data,indent:"          ",helpers,partials,decorators:container.
decorators}))!=null?stack1:"")+`        </tr>
      </tfoot>
`},13:function(container,depth0,helpers,partials,data){return" The requirements name no columns, so these are placeholders."},14:function(container,depth0,helpers,partials,data){var stack1,lookupProperty=container.
lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return" \xB7 "+((stack1=(lookupProperty(helpers,"html")||depth0&&
lookupProperty(depth0,"html")||container.hooks.helperMissing).call(depth0??(container.nullContext||{}),depth0!=null?lookupProperty(depth0,"id"):depth0,{name:"html",hash:{},data,loc:{start:{line:102,column:73},
end:{line:102,column:84}}}))!=null?stack1:"")},compiler:[8,">= 4.3.0"],main:function(container,depth0,helpers,partials,data){var stack1,helper,alias1=depth0??(container.nullContext||{}),alias2=container.
hooks.helperMissing,alias3="function",lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return`\
<!doctype html>
<html lang="en">
<head>
  <meta charset="utf-8">
  <meta name="viewport" content="width=device-width, initial-scale=1">
  <title>`+((stack1=(lookupProperty(helpers,"html")||depth0&&lookupProperty(depth0,"html")||alias2).call(alias1,depth0!=null?lookupProperty(depth0,"title"):depth0,{name:"html",hash:{},data,loc:{start:{
line:6,column:9},end:{line:6,column:23}}}))!=null?stack1:"")+" \xB7 "+((stack1=(lookupProperty(helpers,"html")||depth0&&lookupProperty(depth0,"html")||alias2).call(alias1,(stack1=depth0!=null?lookupProperty(
depth0,"application"):depth0)!=null?lookupProperty(stack1,"name"):stack1,{name:"html",hash:{},data,loc:{start:{line:6,column:26},end:{line:6,column:51}}}))!=null?stack1:"")+`</title>
  <link rel="icon" href="data:,">
  <style>
`+((stack1=container.invokePartial(lookupProperty(partials,"parts/base.css"),depth0,{name:"parts/base.css",data,indent:"    ",helpers,partials,decorators:container.decorators}))!=null?stack1:"")+"    \
@page { size: A4 "+((stack1=lookupProperty(helpers,"if").call(alias1,depth0!=null?lookupProperty(depth0,"isLandscape"):depth0,{name:"if",hash:{},fn:container.program(0,data,0),inverse:container.program(
1,data,0),data,loc:{start:{line:10,column:21},end:{line:10,column:72}}}))!=null?stack1:"")+`; margin: 0; }
    body { padding: 24px 0; background: var(--muted); font-size: 9pt; print-color-adjust: exact; }
    .sheet {
`+((stack1=lookupProperty(helpers,"if").call(alias1,depth0!=null?lookupProperty(depth0,"isLandscape"):depth0,{name:"if",hash:{},fn:container.program(2,data,0),inverse:container.program(3,data,0),data,
loc:{start:{line:13,column:6},end:{line:17,column:13}}}))!=null?stack1:"")+`      display: flex; flex-direction: column; margin: 0 auto; padding: 15mm;
      background: var(--card); box-shadow: 0 2px 18px rgb(0 0 0 / .12);
    }
    header { display: grid; grid-template-columns: 1fr 2fr 1fr; gap: 6mm; align-items: center; padding-bottom: 5mm; border-bottom: 2px solid var(--primary); }
    .brand { display: flex; gap: 3mm; align-items: center; font-weight: 600; }
    h1 { font-size: 17pt; letter-spacing: -.01em; text-align: center; }
    .issued { color: var(--mutedForeground); text-align: right; }
    .parameters { display: flex; flex-wrap: wrap; gap: 2mm 12mm; align-items: center; margin: 5mm 0; padding: 3mm 4mm; border-radius: var(--control-radius); background: var(--muted); }
    h2 { font-size: 9pt; }
    dl { display: flex; flex-wrap: wrap; gap: 2mm 12mm; }
    dt { color: var(--mutedForeground); font-size: 8pt; }
    dd { font-weight: 600; }
    table { width: 100%; border-collapse: collapse; font-variant-numeric: tabular-nums; }
    th, td { padding: 1.7mm 2.5mm; border-bottom: 1px solid var(--border); text-align: left; }
    thead th { background: var(--primary); color: var(--primaryForeground); font-weight: 600; }
    tbody th { padding-block: 1mm; background: var(--primarySoft); color: var(--primaryText); }
    tbody th span { margin-left: 2mm; font-weight: 400; }
    tr { break-inside: avoid; }
    .subtotal td { padding-block: 1mm; font-weight: 600; }
    tfoot td { border-top: 2px solid var(--foreground); border-bottom: 0; font-weight: 700; }
    .number { text-align: right; }
    td.number, .short { white-space: nowrap; }
    .badge { padding: 1px 8px; border-radius: 99px; font-size: 8pt; font-weight: 600; white-space: nowrap; }
    .neutral { background: var(--neutralSoft); color: var(--neutralText); }
    .info { background: var(--infoSoft); color: var(--infoText); }
    .success { background: var(--successSoft); color: var(--successText); }
    .warning { background: var(--warningSoft); color: var(--warningText); }
    .danger { background: var(--dangerSoft); color: var(--dangerText); }
    .note { margin: 3mm 0; color: var(--mutedForeground); font-size: 8pt; }
    footer { display: flex; gap: 8mm; justify-content: space-between; margin-top: auto; padding-top: 3mm; border-top: 1px solid var(--border); color: var(--mutedForeground); font-size: 8pt; }
    @media print { body { padding: 0; } .sheet { box-shadow: none; } }
  </style>
</head>
<body>
`+((stack1=container.invokePartial(lookupProperty(partials,"parts/traces.html"),depth0,{name:"parts/traces.html",data,indent:"  ",helpers,partials,decorators:container.decorators}))!=null?stack1:"")+`\
  <main class="sheet">
    <header>
      <div class="brand"><span class="logo" aria-hidden="true">`+((stack1=(lookupProperty(helpers,"html")||depth0&&lookupProperty(depth0,"html")||alias2).call(alias1,(stack1=depth0!=null?lookupProperty(
depth0,"application"):depth0)!=null?lookupProperty(stack1,"initials"):stack1,{name:"html",hash:{},data,loc:{start:{line:55,column:63},end:{line:55,column:92}}}))!=null?stack1:"")+"</span>"+((stack1=(lookupProperty(
helpers,"html")||depth0&&lookupProperty(depth0,"html")||alias2).call(alias1,(stack1=depth0!=null?lookupProperty(depth0,"application"):depth0)!=null?lookupProperty(stack1,"name"):stack1,{name:"html",hash:{},
data,loc:{start:{line:55,column:99},end:{line:55,column:124}}}))!=null?stack1:"")+`</div>
      <h1>`+((stack1=(lookupProperty(helpers,"html")||depth0&&lookupProperty(depth0,"html")||alias2).call(alias1,depth0!=null?lookupProperty(depth0,"title"):depth0,{name:"html",hash:{},data,loc:{start:{
line:56,column:10},end:{line:56,column:24}}}))!=null?stack1:"")+`</h1>
      <p class="issued">`+((stack1=(helper=(helper=lookupProperty(helpers,"generated")||(depth0!=null?lookupProperty(depth0,"generated"):depth0))!=null?helper:alias2,typeof helper===alias3?helper.call(
alias1,{name:"generated",hash:{},data,loc:{start:{line:57,column:24},end:{line:57,column:37}}}):helper))!=null?stack1:"")+((stack1=lookupProperty(helpers,"if").call(alias1,depth0!=null?lookupProperty(
depth0,"formats"):depth0,{name:"if",hash:{},fn:container.program(4,data,0),inverse:container.noop,data,loc:{start:{line:57,column:37},end:{line:57,column:74}}}))!=null?stack1:"")+`</p>
    </header>
    <section class="parameters">
      <h2>Parameters</h2>
      <dl>
`+((stack1=lookupProperty(helpers,"each").call(alias1,depth0!=null?lookupProperty(depth0,"parameters"):depth0,{name:"each",hash:{},fn:container.program(5,data,0),inverse:container.noop,data,loc:{start:{
line:62,column:8},end:{line:64,column:17}}}))!=null?stack1:"")+`      </dl>
    </section>
    <table>
      <thead>
        <tr>
`+((stack1=lookupProperty(helpers,"each").call(alias1,depth0!=null?lookupProperty(depth0,"columns"):depth0,{name:"each",hash:{},fn:container.program(6,data,0),inverse:container.noop,data,loc:{start:{line:70,
column:10},end:{line:72,column:19}}}))!=null?stack1:"")+`        </tr>
      </thead>
`+((stack1=lookupProperty(helpers,"each").call(alias1,depth0!=null?lookupProperty(depth0,"groups"):depth0,{name:"each",hash:{},fn:container.program(8,data,0),inverse:container.noop,data,loc:{start:{line:75,
column:6},end:{line:91,column:15}}}))!=null?stack1:"")+((stack1=lookupProperty(helpers,"if").call(alias1,depth0!=null?lookupProperty(depth0,"totals"):depth0,{name:"if",hash:{},fn:container.program(12,
data,0),inverse:container.noop,data,loc:{start:{line:92,column:6},end:{line:98,column:13}}}))!=null?stack1:"")+`    </table>
    <p class="note">`+((stack1=(lookupProperty(helpers,"plural")||depth0&&lookupProperty(depth0,"plural")||alias2).call(alias1,depth0!=null?lookupProperty(depth0,"count"):depth0,"record",{name:"plural",
hash:{},data,loc:{start:{line:100,column:20},end:{line:100,column:45}}}))!=null?stack1:"")+" of sample data."+((stack1=lookupProperty(helpers,"if").call(alias1,depth0!=null?lookupProperty(depth0,"isGu\
ess"):depth0,{name:"if",hash:{},fn:container.program(13,data,0),inverse:container.noop,data,loc:{start:{line:100,column:61},end:{line:100,column:144}}}))!=null?stack1:"")+`</p>
    <footer>
      <span>`+((stack1=(lookupProperty(helpers,"html")||depth0&&lookupProperty(depth0,"html")||alias2).call(alias1,(stack1=depth0!=null?lookupProperty(depth0,"application"):depth0)!=null?lookupProperty(
stack1,"name"):stack1,{name:"html",hash:{},data,loc:{start:{line:102,column:12},end:{line:102,column:37}}}))!=null?stack1:"")+" "+((stack1=(lookupProperty(helpers,"html")||depth0&&lookupProperty(depth0,
"html")||alias2).call(alias1,depth0!=null?lookupProperty(depth0,"version"):depth0,{name:"html",hash:{},data,loc:{start:{line:102,column:38},end:{line:102,column:54}}}))!=null?stack1:"")+((stack1=lookupProperty(
helpers,"each").call(alias1,depth0!=null?lookupProperty(depth0,"traces"):depth0,{name:"each",hash:{},fn:container.program(14,data,0),inverse:container.noop,data,loc:{start:{line:102,column:54},end:{line:102,
column:93}}}))!=null?stack1:"")+`</span>
      <span>Generated `+((stack1=(helper=(helper=lookupProperty(helpers,"generated")||(depth0!=null?lookupProperty(depth0,"generated"):depth0))!=null?helper:alias2,typeof helper===alias3?helper.call(alias1,
{name:"generated",hash:{},data,loc:{start:{line:103,column:22},end:{line:103,column:35}}}):helper))!=null?stack1:"")+` 09:00</span>
      <span>Page 1 of 1</span>
    </footer>
  </main>
</body>
</html>
`},usePartial:!0,useData:!0}};var documents=templateFolder(documents_default,{html:text=>import_runtime.default.escapeExpression(String(text??""))});var SCENES=["hills","orbits","peaks"];function imageOf({kind,variant,width,height},{primary,secondary,accent}){let main=itemAt([primary,secondary],variant);return documents.render(`images/${kind==="av\
atar"?kind:itemAt(SCENES,variant)}.svg`,{width,height,isMirrored:variant>=SCENES.length,pale:shade(main,.94,.04),light:shade(main,.83,.09),middle:shade(main,.68,.13),strong:shade(main,.53,.13),deep:shade(
main,.36,.09),glow:shade(accent,.8,.13)})}var INDEX_FILE="MOCKUP.html",ROUTE_ATTRIBUTE=/(?<= data-route=")[^"]*/g;function indexOf(blueprint,outline,theme,stack){let{application,version,excluded}=blueprint,quickStart=quickStartOf(stack),hasEarlierVersion=outline.
roles.flatMap(role=>pagesOf(outline,role)).flatMap(({traces})=>traces).some(trace=>trace.version!==void 0&&trace.version!==version),isNew=traces=>hasEarlierVersion&&traces.length>0&&traces.every(trace=>trace.
version===version),roles=outline.roles.map(role=>{let cardOf=({slug,title,kind,traces})=>{let route=stack.routeOf(role.slug,slug);return{title,kind,route,href:quickStart.url+route,versions:versionsOf(
traces),isNew:isNew(traces)}},reports=reportsOf(outline,role.slug).map(({slug,title,traces})=>{let path=`reports/${reportFileOf({slug})}`;return{title,kind:"report",route:`/${path}`,href:stack.publicFolder+
path,versions:versionsOf(traces),isNew:isNew(traces)}}),groups=[{title:"Common",cards:role.common.map(cardOf)},...outline.modules.map(module=>({title:module.name,cards:pagesIn(module,role.slug).map(cardOf)})),
{title:"Reports",cards:reports}].filter(({cards:cards2})=>cards2.length>0);return{...role,screens:pagesOf(outline,role).length,home:groups[0]?.cards[0],groups}}),cards=roles.flatMap(({groups})=>groups).
flatMap(group=>group.cards);return documents.render("index.html",{application,version,theme,quickStart,stack:stack.title,roles,screens:roles.reduce((sum,{screens})=>sum+screens,0),newScreens:cards.filter(
card=>card.isNew&&card.kind!=="report").length,traced:new Set(cards.flatMap(({versions})=>versions.flatMap(({ids})=>ids))).size,struck:excluded.stories.struck+excluded.others.struck,later:excluded.stories.
later+excluded.others.later,unmatched:outline.modules.flatMap(({name,unmatched})=>unmatched.map(story=>({...story,module:name})))})}function versionsOf(traces){return[...groupBy(traces,({version})=>version)].
map(([version,members])=>({version,ids:members.map(({id})=>id)}))}function linksInIndex(html){return html.match(ROUTE_ATTRIBUTE)??[]}var names_default={first:["Amara","Daniel","Priya","Mateo","Hannah","Kenji","Sofia","Omar","Elena","Lucas","Mei","Samuel","Ingrid","Tariq","Chloe","Rafael","Nadia","Ethan","Zainab","Henrik","Isabel","\
Arjun","Freya","Kwame","Leila","Marcus","Yuna","Tomas","Grace"],last:["Okafor","Lindqvist","Raman","Alvarez","Whitfield","Morita","Bianchi","Haddad","Petrova","Ferreira","Tan","Adeyemi","Solberg","Rah\
man","Dubois","Navarro","Kowalski","Brennan","Yusuf","Vogel","Castillo","Mehta","Gallagher","Mensah","Farouk","Holloway","Seo","Novak","Ellison","Marsh","Quinlan","Iyer","Becker","Santos","Reid","Varg\
a","Lam"],kindsOfPeople:["user","user account","member","person","people","employee","staff","driver","customer","client","contact","author","student","teacher","tutor","instructor","trainer","coach",
"patient","doctor","nurse","vet","dentist","therapist","practitioner","guest","visitor","candidate","applicant","agent","owner","manager","editor","subscriber","lead","tenant","landlord","volunteer","\
donor","attendee","speaker","player","passenger","technician","worker","borrower","reader","parent","guardian","recipient","sender","buyer","seller","reviewer","assignee","approver","requester","super\
visor","resident","participant","profile","admin","administrator","rep","representative","in charge","responder","submitter","organiser","organizer","creator","holder","officer","inspector","host"],places:[
{city:"Portland",region:"Oregon",country:"United States",countryCode:"US",countryCode3:"USA",currency:"USD",postcode:"97205"},{city:"Leeds",region:"West Yorkshire",country:"United Kingdom",countryCode:"\
GB",countryCode3:"GBR",currency:"GBP",postcode:"LS1 4AP"},{city:"Toronto",region:"Ontario",country:"Canada",countryCode:"CA",countryCode3:"CAN",currency:"CAD",postcode:"M5V 2T6"},{city:"Melbourne",region:"\
Victoria",country:"Australia",countryCode:"AU",countryCode3:"AUS",currency:"AUD",postcode:"3000"},{city:"Dublin",region:"Leinster",country:"Ireland",countryCode:"IE",countryCode3:"IRL",currency:"EUR",
postcode:"D02 X285"},{city:"Rotterdam",region:"South Holland",country:"Netherlands",countryCode:"NL",countryCode3:"NLD",currency:"EUR",postcode:"3011 AD"},{city:"Auckland",region:"Auckland",country:"N\
ew Zealand",countryCode:"NZ",countryCode3:"NZL",currency:"NZD",postcode:"1010"},{city:"Hamburg",region:"Hamburg",country:"Germany",countryCode:"DE",countryCode3:"DEU",currency:"EUR",postcode:"20095"},
{city:"Kuala Lumpur",region:"Federal Territory",country:"Malaysia",countryCode:"MY",countryCode3:"MYS",currency:"MYR",postcode:"50450"},{city:"Lyon",region:"Rh\xF4ne",country:"France",countryCode:"FR",
countryCode3:"FRA",currency:"EUR",postcode:"69002"},{city:"Cape Town",region:"Western Cape",country:"South Africa",countryCode:"ZA",countryCode3:"ZAF",currency:"ZAR",postcode:"8001"},{city:"Porto",region:"\
Norte",country:"Portugal",countryCode:"PT",countryCode3:"PRT",currency:"EUR",postcode:"4000-322"},{city:"Osaka",region:"Kansai",country:"Japan",countryCode:"JP",countryCode3:"JPN",currency:"JPY",postcode:"\
530-0001"},{city:"Gothenburg",region:"V\xE4stra G\xF6taland",country:"Sweden",countryCode:"SE",countryCode3:"SWE",currency:"SEK",postcode:"411 03"},{city:"Pune",region:"Maharashtra",country:"India",countryCode:"\
IN",countryCode3:"IND",currency:"INR",postcode:"411001"},{city:"Valencia",region:"Valencia",country:"Spain",countryCode:"ES",countryCode3:"ESP",currency:"EUR",postcode:"46002"},{city:"Nairobi",region:"\
Nairobi",country:"Kenya",countryCode:"KE",countryCode3:"KEN",currency:"KES",postcode:"00100"},{city:"Turin",region:"Piedmont",country:"Italy",countryCode:"IT",countryCode3:"ITA",currency:"EUR",postcode:"\
10121"},{city:"Curitiba",region:"Paran\xE1",country:"Brazil",countryCode:"BR",countryCode3:"BRA",currency:"BRL",postcode:"80010-000"},{city:"Bergen",region:"Vestland",country:"Norway",countryCode:"NO",
countryCode3:"NOR",currency:"NOK",postcode:"5003"},{city:"Monterrey",region:"Nuevo Le\xF3n",country:"Mexico",countryCode:"MX",countryCode3:"MEX",currency:"MXN",postcode:"64000"},{city:"Graz",region:"S\
tyria",country:"Austria",countryCode:"AT",countryCode3:"AUT",currency:"EUR",postcode:"8010"},{city:"Cebu City",region:"Central Visayas",country:"Philippines",countryCode:"PH",countryCode3:"PHL",currency:"\
PHP",postcode:"6000"},{city:"Gda\u0144sk",region:"Pomerania",country:"Poland",countryCode:"PL",countryCode3:"POL",currency:"PLN",postcode:"80-831"},{city:"Basel",region:"Basel-Stadt",country:"Switzerl\
and",countryCode:"CH",countryCode3:"CHE",currency:"CHF",postcode:"4051"},{city:"Aarhus",region:"Central Jutland",country:"Denmark",countryCode:"DK",countryCode3:"DNK",currency:"DKK",postcode:"8000"}]};var PEOPLE=new RegExp(`\\b(?:${names_default.kindsOfPeople.join("|")})s?$`);function personAt(seed,row){let first=deal(names_default.first,`${seed}.first`,row),last=deal(names_default.last,`${seed}.la\
st`,row);return{first,last,name:`${first} ${last}`,email:`${first}.${last}@example.com`.toLowerCase(),phone:`+1 ${deal(["202","312","415","617","206"],seed,row)} 555 01${String((between(0,99,seed)+row*
37)%100).padStart(2,"0")}`}}function colleague(...seeds){return personAt("staff",between(0,5,...seeds))}var STEMS=[["settings","setting config preference option"],["clock","history audit log$ logs timesheet shift attendance"],["chart","report analytic statistic metric dashboard forecast performance sale\
s$"],["tag","categor tag label type coupon discount promotion classification"],["shield","role permission security polic compliance insurance claim risk"],["lock","auth password session access sign"],
["bell","notification alert reminder announcement"],["chat","comment testimonial feedback chat ticket support faq review"],["mail","message mail email inbox newsletter enquir inquir contact$"],["calen\
dar","appointment event booking reservation schedule calendar meeting leave visit$ visits class$ classes"],["money","invoice payment bill expense fine fee budget salar payroll pric transaction refund \
subscription"],["cart","order cart purchase checkout basket"],["truck","vehicle fleet truck deliver carrier"],["box","shipment product inventor stock item parcel package asset"],["map","location route\
 address region map zone trip countr cit"],["building","compan customer client supplier vendor organi employer branch department office propert room warehouse"],["book","book catalog course lesson lib\
rar loan recipe knowledge"],["image","image photo galler media hero banner slide"],["document","document post blog article page content note contract form quote"],["check","task todo approval checklis\
t inspection request"],["briefcase","project job vacanc deal opportunit service case"],["tool","maintenance repair equipment tool work$"],["heart","health patient favo wish donation pet"],["star","fea\
ture rating reward highlight"],["bolt","integration automation workflow webhook import sync"],["globe","language locale site website translation"],["folder","file folder archive attachment"],["users",
"team group staff people"]],PATTERNS=STEMS.map(([icon,stems])=>[icon,new RegExp(`^(?:${stems.replaceAll(" ","|")})`)]);function iconFor(...names){for(let word of names.flatMap(name=>wordsOf(name).reverse())){
let icon=PATTERNS.find(([,pattern])=>pattern.test(word))?.[0]??(PEOPLE.test(word)&&"users");if(icon)return icon}return"list"}function outlineOfModule(module,pages,catalog){let everyone=catalog.blueprint.roles.map(({slug})=>slug);return{slug:module.slug,name:module.name,tier:module.tier,roles:[...pages].filter(([,own])=>own.
length>0).map(([slug,own])=>({slug,pages:own.map(page=>outlineOfPage(page,module))})),reports:module.reports.map(({slug,title,roles,sources})=>({slug,title,roles:roles.length>0?roles:everyone,traces:tracesOf(
catalog.intentsOf(sources))})),unmatched:catalog.intentsOf(module.unmatched).map(({id,text})=>({...id&&{id},text}))}}function outlineOfPage(page,module){let{slug,title,kind,section,requirements}=page,
links=[...new Set(targetsOf(page))].filter(target=>!module?.screens.some(own=>own.slug===target)),isInNavigation=module&&section===slug&&kind!=="access";return{slug,title,kind,traces:tracesOf(requirements),
...isInNavigation&&{icon:iconFor(title,module.name)},...page.kind==="access"&&page.nextPage!==void 0&&{signsIn:!0},...links.length>0&&{links}}}function tracesOf(intents){return intents.flatMap(({id,version})=>id?
[{id,...version&&{version}}]:[])}function targetsOf(page){if(page.kind==="list")return[page.record.detailPage??[],...page.tabs.map(tab=>tab.page)].flat();if(page.kind!=="home")return[];let rows=page.recent.
flatMap(list=>list.rows);return[...page.stats,...page.shortcuts,...page.recent,...rows].map(link=>link.page)}function seedOf({subject,field}){return`${subject.slug}.${field.name}`}function phraseOf({label}){return wordsOf(label).join(" ")}var MINUTE=6e4,DAY=1440*MINUTE,TODAY=Date.UTC(2026,5,15),STAGES=[[/\b(?:birth|born|dob|birthday)\b/,-2e4,-8e3],[/\b(?:expir\w*|renewal|valid (?:to|until)|next)\b/,120,420],[/\b(?:hired?|joined|joining|founded|since)\b/,
-1500,-200],[/\b(?:created|registered|added)\b/,-20,-8],[/\b(?:updated|modified|last|completed|closed|resolved|returned|paid|approved|delivered|finished)\b/,2,4],[/\b(?:due|deadline|end|ends|until|to|delivery|return|target|out|arrival|expected)\b/,
5,14]];function sampleMoment(cell,depth=0){let{subject,field,row}=cell,seed=seedOf(cell),earlier=subject.fields.find(({name})=>name===field.limits.after);if(earlier&&depth<subject.fields.length){let start=sampleMoment(
{...cell,field:earlier},depth+1);return isTimeOfDay(field)?start+between(2,6,seed,row)*15*MINUTE:Math.max(start+between(1,6,seed,row)*DAY,/expir/.test(phraseOf(field))?stageOf(cell):0)}return stageOf(
cell)}function stageOf(cell){let{subject,field,row}=cell,phrase=phraseOf(field),[,from=0,to=0]=!isTimeOfDay(field)&&STAGES.find(([pattern])=>pattern.test(phrase))||[],age=5+row%30*3+between(0,2,subject.
slug,row);return TODAY+(between(from,to,seedOf(cell),row)-age)*DAY+timeOfDay(phrase,seedOf(cell),row)}function isTimeOfDay(field){return field.type==="dateTime"&&/^(?:end|finish) time$/.test(phraseOf(
field))}function timeOfDay(phrase,...seeds){return(/\b(?:end|ends|to|until|clos\w+|off|finish)\b/.test(phrase)?between(56,72,...seeds):between(32,54,...seeds))*15*MINUTE}function isoOf(moment,type){let iso=new Date(
moment).toISOString();return type==="time"?iso.slice(11,16):iso.slice(0,type==="date"?10:16)}function dateInWords(iso){return`${new Date(iso.slice(0,10)).toUTCString().slice(5,16)} ${iso.slice(11,16)}`.
trim()}var THOUSANDS=/\B(?=(?:\d{3})+$)/g;function displayOf(field,value){return value==null?"":Array.isArray(value)?value.map(item=>displayOf(field,item)).join("; "):typeof value=="object"?(field.fields??[]).
slice(0,2).map(part=>displayOf(part,value[part.name])).filter(Boolean).join(", "):typeof value=="boolean"?value?"Yes":"No":typeof value=="number"?numberInWords(field,value):field.type==="date"||field.
type==="dateTime"?dateInWords(value):field.options?.find(option=>option.value===value)?.label??value}function numberInWords({type,label},value){if(/\byear\b/i.test(label))return String(value);let[whole="",
fraction]=(type==="money"?value.toFixed(2):String(Number(value.toFixed(4)))).split(".");return whole.replace(THOUSANDS,",")+(fraction?`.${fraction}`:"")+(type==="percent"?"%":"")}var CREATION=/creat|insert|add|new|regist/i,REMOVAL=/delet|remov/i,CHANGE_TYPES=[{value:"CREATED",label:"Created",tone:"success"},{value:"UPDATED",label:"Updated",tone:"info"}];function historyOf(entity,log,samples){
let stated=log?.fields??[plainField("changedAt","Changed at","dateTime"),{...plainField("changeType","Change","enum"),options:CHANGE_TYPES},plainField("fieldChanged","Field","text"),plainField("previo\
usValue","Previous value","text"),plainField("newValue","New value","text"),plainField("changedBy","Changed by","text")],via=stated.find(({target})=>target===entity.slug)??{...plainField("changedRecor\
d",entity.label,"reference"),target:entity.slug},fields=[via,...stated.filter(field=>field!==via&&field.entry!=="hidden")],subject={slug:log?.slug??`${entity.slug}-history`,label:log?.label??"Change",
fields},fillers=samples.rowsOf(subject),changeable=entity.fields.filter(({name,entry,many,type})=>entry==="person"&&!many&&name!==entity.titleField&&!/^(?:object|image|password|\w+Text)$/.test(type)),
records=samples.rowsOf(entity,changeable),rows=samples.titlesOf(entity).flatMap((title,row)=>changesOf(entity.slug,changeable,records,row).map(change=>({title,change}))).sort((a,b)=>b.change.moment-a.
change.moment).map(({title,change},index)=>{let told=fields.map(field=>[field.name,valueIn(field,change)]).filter(([,value])=>value!==void 0);return{...itemAt(fillers,index),...Object.fromEntries(told),
[via.name]:title}});return{subject,via,when:fields.find(({type})=>type==="dateTime"||type==="date"),rows}}function plainField(name,label,type){return{name,label,type,...{many:!1,required:!0,unique:!1,
limits:{}},entry:"person",origin:"assumed",sources:[]}}function changesOf(seed,changeable,records,row){let state={...records[row]},count=changeable.length===0?1:row===0?13:between(2,4,seed,row),day=TODAY-
row*DAY;return Array.from({length:count},(_,step)=>{let seeds=[seed,row,step];day-=between(1,3,...seeds)*DAY;let base={moment:day+timeOfDay("",...seeds),by:colleague(...seeds,"by").name};if(step===count-
1)return{...base,isFirst:!0,before:null,after:null};let field=itemAt(changeable,row+step),after=state[field.name]??null,others=records.map(record=>record[field.name]??null).filter(value=>value!==after),
before=others.length>0?itemAt(others,row+step):null;return state[field.name]=before,{...base,isFirst:!1,field,before,after}})}function valueIn(column,{isFirst,field,before,after,moment,by}){let phrase=phraseOf(
column);if(column.type==="dateTime"||column.type==="date")return isoOf(moment,column.type);if(column.type==="enum"){let values=column.options?.map(({value})=>value)??[];if(!values.some(value=>CREATION.
test(value)))return;if(isFirst)return values.find(value=>CREATION.test(value));let edits=values.filter(value=>!CREATION.test(value)&&!REMOVAL.test(value));return edits.find(value=>field&&value.toLowerCase().
includes(field.name.toLowerCase()))??edits[0]}if(!(column.many||column.type!=="text"&&column.type!=="longText"))return/\b(?:previous|old|before|from)\b/.test(phrase)?field&&displayOf(field,before)||null:
/\b(?:new|after|to)\b/.test(phrase)?field&&displayOf(field,after)||null:/\b(?:field|attribute|property)\b/.test(phrase)?field?.name??null:/\b(?:by|user|actor)\b/.test(phrase)?by:void 0}var ROWS=10,ROOM={portrait:{groups:5,groupedRows:ROWS},landscape:{groups:3,groupedRows:6}},MOST_PORTRAIT_COLUMNS=5,NUMBER=/^(?:integer|decimal|money|percent|rating)$/,UNPRINTABLE=/^(?:image|icon|password|richText|file)$/,
NOT_ADDITIVE=/\b(?:year|age|order|position|rank|rate|price|average|score|level|limit|number|mileage|days)\b/,GENERAL_COLUMNS=[plainField("date","Date","date"),plainField("reference","Reference","text"),
plainField("count","Count","integer")];function reportOf(report,catalog,theme){let{application,version}=catalog.blueprint,entity=report.entity===void 0?void 0:catalog.entity(report.entity),printable=report.
columns.filter(({type})=>!UNPRINTABLE.test(type)),stated=printable.length>0?printable:GENERAL_COLUMNS,subject=entity??{slug:`report-${report.slug}`,label:report.title,fields:stated},grouping=[...stated,
...report.parameters,...subject.fields].find(({name})=>name===report.groupBy),columns=stated.length>1?stated.filter(column=>column!==grouping):stated,isLandscape=columns.length>MOST_PORTRAIT_COLUMNS,dates=subject.
fields.filter(({name,type})=>/^date/.test(type)&&report.parameters.some(p=>p.name===name)),records=catalog.samples.rowsOf(subject,[...stated,...dates,...grouping?[grouping]:[]]),groupOf=row=>grouping?
displayOf(grouping,row[grouping.name])||"None":"",room=ROOM[isLandscape?"landscape":"portrait"],shown=[...groupBy(records,groupOf).keys()].slice(0,room.groups),rows=records.filter(row=>shown.includes(
groupOf(row))).slice(0,grouping?room.groupedRows:ROWS),groups=[...groupBy(rows,groupOf)];return documents.render("report.html",{application,version,theme,title:report.title,traces:tracesOf(catalog.intentsOf(
report.sources)),formats:report.formats.join(", ").toUpperCase(),isLandscape,generated:dateInWords(isoOf(TODAY,"date")),parameters:parametersOf(report.parameters,rows),count:rows.length,columns:columns.
map(({label,type})=>({label,isNumber:NUMBER.test(type)})),groups:groups.map(([title,members])=>({title:grouping&&`${grouping.label}: ${title}`,count:members.length,rows:members.map(row=>columns.map(column=>cellOf(
column,row))),totals:groups.length>1&&members.length>1?totalsOf("Subtotal",columns,members):void 0})),totals:totalsOf("Total",columns,rows),isGuess:printable.length===0})}function cellOf(column,row){let value=row[column.
name],text=displayOf(column,value)||"\u2014",tone=new Set(column.options?.map(({tone:tone2})=>tone2)).size>1?column.options?.find(option=>option.value===value)?.tone:void 0;return{text,isNumber:NUMBER.
test(column.type),isShort:text.length<=17,tone}}function totalsOf(label,columns,rows){let adds=column=>/^(?:integer|decimal|money)$/.test(column.type)&&!column.many&&!NOT_ADDITIVE.test(phraseOf(column));
if(columns.some(adds))return columns.map((column,index)=>adds(column)?cellOf(column,{[column.name]:rows.reduce((sum,row)=>sum+Number(row[column.name]??0),0)}):{text:index===0?label:"",isNumber:!1,isShort:!0})}
function parametersOf(parameters,rows){return(parameters.length>0?parameters:[plainField("period","Period","date")]).map(field=>{if(field.type!=="date"&&field.type!=="dateTime")return{label:field.label,
value:"All"};let bounds=[...rows.flatMap(row=>row[field.name]??[]).map(day=>String(day).slice(0,10)),isoOf(TODAY-45*DAY,"date"),isoOf(TODAY,"date")].sort(compareText).map(dateInWords),[first="",last=""]=[
bounds[0],bounds.at(-1)],phrase=phraseOf(field);return/\b(?:from|start)\b/.test(phrase)?{label:field.label,value:first}:{label:field.label,value:/\b(?:to|end|until)\b/.test(phrase)?last:`${first} to ${last}`}})}var POSITION=/^(?:(?:display|sort|sorting) )?(?:order|position|sequence|rank|index)$/,PART_OF_TOTAL=/^(?:sub ?total|tax|vat|shipping|discount)\b/,BY_LABEL=[[/\byear(?! group)\b/,1998,2025,1],[/\bage\b/,
19,68,1],[/\blat(?:itude)?\b/,36,58,1e-4],[/\b(?:lng|longitude)\b/,-8,24,1e-4],[/\b(?:salary|budget|revenue|income)\b/,32e3,14e4,500],[/\b(?:credit|balance)\b/,1e3,4e4,500],[/\b(?:mileage|odometer|views|visits|downloads)\b/,
1200,18e4,1],[/\bpayload\b/,800,12e3,50],[/\b(?:fine|fee|penalty|tip|tax|discount)\b/,2,45,.5],[/\b(?:price|rate)\b/,8,240,.5],[/\b(?:capacity|stock|seats|pages|points|limit)\b/,20,400,5],[/\b(?:minutes|duration)\b/,
15,120,15],[/\b(?:quantity|qty|days|nights|hours|copies|guests|servings)\b/,1,12,1],[/\b(?:attempts|retries|level|floor|priority)\b/,1,4,1],[/\b(?:bed|bath)?rooms\b/,1,5,1],[/\b(?:prep|cook|cooking) time\b/,
10,60,5],[/\bcalories\b/,180,850,10],[/\bheight\b/,150,195,1],[/\brent\b/,650,2800,25],[/\b(?:score|marks)\b/,48,99,1],[/\b(?:term|months|party size|target)\b/,1,12,1],[/\b(?:participants|attendees|students)\b/,
8,30,2],[/\b(?:cap|allowance)\b/,25,250,5]],BY_ENTITY=[[/\b(?:dish|meal|drink|menu item): price$/,6,28,.5],[/\bexpense.*: amount$/,8,420,.05],[/\b(?:table|room|vehicle|car): .*(?:seats|capacity|occupancy)$/,
2,12,2]],BY_TYPE={money:[45,2400,.05],percent:[5,98,1],rating:[3,5,1],decimal:[1,90,.1]};function sampleNumber(cell){let{field,row}=cell,{min=Number.NEGATIVE_INFINITY,max=Number.POSITIVE_INFINITY}=field.
limits,phrase=phraseOf(field);if(POSITION.test(phrase))return Math.min(max,Math.max(min,1)+row);let total=/^(?:grand )?total(?: amount)?$/.test(phrase)?sumOfParts(cell):void 0;if(total!==void 0)return Math.
min(max,Math.max(min,total));let hasOwnScale=field.type==="percent"||field.type==="rating",particular=BY_ENTITY.find(([pattern])=>pattern.test(`${phraseOf(cell.subject)}: ${phrase}`)),labelled=hasOwnScale?
void 0:particular??BY_LABEL.find(([pattern])=>pattern.test(phrase)),[usualLow=2,usualHigh=120,usualStep=1]=labelled?.slice(1)??BY_TYPE[field.type]??[],step=field.type==="integer"?Math.ceil(usualStep):
usualStep,[low,high]=[Math.max(usualLow,min),Math.min(usualHigh,max)];low>=high&&(low=Number.isFinite(min)?min:Math.min(0,max-1),high=Number.isFinite(max)?max:low+usualHigh);let value=field.unique?low+
row*Math.min(step,1):Math.round((low+chance(seedOf(cell),row)*(high-low))/step)*step;return Number(Math.min(max,Math.max(min,value)).toFixed(4))}function sumOfParts(cell){let parts=cell.subject.fields.
filter(field=>field.type==="money"&&PART_OF_TOTAL.test(phraseOf(field)));if(!parts.some(field=>/^sub ?total/.test(phraseOf(field))))return;let signed=parts.map(field=>sampleNumber({...cell,field})*(/discount/.
test(phraseOf(field))?-1:1));return Number(signed.reduce((sum,part)=>sum+part).toFixed(2))}var WEIGHTS={success:4,info:2,neutral:2,warning:2,danger:1},FIRST_PAGE=10;function sampleOption(cell){let{options=[]}=cell.field;if(options.length===0)return;let seed=seedOf(cell),shuffled=Array.from(
{length:Math.max(FIRST_PAGE,options.length)},(_,row)=>row).sort((a,b)=>chance(seed,a,"place")-chance(seed,b,"place")),weighted=options.flatMap(option=>Array(WEIGHTS[option.tone]).fill(option));return options[shuffled.
indexOf(cell.row)]??pick(weighted,seed,cell.row)}var VARIANTS=6,PORTRAIT=/\b(?:avatar|portrait|headshot|profile)\b/,SQUARE=/\b(?:logo|icon|favicon|badge)\b/,GROUP_OF_PEOPLE=/\b(?:team|testimonials?|staff)\b/;function pictureFor(cell){let[label,owner]=[
phraseOf(cell.field),phraseOf(cell.subject)],isPerson=PEOPLE.test(owner)||GROUP_OF_PEOPLE.test(owner),isPortrait=PORTRAIT.test(label)||isPerson&&/\b(?:photo|picture|image)\b/.test(label),isSquare=isPortrait||
SQUARE.test(label),{width=isSquare?400:1200,height=isSquare?width:Math.round(width*9/16)}=cell.field.limits,kind=isPortrait?"avatar":"art",variant=(between(0,VARIANTS-1,seedOf(cell))+cell.row)%VARIANTS;
return{file:`${kind}-${width}x${height}-${variant+1}.svg`,kind,variant,width,height}}var rules_default=[{types:["email"],entity:"setting|configuration|info|information|section",values:["hello@example.com","office@example.com","team@example.com"]},{types:["email"],field:"billing|compan\
y|business|invoice|accounts",values:["{mailbox}@example.com"]},{types:["email"],entity:"company|companies|supplier|vendor|organi[sz]ation|employer|branch|store|partner",values:["{mailbox}@example.com"]},
{types:["email"],values:["{email}"]},{types:["phone"],values:["{phone}"]},{types:["url","text"],field:"linked ?in|twitter|facebook|instagram|github|social",values:["https://example.com/people/{usernam\
e}"]},{types:["url"],values:["https://example.com/{slug}"]},{types:["file"],values:["{slug}.pdf"]},{types:["color"],values:["#2563eb","#0d9488","#d97706","#db2777","#7c3aed","#16a34a","#dc2626","#4755\
69"]},{types:["longText"],field:"address",values:["## {street}, {city}"]},{types:["longText"],field:"^text$|^body$",entity:"note|remark",values:["{remark}"]},{field:"asset tag",values:["AST-{serial}"]},
{field:"^number$",entity:"table|room|desk|locker|court|unit",values:["{ordinal}"]},{types:["text","longText","richText"],field:"special request|dietary",values:["Vegetarian, please.","A quiet spot if \
possible.","One wheelchair user.","No nuts.","We are celebrating a birthday."]},{types:["text","longText","richText"],field:"summary|description|problem|fault",entity:"work order|repair|fault|maintena\
nce|defect",values:["{repair}"]},{types:["text","longText","richText"],field:"description",entity:"dish|meal|menu item",values:["Made fresh each morning with seasonal produce.","A house favourite, goo\
d for sharing.","Served with warm bread and a green salad."]},{field:"^trade$",values:["Plumber","Electrician","Carpenter","Roofer","Painter","Locksmith"]},{field:"^subject$",entity:"class|lesson|cour\
se|exam|grade|assignment|teacher|homework",values:["Mathematics","English","Biology","History","Geography","Music"]},{field:"^ip|ip address",values:["192.0.2.1#"]},{field:"e ?mail",values:["{email}"]},
{field:"phone|mobile|fax",values:["{phone}"]},{field:"user ?name|login|handle",values:["{username}"],exact:!0},{field:"first name|given name|forename",values:["{first}"],exact:!0},{field:"last name|su\
rname|family name",values:["{last}"],exact:!0},{field:"full name|display name|contact name|contact person",values:["{person}"],exact:!0},{field:"by$|assigned to",values:["{colleague}"]},{field:"slug|p\
ermalink",values:["{slug}"]},{field:"file ?name",values:["{slug}.pdf"],exact:!0},{field:"street|address line",values:["## {street}"]},{field:"address",values:["## {street}, {city}"]},{field:"post ?cod\
e|postal|zip",values:["{postcode}"]},{field:"country code|iso code",values:["{countryCode}"]},{field:"country|nationality",values:["{country}"]},{field:"city|town|origin|destination|location",values:[
"{city}"]},{field:"state|province|region|county",values:["{region}"]},{field:"currency",values:["{currency}"]},{field:"language|locale",values:["English","Spanish","French","German","Malay","Japanese"]},
{field:"time ?zone",values:["Europe/London","America/Chicago","Asia/Singapore","Australia/Sydney"]},{field:"isbn",values:["978-1-####-####-#"]},{field:"plate|vehicle registration",values:["??## ???"]},
{field:"barcode|ean",values:["#############"]},{field:"version",values:["#.#.#"]},{field:"token|secret|api key|hash",values:["sample-????-####"]},{field:"room number|^room$|seat|bay|shelf|aisle|bin",values:[
"?-1##"]},{field:"code|number|^no$|reference|ref|sku|id|serial|key|identifier",values:["{prefix}-{serial}"]},{field:"job title|position|designation|occupation|profession|role",values:["{job}"],exact:!0},
{field:"department|team$|division",values:["{department}"]},{field:"(?:cta|button|action|link) (?:text|label)|call to action|cta$",values:["Learn more","Get started","Book a demo","See pricing","Conta\
ct us"]},{types:["text","longText","richText"],field:"(?:working|opening|business|office) hour",values:["Mon to Fri, 09:00 to 17:30","Mon to Sat, 08:00 to 18:00"]},{types:["text","longText","richText"],
field:"sub ?headline|sub ?title|sub ?heading|tagline|slogan|caption|excerpt|teaser",values:["{pitch}"],exact:!0},{field:"headline|heading",values:["{headline}"]},{field:"subject",values:["{issue}"]},{
field:"question",values:["How do I get started?","Can I change my plan later?","How long does delivery take?","Is my data kept safe?","Do you offer refunds?","Whom do I contact for help?"]},{field:"ta\
g|keyword|label",values:["featured","new","priority","seasonal","popular","internal","archive"]},{field:"unit",values:["each","box","kg","litre","pack","hour"]},{field:"size",values:["Small","Medium",
"Large"]},{field:"colou?r",values:["Navy","White","Graphite","Olive","Sand"]},{field:"gender|sex",values:["Female","Male"]},{field:"blood",values:["O+","A+","B+","O-","AB+"]},{types:["text","longText",
"richText"],field:"allergy|allergies",values:["None known","Penicillin","Peanuts","Pollen","Latex"]},{types:["text","longText","richText"],field:"diagnosis|symptom|condition$",entity:"patient|appointm\
ent|visit|consultation|record|prescription",values:["Seasonal allergy","Sprained ankle","High blood pressure","Ear infection","Migraine"]},{field:"condition",values:["New","Good","Fair","Worn"]},{field:"\
dosage|dose",values:["5 mg daily","250 mg twice a day","10 ml as needed"]},{types:["text","longText","richText"],field:"reason|purpose",entity:"appointment|consultation",values:["Annual check-up","Fol\
low-up","Vaccination","Test results","Persistent cough"]},{types:["text","longText","richText"],field:"reason",entity:"leave|absence|time off",values:["Family holiday","Moving house","Medical appointm\
ent","A friend\u2019s wedding","Study leave"]},{types:["text","longText","richText"],field:"ingredient",values:["Olive oil, garlic, tomatoes, basil","Flour, butter, eggs, sugar","Rice, ginger, spring \
onions, soy sauce"]},{types:["text","longText","richText"],field:"steps|method|instruction|direction",entity:"recipe|dish|meal",values:["Prepare the ingredients, cook over a medium heat for 20 minutes\
, then season and serve."]},{field:"cuisine",values:["Italian","Thai","Mexican","Indian","Japanese","Lebanese"]},{field:"difficulty",values:["Easy","Moderate","Hard"]},{field:"priority|severity|urgenc\
y",values:["Low","Normal","High"]},{field:"source|channel",values:["Website","Referral","Trade fair","Phone","Newsletter"]},{field:"industry|sector",values:["Retail","Manufacturing","Healthcare","Logi\
stics","Education","Hospitality"]},{types:["text","longText","richText"],field:"next (?:step|action)",values:["Send a proposal","Book a demo","Call next week","Await a decision"]},{field:"^terms$|paym\
ent term",values:["Net 30","Net 14","Due on receipt"]},{field:"permission|scope|access",values:["View only","View and edit","Full access"]},{field:"cost cent(?:re|er)",values:["{department}"]},{field:"\
building|venue",values:["{qualifier} House","{qualifier} Hall"]},{field:"skill|specialty|speciality|expertise",values:["Planning","Negotiation","First aid","Data analysis","Coaching"]},{field:"frequen\
cy|interval|recurrence",values:["Daily","Weekly","Monthly"]},{field:"category",entity:"expense|claim|receipt",values:["Travel","Meals","Equipment","Training","Software"]},{field:"species",values:["Dog",
"Cat","Rabbit"]},{field:"breed",values:["Labrador","Beagle","Siamese","Border Collie","Mixed"]},{field:"genre",values:["Fiction","History","Mystery","Science","Biography","Travel","Poetry"]},{field:"m\
ake|brand|manufacturer|publisher",values:["{qualifier}"]},{field:"model",values:["{qualifier} #00"]},{field:"type|kind|class|tier|level|plan$",values:["Standard","Premium","Basic","Extended"]},{field:"\
purpose|reason",values:["Routine review","First visit","Follow-up","Change of plan","Customer request","Annual renewal"]},{field:"outcome|result|resolution",values:["Agreed next steps","Resolved on th\
e day","Needs a follow-up","No action needed"]},{field:"status",values:["Active","Pending","Closed"]},{field:"payment method",values:["Card","Bank transfer","Cash"]},{field:"contents$",entity:"parcel|\
package|box|shipment",values:["{product}"],types:["text","longText"]},{types:["text","longText","richText"],field:"bio|biography|about",values:["{first} joined us from {qualifier} {trade} and has led \
several of our largest projects.","{first} has ten years in the field and looks after our key accounts.","Based in {city}, {first} enjoys turning hard problems into simple plans."]},{types:["text","lo\
ngText","richText"],field:"review|testimonial|quote|feedback",values:["{praise}"]},{types:["text","longText","richText"],field:"description|summary|content|body|text|detail|message|comment|overview",entity:"\
review|testimonial|feedback",values:["{praise}"]},{types:["text","longText","richText"],field:"description|summary|content|body|text|detail|message|comment|overview",entity:"ticket|message|enquiry|enq\
uiries|inquiry|inquiries|issue|request|complaint|submission|comment",values:["{enquiry}"]},{types:["text","longText","richText"],field:"note|remark|comment|instruction|reason|response|reply",values:["\
{remark}"]},{types:["longText","richText"],field:"content|body",values:["{prose} {pitch}"]},{types:["text","longText","richText"],field:"description|summary|content|body|text|detail|message|comment|ov\
erview",entity:"post|article|blog|news|feature|service|hero|banner|section|page|plan|course",values:["{pitch}"]},{types:["text","longText","richText"],field:"description|summary|content|body|text|deta\
il|message|comment|overview|answer",values:["{opening}"]},{types:["longText","richText"],values:["{opening} {remark}"]},{field:"name$|title$",entity:"expense category",values:["Travel","Meals","Lodgin\
g","Mileage","Training","Supplies","Software","Postage"]},{field:"name$|title$",entity:"category|categories|tag$|topic",values:["{category}"]},{field:"^title$",entity:"{people}",values:["{job}"]},{field:"\
name$|title$",entity:"{people}|testimonial|^team section",values:["{person}"]},{field:"name$",entity:"message|enquiry|inquiry|submission|booking|reservation",values:["{person}"]},{field:"name$|title$",
entity:"policy|tier|(?:membership|subscription|price|pricing) plan|^plan",values:["Basic","Standard","Premium","Plus","Flexible","Starter","Corporate","Partner"]},{field:"name$|title$",entity:"canned \
response|template|macro",values:["Welcome","More details needed","Follow-up","Reminder","Thank you","Closing note"]},{field:"name$|title$",entity:"assignment|homework|exam|quiz",values:["{course}: ess\
ay","{course}: worksheet","{course}: project"]},{field:"name$|title$",entity:"work order|repair|fault|defect",values:["{repair}"]},{field:"name$|title$",entity:"equipment|machine|tool|instrument",values:[
"Air compressor","Pallet truck","Floor scrubber","Generator","Label printer","Pressure washer","Bench drill","Projector"]},{field:"name$|title$",entity:"expense",values:["Train to {city}","Hotel in {c\
ity}","Client lunch in {city}"]},{field:"name$|title$",entity:"property|properties|listing|apartment",values:["{qualifier} Court","{qualifier} House","{qualifier} Lofts"]},{field:"name$|title$",entity:"\
medicine|medication|drug",values:["Amoxicillin","Ibuprofen","Cetirizine","Omeprazole","Paracetamol","Metformin","Salbutamol","Loratadine"]},{field:"name$|title$",entity:"company|companies|supplier|ven\
dor|organi[sz]ation|employer|partner|business|agency|carrier|account$|sponsor|merchant|provider|insurer|bank|payee",values:["{qualifier} {trade}"]},{field:"name$|title$",entity:"post|article|blog|news\
|story|page$|newsletter",values:["{article}"]},{field:"name$|title$",entity:"hero|banner|slide|campaign|promotion|announcement",values:["{headline}"]},{field:"name$|title$",entity:"feature|benefit",values:[
"{feature}"]},{field:"name$|title$",entity:"service|offering|treatment|plan$|package$",values:["{service}"]},{field:"name$|title$",entity:"product|item|stock|inventory|goods|asset|equipment",values:["\
{product}"]},{field:"name$|title$",entity:"book|novel|film|movie|album|song|publication",values:["{book}"]},{field:"name$|title$",entity:"task|todo|to do|chore|activity|activities|milestone|goal|remin\
der|note",values:["{task}"]},{field:"name$|title$",entity:"ticket|issue|request|incident|complaint|case|bug|message|work order",values:["{issue}"]},{field:"name$|title$",entity:"course|class|classes|l\
esson|workshop|training|session",values:["{course}"]},{field:"name$|title$",entity:"recipe|dish|dishes|meal|menu",values:["{dish}"]},{field:"name$|title$",entity:"pet|animal|dog|cat",values:["{pet}"]},
{field:"name$|title$",entity:"department|team|group|division",values:["{department}"]},{field:"name$|title$",entity:"job|vacancy|vacancies|position|role",values:["{job}"]},{field:"name$|title$",entity:"\
country|countries",values:["{country}"]},{field:"name$|title$",entity:"city|cities|location|destination",values:["{city}"]},{field:"name$|title$",entity:"vehicle|truck|van|car",values:["{qualifier} Ru\
nner","{qualifier} Hauler","{qualifier} Courier"]},{field:"name$|title$",entity:"event|meeting|conference",values:["{qualifier} Open Day","{qualifier} Forum","{qualifier} Meetup","{qualifier} Awards"]},
{field:"name$|title$",entity:"project|initiative|deal|opportunity|opportunities",values:["{qualifier} rollout","{qualifier} redesign","{qualifier} expansion","{qualifier} renewal"]},{field:"name$|titl\
e$",entity:"order|invoice|payment|shipment|booking|reservation|loan|claim|transaction|receipt|quote",values:["{prefix}-{serial}"]},{field:"name$|title$",entity:"setting|configuration|site$|depot$",values:[
"{qualifier} {trade}"]},{field:"^name$|^title$",entity:"branch|office|site|store|shop|warehouse|clinic|school|room|hall|venue|building|farm|route|zone|territory|club|hotel|campus|fund",values:["{quali\
fier} {entity}"]},{values:["{kind} {ordinal}"]}];var topics_default={qualifier:["Northgate","Riverside","Summit","Harbour","Oakwood","Meridian","Lakeside","Beacon","Westfield","Horizon","Cedar","Kingsway","Aurora","Highland","Juniper","Eastbank","Pi\
oneer","Maple","Crescent","Bayview","Sterling","Willow","Granite","Parkside","Evergreen","Southpoint","Alder","Fairview","Redwood"],trade:["Foods","Engineering","Textiles","Medical","Trading","Supplie\
s","Electronics","Interiors","Packaging","Labs","Outfitters","Partners","Farms"],street:["Mill Lane","Station Road","Harbour Street","Elm Avenue","Market Square","Foundry Way","Orchard Close","Canal S\
treet","Victoria Road","Linden Drive","Quarry Hill"],job:["Operations Manager","Product Designer","Account Executive","Software Engineer","Finance Director","Marketing Lead","Support Specialist","Data\
 Analyst","Office Manager","Head of Sales","Project Manager","Content Strategist","Quality Inspector","Recruiter","Purchasing Officer","Legal Counsel","Field Technician","Managing Director","Customer \
Success Lead","Accountant","Logistics Planner","Research Associate","Training Coordinator","Security Officer","Store Manager","Technical Writer"],department:["Operations","Finance","Sales","Marketing",
"Engineering","Customer Support","People","Legal","Procurement","Research","Design","Logistics","Quality","Security","Facilities","Communications","Training","Product","Compliance","Payroll","Partners\
hips","Analytics","Field Service","Production","Internal Audit","Strategy"],category:["Announcements","Guides","Case studies","Product news","Events","Community","Research","Opinion","Interviews","Tip\
s and tricks","Sustainability","Technology","Design","Business","Travel","Health","Education","Culture","Finance","Careers","Security","Partnerships","Behind the scenes","Getting started","Releases","\
Seasonal"],article:["Five lessons from our first year","A practical guide to getting started","What our customers taught us about speed","Behind the scenes of the spring launch","How we cut waiting ti\
mes in half","The case for doing less, better","Planning a budget that survives June","Meet the team behind the new service","Seven questions to ask a supplier","Why small teams ship sooner","A checkl\
ist for the busy season","What changed in this month\u2019s release","Making room for focused work","From first sketch to finished product","Our plan for a smaller footprint","Notes from the annual co\
nference","How to write a brief that gets read","Three ways to keep your data safe","The numbers that matter most","Opening our second office","A day with the support desk","Common mistakes, and their\
 fixes","Looking ahead to next year","Choosing tools that last","Turning feedback into features","The year in review"],headline:["Built for the way you work","Start your next project today","Everythin\
g in one place","Less admin, more progress","Service you can count on","Grow with confidence","Ideas, delivered on time","Made for busy teams","A fresh look for spring","Simple plans, honest prices","\
Your partner from day one","Quality in every detail","See what is new this season","Results you can measure","Help whenever you need it","Do your best work here","Local people, wide reach","Ready when\
 you are","Designed around you","From plan to launch in weeks","The smarter way to scale","Join our summer open day","Small steps, lasting change","Expert advice, plainly put","Make every hour count",
"Welcome to something better"],feature:["Fast setup","Live dashboards","Secure by default","Team workspaces","Smart search","Automatic backups","Mobile access","Custom reports","Round-the-clock suppor\
t","Flexible billing","Single sign-on","Instant alerts","Audit trail","Offline mode","Open API","Role-based access","Bulk import","Shared calendars","Version history","Guided onboarding","Saved views",
"Data export","Approval flows","Multiple languages","Usage insights","Ready-made templates"],product:["Oak writing desk","Linen table lamp","Wireless keyboard","Ceramic coffee set","Canvas weekend bag",
"Steel water bottle","Wool throw blanket","Studio headphones","Leather notebook","Adjustable monitor arm","Cast iron skillet","Bamboo cutting board","Trail running shoes","Portable speaker","Cotton ba\
th towels","Ergonomic office chair","Glass storage jars","Rain shell jacket","Travel charger","Walnut bookshelf","Garden tool kit","Electric kettle","Yoga mat","Bicycle light set","Wall clock","Picnic\
 basket"],service:["Initial consultation","Website design","Annual maintenance","Brand strategy","Staff training","Priority support","Cloud hosting","Security review","Data migration","On-site install\
ation","Market research","Content writing","Bookkeeping","Equipment rental","Project planning","Express repair","Photography","Translation","Health check","Custom integration","Event management","Star\
ter package","Premium package","Performance tuning","Quarterly review","Design workshop"],book:["The Salt Road","A Winter in the Orchard","Maps of Forgotten Rivers","The Clockmaker\u2019s Niece","Smal\
l Hours","Letters from the Lighthouse","The Glass Meadow","North of Ordinary","An Atlas of Quiet Places","The Last Ferry Home","Paper Kingdoms","What the Tide Keeps","A Short History of Bread","The Ca\
rtographer\u2019s Cat","Under Copper Skies","The Ninth Garden","Field Notes on Rain","Harbour Lights","The Borrowed Summer","Stone and Feather","The Long Way Inland","Evenings at the Observatory","A H\
ouse of Many Stairs","The Beekeeper\u2019s Almanac","Echoes in Amber","Two Miles Upstream"],task:["Prepare the quarterly budget","Review the supplier contract","Update the price list","Plan the team o\
ffsite","Renew the insurance policy","Draft the launch announcement","Order replacement laptops","Check the fire alarms","Interview design candidates","Archive last year\u2019s records","Book the trad\
e fair stand","Reconcile the May accounts","Refresh the welcome pack","Test the backup restore","Collect customer feedback","Schedule the stock count","Approve the holiday rota","Clean up the mailing \
list","Write the board summary","Compare courier quotes","Publish the training dates","Confirm the catering order","Audit access rights","Photograph the new range","Chase overdue invoices","Agree next\
 quarter\u2019s goals"],issue:["Cannot sign in from my phone","Invoice shows the wrong address","Request for a second account","Delivery arrived a day late","Question about the annual plan","Export st\
ops halfway","Printer on floor 2 is offline","Change of billing contact","Refund for a duplicate payment","Search misses older records","Heating is not working","Access to the shared folder","Quote fo\
r a larger order","Confirmation email never came","Slow pages in the afternoon","Damaged item in my order","Moving my appointment","Help with the first setup","Card reader keeps restarting","Intereste\
d in a partnership","Totals differ between reports","Leak under the kitchen sink","Closing an unused account","Upload fails for large files","Opening hours in August","Thanks to your support team"],course:[
"Introduction to Statistics","Creative Writing","First Aid Essentials","Public Speaking","Photography Basics","Project Management","Conversational Spanish","Bookkeeping for Beginners","Web Design","Le\
ading a Team","Data Visualisation","Workplace Safety","Morning Yoga","Negotiation Skills","Modern History","Applied Chemistry","Drawing from Life","Customer Care","Digital Marketing","Music Theory","S\
trength and Balance","Urban Gardening","Everyday Nutrition","Programming Foundations","Interview Practice","Design Thinking"],dish:["Tomato and basil soup","Lemon roast chicken","Mushroom risotto","Gr\
een vegetable curry","Grilled salmon","Falafel wrap","Spinach lasagne","Beef noodle bowl","Roasted squash salad","Fish tacos","Lentil stew","Margherita pizza","Apple crumble","Banana pancakes","Miso r\
amen","Stuffed peppers","Prawn linguine","Chickpea tagine","Carrot cake","Baked eggs","Sesame tofu","Leek and potato pie","Berry granola","Lamb kofta","Chocolate tart","Mango sorbet"],repair:["Leak un\
der the unit","Will not start","Annual safety check","Replace the worn belt","Loud noise when running","Door does not close","Change the filter","Damaged power cable","Overheats after an hour","Loose \
fitting"],pet:["Biscuit","Luna","Milo","Pepper","Olive","Teddy","Nala","Rufus","Clover","Ziggy","Hazel","Otis","Poppy","Bruno","Maple","Finn","Mochi","Daisy","Jasper","Willow","Scout","Cleo","Archie",
"Pickle","Ruby","Bear"],opening:["Added after the spring review, with the details agreed by the whole team.","One of the most requested this year, and a steady favourite since.","A straightforward opt\
ion that suits most everyday needs.","Recently revised to reflect feedback from the last quarter.","Planned together with our partners and checked every month.","Covers the essentials, with room to gr\
ow as demand picks up.","A good place to start for anyone who is new to us."],pitch:["Spend less time on routine work and more on what matters to your customers.","Clear steps, sensible defaults and a\
 team that answers when you call.","Everything you need to get going, with nothing to install or maintain.","See where things stand at a glance, and act before small problems grow.","Shaped by years o\
f practice and refined with the people who use it daily.","Start small, add what you need, and keep full control of the cost.","Practical ideas that you can put to work this week.","Careful work, fair\
 prices and no surprises along the way.","A closer look at what worked, what did not, and what we will try next."],prose:["It began with a simple question from a customer. We spent a month looking for\
 the answer, and it changed how we plan our work.","Most good results come from a few habits, kept up for a long time. These are the ones that have served us best.","We tried three approaches before o\
ne of them held. Here is what each taught us, and what we would skip next time.","Every season brings the same rush, and every season we prepare a little better. This year we wrote the plan down.","Th\
e idea is not new, but the details make all the difference. We asked the people who do it daily to walk us through them."],remark:["Confirmed by phone this morning.","Please call ahead before arriving\
.","Waiting for the signed paperwork.","Checked and found in good order.","Follow up at the end of the month.","Moved forward at the customer\u2019s request.","Needs a second look before Friday.","Agr\
eed at the weekly meeting.","Use the side entrance after 17:00.","No changes since the last review.","A copy has gone to the accounts team."],praise:["They understood what we needed from the first cal\
l and delivered ahead of time.","Our team was up and running in a day. I wish we had switched sooner.","Friendly, quick and honest about the cost. We have already booked again.","It has taken hours of\
 routine work out of every week.","The support is the best that we have had from any supplier.","Good value, and the quality has been consistent all year.","A few bumps at the start, but each was fixe\
d the same day."],enquiry:["Hello, could you tell me more about your plans for a team of twelve?","I wrote last week and wanted to check whether there is any news.","We noticed this on Monday and it h\
as happened twice since. Could someone take a look?","Is it possible to arrange a call for Thursday afternoon?","Please send the details to our accounts team as well. Thank you.","This is holding up o\
ur work, so a quick answer would be a great help.","Thanks for the fast reply. I have one more question about the timing."]};var LISTS=topics_default,PLACEHOLDER=/\{(\w+)\}|#(?![\da-f]{6})|\?(?=[?#-])|(?<=\?)\?/g,PERSONAL_DETAIL=/\b(?:first|last|full|name|e ?mail|address|^contact(?= e ?mail))\b/g,LETTERS="ABCDEFGHJKLMNPRSTU\
VWXYZ",DANGLING_WORD=/(?:[\s,:]+(?:a|an|and|at|by|for|from|in|of|on|the|to|with|your|our))*[\s,:]*$/i,patterns=new Map;function textSampler(column,titleAt){let{values}=ruleFor(column);return(row,attempt)=>{
let turn=row+attempt*31,fill=pattern=>pattern.replace(PLACEHOLDER,(mark,token,at)=>{let seeds=[seedOf(column),turn,at];if(mark==="#")return String(between(pattern[at-1]==="#"?0:1,9,...seeds));if(!token)
return LETTERS.charAt(between(0,LETTERS.length-1,...seeds));let list=LISTS[token];return list?fill(deal(list,`${column.subject.slug}.${token}`,turn)):tokenOf(token,{...column,row:turn},()=>titleAt(row))}),
text=fill(deal(values,seedOf(column),row));return fitted(text,column.field.limits,()=>deal(topics_default.remark,seedOf(column),row+1))}}function ruleFor({subject,field}){let label=phraseOf(field),owner=/^(?!(?:short|long|internal) \w+$)(.+) (?:name|title)$/.
exec(label)?.[1]??(field.type==="reference"?label:void 0),type=field.type==="reference"?"text":field.type,find=(name,entity,isSpecific=!1)=>rules_default.find(rule=>(rule.types??["text"]).includes(type)&&
matches(rule.field,name)&&matches(rule.entity,entity)&&(!isSpecific||rule.entity!==void 0)),own=find(label,phraseOf(subject));return((owner===void 0?own?.field!==void 0:own?.exact)?own:find("name",owner??
label,!0))??own??{values:["{qualifier}"]}}function matches(source,phrase){if(source===void 0)return!0;let pattern=patterns.get(source)??new RegExp(`\\b(?:${source.replace("{people}",()=>PEOPLE.source)}\
)s?\\b`);return patterns.set(source,pattern),pattern.test(phrase)}function tokenOf(token,cell,title){let{subject,field,row}=cell,place=deal(names_default.places,subject.slug,row),person=personAt(whoseOf(
cell),row),kind=/^(?:short )?(?:name|title)$/i.test(field.label)?subject.label:field.label.replace(/ (?:name|title)$/,"");return{person:()=>person.name,first:()=>person.first,last:()=>person.last,email:()=>person.
email,phone:()=>personAt(seedOf(cell),row).phone,username:()=>`${person.first[0]}${person.last}`.toLowerCase(),colleague:()=>colleague(seedOf(cell),row).name,entity:()=>kind.toLowerCase(),kind:()=>kind,
ordinal:()=>String(row+1),prefix:()=>prefixOf(/^(?:code|number|reference|id|name|title)$/i.test(field.label)?subject.label:field.label),serial:()=>String(between(1e3,8e3,seedOf(cell))+row*7+between(0,
6,seedOf(cell),row)),title,slug:()=>slugOf(title())||`item-${row+1}`,mailbox:()=>slugOf(title()).split("-").slice(0,2).join(".")||"hello"}[token]?.()??place[token]??token}function whoseOf({subject,field}){
let whose=phraseOf(field).replace(PERSONAL_DETAIL,"").trim();return PEOPLE.test(whose)&&!phraseOf(subject).endsWith(whose)?`${subject.slug}.${whose}`:subject.slug}function slugOf(text){return wordsOf(
text.normalize("NFD").replace(/[^ -~]/g,"")).join("-")}function prefixOf(label){return slugOf(label).replaceAll("-","").slice(0,3).toUpperCase()||"REF"}function fitted(text,{minLength=0,maxLength=Number.
POSITIVE_INFINITY},more){let whole=text;for(;whole.length<Math.min(minLength,2e3);)whole+=text.includes(" ")?` ${more()}`:"0";if(whole.length<=maxLength)return whole;let domain=/@example\.com$/.exec(whole)?.[0]??
"";if(domain&&maxLength>domain.length)return whole.slice(0,maxLength-domain.length).replace(/\.$/,"")+domain;let head=whole.slice(0,maxLength+1);return[head.slice(0,head.lastIndexOf(". ")+1),head.slice(
0,Math.max(0,head.lastIndexOf(" "))).replace(DANGLING_WORD,"")].find(cut=>cut.length>=Math.max(minLength,3))??whole.slice(0,maxLength)}var LATE=/\b(?:expired|overdue|lapsed|past due|ended)\b/,AHEAD=/^(?:upcoming|scheduled|planned|future|not started)$/,OVER=/^(?:returned|paid|completed?|done|closed|resolved|cancell?ed|void|archived|terminated)$/,
DEADLINE=/\b(?:expir\w*|due|deadline|end|ends|until|valid to|renewal)\b/,BIRTH=/\b(?:birth|born|dob|birthday)\b/,ALREADY_PAST=/\b(?:created|registered|added|updated|modified|last|requested|submitted|booked)\b/;
function momentOf(cell){return sampleMoment(cell)+(BIRTH.test(phraseOf(cell.field))?0:daysToShift(cell)*DAY)}function daysToShift(cell){let{subject,field,row}=cell,status=subject.fields.find(({options,
many})=>!many&&options?.some(option2=>LATE.test(phraseOf(option2))||AHEAD.test(phraseOf(option2)))),option=status&&sampleOption({...cell,field:status});if(!status||!option)return 0;let state=phraseOf(
option),dates=subject.fields.filter(each=>each.type.startsWith("date")&&!BIRTH.test(phraseOf(each))),daysAhead=date=>Math.floor((sampleMoment({...cell,field:date})-TODAY)/DAY),margin=between(2,20,subject.
slug,row,"margin");if(AHEAD.test(state)){let coming=dates.filter(date=>!ALREADY_PAST.test(phraseOf(date)));return coming.includes(field)?Math.max(0,margin-Math.min(...coming.map(daysAhead))):0}let deadline=dates.
find(date=>DEADLINE.test(phraseOf(date)));if(!deadline)return 0;if(LATE.test(state))return Math.min(0,-margin-daysAhead(deadline));let isRunning=!OVER.test(state)&&status.options?.some(each=>LATE.test(
phraseOf(each))),moves=field===deadline||field.limits.after===deadline.name;return isRunning&&moves?Math.max(0,margin-daysAhead(deadline)):0}var MOST_ITEMS=3,POPULAR_TARGETS=8,ATTEMPTS=4,USUALLY_TRUE=/\b(?:active|enabled|visible|published|available|verified|accepts?|allow\w*)\b/,Samples=class{constructor(entities){this.entities=entities}entities;pictures=new Map;columns=new Map;countOf(subject){
return this.entities.get(subject.slug)?.kind==="single"?1:between(23,26,subject.slug)}rowsOf(subject,fields=subject.fields,count=this.countOf(subject)){let columns=fields.filter(({entry})=>entry!=="hi\
dden").map(field=>[field.name,this.columnOf(subject,field,count)]);return Array.from({length:count},(_,row)=>Object.fromEntries(columns.map(([name,values])=>[name,values[row]??null])))}titlesOf(subject,count=this.
countOf(subject)){let field=subject.fields.find(({name})=>name===subject.titleField),values=field?this.columnOf(subject,field,count):[];return Array.from({length:count},(_,row)=>{let value=values[row];
return value===void 0||typeof value=="object"?`${subject.label} ${row+1}`:String(value)})}choicesFor(field){let target=this.entities.get(field.target??"");if(target)return[...new Set(this.titlesOf(target))];
let subject={slug:field.name,label:field.label,fields:[]},sample=textSampler({subject,field},()=>field.label);return[...new Set(Array.from({length:POPULAR_TARGETS},(_,row)=>sample(row,0)))]}columnOf(subject,field,count){
let key=`${seedOf({subject,field})}/${field.type}/${count}`,known=this.columns.get(key);if(known)return known;let column=[];this.columns.set(key,column);let sample=this.samplerOf(subject,field,count),
isTitle=field.name===subject.titleField,mayBeEmpty=!field.required&&!isTitle&&!/^(?:boolean|enum|image|icon)$/.test(field.type),taken=new Set;for(let row=0;row<count;row++)if(mayBeEmpty&&row>0&&chance(
key,row,"empty")<.14)column.push(field.many?[]:null);else if(field.many){let length=row===0?2:between(1,MOST_ITEMS,key,row);column.push([...new Set(Array.from({length},(_,item)=>sample(row*MOST_ITEMS+
item,0)))])}else column.push(field.unique||isTitle?untaken(sample,row,taken,field):sample(row,0));return column}samplerOf(subject,field,count){let seed=seedOf({subject,field}),cell=row=>({subject,field,
row});switch(field.type){case"password":return()=>null;case"boolean":{let odds=USUALLY_TRUE.test(phraseOf(field))?.8:.35;return row=>row<3?row<2==odds>.5:chance(seed,row)<odds}case"integer":case"decim\
al":case"money":case"percent":case"rating":return row=>sampleNumber(cell(row));case"date":case"dateTime":return row=>isoOf(momentOf(cell(row)),field.type);case"time":return row=>isoOf(TODAY+timeOfDay(
phraseOf(field),seed,row),"time");case"enum":return row=>sampleOption(cell(row))?.value??null;case"icon":return row=>deal(ICON_NAMES,seed,row);case"reference":{let choices=this.choicesFor(field);if(field.
unique||field.name===subject.titleField)return row=>itemAt(choices,row);let popular=choices.slice(0,POPULAR_TARGETS);return field.target!==subject.slug?row=>itemAt(popular,row<2?row:between(0,7,seed,row)):
row=>row===0&&!field.required?null:itemAt(popular,row===0?1:row-1>>2)}case"image":return row=>{let picture=pictureFor(cell(row));return this.pictures.set(picture.file,picture),picture.file};case"objec\
t":{let fields=field.fields??[],part={slug:seed,label:field.label,fields},rows=this.rowsOf(part,fields,field.many?count*MOST_ITEMS:count);return row=>itemAt(rows,row)}default:{let titles;return textSampler(
{subject,field},row=>(titles??=this.titlesOf(subject,count),itemAt(titles,row)))}}}};function untaken(sample,row,taken,{type,limits}){let value=sample(row,0);for(let attempt=1;attempt<ATTEMPTS&&taken.
has(value);attempt++)value=sample(row,attempt);if(typeof value=="string"&&/^(?:text|longText|email|url)$/.test(type)){let[,stem="",domain=""]=/^(.*?)(@example\.com)?$/s.exec(value)??[];for(let copy=2;taken.
has(value);copy++){let ending=`${type==="text"&&(limits.maxLength??9)>8?" ":""}${copy}${domain}`;value=stem.slice(0,Math.max(0,(limits.maxLength??Number.POSITIVE_INFINITY)-ending.length))+ending}}return taken.
add(value),value}function withFullName(entity){if(!entity.titleParts||entity.fields.some(({name})=>name==="fullName"))return entity;let fullName={...plainField("fullName","Full name","text"),required:!0,entry:"system"};
return{...entity,titleField:fullName.name,fields:[fullName,...entity.fields]}}function withPartsJoined({titleParts,titleField},names){return[...new Set(names.map(name=>titleField&&titleParts?.includes(
name)?titleField:name))]}function hintOf({type,limits,unique},siblings){let{minLength,maxLength,min,max,width,height,after}=limits,earlier=siblings.find(({name})=>name===after),rules=[/^(?:text|longText|richText|password)$/.test(
type)&&rangeOf(minLength,maxLength," characters"),type!=="rating"&&rangeOf(min,max,""),width&&height&&`${width} \xD7 ${height} pixels`,earlier&&`Must be after the ${inSentence(earlier.label)}`,unique&&
"Must be unique"].filter(Boolean);return rules.length>0?`${rules.join(". ")}.`:void 0}function inSentence(label){return label.replace(new RegExp("^\\p{Lu}(?!\\p{Lu})","u"),initial=>initial.toLowerCase())}
function rangeOf(low,high,unit){return low===void 0?high===void 0?void 0:`Up to ${high}${unit}`:high===void 0?`At least ${low}${unit}`:low===high?`Exactly ${low}${unit}`:`From ${low} to ${high}${unit}`}var Catalog=class{constructor(blueprint){this.blueprint=blueprint;for(let module of blueprint.modules){for(let intent of module.requirements)this.intents.set(intent.key,{intent,order:this.intents.size});
for(let entity of module.entities)this.entities.set(entity.slug,withFullName(entity)),this.owners.set(entity.slug,module)}this.samples=new Samples(this.entities)}blueprint;samples;entities=new Map;owners=new Map;intents=new Map;pageFields=new Map;histories=new Map;datasets=new Map;entity(slug){
let entity=this.entities.get(slug);if(!entity)throw new Error(`The blueprint has no entity ${slug}.`);return entity}ownerOf(entity){return this.owners.get(entity)}intentsOf(keys){return[...new Set(keys)].
flatMap(key=>this.intents.get(key)??[]).sort((a,b)=>a.order-b.order).map(({intent})=>intent)}fieldsOf(entity,names){return names.flatMap(name=>entity.fields.find(field=>field.name===name)??[]).map(field=>this.
pageField(field,entity.fields))}pageField(field,siblings=[]){let known=this.pageFields.get(field);if(known)return known;let choices=field.type==="reference"?this.samples.choicesFor(field):field.type===
"icon"?ICON_NAMES:void 0,parts=field.fields?.filter(({entry})=>entry!=="hidden"),hint=hintOf(field,siblings),made={...field,...choices&&{options:choices.map(value=>({value,label:value,tone:"neutral"}))},
...parts&&{fields:parts.map(part=>this.pageField(part,parts))},...hint&&{hint}};return this.pageFields.set(field,made),made}historyOf(entity,log){let history=this.histories.get(entity.slug)??historyOf(
entity,log?this.entity(log):void 0,this.samples);return this.histories.set(entity.slug,history),history}datasetOf(module,entity){let slug=this.ownerOf(entity.slug)===module?entity.slug:this.freeSlug(`${module.
slug}-${entity.slug}`);return this.register(slug,module,entity,()=>this.samples.rowsOf(entity))}historyDatasetOf(module,entity,{rows}){let prefix=this.ownerOf(entity.slug)===module?"":`${module.slug}-`,
slug=this.freeSlug(`${prefix}${entity.slug}-changes`);return this.register(slug,module,{label:"Change",pluralLabel:"Changes"},()=>rows)}datasetsOf(module){return[...this.datasets.values()].filter(dataset=>module===
void 0||dataset.module===module).map(({build})=>build())}freeSlug(slug){return this.entities.has(slug)?this.freeSlug(`${slug}-data`):slug}register(slug,module,{label,pluralLabel,titleField,titleParts},rows){
let build=()=>{let records=rows().map((row,index)=>({_id:index+1,...row}));return{slug,module:module.slug,label,pluralLabel,titleField,...titleParts&&{titleParts},records}};return this.datasets.set(slug,
{module:module.slug,build}),slug}};var MOST={stats:8,recent:4,rows:5,shortcuts:6,notified:3},TIMES=["5 minutes ago","40 minutes ago","2 hours ago","5 hours ago","Yesterday","Yesterday"],EVENTS=["updated","added","reviewed","updated"],NOTIFICATIONS=14,
UNREAD=3;function dashboardOf(areas,catalog){let lists=mainListsOf(areas,catalog);return{stats:lists.slice(0,MOST.stats).map(list=>statOf(list,catalog)),recent:lists.slice(0,lists.length<MOST.recent?2:
MOST.recent).map(list=>recentOf(list,catalog)),shortcuts:shortcutsOf(areas,lists)}}function notificationsOf(areas,catalog){let lists=mainListsOf(areas,catalog).slice(0,MOST.notified),subjects=lists.map(
({entity})=>({label:entity.label,titles:catalog.samples.titlesOf(entity)}));return subjects.length===0&&subjects.push({label:"Account",titles:["your contact details","your preferences"]}),Array.from({
length:NOTIFICATIONS},(_,row)=>{let{label,titles}=itemAt(subjects,row),event=lists.length>0?itemAt(EVENTS,row):"updated";return{title:`${label} ${event}`,message:`${colleague("notification",row).name}\
 ${event} ${itemAt(titles,row)}.`,time:TIMES[row]??dateInWords(isoOf(TODAY-(row-3)*DAY,"date")),read:row>=UNREAD}})}function mainListsOf(areas,catalog){return areas.flatMap(({module,pages})=>pages.flatMap(
page=>{let screen=module.screens.find(({slug})=>slug===page.slug);return page.kind==="list"&&screen?.kind==="list"&&page.section===page.slug?[{module,page,entity:catalog.entity(screen.entity)}]:[]}))}
function statOf({module,page,entity},{samples}){let status=statusOf(entity),values=status?samples.rowsOf(entity,[status]).map(row=>row[status.name]):[],breakdown=(status?.options??[]).map(option=>({...option,
count:values.filter(value=>value===option.value).length})),icon=iconFor(page.title,module.name);return{label:entity.pluralLabel,page:page.slug,icon,count:samples.countOf(entity),breakdown}}function recentOf({
page,entity},{samples}){let status=statusOf(entity),facts=page.columns.filter(({name,many})=>name!==entity.titleField&&name!==status?.name&&!many).filter(({type})=>/^(?:text|reference|email|date|dateTime|enum)$/.
test(type)).slice(0,2),titles=samples.titlesOf(entity),target=page.record.detailPage??page.record.editPage,rows=samples.rowsOf(entity,status?[...facts,status]:facts).slice(0,MOST.rows).map((record,row)=>({
title:itemAt(titles,row),subtitle:facts.map(field=>displayOf(field,record[field.name])).filter(Boolean).join(" \xB7 ")||void 0,status:status?.options?.find(({value})=>value===record[status.name]),...target?
{page:target,id:row+1}:{page:page.slug}}));return{label:`Recent ${inSentence(entity.pluralLabel)}`,page:page.slug,rows}}function shortcutsOf(areas,lists){let counted=new Set(lists.slice(0,MOST.stats).
map(({page})=>page.slug)),starts=page=>page.kind==="mapping"||page.kind==="form"&&page.mode==="create"||page.section===page.slug&&page.kind!=="access"&&!counted.has(page.slug);return areas.flatMap(({module,
pages})=>pages.filter(starts).map(({title,slug})=>({label:title,page:slug,icon:iconFor(title,module.name)}))).slice(0,MOST.shortcuts)}function statusOf({fields}){let enums=fields.filter(({type,many,entry})=>type===
"enum"&&!many&&entry!=="hidden");return enums.find(({name})=>/status|state|stage/i.test(name))??enums[0]}var HOME={label:"Home",page:"home"};function isAccess({kind}){return kind==="signIn"||kind==="resetPassword"}function entityOf(screen){return"entity"in screen?screen.entity:void 0}var ScreenTree=class{constructor(screens){
this.screens=screens}screens;parentOf({parent}){return this.screens.find(({slug})=>slug===parent)}ancestorsOf(screen){let parent=this.parentOf(screen);return parent?[...this.ancestorsOf(parent),parent]:
[]}find(kind,entity){return this.screens.find(screen=>screen.kind===kind&&entityOf(screen)===entity)}tabsOf(screen){let siblingsBelow=head2=>this.screens.filter(child=>child.parent===head2.slug&&!hasButton(
head2,child)),parent=this.parentOf(screen),head=siblingsBelow(screen).length===0&&parent&&!hasButton(parent,screen)?parent:screen,tabs=siblingsBelow(head).sort((a,b)=>+(a.kind==="history")-+(b.kind===
"history")).map(({kind,title,slug})=>({label:kind==="history"?"History":title,page:slug}));return tabs.length===0?[]:[{label:head.kind==="detail"?head.tab??"Overview":head.title,page:head.slug},...tabs]}};
function hasButton(parent,child){return isAccess(child)?!0:entityOf(parent)!==entityOf(child)?!1:parent.kind==="list"||parent.kind==="associated"?/^(?:create|detail|edit)$/.test(child.kind):parent.kind===
"detail"&&child.kind==="edit"}var PAGE_OF={viewProfile:"profile",editProfile:"profile",changePassword:"account",signOut:"account"},PROFILE_FIELDS=[plainField("name","Name","text"),plainField("email","Email","email"),{...plainField(
"phone","Phone","phone"),required:!1},{...plainField("department","Department","text"),required:!1}];function userOf({slug}){let{first,last,name,email,phone}=personAt(`role.${slug}`,0);return{name,initials:`${first[0]}${last[0]}`,
email,phone,department:"Operations"}}function commonPagesOf(role,areas,strays,catalog){let user=userOf(role),placed=areas.flatMap(({module})=>placesIn(module,role.slug,strays.get(module)??[])),frame=(slug,title,description)=>({
slug,title,description,breadcrumbs:slug===HOME.page?[]:[HOME],section:slug,tabs:[],pageActions:[],requirements:catalog.intentsOf(placed.filter(({page})=>page===slug).map(({key})=>key))}),{initials:_,...values}=user,
application=catalog.blueprint.application.name;return[{kind:"home",...frame(HOME.page,HOME.label,`Where things stand in ${application}.`),...dashboardOf(areas,catalog)},{kind:"profile",...frame("profi\
le","Profile","How others see and reach you."),fields:PROFILE_FIELDS,values},{kind:"account",...frame("account","Account","Your password, preferences and sessions.")},{kind:"notifications",...frame("n\
otifications","Notifications","What has happened lately.")}]}function straysOf(module,pages){let shown=new Set([...pages.flatMap(({requirements})=>requirements.map(({key})=>key)),...module.reports.flatMap(
({sources})=>sources),...module.operations.filter(({kind,roles})=>PAGE_OF[kind]&&roles.length>0).flatMap(({sources})=>sources)]);return module.requirements.filter(({key,category})=>category==="story"&&
!shown.has(key)).map(({key})=>key)}function placesIn({operations},role,strays){let isFor=key=>{let roles=operations.filter(({sources})=>sources.includes(key)).flatMap(operation=>operation.roles);return roles.
length===0||roles.includes(role)};return[...operations.flatMap(({kind,roles,sources})=>{let page=PAGE_OF[kind];return page&&roles.includes(role)?sources.map(key=>({key,page})):[]}),...strays.filter(isFor).
map(key=>({key,page:HOME.page}))]}var DONE={import:"The file was imported.",export:"The export is ready."},SWITCHED_OFF=/^(?:in|un|de|dis)|off|hidden|suspend|block|lock|archiv|closed/i;function actionOf({name,label,kind,sets,inputs,sources},catalog){
let asked=kind==="import"&&inputs.length===0?[plainField("file","File","file")]:inputs,story=kind==="custom"&&catalog.intentsOf(sources).find(({category})=>category==="story");return{name,label,sets,inputs:asked.
map(field=>catalog.pageField(field,asked)),done:DONE[kind]??`${label}: done.`,...story&&{story:{text:story.text,details:story.details.flatMap(linesOf)}}}}function switchOf({kind,sets},entity){let field=kind===
"toggle"?entity.fields.find(({name})=>name===sets?.field):void 0;if(!field)return;if(field.type==="boolean")return{field:field.name,label:field.label,on:!0,off:!1};let options=field.options??[],on=options.
find(({tone})=>tone==="success")??options[0],others=options.filter(option=>option!==on),off=others.find(({value})=>SWITCHED_OFF.test(value))??others[0];return on&&off&&{field:field.name,label:on.label,
on:on.value,off:off.value}}function linesOf({text,details}){return[text,...details.flatMap(linesOf)]}var SENT=/\b(?:message|enquiry|inquiry|feedback|question|reply|response)$/i;function creationWords({label},title,isVisitor){let thing=inSentence(label),isPlain=title.startsWith("Add ");if(!isVisitor)return{
submitLabel:isPlain?`Create ${thing}`:title,done:`${label} created.`};let sent=SENT.exec(label)?.[0].toLowerCase();return sent?{submitLabel:`Send ${sent}`,done:`Thank you. Your ${sent} has been sent.`}:
{submitLabel:isPlain?`Submit ${thing}`:title,done:`Thank you. Your ${thing} has been received.`}}var PAGE_SIZE=10,MOST_MAPPED=12,ORDER_FIELD=/order|position|sequence|rank/i,SHOWS_RECORDS=/^(?:list|associated|detail|tab)$/,ModulePages=class{constructor(catalog,module,screens,role,willExist){this.catalog=
catalog;this.module=module;this.role=role;this.willExist=willExist;this.tree=new ScreenTree(screens.filter(({roles})=>roles.includes(role))),this.operations=module.operations.filter(({roles})=>roles.includes(
role))}catalog;module;role;willExist;tree;operations;pages(){return this.tree.screens.map(screen=>({...this.frameOf(screen),...this.bodyOf(screen)}))}frameOf(screen){let ancestors=this.tree.ancestorsOf(
screen),top=ancestors[0]??screen,lists=this.listsBeside(top),tabs=this.tree.tabsOf(screen),showsRecords=SHOWS_RECORDS.test(screen.kind),isPageAction=({kind,entity})=>/^(?:import|export|custom)$/.test(
kind)||screen.kind==="panel"||/^(?:act|toggle)$/.test(kind)&&!(showsRecords&&entity===entityOf(screen));return{slug:screen.slug,module:this.module.slug,title:screen.title,description:screen===this.tree.
screens[0]?this.module.description:void 0,breadcrumbs:[HOME,...ancestors.map(({title,slug})=>({label:title,page:slug}))],section:lists[0]?.page??top.slug,tabs:screen===top&&lists.length>1?[...lists,...tabs.
slice(1)]:tabs,pageActions:this.offeredOn(screen).filter(isPageAction).map(operation=>actionOf(operation,this.catalog)),requirements:this.requirementsOf(screen)}}listsBeside(screen){if(screen.kind!=="\
list")return[];let owner=this.catalog.ownerOf(screen.entity),lists=this.catalog.blueprint.modules.toSorted((a,b)=>+(b===owner)-+(a===owner)).flatMap(module=>module.screens.filter(other=>other.kind==="\
list"&&other.entity===screen.entity&&other.roles.includes(this.role)).filter(({slug})=>this.willExist(module,slug)).map(({slug})=>({module,slug}))),labelOf=({name,entities})=>entities.length>0?`${screen.
title} (${name})`:name;return lists.map(({module,slug},index)=>({label:index===0?screen.title:labelOf(module),page:slug}))}bodyOf(screen){switch(screen.kind){case"list":case"associated":return this.listOf(
screen);case"history":return this.historyOf(screen);case"detail":case"tab":{let entity=this.catalog.entity(screen.entity),{detailPage:_,...record}=this.recordActionsOf(entity),backPage=this.tree.ancestorsOf(
screen).findLast(({kind})=>kind==="list")?.slug;return{kind:"detail",dataset:this.catalog.datasetOf(this.module,entity),fields:this.catalog.fieldsOf(entity,withPartsJoined(entity,screen.fields)),record,
backPage}}case"create":case"edit":case"settings":return this.formOf(screen);case"mapping":return this.mappingOf(screen);case"signIn":case"resetPassword":return this.accessOf(screen);case"panel":return{
kind:"panel"}}}listOf(screen){let{catalog,module}=this,entity=catalog.entity(screen.entity),create=this.tree.find("create",entity.slug),parent=this.tree.parentOf(screen),owner=parent&&entityOf(parent),
via=screen.kind==="associated"?screen.via:void 0,reorder=this.operations.find(operation=>operation.kind==="reorder"&&operation.entity===entity.slug),position=entity.fields.find(({name,type})=>type==="\
integer"&&ORDER_FIELD.test(name));return{kind:"list",layout:screen.layout,gridColumns:screen.gridColumns,sort:screen.sort,pageSize:screen.pageSize,dataset:catalog.datasetOf(module,entity),columns:catalog.
fieldsOf(entity,withPartsJoined(entity,screen.columns)),filters:catalog.fieldsOf(entity,withPartsJoined(entity,screen.filters)),create:create&&{label:create.title,page:create.slug},record:this.recordActionsOf(
entity),reorderBy:reorder&&(reorder.sets?.field??position?.name),within:via&&owner?{dataset:catalog.datasetOf(module,catalog.entity(owner)),field:via}:void 0}}historyOf(screen){let{catalog,module}=this,
entity=catalog.entity(screen.entity),history=catalog.historyOf(entity,screen.log),{subject,via,when}=history,isOfOneRecord=this.tree.parentOf(screen)?.kind==="detail",fields=subject.fields.filter(field=>field!==
when&&(field!==via||!(isOfOneRecord||entity.kind==="single"))),columns=[...when?[when]:[],...fields].map(field=>catalog.pageField(field));return{kind:"list",layout:"table",sort:when?[{field:when.name,
direction:"descending"}]:[],pageSize:PAGE_SIZE,dataset:catalog.historyDatasetOf(module,entity,history),columns,filters:columns.filter(({type})=>type==="enum"||type==="reference"),record:{canDelete:!1,
actions:[]},within:isOfOneRecord?{dataset:catalog.datasetOf(module,entity),field:via.name}:void 0}}formOf(screen){let entity=this.catalog.entity(screen.entity),isVisitor=this.catalog.blueprint.roles.some(
({slug,isPublic})=>slug===this.role&&isPublic),isNew=screen.kind==="create",fields=this.catalog.fieldsOf(entity,screen.fields).map(field=>field.entry==="once"&&!isNew?{...field,readOnly:!0,hint:"This \
cannot be changed."}:field);return{kind:"form",mode:screen.kind,dataset:this.catalog.datasetOf(this.module,entity),fields,...isNew?creationWords(entity,screen.title,isVisitor):{submitLabel:"Save chang\
es",done:`${entity.label} saved.`},backPage:screen.kind==="settings"?void 0:this.tree.parentOf(screen)?.slug}}mappingOf(screen){let[left,right]=[this.catalog.entity(screen.entity),this.catalog.entity(
screen.other)],titlesOf=entity=>[...new Set(this.catalog.samples.titlesOf(entity))].slice(0,MOST_MAPPED),counterparts=titlesOf(right),items=titlesOf(left).map((title,row)=>({title,mapped:counterparts.
filter((other,column)=>column===row||chance(title,other)<.2)}));return{kind:"mapping",left:{label:left.pluralLabel,items},right:{label:right.pluralLabel,items:counterparts}}}accessOf(screen){let isSignIn=screen.
kind==="signIn",other=this.tree.find(isSignIn?"resetPassword":"signIn");return{kind:"access",fields:screen.fields.map(field=>this.catalog.pageField(field,screen.fields)),submitLabel:isSignIn?"Sign in":
"Reset password",nextPage:isSignIn?HOME.page:void 0,done:isSignIn?"You are signed in.":"Check your inbox for the next step.",links:other?[{label:isSignIn?"Forgot your password?":"Back to sign in",page:other.
slug}]:[]}}recordActionsOf(entity){let operations=this.operations.filter(operation=>operation.entity===entity.slug),toggle=operations.map(operation=>switchOf(operation,entity)).find(Boolean),buttons=operations.
filter(({kind,sets})=>kind==="act"||kind==="toggle"&&(!toggle||sets?.field!==toggle.field));return{detailPage:this.tree.find("detail",entity.slug)?.slug??this.foreignDetailOf(entity),editPage:(this.tree.
find("edit",entity.slug)??this.tree.find("settings",entity.slug))?.slug,canDelete:operations.some(({kind})=>kind==="delete"),toggle,actions:buttons.map(operation=>actionOf(operation,this.catalog))}}foreignDetailOf(entity){
let owner=this.catalog.ownerOf(entity.slug),detail=owner?.screens.find(screen=>screen.kind==="detail"&&screen.entity===entity.slug&&screen.roles.includes(this.role));return owner&&detail&&this.willExist(
owner,detail.slug)?detail.slug:void 0}offeredOn(screen){return this.operations.filter(({name})=>screen.operations.includes(name))}requirementsOf(screen){let own=new Set(this.operations.flatMap(({sources})=>sources)),
asked=new Set(this.module.operations.flatMap(({sources})=>sources)),keys=[...screen.sources,...this.offeredOn(screen).flatMap(({sources})=>sources)];return this.catalog.intentsOf(keys).filter(({key,category})=>category!==
"story"||own.has(key)||!asked.has(key))}};var GROUP_TITLES=new Map([[TIER_TITLES.business,"Workspace"],[TIER_TITLES.system,"Administration"]]),LARGE_MODULE=3;function navigationOf(modules,role){let entries=inWorkingOrder(modules).flatMap(module=>{
let items=pagesIn(module,role).flatMap(({title,slug,icon})=>icon?[{label:title,page:slug,icon}]:[]),group=items.length>=LARGE_MODULE?module.name:GROUP_TITLES.get(module.tier)??module.tier;return items.
map(item=>({group,item,module}))}),labels=new Set([HOME.label]);for(let{item,module}of entries)labels.has(item.label)&&(item.label=`${item.label} (${module.name})`),labels.add(item.label);return[...groupBy(
[{group:"Overview",item:{...HOME,icon:"home"}},...entries],e=>e.group)].map(([title,members])=>({title,items:members.map(({item})=>item)}))}function inWorkingOrder(modules){let rank=({tier})=>+(tier===
TIER_TITLES.system);return modules.toSorted((a,b)=>rank(a)-rank(b))}function layOut(catalog,fresh,kept){let{blueprint}=catalog,keptModules=(kept?.modules??[]).filter(({slug})=>!fresh.some(module=>module.slug===slug)),pagesFor=(module,role)=>{let willExist=(owner,page)=>fresh.
includes(owner)||keptModules.some(old=>old.slug===owner.slug&&pagesIn(old,role).some(({slug})=>slug===page)),screens=module.screens.filter(({slug})=>willExist(module,slug));return new ModulePages(catalog,
module,screens,role,willExist).pages()},drawn=new Map(fresh.map(module=>[module,new Map(blueprint.roles.map(({slug})=>[slug,pagesFor(module,slug)]))])),strays=new Map([...drawn].map(([module,pages])=>[
module,straysOf(module,[...pages.values()].flat())])),outlines=[...drawn].map(([module,pages])=>outlineOfModule(module,pages,catalog)),modules=merged(outlines,keptModules,blueprint.modules),known=blueprint.
modules.filter(module=>modules.some(({slug})=>slug===module.slug)),laidOut=rolesOf(catalog,modules,kept).map(({slug,name,isPublic,common:before})=>{let who={slug,name,isPublic},areas=inWorkingOrder(known).
map(module=>({module,pages:drawn.get(module)?.get(slug)??pagesFor(module,slug)})),modulePages=modules.flatMap(module=>pagesIn(module,slug)),exists=new Set(modulePages.map(page=>page.slug)),stillSound=before.
filter(({links=[]})=>links.every(link=>exists.has(link))),commonPages=commonPagesOf(who,areas,strays,catalog).map(page=>({page,old:stillSound.find(old=>old.slug===page.slug)})),entry={...who,common:commonPages.
map(({page,old})=>old??outlineOfPage(page))};return{role:{...who,user:userOf(who),navigation:navigationOf(modules,slug),reports:reportsOf({modules},slug).map(report=>({title:report.title,file:reportFileOf(
report)})),notifications:notificationsOf(areas,catalog),signInPage:modulePages.find(({signsIn})=>signsIn)?.slug,routes:pagesOf({modules},entry).map(page=>({page:page.slug,standalone:page.kind==="acces\
s"})),pages:[...commonPages.filter(({old})=>!old).map(({page})=>page),...[...drawn.values()].flatMap(pages=>pages.get(slug)??[])]},entry}});return{roles:laidOut.map(({role})=>role),outline:{format:1,roles:laidOut.
map(({entry})=>entry),modules}}}function merged(fresh,kept,order){let isTaken=(role,page)=>fresh.some(module=>pagesIn(module,role).some(({slug})=>slug===page)),rest=kept.map(module=>({...module,roles:module.
roles.map(({slug,pages})=>({slug,pages:pages.filter(page=>!isTaken(slug,page.slug))}))})),ranks=new Map(order.map(({slug},index)=>[slug,index])),rank=({slug})=>ranks.get(slug)??order.length;return[...fresh,
...rest].sort((a,b)=>rank(a)-rank(b))}function rolesOf({blueprint},modules,kept){let old=kept?.roles??[],hasContent=role=>modules.some(module=>pagesIn(module,role).length>0)||reportsOf({modules},role).
length>0,added=blueprint.roles.filter(({slug})=>!kept||hasContent(slug)&&!old.some(role=>role.slug===slug)).map(({slug,name,isPublic})=>({slug,name,isPublic,common:[]}));return[...old,...added]}var WAY_OUT="Generate the mockup without a module filter. If the link is still dead, please report it as a bug.";function checkLinks(files,keptPaths,outline,stack){let paths=new Set([...keptPaths,...files.
map(({path})=>path)]),served=[...paths].filter(path=>path.startsWith(stack.publicFolder)),targets=new Set(["/",`/${INDEX_FILE}`,...served.map(path=>`/${path.slice(stack.publicFolder.length)}`)]),links=new Map(
files.map(file=>[file.path,file.path===INDEX_FILE?linksInIndex(file.text):stack.linksIn(file)]));for(let role of outline.roles)for(let page of pagesOf(outline,role)){let path=stack.fileOf(role.slug,page.
slug);paths.has(path)&&targets.add(stack.routeOf(role.slug,page.slug)),links.has(path)||links.set(path,page.links?.map(link=>stack.routeOf(role.slug,link))??[])}let findings=[...links].flatMap(([path,
found])=>[...new Set(found)].filter(link=>!targets.has(link)&&!link.startsWith("data:")).map(link=>{let message=`${path} would link to ${quoted(link)}, which the mockup does not have. ${WAY_OUT}`;return finding(
"DEAD_MOCKUP_LINK",topOf(INDEX_FILE),message)}));return{checked:[...links.values()].flat().length,findings}}function generateMockup(blueprint,theme,stack,{only,previous}){let{application,version}=blueprint,fresh=blueprint.modules.filter(({slug})=>only===void 0||slug===only),last=only===void 0?void 0:previous,
stored=last&&readOutline(last.outline),kept=last&&stored&&withFilesPresent(stored,last.paths,stack),keptPaths=kept?last.paths:new Set,catalog=new Catalog(blueprint),{roles,outline}=layOut(catalog,fresh,
kept),datasets=catalog.datasetsOf(only),reports=fresh.flatMap(module=>module.reports.map(report=>({path:`${stack.publicFolder}reports/${reportFileOf(report)}`,text:reportOf(report,catalog,theme),module:module.
slug}))),images=[...catalog.samples.pictures.values()].map(picture=>({path:`${stack.publicFolder}images/${picture.file}`,text:imageOf(picture,theme.light)})).filter(({path})=>!keptPaths.has(path)),files=[
...stack.render({...application,version,theme,roles,datasets,isWhole:!kept}),{path:INDEX_FILE,text:indexOf(blueprint,outline,theme,stack)},...reports,...images],{checked,findings}=checkLinks(files,keptPaths,
outline,stack);last&&!stored&&findings.push(finding("UNREADABLE_OUTLINE",topOf(INDEX_FILE),"The manifest does not say what the mockup's other modules hold. Generate it once without a module filter."));
let summary={application:application.name,initials:application.initials,version,stack:stack.title,...only!==void 0&&{module:fresh[0]?.name},...countsOf(blueprint,fresh),roles:roleSummariesOf(outline,stack),
reports:reports.length,files:files.length,linksChecked:checked,quickStart:quickStartOf(stack),unmatched:outline.modules.filter(({slug})=>only===void 0||slug===only).flatMap(({name,unmatched})=>unmatched.
map(story=>({...story,module:name})))};return{files,outline,summary,findings}}function withFilesPresent(outline,paths,stack){let present=(role,pages)=>pages.filter(({slug})=>paths.has(stack.fileOf(role,
slug)));return{...outline,roles:outline.roles.map(role=>({...role,common:present(role.slug,role.common)})),modules:outline.modules.map(module=>({...module,roles:module.roles.map(({slug,pages})=>({slug,
pages:present(slug,pages)})),reports:module.reports.filter(report=>paths.has(`${stack.publicFolder}reports/${reportFileOf(report)}`))}))}}export{generateMockup};
