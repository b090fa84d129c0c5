import{createRequire as createBundleRequire}from'node:module';const require=createBundleRequire(import.meta.url);
import{ANCHORS,answerTo,checkSpec,deepenSpec,draftSpec,missingAnchors,reviseSpec,sortRequest,specPathFor}from"./chunk-YL3MWVK3.js";import{environmentTable,inspectEnvironment,readSpec,totalCost}from"./chunk-WUWOLWAI.js";
import{agentFrom,printable,rootOf}from"./chunk-XZZ455WQ.js";import{changesOf,conclude}from"./chunk-7KUXBNEG.js";import{diffArrays}from"./chunk-J4FQCWBX.js";import{InvalidArgumentError}from"./chunk-V3PTOSWK.js";
import{SourceText,loadDocument}from"./chunk-EJZGV6AF.js";import{listOf,quoted,truncate}from"./chunk-O5ZD55OO.js";import{Refusal,finding,topOf}from"./chunk-JCI56HTS.js";import{plainText}from"./chunk-EY4U6QF6.js";import{createInterface}from"node:readline/promises";import{relative,resolve,sep}from"node:path";async function openDocument(snapshot,root,file){let path=relative(root,resolve(root,file)).split(sep).join("/"),document=await loadDocument(snapshot,path,/\S/);if(!document)throw new Refusal(finding("\
UNREADABLE_FILE",topOf(path),"This file is not text. Name a Markdown file."));return document}async function requireDocument(snapshot,root,file,wayOut){let document=await openDocument(snapshot,root,file);
if(!document.isEmpty)return document;let problem=document.exists?"This file is empty.":"There is no such file.";throw new Refusal(finding("MISSING_DOCUMENT",topOf(document.path),`${problem} ${wayOut}`))}
function refuseToReplace(document,wayOut){if(!document.isEmpty)throw new Refusal(finding("DOCUMENT_EXISTS",topOf(document.path),`This file is already there. ${wayOut}`))}function changesTo(document,text){
let[before=[],after=[]]=[document.source,SourceText.from(text)].map(({lines})=>lines.map(line=>line.text)),splices=[],at=1;for(let{added,removed,value}of diffArrays(before,after))added?splices.push({at,
insert:value.map(line=>({text:line}))}):removed&&splices.push({at,remove:value.length}),added||(at+=value.length);return changesOf([document.edit(splices)]).map(change=>({...change,origins:[]}))}var NO_SPEC='Check its path, or write a spec with "reqwright spec new".';function newSpec(host,words,options){if(words.trim()===""&&!options.from&&!options.title?.trim())throw new InvalidArgumentError(
"Give the request as an argument, or with --from.");return async context=>{let{snapshot,config}=context,cwd=rootOf(host,options),file=options.from&&await requireDocument(snapshot,cwd,options.from,"Che\
ck the path after --from."),request=requestOf([file?file.source.toString():"",words].filter(Boolean).join(`

`),options),target=await openDocument(snapshot,cwd,options.out??specPathFor(request));options.force||refuseToReplace(target,'Change it with "reqwright spec revise", write elsewhere with --out, or repl\
ace it with --force.');let agent=await agentFrom(host,options,config),isInteractive=host.isTerminal&&process.stdin.isTTY===!0&&!options.json,answers=answersIn(options,request,agent!==void 0),mayAsk=options.
questions&&(isInteractive||agent!==void 0),costUsd;for(;;){let draft=await draftSpec({request,answers,snapshot,config,agent,cwd,specPath:target.path,mayAsk});if(costUsd=totalCost(costUsd,draft.costUsd),
draft.kind==="spec")return conclude(context,{findings:draft.findings,changes:changesTo(target,draft.text),details:{size:draft.size,costUsd},tables:[environmentTable(await inspectEnvironment({root:cwd,
config,env:host.env,agent}))]});let{question}=draft;if(!isInteractive){let choices=question.options.length>0?` Options: ${listOf(question.options.map(quoted))}.`:"",message=`${question.text}${choices}\
 Run the command again with one more --answer, in full words, or with --no-questions.`;return conclude(context,{findings:[finding("QUESTION_PENDING",topOf(target.path),message)],changes:[],details:{question,
costUsd}})}answers.push(answerTo(question,await askInTerminal(host,question,target.path)))}}}function revise(host,file,feedback,options){return async context=>{let cwd=rootOf(host,options),document=await requireDocument(
context.snapshot,cwd,file,NO_SPEC),agent=await agentFrom(host,options,context.config),{text,findings,revision,costUsd}=await reviseSpec({spec:document.source.toString(),specPath:document.path,feedback,
agent,cwd}),table={title:"Revision",head:["Change","Compatibility","Sections"],rows:[[revision.classification,revision.compatibility,listOf(revision.touched)]]};return conclude(context,{findings,changes:changesTo(
document,text),details:{revision,costUsd},tables:[table]})}}function deepen(host,file,options){return async context=>{let cwd=rootOf(host,options),document=await requireDocument(context.snapshot,cwd,file,
NO_SPEC),agent=await agentFrom(host,options,context.config),{text,findings,costUsd}=await deepenSpec({spec:document.source.toString(),specPath:document.path,agent,cwd});return conclude(context,{findings,
changes:changesTo(document,text),details:{costUsd}})}}function check(host,file,options){return async context=>{let{path,source}=await requireDocument(context.snapshot,rootOf(host,options),file,NO_SPEC);
return conclude(context,{findings:checkSpec(readSpec(path,source.toString())),changes:[],details:{}})}}function requestOf(text,{title,issue}){let heading=readSpec("",text).title,opening=text.split(/\r?\n/).
find(line=>/^\s*[^#\s]/.test(line))??"";return{title:(title??(heading||truncate(plainText(opening).split(/[.!?](?:\s|$)/)[0]??"",80)))||"Feature",body:heading!==""&&title===void 0?text.replace(/^\s*# .*/,
""):text,issue}}function answersIn(options,{body},hasAgent){let named=[[ANCHORS.problem,options.problem],[ANCHORS.boundaries,options.boundary],[ANCHORS["non-goals"],options.nonGoal],[ANCHORS.constraints,
options.constraint]].flatMap(([question,texts=[]])=>texts.map(answer=>({question,answer}))),pending=hasAgent?[]:missingAnchors(sortRequest(body,named),named);return[...named,...(options.answer??[]).map(
(answer,index)=>({question:pending[index]??`Answer ${index+1}:`,answer}))]}async function askInTerminal(host,{text,options},path){host.printError(`
${[text,...options.map((option,index)=>`  ${index+1}. ${option}`)].map(printable).join(`
`)}
`);let terminal=createInterface({input:process.stdin,output:process.stderr});try{return await terminal.question("(Enter leaves it open) > ")}catch{throw new Refusal(finding("QUESTION_PENDING",topOf(path),
"The question was not answered. Run the command again, or add --no-questions."))}finally{terminal.close()}}export{openDocument,requireDocument,refuseToReplace,changesTo,NO_SPEC,newSpec,revise,deepen,check};
