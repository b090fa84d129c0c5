import{createRequire as createBundleRequire}from'node:module';const require=createBundleRequire(import.meta.url);
import{blobHash}from"./chunk-S4O4BJMK.js";import{MANIFEST_NAME,formatManifest,isGenerated,readManifest}from"./chunk-4S7QROBU.js";import{affirming,dossierOf,fingerprint}from"./chunk-LHNZPNDR.js";
import{DEPENDENCY_CHECKS,MOST_CYCLES,changesOf,conclude,validateDependencies}from"./chunk-7KUXBNEG.js";import{CLAUDE_MD,folderKey,isLive,loadProject,readClaudeMd,readPrd}from"./chunk-SJA2MXNO.js";
import{byId,diffRequirements,documentsOf,hasPrd,inventoryOf,managedApplications,pairRequirements,structureActivity}from"./chunk-J4FQCWBX.js";import{resolveDependencies}from"./chunk-VSDTVZEJ.js";
import{CONFIG_PATH,MOCKUP_STACKS,SPECIFICATION_STACKS}from"./chunk-TKJFCJNU.js";import{InvalidArgumentError,Option}from"./chunk-V3PTOSWK.js";import{isSecretFile}from"./chunk-SVGYIMDI.js";
import{escapeMarkdown,template}from"./chunk-WOJRMP4F.js";import{readStory,require_compare}from"./chunk-OOZXP472.js";import{EXTENDED_SECTIONS,ID_LENGTH,ID_STEP,closingRuleOf,formatId,hasModuleBody,
idsIn,isTierPart,isVersionLine,looksIssued,parseId,readParts}from"./chunk-ZEPX7XML.js";import{Document,SourceText,descendantsOf,insertBlocks,lastFilledLine,loadDocument,newLines,parseVersion,readVersionLine,
requireWithin,textOf}from"./chunk-EJZGV6AF.js";import{CATEGORIES,categoryOf}from"./chunk-XWAFAIQY.js";import{didYouMean,listOf,plural,quoted}from"./chunk-O5ZD55OO.js";import{linksIn}from"./chunk-5ZYQTSGJ.js";
import{decode}from"./chunk-AS35A6IX.js";import{Refusal,finding,topOf}from"./chunk-JCI56HTS.js";import{compareText,groupBy,mostCommon}from"./chunk-HRI37VVH.js";import{TIERS,TIER_TITLES,
closest,distance,isBugHeading,isCommand,isMarkedDeprecated,moduleKey,nameKey,nameOf,nearest,plainText,tierOf,titleKey,withoutCode,withoutComments,withoutNumberPrefix,withoutStruckParts,wordsOf}from"./chunk-EY4U6QF6.js";
import{__toESM}from"./chunk-5KM3QZRP.js";import{posix as posix3}from"node:path";import{posix as posix2}from"node:path";import{posix}from"node:path";var MAX_BYTES=5e7;async function inspect(snapshot,path,expected){let location=await snapshot.locate(path);if(location.kind==="barred"||location.kind==="folder"||location.path!==path)return{kind:"other"};
if(location.kind==="missing")return{kind:"missing"};let listed=await snapshot.listedHash(location);if(listed&&expected.includes(listed))return{kind:"file",hashes:[listed]};let bytes=await snapshot.read(
location,MAX_BYTES);if(!bytes)return{kind:"other"};let withLf=bytes.includes(13)?[blobHash(Buffer.from(bytes).toString().replaceAll(`\r
`,`
`))]:[];return{kind:"file",hashes:[blobHash(bytes),...withLf],bytes}}async function planFolder(snapshot,request){let{folder,files,previous,only,force}=request,wanted=new Map(files.map(file=>[file.path,file])),recorded=new Map(Object.entries(previous?.files??{})),stale=[
...recorded].filter(([path,{module}])=>!wanted.has(path)&&(!only||module===only)).map(([path])=>path),entries=new Map(recorded),plan={changes:[],findings:[],kept:[]};if(await Promise.all([...wanted.keys(),
...stale].map(async name=>{let path=posix.join(folder,name),file=wanted.get(name),hash=file&&blobHash(file.text),ourHash=recorded.get(name)?.hash,existing2=await inspect(snapshot,path,[hash,ourHash]),
matches=other=>existing2.kind==="file"&&existing2.hashes.includes(other??"");if(existing2.kind==="other"||existing2.kind==="file"&&!force&&!matches(hash)&&!matches(ourHash)){plan.kept.push(path),plan.
findings.push(explainKept(path,existing2,ourHash!==void 0,file!==void 0));return}hash?entries.set(name,{hash,module:file.module}):entries.delete(name),matches(hash)||plan.changes.push(...changeOf(path,
existing2,file?.text))})),plan.kept.sort(compareText),!previous&&plan.kept.length>0)throw refuseForeign(folder,plan.kept);let manifestPath=posix.join(folder,MANIFEST_NAME),manifest=formatManifest({...request.
manifest,files:Object.fromEntries(entries)}),existing=await inspect(snapshot,manifestPath,[]);if(existing.kind==="other")throw refuseForeign(folder,[manifestPath]);return(existing.kind!=="file"||!existing.
hashes.includes(blobHash(manifest)))&&plan.changes.push(...changeOf(manifestPath,existing,manifest)),plan}function changeOf(path,existing,text){let after=text===void 0?void 0:Buffer.from(text);return existing.
kind!=="file"?after?[{path,kind:"create",after}]:[]:[{path,kind:after?"update":"delete",before:existing.bytes,after}]}function explainKept(path,existing,wasOurs,isWanted){if(existing.kind==="other")return finding(
"FILE_KEPT",topOf(path),"This is a folder or a symlink, so it was not replaced. Remove it to get the generated file.");let cause=wasOurs?"was edited by hand":"was not written by Reqwright",wayOut=isWanted?
"and may be out of date. Add --force to overwrite it":"though it is no longer generated. Add --force to delete it";return finding("FILE_KEPT",topOf(path),`This file ${cause}, so it was kept ${wayOut}.`)}
function refuseForeign(folder,paths){let message=`${folder} holds ${plural(paths.length,"file")} that Reqwright did not write and would replace, such as this one. Move them away, or add --force to ove\
rwrite them.`;return new Refusal(finding("FOREIGN_OUTPUT",topOf(paths[0]??folder),message))}async function outputFolderOf({snapshot},{prd},{product}){let home=posix2.dirname(prd.document.path),path=await snapshot.find(home,product)??posix2.join(home,product),location=await snapshot.locate(path);
if(location.kind==="folder"||location.kind==="missing")return location.path;let reason=location.kind==="barred"?location.reason:"is a file";throw new Refusal(finding("UNSAFE_PATH",topOf(path),`This pa\
th ${reason}. Make it a plain folder inside the repository.`))}async function generate(project,application,generator,options){let{force=!1}=options,folder=await outputFolderOf(project,application,generator),
previous=await readManifest(project.snapshot,folder).catch(error=>{if(!(force&&error instanceof Refusal))throw error}),compilation=await generator.compile(project,application,{...options,previousStack:previous?.
stack}),{stack,tool}=compilation,unit=options.only===void 0?void 0:findUnit(compilation,options.only,application),continued=previous?.stack===stack?previous:void 0;if(unit&&previous&&!continued){let message=`\
This ${generator.product} was made with the stack ${quoted(previous.stack)}, and one ${compilation.unit} cannot have another. Leave out the ${compilation.unit} or --stack.`;throw new Refusal(finding("\
UNSUPPORTED_STACK",topOf(folder),message))}let only=unit?.slug,output=compilation.render({only,previous:continued&&{paths:new Set(Object.keys(continued.files)),outline:continued.outline}}),manifest={version:1,
stack,inputs:inputsAfter(compilation,only,continued),outline:output.outline},{changes,findings,kept}=await planFolder(project.snapshot,{folder,files:output.files,manifest,previous,only,force}),inFolder=each=>output.
files.some(({path})=>path===each.file)?{...each,file:posix2.join(folder,each.file)}:each;return{changes,findings:[...compilation.findings,...output.findings.map(inFolder),...findings],tables:output.tables,
summary:{product:generator.product,application:application.name,stack,tool,folder,only:unit?.name,kept,summary:output.summary}}}function findUnit({unit,units},wanted,{name,prd}){let found=units.find(each=>each.
name===wanted)??units.find(each=>[each.name,each.slug].map(moduleKey).includes(moduleKey(wanted)));if(found)return found;let names=units.map(each=>each.name),message=`${quoted(name)} has no ${unit} ${quoted(
wanted)}.${didYouMean(nearest(wanted,names))} Its ${unit}s are: ${listOf(names,60)||"none"}.`;throw new Refusal(finding("UNKNOWN_MODULE",topOf(prd.document.path),message))}function inputsAfter({inputs},only,previous){
return only?{...previous?.inputs??{"*":inputs["*"]??""},[only]:inputs[only]??""}:inputs}async function refreshOutputs(project,generators,regenerate){let refresh={generations:[],findings:[]};for(let application of managedApplications(project).filter(hasPrd))for(let generator of generators){
let isConfigured=application.settings[generator.product]?.stack!==void 0;try{let staleness=await stalenessOf(project,application,generator,isConfigured);staleness&&isConfigured&&regenerate?refresh.generations.
push(await generate(project,application,generator,{})):staleness&&refresh.findings.push(staleness)}catch(error){if(!(error instanceof Refusal))throw error;refresh.findings.push(...error.findings.map(cause=>finding(
"NOT_REGENERATED",cause,cause.message)))}}return refresh}async function stalenessOf(project,application,generator,isConfigured){let{command,product}=generator;if(!await project.snapshot.find(posix3.dirname(
application.prd.document.path),product)&&!isConfigured)return;let folder=await outputFolderOf(project,application,generator),manifest=await readManifest(project.snapshot,folder),wayOut=`Comment /${command}\
 ${application.folder}, or run "reqwright ${command} ${application.folder}".`;if(!manifest){let message2=`${quoted(application.name)} has a ${product} stack in the configuration, but no ${product} yet\
. ${wayOut}`;return isConfigured?finding("STALE_OUTPUT",topOf(application.prd.document.path),message2):void 0}let{inputs,units,stack}=await generator.compile(project,application,{previousStack:manifest.
stack}),changed=[...new Set([...Object.keys(inputs),...Object.keys(manifest.inputs)])].filter(key=>inputs[key]!==manifest.inputs[key]);if(changed.length===0&&stack===manifest.stack)return;let names=units.
filter(({slug})=>changed.includes(slug)).map(({name})=>name),message=`The ${product} of ${quoted(application.name)} is out of date${names.length>0?` for ${listOf(names,5)}`:""}. ${wayOut}`;return finding(
"STALE_OUTPUT",topOf(posix3.join(folder,MANIFEST_NAME)),message)}function compareModules(parts,list){let modules=parts.flatMap(part=>part.kind==="other"?part.modules.filter(hasModuleBody):part.modules),present=groupBy(modules,({key})=>key),listed=groupBy(list.modules,
({key})=>key),lookalikes=groupBy(parts.flatMap(moduleLikeSections),({heading})=>moduleKey(nameOf(heading))),differences={missing:[],misplaced:[],moves:[],doubtful:[]};for(let[key,[entry]]of listed){let blocks=present.
get(key),lookalike=lookalikes.get(key)?.[0];if(!blocks&&lookalike)differences.misplaced.push(lookalike.heading);else if(!blocks)differences.missing.push(entry);else if(blocks.every(({partKind})=>partKind===
"deprecated"))for(let module of blocks)differences.moves.push({module,tier:module.hint?.tier??entry.tier,direction:"restore"})}let listsCommands=[...present].some(([key,[{name}]])=>isCommand(name)&&listed.
has(key));for(let module of modules){let tier=module.partKind;if(tier!=="system"&&tier!=="business"||module.deprecated||listed.has(module.key)||module.key===""||isCommand(module.name)&&!listsCommands)
continue;let doubt=doubtAbout(module,tier,list);doubt?differences.doubtful.push({module,doubt}):differences.moves.push({module,tier,direction:"deprecate"})}return differences}function moduleLikeSections(part){
let isSubsection=section=>section!==void 0&&(categoryOf(section.heading)!==void 0||isBugHeading(section.heading));return[part.section,...descendantsOf(part.section)].filter(section=>isSubsection(section)||
isSubsection(section.parent)?!1:section.children.some(isSubsection)||part.kind!=="preamble"&&isVersionLine(section.body[0]))}function doubtAbout({key,heading},tier,list){let title=TIER_TITLES[tier];if(!list.
readTiers.has(tier))return`CLAUDE.md has no readable "${title}" list. Give each module a heading below that one, or write "None" there.`;if(list.strays.has(key))return`CLAUDE.md names it, but not in a\
 heading right below "${title}". Move it there, or remove it.`;if(heading.underlined)return'its heading may be a line of text above a separator. Write it as "## Name", or add a blank line.'}var bug_md_default={compiler:[8,">= 4.3.0"],main:function(container,depth0,helpers,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.
hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return`# Context
- These are the bugs reported against `+((stack1=(lookupProperty(helpers,"markdown")||depth0&&lookupProperty(depth0,"markdown")||container.hooks.helperMissing).call(depth0??(container.nullContext||{}),
depth0!=null?lookupProperty(depth0,"application"):depth0,{name:"markdown",hash:{},data,loc:{start:{line:2,column:38},end:{line:2,column:62}}}))!=null?stack1:"")+`, by module and version.
- When a fix changes what the application must do, record that in PRD.md too.

---

# Common Module

[v1.0.0]

---
`},useData:!0};var bug_module_md_default={compiler:[8,">= 4.3.0"],main:function(container,depth0,helpers,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.
hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return"## "+((stack1=(lookupProperty(helpers,"markdown")||depth0&&lookupProperty(depth0,"markdown")||container.hooks.helperMissing).
call(depth0??(container.nullContext||{}),depth0!=null?lookupProperty(depth0,"name"):depth0,{name:"markdown",hash:{},data,loc:{start:{line:1,column:3},end:{line:1,column:20}}}))!=null?stack1:"")+`

[v1.0.0]

---
`},useData:!0};var deprecated_part_md_default={compiler:[8,">= 4.3.0"],main:function(container,depth0,helpers,partials,data){return`# Deprecated Modules
- CLAUDE.md no longer lists these modules. Each is kept as it was, and moves back when it is listed again.

---
`},useData:!0};var extended_section_md_default={0:function(container,depth0,helpers,partials,data){return`- None yet. Describe it here, or link to the file that does.
`},1:function(container,depth0,helpers,partials,data){return`- None yet.
`},compiler:[8,">= 4.3.0"],main:function(container,depth0,helpers,partials,data){var stack1,helper,alias1=depth0??(container.nullContext||{}),alias2=container.hooks.helperMissing,lookupProperty=container.
lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return"# "+((stack1=(helper=(helper=lookupProperty(helpers,"titl\
e")||(depth0!=null?lookupProperty(depth0,"title"):depth0))!=null?helper:alias2,typeof helper=="function"?helper.call(alias1,{name:"title",hash:{},data,loc:{start:{line:1,column:2},end:{line:1,column:11}}}):
helper))!=null?stack1:"")+`
`+((stack1=lookupProperty(helpers,"if").call(alias1,(lookupProperty(helpers,"eq")||depth0&&lookupProperty(depth0,"eq")||alias2).call(alias1,depth0!=null?lookupProperty(depth0,"title"):depth0,"Design S\
ystem",{name:"eq",hash:{},data,loc:{start:{line:2,column:6},end:{line:2,column:32}}}),{name:"if",hash:{},fn:container.program(0,data,0),inverse:container.program(1,data,0),data,loc:{start:{line:2,column:0},
end:{line:6,column:7}}}))!=null?stack1:"")+`
---
`},useData:!0};var prd_md_default={compiler:[8,">= 4.3.0"],main:function(container,depth0,helpers,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.
hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return`# Context
- These are the requirements of `+((stack1=(lookupProperty(helpers,"markdown")||depth0&&lookupProperty(depth0,"markdown")||container.hooks.helperMissing).call(depth0??(container.nullContext||{}),depth0!=
null?lookupProperty(depth0,"application"):depth0,{name:"markdown",hash:{},data,loc:{start:{line:2,column:32},end:{line:2,column:56}}}))!=null?stack1:"")+`, module by module. CLAUDE.md decides which mo\
dules there are.
- Write each requirement as one bullet, with any detail in sub-bullets. Reqwright gives it an ID, which then never changes.
- A line such as \`[v1.2.0]\` gives the version in which the bullets below it arrived.
- To withdraw a requirement, strike it through with \`~~\` and leave it in place. To amend one, add \`Update to\` and its ID as a bullet under a later version.

---

# Standards
- Rules that hold in every module.

## UI/UX
- None yet.

## Coding
- None yet.

---
`},useData:!0};var prd_module_md_default={compiler:[8,">= 4.3.0"],main:function(container,depth0,helpers,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.
hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return"## "+((stack1=(lookupProperty(helpers,"markdown")||depth0&&lookupProperty(depth0,"markdown")||container.hooks.helperMissing).
call(depth0??(container.nullContext||{}),depth0!=null?lookupProperty(depth0,"name"):depth0,{name:"markdown",hash:{},data,loc:{start:{line:1,column:3},end:{line:1,column:20}}}))!=null?stack1:"")+`

### User Story
[v1.0.0]

### Non Functional Requirement
[v1.0.0]

### Constraint
[v1.0.0]

### Reference
[v1.0.0]

### Test
[v1.0.0]

---
`},useData:!0};var test_subsection_md_default={compiler:[8,">= 4.3.0"],main:function(container,depth0,helpers,partials,data){return`### Test
[v1.0.0]
`},useData:!0};var scaffolds={opening:{"PRD.md":template(prd_md_default),"BUG.md":template(bug_md_default)},module:{"PRD.md":template(prd_module_md_default),"BUG.md":template(bug_module_md_default)},extendedSection:template(
extended_section_md_default),testSubsection:template(test_subsection_md_default),deprecatedPart:template(deprecated_part_md_default)};var RULE=newLines("---"),PARTS_AFTER={system:["business","deprecated"],business:["deprecated"],deprecated:[]};function appendModules(document,kind,destination,modules){let parts=readParts(document,kind),
part=parts.findLast(each=>each.kind===destination),next=parts.find(each=>PARTS_AFTER[destination].includes(each.kind)),end=part?.section.end??(next?next.section.heading.line-1:document.source.length),
after=lastFilledLine(document.source,end),isClosed=document.markdown.blocks.some(block=>block.kind==="rule"&&block.line===after),blocks=part?[...modules]:[openingOf(destination),...modules];return blocks.
length===0?document:(!isClosed&&(!part||part.modules.length>0)&&!isBareTier(parts,after)&&blocks.unshift(RULE),document.edit([insertBlocks(document.source,after,blocks)]))}function openingOf(destination){
return newLines(destination==="deprecated"?scaffolds.deprecatedPart({}):`# ${TIER_TITLES[destination]}`)}function isBareTier(parts,line){return parts.some(({section})=>section.heading.end===line)}var DEPRECATED_TAG=/[*_]{0,3}\\?\[DEPRECATED\\?\][*_]*$/i,OUTER_STRIKE=/^([*_]*)(?:~~|<del>|<s>)(.*)(?:~~|<\/del>|<\/s>)/;function moveModules(document,kind,moves){let{source}=document,moved=document.
edit(moves.map(({module})=>removalOf(source,module))),destinationOf=({direction,tier})=>direction==="restore"?tier:"deprecated";for(let[destination,arriving]of groupBy(moves,destinationOf)){let blocks=arriving.
flatMap((move,index)=>{let lines=move.direction==="restore"?restored(source,move):deprecated(source,move);return index<arriving.length-1&&!closingRuleOf(move.module)?[lines,RULE]:[lines]});moved=appendModules(
moved,kind,destination,blocks)}return moved}function removalOf(source,{heading,end}){if(end<source.length)return{at:heading.line,remove:end-heading.line+(source.isBlank(end+1)?2:1)};let at=source.isBlank(
heading.line-1)?heading.line-1:heading.line;return{at,remove:end-at+1}}function deprecated(source,{module,tier}){return withHeading(source,module,`~~${module.heading.raw}~~ [DEPRECATED]`).toSpliced(1,
0,{text:`_Was: ${TIER_TITLES[tier]}_`})}function restored(source,{module}){let{heading,hint}=module,unmarked=heading.raw.replace(DEPRECATED_TAG,"").trimEnd().replace(OUTER_STRIKE,"$1$2"),lines=withHeading(
source,module,isMarkedDeprecated(heading)?unmarked:heading.raw);return hint?lines.toSpliced(hint.line-heading.line,1):lines}function withHeading(source,{heading,end},raw){let written=source.at(heading.
line),column=written.lastIndexOf(heading.raw),text=written.slice(0,column)+raw+written.slice(column+heading.raw.length);return source.range(heading.line,end).map((line,index)=>index===0?{...line,text}:
line)}function addExtendedSections(document){let modulesStart=readParts(document,"PRD.md").find(holdsModules)?.section.heading.line??document.source.length+1,existing=EXTENDED_SECTIONS.map(({pattern})=>document.
sections.find(({heading})=>(heading.depth===1||heading.line<modulesStart)&&pattern.test(titleKey(heading)))?.heading),missing=EXTENDED_SECTIONS.flatMap(({title},index)=>{let next=existing.slice(index+
1).find(heading=>heading?.depth===1&&heading.line<modulesStart);return existing[index]?[]:[{title,above:next?.line??modulesStart}]}),splices=[...groupBy(missing,({above})=>above)].map(([above,sections])=>{
let blocks=sections.map(({title})=>newLines(scaffolds.extendedSection({title})));return insertBlocks(document.source,above-1,blocks)});return{document:document.edit(splices),added:missing.map(({title})=>title)}}
function holdsModules(part,index){let hasRequirements=part.modules.some(({blocks})=>blocks.some(block=>block.kind==="heading"&&categoryOf(block)));return isTierPart(part)||part.kind==="deprecated"||index>
0&&hasRequirements}function addTestSubsections(document){let added=readParts(document,"PRD.md").filter(isTierPart).flatMap(part=>part.modules).filter(({deprecated:deprecated2,blocks})=>!deprecated2&&!blocks.
some(block=>block.kind==="heading"&&categoryOf(block)?.key==="test")),subsection=newLines(scaffolds.testSubsection({})),splices=added.map(module=>insertBlocks(document.source,endOfStandardSubsections(
document,module),[subsection]));return{document:document.edit(splices),added}}function endOfStandardSubsections({source},module){let subsections=module.blocks.filter(block=>block.kind==="heading").filter(
({depth,text})=>depth<=3&&!readVersionLine(text)),lastStandard=subsections.findLastIndex(categoryOf),following=lastStandard<0?subsections.find(isBugHeading):subsections[lastStandard+1],end=following?lastFilledLine(
source,following.line-1):module.end;return module.blocks.some(({kind,line})=>kind==="rule"&&line===end)?lastFilledLine(source,end-1):end}function syncModuleFile(original,kind,application,list){let parts=readParts(original,kind),absentTiers=TIERS.filter(tier=>!parts.some(part=>part.kind===tier)),misplacedTier=original.sections.find(({heading})=>absentTiers.
some(tier=>tier===tierOf(heading)))?.heading;if(misplacedTier){let message=`The modules here were not synced, because ${quoted(misplacedTier.text)} is not a "#" heading. Make tiers "#" and modules "##\
".`,findings=[finding("UNRECOGNISED_FORMAT",original.placeOf(misplacedTier.line),message)];return{document:original,summary:unchanged(original),findings}}let differences=compareModules(parts,list),namesMoved=direction=>differences.
moves.filter(move=>move.direction===direction).map(({module})=>module.name),summary={...unchanged(original),modulesAdded:differences.missing.map(({name})=>name),modulesDeprecated:namesMoved("deprecate"),
modulesRestored:namesMoved("restore")},document=original.isEmpty?original.fill(scaffolds.opening[kind]({application})):moveModules(original,kind,differences.moves);for(let tier of TIERS){let blocks=differences.
missing.filter(module=>module.tier===tier).map(({name})=>newLines(scaffolds.module[kind]({name})));(blocks.length>0||original.isEmpty)&&(document=appendModules(document,kind,tier,blocks))}if(kind==="P\
RD.md"){let sections=addExtendedSections(document),tests=addTestSubsections(sections.document);document=tests.document,summary.sectionsAdded=sections.added,summary.testSubsectionsAdded=tests.added.map(
({name})=>name)}document!==original&&(summary.status=original.isEmpty?"created":"updated");let misplaced=differences.misplaced.map(heading=>explainMisplacement(original,heading)),notices=kind==="PRD.m\
d"?noticesOf(original,differences):[];return{document,summary,findings:[...misplaced,...notices]}}function explainMisplacement(document,{text,line}){let message=`The module ${quoted(text)} was not syn\
ced. Make it a "##" heading below "# System Module" or "# Business Module".`;return finding("UNRECOGNISED_FORMAT",document.placeOf(line),message)}function unchanged({path}){return{path,status:"unchang\
ed",sectionsAdded:[],modulesAdded:[],modulesDeprecated:[],modulesRestored:[],testSubsectionsAdded:[]}}function noticesOf(document,{missing,moves,doubtful}){let notices=doubtful.map(({module,doubt})=>finding(
"DEPRECATION_SKIPPED",document.placeOf(module.heading.line),`${quoted(module.name)} is not a listed module, but was not deprecated: ${doubt}`)),[removed,...otherRemovals]=moves.filter(({direction})=>direction===
"deprecate"),[added,...otherAdditions]=missing;if(removed&&added&&otherRemovals.length+otherAdditions.length===0){let{name,heading}=removed.module,message=`Was ${quoted(name)} renamed to ${quoted(added.
name)}? One is deprecated and the other starts empty. To keep the requirements together, move them to ${quoted(added.name)} with their IDs.`;notices.push(finding("POSSIBLE_RENAME",document.placeOf(heading.
line),message))}return notices}var GENERATED={CIRCULAR_DEP:{test:isGeneratedCycle},MISSING_DEP:wording('is not defined as an application or service\\.(?: Did you mean ".*"\\?)?|does not exist in Custom [\\w ,]+ Services\\.?'),DUP_DEP:wording(
"is (?:repeated|listed more than once)\\.?"),SELF_DEP:/^".*" depends on itself\.$/,ILLOGICAL_DEP:wording("is a custom application, which no [\\w -]+ should depend on\\."),ORPHANED_SVC:/^No custom application depends on (?:".*"|this \w+)\.?$/},
CYCLE_OPENING=/^(?:Dependencies form a cycle|Circular dependency detected): /,GENERATED_QUOTE=/^Dependency "(.{0,200}?)" (?:is|does) /,FIRST_QUOTE=/"([^"]*)"/;function syncTodos(document,issues){let todos=readTodos(
document.markdown.blocks),byPlace=groupBy(todos,({above,code,identity})=>keyOf(above,code,identity)),byIssue=groupBy(issues,({component,code,problem})=>keyOf(component.heading,code,identityOf(code,problem))),
kept=new Set([...byIssue.keys()].map(key=>byPlace.get(key)?.[0])),added=[...byIssue].flatMap(([key,[issue]])=>byPlace.has(key)?[]:[issue]),stale=todos.filter(todo=>todo.generated&&!kept.has(todo)),splices=stale.
map(({item})=>({at:item.line,remove:1}));for(let[heading,own]of groupBy(added,({component})=>component.heading)){let insert=own.map(({code,problem})=>({text:todoLine(code,problem)}));heading.underlined&&
insert.push({text:""});let indent=/^ */.exec(document.source.at(heading.line))?.[0]??"";splices.push({at:heading.line,insert:insert.map(({text})=>({text:text&&indent+text}))})}return{document:document.
edit(splices),added,removed:stale.map(({code,item})=>({code,line:item.line}))}}function todoLine(code,problem){return`- [TODO] ${code}: ${problem.split(" -> ").map(escapeMarkdown).join(" -> ")}`}function readTodos(blocks){
let todos=[],above;for(let block of blocks.toReversed()){let text=block.kind==="item"?block.text.replace(/\\(\W|_)/g,"$1"):"";if(block.kind!=="item"||!text.startsWith("[TODO]")){above=block.kind==="he\
ading"?block:void 0;continue}let[,code="",description=""]=/^\[TODO\] (\w+): (.*)$/.exec(text)??[];if(!isDependencyCode(code))continue;let generated=block.end===block.line&&GENERATED[code].test(description);
todos.push({item:block,code,identity:identityOf(code,description),generated,above})}return todos.reverse()}function wording(afterName){return new RegExp(`^Dependency ".{0,200}" (?:${afterName})$`)}function isGeneratedCycle(description){
let[first,...others]=description.replace(CYCLE_OPENING,"").split(" -> ");return CYCLE_OPENING.test(description)&&[first,`${first}.`].includes(others.at(-1))}function isDependencyCode(code){return Object.
hasOwn(GENERATED,code)}function identityOf(code,description){return code==="SELF_DEP"||code==="ORPHANED_SVC"?"":code!=="CIRCULAR_DEP"?nameKey((GENERATED_QUOTE.exec(description)??FIRST_QUOTE.exec(description))?.[1]??
""):nameKey(description.slice(description.indexOf(": ")+1,description.lastIndexOf(" -> ")))}function keyOf(heading,code,identity){return`${heading?.line} ${code} ${identity}`}function syncProject(project){let{claude,config}=project;if(!claude||claude.noApplicationsAt)return{project,findings:[]};let validation=validateDependencies(claude.components),issues=validation.issues.
filter(({code})=>!config.ignore.includes(code)),todos=syncTodos(claude.document,issues),synced=project.applications.map(application=>syncApplication(application,claude)),findings=[...issues.map(issue=>findingOf(
issue,claude)),...synced.flatMap(each=>each.findings)];if(validation.moreCycles&&!config.ignore.includes("CIRCULAR_DEP")){let message=`Only the first ${MOST_CYCLES} dependency cycles are listed. Break\
 some of them to see the rest.`;findings.push(finding("MORE_CYCLES",topOf(claude.document.path),message))}let namesIn=tier=>claude.moduleList.modules.filter(each=>each.tier===tier).map(({name})=>name),
countOf=code=>issues.filter(issue=>issue.code===code).length;return{project:{...project,claude:readClaudeMd(todos.document)??claude,applications:synced.map(each=>each.application)},findings,summary:{claudeMd:claude.
document.path,modules:{system:namesIn("system"),business:namesIn("business")},dependencies:Object.fromEntries(Object.keys(DEPENDENCY_CHECKS).map(code=>[code,countOf(code)])),todosAdded:todos.added.map(
({component:{name,kind},code,problem})=>({component:name,kind,code,problem})),todosRemoved:todos.removed.length,applications:synced.flatMap(each=>each.summary??[])}}}function syncApplication(application,{
moduleList}){let{name,folder,folderExists,component}=application;if(!component)return{application,findings:[]};let prd=application.prd&&syncModuleFile(application.prd.document,"PRD.md",name,moduleList),
bugs=application.bugs&&syncModuleFile(application.bugs,"BUG.md",name,moduleList);return{application:{...application,prd:prd&&prd.summary.status!=="unchanged"?readPrd(prd.document):application.prd,bugs:bugs?.
document},findings:[...prd?.findings??[],...bugs?.findings??[]],summary:{name,folder,folderCreated:!folderExists,prd:prd?.summary,bugs:bugs?.summary}}}function findingOf({code,line,problem,wayOut},{document}){
return finding(code,document.placeOf(line),`${problem.replace(/(?<![.?])$/,".")} ${wayOut}`)}async function loadBaseline(history,config){let findings=[],load=async snapshot=>{try{return await loadProject(snapshot,config)}catch(error){let[cause]=error instanceof Refusal?error.findings:[];if(!cause)
throw error;let message=`The base has a ${cause.code} error at ${cause.file}:${cause.line}, so this branch's IDs were not compared with it. Check by hand that none was removed.`;findings[0]=finding("U\
NREADABLE_BASE",topOf(CLAUDE_MD),message);return}};if(!history)return{findings};let mergeBase=await load(history.mergeBase);return{mergeBase,tip:history.tip===history.mergeBase?mergeBase:await load(history.
tip),findings}}import{createHash}from"node:crypto";function fingerprintOf({module,text}){let identity=`${nameKey(module)}
${text.replaceAll("~~","").replace(/\s+/g," ").trim()}`;return createHash("sha256").update(identity).digest("hex").slice(0,12)}var MOST_SKIPPED_IDS=20;function findIdConflicts(project,baseline,reservations){let head=inventoryOf(project),base=inventoryOf(baseline.mergeBase),{before,gone}=pairRequirements(base,head),onBase=byId(
base),onTip=byId(inventoryOf(baseline.tip)),collisions=[],claims=new Map;for(let listed of baseline.mergeBase?head:[]){let{id}=listed;if(!id||before.get(listed)?.id)continue;let fingerprint2=fingerprintOf(
listed.requirement),landed=onTip.get(id),hasLanded=landed?.some(({requirement})=>fingerprintOf(requirement)===fingerprint2),rival=onBase.get(id)?.[0]??(hasLanded?void 0:landed?.[0]??holderOf(id,fingerprint2,
reservations));rival?collisions.push({listed,id,rival}):hasLanded||claims.set(id,fingerprint2)}return{removed:explainRemovals(gone,head,project),collisions,claims}}function findOutliers(claims,{tip},{
others}){let highest=new Map;for(let text of[...byId(inventoryOf(tip)).keys(),...others.keys()]){let id=parseId(text??"");id&&highest.set(id.prefix,Math.max(id.number,highest.get(id.prefix)??0))}let reach=(claims.
size+MOST_SKIPPED_IDS)*ID_STEP;return[...claims.keys()].filter(text=>{let id=parseId(text);return id&&id.number>(highest.get(id.prefix)??0)+reach})}function explainCollision({listed,id,rival}){let message=typeof rival==
"number"?`${id} is reserved by pull request ${rival} for another requirement. Comment /sync to give this one a new ID.`:`${id} belongs to ${quoted(rival.requirement.text)} on the base branch. Comment \
/sync, or run "reqwright sync --base <branch>", to give this one a new ID.`;return finding("ID_COLLISION",listed.place,message)}function holderOf(id,fingerprint2,{own,others}){let holders=others.get(id)??
[];return own.has(id)||holders.some(holder=>holder.fingerprint===fingerprint2)?void 0:holders[0]?.pull}function explainRemovals(gone,head,project){let notes=project.applications.flatMap(({prd})=>prd?.
notes??[]),withdrawn=new Set(notes.filter(({kind})=>kind==="withdrawal").map(({target})=>target.text)),remaining=new Set(head.map(({application,id})=>`${application.folder}
${id}`));return gone.filter(({id,application})=>id&&!withdrawn.has(id)&&!remaining.has(`${application.folder}
${id}`)).map(old=>{let message=`${old.id} is on the base branch but not here: ${quoted(old.requirement.text)}. IDs are permanent. Put the line back, and strike it through with ~~ if it no longer appli\
es.`;return finding("REMOVED_ID",formerPlaceOf(old,project),message)})}function formerPlaceOf({application,requirement},{applications,claude}){let now=applications.find(({folder})=>folder===application.
folder);if(!now||!hasPrd(now))return now?.place??topOf(claude?.document.path??CLAUDE_MD);let module=now.prd.parts.flatMap(({modules})=>modules).find(({name})=>name===requirement.module);return now.prd.
document.placeOf(module?.heading.line??1)}function diffProjects(base,head){return{requirements:diffRequirements(base,head),modules:head.applications.filter(hasPrd).flatMap(application=>diffModules(counterpartIn(base,application),application)),
dependencies:diffDependencies(base,head)}}function counterpartIn({applications},{folder,name}){return applications.find(old=>old.folder===folder)??applications.find(old=>old.name===name)}function diffModules(old,now){
let[before,after]=[modulesOf(old),modulesOf(now)],change=(kind,{name})=>({kind,application:now.name,module:name});return[...[...after.values()].flatMap(module=>{let former=before.get(module.key);return former?.
deprecated===module.deprecated?[]:[change(module.deprecated?"deprecated":former?"restored":"added",module)]}),...[...before.values()].filter(({key})=>!after.has(key)).map(module=>change("removed",module))]}
function modulesOf(application){let modules=application?.prd?.parts.flatMap(part=>part.modules)??[];return new Map(modules.toSorted((a,b)=>Number(b.deprecated)-Number(a.deprecated)).map(module=>[module.
key,module]))}function diffDependencies(base,head){let[before,after]=[edgesOf(base),edgesOf(head)],edges=[...[...after].map(([key,edge])=>({kind:before.has(key)?"kept":"added",...edge})),...[...before].
filter(([key])=>!after.has(key)).map(([,edge])=>({kind:"removed",...edge}))];return edges.some(({kind})=>kind!=="kept")?edges:[]}function edgesOf({claude}){let edges=[...resolveDependencies(claude?.components??
[])].flatMap(([{name:from},dependencies])=>dependencies.map(({name,target})=>({from,to:target?.name??name})));return new Map(edges.map(edge=>[`${edge.from}
${edge.to}`.toLowerCase(),edge]))}import{posix as posix4}from"node:path";var ALPHABET=[..."ABCDEFGHIJKLMNOPQRSTUVWXYZ"],IGNORING_ACCENTS=new Intl.Collator("en",{sensitivity:"base"});function idSchemeOf({prd,settings,folder,name}){let ids=prd.requirements.flatMap(({id})=>id??
[]),configured=settings.initials?.toUpperCase(),derived=initialsOf(folder==="."?name:posix4.basename(folder)),initials=configured??mostCommon(ids.map(id=>initialsIn(id,derived)))??derived,usualLength=mostCommon(
ids.map(({text})=>text.length))??ID_LENGTH,formOf=category=>{let own=ids.filter(id=>id.category===category),fitting=own.filter(id=>initialsIn(id,initials)===initials),continued=fitting.length>0||configured?
fitting:own,prefix=mostCommon(continued.map(id=>id.prefix))??category.codes[0]+initials,length=mostCommon(continued.filter(id=>id.prefix===prefix).map(({text})=>text.length));return{prefix,length:length??
usualLength}},forms=new Map(CATEGORIES.map(category=>[category,formOf(category)]));return{initials,formOf:category=>forms.get(category)??formOf(category)}}function initialsOf(folder){return wordsOf(withoutNumberPrefix(
folder)).map(word=>Array.from(word,latinLetterFor).find(Boolean)??"").join("")}function latinLetterFor(character){return ALPHABET.find(letter=>IGNORING_ACCENTS.compare(letter,character)===0)}function initialsIn({
prefix,category},expected){let readings=category.codes.filter(code=>prefix.startsWith(code)).map(code=>prefix.slice(code.length));return readings.includes(expected)?expected:readings[0]??""}var LARGEST_CITING_FILE=1e6,MOST_CITING_FILES=300;async function renumber(project,collisions,allocator,history,baseline){let moves=collisions.flatMap(({listed,id})=>{let{application,requirement}=listed,
form=idSchemeOf(application).formOf(requirement.category),[to]=allocator.allocate([{form,fingerprint:fingerprintOf(requirement)}]);return to?[{listed,path:application.prd.document.path,from:id,to}]:[]});
if(moves.length===0)return{project,otherFiles:[],renumberings:[],findings:[]};let newIds=new Map(moves.toReversed().map(({from,to})=>[from,to])),ownIds=new Map(moves.map(({listed,to})=>[listed.requirement,
to])),definitions=new Map(inventoryOf(project).map(({place,requirement})=>[`${place.file}:${requirement.item.start.line}`,requirement])),baseDocuments=[baseline.mergeBase,baseline.tip].flatMap(each=>each?
documentsOf(each):[]),baseLines=new Set(baseDocuments.flatMap(linesOf)),formerLines=baseline.mergeBase?documentsOf(baseline.mergeBase).flatMap(linesOf):[],isOwnCitation=ownCitations(documentsOf(project).
flatMap(linesOf),formerLines,baseLines,newIds.keys()),rewrite=(document,isOwn=isOwnCitation)=>{let splices=document.source.lines.flatMap(({text},index)=>{let defined=definitions.get(`${document.path}:${index+
1}`),rewritten=replaceIds(text,(id,position)=>defined?.id&&position===0?ownIds.get(defined):isOwn(text.trim(),id)?newIds.get(id):void 0);return rewritten===text?[]:[document.source.rewrite(index+1,rewritten)]});
return document.edit(splices)},known=new Set(documentsOf(project).map(({path})=>path)),otherFiles=[];for(let path of history.changedPaths.filter(each=>!known.has(each)&&!each.startsWith(".github/")).slice(
0,MOST_CITING_FILES)){if(await isGenerated(project.snapshot,path))continue;let file=await readTextFile(project.snapshot,path);if(!file||!idsIn(file.source.toString()).some(({id})=>newIds.has(id.text)))
continue;let old=await readTextFile(history.mergeBase,path),oldLines=old?linesOf(old):[];otherFiles.push(rewrite(file,ownCitations(linesOf(file),oldLines,new Set(oldLines),newIds.keys())))}return{project:{
...project,claude:project.claude&&readClaudeMd(rewrite(project.claude.document)),applications:project.applications.map(({prd,bugs,...application})=>({...application,prd:prd&&readPrd(rewrite(prd.document)),
bugs:bugs&&rewrite(bugs)}))},otherFiles,renumberings:moves.map(({path,from,to})=>({path,from,to})),findings:moves.map(({listed,from,to})=>{let message=`${from} was taken, so this requirement is now ${to}\
, as are its citations in the lines that this branch added. Update any mention of it elsewhere.`;return finding("ID_RENUMBERED",listed.place,message)})}}function ownCitations(lines,formerLines,baseLines,ids){
let present=new Set(lines),removed=formerLines.filter(line=>!present.has(line)),added=lines.filter(line=>!baseLines.has(line)),reworded=new Map([...ids].map(wanted=>{let cites=line=>idsIn(line).some(({
id})=>id.text===wanted),candidates=added.filter(cites);return[wanted,new Set(removed.filter(cites).map(line=>closest(line,candidates)))]}));return(line,id)=>!baseLines.has(line)&&!reworded.get(id)?.has(
line)}function linesOf({source}){return source.lines.map(({text})=>text.trim())}function replaceIds(text,replacementOf){return idsIn(text).reduceRight((line,{id,index},position)=>{let replacement=replacementOf(
id.text,position);return replacement?line.slice(0,index)+replacement+line.slice(index+id.text.length):line},text)}async function readTextFile(snapshot,path){let location=await snapshot.locate(path),bytes=location.
kind==="file"&&location.path===path?await snapshot.read(location,LARGEST_CITING_FILE):void 0,decoded=bytes&&decode(bytes);if(!(!decoded||decoded.garbledAt!==void 0))return new Document(path,SourceText.
from(decoded.text),{bytes,encoding:decoded.encoding})}var import_compare3=__toESM(require_compare(),1);var import_compare2=__toESM(require_compare(),1);import{posix as posix5}from"node:path";var import_compare=__toESM(require_compare(),1);var CHANGELOG_MD="CHANGELOG.md",COLUMNS=5,DATE=/^\d{4}-\d\d-\d\d/,TOOL_NAME=/^`?[a-z]+(?:-[a-z\d]+){1,9}`?$/,LOG_HEADER=/^date\|application\|(?:skill|tool)\|/i,LOG_INTRODUCTION=/\bskill executions?\b|\btool runs?\b/i,
RELEASE_NOTES=/keep ?a ?changelog|notable changes/i;function readChangelog(document){let{blocks}=document.markdown,introduction=(document.sections[0]?.body??[]).map(textOf).join(" "),saysItLogsRuns=blocks.
some(isLogRow)||LOG_INTRODUCTION.test(introduction);if(!saysItLogsRuns&&(RELEASE_NOTES.test(introduction)||!holdsOnlyBareVersions(document)))return;let releases=document.sections.flatMap(section=>{let version=versionOf(
section.heading);return version?[{version,section,tableEnd:tableEndOf(section.body)}]:[]}),[current]=releases.toSorted((a,b)=>(0,import_compare.default)(b.version,a.version));return{document,releases,
current,saysItLogsRuns}}function versionOf({depth,text}){return depth===2?parseVersion(/^\[?(v?\d[\w.+-]*)/i.exec(text)?.[1]??""):void 0}function holdsOnlyBareVersions({sections,markdown}){let versions=sections.
filter(({heading})=>versionOf(heading)&&/^\[?v/i.test(heading.text));if(versions.length===0)return markdown.blocks.length<=1;let isBare=({body})=>body.every(block=>block.kind==="rule"||hasOurColumns(block));
return sections.length<=versions.length+1&&versions.every(isBare)}function cellsOf(block){let row2=block.kind==="text"?block.text.trim():"";return row2.startsWith("|")?row2.replace(/^\||\|$/g,"").split(
/(?<!\\)\|/).map(cell=>cell.trim()):[]}function hasOurColumns(block){return cellsOf(block).length>=COLUMNS}function isLogRow(block){let cells=cellsOf(block),[date="",,tool=""]=cells;return cells.length>=
COLUMNS&&(LOG_HEADER.test(cells.join("|"))||DATE.test(date)&&TOOL_NAME.test(tool))}function tableEndOf(body){let rows=new Set(body.filter(block=>cellsOf(block).length>0).map(({line})=>line)),end=(body.
find(isLogRow)??body.find(hasOurColumns))?.line;for(;end&&rows.has(end+1);)end++;return end}var TELLTALE=/^#+ [ *_[]{0,4}v\d|^ *\| *(?:date|\d{4}-)|^# changelog *$/im;async function loadChangelog(snapshot,folder){let own=await changelogIn(snapshot,folder);if(own?.document.exists)return own;let shared=await changelogIn(
snapshot,"");return shared?.current||shared?.saysItLogsRuns?shared:own}function requireVersionNotBelow(changelog,version){let current=changelog?.current;if(!current||(0,import_compare2.default)(version,
current.version)>=0)return;let{document}=changelog,message=`Version ${version} is lower than the current application version ${current.version} in ${document.path}, so the run is rejected. Use ${current.
version} or later, or leave the version out.`;throw new Refusal(finding("VERSION_TOO_LOW",document.placeOf(current.section.heading.line),message))}async function changelogIn(snapshot,folder){let path=await snapshot.
find(folder,CHANGELOG_MD)??posix5.join(folder,CHANGELOG_MD),document=await loadDocument(snapshot,path,TELLTALE);return document&&readChangelog(document)}async function findStaleVersions(project,changes){let findings=[];for(let[name,own]of groupBy(changes.filter(addsWords),({application})=>application)){let current=await currentVersionOf(project,name);
for(let{kind,id,version,file,line}of own){if(!current||!version||(0,import_compare3.default)(version,current)>=0)continue;let wayOut=kind==="reworded"&&id?`Restore its text, and add "Update to [${id}]\
" under [${current}] or later.`:`Move it under [${current}] or later.`,message=`This was ${kind==="reworded"?kind:"added"} under ${version}, but the changelog is at ${current}. ${wayOut}`;findings.push(
finding("STALE_VERSION",{file,line},message))}}return findings}function addsWords({kind,text,oldText}){return kind==="added"||kind==="amended"||kind==="reworded"&&text.replaceAll("~~","")!==oldText?.replaceAll(
"~~","")}async function currentVersionOf({snapshot,applications},name){let folder=applications.find(application=>application.name===name)?.folder;try{return folder&&(await loadChangelog(snapshot,folder))?.
current?.version}catch(error){if(error instanceof Refusal)return;throw error}}function findDuplicates({document,requirements}){let tagged=requirements.flatMap(({id,item})=>id?[{id:id.text,place:document.placeOf(item.line)}]:[]),repeated=[...groupBy(tagged.toSorted((a,b)=>a.place.
line-b.place.line),({id})=>id)].filter(([,uses])=>uses.length>1),findings=repeated.flatMap(([id,[first,...others]])=>{let message=`${id} is also on line ${first.place.line}. Remove the ID from the new\
er requirement, and it will get one of its own.`;return others.map(({place})=>finding("DUPLICATE_ID",place,message))});return{ids:repeated.map(([id])=>id),findings}}var IdAllocator=class{highest=new Map;mentioned=new Set;spare;constructor(project,bases,{own,others}){let taken=[project,...bases].flatMap(({applications})=>applications.flatMap(({prd})=>prd?.takenIds??
[])),reserved=[...own.keys(),...others.keys()].flatMap(id=>parseId(id)??[]);for(let{prefix,number}of[...taken,...reserved])this.highest.set(prefix,Math.max(number,this.highest.get(prefix)??0));for(let{
source,markdown}of documentsOf(project))for(let line of markdown.contentLines)for(let{id}of idsIn(source.at(line)))this.mentioned.add(id.text);let inUse=new Set(taken.map(({text})=>text));this.spare=[
...own].flatMap(([text,fingerprint2])=>{let id=parseId(text);return id&&!inUse.has(text)?[{id,fingerprint:fingerprint2,isShared:others.has(text)}]:[]})}allocate(requests){let regained=requests.map(({form,
fingerprint:fingerprint2})=>this.takeSpare(form,spare=>spare.fingerprint===fingerprint2));return requests.map(({form},index)=>regained[index]??this.takeSpare(form,({id,isShared})=>!isShared&&!this.mentioned.
has(id.text))??this.next(form))}takeSpare({prefix,length},fits){let index=this.spare.findIndex(spare=>spare.id.prefix===prefix&&spare.id.text.length===length&&fits(spare));return index<0?void 0:this.spare.
splice(index,1)[0]?.id.text}next({prefix,length}){for(let number=(this.highest.get(prefix)??0)+ID_STEP;;number+=ID_STEP){let id=formatId(prefix,number,length);if(!(id&&this.mentioned.has(id)))return id&&
this.highest.set(prefix,number),id}}};var NO_RESERVATIONS={own:new Map,others:new Map};var Branch=class _Branch{constructor(context,loaded,baseline){this.context=context;this.loaded=loaded;this.baseline=baseline;let bases=[baseline.mergeBase,baseline.tip].filter(project=>project!==void 0);
this.allocator=new IdAllocator(loaded,bases,context.reservations??NO_RESERVATIONS)}context;loaded;baseline;allocator;static async open(context,loaded){return new _Branch(context,loaded,await loadBaseline(
context.history,context.config))}async renumberCollisions(){let{history}=this.context;return history&&renumber(this.loaded,this.conflictsOf(this.loaded).collisions,this.allocator,history,this.baseline)}async review(project){
let{mergeBase}=this.baseline,{removed,collisions,claims}=this.conflictsOf(project),present=this.conflictsOf(this.loaded),colliding=collisions.map(explainCollision),duplicates=project.applications.filter(
hasPrd).flatMap(({prd})=>{let explained=collisions.filter(({listed})=>listed.application.prd===prd).map(({listed})=>listed.requirement);return findDuplicates({...prd,requirements:prd.requirements.filter(
each=>!explained.includes(each))}).findings}),isOurs=[mergeBase,project].some(each=>each?.claude||each?.applications.length),diff=mergeBase&&isOurs?diffProjects(mergeBase,project):void 0,stale=await findStaleVersions(
project,diff?.requirements??[]);return{findings:[...this.baseline.findings,...removed,...colliding,...duplicates,...stale],diff,holdings:{present:present.claims,planned:claims,outliers:findOutliers(claims,
this.baseline,this.context.reservations??NO_RESERVATIONS),rivals:present.collisions.flatMap(({rival})=>typeof rival=="number"?[rival]:[])}}}conflictsOf(project){return this.baseline.mergeBase?findIdConflicts(
project,this.baseline,this.context.reservations??NO_RESERVATIONS):{removed:[],collisions:[],claims:new Map}}};var PAGES={most:1e4,of:"pages (screens \xD7 roles)",wayOut:"Split the application into several."},STACKS={tailwind:async()=>(await import("./stack-5UCDXVTO.js")).tailwindStack,shadcn:async()=>(await import("./stack-WXMLYFAT.js")).
shadcnStack},mockupGenerator={command:"mockgen",product:"mockup",async compile(project,application,options){let{buildBlueprint}=await import("./build-blueprint-T7EWHQPD.js"),{loadTheme}=await import("./load-theme-VUIW6SYG.js"),
{generateMockup}=await import("./generate-mockup-UA34IUJK.js"),{mockupTables}=await import("./summary-CEYWZX2U.js"),wanted=options.stack??application.settings.mockup?.stack??options.previousStack,name=MOCKUP_STACKS.
find(each=>each===wanted)??"tailwind",stack=await STACKS[name](),{blueprint,findings}=await buildBlueprint(project,application,options.version),design=await loadTheme(project,application),{modules,roles}=blueprint,
pages=modules.flatMap(({screens})=>screens).flatMap(screen=>screen.roles);return requireWithin(application.prd.document.path,pages.length,PAGES),{stack:name,tool:stack.tool,unit:"module",units:modules,
inputs:{"*":fingerprint([blueprint.application,roles.map(role=>role.name),design.theme]),...Object.fromEntries(modules.map(module=>[module.slug,fingerprint(module)]))},findings:[...findings,...design.
findings],render:scope=>{let output=generateMockup(blueprint,design.theme,stack,scope);return{...output,summary:{...output.summary,designSource:design.source},tables:mockupTables(output.summary)}}}}};var SPRING=/\bspring(?:[ -]?(?:boot|mvc|modulith))\b/i,SPRING_VIEWS=/\b(?:jte|htmx)\b/i,OTHER_VIEWS=/\b(?:thymeleaf|vaadin|react|angular|vue|jsp|rest(?:ful)?[ -]api|graphql|headless)\b/i,COMMAND_LINE=/\bcli\b|\bcommand[ -]line\b|\bcommander(?:\.js)?\b|\bterminal (?:tool|app)/i,
NODE=/\b(?:typescript|node(?:\.?js)?|commander|npm)\b/i,OTHER_LANGUAGES=/\b(?:python|golang|rust|java|kotlin|ruby|php|laravel|django|cobra|clap)\b|\.net\b|\bc#|(?:in|:) go\b/i;function chooseStack(project,application,wanted){
let named=SPECIFICATION_STACKS.find(name=>name===wanted);if(named)return named;let{entry,dependencies}=dossierOf(project,application,[]),own=entry.filter(({text})=>!/^depends?[ -]on/i.test(text)&&!dependencies.
some(({name})=>text.toLowerCase().startsWith(name.toLowerCase()))),lines=[...own,{text:application.name,source:""}],says=pattern=>affirming(lines,pattern)!==void 0;if(says(SPRING)&&(says(SPRING_VIEWS)||
!says(OTHER_VIEWS)))return"spring-jpa-jtehtmx";if(says(COMMAND_LINE)&&(says(NODE)||!says(OTHER_LANGUAGES)))return"ts-cli";let stated=affirming(own,/\b(?:stack|technolog\w+|framework)\b/i)?.text,message=`${stated?
`${quoted(application.name)} has a stack that is not supported: ${quoted(stated)}.`:`CLAUDE.md names no supported stack for ${quoted(application.name)}.`} Supported are spring-jpa-jtehtmx (Spring Boot\
, JTE, htmx) and ts-cli (a TypeScript CLI). To use one, add --stack, or set "specification.stack" in ${CONFIG_PATH}.`;throw new Refusal(finding("UNSUPPORTED_STACK",application.place,message))}var STACKS2={"spring-jpa-jtehtmx":async()=>(await import("./stack-ATQDE6NB.js")).springStack,"ts-cli":async()=>(await import("./stack-J2QP2OTF.js")).tsCliStack},specificationGenerator={command:"\
specgen",product:"specification",async compile(project,application,{stack:given,previousStack,version,overrides={}}){let settings=application.settings.specification,stack=chooseStack(project,application,
given??settings?.stack??previousStack);return{...await(await STACKS2[stack]())({project,application,version,overrides:{configured:settings?.components??{},given:overrides}}),stack,tool:`specgen-${stack}`}}};var GENERATORS=[mockupGenerator,specificationGenerator];function findSharedInitials(project){return[...groupBy(managedApplications(project).filter(hasPrd),application=>idSchemeOf(application).initials)].flatMap(([initials,[first,...others]])=>others.map(({
name,place})=>{let shared=initials?`share the initials ${initials}`:"both have no Latin initials",message=`${quoted(name)} and ${quoted(first.name)} ${shared}, so an ID does not tell them apart. Set "\
initials" for one of them in ${CONFIG_PATH}.`;return finding("SHARED_INITIALS",place,message)}))}function liveLines({source,markdown},prd){let dead=new Uint8Array(source.length+1);for(let{deprecated:deprecated2,heading,end}of prd?.parts.flatMap(({modules})=>modules)??[])deprecated2&&dead.fill(1,heading.
line,end+1);for(let{struck,item}of prd?.requirements??[])struck&&dead.fill(1,item.line,item.end+1);return markdown.contentLines.filter(line=>!dead[line]).map(line=>({line,text:withoutStruckParts(withoutComments(
source.at(line)))}))}function checkCitations(prds,{applications}){let taken=applications.flatMap(({prd})=>prd?.takenIds??[]),known=new Set(taken.map(({text})=>text)),prefixes=new Set(taken.map(({prefix})=>prefix));return prds.
flatMap(prd=>{let introduction=prd.parts[0]?.modules.length===0?prd.parts[0].section.end:0;return liveLines(prd.document,prd).flatMap(({line,text})=>{let cited=idsIn(withoutCode(text)).filter(({id,bracketed})=>prefixes.
has(id.prefix)?bracketed||looksIssued(id):bracketed&&looksIssued(id)&&id.text.length===ID_LENGTH&&line>introduction);return[...new Set(cited.map(({id})=>id.text).filter(id=>!known.has(id)))].map(id=>{
let message=`No requirement has the ID ${id}. Correct the citation, or remove it.`;return finding("UNKNOWN_ID",prd.document.placeOf(line),message)})})})}import{posix as posix6}from"node:path";var URL_OR_HOME=/^(?:[a-z][a-z\d+.-]*:|\/\/|www\.|~)/i,PLACEHOLDER=/[{}<>$*]/,BARE_ADDRESS=/^[\w.@-]+\.(?:com|org|net|io|dev|gov|edu|info|app|co|eu|uk|de|at|ch|fr|be|nl|es|mx|pt|br|it|id|jp|cn)(?:\/|$)/i,
FILE_OR_FOLDER=/\.[a-z]\w{0,7}$|\/$/i,DOCUMENT_OR_IMAGE=/\.(?:md|png|jpe?g|svg|pdf)$/i,PERSONAL_FILE=/\.local\.\w+$|(?:^|\/)DEVTOOL\.md$/i;async function checkLinks(snapshot,planned,document,prd){let findings=[];
for(let{line,text}of liveLines(document,prd))for(let link of linksIn(text)){let path=fileOf(link,document.path);if(!path||planned.has(path)||(await snapshot.locate(path)).kind!=="missing")continue;let name=posix6.
basename(path),neighbours=await snapshot.list(posix6.dirname(path));if(neighbours.includes(name.normalize("NFD"))||neighbours.includes(name.normalize("NFC")))continue;let suggestion=nearest(name,neighbours),
message=`The link ${quoted(link)} leads to ${path}, which does not exist.${didYouMean(suggestion)} Correct the link, or add the file.`;findings.push(finding("BROKEN_LINK",document.placeOf(line),message))}
return findings}function fileOf(link,from){let target=percentDecoded(link.replace(/[#?].*$/s,"")).replaceAll("\\","/"),isAbsolute=target.startsWith("/");if(!(!(isAbsolute?DOCUMENT_OR_IMAGE:FILE_OR_FOLDER).
test(target)||[URL_OR_HOME,PLACEHOLDER,BARE_ADDRESS].some(pattern=>pattern.test(target)))&&!(isSecretFile(target)||PERSONAL_FILE.test(target)))return posix6.join(isAbsolute?".":posix6.dirname(from),target).
replace(/\/$/,"")}function percentDecoded(text){try{return decodeURIComponent(text)}catch{return text}}var anyOf=words=>`(?:${words.trim().split(/\s+/).join("|")})`,COMMON_WORD=anyOf(`the and with should shall must that this from their which when would every each there able
  ability`),ENGLISH_WORD=new RegExp(`\\b(?:${COMMON_WORD}|I (?:want|need|can)|to (?:be|see|view|a))\\b`,"gi"),MOST_WORDS_PER_ENGLISH_WORD=12,QUOTATION=/["“„«][^"“”„«»]*["“”»]/g,STORY_WORDS=/^as (?:an?|the) |\bI(?:['’]d| (?:want|need|can|would|should|wish))\b|\bwe (?:want|need)\b|\bso that\b/i,
THING=anyOf(`system app application platform site website service page screen form report list table dashboard
  button menu field data file email search`),VERB=anyOf(`add show display allow enable make create view see list edit update delete remove export import upload
  download search filter sort send generate print provide manage implement support log sign reset save`),NOT_A_VERB=anyOf(`as when whenever while if once given after before since because until unless \
for from in on at
  with by to only both all not then and but is are does do can let allow enable`),DETERMINER=anyOf("the an? all each every my"),MODAL=anyOf("can cannot may should must shall will wants? needs?"),ASIDE="\
(?:(?:since|because) [^,]+, )?",OPENINGS_WITHOUT_ROLE=[`(?:I|we)(?:['\u2019]d| would| wish| ${MODAL})`,"(?:want|need|(?:the )?ability|(?:should )?(?:be )?able) to",`(?:it|there|(?:${DETERMINER} )?(?:\\\
w+ )?${THING}s?) (?:${MODAL}|is|are|has|shows|displays|sends)`,`${ASIDE}(?:${VERB}|(?!${NOT_A_VERB} )[a-z]+ ${DETERMINER})(?= )`].map(opening2=>new RegExp(`^${opening2}\\b`,"i")),NAMES_AN_ACTOR=[/\bas an? [\p{L} _-]{2,40}(?:,| I\b)|, as an? [\p{L} _-]{2,40}\.?$/iu,
/\b(?:allows?|enables?|permits?) [\p{L} _-]{2,30}? to\b|\blets? /iu,new RegExp(`^${VERB} (?!${THING})\\w+ (?:${MODAL}|(?<=(?:[eo]rs|ants|ists|staff) )(?!${NOT_A_VERB} )\\w+ ${DETERMINER})\\b`,"i")];function leavesOutWho(sentence){
let matches=pattern=>pattern.test(sentence);return OPENINGS_WITHOUT_ROLE.some(matches)&&!NAMES_AN_ACTOR.some(matches)}function isEnglish(sentence){let unquoted=sentence.replace(QUOTATION,""),englishWords=unquoted.
match(ENGLISH_WORD)?.length??0;return isInPlainLetters(sentence)&&englishWords*MOST_WORDS_PER_ENGLISH_WORD>=unquoted.split(" ").length}function isInPlainLetters(sentence){return!/[^\P{L}a-z]/iu.test(sentence.
replace(QUOTATION,""))}function isEnglishStory(markdown){return STORY_WORDS.test(plainText(markdown))}function checkStories({document,requirements,numbered}){let stories=requirements.filter(isUserStory),english=stories.filter(({text})=>isEnglishStory(text)).length,englishLead=english-(stories.length-1-
english),findings=[];for(let requirement of stories){let place=document.placeOf(requirement.item.line),story=readStory(requirement.text);if(story?story.role==="":lacksRole(requirement,englishLead>0))findings.
push(finding("STORY_WITHOUT_ROLE",place,'This story does not say who wants it. Start it with "As a <role>, I want".'));else if(story&&lacksGoal(requirement,story,englishLead>=0)){let message=`This sto\
ry does not say what ${quoted(story.role)} wants. Add "I want to" and the goal.`;findings.push(finding("STORY_WITHOUT_GOAL",place,message))}}for(let{item}of numbered.filter(each=>isUserStory(each)&&readStory(
each.text)))findings.push(finding("NUMBERED_STORY",document.placeOf(item.line),'This story is in a numbered list, so it gets no ID. Make it a "-" bullet.'));return findings}function isUserStory(requirement){
return isLive(requirement)&&titleKey(requirement.heading).startsWith("userstor")}function lacksRole({text,item},amongEnglish){if(item.children.some(child=>readStory(child.text)))return!1;let sentence=plainText(
withoutCode(withoutStruckParts(text)));return leavesOutWho(sentence)&&(amongEnglish?isInPlainLetters(sentence):isEnglish(sentence))}function lacksGoal({text,item},{role,goal},mayBeEnglish){if(goal!==""||
item.children.length>0)return!1;if(/\b(?:I|we|so that)\b/.test(text))return isEnglishStory(text);let words=role.split(" ").length;return isEnglishStory(text)?words<=2:words===1&&mayBeEnglish}var SHORTEST_WITH_DROPPED_LETTER=8,SHORTEST_WITH_SWAP=5,MOST_ROLES_COMPARED=500;function checkRoles({document,requirements}){let uses=requirements.filter(isUserStory).flatMap(({text,item})=>{let story=readStory(
text);return story?.role&&story.goal&&isEnglishStory(text)?[{role:story.role,line:item.line}]:[]}),spellings=[...groupBy(uses,({role})=>role.toLowerCase().replace(/(?<=\S) user$/,"")).values()].sort((a,b)=>b.
length-a.length).slice(0,MOST_ROLES_COMPARED).map(([first])=>({...first,key:roleKey(first.role),words:wordsOf(first.role)}));return spellings.flatMap(({role,key,words,line},index)=>{let usual=spellings.
slice(0,index).find(other=>other.key===key||differByTypo(other.words,words));if(!usual)return[];let message=`The role ${quoted(role)} is spelled ${quoted(usual.role)} elsewhere in this PRD. Use one sp\
elling, or it may be taken for two roles.`;return[finding("ROLE_SPELLING",document.placeOf(line),message)]})}function roleKey(role){let singular=role.replace(/\badministrator/i,"admin").replace(new RegExp(
"(?<=\\p{L}{3})s\\b","giu"),"");return nameKey(singular).replace(/(?<=.)user$/,"")}function differByTypo(a,b){if(a.length!==b.length)return!1;let[differing,...others]=[...a.keys()].filter(index=>a[index]!==
b[index]);return differing!==void 0&&others.length===0&&isTypo(a[differing]??"",b[differing]??"")}function isTypo(a,b){if(a[0]!==b[0]||a.at(-1)!==b.at(-1)||/\d/.test(a+b))return!1;if(Math.abs(a.length-
b.length)===1)return Math.max(a.length,b.length)>=SHORTEST_WITH_DROPPED_LETTER&&distance(a,b)===1;let at=a.split("").findIndex((letter,index)=>letter!==b[index]);return a[at]===b[at+1]&&a[at+1]===b[at]&&
a.slice(at+2)===b.slice(at+2)&&a.length>=SHORTEST_WITH_SWAP}async function lintProject(project){let{snapshot,claude}=project,prds=managedApplications(project).filter(hasPrd).map(({prd})=>prd),planned=new Set(documentsOf(project).flatMap(({path})=>withFolders(path))),
findings=[findSharedInitials(project),checkCitations(prds,project),...prds.flatMap(prd=>[checkVersionLines(prd),checkStories(prd),checkRoles(prd)])];for(let prd of prds)findings.push(await checkLinks(
snapshot,planned,prd.document,prd));return claude&&findings.push(checkNames(claude),await checkLinks(snapshot,planned,claude.document)),findings.flat()}function withFolders(path){return path.split("/").
map((_,index,names)=>names.slice(0,index+1).join("/"))}function checkVersionLines({document,versionLines}){return versionLines.filter(({wellFormed})=>!wellFormed).map(({line,version="v1.0.0"})=>{let message=`${quoted(
document.source.at(line).trim())} is not a well-formed version line. Write it as [${version}].`;return finding("MALFORMED_VERSION",document.placeOf(line),message)})}function checkNames({document,components,
moduleList}){return[components.map(({name,heading})=>({name,key:nameKey(name),line:heading.line})),moduleList.modules].flatMap(entries=>[...groupBy(entries,({key})=>key).values()].flatMap(([,...repeats])=>repeats.
map(({name,line})=>finding("DUPLICATE_NAME",document.placeOf(line),`${quoted(name)} is already defined above. Merge the two, or rename one.`))))}function tagProject(project,allocator,isWanted){let findings=[],summaries=[],applications=project.applications.map(application=>{if(!hasPrd(application)||!isWanted(application))return application;let scheme=idSchemeOf(
application),{prd,added,exhausted}=tagPrd(application.prd,scheme,allocator);return findings.push(...exhausted.map(requirement=>explainExhaustion(application,scheme,requirement))),summaries.push({application:application.
name,path:prd.document.path,initials:scheme.initials,added,categories:countByCategory(prd,scheme),duplicates:findDuplicates(prd).ids}),{...application,prd}});return{project:{...project,applications},findings,
summaries}}function tagPrd(prd,scheme,allocator){let{document}=prd,added=[],splices=[],leftOver=[],untagged=prd.requirements.filter(each=>!each.id&&isLive(each)),ids=allocator.allocate(untagged.map(each=>({
form:scheme.formOf(each.category),fingerprint:fingerprintOf(each)})));for(let[index,requirement]of untagged.entries()){let id=ids[index];if(!id){leftOver.push(requirement);continue}let{line,column}=requirement.
item.start,text=document.source.at(line);splices.push(document.source.rewrite(line,`${text.slice(0,column)}[${id}] ${text.slice(column)}`)),added.push({id,line:document.placeOf(line).line})}let exhausted=[
...groupBy(leftOver,({category})=>category).values()].map(([first])=>first);return{prd:added.length>0?readPrd(document.edit(splices)):prd,added,exhausted}}function explainExhaustion({name,prd},scheme,{
category,item}){let{prefix,length}=scheme.formOf(category),message=`The prefix ${prefix} has run out of digits: an ID has ${length} characters. Set shorter or other "initials" for ${quoted(name)} in ${CONFIG_PATH}\
. Existing IDs stay as they are.`;return finding("IDS_EXHAUSTED",prd.document.placeOf(item.line),message)}function countByCategory({requirements},scheme){let ids=requirements.flatMap(({id})=>id??[]).sort(
(a,b)=>a.number-b.number);return CATEGORIES.map(category=>{let own=ids.filter(id=>id.category===category),{prefix}=scheme.formOf(category);return{category:category.label,prefix,count:own.length,first:own[0]?.
text,last:own.at(-1)?.text}})}var SYNC_SUBJECT="Sync and tag requirements";async function sync(context,options){let loaded=await loadProject(context.snapshot,context.config),branch=await Branch.open(context,loaded),renumbered=options.
renumber&&options.tag?await branch.renumberCollisions():void 0,{project,findings,details}=await planSync(renumbered?.project??loaded,options.tag?branch.allocator:void 0),review=await branch.review(project),
{generations,findings:staleness}=await refreshOutputs(project,GENERATORS,context.regenerate===!0),generated=generations.flatMap(({changes})=>changes);return conclude(context,{findings:[...findings,...review.
findings,...renumbered?.findings??[],...staleness,...generations.flatMap(each=>each.findings)],changes:[...changesOf(documentsOf(project)),...generated,...changesOf(renumbered?.otherFiles??[])],details:{
...details,diff:review.diff,renumbered:renumbered?.renumberings,generated:generations.length>0?generations.map(({summary})=>summary):void 0},holdings:review.holdings})}async function planSync(loaded,allocator){
let synced=syncProject(loaded),tagged=allocator&&tagProject(synced.project,allocator,({component})=>component!==void 0),project=tagged?.project??synced.project;return{project,findings:[...loaded.findings,
...synced.findings,...tagged?.findings??[],...await lintProject(project)],details:{sync:synced.summary,tags:tagged?.summaries}}}async function check(context){let loaded=await loadProject(context.snapshot,context.config),branch=await Branch.open(context,loaded),{project,findings,details}=await planSync(loaded,branch.allocator),
review=await branch.review(context.history?syncProject(loaded).project:loaded),pending=changesOf(documentsOf(project)).sort((a,b)=>compareText(a.path,b.path)).map(({path,kind})=>({path,kind})),outputs=await refreshOutputs(
loaded,GENERATORS,!1);return conclude(context,{findings:[...findings,...review.findings,...findPendingWork(details),...outputs.findings],changes:[],details:{...details,diff:review.diff,pending},holdings:review.
holdings})}function findPendingWork({sync:sync2,tags=[]}){let outOfSync=structureActivity(sync2).map(({path,steps})=>finding("OUT_OF_SYNC",topOf(path),`Run "reqwright sync" to ${steps.join("; ")}.`)),
untagged=tags.flatMap(({path,added})=>{let[first]=added,lines=added.length>1?`, on lines ${listOf(added.map(({line})=>String(line)))}`:"",message=`${plural(added.length,"requirement has","requirements\
 have")} no ID${lines}. Run "reqwright sync".`;return first?[finding("UNTAGGED",{file:path,line:first.line},message)]:[]});return[...outOfSync,...untagged]}import{posix as posix8}from"node:path";import{posix as posix7}from"node:path";var opening_md_default={compiler:[8,">= 4.3.0"],main:function(container,depth0,helpers,partials,data){return`# Changelog

- Each row records one tool run that changed this application, under the version it was run for.
- The highest version below is the application's current one. A run for a lower version is refused.

---
`},useData:!0};var row_md_default={compiler:[8,">= 4.3.0"],main:function(container,depth0,helpers,partials,data){var stack1,helper,alias1=depth0??(container.nullContext||{}),alias2=container.hooks.helperMissing,alias3="\
function",lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return"| "+((stack1=(helper=(helper=
lookupProperty(helpers,"date")||(depth0!=null?lookupProperty(depth0,"date"):depth0))!=null?helper:alias2,typeof helper===alias3?helper.call(alias1,{name:"date",hash:{},data,loc:{start:{line:1,column:2},
end:{line:1,column:10}}}):helper))!=null?stack1:"")+" | "+((stack1=(lookupProperty(helpers,"markdown")||depth0&&lookupProperty(depth0,"markdown")||alias2).call(alias1,depth0!=null?lookupProperty(depth0,
"application"):depth0,{name:"markdown",hash:{},data,loc:{start:{line:1,column:13},end:{line:1,column:37}}}))!=null?stack1:"")+" | "+((stack1=(helper=(helper=lookupProperty(helpers,"tool")||(depth0!=null?
lookupProperty(depth0,"tool"):depth0))!=null?helper:alias2,typeof helper===alias3?helper.call(alias1,{name:"tool",hash:{},data,loc:{start:{line:1,column:40},end:{line:1,column:48}}}):helper))!=null?stack1:
"")+" | "+((stack1=(lookupProperty(helpers,"markdown")||depth0&&lookupProperty(depth0,"markdown")||alias2).call(alias1,depth0!=null?lookupProperty(depth0,"module"):depth0,{name:"markdown",hash:{},data,
loc:{start:{line:1,column:51},end:{line:1,column:70}}}))!=null?stack1:"")+" | "+((stack1=(lookupProperty(helpers,"markdown")||depth0&&lookupProperty(depth0,"markdown")||alias2).call(alias1,depth0!=null?
lookupProperty(depth0,"notes"):depth0,{name:"markdown",hash:{},data,loc:{start:{line:1,column:73},end:{line:1,column:91}}}))!=null?stack1:"")+` |
`},useData:!0};var table_header_md_default={compiler:[8,">= 4.3.0"],main:function(container,depth0,helpers,partials,data){return`| Date | Application | Skill | Module | Notes |
|------|-------------|-------|--------|-------|
`},useData:!0};var opening=template(opening_md_default),tableHeader=template(table_header_md_default),row=template(row_md_default),RunLog=class _RunLog{constructor(changelogs,version,date){this.changelogs=changelogs;
this.version=version;this.date=date}changelogs;version;date;findings=[];edited=new Map;static async open(snapshot,applications,version,date){let changelogs=new Map;for(let{folder}of applications)changelogs.
set(folder,await loadChangelog(snapshot,folder)),requireVersionNotBelow(changelogs.get(folder),version);return new _RunLog(changelogs,version,date)}get documents(){return[...this.edited.values()]}record({
name,folder},run){let loaded=this.changelogs.get(folder)?.document;if(!loaded){let message=`This changelog is in another format, so the run for ${this.version} was neither gated nor logged. Rename it \
to have Reqwright keep its table here.`;this.findings.push(finding("UNRECOGNISED_FORMAT",topOf(posix7.join(folder,CHANGELOG_MD)),message));return}let document=this.edited.get(loaded.path)??(loaded.isEmpty?
loaded.fill(opening({})):loaded);this.edited.set(document.path,this.append(document,row({...run,date:this.date,application:name})))}append(document,text){let{source}=document,releases=readChangelog(document)?.
releases??[],release=releases.find(({version})=>version===this.version);if(release?.tableEnd)return document.edit([{at:release.tableEnd+1,insert:newLines(text)}]);let table=newLines(tableHeader({})+text);
if(release)return document.edit([insertBlocks(source,release.section.heading.end,[table])]);let newest=releases[0]?.section.heading.line??source.length+1;return document.edit([insertBlocks(source,lastFilledLine(
source,newest-1),[newLines(`## ${this.version}`),table])])}};function findApplication({applications,claude},wanted){let key=folderKey(wanted),found=applications.find(({name,folder})=>name===wanted||folder===wanted)??applications.find(({name})=>folderKey(name)===
key)??applications.find(({folder})=>folderKey(folder)===key);if(found)return found;let suggestion=nearest(wanted,applications.flatMap(({name,folder})=>[name,folder])),choices=applications.map(({name,folder})=>name===
folder?name:`${name} (${folder})`),wayOut=choices.length>0?`The applications are: ${listOf(choices,50)}.`:"List it in CLAUDE.md first.",message=`There is no application ${quoted(wanted)}.${didYouMean(
suggestion)} ${wayOut}`;throw new Refusal(finding("UNKNOWN_APPLICATION",topOf(claude?.document.path??CLAUDE_MD),message))}function requirePrd(application){if(hasPrd(application))return application;let{
name,prd,place}=application,message=prd?`${quoted(name)} has no ${prd.document.path} yet. Run "reqwright sync" to create it.`:`The PRD.md of ${quoted(name)} is in another format. Give it "# Business M\
odule" and "## Name" sections, as "reqwright sync" would.`;throw new Refusal(finding("MISSING_PRD",place,message))}async function runGenerator(context,generator,options){let{snapshot,config,today,history}=context;if(options.application===void 0&&!history)throw new InvalidArgumentError("Name an application.");let project=await loadProject(
snapshot,config),applications=options.application===void 0?changedApplications(project,history):[requirePrd(findApplication(project,options.application))],log=options.version?await RunLog.open(snapshot,
applications,options.version,today):void 0,generations=[],skipped=[];for(let application of applications)try{let generation=await generate(project,application,generator,options),{tool,only="All"}=generation.
summary;generation.changes.length>0&&log?.record(application,{tool,module:only,notes:`Generated the ${generator.product}`}),generations.push(generation)}catch(error){if(!(error instanceof Refusal))throw error;
skipped.push(...error.findings)}if(generations.length===0)throw new Refusal(...skipped);return conclude(context,{findings:[...applications.flatMap(({prd})=>findDuplicates(prd).findings),...generations.
flatMap(({findings})=>findings),...skipped.map(cause=>finding("NOT_REGENERATED",cause,cause.message)),...log?.findings??[]],changes:[...changesOf(log?.documents??[]),...generations.flatMap(({changes})=>changes)],
details:{generated:generations.map(({summary})=>summary)},tables:generations.flatMap(({tables})=>tables)})}function changedApplications(project,history){let all=managedApplications(project).filter(hasPrd),
changed=all.filter(({prd:{document}})=>{let models=`${posix8.join(posix8.dirname(document.path),"model")}/`;return history?.changedPaths.some(path=>path===document.path||path.startsWith(models))});if(changed.
length>0)return changed;let message=`This pull request changes no application's PRD or models. Name one of: ${listOf(all.map(({folder})=>folder),50)||"none"}.`;throw new Refusal(finding("UNKNOWN_APPLI\
CATION",topOf(CLAUDE_MD),message))}async function tag(context,options){let{snapshot,config,today}=context,loaded=await loadProject(snapshot,config),named=options.application===void 0?void 0:findApplication(loaded,options.application);named?.
prd&&requirePrd(named);let wanted=(named?[named]:managedApplications(loaded)).filter(hasPrd),log=options.version?await RunLog.open(snapshot,wanted,options.version,today):void 0,folders=new Set(wanted.
map(({folder})=>folder)),branch=await Branch.open(context,loaded),{project,findings,summaries}=tagProject(loaded,branch.allocator,({folder})=>folders.has(folder));for(let application of wanted){let count=summaries.
find(({path})=>path===application.prd.document.path)?.added.length;count&&log?.record(application,{tool:"util-ustagger",module:"All",notes:`Tagged ${plural(count,"requirement")}`})}let review=await branch.
review(project),others=new Set(loaded.applications.filter(({folder})=>!folders.has(folder)).map(({prd})=>prd?.document.path)),reviewed=review.findings.filter(({file})=>!others.has(file));return conclude(
context,{findings:[...loaded.findings,...findings,...reviewed,...findSharedInitials(project),...log?.findings??[]],changes:changesOf([...documentsOf(project),...log?.documents??[]]),details:{tags:summaries},
holdings:review.holdings})}var LOOKS_LIKE_VERSION=/^v?\d+\.\w/i,FILTERS=[/^(?<application>.*?)(?:^| )(?:module|command): ?(?<only>.*)$/i,/^(?<application>.+) (?:for|only) (?:the )?(?<only>.+) (?:module|command)$/i,/^(?<application>.+?) only (?<only>.+)$/i];
function readTarget(words,takesFilter){let candidates=words.filter(word=>LOOKS_LIKE_VERSION.test(word)),isMeant=word=>/^v/i.test(word)||word===words.at(-1)&&!words.some(each=>each.includes(":")),written=candidates.
findLast(parseVersion)??candidates.find(isMeant),version=written&&parseVersion(written);if(written&&!version)throw new InvalidArgumentError(`"${written}" is not a version. Write all three numbers, as \
in v1.2.0.`);if(candidates.filter(parseVersion).length>1)throw new InvalidArgumentError("Give one version only.");let rest=words.filter(word=>word!==written).join(" "),filter=FILTERS.map(pattern=>pattern.
exec(rest)?.groups).find(Boolean);if(!takesFilter||!filter){let extra=written?words.slice(words.indexOf(written)+1):[];if(extra.length>0)throw new InvalidArgumentError(`"${extra.join(" ")}" cannot fol\
low the version.`);return{application:rest||void 0,version}}if(!filter.only)throw new InvalidArgumentError("A name must follow the colon, as in module:Loans.");return{application:filter.application||void 0,
version,only:filter.only}}var COMMANDS=[{name:"check",summary:"report problems and pending changes, and write nothing",description:"Reports dependency problems, duplicate IDs, broken links, unknown citations, malformed version\
s, unclear stories, and whatever sync would change.",examples:[""],writes:!1,base:"also show what changed since this branch or commit, and check IDs against it",grammar:command=>command,invoke:()=>check},
{name:"sync",summary:"bring every PRD.md and BUG.md in line with CLAUDE.md, then tag",description:"Validates dependencies, creates folders and documents, adds, deprecates and restores modules, and giv\
es each new requirement an ID.",examples:["","--no-tag"],subject:SYNC_SUBJECT,aliases:{"util-projectsync":[]},base:"number above the IDs on this branch or commit, and replace those that collide with i\
t",writes:!0,grammar:command=>command.option("--no-tag","sync the structure only"),invoke:command=>context=>sync(context,{tag:command.getOptionValue("tag")===!0,renumber:!0})},{name:"tag",summary:"giv\
e each new requirement a permanent ID",description:"Tags the requirements that have no ID. With a version, it refuses one below the changelog's highest, and logs the run there.",examples:["",'"Front D\
esk"',"front_desk v1.2.0"],subject:"Tag requirements",aliases:{"util-ustagger":[]},writes:!0,grammar:command=>command.argument("[application]","its name or folder, in any case style (default: all)").argument(
"[version]","such as v1.2.0").allowExcessArguments(),invoke:({args})=>{let options=readTarget(args,!1);return context=>tag(context,options)}},{name:"mockgen",summary:"compile a PRD into a clickable mo\
ckup",description:"Writes a mockup of every screen for every role into the mockup folder beside the application's PRD. With a version, it leaves out later requirements, refuses a version below the cha\
ngelog's highest, and logs the run there.",examples:["front_desk","front_desk v1.1.0 --stack shadcn","front_desk module:Loans"],writes:!0,subject:"Generate the mockup",aliases:Object.fromEntries(MOCKUP_STACKS.
map(stack=>[`mockgen-${stack}`,["--stack",stack]])),grammar:command=>command.argument("<application>","its name or folder, in any case style").argument("[version]","such as v1.2.0 (default: the latest\
 requirements)").argument("[module:NAME]","generate this module only").addOption(new Option("--stack <name>","the default is the configured one, the last one used, or tailwind").choices(MOCKUP_STACKS)).
option("--force","overwrite and delete files that were edited by hand").allowExcessArguments(),invoke:command=>{let{application,...target}=readTarget(command.args,!0);if(!application)throw new InvalidArgumentError(
"Name an application.");let{stack,force}=command.opts();return context=>runGenerator(context,mockupGenerator,{application,...target,stack,force})}},{name:"specgen",summary:"compile a PRD into a techni\
cal specification",description:"Decides the optional components, and writes SPECIFICATION.md and one SPEC.md for each module or command into the specification folder beside the application's PRD. A ve\
rsion works as it does for mockgen.",examples:["front_desk --dry-run","front_desk v1.1.0 module:Loans","front_desk --set scheduling=yes"],writes:!0,subject:"Generate the specification",aliases:Object.
fromEntries(SPECIFICATION_STACKS.map(stack=>[`specgen-${stack}`,["--stack",stack]])),grammar:command=>command.argument("[application]","its name or folder; on a pull request, the default is those that\
 it changes").argument("[version]","such as v1.2.0 (default: the latest requirements)").argument("[module:NAME|command:NAME]","generate this module or command only").addOption(new Option("--stack <nam\
e>","the default is the configured one, the last one used, or what CLAUDE.md describes").choices(SPECIFICATION_STACKS)).option("--set <component=value>","override an optional component; may be repeate\
d",addOverride).option("--force","overwrite and delete files that were edited by hand").allowExcessArguments(),invoke:command=>{let target=readTarget(command.args,!0),{stack,force,set}=command.opts();
return context=>runGenerator(context,specificationGenerator,{...target,stack,force,overrides:set})}}];function addOverride(written,earlier={}){let[,component,value]=/^([^=]+)=(.+)$/.exec(written)??[];
if(!component||!value)throw new InvalidArgumentError("Write it as COMPONENT=VALUE, as in scheduling=yes.");return{...earlier,[component]:value}}function declare({grammar,writes},command){return grammar(
command),writes?command.option("--dry-run","show the changes as a diff, and write nothing"):command}export{SYNC_SUBJECT,sync,check,COMMANDS,declare};
