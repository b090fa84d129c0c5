import{createRequire as createBundleRequire}from'node:module';const require=createBundleRequire(import.meta.url);
import{mermaidText}from"./chunk-WOJRMP4F.js";import{withSubItems}from"./chunk-EJZGV6AF.js";import{listOf,plural,truncate}from"./chunk-O5ZD55OO.js";import{decode}from"./chunk-AS35A6IX.js";
import{SEVERITIES}from"./chunk-JCI56HTS.js";import{groupBy}from"./chunk-HRI37VVH.js";import{distance,nameKey,plainText}from"./chunk-EY4U6QF6.js";function findCycles(graph,limit){let remaining=new RemainingGraph(graph),cycles=[];for(let start of graph.keys())if(remaining.has(start)){for(let cycle of cyclesThrough(start,node=>remaining.successors(
node)))if(cycles.push(cycle)>=limit)return cycles;remaining.remove(start)}return cycles}function*cyclesThrough(start,successors){let blocked=new Set([start]),waitingOn=new Map,path=[{node:start,next:successors(
start).values(),closes:!1}];for(let top=path.at(-1);top;top=path.at(-1)){let step=top.next.next();if(!step.done){step.value===start?(top.closes=!0,yield path.map(({node})=>node)):blocked.has(step.value)||
(blocked.add(step.value),path.push({node:step.value,next:successors(step.value).values(),closes:!1}));continue}path.pop();let below=path.at(-1);if(top.closes&&below&&(below.closes=!0),top.closes)unblock(
top.node,blocked,waitingOn);else for(let next of successors(top.node))waitingOn.set(next,(waitingOn.get(next)??new Set).add(top.node))}}function unblock(first,blocked,waitingOn){let queue=[first];for(let node of queue)
blocked.delete(node)&&queue.push(...waitingOn.get(node)??[]),waitingOn.delete(node)}var RemainingGraph=class{edges=new Map;constructor(graph){for(let[node,targets]of graph){let out=new Set(targets.filter(
target=>target!==node&&graph.has(target)));this.edges.set(node,{out,in:new Set})}for(let[node,{out}]of this.edges)for(let target of out)this.edges.get(target)?.in.add(node);for(let node of graph.keys())
this.isDeadEnd(node)&&this.remove(node)}has(node){return this.edges.has(node)}successors(node){return[...this.edges.get(node)?.out??[]]}remove(first){let queue=[first];for(let node of queue){let own=this.
edges.get(node);this.edges.delete(node);for(let neighbour of[...own?.out??[],...own?.in??[]])this.edges.get(neighbour)?.in.delete(node),this.edges.get(neighbour)?.out.delete(node),this.isDeadEnd(neighbour)&&
queue.push(neighbour)}}isDeadEnd(node){let own=this.edges.get(node);return own!==void 0&&(own.in.size===0||own.out.size===0)}};var Diff=class{diff(oldStr,newStr,options={}){let callback;typeof options=="function"?(callback=options,options={}):"callback"in options&&(callback=options.callback);let oldString=this.castInput(oldStr,
options),newString=this.castInput(newStr,options),oldTokens=this.removeEmpty(this.tokenize(oldString,options)),newTokens=this.removeEmpty(this.tokenize(newString,options));return this.diffWithOptionsObj(
oldTokens,newTokens,options,callback)}diffWithOptionsObj(oldTokens,newTokens,options,callback){var _a;let done=value=>{if(value=this.postProcess(value,options),callback){setTimeout(function(){callback(
value)},0);return}else return value},newLen=newTokens.length,oldLen=oldTokens.length,editLength=1,maxEditLength=newLen+oldLen;options.maxEditLength!=null&&(maxEditLength=Math.min(maxEditLength,options.
maxEditLength));let maxExecutionTime=(_a=options.timeout)!==null&&_a!==void 0?_a:1/0,abortAfterTimestamp=Date.now()+maxExecutionTime,bestPath=[{oldPos:-1,lastComponent:void 0}],newPos=this.extractCommon(
bestPath[0],newTokens,oldTokens,0,options);if(bestPath[0].oldPos+1>=oldLen&&newPos+1>=newLen)return done(this.buildValues(bestPath[0].lastComponent,newTokens,oldTokens));let minDiagonalToConsider=-1/0,
maxDiagonalToConsider=1/0,execEditLength=()=>{for(let diagonalPath=Math.max(minDiagonalToConsider,-editLength);diagonalPath<=Math.min(maxDiagonalToConsider,editLength);diagonalPath+=2){let basePath,removePath=bestPath[diagonalPath-
1],addPath=bestPath[diagonalPath+1];removePath&&(bestPath[diagonalPath-1]=void 0);let canAdd=!1;if(addPath){let addPathNewPos=addPath.oldPos-diagonalPath;canAdd=addPath&&0<=addPathNewPos&&addPathNewPos<
newLen}let canRemove=removePath&&removePath.oldPos+1<oldLen;if(!canAdd&&!canRemove){bestPath[diagonalPath]=void 0;continue}if(!canRemove||canAdd&&removePath.oldPos<addPath.oldPos?basePath=this.addToPath(
addPath,!0,!1,0,options):basePath=this.addToPath(removePath,!1,!0,1,options),newPos=this.extractCommon(basePath,newTokens,oldTokens,diagonalPath,options),basePath.oldPos+1>=oldLen&&newPos+1>=newLen)return done(
this.buildValues(basePath.lastComponent,newTokens,oldTokens))||!0;bestPath[diagonalPath]=basePath,basePath.oldPos+1>=oldLen&&(maxDiagonalToConsider=Math.min(maxDiagonalToConsider,diagonalPath-1)),newPos+
1>=newLen&&(minDiagonalToConsider=Math.max(minDiagonalToConsider,diagonalPath+1))}editLength++};if(callback)(function exec(){setTimeout(function(){if(editLength>maxEditLength||Date.now()>abortAfterTimestamp)
return callback(void 0);execEditLength()||exec()},0)})();else for(;editLength<=maxEditLength&&Date.now()<=abortAfterTimestamp;){let ret=execEditLength();if(ret)return ret}}addToPath(path,added,removed,oldPosInc,options){
let last=path.lastComponent;return last&&!options.oneChangePerToken&&last.added===added&&last.removed===removed?{oldPos:path.oldPos+oldPosInc,lastComponent:{count:last.count+1,added,removed,previousComponent:last.
previousComponent}}:{oldPos:path.oldPos+oldPosInc,lastComponent:{count:1,added,removed,previousComponent:last}}}extractCommon(basePath,newTokens,oldTokens,diagonalPath,options){let newLen=newTokens.length,
oldLen=oldTokens.length,oldPos=basePath.oldPos,newPos=oldPos-diagonalPath,commonCount=0;for(;newPos+1<newLen&&oldPos+1<oldLen&&this.equals(oldTokens[oldPos+1],newTokens[newPos+1],options);)newPos++,oldPos++,
commonCount++,options.oneChangePerToken&&(basePath.lastComponent={count:1,previousComponent:basePath.lastComponent,added:!1,removed:!1});return commonCount&&!options.oneChangePerToken&&(basePath.lastComponent=
{count:commonCount,previousComponent:basePath.lastComponent,added:!1,removed:!1}),basePath.oldPos=oldPos,newPos}equals(left,right,options){return options.comparator?options.comparator(left,right):left===
right||!!options.ignoreCase&&left.toLowerCase()===right.toLowerCase()}removeEmpty(array){let ret=[];for(let i=0;i<array.length;i++)array[i]&&ret.push(array[i]);return ret}castInput(value,options){return value}tokenize(value,options){
return Array.from(value)}join(chars){return chars.join("")}postProcess(changeObjects,options){return changeObjects}get useLongestToken(){return!1}buildValues(lastComponent,newTokens,oldTokens){let components=[],
nextComponent;for(;lastComponent;)components.push(lastComponent),nextComponent=lastComponent.previousComponent,delete lastComponent.previousComponent,lastComponent=nextComponent;components.reverse();let componentLen=components.
length,componentPos=0,newPos=0,oldPos=0;for(;componentPos<componentLen;componentPos++){let component=components[componentPos];if(component.removed)component.value=this.join(oldTokens.slice(oldPos,oldPos+
component.count)),oldPos+=component.count;else{if(!component.added&&this.useLongestToken){let value=newTokens.slice(newPos,newPos+component.count);value=value.map(function(value2,i){let oldValue=oldTokens[oldPos+
i];return oldValue.length>value2.length?oldValue:value2}),component.value=this.join(value)}else component.value=this.join(newTokens.slice(newPos,newPos+component.count));newPos+=component.count,component.
added||(oldPos+=component.count)}}return components}};var ArrayDiff=class extends Diff{tokenize(value){return value.slice()}join(value){return value}removeEmpty(value){return value}},arrayDiff=new ArrayDiff;function diffArrays(oldArr,newArr,options){return arrayDiff.
diff(oldArr,newArr,options)}var LineDiff=class extends Diff{constructor(){super(...arguments),this.tokenize=tokenize}equals(left,right,options){return options.ignoreWhitespace?((!options.newlineIsToken||!left.includes(`
`))&&(left=left.trim()),(!options.newlineIsToken||!right.includes(`
`))&&(right=right.trim())):options.ignoreNewlineAtEof&&!options.newlineIsToken&&(left.endsWith(`
`)&&(left=left.slice(0,-1)),right.endsWith(`
`)&&(right=right.slice(0,-1))),super.equals(left,right,options)}},lineDiff=new LineDiff;function diffLines(oldStr,newStr,options){return lineDiff.diff(oldStr,newStr,options)}function tokenize(value,options){options.stripTrailingCr&&(value=value.replace(/\r\n/g,`
`));let retLines=[],linesAndNewlines=value.split(/(\n|\r\n)/);linesAndNewlines[linesAndNewlines.length-1]||linesAndNewlines.pop();for(let i=0;i<linesAndNewlines.length;i++){let line=linesAndNewlines[i];
i%2&&!options.newlineIsToken?retLines[retLines.length-1]+=line:retLines.push(line)}return retLines}function structuredPatch(oldFileName,newFileName,oldStr,newStr,oldHeader,newHeader,options){let optionsObj;options?typeof options=="function"?optionsObj={callback:options}:optionsObj=options:optionsObj=
{},typeof optionsObj.context>"u"&&(optionsObj.context=4);let context=optionsObj.context;if(optionsObj.newlineIsToken)throw new Error("newlineIsToken may not be used with patch-generation functions, on\
ly with diffing functions");if(optionsObj.callback){let{callback}=optionsObj;diffLines(oldStr,newStr,Object.assign(Object.assign({},optionsObj),{callback:diff=>{let patch=diffLinesResultToPatch(diff);
callback(patch)}}))}else return diffLinesResultToPatch(diffLines(oldStr,newStr,optionsObj));function diffLinesResultToPatch(diff){if(!diff)return;diff.push({value:"",lines:[]});function contextLines(lines){
return lines.map(function(entry){return" "+entry})}let hunks=[],oldRangeStart=0,newRangeStart=0,curRange=[],oldLine=1,newLine=1;for(let i=0;i<diff.length;i++){let current=diff[i],lines=current.lines||
splitLines(current.value);if(current.lines=lines,current.added||current.removed){if(!oldRangeStart){let prev=diff[i-1];oldRangeStart=oldLine,newRangeStart=newLine,prev&&(curRange=context>0?contextLines(
prev.lines.slice(-context)):[],oldRangeStart-=curRange.length,newRangeStart-=curRange.length)}for(let line of lines)curRange.push((current.added?"+":"-")+line);current.added?newLine+=lines.length:oldLine+=
lines.length}else{if(oldRangeStart)if(lines.length<=context*2&&i<diff.length-2)for(let line of contextLines(lines))curRange.push(line);else{let contextSize=Math.min(lines.length,context);for(let line of contextLines(
lines.slice(0,contextSize)))curRange.push(line);let hunk={oldStart:oldRangeStart,oldLines:oldLine-oldRangeStart+contextSize,newStart:newRangeStart,newLines:newLine-newRangeStart+contextSize,lines:curRange};
hunks.push(hunk),oldRangeStart=0,newRangeStart=0,curRange=[]}oldLine+=lines.length,newLine+=lines.length}}for(let hunk of hunks)for(let i=0;i<hunk.lines.length;i++)hunk.lines[i].endsWith(`
`)?hunk.lines[i]=hunk.lines[i].slice(0,-1):(hunk.lines.splice(i+1,0,"\\ No newline at end of file"),i++);return{oldFileName,newFileName,oldHeader,newHeader,hunks}}}function splitLines(text){let hasTrailingNl=text.endsWith(`
`),result=text.split(`
`).map(line=>line+`
`);return hasTrailingNl?result.pop():result.push(result.pop().slice(0,-1)),result}import{isUtf8}from"node:buffer";var MOST_EDITS=4e3;function patchOf(changes){return changes.map(patchOfFile).join("")}function isPatchable({kind,before,after}){return kind!=="create"&&!before?!1:[before,after].every(bytes=>!bytes||isUtf8(
bytes)&&!bytes.includes(0))}function patchOfFile({path,before,after}){let[old,next]=[textOf(before),textOf(after)],[a,b]=[quotePath(`a/${path}`),quotePath(`b/${path}`)],body=(structuredPatch(a,b,old,next,
"","",{context:3,maxEditLength:MOST_EDITS})?.hunks??[wholeFileHunk(old,next)]).flatMap(({oldStart,oldLines,newStart,newLines,lines})=>[`@@ -${oldLines?oldStart:oldStart-1},${oldLines} +${newLines?newStart:
newStart-1},${newLines} @@`,...lines]),head=before?[...after?[]:["deleted file mode 100644"],`--- ${a}`]:["new file mode 100644","--- /dev/null"];return[`diff --git ${a} ${b}`,...head,`+++ ${after?b:"\
/dev/null"}`,...body,""].join(`
`)}function wholeFileHunk(old,next){let linesOf=text=>text?text.replace(/\n$/,"").split(`
`):[],side=(sign,text)=>[...linesOf(text).map(line=>sign+line),...text&&!text.endsWith(`
`)?["\\ No newline at end of file"]:[]];return{oldStart:1,oldLines:linesOf(old).length,newStart:1,newLines:linesOf(next).length,lines:[...side("-",old),...side("+",next)]}}function textOf(bytes){let decoded=bytes&&
decode(bytes);return decoded?(decoded.encoding.bom?"\uFEFF":"")+decoded.text:""}function quotePath(path){return/[\s"\\]/.test(path)?JSON.stringify(path):path}function countFindings(findings){return SEVERITIES.map(severity=>({severity,count:findings.filter(each=>each.severity===severity).length})).flatMap(({severity,count})=>count>0?[plural(count,severity)]:
[]).join(", ")||"no findings"}var wordSet=words=>new Set(words.split(/,\s*/)),NONE=wordSet(`none, nil, nothing, n a, na, not applicable, empty, keine, keiner, entf\xE4llt, aucun, aucune, n\xE9ant,
  ninguno, ninguna, no aplica, nenhum, nenhuma, n\xE3o se aplica, nessuno, nessuna, geen, n v t, tidak ada, belum ada,
  tiada, \u306A\u3057, \u7121\u3057, \u7279\u306B\u306A\u3057, \u8A72\u5F53\u306A\u3057, \u65E0, \u7121, \u6682\u65E0, \u6CA1\u6709, \uC5C6\uC74C, \u043D\u0435\u0442`),UNDECIDED=wordSet("tba, tbc, tbd\
, todo, a definir, \xE0 d\xE9finir, por definir, \u672A\u5B9A, \u5F85\u5B9A"),FOR_NOW=/(?: (?:yet|for now|so far|defined)){1,3}$/,RULE_WORDS=wordSet("may, must, shall, should, can, without, allowed"),
PREPOSITIONS=wordSet("between, among, across, of, on, for, in, to, with"),FILLERS=wordSet(`yet, for, now, so, far, at, the, moment, time, in, this, project, is, are, have, been, currently,
  defined, listed, planned, exist`);function isPlaceholder(markdown){let phrase=phraseOf(wordsIn(markdown));return phrase===""||NONE.has(phrase)||UNDECIDED.has(phrase)}function saysNone(markdown,subject){
return wordsAfterDenial(markdown,subject)!==void 0}function saysOnlyNone(markdown,subject){return wordsAfterDenial(markdown,subject)?.every(word=>FILLERS.has(word))??!1}function wordsAfterDenial(markdown,subject){
let words=wordsIn(markdown);if(NONE.has(phraseOf(words)))return[];if(words[0]==="todo"||words.some(word=>RULE_WORDS.has(word)))return;if(words[0]==="none")return words.includes("of")?void 0:words.slice(
1);let isNegated=words.includes("not")||words.includes("t"),denial=words.slice(0,6).findIndex(word=>word==="no"||word==="any"&&isNegated);if(denial<0)return;let denied=words.slice(denial+1),noun=denied.
slice(0,5).findIndex(word=>subject.some(each=>distance(word,each)<=each.length/3)),deniesSomethingElse=denied.slice(0,noun).some(word=>PREPOSITIONS.has(word));return noun<0||deniesSomethingElse?void 0:
denied.slice(noun+1)}function wordsIn(markdown){return plainText(markdown).normalize("NFC").toLowerCase().match(/[\p{L}\p{N}]+/gu)??[]}function phraseOf(words){return words.join(" ").replace(FOR_NOW,"")}function structureActivity(sync){if(!sync)return[];let files=sync.applications.flatMap(({prd,bugs})=>[prd,bugs]).filter(file=>file!==void 0);return[{path:sync.claudeMd,steps:describeTodos(sync)},...files.
map(file=>({path:file.path,steps:describeFile(file)}))].filter(({steps})=>steps.length>0)}function activityOf({changes,details}){let{sync,tags,renumbered=[],generated=[]}=details,renumbering=renumbered.
map(({path,from,to})=>({path,steps:[`renumber ${from} to ${to}`]})),described=groupBy([...renumbering,...structureActivity(sync),...tagActivity(tags)],({path})=>path),folders=generated.map(({folder})=>`${folder}\
/`);return[...groupBy(changes,({path})=>folders.find(folder=>path.startsWith(folder))??path)].map(([path,own])=>{if(!folders.includes(path))return{path,kind:own[0].kind,steps:described.get(path)?.flatMap(
({steps})=>steps)??[]};let counts=[...groupBy(own,({kind})=>kind)].map(([kind,{length}])=>`${kind} ${plural(length,"file")}`);return{path,kind:own.every(({kind})=>kind==="create")?"create":"update",steps:[
counts.sort().join(", ")]}})}function tagActivity(tags=[]){return tags.filter(({added})=>added.length>0).map(({path,added})=>({path,steps:[`tag ${listOf(added.map(({id})=>id),12)}`]}))}function describeTodos({
todosAdded,todosRemoved}){return[...todosAdded.length>0?[`add ${plural(todosAdded.length,"[TODO] line")}`]:[],...todosRemoved>0?[`remove ${plural(todosRemoved,"outdated [TODO] line")}`]:[]]}function describeFile(file){
return file.status==="created"?[`create it with ${plural(file.modulesAdded.length,"module")}`]:[["add the section","add the sections",file.sectionsAdded],["add the module","add the modules",file.modulesAdded],
["deprecate","deprecate",file.modulesDeprecated],["restore","restore",file.modulesRestored],["add a Test subsection to","add Test subsections to",file.testSubsectionsAdded]].flatMap(([one,many,names])=>names.
length>0?[`${names.length>1?many:one} ${listOf(names,5)}`]:[])}function hasPrd(application){return application.prd!==void 0&&!application.prd.document.isEmpty}function managedApplications({claude,applications}){return claude?applications.filter(({component})=>component):
applications}function documentsOf({claude,applications}){return[claude?.document,...applications.flatMap(({prd,bugs})=>[prd?.document,bugs])].filter(document=>document!==void 0)}function inventoryOf(project){return(project?.applications.filter(hasPrd)??[]).flatMap(application=>application.prd.requirements.map(requirement=>({application,requirement,id:requirement.id?.text,wording:wordingOf(
requirement.text,requirement.item),place:application.prd.document.placeOf(requirement.item.line)})))}function byId(inventory){return groupBy(inventory.filter(({id})=>id),({id})=>id)}function wordingOf(text,item){
let details=item.children.flatMap(withSubItems).map(child=>child.text);return[text,...details].map(line=>line.replace(/\s+/g," ").trim()).join(`
`)}var COMPARED_LENGTH=500;function pairRequirements(base,head){let keys=[({id,application,wording})=>id&&`${application.folder}
${id}
${wording}`,({id,application})=>id&&`${application.folder}
${id}`,({id})=>id,({id,application,requirement,wording},isBase)=>isBase&&id?void 0:`${application.folder}
${requirement.module}
${wording.replaceAll("~~","")}`,({id,wording},isBase)=>isBase&&id?void 0:wording.replaceAll("~~","")],before=new Map,gone=[...base];for(let keyOf of keys){let waiting=groupBy(head.filter(listed=>!before.
has(listed)),listed=>keyOf(listed,!1));gone=gone.filter(old=>{let key=keyOf(old,!0),match=key===void 0?void 0:takeNearest(waiting.get(key)??[],old);return match&&before.set(match,old),!match})}return{
before,gone}}function takeNearest(candidates,old){if(candidates.length<2||candidates[0]?.wording===old.wording)return candidates.shift();let gaps=candidates.map(({wording})=>distance(wording.slice(0,COMPARED_LENGTH),
old.wording.slice(0,COMPARED_LENGTH)));return candidates.splice(gaps.indexOf(gaps.reduce((a,b)=>Math.min(a,b))),1)[0]}var CHANGE_KINDS=["added","reworded","amended","struck","reinstated","moved","removed","tagged"];function diffRequirements(base,head){let inventory=inventoryOf(head),{before,gone}=pairRequirements(inventoryOf(
base),inventory),changes=inventory.flatMap(listed=>changesOf(listed,before.get(listed))),struck=new Set(changes.filter(({kind})=>kind==="struck").map(({id})=>id)),notes=diffNotes(base,head).filter(({kind,
id})=>kind!=="struck"||!struck.has(id)),withdrawn=new Set(notes.filter(({kind})=>kind==="struck").map(({id})=>id)),removed=gone.filter(({id})=>!id||!withdrawn.has(id)).map(old=>describe("removed",old));
return[...changes,...notes,...removed]}function changesOf(now,old){if(!old)return[describe("added",now)];let changes=[];now.requirement.struck!==old.requirement.struck?changes.push(describe(now.requirement.
struck?"struck":"reinstated",now)):now.wording!==old.wording&&changes.push({...describe("reworded",now),oldText:old.wording});let from=formerHome(now,old);return from&&changes.push({...describe("moved",
now),from}),changes.length===0&&now.id!==old.id?[describe("tagged",now)]:changes}function formerHome(now,old){let isSameApplication=now.application.folder===old.application.folder||now.application.name===
old.application.name;return[!isSameApplication&&old.application.name,(!isSameApplication||nameKey(now.requirement.module)!==nameKey(old.requirement.module))&&old.requirement.module,now.requirement.category!==
old.requirement.category&&old.requirement.category.label,now.requirement.version!==old.requirement.version&&(old.requirement.version??"no version")].filter(Boolean).join(" / ")}function describe(kind,{
application,requirement,id,wording,place}){return{kind,application:application.name,module:requirement.module,id,version:requirement.version,text:wording,...place}}function diffNotes(base,head){let notesOf=({
applications})=>applications.filter(hasPrd).flatMap(application=>application.prd.notes.map(note=>({application,note,text:wordingOf(note.item.text,note.item)}))),old=new Set(notesOf(base).map(({text})=>text));
return notesOf(head).filter(({text})=>!old.has(text)).map(({application,note,text})=>({kind:note.kind==="update"?"amended":"struck",application:application.name,module:note.module,id:note.target.text,
version:note.version,text,...application.prd.document.placeOf(note.item.line)}))}var MOST_EDGES=60,ARROWS={kept:"-->",added:"==>|added|",removed:"-.->|removed|"};function groupDiff({requirements,modules}){let requirementsOf=groupBy(requirements,({application})=>application),modulesOf=groupBy(
modules,({application})=>application);return[...new Set([...requirementsOf.keys(),...modulesOf.keys()])].map(name=>({name,moduleLines:describeModules(modulesOf.get(name)??[]),modules:[...groupBy(requirementsOf.
get(name)??[],({module})=>module)].map(([module,changes])=>({name:module,changes}))}))}function countDiff({requirements,modules,dependencies}){let distinctModules=[...new Map(modules.map(change=>[`${change.
kind} ${change.module}`,change])).values()],ordered=requirements.toSorted((a,b)=>CHANGE_KINDS.indexOf(a.kind)-CHANGE_KINDS.indexOf(b.kind));return[countKinds(ordered,"requirement"),countKinds(distinctModules,
"module"),countKinds(dependencies.filter(({kind})=>kind!=="kept"),"dependency","dependencies")].filter(Boolean).join("; ")}function contrast({text,oldText=""}){let[before,after]=[oldText.split(`
`),text.split(`
`)],only=(own,other)=>own.filter((line,index)=>index===0||!other.includes(line));return{before:only(before,after),after:only(after,before)}}function mermaidOf(edges){let touched=new Set(edges.filter(({
kind})=>kind!=="kept").flatMap(({from,to})=>[from,to])),rank=({kind,from,to})=>kind!=="kept"?0:touched.has(from)||touched.has(to)?1:2,shown=edges.length>MOST_EDGES?edges.toSorted((a,b)=>rank(a)-rank(b)).
slice(0,MOST_EDGES):edges,names=[...new Set(shown.flatMap(({from,to})=>[from,to]))];return["flowchart LR",...names.map((name,index)=>`  n${index}["${mermaidText(name)}"]`),...shown.map(({kind,from,to})=>`\
  n${names.indexOf(from)} ${ARROWS[kind]} n${names.indexOf(to)}`),...shown.length<edges.length?[`  more(["and ${edges.length-shown.length} more"])`]:[]].join(`
`)}function describeModules(changes){return[...groupBy(changes,({kind})=>kind)].map(([kind,own])=>`${own.length===1?"Module":"Modules"} ${kind}: ${listOf(own.map(({module})=>truncate(module,80)),20)}`)}
function countKinds(changes,noun,nouns){return[...groupBy(changes,({kind})=>kind)].map(([kind,{length}],index)=>`${index===0?plural(length,noun,nouns):length} ${kind}`).join(", ")}export{isPlaceholder,saysNone,saysOnlyNone,hasPrd,managedApplications,documentsOf,findCycles,structureActivity,activityOf,inventoryOf,byId,wordingOf,pairRequirements,diffRequirements,diffArrays,patchOf,
isPatchable,countFindings,groupDiff,countDiff,contrast,mermaidOf};
