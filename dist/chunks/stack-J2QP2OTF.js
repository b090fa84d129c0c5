import{createRequire as createBundleRequire}from'node:module';const require=createBundleRequire(import.meta.url);
import{NO_OR_YES,determinationTable,determine,fileFence,renderTraceability}from"./chunk-USNJ5ULS.js";import{affirming,denying,dossierOf,fingerprint}from"./chunk-LHNZPNDR.js";import"./chunk-VSDTVZEJ.js";
import"./chunk-TKJFCJNU.js";import"./chunk-3CA3YW6J.js";import{_enum,array,boolean,number,object,string}from"./chunk-2TRQ7KUG.js";import{templateFolder}from"./chunk-WOJRMP4F.js";
import{Namer,allTextsOf,baseFormOf,capitalised,isLater,isPlural,labelOf,liveModules,modelFinder,readWish,sentencesOf,slugOf,splitList,tableRows,wordSet}from"./chunk-4KP4E5JG.js";import"./chunk-OOZXP472.js";
import{idsIn,parseId}from"./chunk-ZEPX7XML.js";import{parseVersion,textOf,withSubItems}from"./chunk-EJZGV6AF.js";import{camelCase,kebabCase,pascalCase}from"./chunk-IIG4ZVOX.js";import{
categoryOf}from"./chunk-XWAFAIQY.js";import{truncate}from"./chunk-O5ZD55OO.js";import"./chunk-5ZYQTSGJ.js";import"./chunk-AS35A6IX.js";import{Refusal,finding,topOf}from"./chunk-JCI56HTS.js";
import"./chunk-HRI37VVH.js";import{isBugHeading,isCommand,moduleKey,nameOf,plainText,titleKey,withoutNumberPrefix,withoutStruckParts}from"./chunk-EY4U6QF6.js";import"./chunk-5KM3QZRP.js";function blankAction(path){return{path,aliases:[],description:"",parameters:[],requirements:[],declared:[],output:{isList:!1,fields:[]},exitCodes:[],isBatch:!1,notes:[]}}function labelOfParameter({kind,
name}){return kind==="option"?`--${name}`:`<${name}>`}var VALUE=String.raw`(?:"[^"]*"|'[^']*'|[\w./~:*@+-]*[\w/*]|\.(?=[\s,.)]))`,CHOICE=String.raw`["']?[\w][\w.+-]*(?<!\.)["']?(?: \((?:the )?default\))?`,CHOICE_CUE="(?:one of|either|must be|can be|may b\
e|is|are|accepts?|takes?|supports?|allows?|values?|choices|choose|between|as|in|of|to|enum)",CHOICE_LISTS=[new RegExp(String.raw`(?:\b${CHOICE_CUE}(?: only)?:? |[(:] ?)(${CHOICE}(?:, ${CHOICE})*,? or ${CHOICE})(?=$|[,.;)]| (?:and|with|format|output|so|default))`,
"i"),new RegExp(String.raw`(?:\b(?:one of|values(?: are)?|choices(?: are)?|allowed|enum|accepts|supports)(?: only)?:? ?[([]?|\()(${CHOICE}(?:, ?(?:and )?${CHOICE})+(?: and ${CHOICE})?)(?=$|[.;)\]]|, default)`,
"i"),new RegExp(String.raw`(${CHOICE}(?: ?\| ?${CHOICE})+)`)],NO_CHOICE=/^(?:more|less|fewer|not|later|greater|higher|lower|the|an?|given|omitted|missing|empty|default|required|optional)$/i,DEFAULTS=[
new RegExp(String.raw`\bdefault(?:s|ing)? to (?!the |an? |its |my |their )(${VALUE})`,"i"),new RegExp(String.raw`\bdefault(?: [\w-]+){0,2}?(?: is| of|:| =|=| (?:must|should|will) be) ?(?!the |an? )(${VALUE})`,
"i"),new RegExp(String.raw`[(,] ?default (${VALUE})(?: \w+)?(?=[),.;]|$)`,"i"),/([\w.+-]+)["']? \((?:the )?default\)/i,new RegExp(String.raw`(?:\b(?:is|uses?|with)|[(,]) ?(${VALUE}) (?:by|as the) default`,
"i")],NUMBER=String.raw`(-?\d+(?:,\d{3})*(?:\.\d+)?)`,UPPER_BOUND=String.raw`\b(?:at most|no more than|not exceed|cannot exceed|up to|capped at|limited to|max(?:imum)?(?: it)?(?: of| is|:)?) ${NUMBER}`,
RANGE=new RegExp(String.raw`\b(?:between|from) ${NUMBER} (?:and|to) ${NUMBER}(?![\d,]* char)|(?<![\w.-])(\d+) ?(?:–|\.\.|-| to ) ?(\d+)(?![\w-]| char)`,"i"),LONGEST=new RegExp(`${UPPER_BOUND} char(?\
:acter)?s`,"i"),MOST=new RegExp(String.raw`${UPPER_BOUND}(?![\d,]| ?(?:char|[kmg]i?b\b|%))`,"i"),LEAST=new RegExp(String.raw`\b(?:at least|no less than|min(?:imum)?(?: it)?(?: of| is|:)?) ${NUMBER}(?![\d,]| char)`,
"i"),REQUIRED=/\b(?:is|are) (?:required|mandatory)\b(?! (?:when|if|unless|for|to|with|in|only))|\((?:required|mandatory)\b|\bmust (?:always )?be (?:given|provided|specified|supplied)\b(?! (?:when|if|unless|for|to|with|in))/i,
OPTIONAL=/\b(?:is|are) optional\b|\(optional\b|\b(?:may|can) be (?:omitted|left out)/i,REPEATABLE=/\brepeatable\b|\b(?:can|may) be (?:repeated|(?:given|used|passed) (?:more than once|(?:several|multiple) times))/i,
WHOLE_NUMBER=/\b(positive )?(?:integer|whole number)\b/i,VARIABLE=/\b(?:falls? back to|defaults? to|read from|env:?) (?:the )?\$?([A-Z][A-Z\d]*(?:_[A-Z\d]+)+)(?: environment variable)?/;function readFacts(text2){
let facts={},rest=text2,take=(pattern,from=rest)=>{let match=pattern.exec(from);return match&&(rest=rest.replace(match[0]," ")),match?.slice(1).filter(group=>group!==void 0)},numberOf=(written="")=>Number(
written.replaceAll(",","")),[env]=take(VARIABLE)??[];env&&(facts.env=env);let withDefault=rest;for(let pattern of CHOICE_LISTS){let choices=choicesIn(pattern.exec(rest)?.[1]??"");if(!(choices.length<2||
choices.some(choice=>NO_CHOICE.test(choice)))){facts.choices=choices,take(pattern);break}}let defaultPattern=DEFAULTS.find(pattern=>pattern.test(withDefault)),[value]=(defaultPattern&&take(defaultPattern,
withDefault))??[];value!==void 0?facts.default=unquoted(value):take(/\bdefaults? to the current (?:working )?(?:directory|folder)/i)&&(facts.default=".");let[longest]=take(LONGEST)??[];longest&&(facts.
maxLength=numberOf(longest));let[min,max]=take(RANGE)??[take(LEAST)?.[0],take(MOST)?.[0]];min&&(facts.min=numberOf(min)),max&&(facts.max=numberOf(max));let whole=take(WHOLE_NUMBER);return whole&&(facts.
type="integer"),whole?.length&&(facts.min??=1),take(REQUIRED)&&(facts.required=!0),take(OPTIONAL)&&(facts.required=!1),take(REPEATABLE)&&(facts.variadic=!0),{facts,rest}}function choicesIn(list){let choices=list.
replace(/ \((?:the )?default\)/gi,"").split(/\s*[,|/]\s*(?:or |and )?|\s(?:or|and)\s/);return[...new Set(choices.map(choice=>unquoted(choice.trim())).filter(Boolean))]}function unquoted(value){return value.
replace(/^(["'])(.*)\1$/,"$2")}function spansOf({requirements,numbered,notes}){let spans=new Map,owners=[...[...requirements,...numbered].map(({id,item})=>({id:id?.text??"",item})),...notes.map(({target,item})=>({id:target.text,item}))];
for(let{id,item}of owners){let found=withSubItems(item).flatMap(({text:text2})=>withoutStruckParts(text2).match(/`[^`]+`/g)??[]);spans.set(id,[...spans.get(id)??[],...found.map(span=>span.slice(1,-1).
trim())])}return({id})=>spans.get(id??"")??[]}function statementsOf({requirements},spans){return requirements.map(intent=>{let texts=allTextsOf(intent);return{intent,texts,spans:spans(intent).filter(span=>texts.
some(text2=>text2.includes(span)))}})}function isNormative({category}){return category!=="test"&&category!=="reference"}function sourceOf({id}){return id??"an untagged requirement"}function patternOf(path){
return new RegExp(`(?<![\\w-])${path.join(" ")}(?![\\w-])`,"gi")}var SUBCOMMAND_VERBS=wordSet(`add apply check clean clear create delete describe disable edit enable export get
  import info init inspect install link list login logout logs ls open path prune publish pull push purge refresh remove
  rename reset restart restore revoke rm rotate run search set show start status stop switch sync tail test uninstall
  unlink unset update upgrade use validate verify view whoami`),GROUP_NOUNS=wordSet("agent auth config configuration daemon settings watcher worker"),DAEMON_GROUPS=wordSet("agent daemon watcher worker"),
SWITCHES=wordSet(`all bail debug desc detach dry-run fail-fast fix follow force global interactive json
  offline open overwrite poll pretty quiet raw recursive resume reverse silent strict verbose wait watch yes`),COUNTS=wordSet(`attempts concurrency count days depth interval jobs limit lines max min m\
inutes ms n num
  number offset page port retries seconds size timeout top workers year width height length quality replicas threads delay
  hours weeks months rows tail threshold ttl`),TEXTS=wordSet(`address author branch category config date description dest destination dir directory email
  env environment exclude file filter folder format from glob host id include input key label level message mode name out
  output owner password path pattern prefix priority profile project query region since sort source status tag target
  template title to token type until url user username value`),GLOBAL_OPTIONS=wordSet("help json no-color no-colour verbose version"),SECRET_NAME=/token|secret|passw|passphrase|credential|(?:api|access|private).?key/i;
function wordOf(text2){return slugOf(/[a-z][A-Z]/.test(text2)&&!text2.includes(" ")?kebabCase(text2):text2,"x")}function lastPart(name){return name.slice(name.lastIndexOf("-")+1)}function nounsIn(list){
let[before=""]=list.split(/\s(?:when|if|unless|so|before|after|that|which|with|in|as|to|of|for|from|on|using|via|by|and then)\s|[.;:(](?:\s|$|(?<=\())/i),items=before.split(/,\s*(?:and |or )?|\s(?:and|or)\s/).
map(item=>item.trim().replace(/^(?:(?:an?|the|its|their|my|your|each|any|missing|\w+['’]s)\s+)+/i,"")),end=items.findIndex(item=>!new RegExp("^\\p{L}[\\p{L}\\d_-]*(?: [\\p{L}\\d_-]+){0,2}$","u").test(
item));return items.slice(0,end<0?void 0:end).filter(item=>!/^(?:it|them|me|one|this|all)\b/i.test(item))}var SHORT_BEFORE=String.raw`(?:-(?<before>[a-zA-Z])(?: <[^<>]+>)?(?: ?[,/|] ?| or | \(| ))?`,SHORT_AFTER=String.raw`(?: ?[,/|] ?| or | ?\((?:or |alias:? |short(?: form| flag)?:? )?)-(?<after>[a-zA-Z])\b(?!,? --\w)\)?`,
PLACEHOLDER=String.raw`[ =]<(?<angled>[^<>]{1,80})>(?<dots>\.\.\.)?|[ =]\[(?<square>[a-z][\w.|-]*)\]|=(?<example>[\w./|-]*\w)| (?<bare>[A-Z][A-Z_]*\b|[\w-]+(?:\|[\w-]+)+)`,FLAG=new RegExp(String.raw`(?<![\w-])${SHORT_BEFORE}--(?<name>[a-zA-Z][a-zA-Z\d]*(?:[-_][a-zA-Z\d]+)*)(?:${SHORT_AFTER})?(?:${PLACEHOLDER})?(?:(?: flag| option)?${SHORT_AFTER.
replace("after","last")})?`,"g"),POSITIONAL=/^ (?:<([^<>]{1,60})>|\[<?(?!-|options\]|flags\])([a-z][\w .|-]{0,40})>?\]|([A-Z][A-Z_]{2,})\b)(\.\.\.)?/;function flagsIn(text2){return[...text2.matchAll(FLAG)].
map(match=>{let{name="",before,after,last,angled,square,bare,example,dots}=match.groups??{},isProse=bare!==void 0&&(bare==="I"||SWITCHES.has(name)),written=angled??square??(isProse?void 0:bare),parameter=stated(
"option",name,written??(example?.includes("|")?example:void 0),dots),short=before??after??last;return short&&(parameter.short=short),(written??example)&&(parameter.placeholder??=parameter.name),{parameter,
start:match.index,end:match.index+match[0].length}})}function argumentsAt(text2,start){let flag=flagsIn(text2.slice(start))[0];if(flag&&flag.start<=2)return argumentsAt(text2,start+flag.end+ +(text2[start+
flag.end]==="]"));let match=POSITIONAL.exec(text2.slice(start));if(!match)return[];let[whole,angled,square,capitals,dots]=match,written=angled??square??capitals??"",parameter=stated("argument",written.
includes("|")?"value":written,written,dots);return parameter.required=square===void 0,[{parameter,start:start+1,end:start+whole.length},...argumentsAt(text2,start+whole.length)]}function newParameter(kind,name,origin){
return{kind,name:wordOf(name),description:"",origin,sources:[]}}function stated(kind,name,placeholder,dots){let parameter=newParameter(kind,name,"stated");return placeholder?.includes("|")?parameter.choices=
choicesIn(placeholder):placeholder&&(parameter.placeholder=wordOf(placeholder)),(dots||placeholder?.includes("..."))&&(parameter.variadic=!0),parameter}var OTHER_PROGRAM=/\b(?:git|docker|npm|npx|yarn|pnpm|kubectl|helm|terraform|curl|rsync|ffmpeg)(?: [a-z-]+){0,2} $/,DENIED=/\b(?:no|(?:not|never) (?:have|offer|support|accept|provide|take)s?(?: an?| the| any)?) $/i,
DENIED_AFTER=/^(?: flag| option)? (?:is not (?:supported|offered|available)|is out of scope)/i,GIVES_VALUE=/\b(?:set|specify|choose|pick|select|filter|provide|override|change|sort)\b[^,;]*$/i,NAMED_ARGUMENT=/\b(?:an?|the|one|(one or more)) (optional |required )?(?:positional )?((?!positional|first|second|same|single)[a-z][\w-]*(?: (?!as\b)[a-z][\w-]*)?) (?:as (?:an?|the|its) (?:\w+ ){0,2})?(?:positional )?arguments?\b/gi;
function spelledOut(sentence,{spans},{path},binary){let isOurs=span=>/^[-[]/.test(span)||path.includes(span.replace(new RegExp(`^(?:\\$ )?${binary} `),"").split(" ")[0]??"")||span.startsWith(`${binary}\
 -`),options=flagsIn(sentence).filter(({parameter,start,end})=>{let[before,after]=[sentence.slice(0,start),sentence.slice(end)],homes=spans.filter(span=>span.includes(`--${parameter.name}`));if(OTHER_PROGRAM.
test(before)||homes.length>0&&!homes.some(isOurs)||DENIED.test(before)||DENIED_AFTER.test(after))return!1;let example=homes.map(span=>span.split(`--${parameter.name} `)[1]??"").find(rest=>/^[\w./"']/.
test(rest)),isCued=/^ (?:option|parameter)/.test(after)||GIVES_VALUE.test(before)&&!/^ (?:flag|switch)/.test(after);return!SWITCHES.has(parameter.name)&&!/^(?:no|skip|include|allow|with|show|only)-/.test(
parameter.name)&&(example||isCued)&&(parameter.placeholder??=parameter.name),!0}),positionals=[...sentence.matchAll(patternOf(path))].flatMap(match=>argumentsAt(sentence,match.index+match[0].length)).
filter(({start,end})=>/^[<[]/.test(sentence.slice(start))||spans.some(span=>span.includes(` ${sentence.slice(start,end)}`))),named=[...sentence.matchAll(NAMED_ARGUMENT)].map(match=>{let[whole,many,mark,
name=""]=match,parameter=newParameter("argument",name,"stated");return(mark||/optional/.test(whole))&&(parameter.required=!/optional/i.test(whole)),many&&(parameter.variadic=!0),{parameter,start:match.
index,end:match.index+whole.length}});return[...options,...positionals,...named].sort((a,b)=>a.start-b.start)}function namedInProse(sentence,parameters){let subject=/^.*?(?= (?:must|should|shall|is|are|defaults?|can|may|cannot|accepts?|has)\b)/i.
exec(sentence)?.[0]??"";return parameters.filter(({name})=>!SWITCHES.has(name)).flatMap(parameter=>{let tail=lastPart(parameter.name),words=[parameter.name.replaceAll("-","[ -]"),...COUNTS.has(tail)||
TEXTS.has(tail)?[tail]:[]],synonym={env:"environment",dir:"directory"}[tail],match=new RegExp(`\\b(?:${[...words,synonym??[]].flat().join("|")})s?>?(?: (?:value|option|argument|flag|name|level|directo\
ry|path))?$`,"i").exec(subject);return match?[{parameter,start:match.index,end:subject.length}]:[]}).sort((a,b)=>a.start-b.start).slice(0,1)}var FILLER=wordSet(`a accept accepts allowed an and are argument be by can command default either flag for has is it its
  may must of one only option optional required shall should support supports take takes the value values which with`),RENAMED=/--([a-z][\w-]*)(?: flag| option)? (?:(?:is|was|has been) (?:now |renamed (?:to )?|replaced (?:by|with) )|becomes )--([a-z][\w-]*)|\brenamed? --([a-z][\w-]*) to --([a-z][\w-]*)/i,
DROPPED=/--([a-z][\w-]*)(?: flag| option)? (?:is|was|has been) (?:removed|dropped|no longer)/i,IDENTIFIED_BY=/^(?!list|sort|filter|group|order|see|view all)\w+ (?:an?|one|the) [\w -]{1,30}? (?:by|given) (?:its |their |an? |the )?((?:[a-z]+ )?(?:id|name|isbn|key|path|url|number|code|slug|title))\b(?! or| and|,)/i,
OTHER_SUBJECT=/(?<= (?:when|if|unless|that|whose|because|while|but|until)) |, (?:and|or) (?=(?:each|every|an?|all|any|no|the(?! default)) )/i,PATH_LIKE=/^(?:file|dir|directory|folder|path|pattern|glob|url)s?$/,
SUBJECT=/^(?:the )?(?:default )?([a-z]+(?: [a-z]+)?) (?:must|should|can|may|defaults?|is)\b/i;function applyStatement(action,statement,binary){let{intent,texts}=statement,updateTexts=new Set(intent.updates.
map(({text:text2})=>text2)),isDeclared=intent.category!=="story",subject;for(let text2 of texts){let isUpdate=updateTexts.has(text2)||texts.slice(0,texts.indexOf(text2)).some(each=>updateTexts.has(each));
for(let sentence of sentencesOf(text2)){if(applyChange(action,sentence))continue;let spelled=spelledOut(sentence,statement,action,binary),mentions=spelled.length>0?spelled:implied(sentence,action,statement,
subject);mentions.length===0&&(isDeclared=!1);for(let[index,mention]of mentions.entries()){let opening=sentence.slice(mentions[index-1]?.end??0,mention.start),closing=sentence.slice(mention.end,mentions[index+
1]?.start).replace(/,? so (?:that|I)\b.*/,""),{facts,rest}=factsAbout(mention.parameter,mentions.length===1?opening:"",closing);/\b(?:required|mandatory|requires(?: an?| the)?) $/i.test(opening)&&!/\b(?:if|when|unless)\b/i.
test(sentence)&&mention.parameter.placeholder&&(facts.required=!0),subject=merge(action,mention.parameter,facts,statement,isUpdate),subject.description||=describe(statement,sentence,mention,mentions.length);
let leftOver=`${mentions.length>1&&index===0?opening:""} ${rest}`.toLowerCase().match(/[\p{L}\d]+/gu)??[],isMeant=word=>FILLER.has(word)||action.path.includes(word)||word==="output";(Object.keys(facts).
length===0&&!mention.parameter.choices&&!GLOBAL_OPTIONS.has(subject.name)||!leftOver.every(isMeant)||!agrees(subject,facts))&&(isDeclared=!1)}}}isDeclared&&action.declared.push(intent.key)}function inferFromStory(action,statement){
let{goal}=readWish(statement.intent.text);if(action.parameters.some(({sources})=>sources.includes(statement.intent.key)))return;let identifier=IDENTIFIED_BY.exec(goal)?.[1],hasArguments=action.parameters.
some(({kind})=>kind==="argument"),filters=nounsIn(/\bfilter(?:ed|ing)?\b[\w ]{0,30}? by (.+)/i.exec(goal)?.[1]??""),found=[...identifier&&!hasArguments?[newParameter("argument",identifier,"inferred")]:
[],...filters.map(name=>({...newParameter("option",name,"inferred"),placeholder:wordOf(name),description:`Filter by ${name}`}))];for(let parameter of found)merge(action,parameter,{},statement,!1)}function merge(action,written,facts,{
intent},isUpdate){let{parameters}=action,isSame=({kind,name,origin})=>name===written.name&&(kind===written.kind||[origin,written.origin].includes("inferred"))||kind==="argument"&&written.kind==="argum\
ent"&&(lastPart(written.name)===name||lastPart(name)===written.name),known=parameters.find(isSame),parameter=known??written;known||parameters.push(parameter),parameter.origin==="inferred"&&written.origin===
"stated"&&Object.assign(parameter,{kind:written.kind,origin:"stated",placeholder:written.placeholder??parameter.placeholder});let{short,placeholder,choices,variadic,required}=written;for(let[key,value]of Object.
entries({short,placeholder,choices,variadic,required,...facts})){let mayReplace=key in facts&&(isUpdate||parameter.origin!=="model");value!==void 0&&(mayReplace||Reflect.get(parameter,key)===void 0)&&
Reflect.set(parameter,key,value)}return agrees(parameter,facts)||action.notes.push(`The model and ${sourceOf(intent)} disagree about ${labelOfParameter(parameter)}. The model is followed.`),parameter.
sources.includes(intent.key)||parameter.sources.push(intent.key),parameter}function factsAbout({name,placeholder},opening,closing){let[own="",...others]=closing.split(OTHER_SUBJECT),clause=`${opening}\
it ${own.trimStart()}`,{facts,rest}=readFacts(clause),word=lastPart(placeholder??name);return(!placeholder&&(SWITCHES.has(name)||/^ (?:flag|switch) (?!must|accepts|takes|defaults)/.test(closing)&&!TEXTS.
has(word)&&!COUNTS.has(word))?Object.keys(facts).some(key=>key!=="default"):PATH_LIKE.test(word)&&facts.choices)?{facts:{},rest:clause}:{facts,rest:[rest,...others].join(" ")}}function agrees(parameter,{
default:value,choices,min,max}){let isSame=(stated2,held)=>stated2===void 0||String(stated2).toLowerCase()===String(held).toLowerCase();return isSame(value,parameter.default)&&isSame(choices?.toSorted(),
parameter.choices?.toSorted())&&isSame(min,parameter.min)&&isSame(max,parameter.max)}function implied(sentence,action,{intent},previous){let named=namedInProse(sentence,action.parameters);if(named.length>
0)return named;let{facts}=readFacts(sentence);if(Object.keys(facts).length===0)return[];if(previous&&/^(?:it|its|(?:the )?default|defaults|must|(?:allowed|valid) values|one of)\b/i.test(sentence))return[
{parameter:previous,start:0,end:0}];let[whole,noun]=SUBJECT.exec(sentence)??[];if(!whole||!noun||intent.category==="story"||/^(?:it|default|the)\b/i.test(noun))return[];let name=wordOf(noun).replace(/^output-(?=format)/,
""),isChosen=new RegExp(`\\b(?:choose|specify|select|pick|set)\\b[^.]{0,30}\\b${lastPart(name)}`,"i"),isOption=facts.default!==void 0||facts.choices&&(name==="format"||action.requirements.some(({text:text2})=>isChosen.
test(text2))),start=whole.lastIndexOf(noun);return isOption?[{parameter:newParameter("option",name,"inferred"),start,end:start+noun.length}]:[]}function applyChange(action,sentence){let[from,to]=RENAMED.
exec(sentence)?.slice(1).filter(Boolean)??DROPPED.exec(sentence)?.slice(1)??[],old=action.parameters.find(({kind,name})=>kind==="option"&&name===from);return old&&to?old.name=wordOf(to):old&&action.parameters.
splice(action.parameters.indexOf(old),1),from!==void 0&&(old!==void 0||to===void 0)}function describe({intent},sentence,{parameter,start,end},count){if(parameter.kind==="argument"||count>1)return"";let after=sentence.
slice(end).replace(/,? so (?:that|I)\b.*|\.$/,""),purpose=new RegExp("^(?: flag| option)?(?::| \\p{Pd}| to| that| which) (.+)","u").exec(after)?.[1],isInUsage=/\b(?:run|use|running) [\w<> -]+ $/.test(
sentence.slice(0,start));if(purpose)return isInUsage||(parameter.choices??readFacts(after).facts.choices)?"":capitalised(purpose);if(start===0&&/^ (?!is|are|must|should|can|may|defaults|accepts|takes|has|was|flag|option|falls)[a-z]+ /.
test(after))return capitalised(after.replace(/ \(default.*/i,"").trim());let means=/^(.+?),? (?:with|using|via|by passing|through)(?: an?| the)?$/.exec(sentence.slice(0,start).trim())?.[1];return means&&
intent.category==="story"?capitalised(readWish(means).goal):""}var ASKS_FOR=/\b(?:prompt|ask)(?:s|ed|ing)?(?: (?:me|the user|users|interactively))? (?:for|to (?:enter|choose|select|provide)) (?!confirm)(.+)/i,CONFIRMS=/\bconfirmation\b|\bto confirm\b|\bconfirm(?:s|ed)? (?:before|first)|\bask(?:s|ed)? (?:me )?before/i,
CONDITIONAL=/\b(?:(?:when|if) (?!--)|only\b|more than|prod(?:uction)?\b)/i,NEVER_ASKS=/\b(?:never|not|no|n't) (?:\w+ ){0,3}(?:prompt|ask|confirm)/i,GUIDED=/(?<!non-)\binteractive|\bwizard\b|\bguided\b/i,
EXIT_CODE=/\b(?:exit(?:s|ing)?(?: with)?(?: an?)?(?: exit)?(?: (?:code|status))*(?: of| is)?|(?:return|status) code|(?<=\bexit.{0,200})(?:,|\band|\bor)(?= \d+ (?:on|if|when|for)\b)) (\d{1,3})\b/gi,COLUMNS=[
/\bcolumns(?: are| for|:)? (?!are\b|must\b)(.+)/i,/\b(?:with|has|have) (?:the )?(.+?) columns\b/i,/\b(?:shows?|showing|displays?|displaying|prints?|printing|includes?|with) ((?:its|their|the|each \w+['’]s) [^.;]*(?:,| and )[^.;]+)/i,
/\b(?:shows?|showing|displays?|displaying) ([\w ]+, [^.;]+)/i],LISTS=/^(?:list|search|find|browse|(?:see|view|show) (?:all|a list|a table|(?:my |the )?(?:recent|past|last)))\b/i,LISTING_NAME=/^(?:list|ls|search|find|history|logs?)$/,
BULK=/\b(?:bulk|in batch(?:es)?|batch (?:process|import|export|mode)\w*|in parallel|concurrently|parallel processing|(?:process|sync|import|export|convert|upload|migrate)\w* all (?:the |my )?\w+s|skip errors|continues? on (?:failure|error)|bail on)\b/i,
SECONDS={s:1,m:60,h:3600};function applyBehaviour(action,statement){let source=sourceOf(statement.intent);for(let sentence of statement.texts.flatMap(sentencesOf)){for(let[,code]of sentence.matchAll(EXIT_CODE))
action.exitCodes.some(each=>each.code===Number(code)&&each.source===source)||action.exitCodes.push({code:Number(code),when:sentence,source});let columns=COLUMNS.map(pattern=>nounsIn(pattern.exec(sentence)?.[1]??
"")).find(({length})=>length>1);if(action.output.fields.length===0&&columns&&isReading(action,sentence)&&(action.output.fields=columns.map(fieldNamed),action.notes.push(`The output fields and their ty\
pes are inferred from ${source}.`)),!(NEVER_ASKS.test(sentence)&&!sentence.includes("--"))){CONFIRMS.test(sentence)&&!/confirmation (?:message|email|number)/i.test(sentence)&&(action.confirmedBy??="ye\
s",CONDITIONAL.test(sentence)&&action.notes.push(`The handler always asks for confirmation. If ${source} wants it only in some cases, add that condition there.`));for(let noun of nounsIn(ASKS_FOR.exec(
sentence)?.[1]??"")){let name=wordOf(noun),asked=action.parameters.find(each=>each.name===name)??action.parameters.find(each=>name.split("-").includes(each.name))??{...newParameter("option",noun,"infe\
rred"),placeholder:name},parameter=merge(action,asked,{},statement,!1);parameter.prompt??=labelOf(noun),parameter.required??=!0}}}}function concludeBehaviour(action){let{parameters,path,requirements}=action,
text2=requirements.flatMap(allTextsOf).join(" "),goals=requirements.filter(({category})=>category==="story").map(story=>readWish(story.text).goal),option=pattern=>parameters.find(({kind,name})=>kind===
"option"&&pattern.test(name));if(action.description||=summaryOf(goals[0]??"",path)||labelOf(path.join(" ")),action.output.isList=LISTING_NAME.test(path.at(-1)??"")||LISTS.test(goals[0]??""),GUIDED.test(
text2)&&!NEVER_ASKS.test(text2)&&!parameters.some(({prompt})=>prompt))for(let parameter of parameters)(parameter.placeholder??parameter.choices)&&(parameter.prompt=labelOf(parameter.name.replaceAll("-",
" ")));if(action.confirmedBy){let skip=option(new RegExp(`^${action.confirmedBy}$`))??option(/^(?:force|assume-yes)$/),name=skip?.name??action.confirmedBy,sources=requirements.filter(intent=>CONFIRMS.
test(allTextsOf(intent).join(" "))).map(({key})=>key);skip?skip.description||="Do not ask for confirmation":parameters.push({...newParameter("option",name,"inferred"),short:"y",type:"boolean",description:"\
Do not ask for confirmation",sources}),action.confirmedBy=name}let flag=option(/^(?:watch|follow|wait|poll)$/)?.name;(flag||/\bwaits? (?:until|for) [\w ]{0,30}(?:complete|finish|done)|\bpolls\b/i.test(
text2))&&(action.polling={flag,interval:secondsAfter(/\b(?:every|interval of)/,text2),timeout:secondsAfter(/\b(?:times? out after|timeout (?:of|is)|gives? up after)/,text2)}),action.isBatch=!action.output.
isList&&!action.polling&&(option(/^(?:concurrency|parallel|bail|resume)$/)!==void 0||BULK.test(text2))}function secondsAfter(cue,text2){let[,count,unit=""]=new RegExp(`${cue.source} (\\d+) ?(s|m|h)(?:e\
c(?:ond)?s?|in(?:ute)?s?|ours?)?\\b`,"i").exec(text2)??[];return count?Number(count)*(SECONDS[unit.toLowerCase()]??1):void 0}function isReading({path},sentence){return LISTING_NAME.test(path.at(-1)??"")||
/\b(?:columns|shows?|showing|displays?|prints?|see|list|view)\b/i.test(sentence)}function fieldNamed(name){let isCount=COUNTS.has(lastPart(wordOf(name)))||/^number of/i.test(name);return{name,type:isCount?
"number":"string",description:"",required:!1}}function summaryOf(goal,path){let invocation=`(?:[\\w-]+ )?${path.join(" ")}\\b`,purpose=new RegExp(`^(?:run|use|type|call) ${invocation}.*? (?:to|and) (.\
+)`,"i").exec(goal)?.[1]??goal,means=new RegExp(`,? (?:with|using|via|by running|through) (?:an? |the )?(?:${invocation}|--?\\w).*`,"i");return capitalised(purpose.replace(means,""))}var SHARED_CONCERN=/^(?:common|general|global|shared|core|cross[ -]cutting|error handling|errors|logging|distribution|packaging|installation|performance|security|output formatting)(?: (?:modules?|options|flags|requirements|behaviou?r|concerns))?$/i,
COMMAND_LABEL=/^(?:sub-?)?command\s*:\s*|\s+(?:sub-?)?commands?$/gi,AFTER_NAME=new RegExp("\\s(?:[<[(]|--?\\w|\\p{Pd}\\s)|[:,|]|\\s\\/\\s","u");function commandPathOf(module,binary,isLabelled){let{name,
tier,requirements}=module,path=pathIn(name,binary);if(isCommand(name)||/ command$/i.test(name))return path;if(SHARED_CONCERN.test(name)||SHARED_CONCERN.test(tier))return;if(requirements.some(({text:text2})=>text2.
includes(`${binary} ${path.join(" ")}`)))return path;if(!(isLabelled||!requirements.some(({category})=>category==="story")))return name===name.toLowerCase()?path:[path.join("-")]}function pathIn(heading,binary){
let[written=""]=heading.replace(COMMAND_LABEL,"").split(AFTER_NAME),words=written.trim().split(/\s+/).map(wordOf);return words.length>1&&words[0]===binary?words.slice(1):words}function aliasesIn(text2){
return/\balias(?:es|ed (?:as|to))?(?: is| are|:)? ((?!is\b|for\b|of\b)[a-z][a-z-]*(?:, [a-z][a-z-]*)*)(?=$|[).;])/.exec(text2)?.[1]?.split(", ")??[]}function withNestedCommands(prd){let nested=prd.parts.
flatMap(({modules})=>modules.flatMap(commandsWithin)),rehome=entry=>{let owner=nested.find(({heading,end})=>heading.line<entry.item.line&&entry.item.line<=end);return owner?{...entry,module:owner.name}:
entry},requirements=prd.requirements.map(rehome),split=module=>{let within=commandsWithin(module);return within.length===0||requirements.some(each=>each.module===module.name)?[module,...within]:within};
return{...prd,parts:prd.parts.map(part=>({...part,modules:part.modules.flatMap(split)})),requirements,numbered:prd.numbered.map(rehome),notes:prd.notes.map(rehome)}}function commandsWithin(module){let headings=module.
blocks.filter(block=>block.kind==="heading").filter(({depth})=>depth===3);return headings.flatMap((heading,index)=>{let end=(headings[index+1]?.line??module.end+1)-1,blocks=module.blocks.filter(({line})=>heading.
line<line&&line<=end),hasSubsections=blocks.some(block=>block.kind==="heading"&&categoryOf(block));if(categoryOf(heading)||isBugHeading(heading)||!hasSubsections)return[];let own=nameOf(heading).replace(
COMMAND_LABEL,""),name=`${isCommand(module.name)&&!moduleKey(own).startsWith(module.key)?module.name:"Command:"} ${own}`;return[{...module,name,key:moduleKey(name),heading,blocks,end}]})}var NAME=/^(?:(?:long|option|flag|argument|arg|parameter|param|field|column|attribute|key|configkey|setting|property|variable|input|positional)s?(?:name|flag|form|option)?|name|argumentoption|optionflag)$/,
DESCRIPTION=/^(?:desc|help|purpose|meaning|note|summary|detail)/,YES=/^(?:y|true|required|mandatory|✓|✔|✅|x$)/i,NO_DEFAULT=/^\(?(?:none|null|undefined|unset|empty|required|no default|\[\]|)\)?$/i;
function nameIn(row){return row.under(NAME)||(row.cells[0]??"")}function descriptionIn(row){return row.under(DESCRIPTION)}function parameterIn(row,section){let name=nameIn(row),written=(flagsIn(name)[0]??
flagsIn(row.under(/flags?$|^(?:long|syntax|usage|cli)/))[0])?.parameter??(/^[<[]/.test(name)?argumentsAt(` ${name}`,0)[0]?.parameter:void 0),kind=/arg|positional/i.test(row.under(/^(?:kind|category|position)/))||
row.under(/^(?:argument|arg|positional)s?$/)?"argument":section??"option",short=/^-?([a-zA-Z])$/.exec(row.under(/^(?:short|alias|abbr)/))?.[1];return{...written??newParameter(kind,name,"model"),...name.
includes("...")&&{variadic:!0},...short&&{short},...factsIn(row),...row.under(/^prompt/).length>3&&{prompt:row.under(/^prompt/)},description:descriptionIn(row),origin:"model"}}function fieldIn(row){let name=nameIn(
row),{type="string",variadic,required,choices,default:value}=factsIn(row),written=row.under(/type$/),constraints=row.under(/^constraint/),special=/date|time/i.test(written)?"date":/object|json|record|map/i.
test(written)&&!choices?"object":type;return{name,type:variadic?"list":special,description:descriptionIn(row)||constraints,required:required??(/^(?:no?|false)\b/i.test(row.under(/^null/))||/not null/i.
test(constraints)),...choices&&{choices},...value!==void 0&&!SECRET_NAME.test(name)&&{default:value},.../(?<!non-?|not )unique/i.test(constraints)&&{unique:!0}}}function factsIn(row){let written=row.under(
/type$/),rules=row.under(/^(?:constraint|validation|rule|range)/),facts={...readFacts(descriptionIn(row)).facts,...readFacts(rules).facts},listed=row.under(/^(?:choices|(?:allowed|valid|possible|accepted)(?:values)?|values|enum)$/),
inType=/^(?:enum|choice|one of)\W+(.+?)[)\]>]?$/i.exec(written)?.[1]??(/\|/.test(written)?written:""),choices=choicesIn(listed||inType).filter(choice=>!/^(?:string|number|boolean|null|undefined)$/.test(
choice));choices.length>1?facts.choices=choices:Object.assign(facts,readFacts(listed).facts),/^(?:bool|flag|switch)/i.test(written)?facts.type="boolean":/^(?:int|long|count|port)/i.test(written)?facts.
type="integer":/^(?:num|float|decimal|double|real)/i.test(written)?facts.type??="number":written&&(facts.type="string"),/\[\]|array|list|variadic|\.\.\./i.test(written)&&!inType&&(facts.variadic=!0);let[
required,optional]=[row.under(/^(?:req|mandatory|isrequired)/),row.under(/^optional/)];(required||optional)&&(facts.required=required?YES.test(required)&&!/\b(?:if|when|unless)\b/.test(required):!YES.
test(optional));let value=row.under(/^default/);NO_DEFAULT.test(value)||(facts.default=unquoted(value));let env=/^\$?([A-Z][A-Z\d_]+)$/.exec(row.under(/^env/))?.[1];return env?{...facts,env}:facts}var TOPICS=[["exit",/^(?:exit|return|error)(?:codes?|status|cases?)/],["prompts",/prompt/],["variables",/^env/],["projectSettings",/^(?:project|workspace)(?:config|settings)/],["settings",/^(?:user)?(?:config(?:uration)?(?:keys?|schema|fields|values|$)|settings|preferences)/],
["parameters",/^(?:command|cli)?(?:inputs?|param|arg\w*(?:option|flag)|option\w*arg)/],["argument",/^(?:positional|command)?arg|^positionals?$/],["option",/^(?:command|cli|global)?(?:option|flag)/],["\
output",/^(?:json)?(?:output|result|response)/],["subcommands",/^(?:sub)?commands$/],["table",/^(?:attribute|field)details?|^(?:database|db|tables?|entit|datamodel|storage|localdatabase|persist)/]],NUMBERING=/^\d+(?:\.\d+)*[.)]?\s+/;
function readCommandModel(document,path,binary,live){let model={actions:[],tables:[],settings:[],projectSettings:[],variables:[]},actionAt=words=>{let full=words[0]===path[0]?words:[...path,...words],
found=model.actions.find(action=>action.path.join()===full.join());return found||model.actions.push(blankAction(full)),found??actionAt(full)};for(let section of document?.sections??[]){let rows=tableRows(
section.body).filter(row=>isCurrent(row,live)),topic=topicOf(section)??(rows.some(row=>/^[-<[]/.test(nameIn(row)))?"parameters":void 0),scope=subcommandOf(section,path,binary)??path;if(topic==="table"&&
rows.some(row=>row.under(/type$/)&&row.under(/^(?:column|field|attribute|name)/))){let title=section.heading.text.replace(NUMBERING,"").replace(/^.*:\s*|\s(?:\(.*|table|entity)$/gi,"");model.tables.push(
{name:topicIn(title)?path.join(" "):title,columns:rows.map(fieldIn)})}for(let row of rows){let named=row.under(/^(?:subcommand|command|appliesto)$/),action=()=>actionAt(named&&!/^all$/i.test(named)?pathIn(
named,binary):scope);topic==="settings"||topic==="projectSettings"?model[topic].push(fieldIn(row)):topic==="variables"?model.variables.push(...nameIn(row).match(/^[A-Z][A-Z\d_]+$/)??[]):topic==="subco\
mmands"?describe2(actionAt(pathIn(row.cells[0]??"",binary)),row):topic==="output"&&row.under(/^(?:field|column|key|property|name)/)?action().output.fields.push(fieldIn(row)):topic==="exit"?addExitCode(
action(),row):topic==="prompts"?addPrompt(action(),row):(topic==="argument"||topic==="option"||topic==="parameters")&&add(action(),parameterIn(row,topic==="parameters"?void 0:topic),row)}if(topic==="o\
ption")for(let parameter of listedOptions(section))add(actionAt(scope),parameter)}return model}function topicIn(text2){return TOPICS.find(([,title])=>title.test(titleKey({text:text2})))?.[0]}function topicOf({
heading,parent}){let inherited=parent&&topicOf(parent);return inherited==="table"?inherited:(parent&&topicIn(heading.text))??(inherited==="subcommands"?void 0:inherited)}function subcommandOf({heading,
parent},path,binary){if(!parent)return;let words=pathIn(heading.text.replace(NUMBERING,""),binary),isBelow=words.length===path.length+1&&words[0]===path[0]&&!topicIn(words.at(-1)??"")&&words.at(-1)!==
"model",isBare=words.length===1&&(/^sub-?command/i.test(heading.text)||topicIn(parent.heading.text)==="subcommands"||SUBCOMMAND_VERBS.has(words[0]??"")&&/^[a-z]/.test(heading.text));return(isBelow||isBare)&&
!topicIn(heading.text)?words:subcommandOf(parent,path,binary)}function isCurrent(row,{standing,version}){let cited=citedIn(row).flatMap(id=>standing.get(id)??[]),added=parseVersion(/\d+\.\d+\.\d+/.exec(
row.under(/^(?:version|since)/))?.[0]??""),name=nameIn(row);return name!==""&&!name.startsWith("~~")&&!isLater(added,version)&&(cited.length===0||cited.includes("live"))}function citedIn(row){return row.
cells.flatMap(cell=>idsIn(cell).map(({id})=>id.text))}function add(action,parameter,row){let earlier=action.parameters.find(({kind,name})=>kind===parameter.kind&&name===parameter.name),sourced={...parameter,
sources:row?citedIn(row):[]};earlier?Object.assign(earlier,sourced):action.parameters.push(sourced)}function describe2(action,row){action.description=descriptionIn(row);let usage=row.cells.find(cell=>/ [<[]/.
test(cell))??"";for(let{parameter}of argumentsAt(usage,usage.search(/ [<[]/)))add(action,{...parameter,origin:"model"},row)}function addExitCode(action,row){let code=row.cells.find(cell=>/^\d{1,3}$/.test(
cell)),when=row.under(/^(?:when|condition|meaning|desc|scenario|cause)/)||row.cells.find(cell=>cell!==code);code&&when&&action.exitCodes.push({code:Number(code),when,source:citedIn(row)[0]??"the model"})}
function addPrompt(action,row){let question=row.under(/^(?:prompt|question|message|text)(?:text|message)?$/),written=row.cells.map(cell=>flagsIn(cell)[0]?.parameter.name).find(Boolean),name=written??wordOf(
row.under(/^(?:name|field|key|option|flag|argument|maps?to)/)||question),known=action.parameters.find(parameter=>parameter.name===name);/^confirm/i.test(row.under(/type$/))&&/^(?:yes|force|confirm)/.test(
written??"yes")?action.confirmedBy=written??"yes":known?known.prompt=question||known.name:add(action,{...parameterIn(row,"option"),kind:"option",name,prompt:question||name},row)}function listedOptions({
body}){return body.flatMap(block=>{let text2=block.kind==="item"?plainText(textOf(block)):"",[flag]=flagsIn(text2);if(flag?.start!==0)return[];let description=text2.slice(flag.end).replace(/^[\s:\p{Pd}]+/u,
"");return[{...flag.parameter,...readFacts(description).facts,description,origin:"model"}]})}var BINARY=/\b(?:(?:binary|bin|executable|command|cli)(?: name)?\s*:|(?:binary|executable|command) (?:name is|is (?:called|named))|(?:invoked|run|installed) as) ([a-z][a-z\d-]*)(?=$|[.,;)]| \()/i,PACKAGE=/\bpackage(?: name)?\s*(?::|is) ((?:@[a-z\d][\w.-]*\/)?[a-z\d][a-z\d._-]*[a-z\d])(?=$|[.,;)]| \()|(?<![\w.])(?:as|under) (@[a-z\d][\w.-]*\/[a-z\d][a-z\d._-]*[a-z\d])/i,
LABELLED=/^(?:\||\[todo|[\w ]{1,20}:)/i;function identityOf({name,component}){let lines=component?.body.map(block=>plainText(textOf(block))).filter(text2=>text2&&!text2.includes("~~"))??[],stated2=pattern=>lines.
map(line=>pattern.exec(line)?.slice(1).find(Boolean)).find(Boolean)?.toLowerCase(),slug=slugOf(withoutNumberPrefix(name),"cli"),packageName=stated2(PACKAGE)??slug,description=lines.find(line=>!LABELLED.
test(line))??lines.map(line=>/^description: (.+)/i.exec(line)?.[1]).find(Boolean);return{name,description:description??name,binary:stated2(BINARY)??slugOf(packageName.replace(/^@.*\//,""),"cli"),packageName}}var TRUTH=/^(?:true|on|yes|enabled)$/i,FALSEHOOD=/^(?:false|off|no|disabled)$/i,NUMERIC=/^-?\d+(?:\.\d+)?$/;function settleParameters(action){let{notes}=action;for(let parameter of action.parameters)settleValue(
parameter,notes);let options=action.parameters.filter(each=>each.kind==="option"&&!isGlobal(each)),positionals=action.parameters.filter(({kind})=>kind==="argument"),names=new Namer(["help","json","ver\
bose","constructor","to-string","value-of"]);for(let parameter of[...options,...positionals]){if(GLOBAL_OPTIONS.has(parameter.name)&&parameter.name!=="help"&&parameter.type==="boolean")continue;let name=names.
claim(parameter.name,`${parameter.name}-value`);name!==parameter.name&&notes.push(`${labelOfParameter(parameter)} is taken, so it is called ${labelOfParameter({...parameter,name})}.`),parameter.name=name}
let shorts=new Map;for(let option of options){let owner=shorts.get(option.short??"");owner?(option.origin!=="inferred"&&notes.push(`-${option.short} belongs to --${owner}, so --${option.name} has no s\
hort form.`),option.short=void 0):option.short&&shorts.set(option.short,option.name)}for(let[index,argument]of positionals.entries())!argument.variadic||index===positionals.length-1||(argument.variadic=
!1,notes.push(`Only the last argument can repeat, so <${argument.name}> takes one value.`));action.parameters=[...positionals,...options]}function isGlobal({name,type,short}){return GLOBAL_OPTIONS.has(
name)&&type==="boolean"&&(!short||name==="help"||name==="version")}function settleValue(parameter,notes){let label=labelOfParameter(parameter);parameter.choices?.every(choice=>/^(?:true|false)$/i.test(
choice))&&(parameter.choices=void 0);let type=typeOf(parameter);if(!parameter.type&&type==="boolean"&&parameter.default===void 0&&!SWITCHES.has(parameter.name)&&!parameter.name.startsWith("no-")&&notes.
push(`Nothing gives ${label} a value, so it is taken to be a switch.`),parameter.type=type,parameter.description||=labelOf(parameter.name.replaceAll("-"," ")),type!=="string"&&(parameter.maxLength=void 0),
(type==="string"||type==="boolean")&&Object.assign(parameter,{min:void 0,max:void 0}),type==="boolean"){let value=TRUTH.test(parameter.default??"")&&!parameter.name.startsWith("no-")?"true":void 0;Object.
assign(parameter,{default:value,required:!1,variadic:!1,choices:void 0,placeholder:void 0});return}let written=parameter.default;if(written!==void 0&&(parameter.default=SECRET_NAME.test(parameter.name)?
void 0:defaultOf(parameter,written),parameter.default===void 0)){let what=SECRET_NAME.test(parameter.name)?"is left out, since it may be a secret":`("${written}") is no literal value of its type, so t\
he service must apply it`;notes.push(`The default of ${label} ${what}.`)}parameter.required=written===void 0&&(parameter.required??parameter.kind==="argument")}function defaultOf({type,choices,name},written){
return choices?choices.find(choice=>choice.toLowerCase()===written.toLowerCase()):type!=="string"?NUMERIC.test(written)&&(type==="number"||!written.includes("."))?String(Number(written)):void 0:/^(?:cwd|(?:the )?current (?:working )?dir\w*|process\.cwd\(\))$/i.
test(written)?".":/^\(|^(?:from|the|current|same as) |^(?:today|now)$/i.test(written)&&!/message|title/.test(name)?void 0:written}function typeOf(parameter){let{kind,name,type,placeholder,choices,default:value,
min,max,maxLength}=parameter;if(kind==="option"&&name.startsWith("no-"))return"boolean";if(choices)return"string";if(type)return type==="boolean"&&kind==="argument"?"string":type;if(kind==="option"&&!placeholder&&
SWITCHES.has(name)||value!==void 0&&(TRUTH.test(value)||FALSEHOOD.test(value))&&kind==="option"&&!placeholder)return"boolean";let numbers=[value,min,max].filter(each=>each!==void 0).map(String);if(numbers.
length>0&&numbers.every(each=>NUMERIC.test(each))&&name!=="version"&&(value!==void 0||!TEXTS.has(lastPart(name))))return numbers.some(each=>each.includes("."))?"number":"integer";let word=lastPart(placeholder??
name);return value===void 0&&(COUNTS.has(word)||/^(?:max|min)-/.test(name))&&!(kind==="argument"&&word==="number")?"integer":kind==="argument"||placeholder||value!==void 0||maxLength||TEXTS.has(word)&&
!/^(?:skip|show|with|by|ignore)-/.test(name)?"string":"boolean"}var SUBCOMMAND_LISTS=/\bsub-?commands?(?: are|:)? ((?:[a-z-]+, )*[a-z-]+,? (?:and|or) [a-z-]+)|((?:[a-z-]+, )*(?:[a-z-]+,? and )?[a-z-]+) sub-?commands?\b/,REPORTS=/^(?:stats|statistics|logs|metrics|results|details|changes)$/;
function actionsOf(path,statements,modelled,binary){let normative=statements.filter(({intent})=>isNormative(intent)),stories=normative.filter(({intent})=>intent.category==="story"),below=modelled.filter(
action=>action.path.length>path.length),add2=(word,note)=>{below.some(action=>action.path.at(-1)===word)||below.push({...blankAction([...path,word]),notes:note?[note]:[]})};for(let statement of normative)
for(let word of namedIn(statement,path,binary))add2(word);let name=path.at(-1)??"",unplaced=stories.filter(story=>!below.some(action=>isAbout(story,action))),verbs=new Set(unplaced.flatMap(verbsOf)),isNoun=GROUP_NOUNS.
has(name)||verbs.size>1&&!REPORTS.test(name)&&(isPlural(name)||/management$/.test(name)),own=modelled.find(action=>action.path.length===path.length);if(isNoun&&!own?.parameters.some(({kind})=>kind==="\
argument"))for(let story of unplaced)for(let verb of verbsOf(story))add2(verb,`The subcommand is inferred from the verb of ${sourceOf(story.intent)}.`);if(below.length===0)return[own??blankAction(path)];
let isRunBare=story=>!below.some(action=>isAbout(story,action))&&(story.spans.some(span=>patternOf(path).test(span))||!isNoun&&baseFormOf(name)===name);if(stories.some(isRunBare))return[own??blankAction(
path),...below];for(let action of below){let inherited=own?.parameters.filter(each=>!action.parameters.some(other=>other.name===each.name));action.parameters.push(...structuredClone(inherited??[])),action.
exitCodes.push(...own?.exitCodes??[])}return below}function targetsOf(statement,actions){let shortest=Math.min(...actions.map(({path})=>path.length)),bare=actions.filter(({path})=>path.length===shortest),
below=bare.length===1?actions.filter(action=>action!==bare[0]):actions,text2=statement.texts.join(" "),flags=flagsIn(text2).map(({parameter})=>parameter.name),isStory=statement.intent.category==="stor\
y";return[below.filter(({path})=>patternOf(path).test(text2)),below.filter(action=>isAbout(statement,action)),actions.filter(({parameters})=>parameters.some(({name,sources})=>flags.includes(name)||sources.
includes(statement.intent.key))),isStory?bare:[...actions]].find(found=>found.length>0)??[]}function isAbout(statement,{path}){let word=path.at(-1)??"";return statement.texts.some(text2=>patternOf(path).
test(text2)||text2.includes(`${word} subcommand`))||statement.spans.some(span=>span.split(" ")[0]===word)||verbsOf(statement).includes(word)}function namedIn({texts,spans},path,binary){let command=path.
join(" "),isGroup=GROUP_NOUNS.has(path.at(-1)??""),isVerb=word=>SUBCOMMAND_VERBS.has(word)||baseFormOf(word.split("-")[0]??"")===word.split("-")[0],inSpans=spans.flatMap(span=>{let[,words="",after]=new RegExp(
`^(?:\\$ )?(?:${binary} )?${command} ([a-z][a-z|/-]*)(?: (.)|$)`).exec(span)??[];return words.split(/[|/]/).filter(word=>word&&(isGroup||isVerb(word)||after==="<"))}),cue=isGroup?"(?<!(?:the|my|a|its)\
 )":`(?:${binary}|run|running|with|via|using|use) `,inProse=texts.flatMap(text2=>[...[...text2.matchAll(new RegExp(`\\b${cue}${command} ([a-z]+(?:/[a-z]+)*)\\b`,"g"))].flatMap(([,words=""])=>words.split(
"/")),...SUBCOMMAND_LISTS.exec(text2)?.slice(1).flatMap(list=>splitList(list??""))??[]]);return[...inSpans,...inProse.filter(word=>SUBCOMMAND_VERBS.has(word))]}function verbsOf({intent}){if(intent.category!==
"story")return[];let{goal}=readWish(intent.text);return/^(?:see|check|view|know|show|get) (?:\w+ ){0,2}(?:status|whether|if)\b/i.test(goal)?["status"]:/^(?:see|view|read|show) (?:[\w']+ ){0,3}logs?\b/i.
test(goal)?["logs"]:/^(?:see|view) all\b/i.test(goal)?["list"]:(/^[a-z]+(?:(?:, |,? and |,? or |\/)[a-z]+)*/i.exec(goal)?.[0].toLowerCase()??"").split(/\W+/).filter(word=>SUBCOMMAND_VERBS.has(word)&&word!==
"run"&&word!=="use")}var FOR_EVERY_COMMAND=/\b(?:every|all|each|any) (?:sub)?commands?\b|\bglobal(?:ly)?\b/i,VARIABLE2=/\b[A-Z][A-Z\d]*(?:_[A-Z\d]+)+\b/g,WINDOWS_DEVICES=["con","nul","prn","aux"];async function buildCli(project,application,version){
let identity=identityOf(application),{binary}=identity,prd=withNestedCommands(application.prd),live=liveModules(prd,version),spans=spansOf(prd),findModel=await modelFinder(project.snapshot,application),
isLabelled=live.modules.some(({name})=>isCommand(name)),paths=new Map(live.modules.map(module=>[module,commandPathOf(module,binary,isLabelled)])),shared=live.modules.flatMap(module=>paths.get(module)?
[]:statementsOf(module,spans)).filter(({intent})=>isNormative(intent)&&FOR_EVERY_COMMAND.test(intent.text)&&intent.text.includes("--")),slugs=new Namer(WINDOWS_DEVICES),owners=new Map([...paths].reverse().
map(([module,path])=>[path?.join(" "),module])),modules=[];for(let[module,written]of paths){if(module.requirements.length+module.removed.length===0&&prd.requirements.some(each=>each.module.includes(module.
name)))continue;let plain=written?.join("-")??module.slug,slug=slugs.claim(plain,`${plain}-command`),isWithdrawn=module.requirements.length===0&&module.removed.length>0,path=written&&!isWithdrawn?owners.
get(written.join(" "))===module?written:[slug]:void 0,document=await findModel(module.name)??await findModel(plain),model=readCommandModel(document,path??[slug],binary,live),statements=statementsOf(module,
spans),actions=(path?actionsOf(path,statements,model.actions,binary):[]).filter(action=>action.path.length===path?.length||(owners.get(action.path.join(" "))??module)===module);for(let action of actions)
owners.set(action.path.join(" "),module);fillActions(actions,module,statements,shared,binary);let named=module.requirements.flatMap(allTextsOf).flatMap(text2=>/\benv(?:ironment)?\b/i.test(text2)?text2.
match(VARIABLE2)??[]:[]),bound=actions.flatMap(({parameters})=>parameters.flatMap(({env})=>env??[]));modules.push({...model,name:written?.join(" ")??module.name,slug,description:module.description??actions[0]?.
description??"",modelPath:document?.path,requirements:module.requirements,removed:module.removed,actions,variables:[...new Set([...model.variables,...named,...bound])]})}let taken=new Set(modules.flatMap(
({actions})=>actions.flatMap(({path})=>path)));for(let action of modules.flatMap(({actions})=>actions))action.aliases=action.aliases.filter(alias=>!taken.has(alias)&&taken.add(alias));return{...identity,
version:live.version.replace(/^v/,""),modules}}function fillActions(actions,module,statements,shared,binary){let[only]=actions.length===1?actions:[];if(only){only.description||=module.description?.replace(
/\.$/,"")??"",only.aliases=[...new Set([module.name,...statements.flatMap(({texts})=>texts)].flatMap(aliasesIn))];let usage=[...argumentsAt(module.name,module.name.search(/ [<[]|$/)),...flagsIn(module.
name)];only.parameters.length===0&&(only.parameters=usage.map(({parameter})=>parameter))}for(let statement of statements)for(let action of targetsOf(statement,actions))action.requirements.push(statement.
intent),isNormative(statement.intent)&&(applyStatement(action,statement,binary),statement.intent.category==="story"&&inferFromStory(action,statement),applyBehaviour(action,statement));for(let action of actions){
for(let statement of shared)applyStatement(action,statement,binary);concludeBehaviour(action),settleParameters(action)}}var COMMENT_WIDTH=100;function literal(text2){return`'${JSON.stringify(text2).slice(1,-1).replaceAll('\\"','"').replaceAll("'","\\'")}'`}function commentText(text2){return text2.replace(/\s+/g," ").replaceAll(
"*/","*\\/").replace(/@(?=ts-)/g,"@ ")}function docComment(paragraphs,indent){let wrapped=new RegExp(`\\S.{0,${COMMENT_WIDTH}}(?= |$)|\\S+`,"g"),blocks=paragraphs.map(text2=>(commentText(text2).match(
wrapped)??[]).map(line=>`${indent} * ${line}`).join(`
`));return`${indent}/**
${blocks.join(`
${indent} *
`)}
${indent} */`}function propertyOf(name){return name.replace(/-(.)/g,(_,first)=>first.toUpperCase())}function memberName(text2){return/^[a-z][a-zA-Z\d]*$/.test(text2)?text2:camelCase(slugOf(text2,"fiel\
d"),{mergeAmbiguousCharacters:!0})}function typeName(text2){return pascalCase(memberName(text2),{mergeAmbiguousCharacters:!0})}function codeSpan(text2){let ticks="`".repeat(Math.max(0,...(text2.match(
/`+/g)??[]).map(({length})=>length))+1),padding=ticks.length>1||text2===""?" ":"";return`${ticks}${padding}${text2}${padding}${ticks}`}var SOURCE_HELPERS={literal,commentText,json:value=>JSON.stringify(
value),code:text2=>codeSpan(String(text2)),codeCell:text2=>codeSpan(String(text2)).replaceAll("|","\\|"),join:items=>items.join(", "),or:(...values)=>values.slice(0,-1).some(value=>Array.isArray(value)?
value.length>0:value)};var SCHEMAS={string:"z.string()",integer:"z.number().int()",number:"z.number()",boolean:"z.boolean()",date:"z.string()",list:"z.array(z.unknown())",object:"z.record(z.unknown())"},SAMPLES={integer:0,number:0,
boolean:!1,date:"<ISO 8601 date>",list:[],object:{}},STORAGE={string:["text"],integer:["integer"],number:["real"],boolean:["integer","boolean"],date:["integer","timestamp"],list:["text","json"],object:[
"text","json"]};function fieldViews(fields){let names=new Namer(["constructor"],"");return fields.map(field2=>({...field2,property:names.claim(memberName(field2.name)),label:labelOf(field2.name),schema:field2.
choices?`z.enum([${field2.choices.map(literal).join(", ")}])`:SCHEMAS[field2.type],sample:field2.choices?.[0]??SAMPLES[field2.type]??`<${field2.name}>`}))}function settingViews(fields){let distinct=fields.
filter(({name},index)=>fields.findIndex(other=>memberName(other.name)===memberName(name))===index);return fieldViews(distinct).map(field2=>{let base=field2.type==="boolean"?"booleanSetting":field2.schema.
replace("z.number","z.coerce.number"),value=defaultOf2(field2);return{...field2,default:value&&field2.default,schema:value?`${base}.default(${value})`:`${base}.optional()`}})}function tableViews(tables){
let merged=new Map;for(let{name,columns}of tables){let key=slugOf(memberName(name).replace(/[A-Z]/g,"-$&"),"table"),known=merged.get(key)??[],taken=["id","createdAt","updatedAt",...known.map(each=>memberName(
each.name))];merged.set(key,[...known,...columns.filter(each=>!taken.includes(memberName(each.name)))])}return[...merged].map(([file,fields])=>({name:file.replaceAll("-","_"),variable:`${memberName(file)}\
Table`,type:typeName(file),file,columns:fieldViews(fields).map(field2=>{let column=field2.property.replace(/[A-Z]/g,"_$&").toLowerCase(),[sqlType,mode]=STORAGE[field2.choices?"string":field2.type],settings=field2.
choices?`, { enum: [${field2.choices.map(literal).join(", ")}] }`:mode?`, { mode: '${mode}' }`:"",value=defaultOf2(field2),modifiers=`${field2.required?".notNull()":""}${field2.unique?".unique()":""}${value?
`.$defaultFn(() => ${value})`:""}`;return{...field2,column,sqlType,builder:`${sqlType}('${column}'${settings})${modifiers}`}})})).map(view=>({...view,uniqueColumns:view.columns.flatMap(({unique,column})=>unique?
column:[])}))}function defaultOf2({type,choices,default:value}){if(value!==void 0)return choices?choices.includes(value)?literal(value):void 0:type==="string"?literal(value):type==="boolean"?/^(?:true|false)$/.
test(value)?value:void 0:(type==="integer"||type==="number")&&/^-?\d+(?:\.\d+)?$/.test(value)?String(Number(value)):void 0}var ORIGINS={model:"Model",stated:"",inferred:"Inferred"};function parameterView(parameter,siblings,canPrompt){let{kind,name,short,choices,min,max,maxLength,variadic,env}=parameter,isAskable=each=>canPrompt&&
each.prompt!==void 0&&!each.variadic,followsOptional=siblings.slice(0,siblings.indexOf(parameter)).some(each=>kind==="argument"&&(!each.required||isAskable(each))),isMandatory=!!parameter.required&&!isAskable(
parameter)&&!followsOptional,value=`${kind==="option"?parameter.placeholder??name:name}${variadic?"...":""}`,flags=`${short?`-${short}, `:""}--${name}${parameter.type==="boolean"?"":` <${value}>`}`,syntax=kind===
"option"?flags:isMandatory?`<${value}>`:`[${value}]`,modifiers=[choices&&`.choices([${choices.map(literal).join(", ")}])`,parameter.default!==void 0&&!isAskable(parameter)&&`.default(${defaultOf3(parameter)}\
)`,kind==="option"&&env&&`.env(${literal(env)})`,kind==="option"&&isMandatory&&".makeOptionMandatory()"].filter(Boolean),words=`${literal(syntax)}, ${literal(parameter.description)}`,builder=kind==="o\
ption"?"Option":"Argument",rules=[choices&&`one of ${choices.join(", ")}`,min!==void 0&&`at least ${min}`,max!==void 0&&`at most ${max}`,maxLength&&`at most ${maxLength} characters`,isNegation(parameter)&&
"the property is false when it is given",variadic&&"several values",kind==="option"&&env&&`else read from ${env}`];return{...parameter,label:labelOfParameter(parameter),property:propertyOf(isNegation(
parameter)?name.slice(3):name),syntax,declaration:modifiers.length>0?`.add${builder}(new ${builder}(${words})${modifiers.join("")})`:`.${kind}(${words})`,schema:schemaOf(parameter),rules:rules.filter(
rule=>typeof rule=="string"),source:[ORIGINS[parameter.origin],...parameter.sources.filter(key=>parseId(key))].filter(Boolean).join(", ")||"PRD",question:isAskable(parameter)?questionOf(parameter):void 0}}
function isNegation({kind,name}){return kind==="option"&&name.startsWith("no-")}function defaultOf3({type,variadic,default:value=""}){let one=type==="string"?literal(value):value;return variadic?`[${one}\
]`:one}function schemaOf(parameter){let{type,choices,min,max,maxLength,variadic,required}=parameter;if(type==="boolean")return`z.boolean().default(${isNegation(parameter)||parameter.default==="true"})`;
let bounds=`${min===void 0?"":`.min(${min})`}${max===void 0?"":`.max(${max})`}`,text2=`z.string()${required?".min(1)":""}${maxLength?`.max(${maxLength})`:""}`,scalar=type==="string"?text2:`z.coerce.nu\
mber()${type==="integer"?".int()":""}${bounds}`,one=choices?`z.enum([${choices.map(literal).join(", ")}])`:scalar,whole=variadic?`z.array(${one})${required?".min(1)":""}`:one;return parameter.default!==
void 0?`${whole}.default(${defaultOf3(parameter)})`:required?whole:variadic?`${whole}.default([])`:`${whole}.optional()`}function questionOf({name,type,prompt="",choices,default:value}){let message=literal(
prompt),preset=value===void 0?"":`, ${literal(value)}`;return type==="boolean"?`ask.confirm(${message}, ${value==="true"})`:choices?`ask.choice(${message}, [${choices.map(literal).join(", ")}]${preset}\
)`:SECRET_NAME.test(name)?`ask.secret(${message})`:`ask.text(${message}${preset})`}var SETTING=[["key","string"],["value","string"]],STATUS=[["running","boolean"],["pid","integer"],["startedAt","date"]],RECIPES={"config get":{description:"Show one setting",takes:["key"],call:([key])=>`\
userConfig.show(${key})`,fields:SETTING},"config set":{description:"Change one setting",takes:["key","value"],call:([key,value])=>`userConfig.set(${key}, ${value})`,fields:SETTING},"config unset":{description:"\
Remove one setting",takes:["key"],call:([key])=>`userConfig.unset(${key})`,fields:SETTING},"config list":{description:"List the settings",call:()=>"userConfig.list()",fields:SETTING,isList:!0},"config\
 reset":{description:"Restore the defaults",call:()=>"userConfig.reset()",fields:SETTING,isList:!0},"daemon start":{description:"Start the background process",call:()=>"daemon.start()",fields:STATUS},
"daemon stop":{description:"Stop the background process",call:()=>"daemon.stop()",fields:STATUS},"daemon status":{description:"Show whether the background process runs",call:()=>"daemon.getStatus()",fields:STATUS},
"daemon logs":{description:"Show the end of its log",call:()=>"daemon.getRecentLogs()",fields:[["line","string"]],isList:!0}};function standardActionOf(action,family){let recipe=action.path.length===2?
RECIPES[`${family} ${action.path[1]}`]:void 0;if(!recipe)return{action};let{takes=[],isList=!1}=recipe,stated2=action.parameters.filter(({kind})=>kind==="argument"),options=action.parameters.filter(({
kind})=>kind==="option"),inferred=name=>({...newParameter("argument",name,"inferred"),type:"string",required:!0,description:`The setting's ${name}`}),positionals=stated2.length===0?takes.map(inferred):
stated2;if(!(positionals.length===takes.length&&positionals.every(({type,required,variadic})=>type==="string"&&required&&!variadic)))return{action};let completed={...action,parameters:[...positionals,
...options]};if(action.output.fields.some(({name})=>!recipe.fields.some(([field2])=>field2===name))||options.some(({name})=>name!==action.confirmedBy))return{action:completed};let fields=recipe.fields.
map(([name,type])=>({name,type,description:"",required:/^(?:key|running|line)$/.test(name)}));return{action:{...completed,output:{isList,fields}},standard:{call:recipe.call(positionals.map(({name})=>`\
input.${propertyOf(name)}`)),usesInput:takes.length>0}}}function missingDaemonControls(commands,slugs){let group=commands.map(command=>command.split(" ")).find(([name="",below])=>DAEMON_GROUPS.has(name)&&
below)?.[0]??"daemon",actions=["start","stop","status","logs"].filter(word=>!commands.includes(`${group} ${word}`)).map(word=>({...blankAction([group,word]),description:RECIPES[`daemon ${word}`]?.description??
""})),slug=slugs.includes("daemon")?"daemon-standard-controls":"daemon",empty={requirements:[],removed:[],tables:[],settings:[],projectSettings:[],variables:[]};return actions.length>0?{...empty,name:group,
slug,description:"Control the background process",actions}:void 0}var PRINTABLE=/^(?:json|ya?ml|csv|table|text|plain)$/i,RESUMES=/\bresum|checkpoint|already[ -]processed/i,DEFAULTS2={interval:2,timeout:600,concurrency:4};function actionView(written,{binary,version,on,
groups,methods}){let isConfig=/^(?:config|configuration|settings)$/.test(written.path[0]??"")&&on["user-config"],isDaemon=DAEMON_GROUPS.has(written.path[0]??"")&&on.daemon,{action,standard}=standardActionOf(
written,isConfig?"config":isDaemon?"daemon":void 0),{path,output}=action,command=path.join(" "),parameters=action.parameters.map(each=>parameterView(each,action.parameters,on.prompts)),input=(name,...types)=>parameters.
find(each=>each.kind==="option"&&name.test(each.name)&&!each.variadic&&types.includes(each.type??"")),numberFrom=(name,fallback)=>{let found=input(name,"integer","number");return found?found.required||
found.default!==void 0?`input.${found.property}`:`input.${found.property} ?? ${fallback}`:String(fallback)},flag=name=>input(name,"boolean")?.property,waits=on.polling&&!standard?action.polling:void 0,
{interval=DEFAULTS2.interval,timeout=DEFAULTS2.timeout}=waits??{},isBatch=on["inline-batch"]&&action.isBatch&&!standard,[bail,carryOn]=[flag(/^(?:bail|fail-fast|stop-on-error)$/),flag(/^(?:continue-on-(?:error|failure)|skip-errors|keep-going)$/)],
hasMessage=output.fields.length===0&&!output.isList,fields=fieldViews(hasMessage?[{name:"message",type:"string",required:!0,description:"One sentence that says what was done"}]:output.fields),row=Object.
fromEntries(fields.map(({property,sample})=>[property,sample])),data=isBatch?{total:0,succeeded:0,skipped:0,failures:[{item:"<item>",message:"<reason>"}]}:output.isList?[row]:row,format=input(/^(?:format|output|output-format)$/,
"string"),open=action.requirements.filter(intent=>isNormative(intent)&&!action.declared.includes(intent.key)&&!(standard&&intent.category==="story")),isGroup=groups.has(command),parents=(isGroup?path:
path.slice(0,-1)).map(literal).join(", ");return{...action,command,usage:[binary,command,...parameters.flatMap(usageOf),"[options]"].join(" "),opening:`${parents?`group(program, ${parents})`:"program"}${isGroup?
"":`
    .command(${literal(path.at(-1)??"")})`}`,method:methods.claim(memberName(path.at(-1)??"")),type:typeName(command),parameters,properties:parameters.filter(({name,property})=>property===propertyOf(name)||
!parameters.some(other=>other.name===name.slice(3))),questions:parameters.filter(({question})=>question),confirmation:action.confirmedBy&&flag(new RegExp(`^${action.confirmedBy}$`)),dryRun:flag(/^dry-run$/),
isList:output.isList,isMessage:hasMessage,fields,sample:JSON.stringify({version,success:!0,data},null,2),format:!isBatch&&!/^(?:export|convert|generate|build|import)$/.test(path.at(-1)??"")&&format?.choices?.
every(choice=>PRINTABLE.test(choice))?format.property:void 0,polling:waits&&{flag:waits.flag&&flag(new RegExp(`^${waits.flag}$`)),interval:numberFrom(/^(?:poll-)?interval$/,interval),timeout:numberFrom(
/^timeout$/,timeout),summary:`every ${input(/^(?:poll-)?interval$/,"integer","number")?.label??interval} seconds, for at most ${input(/^timeout$/,"integer","number")?.label??timeout} seconds`},batch:isBatch?
{concurrency:numberFrom(/^(?:concurrency|parallel|jobs|workers)$/,DEFAULTS2.concurrency),bail:bail?`input.${bail}`:carryOn?`!input.${carryOn}`:"false",resume:on["local-database"]&&(flag(/^resume$/)!==
void 0||RESUMES.test(action.requirements.flatMap(allTextsOf).join(" "))),resumeFlag:flag(/^resume$/),keys:parameters.flatMap(({kind,property})=>kind==="argument"?property:[])}:void 0,standard,open,doc:docComment(
[`${action.description}.`,...open.map(quotationOf)],"  "),cases:[...open,...action.requirements.filter(({category})=>category==="test")].map(intent=>truncate(quotationOf(intent),160)),pending:`${literal(
command)}, [${open.flatMap(({id})=>id??[]).map(literal).join(", ")}]`}}function quotationOf(intent){return`[${intent.id??"No ID yet"}] ${allTextsOf(intent).join(" \u2022 ")}`}function usageOf({kind,required,
syntax}){return kind==="argument"?[syntax]:required?[syntax.replace(/^-\w, /,"")]:[]}var WORDING={prompts:/(?<!non-?)\binteractive(?:ly)?\b|\basks? (?:the )?users?\b|\b(?:prompt|ask)(?:s|ed|ing)? (?:me |the user |users )?(?:for|to confirm|before)\b|\bbe prompted\b|\bwizard\b|\bguided setup\b|\bconfirmation prompt/i,
"user-config":/\bremember(?:s|ed)? (?:my|the|me|it|a|user)\b|\b(?:is|are|be) remembered\b|\bsaves? (?:my |the |user )?preferences?\b|\buser(?:-level)? (?:settings?|preferences?|config\w*)|\bpersist\w* (?:\w+ ){0,3}(?:settings?|preferences?|tokens?|between|across)\b|\b(?:settings?|preferences?) (?:\w+ ){0,2}persist|\bapi[ -]key\b|\btoken storage\b|\bstores? (?:the |my |an? )?(?:\w+ )?token\b|\bcredentials?\b/i,
"project-config":/\b(?:project|workspace)(?:-level|-specific)? (?:config\w*|settings)|\bper[ -](?:project|workspace|repository)\b|(?<![\w/])\.(?!bashrc|zshrc|npmrc|nvmrc|eslintrc|prettierrc|netrc|src)[a-z][\w-]+rc\b|\b(?!vite|vitest|tsup|eslint|next|webpack|jest)[\w-]+\.config\.(?:[cm]?[jt]s|json|ya?ml)\b|package\.json#|\b(?:at|on) (?:the )?(?:project|workspace) level\b/i,
"local-database":/\bsqlite\b|\blocal (?:database|db)\b|\b(?:run|execution|deployment|command|sync) history\b|\b(?:execution|activity|audit) (?:log|trail)\b|(?<![-\w])cach(?:e|es|ed|ing)\b(?!-)|(?<!-)\boffline\b|\bsync state\b|\blast sync\b|\b(?:list|show|see|view) (?:my |the )?(?:recent|past|previous) \w+|\blist runs\b|\bretain\w* (?:\w+ ){0,3}for \d+ \w+|\bauto-?prun\w+|\bretention\b|\b(?:track|stor|keep|record)\w* (?:\w+ ){0,3}?\w+s locally\b|\bcheckpoints?\b|\balready[ -]processed\b|--resume\b|\bresum(?:e|es|ed|able) (?:from|where|after|an? (?:interrupted|failed))/i,
polling:/--(?:watch|follow|wait|poll)(?![\w-])|\bwait(?:s|ing)? (?:until|for) [\w ]{0,30}(?:complet|finish|done)|\bfollow (?:the |its )?progress\b|\btail (?:the )?status\b|\bpoll(?:s|ing)\b|\bpoll (?:the|for|every|until)\b/i,
"inline-batch":new RegExp(String.raw`${BULK.source}|--concurrency\b|\b(?:process|sync|import|export|update)\w* all (?:records|items)\b|\brate[ -]limiting\b|\bcheckpoints?\b|\balready[ -]processed\b|--resume\b|\bresum(?:e|es|able) (?:from|where|after|an? (?:interrupted|failed))`,
"i"),daemon:/(?<!docker |ssh |system )\bdaemon\b|\bbackground (?:process|service|worker|agent)|\bpersistent watcher\b|\balways-on\b|--detach\b|\bdetach(?:es|ed)? (?:from the terminal|process|mode)|\bruns?(?:ning)? (?:detached|in (?:the )?background)\b|\bpid file\b/i,
shell:/\b(?:runs?|running|executes?|executing|invokes?|calls?) (?:an? |the |each |every )?(?:(?:shell|external|system|user-defined|configured|build|custom|hook) (?:commands?|scripts?|binar\w+|programs?|tools?)|git\b|docker\b|npm\b|kubectl|helm|terraform|ffmpeg|rsync|ssh\b|pandoc|hooks?\b)|\b(?:run|execute) commands?\b|\bspawn\w*|\bshells? out\b|\bshell (?:commands?|scripts?|execution)|\bsub-?process\w*|\bchild process\w*|\bgit (?:clone|commit|push|pull|tag|log|diff|status)\b|\bdocker (?:build|run|push|compose)\b/i,
"http-client":/\bAPI (?:calls?|requests?|endpoints?)|\b[Ww]ebhooks?\b|\bREST(?:ful)?\b|\bHTTPS?\b(?!:)|\bGraphQL\b|\b[Ww]eb service|\b[Ff]etch(?:es|ed|ing)? (?:\w+ ){0,5}from (?:\w+ ){0,3}(?:API|server|service|registry|URL|cloud)|\b(?:[Cc]alls?|[Qq]uer(?:y|ies)|from|to|against|through) the (?:\w+ ){0,3}API\b(?! [Kk]ey| token)|\bcloud provider/,
"auto-update":/\bnotif\w+ (?:\w+ ){0,2}(?:of|about|when) (?:an? )?(?:available )?(?:updates?\b(?! to| of)|new(?:er)? (?:version|release))|\bchecks? for (?:an? )?(?:new(?:er)? versions?|updates?)|\b(?:self|auto)-?updat\w+|\bupdate (?:checks?|notifi\w+)/i,
"binary-packaging":/\b(?:stand-?alone|single|self-contained|native) (?:binar|executable)\w*|\bself-contained (?:tool|cli|app\w*)|\b(?:is|be) self-contained\b|\bhomebrew\b|\bchocolatey\b|\bgithub releases?\b|\bunlikely to have node/i,
"table-output":/\btabular\b|\blist view\b|(?<!csv |\d )\bcolumns\b(?! (?:of|in) the (?:csv|file))|\b(?:as|in) an? (?:\w+ )?table\b|\btable (?:output|format|view)\b/i,banner:/\bbanner\b|\bboxen\b|\bboxed\b|\b(?:bordered|summary|welcome) box\b/i,
"file-operations":/\bglob(?:s|bing)?\b|\bfile patterns?\b|\bfiles (?:matching|that match)\b|\b(?:all|every|each) (?:the )?(?:\S+ )?files? (?:in|under|below)\b|\b(?:scan|walk)s? (?:an?|the) (?:\w+ )?(?:directory|folder)\b|\brecursively\b|\*\*\/\*/i},
WITHOUT_NODE=/\bno node(?:\.js)? (?:is )?(?:required|needed|install)|\b(?:without|not (?:have|need|require)) (?:having |installing )?node(?:\.js)?\b/i,ON_NPM=/\b(?:distribut|publish|install|releas|ship)\w*:? (?:\S+ ){0,4}(?:npm|github releases?)\b|\bnpm package\b/i,
INTERNAL=/\binternal(?:-only)? (?:\w+ )?(?:tool|cli|use|utility)\b|\bcontrolled environment\b|\bair-?gapped\b|\bused only (?:within|inside)\b/i,WEB_SERVICE=/\bAPI\b|\bREST|\bHTTP|\bGraphQL\b|\b[Ww]eb service/,
IN_CONTAINER=/\bcontainer[ -]based\b|\bcontaineri[sz]ed\b|\b(?:runs?|deployed|shipped) (?:in|as) (?:an? )?(?:docker )?(?:container|image)/i;function componentRules(dossier,{modules}){let lines=[...dossier.
requirements.filter(({category})=>category!=="test"&&category!=="reference"),...dossier.entry,...dossier.architecture,...dossier.processFlow,...dossier.standards],yes=evidence=>evidence&&{value:"yes",
evidence},no=evidence=>evidence&&{value:"no",evidence},command=(fits,what)=>{let action=modules.flatMap(({actions})=>actions).find(each=>fits(each,each.path[0]??""));return action&&{value:"yes",reason:`\
The command "${action.path.join(" ")}" ${what}.`}},modelled=(part,what)=>{let path=modules.find(module=>module[part].length>0)?.modelPath;return path?{value:"yes",reason:`${path} defines ${what}.`}:void 0},
rule=(key,label,implied2)=>({key,label,values:NO_OR_YES,detect:()=>yes(affirming(lines,WORDING[key]))??no(denying(lines.filter(isAboutWholeTool),WORDING[key]))??implied2?.()}),isAboutWholeTool=line=>!modules.
some(module=>module.actions.length>0&&module.requirements.some(({id})=>id===line.source))||/^no\b|\bthe (?:tool|cli)\b/i.test(line.text);return[rule("prompts","Prompts",()=>command(({confirmedBy,parameters})=>confirmedBy??
parameters.some(({prompt})=>prompt),"asks a question")??command((_,name)=>/^(?:init|setup|configure)$/.test(name),"sets something up")),rule("user-config","User configuration",()=>command((_,name)=>/^(?:config|login|logout|auth)$/.
test(name),"keeps settings")??modelled("settings","settings")),rule("project-config","Project configuration",()=>modelled("projectSettings","project settings")),rule("local-database","Local database",
()=>modelled("tables","a table")??yes(affirming(dossier.dependencies.flatMap(each=>each.lines),/\bsqlite\b/i))??command((_,name)=>/^(?:history|log|runs)$/.test(name),"reads past records")),rule("polli\
ng","Polling",()=>command(({polling})=>polling,"waits for an operation")),rule("inline-batch","Inline batch",()=>command(({isBatch})=>isBatch,"works through many items")),{...rule("daemon","Background\
 daemon",()=>command(({path},name)=>DAEMON_GROUPS.has(name)&&path[1]==="start","starts one")),needs:{"user-config":"yes"}},rule("shell","Shell execution"),rule("http-client","HTTP client",()=>yes(affirming(
dossier.dependencies.flatMap(each=>each.lines),WEB_SERVICE))),rule("auto-update","Auto-update",()=>no(affirming(lines,INTERNAL))??yes(affirming(lines,ON_NPM))??{value:"yes",reason:"The default for a t\
ool that is published to npm."}),rule("binary-packaging","Binary packaging",()=>yes(lines.find(({text:text2})=>WITHOUT_NODE.test(text2)))),rule("table-output","Table output",()=>command(({output,parameters})=>output.
isList||parameters.some(({choices})=>choices?.includes("table")),"prints a list")),rule("banner","Banner"),rule("file-operations","File operations")]}var ts_cli_default={"SHARED.md":{0:function(container,depth0,helpers,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.
call(parent,propertyName))return parent[propertyName]};return((stack1=(lookupProperty(helpers,"markdown")||depth0&&lookupProperty(depth0,"markdown")||container.hooks.helperMissing).call(depth0??(container.
nullContext||{}),depth0!=null?lookupProperty(depth0,"description"):depth0,{name:"markdown",hash:{},data,loc:{start:{line:6,column:0},end:{line:6,column:24}}}))!=null?stack1:"")+`

`},1:function(container,depth0,helpers,partials,data){return`This module is no command, so it has no files of its own. Its requirements hold for every command.
`},2:function(container,depth0,helpers,partials,data){return`This module has no live requirement, so there is nothing to build.
`},3:function(container,depth0,helpers,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};
return`Where the traceability names a shared component or a global option, that gives the means. Check that each command keeps the rule, and add a test for it.

`+((stack1=lookupProperty(helpers,"each").call(depth0??(container.nullContext||{}),depth0!=null?lookupProperty(depth0,"work"):depth0,{name:"each",hash:{},fn:container.program(4,data,0),inverse:container.
noop,data,loc:{start:{line:24,column:0},end:{line:26,column:9}}}))!=null?stack1:"")},4:function(container,depth0,helpers,partials,data){var stack1,alias1=depth0??(container.nullContext||{}),lookupProperty=container.
lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return"- **"+((stack1=lookupProperty(helpers,"if").call(alias1,depth0!=
null?lookupProperty(depth0,"id"):depth0,{name:"if",hash:{},fn:container.program(5,data,0),inverse:container.program(6,data,0),data,loc:{start:{line:25,column:4},end:{line:25,column:44}}}))!=null?stack1:
"")+"**:"+((stack1=lookupProperty(helpers,"each").call(alias1,depth0!=null?lookupProperty(depth0,"texts"):depth0,{name:"each",hash:{},fn:container.program(7,data,0),inverse:container.noop,data,loc:{start:{
line:25,column:47},end:{line:25,column:120}}}))!=null?stack1:"")+`
`},5:function(container,depth0,helpers,partials,data){var stack1,helper,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))
return parent[propertyName]};return(stack1=(helper=(helper=lookupProperty(helpers,"id")||(depth0!=null?lookupProperty(depth0,"id"):depth0))!=null?helper:container.hooks.helperMissing,typeof helper=="f\
unction"?helper.call(depth0??(container.nullContext||{}),{name:"id",hash:{},data,loc:{start:{line:25,column:14},end:{line:25,column:20}}}):helper))!=null?stack1:""},6:function(container,depth0,helpers,partials,data){
return"No ID yet"},7:function(container,depth0,helpers,partials,data){var stack1,alias1=depth0??(container.nullContext||{}),lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.
prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return((stack1=lookupProperty(helpers,"unless").call(alias1,data&&lookupProperty(data,"first"),{name:"unless",hash:{},fn:container.
program(8,data,0),inverse:container.noop,data,loc:{start:{line:25,column:62},end:{line:25,column:93}}}))!=null?stack1:"")+" "+((stack1=(lookupProperty(helpers,"markdown")||depth0&&lookupProperty(depth0,
"markdown")||container.hooks.helperMissing).call(alias1,depth0,{name:"markdown",hash:{},data,loc:{start:{line:25,column:94},end:{line:25,column:111}}}))!=null?stack1:"")},8:function(container,depth0,helpers,partials,data){
return" \u2022"},9:function(container,depth0,helpers,partials,data){return`_None._
`},compiler:[8,">= 4.3.0"],main:function(container,depth0,helpers,partials,data){var stack1,helper,alias1=depth0??(container.nullContext||{}),alias2=container.hooks.helperMissing,lookupProperty=container.
lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return"# "+((stack1=(lookupProperty(helpers,"markdown")||depth0&&
lookupProperty(depth0,"markdown")||alias2).call(alias1,depth0!=null?lookupProperty(depth0,"name"):depth0,{name:"markdown",hash:{},data,loc:{start:{line:1,column:2},end:{line:1,column:19}}}))!=null?stack1:
"")+`

Part of the [`+((stack1=(lookupProperty(helpers,"markdown")||depth0&&lookupProperty(depth0,"markdown")||alias2).call(alias1,(stack1=depth0!=null?lookupProperty(depth0,"cli"):depth0)!=null?lookupProperty(
stack1,"name"):stack1,{name:"markdown",hash:{},data,loc:{start:{line:3,column:13},end:{line:3,column:34}}}))!=null?stack1:"")+" specification](../SPECIFICATION.md), version "+((stack1=container.lambda(
(stack1=depth0!=null?lookupProperty(depth0,"cli"):depth0)!=null?lookupProperty(stack1,"version"):stack1,depth0))!=null?stack1:"")+`.

`+((stack1=lookupProperty(helpers,"if").call(alias1,depth0!=null?lookupProperty(depth0,"description"):depth0,{name:"if",hash:{},fn:container.program(0,data,0),inverse:container.noop,data,loc:{start:{line:5,
column:0},end:{line:8,column:7}}}))!=null?stack1:"")+((stack1=lookupProperty(helpers,"if").call(alias1,depth0!=null?lookupProperty(depth0,"requirements"):depth0,{name:"if",hash:{},fn:container.program(
1,data,0),inverse:container.program(2,data,0),data,loc:{start:{line:9,column:0},end:{line:13,column:7}}}))!=null?stack1:"")+`
## 1. Traceability

`+((stack1=(helper=(helper=lookupProperty(helpers,"traceability")||(depth0!=null?lookupProperty(depth0,"traceability"):depth0))!=null?helper:alias2,typeof helper=="function"?helper.call(alias1,{name:"\
traceability",hash:{},data,loc:{start:{line:17,column:0},end:{line:17,column:16}}}):helper))!=null?stack1:"")+`

## 2. Implementer's work

`+((stack1=lookupProperty(helpers,"if").call(alias1,depth0!=null?lookupProperty(depth0,"work"):depth0,{name:"if",hash:{},fn:container.program(3,data,0),inverse:container.program(9,data,0),data,loc:{start:{
line:21,column:0},end:{line:29,column:7}}}))!=null?stack1:"")},useData:!0},"SPEC.md":{0:function(container,depth0,helpers,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){
if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return"Derived from the PRD and the command model, "+((stack1=(lookupProperty(helpers,"code")||depth0&&lookupProperty(
depth0,"code")||container.hooks.helperMissing).call(depth0??(container.nullContext||{}),depth0!=null?lookupProperty(depth0,"modelPath"):depth0,{name:"code",hash:{},data,loc:{start:{line:8,column:44},end:{
line:8,column:62}}}))!=null?stack1:"")+`.
`},1:function(container,depth0,helpers,partials,data){return`Derived from the PRD. There is no command model.
`},2:function(container,depth0,helpers,partials,data){var stack1,helper,alias1=depth0??(container.nullContext||{}),alias2=container.hooks.helperMissing,lookupProperty=container.lookupProperty||function(parent,propertyName){
if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return"\n### `"+((stack1=(helper=(helper=lookupProperty(helpers,"command")||(depth0!=null?lookupProperty(depth0,
"command"):depth0))!=null?helper:alias2,typeof helper=="function"?helper.call(alias1,{name:"command",hash:{},data,loc:{start:{line:22,column:5},end:{line:22,column:16}}}):helper))!=null?stack1:"")+`\`

`+((stack1=(lookupProperty(helpers,"markdown")||depth0&&lookupProperty(depth0,"markdown")||alias2).call(alias1,depth0!=null?lookupProperty(depth0,"description"):depth0,{name:"markdown",hash:{},data,loc:{
start:{line:24,column:0},end:{line:24,column:24}}}))!=null?stack1:"")+"."+((stack1=lookupProperty(helpers,"if").call(alias1,depth0!=null?lookupProperty(depth0,"aliases"):depth0,{name:"if",hash:{},fn:container.
program(3,data,0),inverse:container.noop,data,loc:{start:{line:24,column:25},end:{line:24,column:129}}}))!=null?stack1:"")+`

`+((stack1=(lookupProperty(helpers,"fenced")||depth0&&lookupProperty(depth0,"fenced")||alias2).call(alias1,"text",depth0!=null?lookupProperty(depth0,"usage"):depth0,{name:"fenced",hash:{},data,loc:{start:{
line:26,column:0},end:{line:26,column:23}}}))!=null?stack1:"")+`

#### Arguments and options

`+((stack1=lookupProperty(helpers,"if").call(alias1,depth0!=null?lookupProperty(depth0,"parameters"):depth0,{name:"if",hash:{},fn:container.program(6,data,0),inverse:container.program(13,data,0),data,
loc:{start:{line:30,column:0},end:{line:38,column:7}}}))!=null?stack1:"")+((stack1=lookupProperty(helpers,"if").call(alias1,(lookupProperty(helpers,"or")||depth0&&lookupProperty(depth0,"or")||alias2).
call(alias1,depth0!=null?lookupProperty(depth0,"questions"):depth0,depth0!=null?lookupProperty(depth0,"confirmation"):depth0,{name:"or",hash:{},data,loc:{start:{line:39,column:6},end:{line:39,column:33}}}),
{name:"if",hash:{},fn:container.program(14,data,0),inverse:container.noop,data,loc:{start:{line:39,column:0},end:{line:57,column:7}}}))!=null?stack1:"")+`
#### Output

`+((stack1=lookupProperty(helpers,"if").call(alias1,depth0!=null?lookupProperty(depth0,"batch"):depth0,{name:"if",hash:{},fn:container.program(20,data,0),inverse:container.program(24,data,0),data,loc:{
start:{line:61,column:0},end:{line:86,column:7}}}))!=null?stack1:"")+`
With \`--json\`:

`+((stack1=(lookupProperty(helpers,"fenced")||depth0&&lookupProperty(depth0,"fenced")||alias2).call(alias1,"json",depth0!=null?lookupProperty(depth0,"sample"):depth0,{name:"fenced",hash:{},data,loc:{start:{
line:90,column:0},end:{line:90,column:24}}}))!=null?stack1:"")+`

#### Exit codes

| Code | When | Source |
|---|---|---|
| 0 | It succeeded | Shared |
| 1 | `+((stack1=lookupProperty(helpers,"if").call(alias1,depth0!=null?lookupProperty(depth0,"batch"):depth0,{name:"if",hash:{},fn:container.program(41,data,0),inverse:container.program(42,data,0),data,
loc:{start:{line:97,column:6},end:{line:97,column:101}}}))!=null?stack1:"")+` failed for a reason that has no code of its own | Shared |
| 2 | An argument or option is missing, unknown or breaks its rules | Shared |
`+((stack1=lookupProperty(helpers,"each").call(alias1,depth0!=null?lookupProperty(depth0,"exitCodes"):depth0,{name:"each",hash:{},fn:container.program(45,data,0),inverse:container.noop,data,loc:{start:{
line:99,column:0},end:{line:101,column:9}}}))!=null?stack1:"")+((stack1=lookupProperty(helpers,"if").call(alias1,(lookupProperty(helpers,"or")||depth0&&lookupProperty(depth0,"or")||alias2).call(alias1,
depth0!=null?lookupProperty(depth0,"polling"):depth0,depth0!=null?lookupProperty(depth0,"batch"):depth0,depth0!=null?lookupProperty(depth0,"questions"):depth0,depth0!=null?lookupProperty(depth0,"confi\
rmation"):depth0,{name:"or",hash:{},data,loc:{start:{line:102,column:6},end:{line:102,column:47}}}),{name:"if",hash:{},fn:container.program(46,data,0),inverse:container.noop,data,loc:{start:{line:102,
column:0},end:{line:104,column:7}}}))!=null?stack1:"")+`
The other [shared codes](../SPECIFICATION.md#8-error-handling) apply too.`+((stack1=lookupProperty(helpers,"if").call(alias1,depth0!=null?lookupProperty(depth0,"exitCodes"):depth0,{name:"if",hash:{},fn:container.
program(47,data,0),inverse:container.noop,data,loc:{start:{line:106,column:73},end:{line:106,column:247}}}))!=null?stack1:"")+`
`+((stack1=lookupProperty(helpers,"if").call(alias1,depth0!=null?lookupProperty(depth0,"notes"):depth0,{name:"if",hash:{},fn:container.program(48,data,0),inverse:container.noop,data,loc:{start:{line:107,
column:0},end:{line:114,column:7}}}))!=null?stack1:"")},3:function(container,depth0,helpers,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.
hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return" Also runs as "+((stack1=lookupProperty(helpers,"each").call(depth0??(container.nullContext||{}),depth0!=null?lookupProperty(
depth0,"aliases"):depth0,{name:"each",hash:{},fn:container.program(4,data,0),inverse:container.noop,data,loc:{start:{line:24,column:54},end:{line:24,column:121}}}))!=null?stack1:"")+"."},4:function(container,depth0,helpers,partials,data){
var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return((stack1=lookupProperty(
helpers,"unless").call(depth0??(container.nullContext||{}),data&&lookupProperty(data,"first"),{name:"unless",hash:{},fn:container.program(5,data,0),inverse:container.noop,data,loc:{start:{line:24,column:71},
end:{line:24,column:102}}}))!=null?stack1:"")+"`"+((stack1=container.lambda(depth0,depth0))!=null?stack1:"")+"`"},5:function(container,depth0,helpers,partials,data){return", "},6:function(container,depth0,helpers,partials,data){
var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return`| Syntax | Input prop\
erty | Type | Required | Default | Rules | Description | Source |
|---|---|---|---|---|---|---|---|
`+((stack1=lookupProperty(helpers,"each").call(depth0??(container.nullContext||{}),depth0!=null?lookupProperty(depth0,"parameters"):depth0,{name:"each",hash:{},fn:container.program(7,data,0),inverse:container.
noop,data,loc:{start:{line:33,column:0},end:{line:35,column:9}}}))!=null?stack1:"")},7:function(container,depth0,helpers,partials,data){var stack1,helper,alias1=depth0??(container.nullContext||{}),alias2=container.
hooks.helperMissing,alias3="function",lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return"\
| "+((stack1=(lookupProperty(helpers,"codeCell")||depth0&&lookupProperty(depth0,"codeCell")||alias2).call(alias1,depth0!=null?lookupProperty(depth0,"syntax"):depth0,{name:"codeCell",hash:{},data,loc:{
start:{line:34,column:2},end:{line:34,column:21}}}))!=null?stack1:"")+" | `"+((stack1=(helper=(helper=lookupProperty(helpers,"property")||(depth0!=null?lookupProperty(depth0,"property"):depth0))!=null?
helper:alias2,typeof helper===alias3?helper.call(alias1,{name:"property",hash:{},data,loc:{start:{line:34,column:25},end:{line:34,column:37}}}):helper))!=null?stack1:"")+"` | "+((stack1=(helper=(helper=
lookupProperty(helpers,"type")||(depth0!=null?lookupProperty(depth0,"type"):depth0))!=null?helper:alias2,typeof helper===alias3?helper.call(alias1,{name:"type",hash:{},data,loc:{start:{line:34,column:41},
end:{line:34,column:49}}}):helper))!=null?stack1:"")+" | "+((stack1=lookupProperty(helpers,"if").call(alias1,depth0!=null?lookupProperty(depth0,"required"):depth0,{name:"if",hash:{},fn:container.program(
8,data,0),inverse:container.program(9,data,0),data,loc:{start:{line:34,column:52},end:{line:34,column:88}}}))!=null?stack1:"")+" | "+((stack1=lookupProperty(helpers,"if").call(alias1,depth0!=null?lookupProperty(
depth0,"default"):depth0,{name:"if",hash:{},fn:container.program(10,data,0),inverse:container.program(11,data,0),data,loc:{start:{line:34,column:91},end:{line:34,column:142}}}))!=null?stack1:"")+" | "+
((stack1=lookupProperty(helpers,"if").call(alias1,depth0!=null?lookupProperty(depth0,"rules"):depth0,{name:"if",hash:{},fn:container.program(12,data,0),inverse:container.program(11,data,0),data,loc:{start:{
line:34,column:145},end:{line:34,column:199}}}))!=null?stack1:"")+" | "+((stack1=(lookupProperty(helpers,"markdown")||depth0&&lookupProperty(depth0,"markdown")||alias2).call(alias1,depth0!=null?lookupProperty(
depth0,"description"):depth0,{name:"markdown",hash:{},data,loc:{start:{line:34,column:202},end:{line:34,column:226}}}))!=null?stack1:"")+" | "+((stack1=(helper=(helper=lookupProperty(helpers,"source")||
(depth0!=null?lookupProperty(depth0,"source"):depth0))!=null?helper:alias2,typeof helper===alias3?helper.call(alias1,{name:"source",hash:{},data,loc:{start:{line:34,column:229},end:{line:34,column:239}}}):
helper))!=null?stack1:"")+` |
`},8:function(container,depth0,helpers,partials,data){return"Yes"},9:function(container,depth0,helpers,partials,data){return"No"},10:function(container,depth0,helpers,partials,data){var stack1,lookupProperty=container.
lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return(stack1=(lookupProperty(helpers,"codeCell")||depth0&&lookupProperty(
depth0,"codeCell")||container.hooks.helperMissing).call(depth0??(container.nullContext||{}),depth0!=null?lookupProperty(depth0,"default"):depth0,{name:"codeCell",hash:{},data,loc:{start:{line:34,column:106},
end:{line:34,column:126}}}))!=null?stack1:""},11:function(container,depth0,helpers,partials,data){return"-"},12:function(container,depth0,helpers,partials,data){var stack1,alias1=depth0??(container.nullContext||
{}),alias2=container.hooks.helperMissing,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};
return(stack1=(lookupProperty(helpers,"markdown")||depth0&&lookupProperty(depth0,"markdown")||alias2).call(alias1,(lookupProperty(helpers,"join")||depth0&&lookupProperty(depth0,"join")||alias2).call(alias1,
depth0!=null?lookupProperty(depth0,"rules"):depth0,{name:"join",hash:{},data,loc:{start:{line:34,column:169},end:{line:34,column:181}}}),{name:"markdown",hash:{},data,loc:{start:{line:34,column:158},end:{
line:34,column:183}}}))!=null?stack1:""},13:function(container,depth0,helpers,partials,data){return`_None._
`},14:function(container,depth0,helpers,partials,data){var stack1,alias1=depth0??(container.nullContext||{}),lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.
hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return`
#### Prompts

`+((stack1=lookupProperty(helpers,"if").call(alias1,(stack1=(stack1=data&&lookupProperty(data,"root"))&&lookupProperty(stack1,"on"))&&lookupProperty(stack1,"prompts"),{name:"if",hash:{},fn:container.program(
15,data,0),inverse:container.program(16,data,0),data,loc:{start:{line:43,column:0},end:{line:47,column:7}}}))!=null?stack1:"")+`
| Question | Not asked when given |
|---|---|
`+((stack1=lookupProperty(helpers,"each").call(alias1,depth0!=null?lookupProperty(depth0,"questions"):depth0,{name:"each",hash:{},fn:container.program(17,data,0),inverse:container.noop,data,loc:{start:{
line:51,column:0},end:{line:53,column:9}}}))!=null?stack1:"")+((stack1=lookupProperty(helpers,"if").call(alias1,depth0!=null?lookupProperty(depth0,"confirmation"):depth0,{name:"if",hash:{},fn:container.
program(18,data,0),inverse:container.noop,data,loc:{start:{line:54,column:0},end:{line:56,column:7}}}))!=null?stack1:"")},15:function(container,depth0,helpers,partials,data){return"They are asked in t\
his order, only on a terminal and never with `--json`. Otherwise a missing required value or confirmation exits with 2.\n"},16:function(container,depth0,helpers,partials,data){return`Prompts are switc\
hed off, so the command exits with 2 unless it is given its flag.
`},17:function(container,depth0,helpers,partials,data){var stack1,alias1=depth0??(container.nullContext||{}),alias2=container.hooks.helperMissing,lookupProperty=container.lookupProperty||function(parent,propertyName){
if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return"| "+((stack1=(lookupProperty(helpers,"markdown")||depth0&&lookupProperty(depth0,"markdown")||alias2).call(
alias1,depth0!=null?lookupProperty(depth0,"prompt"):depth0,{name:"markdown",hash:{},data,loc:{start:{line:52,column:2},end:{line:52,column:21}}}))!=null?stack1:"")+" | "+((stack1=(lookupProperty(helpers,
"codeCell")||depth0&&lookupProperty(depth0,"codeCell")||alias2).call(alias1,depth0!=null?lookupProperty(depth0,"label"):depth0,{name:"codeCell",hash:{},data,loc:{start:{line:52,column:24},end:{line:52,
column:42}}}))!=null?stack1:"")+` |
`},18:function(container,depth0,helpers,partials,data){var stack1,helper,alias1=depth0??(container.nullContext||{}),alias2=container.hooks.helperMissing,lookupProperty=container.lookupProperty||function(parent,propertyName){
if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return"| "+((stack1=(lookupProperty(helpers,"markdown")||depth0&&lookupProperty(depth0,"markdown")||alias2).call(
alias1,depth0!=null?lookupProperty(depth0,"description"):depth0,{name:"markdown",hash:{},data,loc:{start:{line:55,column:2},end:{line:55,column:26}}}))!=null?stack1:"")+"? (yes or no; no exits with 1)\
 | `--"+((stack1=(helper=(helper=lookupProperty(helpers,"confirmedBy")||(depth0!=null?lookupProperty(depth0,"confirmedBy"):depth0))!=null?helper:alias2,typeof helper=="function"?helper.call(alias1,{name:"\
confirmedBy",hash:{},data,loc:{start:{line:55,column:62},end:{line:55,column:77}}}):helper))!=null?stack1:"")+"`"+((stack1=lookupProperty(helpers,"if").call(alias1,depth0!=null?lookupProperty(depth0,"\
dryRun"):depth0,{name:"if",hash:{},fn:container.program(19,data,0),inverse:container.noop,data,loc:{start:{line:55,column:78},end:{line:55,column:114}}}))!=null?stack1:"")+` |
`},19:function(container,depth0,helpers,partials,data){return" or `--dry-run`"},20:function(container,depth0,helpers,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){
if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return"A progress bar on stderr, then the lines `Total: <n>` and `Succeeded: <n>` on stdout. If an item fails,\
 the command lists each failure and exits with 1, and `--json` has the summary below under `error.details`."+((stack1=lookupProperty(helpers,"if").call(depth0??(container.nullContext||{}),(stack1=depth0!=
null?lookupProperty(depth0,"batch"):depth0)!=null?lookupProperty(stack1,"resume"):stack1,{name:"if",hash:{},fn:container.program(21,data,0),inverse:container.noop,data,loc:{start:{line:62,column:210},
end:{line:62,column:366}}}))!=null?stack1:"")+`
`},21:function(container,depth0,helpers,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};
return" Finished items are recorded until a run completes, and "+((stack1=lookupProperty(helpers,"if").call(depth0??(container.nullContext||{}),(stack1=depth0!=null?lookupProperty(depth0,"batch"):depth0)!=
null?lookupProperty(stack1,"resumeFlag"):stack1,{name:"if",hash:{},fn:container.program(22,data,0),inverse:container.program(23,data,0),data,loc:{start:{line:62,column:286},end:{line:62,column:347}}}))!=
null?stack1:"")+" skips them."},22:function(container,depth0,helpers,partials,data){return"`--resume`"},23:function(container,depth0,helpers,partials,data){return"the next run"},24:function(container,depth0,helpers,partials,data){
var stack1,alias1=depth0??(container.nullContext||{}),lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};
return((stack1=lookupProperty(helpers,"if").call(alias1,depth0!=null?lookupProperty(depth0,"isList"):depth0,{name:"if",hash:{},fn:container.program(25,data,0),inverse:container.program(29,data,0),data,
loc:{start:{line:64,column:0},end:{line:70,column:7}}}))!=null?stack1:"")+((stack1=lookupProperty(helpers,"if").call(alias1,depth0!=null?lookupProperty(depth0,"format"):depth0,{name:"if",hash:{},fn:container.
program(32,data,0),inverse:container.noop,data,loc:{start:{line:71,column:0},end:{line:73,column:7}}}))!=null?stack1:"")+((stack1=lookupProperty(helpers,"if").call(alias1,depth0!=null?lookupProperty(depth0,
"polling"):depth0,{name:"if",hash:{},fn:container.program(33,data,0),inverse:container.noop,data,loc:{start:{line:74,column:0},end:{line:77,column:7}}}))!=null?stack1:"")+((stack1=lookupProperty(helpers,
"if").call(alias1,depth0!=null?lookupProperty(depth0,"fields"):depth0,{name:"if",hash:{},fn:container.program(36,data,0),inverse:container.noop,data,loc:{start:{line:78,column:0},end:{line:85,column:7}}}))!=
null?stack1:"")},25:function(container,depth0,helpers,partials,data){var stack1,alias1=depth0??(container.nullContext||{}),lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.
prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return((stack1=lookupProperty(helpers,"if").call(alias1,(stack1=(stack1=data&&lookupProperty(data,"root"))&&lookupProperty(
stack1,"on"))&&lookupProperty(stack1,"table-output"),{name:"if",hash:{},fn:container.program(26,data,0),inverse:container.program(27,data,0),data,loc:{start:{line:65,column:0},end:{line:65,column:70}}}))!=
null?stack1:"")+" with one row for each item, or `Nothing found.`"+((stack1=lookupProperty(helpers,"unless").call(alias1,depth0!=null?lookupProperty(depth0,"fields"):depth0,{name:"unless",hash:{},fn:container.
program(28,data,0),inverse:container.noop,data,loc:{start:{line:65,column:118},end:{line:65,column:249}}}))!=null?stack1:"")+`
`},26:function(container,depth0,helpers,partials,data){return"A table"},27:function(container,depth0,helpers,partials,data){return"Tab-separated lines"},28:function(container,depth0,helpers,partials,data){
return" The requirements name no columns, so the properties of the rows that the service returns are printed."},29:function(container,depth0,helpers,partials,data){var stack1,lookupProperty=container.
lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return(stack1=lookupProperty(helpers,"if").call(depth0??(container.
nullContext||{}),depth0!=null?lookupProperty(depth0,"isMessage"):depth0,{name:"if",hash:{},fn:container.program(30,data,0),inverse:container.program(31,data,0),data,loc:{start:{line:66,column:0},end:{
line:70,column:0}}}))!=null?stack1:""},30:function(container,depth0,helpers,partials,data){return"The `message`, on one line.\n"},31:function(container,depth0,helpers,partials,data){return"One `Label:\
 value` line for each field that has a value.\n"},32:function(container,depth0,helpers,partials,data){var stack1,helper,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.
prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return"The `"+((stack1=(helper=(helper=lookupProperty(helpers,"format")||(depth0!=null?lookupProperty(depth0,"format"):depth0))!=
null?helper:container.hooks.helperMissing,typeof helper=="function"?helper.call(depth0??(container.nullContext||{}),{name:"format",hash:{},data,loc:{start:{line:72,column:5},end:{line:72,column:15}}}):
helper))!=null?stack1:"")+"` option picks another rendering of the same data.\n"},33:function(container,depth0,helpers,partials,data){var stack1,alias1=depth0??(container.nullContext||{}),lookupProperty=container.
lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return`
`+((stack1=lookupProperty(helpers,"if").call(alias1,(stack1=depth0!=null?lookupProperty(depth0,"polling"):depth0)!=null?lookupProperty(stack1,"flag"):stack1,{name:"if",hash:{},fn:container.program(34,
data,0),inverse:container.program(35,data,0),data,loc:{start:{line:76,column:0},end:{line:76,column:140}}}))!=null?stack1:"")+" command checks "+((stack1=(lookupProperty(helpers,"markdown")||depth0&&lookupProperty(
depth0,"markdown")||container.hooks.helperMissing).call(alias1,(stack1=depth0!=null?lookupProperty(depth0,"polling"):depth0)!=null?lookupProperty(stack1,"summary"):stack1,{name:"markdown",hash:{},data,
loc:{start:{line:76,column:156},end:{line:76,column:184}}}))!=null?stack1:"")+`, and prints the final result in the same shape.
`},34:function(container,depth0,helpers,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};
return"Without `--"+((stack1=container.lambda((stack1=depth0!=null?lookupProperty(depth0,"polling"):depth0)!=null?lookupProperty(stack1,"flag"):stack1,depth0))!=null?stack1:"")+"`, the result is print\
ed as soon as the operation has started. With it, the"},35:function(container,depth0,helpers,partials,data){return"The"},36:function(container,depth0,helpers,partials,data){var stack1,lookupProperty=container.
lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return`
| Field | Label | Type | Always present | Description |
|---|---|---|---|---|
`+((stack1=lookupProperty(helpers,"each").call(depth0??(container.nullContext||{}),depth0!=null?lookupProperty(depth0,"fields"):depth0,{name:"each",hash:{},fn:container.program(37,data,0),inverse:container.
noop,data,loc:{start:{line:82,column:0},end:{line:84,column:9}}}))!=null?stack1:"")},37:function(container,depth0,helpers,partials,data){var stack1,helper,alias1=depth0??(container.nullContext||{}),alias2=container.
hooks.helperMissing,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return"| `"+((stack1=
(helper=(helper=lookupProperty(helpers,"property")||(depth0!=null?lookupProperty(depth0,"property"):depth0))!=null?helper:alias2,typeof helper=="function"?helper.call(alias1,{name:"property",hash:{},data,
loc:{start:{line:83,column:3},end:{line:83,column:15}}}):helper))!=null?stack1:"")+"` | "+((stack1=(lookupProperty(helpers,"markdown")||depth0&&lookupProperty(depth0,"markdown")||alias2).call(alias1,depth0!=
null?lookupProperty(depth0,"label"):depth0,{name:"markdown",hash:{},data,loc:{start:{line:83,column:19},end:{line:83,column:37}}}))!=null?stack1:"")+" | "+((stack1=lookupProperty(helpers,"if").call(alias1,
depth0!=null?lookupProperty(depth0,"choices"):depth0,{name:"if",hash:{},fn:container.program(38,data,0),inverse:container.program(39,data,0),data,loc:{start:{line:83,column:40},end:{line:83,column:112}}}))!=
null?stack1:"")+" | "+((stack1=lookupProperty(helpers,"if").call(alias1,depth0!=null?lookupProperty(depth0,"required"):depth0,{name:"if",hash:{},fn:container.program(8,data,0),inverse:container.program(
9,data,0),data,loc:{start:{line:83,column:115},end:{line:83,column:151}}}))!=null?stack1:"")+" | "+((stack1=lookupProperty(helpers,"if").call(alias1,depth0!=null?lookupProperty(depth0,"description"):depth0,
{name:"if",hash:{},fn:container.program(40,data,0),inverse:container.program(11,data,0),data,loc:{start:{line:83,column:154},end:{line:83,column:213}}}))!=null?stack1:"")+` |
`},38:function(container,depth0,helpers,partials,data){var stack1,alias1=depth0??(container.nullContext||{}),alias2=container.hooks.helperMissing,lookupProperty=container.lookupProperty||function(parent,propertyName){
if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return"one of "+((stack1=(lookupProperty(helpers,"markdown")||depth0&&lookupProperty(depth0,"markdown")||alias2).
call(alias1,(lookupProperty(helpers,"join")||depth0&&lookupProperty(depth0,"join")||alias2).call(alias1,depth0!=null?lookupProperty(depth0,"choices"):depth0,{name:"join",hash:{},data,loc:{start:{line:83,
column:73},end:{line:83,column:87}}}),{name:"markdown",hash:{},data,loc:{start:{line:83,column:62},end:{line:83,column:89}}}))!=null?stack1:"")},39:function(container,depth0,helpers,partials,data){var stack1,
helper,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return(stack1=(helper=(helper=lookupProperty(
helpers,"type")||(depth0!=null?lookupProperty(depth0,"type"):depth0))!=null?helper:container.hooks.helperMissing,typeof helper=="function"?helper.call(depth0??(container.nullContext||{}),{name:"type",
hash:{},data,loc:{start:{line:83,column:97},end:{line:83,column:105}}}):helper))!=null?stack1:""},40:function(container,depth0,helpers,partials,data){var stack1,lookupProperty=container.lookupProperty||
function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return(stack1=(lookupProperty(helpers,"markdown")||depth0&&lookupProperty(depth0,
"markdown")||container.hooks.helperMissing).call(depth0??(container.nullContext||{}),depth0!=null?lookupProperty(depth0,"description"):depth0,{name:"markdown",hash:{},data,loc:{start:{line:83,column:173},
end:{line:83,column:197}}}))!=null?stack1:""},41:function(container,depth0,helpers,partials,data){return"An item failed, or it"},42:function(container,depth0,helpers,partials,data){var stack1,lookupProperty=container.
lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return(stack1=lookupProperty(helpers,"if").call(depth0??(container.
nullContext||{}),depth0!=null?lookupProperty(depth0,"polling"):depth0,{name:"if",hash:{},fn:container.program(43,data,0),inverse:container.program(44,data,0),data,loc:{start:{line:97,column:40},end:{line:97,
column:94}}}))!=null?stack1:""},43:function(container,depth0,helpers,partials,data){return"The wait timed out, or it"},44:function(container,depth0,helpers,partials,data){return"It"},45:function(container,depth0,helpers,partials,data){
var stack1,helper,alias1=depth0??(container.nullContext||{}),alias2=container.hooks.helperMissing,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.
call(parent,propertyName))return parent[propertyName]};return"| "+((stack1=container.lambda(depth0!=null?lookupProperty(depth0,"code"):depth0,depth0))!=null?stack1:"")+" | "+((stack1=(lookupProperty(helpers,
"markdown")||depth0&&lookupProperty(depth0,"markdown")||alias2).call(alias1,depth0!=null?lookupProperty(depth0,"when"):depth0,{name:"markdown",hash:{},data,loc:{start:{line:100,column:18},end:{line:100,
column:35}}}))!=null?stack1:"")+" | "+((stack1=(helper=(helper=lookupProperty(helpers,"source")||(depth0!=null?lookupProperty(depth0,"source"):depth0))!=null?helper:alias2,typeof helper=="function"?helper.
call(alias1,{name:"source",hash:{},data,loc:{start:{line:100,column:38},end:{line:100,column:48}}}):helper))!=null?stack1:"")+` |
`},46:function(container,depth0,helpers,partials,data){return`| 130 | Ctrl+C | Shared |
`},47:function(container,depth0,helpers,partials,data){return" Where a code above comes from a requirement or the model, it outranks the shared meaning: throw `new CliError(message, name, code)` from \
the service."},48:function(container,depth0,helpers,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))
return parent[propertyName]};return`
#### Assumptions

`+((stack1=lookupProperty(helpers,"each").call(depth0??(container.nullContext||{}),depth0!=null?lookupProperty(depth0,"notes"):depth0,{name:"each",hash:{},fn:container.program(49,data,0),inverse:container.
noop,data,loc:{start:{line:111,column:0},end:{line:113,column:9}}}))!=null?stack1:"")},49:function(container,depth0,helpers,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){
if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return"- "+((stack1=(lookupProperty(helpers,"markdown")||depth0&&lookupProperty(depth0,"markdown")||container.
hooks.helperMissing).call(depth0??(container.nullContext||{}),depth0,{name:"markdown",hash:{},data,loc:{start:{line:112,column:2},end:{line:112,column:19}}}))!=null?stack1:"")+`
`},50:function(container,depth0,helpers,partials,data){var stack1,alias1=depth0??(container.nullContext||{}),lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.
hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return"These requirements cannot be derived. Each is quoted at its method, which exits with 70 until you write it"+((stack1=lookupProperty(
helpers,"if").call(alias1,(stack1=depth0!=null?lookupProperty(depth0,"uses"):depth0)!=null?lookupProperty(stack1,"guard"):stack1,{name:"if",hash:{},fn:container.program(51,data,0),inverse:container.noop,
data,loc:{start:{line:124,column:106},end:{line:124,column:217}}}))!=null?stack1:"")+`. Arguments and options arrive validated, and prompts and printing are done for you.

| ID | Method | Requirement |
|---|---|---|
`+((stack1=lookupProperty(helpers,"each").call(alias1,depth0!=null?lookupProperty(depth0,"work"):depth0,{name:"each",hash:{},fn:container.program(52,data,0),inverse:container.noop,data,loc:{start:{line:128,
column:0},end:{line:130,column:9}}}))!=null?stack1:"")},51:function(container,depth0,helpers,partials,data){return" or, where it already works, until you enforce the rule and remove `failUntilEnforced\
`"},52:function(container,depth0,helpers,partials,data){var stack1,alias1=depth0??(container.nullContext||{}),lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.
hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return"| "+((stack1=lookupProperty(helpers,"if").call(alias1,depth0!=null?lookupProperty(depth0,"id"):depth0,{name:"if",hash:{},fn:container.
program(53,data,0),inverse:container.program(54,data,0),data,loc:{start:{line:129,column:2},end:{line:129,column:42}}}))!=null?stack1:"")+" | "+((stack1=lookupProperty(helpers,"each").call(alias1,depth0!=
null?lookupProperty(depth0,"owners"):depth0,{name:"each",hash:{},fn:container.program(4,data,0),inverse:container.noop,data,loc:{start:{line:129,column:45},end:{line:129,column:111}}}))!=null?stack1:"")+
" |"+((stack1=lookupProperty(helpers,"each").call(alias1,depth0!=null?lookupProperty(depth0,"texts"):depth0,{name:"each",hash:{},fn:container.program(55,data,0),inverse:container.noop,data,loc:{start:{
line:129,column:113},end:{line:129,column:189}}}))!=null?stack1:"")+` |
`},53:function(container,depth0,helpers,partials,data){var stack1,helper,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))
return parent[propertyName]};return(stack1=(helper=(helper=lookupProperty(helpers,"id")||(depth0!=null?lookupProperty(depth0,"id"):depth0))!=null?helper:container.hooks.helperMissing,typeof helper=="f\
unction"?helper.call(depth0??(container.nullContext||{}),{name:"id",hash:{},data,loc:{start:{line:129,column:12},end:{line:129,column:18}}}):helper))!=null?stack1:""},54:function(container,depth0,helpers,partials,data){
return"No ID yet"},55:function(container,depth0,helpers,partials,data){var stack1,alias1=depth0??(container.nullContext||{}),lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.
prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return((stack1=lookupProperty(helpers,"unless").call(alias1,data&&lookupProperty(data,"first"),{name:"unless",hash:{},fn:container.
program(56,data,0),inverse:container.noop,data,loc:{start:{line:129,column:128},end:{line:129,column:162}}}))!=null?stack1:"")+" "+((stack1=(lookupProperty(helpers,"markdown")||depth0&&lookupProperty(
depth0,"markdown")||container.hooks.helperMissing).call(alias1,depth0,{name:"markdown",hash:{},data,loc:{start:{line:129,column:163},end:{line:129,column:180}}}))!=null?stack1:"")},56:function(container,depth0,helpers,partials,data){
return"<br>\u2022"},57:function(container,depth0,helpers,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,
propertyName))return parent[propertyName]};return(stack1=lookupProperty(helpers,"if").call(depth0??(container.nullContext||{}),(stack1=depth0!=null?lookupProperty(depth0,"uses"):depth0)!=null?lookupProperty(
stack1,"stub"):stack1,{name:"if",hash:{},fn:container.program(58,data,0),inverse:container.program(13,data,0),data,loc:{start:{line:131,column:0},end:{line:135,column:0}}}))!=null?stack1:""},58:function(container,depth0,helpers,partials,data){
return`No requirement says what the service does. Its methods exit with 70 until you write them.
`},59:function(container,depth0,helpers,partials,data){var stack1,helper,alias1=depth0??(container.nullContext||{}),alias2=container.hooks.helperMissing,lookupProperty=container.lookupProperty||function(parent,propertyName){
if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return" The requirements of ["+((stack1=(lookupProperty(helpers,"markdown")||depth0&&lookupProperty(depth0,"ma\
rkdown")||alias2).call(alias1,depth0!=null?lookupProperty(depth0,"name"):depth0,{name:"markdown",hash:{},data,loc:{start:{line:137,column:205},end:{line:137,column:222}}}))!=null?stack1:"")+"](../"+((stack1=
(helper=(helper=lookupProperty(helpers,"slug")||(depth0!=null?lookupProperty(depth0,"slug"):depth0))!=null?helper:alias2,typeof helper=="function"?helper.call(alias1,{name:"slug",hash:{},data,loc:{start:{
line:137,column:227},end:{line:137,column:235}}}):helper))!=null?stack1:"")+"/SPEC.md) hold here too."},compiler:[8,">= 4.3.0"],main:function(container,depth0,helpers,partials,data){var stack1,helper,
alias1=depth0??(container.nullContext||{}),alias2=container.hooks.helperMissing,alias3="function",lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.
call(parent,propertyName))return parent[propertyName]};return"# Command: "+((stack1=(helper=(helper=lookupProperty(helpers,"name")||(depth0!=null?lookupProperty(depth0,"name"):depth0))!=null?helper:alias2,
typeof helper===alias3?helper.call(alias1,{name:"name",hash:{},data,loc:{start:{line:1,column:11},end:{line:1,column:19}}}):helper))!=null?stack1:"")+`

Part of the [`+((stack1=(lookupProperty(helpers,"markdown")||depth0&&lookupProperty(depth0,"markdown")||alias2).call(alias1,(stack1=depth0!=null?lookupProperty(depth0,"cli"):depth0)!=null?lookupProperty(
stack1,"name"):stack1,{name:"markdown",hash:{},data,loc:{start:{line:3,column:13},end:{line:3,column:34}}}))!=null?stack1:"")+" specification](../SPECIFICATION.md), version "+((stack1=container.lambda(
(stack1=depth0!=null?lookupProperty(depth0,"cli"):depth0)!=null?lookupProperty(stack1,"version"):stack1,depth0))!=null?stack1:"")+`. Build the shared infrastructure there first.

`+((stack1=(lookupProperty(helpers,"markdown")||depth0&&lookupProperty(depth0,"markdown")||alias2).call(alias1,depth0!=null?lookupProperty(depth0,"description"):depth0,{name:"markdown",hash:{},data,loc:{
start:{line:5,column:0},end:{line:5,column:24}}}))!=null?stack1:"")+`

`+((stack1=lookupProperty(helpers,"if").call(alias1,depth0!=null?lookupProperty(depth0,"modelPath"):depth0,{name:"if",hash:{},fn:container.program(0,data,0),inverse:container.program(1,data,0),data,loc:{
start:{line:7,column:0},end:{line:11,column:7}}}))!=null?stack1:"")+`
## 1. Traceability

`+((stack1=(helper=(helper=lookupProperty(helpers,"traceability")||(depth0!=null?lookupProperty(depth0,"traceability"):depth0))!=null?helper:alias2,typeof helper===alias3?helper.call(alias1,{name:"tra\
ceability",hash:{},data,loc:{start:{line:15,column:0},end:{line:15,column:16}}}):helper))!=null?stack1:"")+"\n\n## 2. Interface\n\nBesides the options below, each command takes the global `--json`, `--ver\
bose`, `--no-color` and `--help`.\n"+((stack1=lookupProperty(helpers,"each").call(alias1,depth0!=null?lookupProperty(depth0,"actions"):depth0,{name:"each",hash:{},fn:container.program(2,data,0),inverse:container.
noop,data,loc:{start:{line:20,column:0},end:{line:115,column:9}}}))!=null?stack1:"")+`
## 3. Source

`+((stack1=(helper=(helper=lookupProperty(helpers,"source")||(depth0!=null?lookupProperty(depth0,"source"):depth0))!=null?helper:alias2,typeof helper===alias3?helper.call(alias1,{name:"source",hash:{},
data,loc:{start:{line:119,column:0},end:{line:119,column:10}}}):helper))!=null?stack1:"")+`

## 4. Implementer's work

`+((stack1=lookupProperty(helpers,"if").call(alias1,depth0!=null?lookupProperty(depth0,"work"):depth0,{name:"if",hash:{},fn:container.program(50,data,0),inverse:container.program(57,data,0),data,loc:{
start:{line:123,column:0},end:{line:135,column:7}}}))!=null?stack1:"")+"\nThe service reaches settings, data and other programs only through `this.dependencies`; see `Dependencies` in [the entry point]\
(../SPECIFICATION.md#4-cli-entry-point)."+((stack1=lookupProperty(helpers,"each").call(alias1,depth0!=null?lookupProperty(depth0,"shared"):depth0,{name:"each",hash:{},fn:container.program(59,data,0),inverse:container.
noop,data,loc:{start:{line:137,column:167},end:{line:137,column:268}}}))!=null?stack1:"")+`

## 5. Tests

Turn each \`it.todo\` into a test as you implement its requirement.

`+((stack1=(helper=(helper=lookupProperty(helpers,"test")||(depth0!=null?lookupProperty(depth0,"test"):depth0))!=null?helper:alias2,typeof helper===alias3?helper.call(alias1,{name:"test",hash:{},data,
loc:{start:{line:143,column:0},end:{line:143,column:8}}}):helper))!=null?stack1:"")+`
`},useData:!0},"SPECIFICATION.md":{0:function(container,depth0,helpers,partials,data){var stack1,helper,alias1=depth0??(container.nullContext||{}),alias2=container.hooks.helperMissing,lookupProperty=container.
lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return"| ["+((stack1=(lookupProperty(helpers,"markdown")||depth0&&
lookupProperty(depth0,"markdown")||alias2).call(alias1,depth0!=null?lookupProperty(depth0,"name"):depth0,{name:"markdown",hash:{},data,loc:{start:{line:16,column:3},end:{line:16,column:20}}}))!=null?stack1:
"")+"]("+((stack1=(helper=(helper=lookupProperty(helpers,"slug")||(depth0!=null?lookupProperty(depth0,"slug"):depth0))!=null?helper:alias2,typeof helper=="function"?helper.call(alias1,{name:"slug",hash:{},
data,loc:{start:{line:16,column:22},end:{line:16,column:30}}}):helper))!=null?stack1:"")+"/SPEC.md) | "+((stack1=lookupProperty(helpers,"each").call(alias1,depth0!=null?lookupProperty(depth0,"commands"):
depth0,{name:"each",hash:{},fn:container.program(1,data,0),inverse:container.program(3,data,0),data,loc:{start:{line:16,column:42},end:{line:16,column:138}}}))!=null?stack1:"")+" | "+((stack1=lookupProperty(
helpers,"if").call(alias1,depth0!=null?lookupProperty(depth0,"description"):depth0,{name:"if",hash:{},fn:container.program(4,data,0),inverse:container.program(5,data,0),data,loc:{start:{line:16,column:141},
end:{line:16,column:200}}}))!=null?stack1:"")+" | "+((stack1=(lookupProperty(helpers,"plural")||depth0&&lookupProperty(depth0,"plural")||alias2).call(alias1,depth0!=null?lookupProperty(depth0,"open"):
depth0,"requirement",{name:"plural",hash:{},data,loc:{start:{line:16,column:203},end:{line:16,column:232}}}))!=null?stack1:"")+` |
`},1:function(container,depth0,helpers,partials,data){var stack1,alias1=depth0??(container.nullContext||{}),lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.
call(parent,propertyName))return parent[propertyName]};return((stack1=lookupProperty(helpers,"unless").call(alias1,data&&lookupProperty(data,"first"),{name:"unless",hash:{},fn:container.program(2,data,
0),inverse:container.noop,data,loc:{start:{line:16,column:60},end:{line:16,column:93}}}))!=null?stack1:"")+((stack1=(lookupProperty(helpers,"codeCell")||depth0&&lookupProperty(depth0,"codeCell")||container.
hooks.helperMissing).call(alias1,depth0!=null?lookupProperty(depth0,"usage"):depth0,{name:"codeCell",hash:{},data,loc:{start:{line:16,column:93},end:{line:16,column:111}}}))!=null?stack1:"")},2:function(container,depth0,helpers,partials,data){
return"<br>"},3:function(container,depth0,helpers,partials,data){return"No command"},4:function(container,depth0,helpers,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){
if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return(stack1=(lookupProperty(helpers,"markdown")||depth0&&lookupProperty(depth0,"markdown")||container.hooks.
helperMissing).call(depth0??(container.nullContext||{}),depth0!=null?lookupProperty(depth0,"description"):depth0,{name:"markdown",hash:{},data,loc:{start:{line:16,column:160},end:{line:16,column:184}}}))!=
null?stack1:""},5:function(container,depth0,helpers,partials,data){return"-"},6:function(container,depth0,helpers,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){
if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return"| [Daemon controls](#17d-background-daemon) | "+((stack1=lookupProperty(helpers,"each").call(depth0??(container.
nullContext||{}),depth0!=null?lookupProperty(depth0,"builtIn"):depth0,{name:"each",hash:{},fn:container.program(1,data,0),inverse:container.noop,data,loc:{start:{line:19,column:46},end:{line:19,column:123}}}))!=
null?stack1:"")+` | Standard controls that the PRD does not name | - |
`},7:function(container,depth0,helpers,partials,data){return", and standalone binaries on GitHub releases"},8:function(container,depth0,helpers,partials,data){return", and a container image"},9:function(container,depth0,helpers,partials,data){
var stack1,alias1=depth0??(container.nullContext||{}),alias2=container.hooks.helperMissing,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(
parent,propertyName))return parent[propertyName]};return"| Depends on | "+((stack1=(lookupProperty(helpers,"markdown")||depth0&&lookupProperty(depth0,"markdown")||alias2).call(alias1,(lookupProperty(helpers,
"join")||depth0&&lookupProperty(depth0,"join")||alias2).call(alias1,depth0!=null?lookupProperty(depth0,"services"):depth0,{name:"join",hash:{},data,loc:{start:{line:34,column:26},end:{line:34,column:41}}}),
{name:"markdown",hash:{},data,loc:{start:{line:34,column:15},end:{line:34,column:43}}}))!=null?stack1:"")+` |
`},10:function(container,depth0,helpers,partials,data){var stack1,helper,alias1=depth0??(container.nullContext||{}),alias2=container.hooks.helperMissing,alias3="function",lookupProperty=container.lookupProperty||
function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return"| "+((stack1=(helper=(helper=lookupProperty(helpers,"title")||(depth0!=null?
lookupProperty(depth0,"title"):depth0))!=null?helper:alias2,typeof helper===alias3?helper.call(alias1,{name:"title",hash:{},data,loc:{start:{line:43,column:2},end:{line:43,column:11}}}):helper))!=null?
stack1:"")+" | "+((stack1=(helper=(helper=lookupProperty(helpers,"line")||(depth0!=null?lookupProperty(depth0,"line"):depth0))!=null?helper:alias2,typeof helper===alias3?helper.call(alias1,{name:"line",
hash:{},data,loc:{start:{line:43,column:14},end:{line:43,column:22}}}):helper))!=null?stack1:"")+" | "+((stack1=lookupProperty(helpers,"if").call(alias1,depth0!=null?lookupProperty(depth0,"component"):
depth0,{name:"if",hash:{},fn:container.program(11,data,0),inverse:container.program(12,data,0),data,loc:{start:{line:43,column:25},end:{line:43,column:85}}}))!=null?stack1:"")+((stack1=lookupProperty(
helpers,"if").call(alias1,depth0!=null?lookupProperty(depth0,"isDev"):depth0,{name:"if",hash:{},fn:container.program(13,data,0),inverse:container.noop,data,loc:{start:{line:43,column:85},end:{line:43,
column:121}}}))!=null?stack1:"")+` |
`},11:function(container,depth0,helpers,partials,data){var stack1,helper,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))
return parent[propertyName]};return"`"+((stack1=(helper=(helper=lookupProperty(helpers,"component")||(depth0!=null?lookupProperty(depth0,"component"):depth0))!=null?helper:container.hooks.helperMissing,
typeof helper=="function"?helper.call(depth0??(container.nullContext||{}),{name:"component",hash:{},data,loc:{start:{line:43,column:43},end:{line:43,column:56}}}):helper))!=null?stack1:"")+"`"},12:function(container,depth0,helpers,partials,data){
return"Every project"},13:function(container,depth0,helpers,partials,data){return", in development"},14:function(container,depth0,helpers,partials,data){var stack1,helper,alias1=depth0??(container.nullContext||
{}),alias2=container.hooks.helperMissing,alias3="function",lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};
return"| "+((stack1=(helper=(helper=lookupProperty(helpers,"label")||(depth0!=null?lookupProperty(depth0,"label"):depth0))!=null?helper:alias2,typeof helper===alias3?helper.call(alias1,{name:"label",hash:{},
data,loc:{start:{line:53,column:2},end:{line:53,column:11}}}):helper))!=null?stack1:"")+" | `"+((stack1=(helper=(helper=lookupProperty(helpers,"component")||(depth0!=null?lookupProperty(depth0,"compon\
ent"):depth0))!=null?helper:alias2,typeof helper===alias3?helper.call(alias1,{name:"component",hash:{},data,loc:{start:{line:53,column:15},end:{line:53,column:28}}}):helper))!=null?stack1:"")+"` | "+((stack1=
(helper=(helper=lookupProperty(helpers,"value")||(depth0!=null?lookupProperty(depth0,"value"):depth0))!=null?helper:alias2,typeof helper===alias3?helper.call(alias1,{name:"value",hash:{},data,loc:{start:{
line:53,column:32},end:{line:53,column:41}}}):helper))!=null?stack1:"")+" | "+((stack1=lookupProperty(helpers,"if").call(alias1,depth0!=null?lookupProperty(depth0,"source"):depth0,{name:"if",hash:{},fn:container.
program(15,data,0),inverse:container.noop,data,loc:{start:{line:53,column:44},end:{line:53,column:86}}}))!=null?stack1:"")+((stack1=(lookupProperty(helpers,"markdown")||depth0&&lookupProperty(depth0,"\
markdown")||alias2).call(alias1,depth0!=null?lookupProperty(depth0,"reason"):depth0,{name:"markdown",hash:{},data,loc:{start:{line:53,column:86},end:{line:53,column:105}}}))!=null?stack1:"")+` |
`},15:function(container,depth0,helpers,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};
return((stack1=(lookupProperty(helpers,"markdown")||depth0&&lookupProperty(depth0,"markdown")||container.hooks.helperMissing).call(depth0??(container.nullContext||{}),depth0!=null?lookupProperty(depth0,
"source"):depth0,{name:"markdown",hash:{},data,loc:{start:{line:53,column:58},end:{line:53,column:77}}}))!=null?stack1:"")+": "},16:function(container,depth0,helpers,partials,data){var stack1,alias1=depth0??
(container.nullContext||{}),lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return`
### Architecture principles

The PRD sets these for the whole tool.`+((stack1=lookupProperty(helpers,"if").call(alias1,depth0!=null?lookupProperty(depth0,"container"):depth0,{name:"if",hash:{},fn:container.program(17,data,0),inverse:container.
noop,data,loc:{start:{line:69,column:38},end:{line:69,column:170}}}))!=null?stack1:"")+`

`+((stack1=lookupProperty(helpers,"each").call(alias1,depth0!=null?lookupProperty(depth0,"architecture"):depth0,{name:"each",hash:{},fn:container.program(18,data,0),inverse:container.noop,data,loc:{start:{
line:71,column:0},end:{line:73,column:9}}}))!=null?stack1:"")},17:function(container,depth0,helpers,partials,data){return" It runs in a container, so see [section 19](#19-container-image) and prefer e\
nvironment variables to files."},18:function(container,depth0,helpers,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.
call(parent,propertyName))return parent[propertyName]};return"- "+((stack1=(lookupProperty(helpers,"markdown")||depth0&&lookupProperty(depth0,"markdown")||container.hooks.helperMissing).call(depth0??(container.
nullContext||{}),depth0!=null?lookupProperty(depth0,"text"):depth0,{name:"markdown",hash:{},data,loc:{start:{line:72,column:2},end:{line:72,column:19}}}))!=null?stack1:"")+`
`},19:function(container,depth0,helpers,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};
return`
### Process flows

The services must support these steps, in this order.

| Step | Commands that it names |
|---|---|
`+((stack1=lookupProperty(helpers,"each").call(depth0??(container.nullContext||{}),depth0!=null?lookupProperty(depth0,"processFlow"):depth0,{name:"each",hash:{},fn:container.program(20,data,0),inverse:container.
noop,data,loc:{start:{line:83,column:0},end:{line:85,column:9}}}))!=null?stack1:"")},20:function(container,depth0,helpers,partials,data){var stack1,alias1=depth0??(container.nullContext||{}),lookupProperty=container.
lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return"| "+((stack1=(lookupProperty(helpers,"markdown")||depth0&&
lookupProperty(depth0,"markdown")||container.hooks.helperMissing).call(alias1,depth0!=null?lookupProperty(depth0,"text"):depth0,{name:"markdown",hash:{},data,loc:{start:{line:84,column:2},end:{line:84,
column:19}}}))!=null?stack1:"")+" | "+((stack1=lookupProperty(helpers,"each").call(alias1,depth0!=null?lookupProperty(depth0,"entries"):depth0,{name:"each",hash:{},fn:container.program(21,data,0),inverse:container.
program(5,data,0),data,loc:{start:{line:84,column:22},end:{line:84,column:125}}}))!=null?stack1:"")+` |
`},21:function(container,depth0,helpers,partials,data){var stack1,helper,alias1=depth0??(container.nullContext||{}),alias2=container.hooks.helperMissing,lookupProperty=container.lookupProperty||function(parent,propertyName){
if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return((stack1=lookupProperty(helpers,"unless").call(alias1,data&&lookupProperty(data,"first"),{name:"unless",
hash:{},fn:container.program(22,data,0),inverse:container.noop,data,loc:{start:{line:84,column:39},end:{line:84,column:70}}}))!=null?stack1:"")+"["+((stack1=(lookupProperty(helpers,"markdown")||depth0&&
lookupProperty(depth0,"markdown")||alias2).call(alias1,depth0!=null?lookupProperty(depth0,"name"):depth0,{name:"markdown",hash:{},data,loc:{start:{line:84,column:71},end:{line:84,column:88}}}))!=null?
stack1:"")+"]("+((stack1=(helper=(helper=lookupProperty(helpers,"slug")||(depth0!=null?lookupProperty(depth0,"slug"):depth0))!=null?helper:alias2,typeof helper=="function"?helper.call(alias1,{name:"sl\
ug",hash:{},data,loc:{start:{line:84,column:90},end:{line:84,column:98}}}):helper))!=null?stack1:"")+"/SPEC.md)"},22:function(container,depth0,helpers,partials,data){return", "},23:function(container,depth0,helpers,partials,data){
var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return`
### Standards

`+((stack1=lookupProperty(helpers,"each").call(depth0??(container.nullContext||{}),depth0!=null?lookupProperty(depth0,"standards"):depth0,{name:"each",hash:{},fn:container.program(18,data,0),inverse:container.
noop,data,loc:{start:{line:91,column:0},end:{line:93,column:9}}}))!=null?stack1:"")},24:function(container,depth0,helpers,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){
if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return`| Variable | Purpose | Default | Secret |
|---|---|---|---|
`+((stack1=lookupProperty(helpers,"each").call(depth0??(container.nullContext||{}),depth0!=null?lookupProperty(depth0,"variables"):depth0,{name:"each",hash:{},fn:container.program(25,data,0),inverse:container.
noop,data,loc:{start:{line:119,column:0},end:{line:121,column:9}}}))!=null?stack1:"")},25:function(container,depth0,helpers,partials,data){var stack1,helper,alias1=depth0??(container.nullContext||{}),
alias2=container.hooks.helperMissing,alias3="function",lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};
return"| `"+((stack1=(helper=(helper=lookupProperty(helpers,"name")||(depth0!=null?lookupProperty(depth0,"name"):depth0))!=null?helper:alias2,typeof helper===alias3?helper.call(alias1,{name:"name",hash:{},
data,loc:{start:{line:120,column:3},end:{line:120,column:11}}}):helper))!=null?stack1:"")+"` | "+((stack1=(helper=(helper=lookupProperty(helpers,"purpose")||(depth0!=null?lookupProperty(depth0,"purpos\
e"):depth0))!=null?helper:alias2,typeof helper===alias3?helper.call(alias1,{name:"purpose",hash:{},data,loc:{start:{line:120,column:15},end:{line:120,column:26}}}):helper))!=null?stack1:"")+" | "+((stack1=
lookupProperty(helpers,"if").call(alias1,depth0!=null?lookupProperty(depth0,"example"):depth0,{name:"if",hash:{},fn:container.program(26,data,0),inverse:container.program(5,data,0),data,loc:{start:{line:120,
column:29},end:{line:120,column:73}}}))!=null?stack1:"")+" | "+((stack1=lookupProperty(helpers,"if").call(alias1,depth0!=null?lookupProperty(depth0,"isSecret"):depth0,{name:"if",hash:{},fn:container.program(
27,data,0),inverse:container.program(28,data,0),data,loc:{start:{line:120,column:76},end:{line:120,column:112}}}))!=null?stack1:"")+` |
`},26:function(container,depth0,helpers,partials,data){var stack1,helper,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))
return parent[propertyName]};return"`"+((stack1=(helper=(helper=lookupProperty(helpers,"example")||(depth0!=null?lookupProperty(depth0,"example"):depth0))!=null?helper:container.hooks.helperMissing,typeof helper==
"function"?helper.call(depth0??(container.nullContext||{}),{name:"example",hash:{},data,loc:{start:{line:120,column:45},end:{line:120,column:56}}}):helper))!=null?stack1:"")+"`"},27:function(container,depth0,helpers,partials,data){
return"Yes"},28:function(container,depth0,helpers,partials,data){return"No"},29:function(container,depth0,helpers,partials,data){return`The tool needs no variable of its own yet.
`},30:function(container,depth0,helpers,partials,data){var stack1,helper,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))
return parent[propertyName]};return"\nThe tool itself sets `"+((stack1=(helper=(helper=lookupProperty(helpers,"prefix")||(depth0!=null?lookupProperty(depth0,"prefix"):depth0))!=null?helper:container.hooks.
helperMissing,typeof helper=="function"?helper.call(depth0??(container.nullContext||{}),{name:"prefix",hash:{},data,loc:{start:{line:127,column:22},end:{line:127,column:32}}}):helper))!=null?stack1:"")+
"_DAEMON_MODE=1` for its background process. Do not set it.\n"},31:function(container,depth0,helpers,partials,data){var stack1,helper,alias1=depth0??(container.nullContext||{}),alias2=container.lambda,
lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return"\n## 9. User configuration\n\nServi\
ces use `dependencies.userConfig`. The file is `config.json`, which only its owner can read, in `"+((stack1=(helper=(helper=lookupProperty(helpers,"prefix")||(depth0!=null?lookupProperty(depth0,"prefi\
x"):depth0))!=null?helper:container.hooks.helperMissing,typeof helper=="function"?helper.call(alias1,{name:"prefix",hash:{},data,loc:{start:{line:187,column:102},end:{line:187,column:112}}}):helper))!=
null?stack1:"")+`_CONFIG_DIR\` or else in:

| System | Folder |
|---|---|
| Linux | \`~/.config/`+((stack1=alias2((stack1=depth0!=null?lookupProperty(depth0,"cli"):depth0)!=null?lookupProperty(stack1,"binary"):stack1,depth0))!=null?stack1:"")+"` |\n| macOS | `~/Library/Prefe\
rences/"+((stack1=alias2((stack1=depth0!=null?lookupProperty(depth0,"cli"):depth0)!=null?lookupProperty(stack1,"binary"):stack1,depth0))!=null?stack1:"")+"` |\n| Windows | `%APPDATA%\\"+((stack1=alias2(
(stack1=depth0!=null?lookupProperty(depth0,"cli"):depth0)!=null?lookupProperty(stack1,"binary"):stack1,depth0))!=null?stack1:"")+`\\Config\` |

`+((stack1=lookupProperty(helpers,"if").call(alias1,depth0!=null?lookupProperty(depth0,"settings"):depth0,{name:"if",hash:{},fn:container.program(32,data,0),inverse:container.noop,data,loc:{start:{line:195,
column:0},end:{line:198,column:7}}}))!=null?stack1:"")+((stack1=lookupProperty(helpers,"if").call(alias1,depth0!=null?lookupProperty(depth0,"hasStatedSettings"):depth0,{name:"if",hash:{},fn:container.
program(33,data,0),inverse:container.program(34,data,0),data,loc:{start:{line:199,column:0},end:{line:199,column:203}}}))!=null?stack1:"")+" When a release renames a key, add a function under that ver\
sion to `migrations`.\n\n"+((stack1=alias2((stack1=depth0!=null?lookupProperty(depth0,"files"):depth0)!=null?lookupProperty(stack1,"userConfig"):stack1,depth0))!=null?stack1:"")+`
`},32:function(container,depth0,helpers,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};
return((stack1=container.invokePartial(lookupProperty(partials,"settings.md"),depth0,{name:"settings.md",hash:{rows:depth0!=null?lookupProperty(depth0,"settings"):depth0},data,helpers,partials,decorators:container.
decorators}))!=null?stack1:"")+`
`},33:function(container,depth0,helpers,partials,data){return"Any other key is refused."},34:function(container,depth0,helpers,partials,data){return"No command model lists the settings, so any key is \
accepted. Add the real ones to `settingsSchema`, then change `passthrough` to `strict`."},35:function(container,depth0,helpers,partials,data){var stack1,alias1=container.lambda,alias2=depth0??(container.
nullContext||{}),lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return"\n## 10. Project\
 configuration\n\nServices call `dependencies.projectConfig()`. It searches from the working folder up to the home folder, and takes the first of `SEARCH_PLACES` that it finds; in `package.json` it read\
s the key `"+((stack1=alias1((stack1=depth0!=null?lookupProperty(depth0,"cli"):depth0)!=null?lookupProperty(stack1,"binary"):stack1,depth0))!=null?stack1:"")+"`. Where a value can come from several pl\
aces, a service takes the first of: option, environment variable, project configuration, "+((stack1=lookupProperty(helpers,"if").call(alias2,(stack1=depth0!=null?lookupProperty(depth0,"on"):depth0)!=null?
lookupProperty(stack1,"user-config"):stack1,{name:"if",hash:{},fn:container.program(36,data,0),inverse:container.noop,data,loc:{start:{line:207,column:339},end:{line:207,column:388}}}))!=null?stack1:"")+
`default.

`+((stack1=lookupProperty(helpers,"if").call(alias2,depth0!=null?lookupProperty(depth0,"projectSettings"):depth0,{name:"if",hash:{},fn:container.program(37,data,0),inverse:container.program(38,data,0),
data,loc:{start:{line:209,column:0},end:{line:213,column:7}}}))!=null?stack1:"")+`
`+((stack1=alias1((stack1=depth0!=null?lookupProperty(depth0,"files"):depth0)!=null?lookupProperty(stack1,"projectConfig"):stack1,depth0))!=null?stack1:"")+`
`},36:function(container,depth0,helpers,partials,data){return"user configuration, "},37:function(container,depth0,helpers,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){
if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return(stack1=container.invokePartial(lookupProperty(partials,"settings.md"),depth0,{name:"settings.md",hash:{
rows:depth0!=null?lookupProperty(depth0,"projectSettings"):depth0},data,helpers,partials,decorators:container.decorators}))!=null?stack1:""},38:function(container,depth0,helpers,partials,data){return"\
No command model lists the keys, so any key is accepted. Add each one that a service reads to `projectSchema`.\n"},39:function(container,depth0,helpers,partials,data){var stack1,alias1=container.lambda,
alias2=depth0??(container.nullContext||{}),lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};
return"\n## 11. HTTP client\n\nServices call `dependencies.http().request(method, path, schema)`. The base URL comes from `"+((stack1=alias1((stack1=depth0!=null?lookupProperty(depth0,"http"):depth0)!=
null?lookupProperty(stack1,"urlVariable"):stack1,depth0))!=null?stack1:"")+"`"+((stack1=lookupProperty(helpers,"if").call(alias2,(stack1=depth0!=null?lookupProperty(depth0,"on"):depth0)!=null?lookupProperty(
stack1,"user-config"):stack1,{name:"if",hash:{},fn:container.program(40,data,0),inverse:container.noop,data,loc:{start:{line:221,column:113},end:{line:221,column:180}}}))!=null?stack1:"")+", and the t\
oken from `"+((stack1=alias1((stack1=depth0!=null?lookupProperty(depth0,"http"):depth0)!=null?lookupProperty(stack1,"tokenVariable"):stack1,depth0))!=null?stack1:"")+"`"+((stack1=lookupProperty(helpers,
"if").call(alias2,(stack1=depth0!=null?lookupProperty(depth0,"on"):depth0)!=null?lookupProperty(stack1,"user-config"):stack1,{name:"if",hash:{},fn:container.program(41,data,0),inverse:container.noop,data,
loc:{start:{line:221,column:225},end:{line:221,column:294}}}))!=null?stack1:"")+". A request times out after "+((stack1=alias1((stack1=depth0!=null?lookupProperty(depth0,"http"):depth0)!=null?lookupProperty(
stack1,"timeout"):stack1,depth0))!=null?stack1:"")+" seconds. One that is safe to repeat is retried up to "+((stack1=(lookupProperty(helpers,"plural")||depth0&&lookupProperty(depth0,"plural")||container.
hooks.helperMissing).call(alias2,(stack1=depth0!=null?lookupProperty(depth0,"http"):depth0)!=null?lookupProperty(stack1,"retries"):stack1,"time",{name:"plural",hash:{},data,loc:{start:{line:221,column:392},
end:{line:221,column:422}}}))!=null?stack1:"")+`. Bearer authentication and JSON bodies are assumptions; take them, the paths and the payloads from the API's own documentation.

`+((stack1=alias1((stack1=depth0!=null?lookupProperty(depth0,"files"):depth0)!=null?lookupProperty(stack1,"http"):stack1,depth0))!=null?stack1:"")+`
`},40:function(container,depth0,helpers,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};
return" or the setting `"+((stack1=container.lambda((stack1=depth0!=null?lookupProperty(depth0,"httpSettings"):depth0)!=null?lookupProperty(stack1,"url"):stack1,depth0))!=null?stack1:"")+"`"},41:function(container,depth0,helpers,partials,data){
var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return" or the setting `"+((stack1=
container.lambda((stack1=depth0!=null?lookupProperty(depth0,"httpSettings"):depth0)!=null?lookupProperty(stack1,"token"):stack1,depth0))!=null?stack1:"")+"`"},42:function(container,depth0,helpers,partials,data){
var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return`
## 12. Shell execution

Services call \`dependencies.shell.run(program, words)\`.

`+((stack1=container.lambda((stack1=depth0!=null?lookupProperty(depth0,"files"):depth0)!=null?lookupProperty(stack1,"shell"):stack1,depth0))!=null?stack1:"")+`
`},43:function(container,depth0,helpers,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};
return`
## 13. Update notifier

\`NO_UPDATE_NOTIFIER=1\` turns the check off, and it never runs in CI.

`+((stack1=container.lambda((stack1=depth0!=null?lookupProperty(depth0,"files"):depth0)!=null?lookupProperty(stack1,"updater"):stack1,depth0))!=null?stack1:"")+`
`},44:function(container,depth0,helpers,partials,data){return"| Settings | Use `createCli()`, which keeps them in a temporary folder |\n"},45:function(container,depth0,helpers,partials,data){return"| \
A repository | Construct it with `openDatabase(':memory:')` |\n"},46:function(container,depth0,helpers,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){
if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return"| HTTP calls | Start a server on loopback, and pass its address to `createCli` as `"+((stack1=container.
lambda((stack1=depth0!=null?lookupProperty(depth0,"http"):depth0)!=null?lookupProperty(stack1,"urlVariable"):stack1,depth0))!=null?stack1:"")+"` |\n"},47:function(container,depth0,helpers,partials,data){
var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return"\nA tag such as `v"+((stack1=
container.lambda((stack1=depth0!=null?lookupProperty(depth0,"cli"):depth0)!=null?lookupProperty(stack1,"version"):stack1,depth0))!=null?stack1:"")+"` builds a standalone binary for Linux x64, macOS ar\
m64 and Windows x64, and attaches them to a GitHub release with checksums. Each is built on its own system, so that native modules match. Commit `package-lock.json` for the workflow. The binaries are \
not signed by a developer, so macOS and Windows warn before the first run.\n"},48:function(container,depth0,helpers,partials,data,blockParams,depths){var stack1,helper,alias1=depth0??(container.nullContext||
{}),alias2=container.lambda,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return"\n## \
16. Local database\n\nServices make a repository from `dependencies.database()`, which opens one connection for the process and migrates it. The SQLite file is `data.db`, in `"+((stack1=(helper=(helper=
lookupProperty(helpers,"prefix")||(depth0!=null?lookupProperty(depth0,"prefix"):depth0))!=null?helper:container.hooks.helperMissing,typeof helper=="function"?helper.call(alias1,{name:"prefix",hash:{},
data,loc:{start:{line:273,column:153},end:{line:273,column:163}}}):helper))!=null?stack1:"")+"_DATA_DIR` or else in `~/.local/share/"+((stack1=alias2((stack1=depth0!=null?lookupProperty(depth0,"cli"):
depth0)!=null?lookupProperty(stack1,"binary"):stack1,depth0))!=null?stack1:"")+"` (Linux), `~/Library/Application Support/"+((stack1=alias2((stack1=depth0!=null?lookupProperty(depth0,"cli"):depth0)!=null?
lookupProperty(stack1,"binary"):stack1,depth0))!=null?stack1:"")+"` (macOS) or `%LOCALAPPDATA%\\"+((stack1=alias2((stack1=depth0!=null?lookupProperty(depth0,"cli"):depth0)!=null?lookupProperty(stack1,
"binary"):stack1,depth0))!=null?stack1:"")+"\\Data` (Windows).\n\nAfter a change to the schema, run `npm run db:generate` and commit `drizzle/`. Every table has `id` (a UUID), `createdAt` and `updatedAt`\
. Foreign keys are not derived: add `.references()` where a description names one."+((stack1=lookupProperty(helpers,"if").call(alias1,depth0!=null?lookupProperty(depth0,"hasInferredTable"):depth0,{name:"\
if",hash:{},fn:container.program(49,data,0,blockParams,depths),inverse:container.noop,data,loc:{start:{line:275,column:219},end:{line:275,column:366}}}))!=null?stack1:"")+`

| Table | Column | Type | Required | Description |
|---|---|---|---|---|
`+((stack1=lookupProperty(helpers,"each").call(alias1,depth0!=null?lookupProperty(depth0,"tables"):depth0,{name:"each",hash:{},fn:container.program(50,data,0,blockParams,depths),inverse:container.noop,
data,loc:{start:{line:279,column:0},end:{line:283,column:9}}}))!=null?stack1:"")+`
`+((stack1=alias2((stack1=depth0!=null?lookupProperty(depth0,"files"):depth0)!=null?lookupProperty(stack1,"database"):stack1,depth0))!=null?stack1:"")+`

`+((stack1=alias2((stack1=depth0!=null?lookupProperty(depth0,"files"):depth0)!=null?lookupProperty(stack1,"repositories"):stack1,depth0))!=null?stack1:"")+`
`},49:function(container,depth0,helpers,partials,data){return" No command model defines a table, so `runs` is an inferred starting point. Replace it with what the commands store."},50:function(container,depth0,helpers,partials,data,blockParams,depths){
var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return(stack1=lookupProperty(
helpers,"each").call(depth0??(container.nullContext||{}),depth0!=null?lookupProperty(depth0,"columns"):depth0,{name:"each",hash:{},fn:container.program(51,data,0,blockParams,depths),inverse:container.
noop,data,loc:{start:{line:280,column:0},end:{line:282,column:9}}}))!=null?stack1:""},51:function(container,depth0,helpers,partials,data,blockParams,depths){var stack1,helper,alias1=depth0??(container.
nullContext||{}),lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return"| `"+((stack1=container.
lambda(depths[1]!=null?lookupProperty(depths[1],"name"):depths[1],depth0))!=null?stack1:"")+"` | `"+((stack1=(helper=(helper=lookupProperty(helpers,"column")||(depth0!=null?lookupProperty(depth0,"colu\
mn"):depth0))!=null?helper:container.hooks.helperMissing,typeof helper=="function"?helper.call(alias1,{name:"column",hash:{},data,loc:{start:{line:281,column:19},end:{line:281,column:29}}}):helper))!=
null?stack1:"")+"` | "+((stack1=lookupProperty(helpers,"if").call(alias1,depth0!=null?lookupProperty(depth0,"choices"):depth0,{name:"if",hash:{},fn:container.program(52,data,0,blockParams,depths),inverse:container.
program(53,data,0,blockParams,depths),data,loc:{start:{line:281,column:33},end:{line:281,column:105}}}))!=null?stack1:"")+((stack1=lookupProperty(helpers,"if").call(alias1,depth0!=null?lookupProperty(
depth0,"unique"):depth0,{name:"if",hash:{},fn:container.program(54,data,0,blockParams,depths),inverse:container.noop,data,loc:{start:{line:281,column:105},end:{line:281,column:134}}}))!=null?stack1:"")+
" | "+((stack1=lookupProperty(helpers,"if").call(alias1,depth0!=null?lookupProperty(depth0,"required"):depth0,{name:"if",hash:{},fn:container.program(27,data,0,blockParams,depths),inverse:container.program(
28,data,0,blockParams,depths),data,loc:{start:{line:281,column:137},end:{line:281,column:173}}}))!=null?stack1:"")+" | "+((stack1=lookupProperty(helpers,"if").call(alias1,depth0!=null?lookupProperty(depth0,
"description"):depth0,{name:"if",hash:{},fn:container.program(4,data,0,blockParams,depths),inverse:container.program(5,data,0,blockParams,depths),data,loc:{start:{line:281,column:176},end:{line:281,column:235}}}))!=
null?stack1:"")+` |
`},52:function(container,depth0,helpers,partials,data){var stack1,alias1=depth0??(container.nullContext||{}),alias2=container.hooks.helperMissing,lookupProperty=container.lookupProperty||function(parent,propertyName){
if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return"one of "+((stack1=(lookupProperty(helpers,"markdown")||depth0&&lookupProperty(depth0,"markdown")||alias2).
call(alias1,(lookupProperty(helpers,"join")||depth0&&lookupProperty(depth0,"join")||alias2).call(alias1,depth0!=null?lookupProperty(depth0,"choices"):depth0,{name:"join",hash:{},data,loc:{start:{line:281,
column:66},end:{line:281,column:80}}}),{name:"markdown",hash:{},data,loc:{start:{line:281,column:55},end:{line:281,column:82}}}))!=null?stack1:"")},53:function(container,depth0,helpers,partials,data){
var stack1,helper,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return(stack1=(helper=
(helper=lookupProperty(helpers,"type")||(depth0!=null?lookupProperty(depth0,"type"):depth0))!=null?helper:container.hooks.helperMissing,typeof helper=="function"?helper.call(depth0??(container.nullContext||
{}),{name:"type",hash:{},data,loc:{start:{line:281,column:90},end:{line:281,column:98}}}):helper))!=null?stack1:""},54:function(container,depth0,helpers,partials,data){return", unique"},55:function(container,depth0,helpers,partials,data){
var stack1,alias1=depth0??(container.nullContext||{}),lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};
return`
## 17. Async patterns

### 17a. Signal handling

`+((stack1=container.lambda((stack1=depth0!=null?lookupProperty(depth0,"files"):depth0)!=null?lookupProperty(stack1,"signals"):stack1,depth0))!=null?stack1:"")+`
`+((stack1=lookupProperty(helpers,"if").call(alias1,(stack1=depth0!=null?lookupProperty(depth0,"on"):depth0)!=null?lookupProperty(stack1,"polling"):stack1,{name:"if",hash:{},fn:container.program(56,data,
0),inverse:container.noop,data,loc:{start:{line:296,column:0},end:{line:303,column:7}}}))!=null?stack1:"")+((stack1=lookupProperty(helpers,"if").call(alias1,(stack1=depth0!=null?lookupProperty(depth0,
"on"):depth0)!=null?lookupProperty(stack1,"inline-batch"):stack1,{name:"if",hash:{},fn:container.program(57,data,0),inverse:container.noop,data,loc:{start:{line:304,column:0},end:{line:311,column:7}}}))!=
null?stack1:"")+((stack1=lookupProperty(helpers,"if").call(alias1,(stack1=depth0!=null?lookupProperty(depth0,"on"):depth0)!=null?lookupProperty(stack1,"daemon"):stack1,{name:"if",hash:{},fn:container.
program(59,data,0),inverse:container.noop,data,loc:{start:{line:312,column:0},end:{line:323,column:7}}}))!=null?stack1:"")},56:function(container,depth0,helpers,partials,data){var stack1,lookupProperty=container.
lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return`
### 17b. Polling

A handler starts an operation through its service, then gives \`poll\` the method that checks on it. A timeout exits with 1. Ctrl+C stops the waiting, and not the operation.

`+((stack1=container.lambda((stack1=depth0!=null?lookupProperty(depth0,"files"):depth0)!=null?lookupProperty(stack1,"polling"):stack1,depth0))!=null?stack1:"")+`
`},57:function(container,depth0,helpers,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};
return"\n### 17c. Inline batch processing\n\nA service lists the items and processes one; `reportBatch` does the rest. Failures are collected unless `bail` is set."+((stack1=lookupProperty(helpers,"if").
call(depth0??(container.nullContext||{}),(stack1=depth0!=null?lookupProperty(depth0,"on"):depth0)!=null?lookupProperty(stack1,"checkpoints"):stack1,{name:"if",hash:{},fn:container.program(58,data,0),inverse:container.
noop,data,loc:{start:{line:308,column:118},end:{line:308,column:247}}}))!=null?stack1:"")+`

`+((stack1=container.lambda((stack1=depth0!=null?lookupProperty(depth0,"files"):depth0)!=null?lookupProperty(stack1,"batch"):stack1,depth0))!=null?stack1:"")+`
`},58:function(container,depth0,helpers,partials,data){return" To resume, a service filters its items through `Checkpoints` from [section 16](#16-local-database)."},59:function(container,depth0,helpers,partials,data){
var stack1,helper,alias1=depth0??(container.nullContext||{}),lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};
return"\n### 17d. Background daemon\n\nThe daemon is this tool, started again and detached. Its process ID is in the user configuration, and its log is `daemon.log` beside that file. It calls `DaemonWork\
.runOnce` every "+((stack1=(helper=(helper=lookupProperty(helpers,"daemonInterval")||(depth0!=null?lookupProperty(depth0,"daemonInterval"):depth0))!=null?helper:container.hooks.helperMissing,typeof helper==
"function"?helper.call(alias1,{name:"daemonInterval",hash:{},data,loc:{start:{line:316,column:180},end:{line:316,column:198}}}):helper))!=null?stack1:"")+` seconds. **That method is the implementer's \
work**: until it is written, each round logs an error.

`+((stack1=container.lambda((stack1=depth0!=null?lookupProperty(depth0,"files"):depth0)!=null?lookupProperty(stack1,"daemon"):stack1,depth0))!=null?stack1:"")+`
`+((stack1=lookupProperty(helpers,"if").call(alias1,depth0!=null?lookupProperty(depth0,"builtIn"):depth0,{name:"if",hash:{},fn:container.program(60,data,0),inverse:container.noop,data,loc:{start:{line:319,
column:0},end:{line:322,column:7}}}))!=null?stack1:"")},60:function(container,depth0,helpers,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.
prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return`
`+((stack1=container.lambda((stack1=depth0!=null?lookupProperty(depth0,"files"):depth0)!=null?lookupProperty(stack1,"daemonControls"):stack1,depth0))!=null?stack1:"")+`
`},61:function(container,depth0,helpers,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};
return`
## 18. File operations

Services use \`dependencies.files\`, whose paths are relative to the working folder.

`+((stack1=container.lambda((stack1=depth0!=null?lookupProperty(depth0,"files"):depth0)!=null?lookupProperty(stack1,"files"):stack1,depth0))!=null?stack1:"")+`
`},62:function(container,depth0,helpers,partials,data){var stack1,alias1=container.lambda,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(
parent,propertyName))return parent[propertyName]};return`
## 19. Container image

Build it with \`docker build -t `+((stack1=alias1((stack1=depth0!=null?lookupProperty(depth0,"cli"):depth0)!=null?lookupProperty(stack1,"binary"):stack1,depth0))!=null?stack1:"")+" .`, and run it with\
 `docker run --rm --env-file .env "+((stack1=alias1((stack1=depth0!=null?lookupProperty(depth0,"cli"):depth0)!=null?lookupProperty(stack1,"binary"):stack1,depth0))!=null?stack1:"")+` --help\`.

`+((stack1=alias1((stack1=depth0!=null?lookupProperty(depth0,"files"):depth0)!=null?lookupProperty(stack1,"container"):stack1,depth0))!=null?stack1:"")+`
`},compiler:[8,">= 4.3.0"],main:function(container,depth0,helpers,partials,data,blockParams,depths){var stack1,alias1=depth0??(container.nullContext||{}),alias2=container.hooks.helperMissing,alias3=container.
lambda,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return"# "+((stack1=(lookupProperty(
helpers,"markdown")||depth0&&lookupProperty(depth0,"markdown")||alias2).call(alias1,(stack1=depth0!=null?lookupProperty(depth0,"cli"):depth0)!=null?lookupProperty(stack1,"name"):stack1,{name:"markdown",
hash:{},data,loc:{start:{line:1,column:2},end:{line:1,column:23}}}))!=null?stack1:"")+`: technical specification

Version `+((stack1=alias3((stack1=depth0!=null?lookupProperty(depth0,"cli"):depth0)!=null?lookupProperty(stack1,"version"):stack1,depth0))!=null?stack1:"")+" of the `"+((stack1=alias3((stack1=depth0!=
null?lookupProperty(depth0,"cli"):depth0)!=null?lookupProperty(stack1,"binary"):stack1,depth0))!=null?stack1:"")+'` command-line tool, generated by Reqwright from the requirements. To change it, chang\
e the PRD or a command model and run `specgen` again.\n\n## How to build from this\n\n1. Write every code block that has a `title` to that path, from this file and from each `SPEC.md`. Together they are t\
he whole project.\n2. Run `npm install`, `npm run typecheck`, `npm test` and `npm run build`. Then `node dist/cli.js --help` lists the commands.\n3. Do the "Implementer\'s work" of each `SPEC.md`. A meth\
od that is not written yet exits with 70 and names its requirements.\n\n## Command index\n\n| Specification | Usage | Description | Left to implement |\n|---|---|---|---|\n'+((stack1=lookupProperty(helpers,
"each").call(alias1,depth0!=null?lookupProperty(depth0,"entries"):depth0,{name:"each",hash:{},fn:container.program(0,data,0,blockParams,depths),inverse:container.noop,data,loc:{start:{line:15,column:0},
end:{line:17,column:9}}}))!=null?stack1:"")+((stack1=lookupProperty(helpers,"if").call(alias1,depth0!=null?lookupProperty(depth0,"builtIn"):depth0,{name:"if",hash:{},fn:container.program(6,data,0,blockParams,
depths),inverse:container.noop,data,loc:{start:{line:18,column:0},end:{line:20,column:7}}}))!=null?stack1:"")+`
## 1. Project overview

`+((stack1=(lookupProperty(helpers,"markdown")||depth0&&lookupProperty(depth0,"markdown")||alias2).call(alias1,(stack1=depth0!=null?lookupProperty(depth0,"cli"):depth0)!=null?lookupProperty(stack1,"de\
scription"):stack1,{name:"markdown",hash:{},data,loc:{start:{line:24,column:0},end:{line:24,column:28}}}))!=null?stack1:"")+`

| | |
|---|---|
| Binary | \``+((stack1=alias3((stack1=depth0!=null?lookupProperty(depth0,"cli"):depth0)!=null?lookupProperty(stack1,"binary"):stack1,depth0))!=null?stack1:"")+"` |\n| Package | `"+((stack1=alias3((stack1=
depth0!=null?lookupProperty(depth0,"cli"):depth0)!=null?lookupProperty(stack1,"packageName"):stack1,depth0))!=null?stack1:"")+"` |\n| Version | "+((stack1=alias3((stack1=depth0!=null?lookupProperty(depth0,
"cli"):depth0)!=null?lookupProperty(stack1,"version"):stack1,depth0))!=null?stack1:"")+` |
| Platforms | Linux, macOS and Windows |
| Distribution | npm`+((stack1=lookupProperty(helpers,"if").call(alias1,(stack1=depth0!=null?lookupProperty(depth0,"on"):depth0)!=null?lookupProperty(stack1,"binary-packaging"):stack1,{name:"if",hash:{},
fn:container.program(7,data,0,blockParams,depths),inverse:container.noop,data,loc:{start:{line:32,column:20},end:{line:32,column:98}}}))!=null?stack1:"")+((stack1=lookupProperty(helpers,"if").call(alias1,
(stack1=depth0!=null?lookupProperty(depth0,"on"):depth0)!=null?lookupProperty(stack1,"container"):stack1,{name:"if",hash:{},fn:container.program(8,data,0,blockParams,depths),inverse:container.noop,data,
loc:{start:{line:32,column:98},end:{line:32,column:148}}}))!=null?stack1:"")+` |
`+((stack1=lookupProperty(helpers,"if").call(alias1,depth0!=null?lookupProperty(depth0,"services"):depth0,{name:"if",hash:{},fn:container.program(9,data,0,blockParams,depths),inverse:container.noop,data,
loc:{start:{line:33,column:0},end:{line:35,column:7}}}))!=null?stack1:"")+`
### Technology stack

| Component | Version | For |
|---|---|---|
| Node.js | 22.x LTS | Every project |
`+((stack1=lookupProperty(helpers,"each").call(alias1,depth0!=null?lookupProperty(depth0,"dependencies"):depth0,{name:"each",hash:{},fn:container.program(10,data,0,blockParams,depths),inverse:container.
noop,data,loc:{start:{line:42,column:0},end:{line:44,column:9}}}))!=null?stack1:"")+`
### Optional components

Sections keep their numbers, so those of the components that are off are missing. Change a value with \`--set KEY=yes\` or \`--set KEY=no\`.

| Component | Key | Selected | Decided by |
|---|---|---|---|
`+((stack1=lookupProperty(helpers,"each").call(alias1,depth0!=null?lookupProperty(depth0,"decisions"):depth0,{name:"each",hash:{},fn:container.program(14,data,0,blockParams,depths),inverse:container.noop,
data,loc:{start:{line:52,column:0},end:{line:54,column:9}}}))!=null?stack1:"")+`
### Rules for all code

- The project is ESM. Imports of its own files end in \`.js\`.
- Nothing is typed \`any\`. Whatever comes from outside is \`unknown\` until a Zod schema has parsed it.
- A handler only parses its input, calls a service and prints the result.
- A service gets what it needs through its constructor, returns data and never prints.
- Every failure is a \`CliError\` with an exit code.
- Every prompt has a flag or an argument, so that every command works in a script.
- Every loop stops cleanly on SIGINT and SIGTERM.
`+((stack1=lookupProperty(helpers,"if").call(alias1,depth0!=null?lookupProperty(depth0,"architecture"):depth0,{name:"if",hash:{},fn:container.program(16,data,0,blockParams,depths),inverse:container.noop,
data,loc:{start:{line:65,column:0},end:{line:74,column:7}}}))!=null?stack1:"")+((stack1=lookupProperty(helpers,"if").call(alias1,depth0!=null?lookupProperty(depth0,"processFlow"):depth0,{name:"if",hash:{},
fn:container.program(19,data,0,blockParams,depths),inverse:container.noop,data,loc:{start:{line:75,column:0},end:{line:86,column:7}}}))!=null?stack1:"")+((stack1=lookupProperty(helpers,"if").call(alias1,
depth0!=null?lookupProperty(depth0,"standards"):depth0,{name:"if",hash:{},fn:container.program(23,data,0,blockParams,depths),inverse:container.noop,data,loc:{start:{line:87,column:0},end:{line:94,column:7}}}))!=
null?stack1:"")+`
## 2. Package configuration

`+((stack1=alias3((stack1=depth0!=null?lookupProperty(depth0,"files"):depth0)!=null?lookupProperty(stack1,"package"):stack1,depth0))!=null?stack1:"")+"\n\n## 3. TypeScript and build configuration\n\n`tsc`\
 only checks. `tsup` bundles `src/cli.ts` into `dist/cli.js` and adds the shebang; with `NODE_ENV=production` it minifies and leaves out the source map.\n\n"+((stack1=alias3((stack1=depth0!=null?lookupProperty(
depth0,"files"):depth0)!=null?lookupProperty(stack1,"build"):stack1,depth0))!=null?stack1:"")+`

### 3a. Application version

The version is `+((stack1=alias3((stack1=depth0!=null?lookupProperty(depth0,"cli"):depth0)!=null?lookupProperty(stack1,"version"):stack1,depth0))!=null?stack1:"")+", and is written only in `package.js\
on`. `"+((stack1=alias3((stack1=depth0!=null?lookupProperty(depth0,"cli"):depth0)!=null?lookupProperty(stack1,"binary"):stack1,depth0))!=null?stack1:"")+" --version` prints it, and every `--json` answ\
er has it under `version`.\n\n"+((stack1=alias3((stack1=depth0!=null?lookupProperty(depth0,"files"):depth0)!=null?lookupProperty(stack1,"version"):stack1,depth0))!=null?stack1:"")+"\n\n### 3b. Environme\
nt variables\n\n`dotenv` loads `.env` from the working folder, without replacing a variable that is set. This specification holds no secret: take the values from wherever your team keeps them. Services \
read them from `dependencies.env`.\n\n"+((stack1=lookupProperty(helpers,"if").call(alias1,depth0!=null?lookupProperty(depth0,"variables"):depth0,{name:"if",hash:{},fn:container.program(24,data,0,blockParams,
depths),inverse:container.program(29,data,0,blockParams,depths),data,loc:{start:{line:116,column:0},end:{line:124,column:7}}}))!=null?stack1:"")+((stack1=lookupProperty(helpers,"if").call(alias1,(stack1=
depth0!=null?lookupProperty(depth0,"on"):depth0)!=null?lookupProperty(stack1,"daemon"):stack1,{name:"if",hash:{},fn:container.program(30,data,0,blockParams,depths),inverse:container.noop,data,loc:{start:{
line:125,column:0},end:{line:128,column:7}}}))!=null?stack1:"")+`
`+((stack1=alias3((stack1=depth0!=null?lookupProperty(depth0,"files"):depth0)!=null?lookupProperty(stack1,"environment"):stack1,depth0))!=null?stack1:"")+"\n\n## 4. CLI entry point\n\n`cli.ts` connects th\
e process to `program.ts`, which registers the commands. `context.ts` builds all that handlers and services use.\n\n| Global option | Effect |\n|---|---|\n| `--json` | Prints one JSON object on stdout, fo\
r success and failure alike, and turns off prompts and spinners |\n| `--verbose` | Adds debug messages and stack traces on stderr |\n| `--no-color` | Prints without colour |\n| `-V, --version` | Prints t\
he version. It goes before any command |\n| `-h, --help` | Prints the help of the tool or of a command |\n\n"+((stack1=alias3((stack1=depth0!=null?lookupProperty(depth0,"files"):depth0)!=null?lookupProperty(
stack1,"entry"):stack1,depth0))!=null?stack1:"")+`

## 5. Directory structure

`+((stack1=(lookupProperty(helpers,"fenced")||depth0&&lookupProperty(depth0,"fenced")||alias2).call(alias1,"text",depth0!=null?lookupProperty(depth0,"tree"):depth0,{name:"fenced",hash:{},data,loc:{start:{
line:148,column:0},end:{line:148,column:22}}}))!=null?stack1:"")+`

## 6. Shared types

`+((stack1=alias3((stack1=depth0!=null?lookupProperty(depth0,"files"):depth0)!=null?lookupProperty(stack1,"types"):stack1,depth0))!=null?stack1:"")+`

## 7. Terminal output

Results go to stdout through \`Output\`. Messages, spinners and prompts go to stderr.

`+((stack1=alias3((stack1=depth0!=null?lookupProperty(depth0,"files"):depth0)!=null?lookupProperty(stack1,"ui"):stack1,depth0))!=null?stack1:"")+'\n\n## 8. Error handling\n\nHandlers and services throw. `\
run` passes each failure to `handleError`, which prints it and gives the exit code.\n\n| Exit code | `error.code` | When |\n|---|---|---|\n| 0 | - | Success |\n| 1 | `GENERAL_ERROR`, or a more exact name |\
 Any failure that has no code of its own |\n| 2 | `INVALID_INPUT` | An argument or option is missing, unknown or invalid |\n| 3 | `NOT_FOUND` | What was named does not exist |\n| 4 | `UNAUTHORIZED` | Cre\
dentials are missing or refused |\n| 5 | `NETWORK_ERROR` | A service cannot be reached, or answers wrongly |\n| 6 | `CONFIG_ERROR` | The configuration or the environment is invalid |\n| 70 | `NOT_IMPLEME\
NTED` | The method is still the implementer\'s work |\n| 130 | `INTERRUPTED` | Ctrl+C |\n\nWith `--json`, a failure looks like this:\n\n```json\n{ "version": "'+((stack1=alias3((stack1=depth0!=null?lookupProperty(
depth0,"cli"):depth0)!=null?lookupProperty(stack1,"version"):stack1,depth0))!=null?stack1:"")+'", "success": false, "error": { "code": "NOT_FOUND", "message": "<what is missing>" } }\n```\n\n'+((stack1=
alias3((stack1=depth0!=null?lookupProperty(depth0,"files"):depth0)!=null?lookupProperty(stack1,"errors"):stack1,depth0))!=null?stack1:"")+`
`+((stack1=lookupProperty(helpers,"if").call(alias1,(stack1=depth0!=null?lookupProperty(depth0,"on"):depth0)!=null?lookupProperty(stack1,"user-config"):stack1,{name:"if",hash:{},fn:container.program(31,
data,0,blockParams,depths),inverse:container.noop,data,loc:{start:{line:183,column:0},end:{line:202,column:7}}}))!=null?stack1:"")+((stack1=lookupProperty(helpers,"if").call(alias1,(stack1=depth0!=null?
lookupProperty(depth0,"on"):depth0)!=null?lookupProperty(stack1,"project-config"):stack1,{name:"if",hash:{},fn:container.program(35,data,0,blockParams,depths),inverse:container.noop,data,loc:{start:{line:203,
column:0},end:{line:216,column:7}}}))!=null?stack1:"")+((stack1=lookupProperty(helpers,"if").call(alias1,(stack1=depth0!=null?lookupProperty(depth0,"on"):depth0)!=null?lookupProperty(stack1,"http-clie\
nt"):stack1,{name:"if",hash:{},fn:container.program(39,data,0,blockParams,depths),inverse:container.noop,data,loc:{start:{line:217,column:0},end:{line:224,column:7}}}))!=null?stack1:"")+((stack1=lookupProperty(
helpers,"if").call(alias1,(stack1=depth0!=null?lookupProperty(depth0,"on"):depth0)!=null?lookupProperty(stack1,"shell"):stack1,{name:"if",hash:{},fn:container.program(42,data,0,blockParams,depths),inverse:container.
noop,data,loc:{start:{line:225,column:0},end:{line:232,column:7}}}))!=null?stack1:"")+((stack1=lookupProperty(helpers,"if").call(alias1,(stack1=depth0!=null?lookupProperty(depth0,"on"):depth0)!=null?lookupProperty(
stack1,"auto-update"):stack1,{name:"if",hash:{},fn:container.program(43,data,0,blockParams,depths),inverse:container.noop,data,loc:{start:{line:233,column:0},end:{line:240,column:7}}}))!=null?stack1:"")+
`
## 14. Testing strategy

| To test | Do this |
|---|---|
| A command | Pass its words to the function from \`createCli()\`, in place of \`process.argv\`, and check the exit code and the output |
| A service | Construct it with \`Dependencies\` of your own, and check what it returns or throws |
`+((stack1=lookupProperty(helpers,"if").call(alias1,(stack1=depth0!=null?lookupProperty(depth0,"on"):depth0)!=null?lookupProperty(stack1,"user-config"):stack1,{name:"if",hash:{},fn:container.program(44,
data,0,blockParams,depths),inverse:container.noop,data,loc:{start:{line:248,column:0},end:{line:250,column:7}}}))!=null?stack1:"")+((stack1=lookupProperty(helpers,"if").call(alias1,(stack1=depth0!=null?
lookupProperty(depth0,"on"):depth0)!=null?lookupProperty(stack1,"local-database"):stack1,{name:"if",hash:{},fn:container.program(45,data,0,blockParams,depths),inverse:container.noop,data,loc:{start:{line:251,
column:0},end:{line:253,column:7}}}))!=null?stack1:"")+((stack1=lookupProperty(helpers,"if").call(alias1,(stack1=depth0!=null?lookupProperty(depth0,"on"):depth0)!=null?lookupProperty(stack1,"http-clie\
nt"):stack1,{name:"if",hash:{},fn:container.program(46,data,0,blockParams,depths),inverse:container.noop,data,loc:{start:{line:254,column:0},end:{line:256,column:7}}}))!=null?stack1:"")+`
`+((stack1=alias3((stack1=depth0!=null?lookupProperty(depth0,"files"):depth0)!=null?lookupProperty(stack1,"testing"):stack1,depth0))!=null?stack1:"")+`

## 15. Packaging and distribution

\`npm publish\` type-checks, tests and builds first, and ships only what \`files\` lists. Follow semantic versioning: removing or renaming a command, an option, a JSON field or an exit code needs a major \
version.
`+((stack1=lookupProperty(helpers,"if").call(alias1,(stack1=depth0!=null?lookupProperty(depth0,"on"):depth0)!=null?lookupProperty(stack1,"binary-packaging"):stack1,{name:"if",hash:{},fn:container.program(
47,data,0,blockParams,depths),inverse:container.noop,data,loc:{start:{line:263,column:0},end:{line:266,column:7}}}))!=null?stack1:"")+`
`+((stack1=alias3((stack1=depth0!=null?lookupProperty(depth0,"files"):depth0)!=null?lookupProperty(stack1,"packaging"):stack1,depth0))!=null?stack1:"")+`
`+((stack1=lookupProperty(helpers,"if").call(alias1,(stack1=depth0!=null?lookupProperty(depth0,"on"):depth0)!=null?lookupProperty(stack1,"local-database"):stack1,{name:"if",hash:{},fn:container.program(
48,data,0,blockParams,depths),inverse:container.noop,data,loc:{start:{line:269,column:0},end:{line:288,column:7}}}))!=null?stack1:"")+((stack1=lookupProperty(helpers,"if").call(alias1,(stack1=depth0!=
null?lookupProperty(depth0,"on"):depth0)!=null?lookupProperty(stack1,"signals"):stack1,{name:"if",hash:{},fn:container.program(55,data,0,blockParams,depths),inverse:container.noop,data,loc:{start:{line:289,
column:0},end:{line:324,column:7}}}))!=null?stack1:"")+((stack1=lookupProperty(helpers,"if").call(alias1,(stack1=depth0!=null?lookupProperty(depth0,"on"):depth0)!=null?lookupProperty(stack1,"file-oper\
ations"):stack1,{name:"if",hash:{},fn:container.program(61,data,0,blockParams,depths),inverse:container.noop,data,loc:{start:{line:325,column:0},end:{line:332,column:7}}}))!=null?stack1:"")+((stack1=lookupProperty(
helpers,"if").call(alias1,(stack1=depth0!=null?lookupProperty(depth0,"on"):depth0)!=null?lookupProperty(stack1,"container"):stack1,{name:"if",hash:{},fn:container.program(62,data,0,blockParams,depths),
inverse:container.noop,data,loc:{start:{line:333,column:0},end:{line:340,column:7}}}))!=null?stack1:"")},usePartial:!0,useData:!0,useDepths:!0},"command/command.test.ts":{0:function(container,depth0,helpers,partials,data){
var stack1,alias1=depth0??(container.nullContext||{}),lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};
return`
describe(`+((stack1=(lookupProperty(helpers,"literal")||depth0&&lookupProperty(depth0,"literal")||container.hooks.helperMissing).call(alias1,depth0!=null?lookupProperty(depth0,"command"):depth0,{name:"\
literal",hash:{},data,loc:{start:{line:5,column:9},end:{line:5,column:28}}}))!=null?stack1:"")+`, () => {
  it('describes its arguments and options', async () => {
    const { exitCode, stdout } = await createCli()(`+((stack1=lookupProperty(helpers,"each").call(alias1,depth0!=null?lookupProperty(depth0,"path"):depth0,{name:"each",hash:{},fn:container.program(1,data,
0),inverse:container.noop,data,loc:{start:{line:7,column:51},end:{line:7,column:92}}}))!=null?stack1:"")+`'--help');

    expect(exitCode).toBe(0);
`+((stack1=lookupProperty(helpers,"each").call(alias1,depth0!=null?lookupProperty(depth0,"parameters"):depth0,{name:"each",hash:{},fn:container.program(2,data,0),inverse:container.noop,data,loc:{start:{
line:10,column:0},end:{line:12,column:9}}}))!=null?stack1:"")+`    expect(stdout).toContain('--json');
  });
`+((stack1=lookupProperty(helpers,"each").call(alias1,depth0!=null?lookupProperty(depth0,"cases"):depth0,{name:"each",hash:{},fn:container.program(3,data,0),inverse:container.noop,data,loc:{start:{line:15,
column:0},end:{line:18,column:9}}}))!=null?stack1:"")+`});
`},1:function(container,depth0,helpers,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};
return((stack1=(lookupProperty(helpers,"literal")||depth0&&lookupProperty(depth0,"literal")||container.hooks.helperMissing).call(depth0??(container.nullContext||{}),depth0,{name:"literal",hash:{},data,
loc:{start:{line:7,column:65},end:{line:7,column:81}}}))!=null?stack1:"")+", "},2:function(container,depth0,helpers,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){
if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return"    expect(stdout).toContain("+((stack1=(lookupProperty(helpers,"literal")||depth0&&lookupProperty(depth0,
"literal")||container.hooks.helperMissing).call(depth0??(container.nullContext||{}),depth0!=null?lookupProperty(depth0,"syntax"):depth0,{name:"literal",hash:{},data,loc:{start:{line:11,column:29},end:{
line:11,column:47}}}))!=null?stack1:"")+`);
`},3:function(container,depth0,helpers,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};
return`
  it.todo(`+((stack1=(lookupProperty(helpers,"literal")||depth0&&lookupProperty(depth0,"literal")||container.hooks.helperMissing).call(depth0??(container.nullContext||{}),depth0,{name:"literal",hash:{},
data,loc:{start:{line:17,column:10},end:{line:17,column:26}}}))!=null?stack1:"")+`);
`},compiler:[8,">= 4.3.0"],main:function(container,depth0,helpers,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(
parent,propertyName))return parent[propertyName]};return`import { describe, expect, it } from 'vitest';
import { createCli } from '../support.js';
`+((stack1=lookupProperty(helpers,"each").call(depth0??(container.nullContext||{}),depth0!=null?lookupProperty(depth0,"actions"):depth0,{name:"each",hash:{},fn:container.program(0,data,0),inverse:container.
noop,data,loc:{start:{line:3,column:0},end:{line:20,column:9}}}))!=null?stack1:"")},useData:!0},"command/index.ts":{0:function(container,depth0,helpers,partials,data){return"Argument, "},1:function(container,depth0,helpers,partials,data){
return", Option"},2:function(container,depth0,helpers,partials,data){return`import { requireConfirmation } from '../../ui/confirm.js';
`},3:function(container,depth0,helpers,partials,data){return`import { withSpinner } from '../../ui/spinner.js';
`},4:function(container,depth0,helpers,partials,data){return`import { reportBatch } from '../../utils/batch.js';
`},5:function(container,depth0,helpers,partials,data){return"group, "},6:function(container,depth0,helpers,partials,data){return`import { poll } from '../../utils/poll.js';
`},7:function(container,depth0,helpers,partials,data){return`import * as prompts from './prompts.js';
`},8:function(container,depth0,helpers,partials,data){var stack1,alias1=depth0??(container.nullContext||{}),lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.
call(parent,propertyName))return parent[propertyName]};return"  group(program"+((stack1=lookupProperty(helpers,"each").call(alias1,depth0!=null?lookupProperty(depth0,"groupPath"):depth0,{name:"each",hash:{},
fn:container.program(9,data,0),inverse:container.noop,data,loc:{start:{line:26,column:15},end:{line:26,column:61}}}))!=null?stack1:"")+").description("+((stack1=(lookupProperty(helpers,"literal")||depth0&&
lookupProperty(depth0,"literal")||container.hooks.helperMissing).call(alias1,depth0!=null?lookupProperty(depth0,"groupDescription"):depth0,{name:"literal",hash:{},data,loc:{start:{line:26,column:75},end:{
line:26,column:103}}}))!=null?stack1:"")+`);
`},9:function(container,depth0,helpers,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};
return", "+((stack1=(lookupProperty(helpers,"literal")||depth0&&lookupProperty(depth0,"literal")||container.hooks.helperMissing).call(depth0??(container.nullContext||{}),depth0,{name:"literal",hash:{},
data,loc:{start:{line:26,column:36},end:{line:26,column:52}}}))!=null?stack1:"")},10:function(container,depth0,helpers,partials,data){var stack1,helper,alias1=depth0??(container.nullContext||{}),alias2=container.
hooks.helperMissing,alias3="function",lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return`\

  `+((stack1=(helper=(helper=lookupProperty(helpers,"opening")||(depth0!=null?lookupProperty(depth0,"opening"):depth0))!=null?helper:alias2,typeof helper===alias3?helper.call(alias1,{name:"opening",hash:{},
data,loc:{start:{line:30,column:2},end:{line:30,column:13}}}):helper))!=null?stack1:"")+`
`+((stack1=lookupProperty(helpers,"each").call(alias1,depth0!=null?lookupProperty(depth0,"aliases"):depth0,{name:"each",hash:{},fn:container.program(11,data,0),inverse:container.noop,data,loc:{start:{
line:31,column:0},end:{line:33,column:9}}}))!=null?stack1:"")+"    .description("+((stack1=(lookupProperty(helpers,"literal")||depth0&&lookupProperty(depth0,"literal")||alias2).call(alias1,depth0!=null?
lookupProperty(depth0,"description"):depth0,{name:"literal",hash:{},data,loc:{start:{line:34,column:17},end:{line:34,column:40}}}))!=null?stack1:"")+`)
`+((stack1=lookupProperty(helpers,"each").call(alias1,depth0!=null?lookupProperty(depth0,"parameters"):depth0,{name:"each",hash:{},fn:container.program(12,data,0),inverse:container.noop,data,loc:{start:{
line:35,column:0},end:{line:37,column:9}}}))!=null?stack1:"")+`    .action(
      handler(async (values) => {
        const input = validate(schema.`+((stack1=(helper=(helper=lookupProperty(helpers,"type")||(depth0!=null?lookupProperty(depth0,"type"):depth0))!=null?helper:alias2,typeof helper===alias3?helper.
call(alias1,{name:"type",hash:{},data,loc:{start:{line:40,column:38},end:{line:40,column:46}}}):helper))!=null?stack1:"")+"Input, "+((stack1=lookupProperty(helpers,"if").call(alias1,depth0!=null?lookupProperty(
depth0,"questions"):depth0,{name:"if",hash:{},fn:container.program(13,data,0),inverse:container.program(14,data,0),data,loc:{start:{line:40,column:53},end:{line:40,column:133}}}))!=null?stack1:"")+`);\

`+((stack1=lookupProperty(helpers,"if").call(alias1,depth0!=null?lookupProperty(depth0,"confirmation"):depth0,{name:"if",hash:{},fn:container.program(15,data,0),inverse:container.noop,data,loc:{start:{
line:41,column:0},end:{line:43,column:7}}}))!=null?stack1:"")+((stack1=lookupProperty(helpers,"if").call(alias1,depth0!=null?lookupProperty(depth0,"batch"):depth0,{name:"if",hash:{},fn:container.program(
17,data,0),inverse:container.program(22,data,0),data,loc:{start:{line:44,column:0},end:{line:70,column:7}}}))!=null?stack1:"")+`      }),
    );
`},11:function(container,depth0,helpers,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};
return"    .alias("+((stack1=(lookupProperty(helpers,"literal")||depth0&&lookupProperty(depth0,"literal")||container.hooks.helperMissing).call(depth0??(container.nullContext||{}),depth0,{name:"literal",
hash:{},data,loc:{start:{line:32,column:11},end:{line:32,column:27}}}))!=null?stack1:"")+`)
`},12:function(container,depth0,helpers,partials,data){var stack1,helper,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))
return parent[propertyName]};return"    "+((stack1=(helper=(helper=lookupProperty(helpers,"declaration")||(depth0!=null?lookupProperty(depth0,"declaration"):depth0))!=null?helper:container.hooks.helperMissing,
typeof helper=="function"?helper.call(depth0??(container.nullContext||{}),{name:"declaration",hash:{},data,loc:{start:{line:36,column:4},end:{line:36,column:19}}}):helper))!=null?stack1:"")+`
`},13:function(container,depth0,helpers,partials,data){var stack1,helper,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))
return parent[propertyName]};return"await prompts.ask"+((stack1=(helper=(helper=lookupProperty(helpers,"type")||(depth0!=null?lookupProperty(depth0,"type"):depth0))!=null?helper:container.hooks.helperMissing,
typeof helper=="function"?helper.call(depth0??(container.nullContext||{}),{name:"type",hash:{},data,loc:{start:{line:40,column:87},end:{line:40,column:95}}}):helper))!=null?stack1:"")+"(values, contex\
t)"},14:function(container,depth0,helpers,partials,data){return"values"},15:function(container,depth0,helpers,partials,data){var stack1,helper,alias1=depth0??(container.nullContext||{}),alias2=container.
hooks.helperMissing,alias3="function",lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return"\
        if (!input."+((stack1=(helper=(helper=lookupProperty(helpers,"confirmation")||(depth0!=null?lookupProperty(depth0,"confirmation"):depth0))!=null?helper:alias2,typeof helper===alias3?helper.call(
alias1,{name:"confirmation",hash:{},data,loc:{start:{line:42,column:19},end:{line:42,column:35}}}):helper))!=null?stack1:"")+((stack1=lookupProperty(helpers,"if").call(alias1,depth0!=null?lookupProperty(
depth0,"dryRun"):depth0,{name:"if",hash:{},fn:container.program(16,data,0),inverse:container.noop,data,loc:{start:{line:42,column:35},end:{line:42,column:77}}}))!=null?stack1:"")+") await requireConfi\
rmation(context, "+((stack1=(lookupProperty(helpers,"literal")||depth0&&lookupProperty(depth0,"literal")||alias2).call(alias1,depth0!=null?lookupProperty(depth0,"description"):depth0,{name:"literal",hash:{},
data,loc:{start:{line:42,column:114},end:{line:42,column:137}}}))!=null?stack1:"")+", '--"+((stack1=(helper=(helper=lookupProperty(helpers,"confirmedBy")||(depth0!=null?lookupProperty(depth0,"confirme\
dBy"):depth0))!=null?helper:alias2,typeof helper===alias3?helper.call(alias1,{name:"confirmedBy",hash:{},data,loc:{start:{line:42,column:142},end:{line:42,column:157}}}):helper))!=null?stack1:"")+`');\

`},16:function(container,depth0,helpers,partials,data){var stack1,helper,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))
return parent[propertyName]};return" && !input."+((stack1=(helper=(helper=lookupProperty(helpers,"dryRun")||(depth0!=null?lookupProperty(depth0,"dryRun"):depth0))!=null?helper:container.hooks.helperMissing,
typeof helper=="function"?helper.call(depth0??(container.nullContext||{}),{name:"dryRun",hash:{},data,loc:{start:{line:42,column:60},end:{line:42,column:70}}}):helper))!=null?stack1:"")},17:function(container,depth0,helpers,partials,data){
var stack1,helper,alias1=depth0??(container.nullContext||{}),alias2=container.hooks.helperMissing,alias3="function",alias4=container.lambda,lookupProperty=container.lookupProperty||function(parent,propertyName){
if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return`        await reportBatch(context, {
          items: await service.`+((stack1=(helper=(helper=lookupProperty(helpers,"method")||(depth0!=null?lookupProperty(depth0,"method"):depth0))!=null?helper:alias2,typeof helper===alias3?helper.call(
alias1,{name:"method",hash:{},data,loc:{start:{line:46,column:31},end:{line:46,column:41}}}):helper))!=null?stack1:"")+((stack1=lookupProperty(helpers,"if").call(alias1,(stack1=depth0!=null?lookupProperty(
depth0,"batch"):depth0)!=null?lookupProperty(stack1,"resume"):stack1,{name:"if",hash:{},fn:container.program(18,data,0),inverse:container.program(19,data,0),data,loc:{start:{line:46,column:41},end:{line:46,
column:88}}}))!=null?stack1:"")+`(input),
          process: (item) => service.`+((stack1=(helper=(helper=lookupProperty(helpers,"method")||(depth0!=null?lookupProperty(depth0,"method"):depth0))!=null?helper:alias2,typeof helper===alias3?helper.
call(alias1,{name:"method",hash:{},data,loc:{start:{line:47,column:37},end:{line:47,column:47}}}):helper))!=null?stack1:"")+((stack1=lookupProperty(helpers,"if").call(alias1,(stack1=depth0!=null?lookupProperty(
depth0,"batch"):depth0)!=null?lookupProperty(stack1,"resume"):stack1,{name:"if",hash:{},fn:container.program(20,data,0),inverse:container.noop,data,loc:{start:{line:47,column:47},end:{line:47,column:83}}}))!=
null?stack1:"")+`(input, item),
          concurrency: `+((stack1=alias4((stack1=depth0!=null?lookupProperty(depth0,"batch"):depth0)!=null?lookupProperty(stack1,"concurrency"):stack1,depth0))!=null?stack1:"")+`,
          bail: `+((stack1=alias4((stack1=depth0!=null?lookupProperty(depth0,"batch"):depth0)!=null?lookupProperty(stack1,"bail"):stack1,depth0))!=null?stack1:"")+`,
        });
`+((stack1=lookupProperty(helpers,"if").call(alias1,(stack1=depth0!=null?lookupProperty(depth0,"batch"):depth0)!=null?lookupProperty(stack1,"resume"):stack1,{name:"if",hash:{},fn:container.program(21,
data,0),inverse:container.noop,data,loc:{start:{line:51,column:0},end:{line:53,column:7}}}))!=null?stack1:"")},18:function(container,depth0,helpers,partials,data){return"Pending"},19:function(container,depth0,helpers,partials,data){
return"Items"},20:function(container,depth0,helpers,partials,data){return"AndRecord"},21:function(container,depth0,helpers,partials,data){var stack1,helper,lookupProperty=container.lookupProperty||function(parent,propertyName){
if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return"        service."+((stack1=(helper=(helper=lookupProperty(helpers,"method")||(depth0!=null?lookupProperty(
depth0,"method"):depth0))!=null?helper:container.hooks.helperMissing,typeof helper=="function"?helper.call(depth0??(container.nullContext||{}),{name:"method",hash:{},data,loc:{start:{line:52,column:16},
end:{line:52,column:26}}}):helper))!=null?stack1:"")+`Finished(input);
`},22:function(container,depth0,helpers,partials,data){var stack1,helper,alias1=depth0??(container.nullContext||{}),lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.
hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return((stack1=lookupProperty(helpers,"if").call(alias1,depth0!=null?lookupProperty(depth0,"polling"):depth0,{name:"if",hash:{},fn:container.
program(23,data,0),inverse:container.program(26,data,0),data,loc:{start:{line:55,column:0},end:{line:68,column:7}}}))!=null?stack1:"")+"        context.output.result(result, schema."+((stack1=(helper=
(helper=lookupProperty(helpers,"type")||(depth0!=null?lookupProperty(depth0,"type"):depth0))!=null?helper:container.hooks.helperMissing,typeof helper=="function"?helper.call(alias1,{name:"type",hash:{},
data,loc:{start:{line:69,column:45},end:{line:69,column:53}}}):helper))!=null?stack1:"")+"Labels"+((stack1=lookupProperty(helpers,"if").call(alias1,depth0!=null?lookupProperty(depth0,"format"):depth0,
{name:"if",hash:{},fn:container.program(25,data,0),inverse:container.noop,data,loc:{start:{line:69,column:59},end:{line:69,column:98}}}))!=null?stack1:"")+`);
`},23:function(container,depth0,helpers,partials,data){var stack1,helper,alias1=depth0??(container.nullContext||{}),alias2=container.hooks.helperMissing,alias3="function",alias4=container.lambda,lookupProperty=container.
lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return"        const started = await withSpinner(context, 'Worki\
ng', () => service."+((stack1=(helper=(helper=lookupProperty(helpers,"method")||(depth0!=null?lookupProperty(depth0,"method"):depth0))!=null?helper:alias2,typeof helper===alias3?helper.call(alias1,{name:"\
method",hash:{},data,loc:{start:{line:56,column:76},end:{line:56,column:86}}}):helper))!=null?stack1:"")+`(input));
`+((stack1=lookupProperty(helpers,"if").call(alias1,(stack1=depth0!=null?lookupProperty(depth0,"polling"):depth0)!=null?lookupProperty(stack1,"flag"):stack1,{name:"if",hash:{},fn:container.program(24,
data,0),inverse:container.noop,data,loc:{start:{line:57,column:0},end:{line:59,column:7}}}))!=null?stack1:"")+`        const result = await poll({
          context,
          check: () => service.`+((stack1=(helper=(helper=lookupProperty(helpers,"method")||(depth0!=null?lookupProperty(depth0,"method"):depth0))!=null?helper:alias2,typeof helper===alias3?helper.call(
alias1,{name:"method",hash:{},data,loc:{start:{line:62,column:31},end:{line:62,column:41}}}):helper))!=null?stack1:"")+`Check(input, started),
          intervalSeconds: `+((stack1=alias4((stack1=depth0!=null?lookupProperty(depth0,"polling"):depth0)!=null?lookupProperty(stack1,"interval"):stack1,depth0))!=null?stack1:"")+`,
          timeoutSeconds: `+((stack1=alias4((stack1=depth0!=null?lookupProperty(depth0,"polling"):depth0)!=null?lookupProperty(stack1,"timeout"):stack1,depth0))!=null?stack1:"")+`,
        });
`},24:function(container,depth0,helpers,partials,data){var stack1,helper,alias1=depth0??(container.nullContext||{}),lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.
hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return"        if (!input."+((stack1=container.lambda((stack1=depth0!=null?lookupProperty(depth0,"polling"):depth0)!=null?lookupProperty(
stack1,"flag"):stack1,depth0))!=null?stack1:"")+") return context.output.result(started, schema."+((stack1=(helper=(helper=lookupProperty(helpers,"type")||(depth0!=null?lookupProperty(depth0,"type"):depth0))!=
null?helper:container.hooks.helperMissing,typeof helper=="function"?helper.call(alias1,{name:"type",hash:{},data,loc:{start:{line:58,column:82},end:{line:58,column:90}}}):helper))!=null?stack1:"")+"La\
bels"+((stack1=lookupProperty(helpers,"if").call(alias1,depth0!=null?lookupProperty(depth0,"format"):depth0,{name:"if",hash:{},fn:container.program(25,data,0),inverse:container.noop,data,loc:{start:{line:58,
column:96},end:{line:58,column:135}}}))!=null?stack1:"")+`);
`},25:function(container,depth0,helpers,partials,data){var stack1,helper,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))
return parent[propertyName]};return", input."+((stack1=(helper=(helper=lookupProperty(helpers,"format")||(depth0!=null?lookupProperty(depth0,"format"):depth0))!=null?helper:container.hooks.helperMissing,
typeof helper=="function"?helper.call(depth0??(container.nullContext||{}),{name:"format",hash:{},data,loc:{start:{line:58,column:118},end:{line:58,column:128}}}):helper))!=null?stack1:"")},26:function(container,depth0,helpers,partials,data){
var stack1,helper,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return"        const \
result = await withSpinner(context, 'Working', () => service."+((stack1=(helper=(helper=lookupProperty(helpers,"method")||(depth0!=null?lookupProperty(depth0,"method"):depth0))!=null?helper:container.
hooks.helperMissing,typeof helper=="function"?helper.call(depth0??(container.nullContext||{}),{name:"method",hash:{},data,loc:{start:{line:67,column:75},end:{line:67,column:85}}}):helper))!=null?stack1:
"")+`(input));
`},compiler:[8,">= 4.3.0"],main:function(container,depth0,helpers,partials,data){var stack1,helper,alias1=depth0??(container.nullContext||{}),alias2=container.hooks.helperMissing,alias3="function",lookupProperty=container.
lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return"import { "+((stack1=lookupProperty(helpers,"if").call(alias1,
(stack1=depth0!=null?lookupProperty(depth0,"uses"):depth0)!=null?lookupProperty(stack1,"argument"):stack1,{name:"if",hash:{},fn:container.program(0,data,0),inverse:container.noop,data,loc:{start:{line:1,
column:9},end:{line:1,column:47}}}))!=null?stack1:"")+"type Command"+((stack1=lookupProperty(helpers,"if").call(alias1,(stack1=depth0!=null?lookupProperty(depth0,"uses"):depth0)!=null?lookupProperty(stack1,
"option"):stack1,{name:"if",hash:{},fn:container.program(1,data,0),inverse:container.noop,data,loc:{start:{line:1,column:59},end:{line:1,column:93}}}))!=null?stack1:"")+` } from 'commander';
import type { Context } from '../../context.js';
import { validate } from '../../errors.js';
`+((stack1=lookupProperty(helpers,"if").call(alias1,(stack1=depth0!=null?lookupProperty(depth0,"uses"):depth0)!=null?lookupProperty(stack1,"confirmation"):stack1,{name:"if",hash:{},fn:container.program(
2,data,0),inverse:container.noop,data,loc:{start:{line:4,column:0},end:{line:6,column:7}}}))!=null?stack1:"")+((stack1=lookupProperty(helpers,"if").call(alias1,(stack1=depth0!=null?lookupProperty(depth0,
"uses"):depth0)!=null?lookupProperty(stack1,"single"):stack1,{name:"if",hash:{},fn:container.program(3,data,0),inverse:container.noop,data,loc:{start:{line:7,column:0},end:{line:9,column:7}}}))!=null?
stack1:"")+((stack1=lookupProperty(helpers,"if").call(alias1,(stack1=depth0!=null?lookupProperty(depth0,"uses"):depth0)!=null?lookupProperty(stack1,"batch"):stack1,{name:"if",hash:{},fn:container.program(
4,data,0),inverse:container.noop,data,loc:{start:{line:10,column:0},end:{line:12,column:7}}}))!=null?stack1:"")+"import { "+((stack1=lookupProperty(helpers,"if").call(alias1,(stack1=depth0!=null?lookupProperty(
depth0,"uses"):depth0)!=null?lookupProperty(stack1,"group"):stack1,{name:"if",hash:{},fn:container.program(5,data,0),inverse:container.noop,data,loc:{start:{line:13,column:9},end:{line:13,column:41}}}))!=
null?stack1:"")+`handler } from '../../utils/command.js';
`+((stack1=lookupProperty(helpers,"if").call(alias1,(stack1=depth0!=null?lookupProperty(depth0,"uses"):depth0)!=null?lookupProperty(stack1,"polling"):stack1,{name:"if",hash:{},fn:container.program(6,data,
0),inverse:container.noop,data,loc:{start:{line:14,column:0},end:{line:16,column:7}}}))!=null?stack1:"")+((stack1=lookupProperty(helpers,"if").call(alias1,(stack1=depth0!=null?lookupProperty(depth0,"u\
ses"):depth0)!=null?lookupProperty(stack1,"prompts"):stack1,{name:"if",hash:{},fn:container.program(7,data,0),inverse:container.noop,data,loc:{start:{line:17,column:0},end:{line:19,column:7}}}))!=null?
stack1:"")+`import * as schema from './schema.js';
import { `+((stack1=(helper=(helper=lookupProperty(helpers,"service")||(depth0!=null?lookupProperty(depth0,"service"):depth0))!=null?helper:alias2,typeof helper===alias3?helper.call(alias1,{name:"serv\
ice",hash:{},data,loc:{start:{line:21,column:9},end:{line:21,column:20}}}):helper))!=null?stack1:"")+` } from './service.js';

export function `+((stack1=(helper=(helper=lookupProperty(helpers,"register")||(depth0!=null?lookupProperty(depth0,"register"):depth0))!=null?helper:alias2,typeof helper===alias3?helper.call(alias1,{name:"\
register",hash:{},data,loc:{start:{line:23,column:16},end:{line:23,column:28}}}):helper))!=null?stack1:"")+`(program: Command, context: Context): void {
  const service = new `+((stack1=(helper=(helper=lookupProperty(helpers,"service")||(depth0!=null?lookupProperty(depth0,"service"):depth0))!=null?helper:alias2,typeof helper===alias3?helper.call(alias1,
{name:"service",hash:{},data,loc:{start:{line:24,column:22},end:{line:24,column:33}}}):helper))!=null?stack1:"")+`(context.dependencies);
`+((stack1=lookupProperty(helpers,"if").call(alias1,depth0!=null?lookupProperty(depth0,"groupPath"):depth0,{name:"if",hash:{},fn:container.program(8,data,0),inverse:container.noop,data,loc:{start:{line:25,
column:0},end:{line:27,column:7}}}))!=null?stack1:"")+((stack1=lookupProperty(helpers,"each").call(alias1,depth0!=null?lookupProperty(depth0,"actions"):depth0,{name:"each",hash:{},fn:container.program(
10,data,0),inverse:container.noop,data,loc:{start:{line:28,column:0},end:{line:73,column:9}}}))!=null?stack1:"")+`}
`},useData:!0},"command/prompts.ts":{0:function(container,depth0,helpers,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.
call(parent,propertyName))return parent[propertyName]};return(stack1=lookupProperty(helpers,"if").call(depth0??(container.nullContext||{}),depth0!=null?lookupProperty(depth0,"questions"):depth0,{name:"\
if",hash:{},fn:container.program(1,data,0),inverse:container.noop,data,loc:{start:{line:5,column:0},end:{line:17,column:7}}}))!=null?stack1:""},1:function(container,depth0,helpers,partials,data){var stack1,
helper,alias1=depth0??(container.nullContext||{}),lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};
return`
/** Asks for what the command line left out. */
export async function ask`+((stack1=(helper=(helper=lookupProperty(helpers,"type")||(depth0!=null?lookupProperty(depth0,"type"):depth0))!=null?helper:container.hooks.helperMissing,typeof helper=="func\
tion"?helper.call(alias1,{name:"type",hash:{},data,loc:{start:{line:8,column:25},end:{line:8,column:33}}}):helper))!=null?stack1:"")+`(values: Values, context: Context): Promise<Values> {
  if (!canAsk(context)) return values;
  return {
    ...values,
`+((stack1=lookupProperty(helpers,"each").call(alias1,depth0!=null?lookupProperty(depth0,"questions"):depth0,{name:"each",hash:{},fn:container.program(2,data,0),inverse:container.noop,data,loc:{start:{
line:12,column:0},end:{line:14,column:9}}}))!=null?stack1:"")+`  };
}
`},2:function(container,depth0,helpers,partials,data){var stack1,helper,alias1=depth0??(container.nullContext||{}),alias2=container.hooks.helperMissing,alias3="function",lookupProperty=container.lookupProperty||
function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return"    "+((stack1=(helper=(helper=lookupProperty(helpers,"property")||(depth0!=
null?lookupProperty(depth0,"property"):depth0))!=null?helper:alias2,typeof helper===alias3?helper.call(alias1,{name:"property",hash:{},data,loc:{start:{line:13,column:4},end:{line:13,column:16}}}):helper))!=
null?stack1:"")+": values."+((stack1=(helper=(helper=lookupProperty(helpers,"property")||(depth0!=null?lookupProperty(depth0,"property"):depth0))!=null?helper:alias2,typeof helper===alias3?helper.call(
alias1,{name:"property",hash:{},data,loc:{start:{line:13,column:25},end:{line:13,column:37}}}):helper))!=null?stack1:"")+" ?? (await "+((stack1=(helper=(helper=lookupProperty(helpers,"question")||(depth0!=
null?lookupProperty(depth0,"question"):depth0))!=null?helper:alias2,typeof helper===alias3?helper.call(alias1,{name:"question",hash:{},data,loc:{start:{line:13,column:48},end:{line:13,column:60}}}):helper))!=
null?stack1:"")+`),
`},compiler:[8,">= 4.3.0"],main:function(container,depth0,helpers,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(
parent,propertyName))return parent[propertyName]};return`import type { Context } from '../../context.js';
import type { Values } from '../../types/index.js';
import { ask, canAsk } from '../../ui/prompts.js';
`+((stack1=lookupProperty(helpers,"each").call(depth0??(container.nullContext||{}),depth0!=null?lookupProperty(depth0,"actions"):depth0,{name:"each",hash:{},fn:container.program(0,data,0),inverse:container.
noop,data,loc:{start:{line:4,column:0},end:{line:18,column:9}}}))!=null?stack1:"")},useData:!0},"command/schema.ts":{0:function(container,depth0,helpers,partials,data){var stack1,helper,alias1=depth0??
(container.nullContext||{}),alias2=container.hooks.helperMissing,alias3="function",lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,
propertyName))return parent[propertyName]};return`
export const `+((stack1=(helper=(helper=lookupProperty(helpers,"type")||(depth0!=null?lookupProperty(depth0,"type"):depth0))!=null?helper:alias2,typeof helper===alias3?helper.call(alias1,{name:"type",
hash:{},data,loc:{start:{line:4,column:13},end:{line:4,column:21}}}):helper))!=null?stack1:"")+`Input = z.object({
`+((stack1=lookupProperty(helpers,"each").call(alias1,depth0!=null?lookupProperty(depth0,"properties"):depth0,{name:"each",hash:{},fn:container.program(1,data,0),inverse:container.noop,data,loc:{start:{
line:5,column:0},end:{line:7,column:9}}}))!=null?stack1:"")+`});
export type `+((stack1=(helper=(helper=lookupProperty(helpers,"type")||(depth0!=null?lookupProperty(depth0,"type"):depth0))!=null?helper:alias2,typeof helper===alias3?helper.call(alias1,{name:"type",hash:{},
data,loc:{start:{line:9,column:12},end:{line:9,column:20}}}):helper))!=null?stack1:"")+"Input = z.output<typeof "+((stack1=(helper=(helper=lookupProperty(helpers,"type")||(depth0!=null?lookupProperty(
depth0,"type"):depth0))!=null?helper:alias2,typeof helper===alias3?helper.call(alias1,{name:"type",hash:{},data,loc:{start:{line:9,column:44},end:{line:9,column:52}}}):helper))!=null?stack1:"")+`Input\
>;
`+((stack1=lookupProperty(helpers,"unless").call(alias1,depth0!=null?lookupProperty(depth0,"batch"):depth0,{name:"unless",hash:{},fn:container.program(2,data,0),inverse:container.noop,data,loc:{start:{
line:10,column:0},end:{line:28,column:11}}}))!=null?stack1:"")},1:function(container,depth0,helpers,partials,data){var stack1,helper,alias1=depth0??(container.nullContext||{}),alias2=container.hooks.helperMissing,
alias3="function",lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return"  "+((stack1=(helper=
(helper=lookupProperty(helpers,"property")||(depth0!=null?lookupProperty(depth0,"property"):depth0))!=null?helper:alias2,typeof helper===alias3?helper.call(alias1,{name:"property",hash:{},data,loc:{start:{
line:6,column:2},end:{line:6,column:14}}}):helper))!=null?stack1:"")+": "+((stack1=(helper=(helper=lookupProperty(helpers,"schema")||(depth0!=null?lookupProperty(depth0,"schema"):depth0))!=null?helper:
alias2,typeof helper===alias3?helper.call(alias1,{name:"schema",hash:{},data,loc:{start:{line:6,column:16},end:{line:6,column:26}}}):helper))!=null?stack1:"")+`,
`},2:function(container,depth0,helpers,partials,data){var stack1,helper,alias1=depth0??(container.nullContext||{}),alias2=container.hooks.helperMissing,alias3="function",lookupProperty=container.lookupProperty||
function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return`
`+((stack1=lookupProperty(helpers,"if").call(alias1,depth0!=null?lookupProperty(depth0,"fields"):depth0,{name:"if",hash:{},fn:container.program(3,data,0),inverse:container.program(7,data,0),data,loc:{
start:{line:12,column:0},end:{line:20,column:7}}}))!=null?stack1:"")+"export type "+((stack1=(helper=(helper=lookupProperty(helpers,"type")||(depth0!=null?lookupProperty(depth0,"type"):depth0))!=null?
helper:alias2,typeof helper===alias3?helper.call(alias1,{name:"type",hash:{},data,loc:{start:{line:21,column:12},end:{line:21,column:20}}}):helper))!=null?stack1:"")+"Result = z.output<typeof "+((stack1=
(helper=(helper=lookupProperty(helpers,"type")||(depth0!=null?lookupProperty(depth0,"type"):depth0))!=null?helper:alias2,typeof helper===alias3?helper.call(alias1,{name:"type",hash:{},data,loc:{start:{
line:21,column:45},end:{line:21,column:53}}}):helper))!=null?stack1:"")+`Result>;

export const `+((stack1=(helper=(helper=lookupProperty(helpers,"type")||(depth0!=null?lookupProperty(depth0,"type"):depth0))!=null?helper:alias2,typeof helper===alias3?helper.call(alias1,{name:"type",
hash:{},data,loc:{start:{line:23,column:13},end:{line:23,column:21}}}):helper))!=null?stack1:"")+`Labels = {
`+((stack1=lookupProperty(helpers,"each").call(alias1,depth0!=null?lookupProperty(depth0,"fields"):depth0,{name:"each",hash:{},fn:container.program(8,data,0),inverse:container.noop,data,loc:{start:{line:24,
column:0},end:{line:26,column:9}}}))!=null?stack1:"")+`};
`},3:function(container,depth0,helpers,partials,data){var stack1,helper,alias1=depth0??(container.nullContext||{}),lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.
hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return"export const "+((stack1=(helper=(helper=lookupProperty(helpers,"type")||(depth0!=null?lookupProperty(depth0,"type"):depth0))!=
null?helper:container.hooks.helperMissing,typeof helper=="function"?helper.call(alias1,{name:"type",hash:{},data,loc:{start:{line:13,column:13},end:{line:13,column:21}}}):helper))!=null?stack1:"")+`Re\
sult = z.object({
`+((stack1=lookupProperty(helpers,"each").call(alias1,depth0!=null?lookupProperty(depth0,"fields"):depth0,{name:"each",hash:{},fn:container.program(4,data,0),inverse:container.noop,data,loc:{start:{line:14,
column:0},end:{line:16,column:9}}}))!=null?stack1:"")+"})"+((stack1=lookupProperty(helpers,"if").call(alias1,depth0!=null?lookupProperty(depth0,"isList"):depth0,{name:"if",hash:{},fn:container.program(
6,data,0),inverse:container.noop,data,loc:{start:{line:17,column:2},end:{line:17,column:31}}}))!=null?stack1:"")+`;
`},4:function(container,depth0,helpers,partials,data){var stack1,helper,alias1=depth0??(container.nullContext||{}),alias2=container.hooks.helperMissing,alias3="function",lookupProperty=container.lookupProperty||
function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return"  "+((stack1=(helper=(helper=lookupProperty(helpers,"property")||(depth0!=
null?lookupProperty(depth0,"property"):depth0))!=null?helper:alias2,typeof helper===alias3?helper.call(alias1,{name:"property",hash:{},data,loc:{start:{line:15,column:2},end:{line:15,column:14}}}):helper))!=
null?stack1:"")+": "+((stack1=(helper=(helper=lookupProperty(helpers,"schema")||(depth0!=null?lookupProperty(depth0,"schema"):depth0))!=null?helper:alias2,typeof helper===alias3?helper.call(alias1,{name:"\
schema",hash:{},data,loc:{start:{line:15,column:16},end:{line:15,column:26}}}):helper))!=null?stack1:"")+((stack1=lookupProperty(helpers,"unless").call(alias1,depth0!=null?lookupProperty(depth0,"requi\
red"):depth0,{name:"unless",hash:{},fn:container.program(5,data,0),inverse:container.noop,data,loc:{start:{line:15,column:26},end:{line:15,column:67}}}))!=null?stack1:"")+`,
`},5:function(container,depth0,helpers,partials,data){return".nullish()"},6:function(container,depth0,helpers,partials,data){return".array()"},7:function(container,depth0,helpers,partials,data){var stack1,
helper,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return"export const "+((stack1=(helper=
(helper=lookupProperty(helpers,"type")||(depth0!=null?lookupProperty(depth0,"type"):depth0))!=null?helper:container.hooks.helperMissing,typeof helper=="function"?helper.call(depth0??(container.nullContext||
{}),{name:"type",hash:{},data,loc:{start:{line:19,column:13},end:{line:19,column:21}}}):helper))!=null?stack1:"")+`Result = z.record(z.unknown()).array();
`},8:function(container,depth0,helpers,partials,data){var stack1,helper,alias1=depth0??(container.nullContext||{}),alias2=container.hooks.helperMissing,lookupProperty=container.lookupProperty||function(parent,propertyName){
if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return"  "+((stack1=(helper=(helper=lookupProperty(helpers,"property")||(depth0!=null?lookupProperty(depth0,"p\
roperty"):depth0))!=null?helper:alias2,typeof helper=="function"?helper.call(alias1,{name:"property",hash:{},data,loc:{start:{line:25,column:2},end:{line:25,column:14}}}):helper))!=null?stack1:"")+": "+
((stack1=(lookupProperty(helpers,"literal")||depth0&&lookupProperty(depth0,"literal")||alias2).call(alias1,depth0!=null?lookupProperty(depth0,"label"):depth0,{name:"literal",hash:{},data,loc:{start:{line:25,
column:16},end:{line:25,column:33}}}))!=null?stack1:"")+`,
`},compiler:[8,">= 4.3.0"],main:function(container,depth0,helpers,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(
parent,propertyName))return parent[propertyName]};return`import { z } from 'zod';
`+((stack1=lookupProperty(helpers,"each").call(depth0??(container.nullContext||{}),depth0!=null?lookupProperty(depth0,"actions"):depth0,{name:"each",hash:{},fn:container.program(0,data,0),inverse:container.
noop,data,loc:{start:{line:2,column:0},end:{line:29,column:9}}}))!=null?stack1:"")},useData:!0},"command/service.ts":{0:function(container,depth0,helpers,partials,data){return`import { Checkpoints } f\
rom '../../db/checkpoints.js';
`},1:function(container,depth0,helpers,partials,data){var stack1,alias1=depth0??(container.nullContext||{}),lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.
call(parent,propertyName))return parent[propertyName]};return"import { "+((stack1=lookupProperty(helpers,"if").call(alias1,(stack1=depth0!=null?lookupProperty(depth0,"uses"):depth0)!=null?lookupProperty(
stack1,"stub"):stack1,{name:"if",hash:{},fn:container.program(2,data,0),inverse:container.noop,data,loc:{start:{line:6,column:9},end:{line:6,column:68}}}))!=null?stack1:"")+((stack1=lookupProperty(helpers,
"if").call(alias1,(stack1=depth0!=null?lookupProperty(depth0,"uses"):depth0)!=null?lookupProperty(stack1,"guard"):stack1,{name:"if",hash:{},fn:container.program(4,data,0),inverse:container.noop,data,loc:{
start:{line:6,column:68},end:{line:6,column:110}}}))!=null?stack1:"")+` } from '../../errors.js';
`},2:function(container,depth0,helpers,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};
return"CliError"+((stack1=lookupProperty(helpers,"if").call(depth0??(container.nullContext||{}),(stack1=depth0!=null?lookupProperty(depth0,"uses"):depth0)!=null?lookupProperty(stack1,"guard"):stack1,{
name:"if",hash:{},fn:container.program(3,data,0),inverse:container.noop,data,loc:{start:{line:6,column:34},end:{line:6,column:61}}}))!=null?stack1:"")},3:function(container,depth0,helpers,partials,data){
return", "},4:function(container,depth0,helpers,partials,data){return"failUntilEnforced"},5:function(container,depth0,helpers,partials,data){return`import type { PollState } from '../../utils/poll.js'\
;
`},6:function(container,depth0,helpers,partials,data){var stack1,helper,alias1=depth0??(container.nullContext||{}),lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.
hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return`
`+((stack1=(helper=(helper=lookupProperty(helpers,"doc")||(depth0!=null?lookupProperty(depth0,"doc"):depth0))!=null?helper:container.hooks.helperMissing,typeof helper=="function"?helper.call(alias1,{name:"\
doc",hash:{},data,loc:{start:{line:17,column:0},end:{line:17,column:7}}}):helper))!=null?stack1:"")+`
`+((stack1=lookupProperty(helpers,"if").call(alias1,depth0!=null?lookupProperty(depth0,"standard"):depth0,{name:"if",hash:{},fn:container.program(7,data,0),inverse:container.program(10,data,0),data,loc:{
start:{line:18,column:0},end:{line:74,column:7}}}))!=null?stack1:"")},7:function(container,depth0,helpers,partials,data){var stack1,helper,alias1=depth0??(container.nullContext||{}),alias2=container.hooks.
helperMissing,alias3="function",lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return"\
  async "+((stack1=(helper=(helper=lookupProperty(helpers,"method")||(depth0!=null?lookupProperty(depth0,"method"):depth0))!=null?helper:alias2,typeof helper===alias3?helper.call(alias1,{name:"method",
hash:{},data,loc:{start:{line:19,column:8},end:{line:19,column:18}}}):helper))!=null?stack1:"")+"("+((stack1=lookupProperty(helpers,"unless").call(alias1,(stack1=depth0!=null?lookupProperty(depth0,"st\
andard"):depth0)!=null?lookupProperty(stack1,"usesInput"):stack1,{name:"unless",hash:{},fn:container.program(8,data,0),inverse:container.noop,data,loc:{start:{line:19,column:19},end:{line:19,column:61}}}))!=
null?stack1:"")+"input: schema."+((stack1=(helper=(helper=lookupProperty(helpers,"type")||(depth0!=null?lookupProperty(depth0,"type"):depth0))!=null?helper:alias2,typeof helper===alias3?helper.call(alias1,
{name:"type",hash:{},data,loc:{start:{line:19,column:75},end:{line:19,column:83}}}):helper))!=null?stack1:"")+"Input): Promise<schema."+((stack1=(helper=(helper=lookupProperty(helpers,"type")||(depth0!=
null?lookupProperty(depth0,"type"):depth0))!=null?helper:alias2,typeof helper===alias3?helper.call(alias1,{name:"type",hash:{},data,loc:{start:{line:19,column:106},end:{line:19,column:114}}}):helper))!=
null?stack1:"")+`Result> {
`+((stack1=lookupProperty(helpers,"if").call(alias1,depth0!=null?lookupProperty(depth0,"open"):depth0,{name:"if",hash:{},fn:container.program(9,data,0),inverse:container.noop,data,loc:{start:{line:20,
column:0},end:{line:22,column:7}}}))!=null?stack1:"")+"    return this.dependencies."+((stack1=container.lambda((stack1=depth0!=null?lookupProperty(depth0,"standard"):depth0)!=null?lookupProperty(stack1,
"call"):stack1,depth0))!=null?stack1:"")+`;
  }
`},8:function(container,depth0,helpers,partials,data){return"_"},9:function(container,depth0,helpers,partials,data){var stack1,helper,lookupProperty=container.lookupProperty||function(parent,propertyName){
if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return"    failUntilEnforced("+((stack1=(helper=(helper=lookupProperty(helpers,"pending")||(depth0!=null?lookupProperty(
depth0,"pending"):depth0))!=null?helper:container.hooks.helperMissing,typeof helper=="function"?helper.call(depth0??(container.nullContext||{}),{name:"pending",hash:{},data,loc:{start:{line:21,column:22},
end:{line:21,column:33}}}):helper))!=null?stack1:"")+`);
`},10:function(container,depth0,helpers,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};
return(stack1=lookupProperty(helpers,"if").call(depth0??(container.nullContext||{}),depth0!=null?lookupProperty(depth0,"batch"):depth0,{name:"if",hash:{},fn:container.program(11,data,0),inverse:container.
program(16,data,0),data,loc:{start:{line:25,column:0},end:{line:74,column:0}}}))!=null?stack1:""},11:function(container,depth0,helpers,partials,data){var stack1,helper,alias1=depth0??(container.nullContext||
{}),alias2=container.hooks.helperMissing,alias3="function",lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};
return"  async "+((stack1=(helper=(helper=lookupProperty(helpers,"method")||(depth0!=null?lookupProperty(depth0,"method"):depth0))!=null?helper:alias2,typeof helper===alias3?helper.call(alias1,{name:"\
method",hash:{},data,loc:{start:{line:26,column:8},end:{line:26,column:18}}}):helper))!=null?stack1:"")+"(_input: schema."+((stack1=(helper=(helper=lookupProperty(helpers,"type")||(depth0!=null?lookupProperty(
depth0,"type"):depth0))!=null?helper:alias2,typeof helper===alias3?helper.call(alias1,{name:"type",hash:{},data,loc:{start:{line:26,column:34},end:{line:26,column:42}}}):helper))!=null?stack1:"")+`Inp\
ut, _item: string): Promise<void> {
    throw CliError.notImplemented(`+((stack1=(helper=(helper=lookupProperty(helpers,"pending")||(depth0!=null?lookupProperty(depth0,"pending"):depth0))!=null?helper:alias2,typeof helper===alias3?helper.
call(alias1,{name:"pending",hash:{},data,loc:{start:{line:27,column:34},end:{line:27,column:45}}}):helper))!=null?stack1:"")+`);
  }

  /** One key for each item, such as a path or an ID. \``+((stack1=(helper=(helper=lookupProperty(helpers,"method")||(depth0!=null?lookupProperty(depth0,"method"):depth0))!=null?helper:alias2,typeof helper===
alias3?helper.call(alias1,{name:"method",hash:{},data,loc:{start:{line:30,column:55},end:{line:30,column:65}}}):helper))!=null?stack1:"")+"` is called once with each. */\n  async "+((stack1=(helper=(helper=
lookupProperty(helpers,"method")||(depth0!=null?lookupProperty(depth0,"method"):depth0))!=null?helper:alias2,typeof helper===alias3?helper.call(alias1,{name:"method",hash:{},data,loc:{start:{line:31,column:8},
end:{line:31,column:18}}}):helper))!=null?stack1:"")+"Items(_input: schema."+((stack1=(helper=(helper=lookupProperty(helpers,"type")||(depth0!=null?lookupProperty(depth0,"type"):depth0))!=null?helper:
alias2,typeof helper===alias3?helper.call(alias1,{name:"type",hash:{},data,loc:{start:{line:31,column:39},end:{line:31,column:47}}}):helper))!=null?stack1:"")+`Input): Promise<string[]> {
    throw CliError.notImplemented(`+((stack1=(helper=(helper=lookupProperty(helpers,"pending")||(depth0!=null?lookupProperty(depth0,"pending"):depth0))!=null?helper:alias2,typeof helper===alias3?helper.
call(alias1,{name:"pending",hash:{},data,loc:{start:{line:32,column:34},end:{line:32,column:45}}}):helper))!=null?stack1:"")+`);
  }
`+((stack1=lookupProperty(helpers,"if").call(alias1,(stack1=depth0!=null?lookupProperty(depth0,"batch"):depth0)!=null?lookupProperty(stack1,"resume"):stack1,{name:"if",hash:{},fn:container.program(12,
data,0),inverse:container.noop,data,loc:{start:{line:34,column:0},end:{line:59,column:7}}}))!=null?stack1:"")},12:function(container,depth0,helpers,partials,data){var stack1,helper,alias1=depth0??(container.
nullContext||{}),alias2=container.hooks.helperMissing,alias3="function",lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))
return parent[propertyName]};return`
  /** The items, without those that an unfinished run has done. */
  async `+((stack1=(helper=(helper=lookupProperty(helpers,"method")||(depth0!=null?lookupProperty(depth0,"method"):depth0))!=null?helper:alias2,typeof helper===alias3?helper.call(alias1,{name:"method",
hash:{},data,loc:{start:{line:37,column:8},end:{line:37,column:18}}}):helper))!=null?stack1:"")+"Pending(input: schema."+((stack1=(helper=(helper=lookupProperty(helpers,"type")||(depth0!=null?lookupProperty(
depth0,"type"):depth0))!=null?helper:alias2,typeof helper===alias3?helper.call(alias1,{name:"type",hash:{},data,loc:{start:{line:37,column:40},end:{line:37,column:48}}}):helper))!=null?stack1:"")+`Inp\
ut): Promise<string[]> {
    const items = await this.`+((stack1=(helper=(helper=lookupProperty(helpers,"method")||(depth0!=null?lookupProperty(depth0,"method"):depth0))!=null?helper:alias2,typeof helper===alias3?helper.call(
alias1,{name:"method",hash:{},data,loc:{start:{line:38,column:29},end:{line:38,column:39}}}):helper))!=null?stack1:"")+`Items(input);
`+((stack1=lookupProperty(helpers,"if").call(alias1,(stack1=depth0!=null?lookupProperty(depth0,"batch"):depth0)!=null?lookupProperty(stack1,"resumeFlag"):stack1,{name:"if",hash:{},fn:container.program(
13,data,0),inverse:container.noop,data,loc:{start:{line:39,column:0},end:{line:41,column:7}}}))!=null?stack1:"")+"    return this."+((stack1=(helper=(helper=lookupProperty(helpers,"method")||(depth0!=
null?lookupProperty(depth0,"method"):depth0))!=null?helper:alias2,typeof helper===alias3?helper.call(alias1,{name:"method",hash:{},data,loc:{start:{line:42,column:16},end:{line:42,column:26}}}):helper))!=
null?stack1:"")+`Checkpoints(input).pending(items);
  }

  async `+((stack1=(helper=(helper=lookupProperty(helpers,"method")||(depth0!=null?lookupProperty(depth0,"method"):depth0))!=null?helper:alias2,typeof helper===alias3?helper.call(alias1,{name:"method",
hash:{},data,loc:{start:{line:45,column:8},end:{line:45,column:18}}}):helper))!=null?stack1:"")+"AndRecord(input: schema."+((stack1=(helper=(helper=lookupProperty(helpers,"type")||(depth0!=null?lookupProperty(
depth0,"type"):depth0))!=null?helper:alias2,typeof helper===alias3?helper.call(alias1,{name:"type",hash:{},data,loc:{start:{line:45,column:42},end:{line:45,column:50}}}):helper))!=null?stack1:"")+`Inp\
ut, item: string): Promise<void> {
    await this.`+((stack1=(helper=(helper=lookupProperty(helpers,"method")||(depth0!=null?lookupProperty(depth0,"method"):depth0))!=null?helper:alias2,typeof helper===alias3?helper.call(alias1,{name:"\
method",hash:{},data,loc:{start:{line:46,column:15},end:{line:46,column:25}}}):helper))!=null?stack1:"")+`(input, item);
    `+((stack1=lookupProperty(helpers,"if").call(alias1,depth0!=null?lookupProperty(depth0,"dryRun"):depth0,{name:"if",hash:{},fn:container.program(14,data,0),inverse:container.noop,data,loc:{start:{line:47,
column:4},end:{line:47,column:48}}}))!=null?stack1:"")+"this."+((stack1=(helper=(helper=lookupProperty(helpers,"method")||(depth0!=null?lookupProperty(depth0,"method"):depth0))!=null?helper:alias2,typeof helper===
alias3?helper.call(alias1,{name:"method",hash:{},data,loc:{start:{line:47,column:53},end:{line:47,column:63}}}):helper))!=null?stack1:"")+`Checkpoints(input).markDone(item);
  }

  `+((stack1=(helper=(helper=lookupProperty(helpers,"method")||(depth0!=null?lookupProperty(depth0,"method"):depth0))!=null?helper:alias2,typeof helper===alias3?helper.call(alias1,{name:"method",hash:{},
data,loc:{start:{line:50,column:2},end:{line:50,column:12}}}):helper))!=null?stack1:"")+"Finished(input: schema."+((stack1=(helper=(helper=lookupProperty(helpers,"type")||(depth0!=null?lookupProperty(
depth0,"type"):depth0))!=null?helper:alias2,typeof helper===alias3?helper.call(alias1,{name:"type",hash:{},data,loc:{start:{line:50,column:35},end:{line:50,column:43}}}):helper))!=null?stack1:"")+`Inp\
ut): void {
    `+((stack1=lookupProperty(helpers,"if").call(alias1,depth0!=null?lookupProperty(depth0,"dryRun"):depth0,{name:"if",hash:{},fn:container.program(14,data,0),inverse:container.noop,data,loc:{start:{line:51,
column:4},end:{line:51,column:48}}}))!=null?stack1:"")+"this."+((stack1=(helper=(helper=lookupProperty(helpers,"method")||(depth0!=null?lookupProperty(depth0,"method"):depth0))!=null?helper:alias2,typeof helper===
alias3?helper.call(alias1,{name:"method",hash:{},data,loc:{start:{line:51,column:53},end:{line:51,column:63}}}):helper))!=null?stack1:"")+`Checkpoints(input).clear();
  }

  /** A run continues an earlier one in the same folder with the same arguments. */
  private `+((stack1=(helper=(helper=lookupProperty(helpers,"method")||(depth0!=null?lookupProperty(depth0,"method"):depth0))!=null?helper:alias2,typeof helper===alias3?helper.call(alias1,{name:"metho\
d",hash:{},data,loc:{start:{line:55,column:10},end:{line:55,column:20}}}):helper))!=null?stack1:"")+"Checkpoints("+((stack1=lookupProperty(helpers,"unless").call(alias1,(stack1=depth0!=null?lookupProperty(
depth0,"batch"):depth0)!=null?lookupProperty(stack1,"keys"):stack1,{name:"unless",hash:{},fn:container.program(8,data,0),inverse:container.noop,data,loc:{start:{line:55,column:32},end:{line:55,column:66}}}))!=
null?stack1:"")+"input: schema."+((stack1=(helper=(helper=lookupProperty(helpers,"type")||(depth0!=null?lookupProperty(depth0,"type"):depth0))!=null?helper:alias2,typeof helper===alias3?helper.call(alias1,
{name:"type",hash:{},data,loc:{start:{line:55,column:80},end:{line:55,column:88}}}):helper))!=null?stack1:"")+`Input): Checkpoints {
    const job = JSON.stringify([`+((stack1=(lookupProperty(helpers,"literal")||depth0&&lookupProperty(depth0,"literal")||alias2).call(alias1,depth0!=null?lookupProperty(depth0,"command"):depth0,{name:"\
literal",hash:{},data,loc:{start:{line:56,column:32},end:{line:56,column:51}}}))!=null?stack1:"")+", process.cwd()"+((stack1=lookupProperty(helpers,"each").call(alias1,(stack1=depth0!=null?lookupProperty(
depth0,"batch"):depth0)!=null?lookupProperty(stack1,"keys"):stack1,{name:"each",hash:{},fn:container.program(15,data,0),inverse:container.noop,data,loc:{start:{line:56,column:66},end:{line:56,column:111}}}))!=
null?stack1:"")+`]);
    return new Checkpoints(this.dependencies.database(), job);
  }
`},13:function(container,depth0,helpers,partials,data){var stack1,helper,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))
return parent[propertyName]};return"    if (!input."+((stack1=container.lambda((stack1=depth0!=null?lookupProperty(depth0,"batch"):depth0)!=null?lookupProperty(stack1,"resumeFlag"):stack1,depth0))!=null?
stack1:"")+") this."+((stack1=(helper=(helper=lookupProperty(helpers,"method")||(depth0!=null?lookupProperty(depth0,"method"):depth0))!=null?helper:container.hooks.helperMissing,typeof helper=="functi\
on"?helper.call(depth0??(container.nullContext||{}),{name:"method",hash:{},data,loc:{start:{line:40,column:42},end:{line:40,column:52}}}):helper))!=null?stack1:"")+`Checkpoints(input).clear();
`},14:function(container,depth0,helpers,partials,data){var stack1,helper,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))
return parent[propertyName]};return"if (!input."+((stack1=(helper=(helper=lookupProperty(helpers,"dryRun")||(depth0!=null?lookupProperty(depth0,"dryRun"):depth0))!=null?helper:container.hooks.helperMissing,
typeof helper=="function"?helper.call(depth0??(container.nullContext||{}),{name:"dryRun",hash:{},data,loc:{start:{line:47,column:29},end:{line:47,column:39}}}):helper))!=null?stack1:"")+") "},15:function(container,depth0,helpers,partials,data){
var stack1;return", input."+((stack1=container.lambda(depth0,depth0))!=null?stack1:"")},16:function(container,depth0,helpers,partials,data){var stack1,helper,alias1=depth0??(container.nullContext||{}),
alias2=container.hooks.helperMissing,alias3="function",lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};
return"  async "+((stack1=(helper=(helper=lookupProperty(helpers,"method")||(depth0!=null?lookupProperty(depth0,"method"):depth0))!=null?helper:alias2,typeof helper===alias3?helper.call(alias1,{name:"\
method",hash:{},data,loc:{start:{line:61,column:8},end:{line:61,column:18}}}):helper))!=null?stack1:"")+"(_input: schema."+((stack1=(helper=(helper=lookupProperty(helpers,"type")||(depth0!=null?lookupProperty(
depth0,"type"):depth0))!=null?helper:alias2,typeof helper===alias3?helper.call(alias1,{name:"type",hash:{},data,loc:{start:{line:61,column:34},end:{line:61,column:42}}}):helper))!=null?stack1:"")+"Inp\
ut): Promise<schema."+((stack1=(helper=(helper=lookupProperty(helpers,"type")||(depth0!=null?lookupProperty(depth0,"type"):depth0))!=null?helper:alias2,typeof helper===alias3?helper.call(alias1,{name:"\
type",hash:{},data,loc:{start:{line:61,column:65},end:{line:61,column:73}}}):helper))!=null?stack1:"")+`Result> {
    throw CliError.notImplemented(`+((stack1=(helper=(helper=lookupProperty(helpers,"pending")||(depth0!=null?lookupProperty(depth0,"pending"):depth0))!=null?helper:alias2,typeof helper===alias3?helper.
call(alias1,{name:"pending",hash:{},data,loc:{start:{line:62,column:34},end:{line:62,column:45}}}):helper))!=null?stack1:"")+`);
  }
`+((stack1=lookupProperty(helpers,"if").call(alias1,depth0!=null?lookupProperty(depth0,"polling"):depth0,{name:"if",hash:{},fn:container.program(17,data,0),inverse:container.noop,data,loc:{start:{line:64,
column:0},end:{line:73,column:7}}}))!=null?stack1:"")},17:function(container,depth0,helpers,partials,data){var stack1,helper,alias1=depth0??(container.nullContext||{}),alias2=container.hooks.helperMissing,
alias3="function",lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return"\n  /** Looks o\
nce at the operation that `"+((stack1=(helper=(helper=lookupProperty(helpers,"method")||(depth0!=null?lookupProperty(depth0,"method"):depth0))!=null?helper:alias2,typeof helper===alias3?helper.call(alias1,
{name:"method",hash:{},data,loc:{start:{line:66,column:40},end:{line:66,column:50}}}):helper))!=null?stack1:"")+"` started. Throws a `CliError` if it has failed. */\n  async "+((stack1=(helper=(helper=
lookupProperty(helpers,"method")||(depth0!=null?lookupProperty(depth0,"method"):depth0))!=null?helper:alias2,typeof helper===alias3?helper.call(alias1,{name:"method",hash:{},data,loc:{start:{line:67,column:8},
end:{line:67,column:18}}}):helper))!=null?stack1:"")+`Check(
    _input: schema.`+((stack1=(helper=(helper=lookupProperty(helpers,"type")||(depth0!=null?lookupProperty(depth0,"type"):depth0))!=null?helper:alias2,typeof helper===alias3?helper.call(alias1,{name:"\
type",hash:{},data,loc:{start:{line:68,column:19},end:{line:68,column:27}}}):helper))!=null?stack1:"")+`Input,
    _started: schema.`+((stack1=(helper=(helper=lookupProperty(helpers,"type")||(depth0!=null?lookupProperty(depth0,"type"):depth0))!=null?helper:alias2,typeof helper===alias3?helper.call(alias1,{name:"\
type",hash:{},data,loc:{start:{line:69,column:21},end:{line:69,column:29}}}):helper))!=null?stack1:"")+`Result,
  ): Promise<PollState<schema.`+((stack1=(helper=(helper=lookupProperty(helpers,"type")||(depth0!=null?lookupProperty(depth0,"type"):depth0))!=null?helper:alias2,typeof helper===alias3?helper.call(alias1,
{name:"type",hash:{},data,loc:{start:{line:70,column:30},end:{line:70,column:38}}}):helper))!=null?stack1:"")+`Result>> {
    throw CliError.notImplemented(`+((stack1=(helper=(helper=lookupProperty(helpers,"pending")||(depth0!=null?lookupProperty(depth0,"pending"):depth0))!=null?helper:alias2,typeof helper===alias3?helper.
call(alias1,{name:"pending",hash:{},data,loc:{start:{line:71,column:34},end:{line:71,column:45}}}):helper))!=null?stack1:"")+`);
  }
`},compiler:[8,">= 4.3.0"],main:function(container,depth0,helpers,partials,data){var stack1,helper,alias1=depth0??(container.nullContext||{}),alias2=container.hooks.helperMissing,lookupProperty=container.
lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return`import type { Dependencies } from '../../context.js';
`+((stack1=lookupProperty(helpers,"if").call(alias1,(stack1=depth0!=null?lookupProperty(depth0,"uses"):depth0)!=null?lookupProperty(stack1,"resume"):stack1,{name:"if",hash:{},fn:container.program(0,data,
0),inverse:container.noop,data,loc:{start:{line:2,column:0},end:{line:4,column:7}}}))!=null?stack1:"")+((stack1=lookupProperty(helpers,"if").call(alias1,(lookupProperty(helpers,"or")||depth0&&lookupProperty(
depth0,"or")||alias2).call(alias1,(stack1=depth0!=null?lookupProperty(depth0,"uses"):depth0)!=null?lookupProperty(stack1,"stub"):stack1,(stack1=depth0!=null?lookupProperty(depth0,"uses"):depth0)!=null?
lookupProperty(stack1,"guard"):stack1,{name:"or",hash:{},data,loc:{start:{line:5,column:6},end:{line:5,column:31}}}),{name:"if",hash:{},fn:container.program(1,data,0),inverse:container.noop,data,loc:{
start:{line:5,column:0},end:{line:7,column:7}}}))!=null?stack1:"")+((stack1=lookupProperty(helpers,"if").call(alias1,(stack1=depth0!=null?lookupProperty(depth0,"uses"):depth0)!=null?lookupProperty(stack1,
"polling"):stack1,{name:"if",hash:{},fn:container.program(5,data,0),inverse:container.noop,data,loc:{start:{line:8,column:0},end:{line:10,column:7}}}))!=null?stack1:"")+`import type * as schema from '\
./schema.js';

export class `+((stack1=(helper=(helper=lookupProperty(helpers,"service")||(depth0!=null?lookupProperty(depth0,"service"):depth0))!=null?helper:alias2,typeof helper=="function"?helper.call(alias1,{name:"\
service",hash:{},data,loc:{start:{line:13,column:13},end:{line:13,column:24}}}):helper))!=null?stack1:"")+` {
  constructor(protected readonly dependencies: Dependencies) {}
`+((stack1=lookupProperty(helpers,"each").call(alias1,depth0!=null?lookupProperty(depth0,"actions"):depth0,{name:"each",hash:{},fn:container.program(6,data,0),inverse:container.noop,data,loc:{start:{line:15,
column:0},end:{line:75,column:9}}}))!=null?stack1:"")+`}
`},useData:!0},"project/.dockerignore":{compiler:[8,">= 4.3.0"],main:function(container,depth0,helpers,partials,data){return`.env
.git
dist
node_modules
`},useData:!0},"project/.env.example":{0:function(container,depth0,helpers,partials,data){var stack1,helper,alias1=depth0??(container.nullContext||{}),alias2=container.hooks.helperMissing,alias3="func\
tion",lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return`
# `+((stack1=(helper=(helper=lookupProperty(helpers,"purpose")||(depth0!=null?lookupProperty(depth0,"purpose"):depth0))!=null?helper:alias2,typeof helper===alias3?helper.call(alias1,{name:"purpose",hash:{},
data,loc:{start:{line:4,column:2},end:{line:4,column:13}}}):helper))!=null?stack1:"")+`
`+((stack1=(helper=(helper=lookupProperty(helpers,"name")||(depth0!=null?lookupProperty(depth0,"name"):depth0))!=null?helper:alias2,typeof helper===alias3?helper.call(alias1,{name:"name",hash:{},data,
loc:{start:{line:5,column:0},end:{line:5,column:8}}}):helper))!=null?stack1:"")+"="+((stack1=(helper=(helper=lookupProperty(helpers,"example")||(depth0!=null?lookupProperty(depth0,"example"):depth0))!=
null?helper:alias2,typeof helper===alias3?helper.call(alias1,{name:"example",hash:{},data,loc:{start:{line:5,column:9},end:{line:5,column:20}}}):helper))!=null?stack1:"")+`
`},compiler:[8,">= 4.3.0"],main:function(container,depth0,helpers,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(
parent,propertyName))return parent[propertyName]};return`# Copy this file to .env, which git ignores. An empty value counts as unset.
`+((stack1=lookupProperty(helpers,"each").call(depth0??(container.nullContext||{}),depth0!=null?lookupProperty(depth0,"variables"):depth0,{name:"each",hash:{},fn:container.program(0,data,0),inverse:container.
noop,data,loc:{start:{line:2,column:0},end:{line:6,column:9}}}))!=null?stack1:"")},useData:!0},"project/.github/workflows/release.yml":`name: Release
on:
  push:
    tags: ['v*']
permissions:
  contents: write
jobs:
  build:
    strategy:
      matrix:
        include:
          - { os: ubuntu-latest, platform: linux }
          - { os: macos-latest, platform: macos }
          - { os: windows-latest, platform: windows }
    runs-on: \${{ matrix.os }}
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 22
      - run: npm ci
      - run: npm run pkg:\${{ matrix.platform }}
      - uses: actions/upload-artifact@v4
        with:
          name: \${{ matrix.platform }}
          path: release/
  publish:
    needs: build
    runs-on: ubuntu-latest
    steps:
      - uses: actions/download-artifact@v4
        with:
          merge-multiple: true
      - run: sha256sum -- * > SHA256SUMS
      - run: gh release create "$GITHUB_REF_NAME" ./* --repo "$GITHUB_REPOSITORY" --generate-notes
        env:
          GH_TOKEN: \${{ github.token }}
`,"project/.gitignore":{0:function(container,depth0,helpers,partials,data){return`build/
release/
`},1:function(container,depth0,helpers,partials,data){return`dev.db*
`},compiler:[8,">= 4.3.0"],main:function(container,depth0,helpers,partials,data){var stack1,alias1=depth0??(container.nullContext||{}),lookupProperty=container.lookupProperty||function(parent,propertyName){
if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return`node_modules/
dist/
coverage/
.env
`+((stack1=lookupProperty(helpers,"if").call(alias1,(stack1=depth0!=null?lookupProperty(depth0,"on"):depth0)!=null?lookupProperty(stack1,"binary-packaging"):stack1,{name:"if",hash:{},fn:container.program(
0,data,0),inverse:container.noop,data,loc:{start:{line:5,column:0},end:{line:8,column:7}}}))!=null?stack1:"")+((stack1=lookupProperty(helpers,"if").call(alias1,(stack1=depth0!=null?lookupProperty(depth0,
"on"):depth0)!=null?lookupProperty(stack1,"local-database"):stack1,{name:"if",hash:{},fn:container.program(1,data,0),inverse:container.noop,data,loc:{start:{line:9,column:0},end:{line:11,column:7}}}))!=
null?stack1:"")},useData:!0},"project/.npmignore":{compiler:[8,">= 4.3.0"],main:function(container,depth0,helpers,partials,data){return`.env
src/
test/
*.config.*
`},useData:!0},"project/Dockerfile":{0:function(container,depth0,helpers,partials,data){return`COPY --from=build /app/drizzle drizzle
`},compiler:[8,">= 4.3.0"],main:function(container,depth0,helpers,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(
parent,propertyName))return parent[propertyName]};return`FROM node:22 AS build
WORKDIR /app
COPY package*.json ./
RUN npm install
COPY . .
RUN npm run build && npm prune --omit=dev

FROM node:22-slim
WORKDIR /app
COPY --from=build /app/package.json ./
COPY --from=build /app/node_modules node_modules
COPY --from=build /app/dist dist
`+((stack1=lookupProperty(helpers,"if").call(depth0??(container.nullContext||{}),(stack1=depth0!=null?lookupProperty(depth0,"on"):depth0)!=null?lookupProperty(stack1,"local-database"):stack1,{name:"if",
hash:{},fn:container.program(0,data,0),inverse:container.noop,data,loc:{start:{line:13,column:0},end:{line:15,column:7}}}))!=null?stack1:"")+`USER node
ENTRYPOINT ["node", "/app/dist/cli.js"]
`},useData:!0},"project/drizzle.config.ts":`import { defineConfig } from 'drizzle-kit';

export default defineConfig({
  dialect: 'sqlite',
  schema: './src/db/schema.ts',
  out: './drizzle',
  // For db:migrate and db:studio only. The tool itself uses the path from src/db/path.ts.
  dbCredentials: { url: './dev.db' },
});
`,"project/drizzle/0000_initial.sql":{0:function(container,depth0,helpers,partials,data,blockParams,depths){var stack1,helper,alias1=depth0??(container.nullContext||{}),lookupProperty=container.lookupProperty||
function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return((stack1=lookupProperty(helpers,"unless").call(alias1,data&&lookupProperty(
data,"first"),{name:"unless",hash:{},fn:container.program(1,data,0,blockParams,depths),inverse:container.noop,data,loc:{start:{line:2,column:0},end:{line:4,column:11}}}))!=null?stack1:"")+'CREATE TABL\
E "'+((stack1=(helper=(helper=lookupProperty(helpers,"name")||(depth0!=null?lookupProperty(depth0,"name"):depth0))!=null?helper:container.hooks.helperMissing,typeof helper=="function"?helper.call(alias1,
{name:"name",hash:{},data,loc:{start:{line:5,column:14},end:{line:5,column:22}}}):helper))!=null?stack1:"")+`" (
  "id" text PRIMARY KEY NOT NULL,
`+((stack1=lookupProperty(helpers,"each").call(alias1,depth0!=null?lookupProperty(depth0,"columns"):depth0,{name:"each",hash:{},fn:container.program(2,data,0,blockParams,depths),inverse:container.noop,
data,loc:{start:{line:7,column:0},end:{line:9,column:9}}}))!=null?stack1:"")+`  "created_at" integer NOT NULL,
  "updated_at" integer NOT NULL
);
`+((stack1=lookupProperty(helpers,"each").call(alias1,depth0!=null?lookupProperty(depth0,"uniqueColumns"):depth0,{name:"each",hash:{},fn:container.program(4,data,0,blockParams,depths),inverse:container.
noop,data,loc:{start:{line:13,column:0},end:{line:16,column:9}}}))!=null?stack1:"")},1:function(container,depth0,helpers,partials,data){return`--> statement-breakpoint
`},2:function(container,depth0,helpers,partials,data){var stack1,helper,alias1=depth0??(container.nullContext||{}),alias2=container.hooks.helperMissing,alias3="function",lookupProperty=container.lookupProperty||
function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return'  "'+((stack1=(helper=(helper=lookupProperty(helpers,"column")||(depth0!=
null?lookupProperty(depth0,"column"):depth0))!=null?helper:alias2,typeof helper===alias3?helper.call(alias1,{name:"column",hash:{},data,loc:{start:{line:8,column:3},end:{line:8,column:13}}}):helper))!=
null?stack1:"")+'" '+((stack1=(helper=(helper=lookupProperty(helpers,"sqlType")||(depth0!=null?lookupProperty(depth0,"sqlType"):depth0))!=null?helper:alias2,typeof helper===alias3?helper.call(alias1,{
name:"sqlType",hash:{},data,loc:{start:{line:8,column:15},end:{line:8,column:26}}}):helper))!=null?stack1:"")+((stack1=lookupProperty(helpers,"if").call(alias1,depth0!=null?lookupProperty(depth0,"requ\
ired"):depth0,{name:"if",hash:{},fn:container.program(3,data,0),inverse:container.noop,data,loc:{start:{line:8,column:26},end:{line:8,column:58}}}))!=null?stack1:"")+`,
`},3:function(container,depth0,helpers,partials,data){return" NOT NULL"},4:function(container,depth0,helpers,partials,data,blockParams,depths){var stack1,alias1=container.lambda,lookupProperty=container.
lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return`--> statement-breakpoint
CREATE UNIQUE INDEX "`+((stack1=alias1(depths[1]!=null?lookupProperty(depths[1],"name"):depths[1],depth0))!=null?stack1:"")+"_"+((stack1=alias1(depth0,depth0))!=null?stack1:"")+'_unique" ON "'+((stack1=
alias1(depths[1]!=null?lookupProperty(depths[1],"name"):depths[1],depth0))!=null?stack1:"")+'" ("'+((stack1=alias1(depth0,depth0))!=null?stack1:"")+`");
`},compiler:[8,">= 4.3.0"],main:function(container,depth0,helpers,partials,data,blockParams,depths){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.
hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return(stack1=lookupProperty(helpers,"each").call(depth0??(container.nullContext||{}),depth0!=null?lookupProperty(depth0,"tables"):
depth0,{name:"each",hash:{},fn:container.program(0,data,0,blockParams,depths),inverse:container.noop,data,loc:{start:{line:1,column:0},end:{line:17,column:9}}}))!=null?stack1:""},useData:!0,useDepths:!0},
"project/drizzle/meta/0000_snapshot.json":{0:function(container,depth0,helpers,partials,data,blockParams,depths){var stack1,helper,alias1=depth0??(container.nullContext||{}),alias2=container.hooks.helperMissing,
alias3="function",lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return'    "'+((stack1=
(helper=(helper=lookupProperty(helpers,"name")||(depth0!=null?lookupProperty(depth0,"name"):depth0))!=null?helper:alias2,typeof helper===alias3?helper.call(alias1,{name:"name",hash:{},data,loc:{start:{
line:8,column:5},end:{line:8,column:13}}}):helper))!=null?stack1:"")+`": {
      "name": "`+((stack1=(helper=(helper=lookupProperty(helpers,"name")||(depth0!=null?lookupProperty(depth0,"name"):depth0))!=null?helper:alias2,typeof helper===alias3?helper.call(alias1,{name:"name",
hash:{},data,loc:{start:{line:9,column:15},end:{line:9,column:23}}}):helper))!=null?stack1:"")+`",
      "columns": {
        "id": { "name": "id", "type": "text", "primaryKey": true, "notNull": true, "autoincrement": false },
`+((stack1=lookupProperty(helpers,"each").call(alias1,depth0!=null?lookupProperty(depth0,"columns"):depth0,{name:"each",hash:{},fn:container.program(1,data,0,blockParams,depths),inverse:container.noop,
data,loc:{start:{line:12,column:0},end:{line:14,column:9}}}))!=null?stack1:"")+`        "created_at": { "name": "created_at", "type": "integer", "primaryKey": false, "notNull": true, "autoincrement": \
false },
        "updated_at": { "name": "updated_at", "type": "integer", "primaryKey": false, "notNull": true, "autoincrement": false }
      },
      "indexes": {
`+((stack1=lookupProperty(helpers,"each").call(alias1,depth0!=null?lookupProperty(depth0,"uniqueColumns"):depth0,{name:"each",hash:{},fn:container.program(4,data,0,blockParams,depths),inverse:container.
noop,data,loc:{start:{line:19,column:0},end:{line:21,column:9}}}))!=null?stack1:"")+`      },
      "foreignKeys": {},
      "compositePrimaryKeys": {},
      "uniqueConstraints": {},
      "checkConstraints": {}
    }`+((stack1=lookupProperty(helpers,"unless").call(alias1,data&&lookupProperty(data,"last"),{name:"unless",hash:{},fn:container.program(5,data,0,blockParams,depths),inverse:container.noop,data,loc:{
start:{line:27,column:5},end:{line:27,column:34}}}))!=null?stack1:"")+`
`},1:function(container,depth0,helpers,partials,data){var stack1,helper,alias1=depth0??(container.nullContext||{}),alias2=container.hooks.helperMissing,alias3="function",lookupProperty=container.lookupProperty||
function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return'        "'+((stack1=(helper=(helper=lookupProperty(helpers,"column")||(depth0!=
null?lookupProperty(depth0,"column"):depth0))!=null?helper:alias2,typeof helper===alias3?helper.call(alias1,{name:"column",hash:{},data,loc:{start:{line:13,column:9},end:{line:13,column:19}}}):helper))!=
null?stack1:"")+'": { "name": "'+((stack1=(helper=(helper=lookupProperty(helpers,"column")||(depth0!=null?lookupProperty(depth0,"column"):depth0))!=null?helper:alias2,typeof helper===alias3?helper.call(
alias1,{name:"column",hash:{},data,loc:{start:{line:13,column:33},end:{line:13,column:43}}}):helper))!=null?stack1:"")+'", "type": "'+((stack1=(helper=(helper=lookupProperty(helpers,"sqlType")||(depth0!=
null?lookupProperty(depth0,"sqlType"):depth0))!=null?helper:alias2,typeof helper===alias3?helper.call(alias1,{name:"sqlType",hash:{},data,loc:{start:{line:13,column:55},end:{line:13,column:66}}}):helper))!=
null?stack1:"")+'", "primaryKey": false, "notNull": '+((stack1=lookupProperty(helpers,"if").call(alias1,depth0!=null?lookupProperty(depth0,"required"):depth0,{name:"if",hash:{},fn:container.program(2,
data,0),inverse:container.program(3,data,0),data,loc:{start:{line:13,column:101},end:{line:13,column:141}}}))!=null?stack1:"")+`, "autoincrement": false },
`},2:function(container,depth0,helpers,partials,data){return"true"},3:function(container,depth0,helpers,partials,data){return"false"},4:function(container,depth0,helpers,partials,data,blockParams,depths){
var stack1,alias1=container.lambda,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return'\
        "'+((stack1=alias1(depths[1]!=null?lookupProperty(depths[1],"name"):depths[1],depth0))!=null?stack1:"")+"_"+((stack1=alias1(depth0,depth0))!=null?stack1:"")+'_unique": { "name": "'+((stack1=alias1(
depths[1]!=null?lookupProperty(depths[1],"name"):depths[1],depth0))!=null?stack1:"")+"_"+((stack1=alias1(depth0,depth0))!=null?stack1:"")+'_unique", "columns": ["'+((stack1=alias1(depth0,depth0))!=null?
stack1:"")+'"], "isUnique": true }'+((stack1=lookupProperty(helpers,"unless").call(depth0??(container.nullContext||{}),data&&lookupProperty(data,"last"),{name:"unless",hash:{},fn:container.program(5,data,
0,blockParams,depths),inverse:container.noop,data,loc:{start:{line:20,column:123},end:{line:20,column:152}}}))!=null?stack1:"")+`
`},5:function(container,depth0,helpers,partials,data){return","},compiler:[8,">= 4.3.0"],main:function(container,depth0,helpers,partials,data,blockParams,depths){var stack1,lookupProperty=container.lookupProperty||
function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return`{
  "version": "6",
  "dialect": "sqlite",
  "id": "00000000-0000-0000-0000-000000000001",
  "prevId": "00000000-0000-0000-0000-000000000000",
  "tables": {
`+((stack1=lookupProperty(helpers,"each").call(depth0??(container.nullContext||{}),depth0!=null?lookupProperty(depth0,"tables"):depth0,{name:"each",hash:{},fn:container.program(0,data,0,blockParams,depths),
inverse:container.noop,data,loc:{start:{line:7,column:0},end:{line:28,column:9}}}))!=null?stack1:"")+`  },
  "views": {},
  "enums": {},
  "_meta": { "tables": {}, "columns": {} }
}
`},useData:!0,useDepths:!0},"project/drizzle/meta/_journal.json":{compiler:[8,">= 4.3.0"],main:function(container,depth0,helpers,partials,data){return`{
  "version": "7",
  "dialect": "sqlite",
  "entries": [{ "idx": 0, "version": "6", "when": 1, "tag": "0000_initial", "breakpoints": true }]
}
`},useData:!0},"project/eslint.config.js":`import plugin from '@typescript-eslint/eslint-plugin';
import parser from '@typescript-eslint/parser';

export default [
  {
    files: ['**/*.ts'],
    languageOptions: { parser },
    plugins: { '@typescript-eslint': plugin },
    rules: {
      ...plugin.configs.recommended.rules,
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_' }],
      'no-console': 'error',
    },
  },
];
`,"project/package.json":{0:function(container,depth0,helpers,partials,data){return', "drizzle"'},1:function(container,depth0,helpers,partials,data){return`    "db:generate": "drizzle-kit generate",
    "db:migrate": "drizzle-kit migrate",
    "db:studio": "drizzle-kit studio",
`},2:function(container,depth0,helpers,partials,data){var stack1,alias1=container.lambda,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(
parent,propertyName))return parent[propertyName]};return`    "pkg:bundle": "tsup --config tsup.binary.config.ts",
    "pkg:linux": "npm run pkg:bundle && pkg build/cli.cjs -c package.json -t node22-linux-x64 -o release/`+((stack1=alias1((stack1=depth0!=null?lookupProperty(depth0,"cli"):depth0)!=null?lookupProperty(
stack1,"binary"):stack1,depth0))!=null?stack1:"")+`-linux-x64",
    "pkg:macos": "npm run pkg:bundle && pkg build/cli.cjs -c package.json -t node22-macos-arm64 -o release/`+((stack1=alias1((stack1=depth0!=null?lookupProperty(depth0,"cli"):depth0)!=null?lookupProperty(
stack1,"binary"):stack1,depth0))!=null?stack1:"")+`-macos-arm64",
    "pkg:windows": "npm run pkg:bundle && pkg build/cli.cjs -c package.json -t node22-win-x64 -o release/`+((stack1=alias1((stack1=depth0!=null?lookupProperty(depth0,"cli"):depth0)!=null?lookupProperty(
stack1,"binary"):stack1,depth0))!=null?stack1:"")+`-windows-x64.exe",
`},3:function(container,depth0,helpers,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};
return((stack1=lookupProperty(helpers,"if").call(depth0??(container.nullContext||{}),(stack1=depth0!=null?lookupProperty(depth0,"on"):depth0)!=null?lookupProperty(stack1,"binary-packaging"):stack1,{name:"\
if",hash:{},fn:container.program(4,data,0),inverse:container.noop,data,loc:{start:{line:33,column:0},end:{line:37,column:7}}}))!=null?stack1:"")+`  "allowScripts": {
    "better-sqlite3": true
  },
`},4:function(container,depth0,helpers,partials,data){return`  "pkg": {
    "assets": ["drizzle/**/*", "node_modules/better-sqlite3/build/Release/*.node"]
  },
`},5:function(container,depth0,helpers,partials,data){var stack1,helper,alias1=depth0??(container.nullContext||{}),alias2=container.hooks.helperMissing,alias3="function",lookupProperty=container.lookupProperty||
function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return'    "'+((stack1=(helper=(helper=lookupProperty(helpers,"name")||(depth0!=
null?lookupProperty(depth0,"name"):depth0))!=null?helper:alias2,typeof helper===alias3?helper.call(alias1,{name:"name",hash:{},data,loc:{start:{line:44,column:5},end:{line:44,column:13}}}):helper))!=null?
stack1:"")+'": "'+((stack1=(helper=(helper=lookupProperty(helpers,"range")||(depth0!=null?lookupProperty(depth0,"range"):depth0))!=null?helper:alias2,typeof helper===alias3?helper.call(alias1,{name:"r\
ange",hash:{},data,loc:{start:{line:44,column:17},end:{line:44,column:26}}}):helper))!=null?stack1:"")+'"'+((stack1=lookupProperty(helpers,"unless").call(alias1,data&&lookupProperty(data,"last"),{name:"\
unless",hash:{},fn:container.program(6,data,0),inverse:container.noop,data,loc:{start:{line:44,column:27},end:{line:44,column:56}}}))!=null?stack1:"")+`
`},6:function(container,depth0,helpers,partials,data){return","},compiler:[8,">= 4.3.0"],main:function(container,depth0,helpers,partials,data){var stack1,alias1=depth0??(container.nullContext||{}),alias2=container.
hooks.helperMissing,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return`{
  "name": `+((stack1=(lookupProperty(helpers,"json")||depth0&&lookupProperty(depth0,"json")||alias2).call(alias1,(stack1=depth0!=null?lookupProperty(depth0,"cli"):depth0)!=null?lookupProperty(stack1,"\
packageName"):stack1,{name:"json",hash:{},data,loc:{start:{line:2,column:10},end:{line:2,column:34}}}))!=null?stack1:"")+`,
  "version": `+((stack1=(lookupProperty(helpers,"json")||depth0&&lookupProperty(depth0,"json")||alias2).call(alias1,(stack1=depth0!=null?lookupProperty(depth0,"cli"):depth0)!=null?lookupProperty(stack1,
"version"):stack1,{name:"json",hash:{},data,loc:{start:{line:3,column:13},end:{line:3,column:33}}}))!=null?stack1:"")+`,
  "description": `+((stack1=(lookupProperty(helpers,"json")||depth0&&lookupProperty(depth0,"json")||alias2).call(alias1,(stack1=depth0!=null?lookupProperty(depth0,"cli"):depth0)!=null?lookupProperty(stack1,
"description"):stack1,{name:"json",hash:{},data,loc:{start:{line:4,column:17},end:{line:4,column:41}}}))!=null?stack1:"")+`,
  "type": "module",
  "bin": {
    "`+((stack1=container.lambda((stack1=depth0!=null?lookupProperty(depth0,"cli"):depth0)!=null?lookupProperty(stack1,"binary"):stack1,depth0))!=null?stack1:"")+`": "dist/cli.js"
  },
  "files": ["dist"`+((stack1=lookupProperty(helpers,"if").call(alias1,(stack1=depth0!=null?lookupProperty(depth0,"on"):depth0)!=null?lookupProperty(stack1,"local-database"):stack1,{name:"if",hash:{},fn:container.
program(0,data,0),inverse:container.noop,data,loc:{start:{line:9,column:18},end:{line:9,column:61}}}))!=null?stack1:"")+`],
  "engines": {
    "node": ">=22"
  },
  "scripts": {
    "dev": "tsx src/cli.ts",
    "build": "tsup",
    "typecheck": "tsc",
    "test": "vitest run",
    "lint": "eslint src test",
`+((stack1=lookupProperty(helpers,"if").call(alias1,(stack1=depth0!=null?lookupProperty(depth0,"on"):depth0)!=null?lookupProperty(stack1,"local-database"):stack1,{name:"if",hash:{},fn:container.program(
1,data,0),inverse:container.noop,data,loc:{start:{line:19,column:0},end:{line:23,column:7}}}))!=null?stack1:"")+((stack1=lookupProperty(helpers,"if").call(alias1,(stack1=depth0!=null?lookupProperty(depth0,
"on"):depth0)!=null?lookupProperty(stack1,"binary-packaging"):stack1,{name:"if",hash:{},fn:container.program(2,data,0),inverse:container.noop,data,loc:{start:{line:24,column:0},end:{line:29,column:7}}}))!=
null?stack1:"")+`    "prepublishOnly": "npm run typecheck && npm test && npm run build"
  },
`+((stack1=lookupProperty(helpers,"if").call(alias1,(stack1=depth0!=null?lookupProperty(depth0,"on"):depth0)!=null?lookupProperty(stack1,"local-database"):stack1,{name:"if",hash:{},fn:container.program(
3,data,0),inverse:container.noop,data,loc:{start:{line:32,column:0},end:{line:41,column:7}}}))!=null?stack1:"")+`  "dependencies": {
`+((stack1=lookupProperty(helpers,"each").call(alias1,depth0!=null?lookupProperty(depth0,"runtime"):depth0,{name:"each",hash:{},fn:container.program(5,data,0),inverse:container.noop,data,loc:{start:{line:43,
column:0},end:{line:45,column:9}}}))!=null?stack1:"")+`  },
  "devDependencies": {
`+((stack1=lookupProperty(helpers,"each").call(alias1,depth0!=null?lookupProperty(depth0,"development"):depth0,{name:"each",hash:{},fn:container.program(5,data,0),inverse:container.noop,data,loc:{start:{
line:48,column:0},end:{line:50,column:9}}}))!=null?stack1:"")+`  }
}
`},useData:!0},"project/src/cli.ts":{0:function(container,depth0,helpers,partials,data){return`import { runDaemon } from './daemon/runner.js';
`},1:function(container,depth0,helpers,partials,data){return`import { checkForUpdates } from './utils/updater.js';
`},2:function(container,depth0,helpers,partials,data){var stack1,helper,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))
return parent[propertyName]};return"  if (process.env."+((stack1=(helper=(helper=lookupProperty(helpers,"prefix")||(depth0!=null?lookupProperty(depth0,"prefix"):depth0))!=null?helper:container.hooks.helperMissing,
typeof helper=="function"?helper.call(depth0??(container.nullContext||{}),{name:"prefix",hash:{},data,loc:{start:{line:19,column:18},end:{line:19,column:28}}}):helper))!=null?stack1:"")+`_DAEMON_MODE \
=== '1') return runDaemon(context);
`},3:function(container,depth0,helpers,partials,data){return`  checkForUpdates();
`},compiler:[8,">= 4.3.0"],main:function(container,depth0,helpers,partials,data){var stack1,alias1=depth0??(container.nullContext||{}),lookupProperty=container.lookupProperty||function(parent,propertyName){
if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return`import 'dotenv/config';
import { createContext } from './context.js';
`+((stack1=lookupProperty(helpers,"if").call(alias1,(stack1=depth0!=null?lookupProperty(depth0,"on"):depth0)!=null?lookupProperty(stack1,"daemon"):stack1,{name:"if",hash:{},fn:container.program(0,data,
0),inverse:container.noop,data,loc:{start:{line:3,column:0},end:{line:5,column:7}}}))!=null?stack1:"")+`import { run } from './program.js';
`+((stack1=lookupProperty(helpers,"if").call(alias1,(stack1=depth0!=null?lookupProperty(depth0,"on"):depth0)!=null?lookupProperty(stack1,"auto-update"):stack1,{name:"if",hash:{},fn:container.program(1,
data,0),inverse:container.noop,data,loc:{start:{line:7,column:0},end:{line:9,column:7}}}))!=null?stack1:"")+`
async function main(): Promise<number> {
  const context = createContext(process.env, {
    out: (text) => process.stdout.write(text),
    err: (text) => process.stderr.write(text),
    // Some containers give a terminal of no width, in which nothing can be drawn.
    isInteractive: Boolean(process.stdin.isTTY && process.stderr.isTTY && process.stderr.columns),
  });
`+((stack1=lookupProperty(helpers,"if").call(alias1,(stack1=depth0!=null?lookupProperty(depth0,"on"):depth0)!=null?lookupProperty(stack1,"daemon"):stack1,{name:"if",hash:{},fn:container.program(2,data,
0),inverse:container.noop,data,loc:{start:{line:18,column:0},end:{line:20,column:7}}}))!=null?stack1:"")+((stack1=lookupProperty(helpers,"if").call(alias1,(stack1=depth0!=null?lookupProperty(depth0,"o\
n"):depth0)!=null?lookupProperty(stack1,"auto-update"):stack1,{name:"if",hash:{},fn:container.program(3,data,0),inverse:container.noop,data,loc:{start:{line:21,column:0},end:{line:23,column:7}}}))!=null?
stack1:"")+`  return run(process.argv.slice(2), context);
}

// A reader that stops early, such as \`head\`, is no failure.
process.stdout.on('error', (error: NodeJS.ErrnoException) => process.exit(error.code === 'EPIPE' ? 0 : 1));

void main().then((exitCode) => {
  process.exitCode = exitCode;
});
`},useData:!0},"project/src/config/env.ts":{0:function(container,depth0,helpers,partials,data){var stack1,helper,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.
hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return"  "+((stack1=(helper=(helper=lookupProperty(helpers,"name")||(depth0!=null?lookupProperty(depth0,"name"):depth0))!=null?helper:
container.hooks.helperMissing,typeof helper=="function"?helper.call(depth0??(container.nullContext||{}),{name:"name",hash:{},data,loc:{start:{line:6,column:2},end:{line:6,column:10}}}):helper))!=null?
stack1:"")+`: z.string().optional(),
`},compiler:[8,">= 4.3.0"],main:function(container,depth0,helpers,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(
parent,propertyName))return parent[propertyName]};return`import { z } from 'zod';
import { ExitCode, validate } from '../errors.js';

const envSchema = z.object({
`+((stack1=lookupProperty(helpers,"each").call(depth0??(container.nullContext||{}),depth0!=null?lookupProperty(depth0,"variables"):depth0,{name:"each",hash:{},fn:container.program(0,data,0),inverse:container.
noop,data,loc:{start:{line:5,column:0},end:{line:7,column:9}}}))!=null?stack1:"")+`});

export type Env = z.output<typeof envSchema>;

export function readEnv(source: NodeJS.ProcessEnv): Env {
  const filled = Object.fromEntries(Object.entries(source).filter(([, value]) => value !== ''));
  return validate(envSchema, filled, 'environment', ExitCode.CONFIG_ERROR);
}
`},useData:!0},"project/src/config/project.config.ts":{0:function(container,depth0,helpers,partials,data){var stack1,helper,alias1=depth0??(container.nullContext||{}),alias2=container.hooks.helperMissing,
alias3="function",lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return((stack1=lookupProperty(
helpers,"if").call(alias1,depth0!=null?lookupProperty(depth0,"description"):depth0,{name:"if",hash:{},fn:container.program(1,data,0),inverse:container.noop,data,loc:{start:{line:12,column:0},end:{line:14,
column:7}}}))!=null?stack1:"")+"    "+((stack1=(helper=(helper=lookupProperty(helpers,"property")||(depth0!=null?lookupProperty(depth0,"property"):depth0))!=null?helper:alias2,typeof helper===alias3?helper.
call(alias1,{name:"property",hash:{},data,loc:{start:{line:15,column:4},end:{line:15,column:16}}}):helper))!=null?stack1:"")+": "+((stack1=(helper=(helper=lookupProperty(helpers,"schema")||(depth0!=null?
lookupProperty(depth0,"schema"):depth0))!=null?helper:alias2,typeof helper===alias3?helper.call(alias1,{name:"schema",hash:{},data,loc:{start:{line:15,column:18},end:{line:15,column:28}}}):helper))!=null?
stack1:"")+`,
`},1:function(container,depth0,helpers,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};
return"    /** "+((stack1=(lookupProperty(helpers,"commentText")||depth0&&lookupProperty(depth0,"commentText")||container.hooks.helperMissing).call(depth0??(container.nullContext||{}),depth0!=null?lookupProperty(
depth0,"description"):depth0,{name:"commentText",hash:{},data,loc:{start:{line:13,column:8},end:{line:13,column:35}}}))!=null?stack1:"")+` */
`},2:function(container,depth0,helpers,partials,data){return"strict()"},3:function(container,depth0,helpers,partials,data){return"passthrough()"},4:function(container,depth0,helpers,partials,data){var stack1,
lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return"  "+((stack1=(lookupProperty(helpers,
"literal")||depth0&&lookupProperty(depth0,"literal")||container.hooks.helperMissing).call(depth0??(container.nullContext||{}),depth0,{name:"literal",hash:{},data,loc:{start:{line:22,column:2},end:{line:22,
column:18}}}))!=null?stack1:"")+`,
`},compiler:[8,">= 4.3.0"],main:function(container,depth0,helpers,partials,data){var stack1,alias1=depth0??(container.nullContext||{}),lookupProperty=container.lookupProperty||function(parent,propertyName){
if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return`import { cosmiconfig } from 'cosmiconfig';
import { z } from 'zod';
import { CliError, ExitCode, messageOf, validate } from '../errors.js';
import { BINARY } from '../package.js';

/** A boolean that also accepts "true" and "false". */
export const booleanSetting = z.boolean().or(z.enum(['true', 'false']).transform((word) => word === 'true'));

const projectSchema = z
  .object({
`+((stack1=lookupProperty(helpers,"each").call(alias1,depth0!=null?lookupProperty(depth0,"projectSettings"):depth0,{name:"each",hash:{},fn:container.program(0,data,0),inverse:container.noop,data,loc:{
start:{line:11,column:0},end:{line:16,column:9}}}))!=null?stack1:"")+`  })
  .`+((stack1=lookupProperty(helpers,"if").call(alias1,depth0!=null?lookupProperty(depth0,"projectSettings"):depth0,{name:"if",hash:{},fn:container.program(2,data,0),inverse:container.program(3,data,0),
data,loc:{start:{line:18,column:3},end:{line:18,column:62}}}))!=null?stack1:"")+`;

const SEARCH_PLACES = [
`+((stack1=lookupProperty(helpers,"each").call(alias1,depth0!=null?lookupProperty(depth0,"projectFiles"):depth0,{name:"each",hash:{},fn:container.program(4,data,0),inverse:container.noop,data,loc:{start:{
line:21,column:0},end:{line:23,column:9}}}))!=null?stack1:"")+`];

export type ProjectConfig = z.output<typeof projectSchema>;

/** The nearest configuration at or above \`folder\`, over the defaults. */
export async function loadProjectConfig(folder: string): Promise<ProjectConfig> {
  const explorer = cosmiconfig(BINARY, { searchStrategy: 'global', searchPlaces: SEARCH_PLACES });
  const found = await explorer.search(folder).catch((error: unknown) => {
    throw CliError.config(messageOf(error));
  });
  return validate(projectSchema, found?.config ?? {}, found?.filepath ?? 'configuration', ExitCode.CONFIG_ERROR);
}
`},useData:!0},"project/src/config/user.config.ts":{0:function(container,depth0,helpers,partials,data){var stack1,helper,alias1=depth0??(container.nullContext||{}),alias2=container.hooks.helperMissing,
alias3="function",lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return((stack1=lookupProperty(
helpers,"if").call(alias1,depth0!=null?lookupProperty(depth0,"description"):depth0,{name:"if",hash:{},fn:container.program(1,data,0),inverse:container.noop,data,loc:{start:{line:12,column:0},end:{line:14,
column:7}}}))!=null?stack1:"")+"    "+((stack1=(helper=(helper=lookupProperty(helpers,"property")||(depth0!=null?lookupProperty(depth0,"property"):depth0))!=null?helper:alias2,typeof helper===alias3?helper.
call(alias1,{name:"property",hash:{},data,loc:{start:{line:15,column:4},end:{line:15,column:16}}}):helper))!=null?stack1:"")+": "+((stack1=(helper=(helper=lookupProperty(helpers,"schema")||(depth0!=null?
lookupProperty(depth0,"schema"):depth0))!=null?helper:alias2,typeof helper===alias3?helper.call(alias1,{name:"schema",hash:{},data,loc:{start:{line:15,column:18},end:{line:15,column:28}}}):helper))!=null?
stack1:"")+`,
`},1:function(container,depth0,helpers,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};
return"    /** "+((stack1=(lookupProperty(helpers,"commentText")||depth0&&lookupProperty(depth0,"commentText")||container.hooks.helperMissing).call(depth0??(container.nullContext||{}),depth0!=null?lookupProperty(
depth0,"description"):depth0,{name:"commentText",hash:{},data,loc:{start:{line:13,column:8},end:{line:13,column:35}}}))!=null?stack1:"")+` */
`},2:function(container,depth0,helpers,partials,data){return"strict()"},3:function(container,depth0,helpers,partials,data){return"passthrough()"},4:function(container,depth0,helpers,partials,data){return`\

const daemonSchema = z.object({ pid: z.number().int().positive(), startedAt: z.string() });

export type DaemonRecord = z.output<typeof daemonSchema>;
`},5:function(container,depth0,helpers,partials,data){return`
  get daemon(): DaemonRecord | undefined {
    return daemonSchema.safeParse(this.store.get('daemon')).data;
  }

  set daemon(record: DaemonRecord | undefined) {
    if (record) this.store.set('daemon', record);
    else this.store.delete('daemon');
  }
`},compiler:[8,">= 4.3.0"],main:function(container,depth0,helpers,partials,data){var stack1,alias1=depth0??(container.nullContext||{}),lookupProperty=container.lookupProperty||function(parent,propertyName){
if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return`import Conf from 'conf';
import { z } from 'zod';
import { CliError, ExitCode, messageOf, validate } from '../errors.js';
import { BINARY, packageJson } from '../package.js';

/** A boolean that also accepts the words that \`config set\` passes. */
export const booleanSetting = z.boolean().or(z.enum(['true', 'false']).transform((word) => word === 'true'));

const settingsSchema = z
  .object({
`+((stack1=lookupProperty(helpers,"each").call(alias1,depth0!=null?lookupProperty(depth0,"settings"):depth0,{name:"each",hash:{},fn:container.program(0,data,0),inverse:container.noop,data,loc:{start:{
line:11,column:0},end:{line:16,column:9}}}))!=null?stack1:"")+`  })
  .`+((stack1=lookupProperty(helpers,"if").call(alias1,depth0!=null?lookupProperty(depth0,"hasStatedSettings"):depth0,{name:"if",hash:{},fn:container.program(2,data,0),inverse:container.program(3,data,
0),data,loc:{start:{line:18,column:3},end:{line:18,column:64}}}))!=null?stack1:"")+`;
`+((stack1=lookupProperty(helpers,"if").call(alias1,(stack1=depth0!=null?lookupProperty(depth0,"on"):depth0)!=null?lookupProperty(stack1,"daemon"):stack1,{name:"if",hash:{},fn:container.program(4,data,
0),inverse:container.noop,data,loc:{start:{line:19,column:0},end:{line:24,column:7}}}))!=null?stack1:"")+`
export type Settings = z.output<typeof settingsSchema>;
export type ShownSetting = { key: string; value?: string };

const SECRET_KEY = /token|secret|password|apikey/i;

export class UserConfig {
  private opened?: Conf;

  /** Without \`folder\`, the file is in the system's folder for configuration. */
  constructor(private readonly folder?: string) {}

  get path(): string {
    return this.store.path;
  }

  /** Every setting, with its default where it is not set. */
  read(): Settings {
    return validate(settingsSchema, this.stored, \`settings in \${this.path}\`, ExitCode.CONFIG_ERROR);
  }

  /** A setting as it may be printed: a secret is masked. */
  show(key: string): ShownSetting {
    const value = new Map<string, unknown>(Object.entries(this.read())).get(propertyOf(key));
    if (value === undefined) throw CliError.notFound(\`"\${key}" is not set.\`);
    return { key, value: SECRET_KEY.test(propertyOf(key)) ? '********' : String(value) };
  }

  list(): ShownSetting[] {
    return Object.keys(this.read()).map((key) => this.show(key));
  }

  set(key: string, value: unknown): ShownSetting {
    const next = { ...this.stored, [propertyOf(key)]: value };
    validate(settingsSchema, next, 'setting');
    this.store.set('settings', next);
    return this.show(key);
  }

  unset(key: string): ShownSetting {
    const others = Object.entries(this.stored).filter(([name]) => name !== propertyOf(key));
    this.store.set('settings', Object.fromEntries(others));
    return { key };
  }

  reset(): ShownSetting[] {
    this.store.delete('settings');
    return this.list();
  }
`+((stack1=lookupProperty(helpers,"if").call(alias1,(stack1=depth0!=null?lookupProperty(depth0,"on"):depth0)!=null?lookupProperty(stack1,"daemon"):stack1,{name:"if",hash:{},fn:container.program(5,data,
0),inverse:container.noop,data,loc:{start:{line:74,column:0},end:{line:84,column:7}}}))!=null?stack1:"")+`
  private get stored(): Record<string, unknown> {
    return validate(z.record(z.unknown()), this.store.get('settings', {}), this.path, ExitCode.CONFIG_ERROR);
  }

  private get store(): Conf {
    try {
      this.opened ??= new Conf({
        projectName: BINARY,
        projectSuffix: '',
        projectVersion: packageJson.version,
        cwd: this.folder,
        configFileMode: 0o600,
        migrations: {},
      });
      return this.opened;
    } catch (error) {
      throw CliError.config(\`The settings cannot be read. \${messageOf(error)}\`);
    }
  }
}

/** \`api-url\`, \`api_url\` and \`api.url\` all name \`apiUrl\`. */
function propertyOf(key: string): string {
  return key.replace(/[-_.](.)/g, (_, first: string) => first.toUpperCase());
}
`},useData:!0},"project/src/context.ts":{0:function(container,depth0,helpers,partials,data){return`import { dirname, join } from 'node:path';
`},1:function(container,depth0,helpers,partials,data){return`import { loadProjectConfig, type ProjectConfig } from './config/project.config.js';
`},2:function(container,depth0,helpers,partials,data){return`import { UserConfig } from './config/user.config.js';
`},3:function(container,depth0,helpers,partials,data){return`import { type Db, openDatabase } from './db/client.js';
import { databasePath } from './db/path.js';
`},4:function(container,depth0,helpers,partials,data){return`import { DaemonManager } from './services/daemon.service.js';
`},5:function(container,depth0,helpers,partials,data){return`import { HttpClient } from './services/http.client.js';
`},6:function(container,depth0,helpers,partials,data){return`import { Files } from './utils/files.js';
`},7:function(container,depth0,helpers,partials,data){return`import { Shell } from './utils/shell.js';
`},8:function(container,depth0,helpers,partials,data){return`  userConfig: UserConfig;
`},9:function(container,depth0,helpers,partials,data){return`  projectConfig(): Promise<ProjectConfig>;
`},10:function(container,depth0,helpers,partials,data){return`  http(): HttpClient;
`},11:function(container,depth0,helpers,partials,data){return`  database(): Db;
`},12:function(container,depth0,helpers,partials,data){return`  shell: Shell;
`},13:function(container,depth0,helpers,partials,data){return`  files: Files;
`},14:function(container,depth0,helpers,partials,data){return`  daemon: DaemonManager;
`},15:function(container,depth0,helpers,partials,data){var stack1,helper,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))
return parent[propertyName]};return"  const userConfig = new UserConfig(env."+((stack1=(helper=(helper=lookupProperty(helpers,"prefix")||(depth0!=null?lookupProperty(depth0,"prefix"):depth0))!=null?helper:
container.hooks.helperMissing,typeof helper=="function"?helper.call(depth0??(container.nullContext||{}),{name:"prefix",hash:{},data,loc:{start:{line:69,column:40},end:{line:69,column:50}}}):helper))!=
null?stack1:"")+`_CONFIG_DIR);
`},16:function(container,depth0,helpers,partials,data){return`  let database: Db | undefined;
`},17:function(container,depth0,helpers,partials,data){return`    userConfig,
`},18:function(container,depth0,helpers,partials,data){return`    projectConfig: () => loadProjectConfig(process.cwd()),
`},19:function(container,depth0,helpers,partials,data){var stack1,alias1=container.lambda,alias2=depth0??(container.nullContext||{}),lookupProperty=container.lookupProperty||function(parent,propertyName){
if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return`    http: () =>
      new HttpClient(
        env.`+((stack1=alias1((stack1=depth0!=null?lookupProperty(depth0,"http"):depth0)!=null?lookupProperty(stack1,"urlVariable"):stack1,depth0))!=null?stack1:"")+((stack1=lookupProperty(helpers,"if").
call(alias2,(stack1=depth0!=null?lookupProperty(depth0,"on"):depth0)!=null?lookupProperty(stack1,"user-config"):stack1,{name:"if",hash:{},fn:container.program(20,data,0),inverse:container.noop,data,loc:{
start:{line:85,column:32},end:{line:85,column:103}}}))!=null?stack1:"")+((stack1=lookupProperty(helpers,"if").call(alias2,(stack1=depth0!=null?lookupProperty(depth0,"http"):depth0)!=null?lookupProperty(
stack1,"localUrl"):stack1,{name:"if",hash:{},fn:container.program(21,data,0),inverse:container.noop,data,loc:{start:{line:85,column:103},end:{line:85,column:160}}}))!=null?stack1:"")+`,
        env.`+((stack1=alias1((stack1=depth0!=null?lookupProperty(depth0,"http"):depth0)!=null?lookupProperty(stack1,"tokenVariable"):stack1,depth0))!=null?stack1:"")+((stack1=lookupProperty(helpers,"\
if").call(alias2,(stack1=depth0!=null?lookupProperty(depth0,"on"):depth0)!=null?lookupProperty(stack1,"user-config"):stack1,{name:"if",hash:{},fn:container.program(22,data,0),inverse:container.noop,data,
loc:{start:{line:86,column:34},end:{line:86,column:107}}}))!=null?stack1:"")+`,
      ),
`},20:function(container,depth0,helpers,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};
return" ?? userConfig.read()."+((stack1=container.lambda((stack1=depth0!=null?lookupProperty(depth0,"httpSettings"):depth0)!=null?lookupProperty(stack1,"url"):stack1,depth0))!=null?stack1:"")},21:function(container,depth0,helpers,partials,data){
var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return" ?? "+((stack1=(lookupProperty(
helpers,"literal")||depth0&&lookupProperty(depth0,"literal")||container.hooks.helperMissing).call(depth0??(container.nullContext||{}),(stack1=depth0!=null?lookupProperty(depth0,"http"):depth0)!=null?lookupProperty(
stack1,"localUrl"):stack1,{name:"literal",hash:{},data,loc:{start:{line:85,column:128},end:{line:85,column:153}}}))!=null?stack1:"")},22:function(container,depth0,helpers,partials,data){var stack1,lookupProperty=container.
lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return" ?? userConfig.read()."+((stack1=container.lambda((stack1=
depth0!=null?lookupProperty(depth0,"httpSettings"):depth0)!=null?lookupProperty(stack1,"token"):stack1,depth0))!=null?stack1:"")},23:function(container,depth0,helpers,partials,data){var stack1,helper,
lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return"    database: () => (database ??\
= openDatabase(databasePath(env."+((stack1=(helper=(helper=lookupProperty(helpers,"prefix")||(depth0!=null?lookupProperty(depth0,"prefix"):depth0))!=null?helper:container.hooks.helperMissing,typeof helper==
"function"?helper.call(depth0??(container.nullContext||{}),{name:"prefix",hash:{},data,loc:{start:{line:90,column:64},end:{line:90,column:74}}}):helper))!=null?stack1:"")+`_DATA_DIR))),
`},24:function(container,depth0,helpers,partials,data){return`    shell: new Shell(logger),
`},25:function(container,depth0,helpers,partials,data){return`    files: new Files(process.cwd()),
`},26:function(container,depth0,helpers,partials,data){return`    daemon: new DaemonManager(userConfig, () => join(dirname(userConfig.path), 'daemon.log')),
`},compiler:[8,">= 4.3.0"],main:function(container,depth0,helpers,partials,data){var stack1,alias1=depth0??(container.nullContext||{}),lookupProperty=container.lookupProperty||function(parent,propertyName){
if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return((stack1=lookupProperty(helpers,"if").call(alias1,(stack1=depth0!=null?lookupProperty(depth0,"on"):depth0)!=
null?lookupProperty(stack1,"daemon"):stack1,{name:"if",hash:{},fn:container.program(0,data,0),inverse:container.noop,data,loc:{start:{line:1,column:0},end:{line:3,column:7}}}))!=null?stack1:"")+`impor\
t { type Env, readEnv } from './config/env.js';
`+((stack1=lookupProperty(helpers,"if").call(alias1,(stack1=depth0!=null?lookupProperty(depth0,"on"):depth0)!=null?lookupProperty(stack1,"project-config"):stack1,{name:"if",hash:{},fn:container.program(
1,data,0),inverse:container.noop,data,loc:{start:{line:5,column:0},end:{line:7,column:7}}}))!=null?stack1:"")+((stack1=lookupProperty(helpers,"if").call(alias1,(stack1=depth0!=null?lookupProperty(depth0,
"on"):depth0)!=null?lookupProperty(stack1,"user-config"):stack1,{name:"if",hash:{},fn:container.program(2,data,0),inverse:container.noop,data,loc:{start:{line:8,column:0},end:{line:10,column:7}}}))!=null?
stack1:"")+((stack1=lookupProperty(helpers,"if").call(alias1,(stack1=depth0!=null?lookupProperty(depth0,"on"):depth0)!=null?lookupProperty(stack1,"local-database"):stack1,{name:"if",hash:{},fn:container.
program(3,data,0),inverse:container.noop,data,loc:{start:{line:11,column:0},end:{line:14,column:7}}}))!=null?stack1:"")+((stack1=lookupProperty(helpers,"if").call(alias1,(stack1=depth0!=null?lookupProperty(
depth0,"on"):depth0)!=null?lookupProperty(stack1,"daemon"):stack1,{name:"if",hash:{},fn:container.program(4,data,0),inverse:container.noop,data,loc:{start:{line:15,column:0},end:{line:17,column:7}}}))!=
null?stack1:"")+((stack1=lookupProperty(helpers,"if").call(alias1,(stack1=depth0!=null?lookupProperty(depth0,"on"):depth0)!=null?lookupProperty(stack1,"http-client"):stack1,{name:"if",hash:{},fn:container.
program(5,data,0),inverse:container.noop,data,loc:{start:{line:18,column:0},end:{line:20,column:7}}}))!=null?stack1:"")+`import type { Terminal } from './types/index.js';
import { Logger } from './ui/logger.js';
import { Output } from './ui/output.js';
`+((stack1=lookupProperty(helpers,"if").call(alias1,(stack1=depth0!=null?lookupProperty(depth0,"on"):depth0)!=null?lookupProperty(stack1,"file-operations"):stack1,{name:"if",hash:{},fn:container.program(
6,data,0),inverse:container.noop,data,loc:{start:{line:24,column:0},end:{line:26,column:7}}}))!=null?stack1:"")+((stack1=lookupProperty(helpers,"if").call(alias1,(stack1=depth0!=null?lookupProperty(depth0,
"on"):depth0)!=null?lookupProperty(stack1,"shell"):stack1,{name:"if",hash:{},fn:container.program(7,data,0),inverse:container.noop,data,loc:{start:{line:27,column:0},end:{line:29,column:7}}}))!=null?stack1:
"")+`
/** What a service may use. Nothing is opened or read until it is needed. */
export interface Dependencies {
  env: Env;
`+((stack1=lookupProperty(helpers,"if").call(alias1,(stack1=depth0!=null?lookupProperty(depth0,"on"):depth0)!=null?lookupProperty(stack1,"user-config"):stack1,{name:"if",hash:{},fn:container.program(8,
data,0),inverse:container.noop,data,loc:{start:{line:34,column:0},end:{line:36,column:7}}}))!=null?stack1:"")+((stack1=lookupProperty(helpers,"if").call(alias1,(stack1=depth0!=null?lookupProperty(depth0,
"on"):depth0)!=null?lookupProperty(stack1,"project-config"):stack1,{name:"if",hash:{},fn:container.program(9,data,0),inverse:container.noop,data,loc:{start:{line:37,column:0},end:{line:39,column:7}}}))!=
null?stack1:"")+((stack1=lookupProperty(helpers,"if").call(alias1,(stack1=depth0!=null?lookupProperty(depth0,"on"):depth0)!=null?lookupProperty(stack1,"http-client"):stack1,{name:"if",hash:{},fn:container.
program(10,data,0),inverse:container.noop,data,loc:{start:{line:40,column:0},end:{line:42,column:7}}}))!=null?stack1:"")+((stack1=lookupProperty(helpers,"if").call(alias1,(stack1=depth0!=null?lookupProperty(
depth0,"on"):depth0)!=null?lookupProperty(stack1,"local-database"):stack1,{name:"if",hash:{},fn:container.program(11,data,0),inverse:container.noop,data,loc:{start:{line:43,column:0},end:{line:45,column:7}}}))!=
null?stack1:"")+((stack1=lookupProperty(helpers,"if").call(alias1,(stack1=depth0!=null?lookupProperty(depth0,"on"):depth0)!=null?lookupProperty(stack1,"shell"):stack1,{name:"if",hash:{},fn:container.program(
12,data,0),inverse:container.noop,data,loc:{start:{line:46,column:0},end:{line:48,column:7}}}))!=null?stack1:"")+((stack1=lookupProperty(helpers,"if").call(alias1,(stack1=depth0!=null?lookupProperty(depth0,
"on"):depth0)!=null?lookupProperty(stack1,"file-operations"):stack1,{name:"if",hash:{},fn:container.program(13,data,0),inverse:container.noop,data,loc:{start:{line:49,column:0},end:{line:51,column:7}}}))!=
null?stack1:"")+((stack1=lookupProperty(helpers,"if").call(alias1,(stack1=depth0!=null?lookupProperty(depth0,"on"):depth0)!=null?lookupProperty(stack1,"daemon"):stack1,{name:"if",hash:{},fn:container.
program(14,data,0),inverse:container.noop,data,loc:{start:{line:52,column:0},end:{line:54,column:7}}}))!=null?stack1:"")+`}

/** What a handler may use. */
export interface Context {
  terminal: Terminal;
  logger: Logger;
  output: Output;
  dependencies: Dependencies;
}

export function createContext(variables: NodeJS.ProcessEnv, terminal: Terminal): Context {
  const env = readEnv(variables);
  const logger = new Logger(terminal);
`+((stack1=lookupProperty(helpers,"if").call(alias1,(stack1=depth0!=null?lookupProperty(depth0,"on"):depth0)!=null?lookupProperty(stack1,"user-config"):stack1,{name:"if",hash:{},fn:container.program(15,
data,0),inverse:container.noop,data,loc:{start:{line:68,column:0},end:{line:70,column:7}}}))!=null?stack1:"")+((stack1=lookupProperty(helpers,"if").call(alias1,(stack1=depth0!=null?lookupProperty(depth0,
"on"):depth0)!=null?lookupProperty(stack1,"local-database"):stack1,{name:"if",hash:{},fn:container.program(16,data,0),inverse:container.noop,data,loc:{start:{line:71,column:0},end:{line:73,column:7}}}))!=
null?stack1:"")+`  const dependencies: Dependencies = {
    env,
`+((stack1=lookupProperty(helpers,"if").call(alias1,(stack1=depth0!=null?lookupProperty(depth0,"on"):depth0)!=null?lookupProperty(stack1,"user-config"):stack1,{name:"if",hash:{},fn:container.program(17,
data,0),inverse:container.noop,data,loc:{start:{line:76,column:0},end:{line:78,column:7}}}))!=null?stack1:"")+((stack1=lookupProperty(helpers,"if").call(alias1,(stack1=depth0!=null?lookupProperty(depth0,
"on"):depth0)!=null?lookupProperty(stack1,"project-config"):stack1,{name:"if",hash:{},fn:container.program(18,data,0),inverse:container.noop,data,loc:{start:{line:79,column:0},end:{line:81,column:7}}}))!=
null?stack1:"")+((stack1=lookupProperty(helpers,"if").call(alias1,(stack1=depth0!=null?lookupProperty(depth0,"on"):depth0)!=null?lookupProperty(stack1,"http-client"):stack1,{name:"if",hash:{},fn:container.
program(19,data,0),inverse:container.noop,data,loc:{start:{line:82,column:0},end:{line:88,column:7}}}))!=null?stack1:"")+((stack1=lookupProperty(helpers,"if").call(alias1,(stack1=depth0!=null?lookupProperty(
depth0,"on"):depth0)!=null?lookupProperty(stack1,"local-database"):stack1,{name:"if",hash:{},fn:container.program(23,data,0),inverse:container.noop,data,loc:{start:{line:89,column:0},end:{line:91,column:7}}}))!=
null?stack1:"")+((stack1=lookupProperty(helpers,"if").call(alias1,(stack1=depth0!=null?lookupProperty(depth0,"on"):depth0)!=null?lookupProperty(stack1,"shell"):stack1,{name:"if",hash:{},fn:container.program(
24,data,0),inverse:container.noop,data,loc:{start:{line:92,column:0},end:{line:94,column:7}}}))!=null?stack1:"")+((stack1=lookupProperty(helpers,"if").call(alias1,(stack1=depth0!=null?lookupProperty(depth0,
"on"):depth0)!=null?lookupProperty(stack1,"file-operations"):stack1,{name:"if",hash:{},fn:container.program(25,data,0),inverse:container.noop,data,loc:{start:{line:95,column:0},end:{line:97,column:7}}}))!=
null?stack1:"")+((stack1=lookupProperty(helpers,"if").call(alias1,(stack1=depth0!=null?lookupProperty(depth0,"on"):depth0)!=null?lookupProperty(stack1,"daemon"):stack1,{name:"if",hash:{},fn:container.
program(26,data,0),inverse:container.noop,data,loc:{start:{line:98,column:0},end:{line:100,column:7}}}))!=null?stack1:"")+`  };
  return { terminal, logger, output: new Output(terminal, logger), dependencies };
}
`},useData:!0},"project/src/daemon/runner.ts":{compiler:[8,">= 4.3.0"],main:function(container,depth0,helpers,partials,data){var stack1,helper,lookupProperty=container.lookupProperty||function(parent,propertyName){
if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return`import { setTimeout } from 'node:timers/promises';
import type { Context } from '../context.js';
import { messageOf } from '../errors.js';
import { onSignal } from '../utils/signal.js';
import { DaemonWork } from './work.js';

const INTERVAL_SECONDS = `+((stack1=(helper=(helper=lookupProperty(helpers,"daemonInterval")||(depth0!=null?lookupProperty(depth0,"daemonInterval"):depth0))!=null?helper:container.hooks.helperMissing,
typeof helper=="function"?helper.call(depth0??(container.nullContext||{}),{name:"daemonInterval",hash:{},data,loc:{start:{line:7,column:25},end:{line:7,column:43}}}):helper))!=null?stack1:"")+`;

/** Works until a signal comes. Its stderr is the log file. */
export async function runDaemon({ logger, dependencies }: Context): Promise<never> {
  const log = (message: string): void => logger.info(\`\${new Date().toISOString()} \${message}\`);
  const work = new DaemonWork(dependencies);
  let round = Promise.resolve();
  onSignal(async () => {
    await round;
    log('Stopped.');
  });
  log('Started.');
  for (;;) {
    round = work.runOnce().then(log, (error: unknown) => log(\`error: \${messageOf(error)}\`));
    await round;
    await setTimeout(INTERVAL_SECONDS * 1000);
  }
}
`},useData:!0},"project/src/daemon/work.ts":{compiler:[8,">= 4.3.0"],main:function(container,depth0,helpers,partials,data){var stack1,alias1=container.lambda,lookupProperty=container.lookupProperty||function(parent,propertyName){
if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return`import type { Dependencies } from '../context.js';
import { CliError } from '../errors.js';

export class DaemonWork {
  constructor(protected readonly dependencies: Dependencies) {}

`+((stack1=alias1((stack1=depth0!=null?lookupProperty(depth0,"daemonWork"):depth0)!=null?lookupProperty(stack1,"doc"):stack1,depth0))!=null?stack1:"")+`
  async runOnce(): Promise<string> {
    throw CliError.notImplemented('the work of the daemon', [`+((stack1=alias1((stack1=depth0!=null?lookupProperty(depth0,"daemonWork"):depth0)!=null?lookupProperty(stack1,"ids"):stack1,depth0))!=null?
stack1:"")+`]);
  }
}
`},useData:!0},"project/src/db/checkpoints.ts":`import { eq } from 'drizzle-orm';
import type { Db } from './client.js';
import { batchCheckpointsTable as table } from './schema.js';

/** The items that a batch has finished, so that the next run can skip them. */
export class Checkpoints {
  constructor(
    private readonly db: Db,
    private readonly job: string,
  ) {}

  pending(items: string[]): string[] {
    const rows = this.db.select().from(table).where(eq(table.job, this.job)).all();
    const done = new Set(rows.map(({ item }) => item));
    return items.filter((item) => !done.has(item));
  }

  markDone(item: string): void {
    this.db.insert(table).values({ job: this.job, item }).run();
  }

  clear(): void {
    this.db.delete(table).where(eq(table.job, this.job)).run();
  }
}
`,"project/src/db/client.ts":`import { join } from 'node:path';
import Database from 'better-sqlite3';
import { type BetterSQLite3Database, drizzle } from 'drizzle-orm/better-sqlite3';
import { migrate } from 'drizzle-orm/better-sqlite3/migrator';
import { PACKAGE_ROOT } from '../package.js';

export type Db = BetterSQLite3Database;

/** Opens the database and applies the migrations that it lacks. Tests pass \`:memory:\`. */
export function openDatabase(path: string): Db {
  const connection = new Database(path);
  connection.pragma('journal_mode = WAL');
  connection.pragma('foreign_keys = ON');
  const db = drizzle(connection);
  migrate(db, { migrationsFolder: join(PACKAGE_ROOT, 'drizzle') });
  return db;
}
`,"project/src/db/path.ts":`import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import envPaths from 'env-paths';
import { BINARY } from '../package.js';

export function databasePath(folder: string = envPaths(BINARY, { suffix: '' }).data): string {
  mkdirSync(folder, { recursive: true });
  return join(folder, 'data.db');
}
`,"project/src/db/schema.ts":{0:function(container,depth0,helpers,partials,data){return"real, "},1:function(container,depth0,helpers,partials,data){var stack1,helper,alias1=depth0??(container.nullContext||
{}),alias2=container.hooks.helperMissing,alias3="function",lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};
return`
export const `+((stack1=(helper=(helper=lookupProperty(helpers,"variable")||(depth0!=null?lookupProperty(depth0,"variable"):depth0))!=null?helper:alias2,typeof helper===alias3?helper.call(alias1,{name:"\
variable",hash:{},data,loc:{start:{line:5,column:13},end:{line:5,column:25}}}):helper))!=null?stack1:"")+" = sqliteTable('"+((stack1=(helper=(helper=lookupProperty(helpers,"name")||(depth0!=null?lookupProperty(
depth0,"name"):depth0))!=null?helper:alias2,typeof helper===alias3?helper.call(alias1,{name:"name",hash:{},data,loc:{start:{line:5,column:41},end:{line:5,column:49}}}):helper))!=null?stack1:"")+`', {
  id: text('id').primaryKey().$defaultFn(randomUUID),
`+((stack1=lookupProperty(helpers,"each").call(alias1,depth0!=null?lookupProperty(depth0,"columns"):depth0,{name:"each",hash:{},fn:container.program(2,data,0),inverse:container.noop,data,loc:{start:{line:7,
column:0},end:{line:9,column:9}}}))!=null?stack1:"")+`  createdAt: integer('created_at', { mode: 'timestamp' }).notNull().$defaultFn(() => new Date()),
  updatedAt: integer('updated_at', { mode: 'timestamp' }).notNull().$onUpdateFn(() => new Date()),
});
`},2:function(container,depth0,helpers,partials,data){var stack1,helper,alias1=depth0??(container.nullContext||{}),alias2=container.hooks.helperMissing,alias3="function",lookupProperty=container.lookupProperty||
function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return"  "+((stack1=(helper=(helper=lookupProperty(helpers,"property")||(depth0!=
null?lookupProperty(depth0,"property"):depth0))!=null?helper:alias2,typeof helper===alias3?helper.call(alias1,{name:"property",hash:{},data,loc:{start:{line:8,column:2},end:{line:8,column:14}}}):helper))!=
null?stack1:"")+": "+((stack1=(helper=(helper=lookupProperty(helpers,"builder")||(depth0!=null?lookupProperty(depth0,"builder"):depth0))!=null?helper:alias2,typeof helper===alias3?helper.call(alias1,{
name:"builder",hash:{},data,loc:{start:{line:8,column:16},end:{line:8,column:27}}}):helper))!=null?stack1:"")+`,
`},compiler:[8,">= 4.3.0"],main:function(container,depth0,helpers,partials,data){var stack1,alias1=depth0??(container.nullContext||{}),lookupProperty=container.lookupProperty||function(parent,propertyName){
if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return`import { randomUUID } from 'node:crypto';
import { integer, `+((stack1=lookupProperty(helpers,"if").call(alias1,depth0!=null?lookupProperty(depth0,"usesReal"):depth0,{name:"if",hash:{},fn:container.program(0,data,0),inverse:container.noop,data,
loc:{start:{line:2,column:18},end:{line:2,column:47}}}))!=null?stack1:"")+`sqliteTable, text } from 'drizzle-orm/sqlite-core';
`+((stack1=lookupProperty(helpers,"each").call(alias1,depth0!=null?lookupProperty(depth0,"tables"):depth0,{name:"each",hash:{},fn:container.program(1,data,0),inverse:container.noop,data,loc:{start:{line:3,
column:0},end:{line:13,column:9}}}))!=null?stack1:"")},useData:!0},"project/src/errors.ts":`import { CommanderError } from 'commander';
import type { z } from 'zod';
import type { Context } from './context.js';

export const ExitCode = {
  SUCCESS: 0,
  GENERAL_ERROR: 1,
  INVALID_INPUT: 2,
  NOT_FOUND: 3,
  UNAUTHORIZED: 4,
  NETWORK_ERROR: 5,
  CONFIG_ERROR: 6,
  NOT_IMPLEMENTED: 70,
  INTERRUPTED: 130,
} as const;

export class CliError extends Error {
  constructor(
    message: string,
    readonly code: string,
    readonly exitCode: number,
    readonly details?: unknown,
  ) {
    super(message);
  }

  static invalidInput(message: string): CliError {
    return new CliError(message, 'INVALID_INPUT', ExitCode.INVALID_INPUT);
  }

  static notFound(message: string): CliError {
    return new CliError(message, 'NOT_FOUND', ExitCode.NOT_FOUND);
  }

  static unauthorized(message: string): CliError {
    return new CliError(message, 'UNAUTHORIZED', ExitCode.UNAUTHORIZED);
  }

  static network(message: string): CliError {
    return new CliError(message, 'NETWORK_ERROR', ExitCode.NETWORK_ERROR);
  }

  static config(message: string): CliError {
    return new CliError(message, 'CONFIG_ERROR', ExitCode.CONFIG_ERROR);
  }

  static notImplemented(what: string, requirements: string[]): CliError {
    const cited = requirements.length > 0 ? \` See \${requirements.join(', ')}.\` : '';
    return new CliError(\`"\${what}" is not implemented yet.\${cited}\`, 'NOT_IMPLEMENTED', ExitCode.NOT_IMPLEMENTED);
  }
}

/** Keeps working code from running while it would break a rule. Remove the call once the rule is enforced. */
export function failUntilEnforced(what: string, requirements: string[]): void {
  throw CliError.notImplemented(what, requirements);
}

/** Parses what crosses a boundary. \`what\` names it in the message. */
export function validate<Schema extends z.ZodTypeAny>(
  schema: Schema,
  value: unknown,
  what = 'input',
  exitCode: number = ExitCode.INVALID_INPUT,
): z.output<Schema> {
  const result = schema.safeParse(value);
  if (result.success) return result.data;
  const problems = result.error.issues.map(({ path, message }) => [path.join('.'), message].filter(Boolean).join(': '));
  const code = Object.entries(ExitCode).find(([, number]) => number === exitCode)?.[0] ?? 'GENERAL_ERROR';
  throw new CliError(\`Invalid \${what}. \${problems.join('; ')}\`, code, exitCode);
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** Reports a failure of any command, and returns its exit code. */
export function handleError(error: unknown, { output, logger }: Context): number {
  // Commander also throws after it has printed the help or the version.
  if (error instanceof CommanderError && (error.exitCode === 0 || error.code === 'commander.help')) {
    return error.exitCode === 0 ? ExitCode.SUCCESS : ExitCode.INVALID_INPUT;
  }
  const failure = asCliError(error);
  output.failure(failure);
  if (error instanceof Error && error.stack) logger.debug(error.stack);
  return failure.exitCode;
}

function asCliError(error: unknown): CliError {
  if (error instanceof CliError) return error;
  if (error instanceof CommanderError) return CliError.invalidInput(error.message.replace(/^error: /, ''));
  if (error instanceof Error && error.name === 'ExitPromptError') {
    return new CliError('Interrupted.', 'INTERRUPTED', ExitCode.INTERRUPTED);
  }
  return new CliError(messageOf(error), 'GENERAL_ERROR', ExitCode.GENERAL_ERROR);
}
`,"project/src/package.ts":{compiler:[8,">= 4.3.0"],main:function(container,depth0,helpers,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.
hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return`import { fileURLToPath } from 'node:url';
import packageJson from '../package.json' with { type: 'json' };

export { packageJson };

export const BINARY = `+((stack1=(lookupProperty(helpers,"literal")||depth0&&lookupProperty(depth0,"literal")||container.hooks.helperMissing).call(depth0??(container.nullContext||{}),(stack1=depth0!=null?
lookupProperty(depth0,"cli"):depth0)!=null?lookupProperty(stack1,"binary"):stack1,{name:"literal",hash:{},data,loc:{start:{line:6,column:22},end:{line:6,column:44}}}))!=null?stack1:"")+`;

/** The folder of package.json. Both this file and the bundle are one level below it. */
export const PACKAGE_ROOT = fileURLToPath(new URL('..', import.meta.url));
`},useData:!0},"project/src/program.ts":{0:function(container,depth0,helpers,partials,data){var stack1,helper,alias1=depth0??(container.nullContext||{}),alias2=container.hooks.helperMissing,alias3="fu\
nction",lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return"import { "+((stack1=(helper=
(helper=lookupProperty(helpers,"register")||(depth0!=null?lookupProperty(depth0,"register"):depth0))!=null?helper:alias2,typeof helper===alias3?helper.call(alias1,{name:"register",hash:{},data,loc:{start:{
line:4,column:9},end:{line:4,column:21}}}):helper))!=null?stack1:"")+" } from './commands/"+((stack1=(helper=(helper=lookupProperty(helpers,"slug")||(depth0!=null?lookupProperty(depth0,"slug"):depth0))!=
null?helper:alias2,typeof helper===alias3?helper.call(alias1,{name:"slug",hash:{},data,loc:{start:{line:4,column:41},end:{line:4,column:49}}}):helper))!=null?stack1:"")+`/index.js';
`},1:function(container,depth0,helpers,partials,data){return`import { banner } from './ui/banner.js';
`},2:function(container,depth0,helpers,partials,data){return"  program.addHelpText('before', () => (terminal.isInteractive ? banner(`${BINARY} ${packageJson.version}`) : ''));\n"},3:function(container,depth0,helpers,partials,data){
var stack1,helper,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return"  "+((stack1=(helper=
(helper=lookupProperty(helpers,"register")||(depth0!=null?lookupProperty(depth0,"register"):depth0))!=null?helper:container.hooks.helperMissing,typeof helper=="function"?helper.call(depth0??(container.
nullContext||{}),{name:"register",hash:{},data,loc:{start:{line:27,column:2},end:{line:27,column:14}}}):helper))!=null?stack1:"")+`(program, context);
`},compiler:[8,">= 4.3.0"],main:function(container,depth0,helpers,partials,data){var stack1,alias1=depth0??(container.nullContext||{}),lookupProperty=container.lookupProperty||function(parent,propertyName){
if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return`import chalk from 'chalk';
import { Command } from 'commander';
`+((stack1=lookupProperty(helpers,"each").call(alias1,depth0!=null?lookupProperty(depth0,"registered"):depth0,{name:"each",hash:{},fn:container.program(0,data,0),inverse:container.noop,data,loc:{start:{
line:3,column:0},end:{line:5,column:9}}}))!=null?stack1:"")+`import type { Context } from './context.js';
import { ExitCode, handleError } from './errors.js';
import { BINARY, packageJson } from './package.js';
`+((stack1=lookupProperty(helpers,"if").call(alias1,(stack1=depth0!=null?lookupProperty(depth0,"on"):depth0)!=null?lookupProperty(stack1,"banner"):stack1,{name:"if",hash:{},fn:container.program(1,data,
0),inverse:container.noop,data,loc:{start:{line:9,column:0},end:{line:11,column:7}}}))!=null?stack1:"")+`
export function createProgram(context: Context): Command {
  const { terminal } = context;
  const program = new Command(BINARY)
    .description(packageJson.description)
    .version(packageJson.version)
    .enablePositionalOptions()
    .allowExcessArguments(false)
    .exitOverride()
    .configureOutput({ writeOut: terminal.out, writeErr: terminal.err, outputError: () => undefined });
`+((stack1=lookupProperty(helpers,"if").call(alias1,(stack1=depth0!=null?lookupProperty(depth0,"on"):depth0)!=null?lookupProperty(stack1,"banner"):stack1,{name:"if",hash:{},fn:container.program(2,data,
0),inverse:container.noop,data,loc:{start:{line:22,column:0},end:{line:24,column:7}}}))!=null?stack1:"")+`
`+((stack1=lookupProperty(helpers,"each").call(alias1,depth0!=null?lookupProperty(depth0,"registered"):depth0,{name:"each",hash:{},fn:container.program(3,data,0),inverse:container.noop,data,loc:{start:{
line:26,column:0},end:{line:28,column:9}}}))!=null?stack1:"")+`
  addGlobalOptions(program, context);
  return program;
}

/** Runs one command line, and returns its exit code. */
export async function run(words: readonly string[], context: Context): Promise<number> {
  try {
    await createProgram(context).parseAsync(words, { from: 'user' });
    return ExitCode.SUCCESS;
  } catch (error) {
    return handleError(error, context);
  }
}

/** Each command gets its own copy, so that they work before and after its name. */
function addGlobalOptions(command: Command, context: Context): void {
  const add = (name: string, description: string, apply: () => void): void => {
    if (!command.options.some(({ long }) => long === \`--\${name}\`)) command.option(\`--\${name}\`, description);
    command.on(\`option:\${name}\`, apply);
  };
  add('json', 'Print one JSON object', () => context.output.enableJson());
  add('verbose', 'Print debug messages', () => context.logger.enableDebug());
  add('no-color', 'Print without colour', () => {
    chalk.level = 0;
  });
  for (const subcommand of command.commands) addGlobalOptions(subcommand, context);
}
`},useData:!0},"project/src/services/daemon.service.ts":{compiler:[8,">= 4.3.0"],main:function(container,depth0,helpers,partials,data){var stack1,helper,lookupProperty=container.lookupProperty||function(parent,propertyName){
if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return`import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { closeSync, existsSync, openSync, readFileSync } from 'node:fs';
import { setTimeout } from 'node:timers/promises';
import type { UserConfig } from '../config/user.config.js';
import { CliError, ExitCode } from '../errors.js';

const GRACE_MS = 10_000;

export type DaemonStatus = { running: boolean; pid?: number; startedAt?: string };

export class DaemonManager {
  constructor(
    private readonly config: UserConfig,
    private readonly logPath: () => string,
  ) {}

  async start(): Promise<DaemonStatus> {
    if (this.isRunning()) throw new CliError('The daemon is already running.', 'ALREADY_RUNNING', ExitCode.GENERAL_ERROR);
    const log = openSync(this.logPath(), 'a');
    const child = spawn(process.execPath, [...process.execArgv, ...process.argv.slice(1, 2)], {
      detached: true,
      stdio: ['ignore', log, log],
      env: { ...process.env, `+((stack1=(helper=(helper=lookupProperty(helpers,"prefix")||(depth0!=null?lookupProperty(depth0,"prefix"):depth0))!=null?helper:container.hooks.helperMissing,typeof helper==
"function"?helper.call(depth0??(container.nullContext||{}),{name:"prefix",hash:{},data,loc:{start:{line:24,column:29},end:{line:24,column:39}}}):helper))!=null?stack1:"")+`_DAEMON_MODE: '1' },
    });
    await once(child, 'spawn').finally(() => closeSync(log));
    child.unref();
    if (child.pid) this.config.daemon = { pid: child.pid, startedAt: new Date().toISOString() };
    return this.getStatus();
  }

  /** Asks with SIGTERM, and insists with SIGKILL. Stopping a stopped daemon is no failure. */
  async stop(): Promise<DaemonStatus> {
    const { pid } = this.getStatus();
    if (pid) {
      process.kill(pid, 'SIGTERM');
      const deadline = Date.now() + GRACE_MS;
      while (this.isRunning() && Date.now() < deadline) await setTimeout(100);
      if (this.isRunning()) process.kill(pid, 'SIGKILL');
    }
    this.config.daemon = undefined;
    return this.getStatus();
  }

  isRunning(): boolean {
    const record = this.config.daemon;
    try {
      return record !== undefined && process.kill(record.pid, 0);
    } catch {
      return false;
    }
  }

  getStatus(): DaemonStatus {
    return this.isRunning() ? { running: true, ...this.config.daemon } : { running: false };
  }

  getRecentLogs(count = 50): { line: string }[] {
    const path = this.logPath();
    const lines = existsSync(path) ? readFileSync(path, 'utf8').split('\\n').filter(Boolean) : [];
    return lines.slice(-count).map((line) => ({ line }));
  }
}
`},useData:!0},"project/src/services/http.client.ts":{compiler:[8,">= 4.3.0"],main:function(container,depth0,helpers,partials,data){var stack1,alias1=container.lambda,lookupProperty=container.lookupProperty||
function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return`import got, { HTTPError, type Method, RequestError } from 'got';
import type { z } from 'zod';
import { CliError, ExitCode, validate } from '../errors.js';
import { BINARY, packageJson } from '../package.js';

const TIMEOUT_SECONDS = `+((stack1=alias1((stack1=depth0!=null?lookupProperty(depth0,"http"):depth0)!=null?lookupProperty(stack1,"timeout"):stack1,depth0))!=null?stack1:"")+`;
const RETRIES = `+((stack1=alias1((stack1=depth0!=null?lookupProperty(depth0,"http"):depth0)!=null?lookupProperty(stack1,"retries"):stack1,depth0))!=null?stack1:"")+`;

export interface RequestOptions {
  query?: Record<string, string | number | boolean | undefined>;
  json?: unknown;
}

export class HttpClient {
  constructor(
    private readonly baseUrl: string | undefined,
    private readonly token: string | undefined,
  ) {}

  /** Sends a request to \`path\` below the base URL, and parses the JSON answer with \`schema\`. */
  async request<Schema extends z.ZodTypeAny>(
    method: Method,
    path: string,
    schema: Schema,
    { query, json }: RequestOptions = {},
  ): Promise<z.output<Schema>> {
    if (!this.baseUrl) throw CliError.config('The address of the API is not known. Set `+((stack1=alias1((stack1=depth0!=null?lookupProperty(depth0,"http"):depth0)!=null?lookupProperty(stack1,"urlVari\
able"):stack1,depth0))!=null?stack1:"")+`.');
    const what = \`\${method} \${path}\`;
    const body = await got(path.replace(/^\\/+/, ''), {
      method,
      prefixUrl: this.baseUrl,
      searchParams: query,
      json,
      headers: {
        'user-agent': \`\${BINARY}/\${packageJson.version}\`,
        authorization: this.token && \`Bearer \${this.token}\`,
      },
      timeout: { request: TIMEOUT_SECONDS * 1000 },
      retry: { limit: RETRIES },
    })
      .json<unknown>()
      .catch((error: unknown) => {
        throw translate(error, what);
      });
    return validate(schema, body === '' ? undefined : body, \`answer to \${what}\`, ExitCode.NETWORK_ERROR);
  }
}

function translate(error: unknown, what: string): unknown {
  if (!(error instanceof RequestError)) return error;
  if (!(error instanceof HTTPError)) return CliError.network(\`\${what} failed: \${error.code}.\`);
  const status = error.response.statusCode;
  if (status === 401 || status === 403) return CliError.unauthorized(\`\${what} was refused. Check `+((stack1=alias1((stack1=depth0!=null?lookupProperty(depth0,"http"):depth0)!=null?lookupProperty(stack1,
"tokenVariable"):stack1,depth0))!=null?stack1:"")+".`);\n  return status === 404 ? CliError.notFound(`${what} found nothing.`) : CliError.network(`${what} answered ${status}.`);\n}\n"},useData:!0},"pr\
oject/src/types/index.ts":`/** Where text goes: results to \`out\`, and everything else to \`err\`. */
export interface Terminal {
  out(text: string): void;
  err(text: string): void;
  /** Whether a person is there to answer. */
  isInteractive: boolean;
}

/** A command's arguments and options, before validation. */
export type Values = Record<string, unknown>;

export type Row = Record<string, unknown>;

/** The headings of a result's fields, by property, in the order in which they are printed. */
export type Labels = Record<string, string>;

/** What \`--json\` prints. */
export type CliOutput =
  | { version: string; success: true; data: unknown }
  | { version: string; success: false; error: { code: string; message: string; details?: unknown } };
`,"project/src/ui/banner.ts":`import boxen from 'boxen';

export function banner(text: string, title?: string): string {
  return boxen(text, { title, padding: { left: 2, right: 2 }, borderStyle: 'round' });
}
`,"project/src/ui/confirm.ts":{0:function(container,depth0,helpers,partials,data){return", ExitCode"},1:function(container,depth0,helpers,partials,data){return`import { ask, canAsk } from './prompts.j\
s';
`},2:function(container,depth0,helpers,partials,data){return"_"},3:function(container,depth0,helpers,partials,data){return"  if (!canAsk(context)) throw CliError.invalidInput(`\"${action}\" needs confir\
mation. Add ${flag}.`);\n  const isAgreed = await ask.confirm(`${action}?`, false);\n  if (!isAgreed) throw new CliError('Cancelled.', 'CANCELLED', ExitCode.GENERAL_ERROR);\n"},4:function(container,depth0,helpers,partials,data){
return'  throw CliError.invalidInput(`"${action}" needs confirmation. Add ${flag}.`);\n'},compiler:[8,">= 4.3.0"],main:function(container,depth0,helpers,partials,data){var stack1,alias1=depth0??(container.
nullContext||{}),lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return`import type { C\
ontext } from '../context.js';
import { CliError`+((stack1=lookupProperty(helpers,"if").call(alias1,(stack1=depth0!=null?lookupProperty(depth0,"on"):depth0)!=null?lookupProperty(stack1,"prompts"):stack1,{name:"if",hash:{},fn:container.
program(0,data,0),inverse:container.noop,data,loc:{start:{line:2,column:17},end:{line:2,column:52}}}))!=null?stack1:"")+` } from '../errors.js';
`+((stack1=lookupProperty(helpers,"if").call(alias1,(stack1=depth0!=null?lookupProperty(depth0,"on"):depth0)!=null?lookupProperty(stack1,"prompts"):stack1,{name:"if",hash:{},fn:container.program(1,data,
0),inverse:container.noop,data,loc:{start:{line:3,column:0},end:{line:5,column:7}}}))!=null?stack1:"")+"\n/** Returns only when the user agrees. `flag` is the option that agrees in advance. */\nexport a\
sync function requireConfirmation("+((stack1=lookupProperty(helpers,"unless").call(alias1,(stack1=depth0!=null?lookupProperty(depth0,"on"):depth0)!=null?lookupProperty(stack1,"prompts"):stack1,{name:"\
unless",hash:{},fn:container.program(2,data,0),inverse:container.noop,data,loc:{start:{line:8,column:42},end:{line:8,column:76}}}))!=null?stack1:"")+`context: Context, action: string, flag: string): P\
romise<void> {
`+((stack1=lookupProperty(helpers,"if").call(alias1,(stack1=depth0!=null?lookupProperty(depth0,"on"):depth0)!=null?lookupProperty(stack1,"prompts"):stack1,{name:"if",hash:{},fn:container.program(3,data,
0),inverse:container.program(4,data,0),data,loc:{start:{line:9,column:0},end:{line:15,column:7}}}))!=null?stack1:"")+`}
`},useData:!0},"project/src/ui/formats.ts":`import type { Row } from '../types/index.js';

export function cellOf(value: unknown): string {
  if (value === undefined || value === null) return '';
  return typeof value === 'object' ? JSON.stringify(value) : String(value);
}

/** One "Label: value" line for each field that has a value. */
export function toLines(head: string[], cells: string[]): string {
  return head.flatMap((label, index) => (cells[index] ? [\`\${label}: \${cells[index]}\`] : [])).join('\\n');
}

export function toCsv(rows: string[][]): string {
  const quote = (cell: string): string => (/[",\\r\\n]/.test(cell) ? \`"\${cell.replaceAll('"', '""')}"\` : cell);
  return rows.map((row) => row.map(quote).join(',')).join('\\n');
}

/** Keys and values are written as JSON, which is valid YAML and never ambiguous. */
export function toYaml(data: Row | Row[]): string {
  if (Array.isArray(data)) return data.map((row) => \`- \${toYaml(row).replaceAll('\\n', '\\n  ')}\`).join('\\n') || '[]';
  const lines = Object.entries(data).map(([key, value]) => \`\${JSON.stringify(key)}: \${JSON.stringify(value ?? null)}\`);
  return lines.join('\\n') || '{}';
}
`,"project/src/ui/logger.ts":`import chalk from 'chalk';
import type { Terminal } from '../types/index.js';

/** Messages for people. They go to stderr, so that stdout holds only results. */
export class Logger {
  private isVerbose = false;

  constructor(private readonly terminal: Terminal) {}

  enableDebug(): void {
    this.isVerbose = true;
  }

  info(message: string): void {
    this.terminal.err(\`\${message}\\n\`);
  }

  success(message: string): void {
    this.info(\`\${chalk.green('\u2714')} \${message}\`);
  }

  warn(message: string): void {
    this.info(\`\${chalk.yellow('warning:')} \${message}\`);
  }

  error(message: string): void {
    this.info(\`\${chalk.red('error:')} \${message}\`);
  }

  debug(message: string): void {
    if (this.isVerbose) this.info(chalk.dim(message));
  }
}
`,"project/src/ui/output.ts":{0:function(container,depth0,helpers,partials,data){return`import { toTable } from './table.js';
`},1:function(container,depth0,helpers,partials,data){return`  if (format !== 'text' && format !== 'plain') return toTable(head, cells);
`},compiler:[8,">= 4.3.0"],main:function(container,depth0,helpers,partials,data){var stack1,alias1=depth0??(container.nullContext||{}),lookupProperty=container.lookupProperty||function(parent,propertyName){
if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return`import type { CliError } from '../errors.js';
import { packageJson } from '../package.js';
import type { CliOutput, Labels, Row, Terminal } from '../types/index.js';
import { cellOf, toCsv, toLines, toYaml } from './formats.js';
import type { Logger } from './logger.js';
`+((stack1=lookupProperty(helpers,"if").call(alias1,(stack1=depth0!=null?lookupProperty(depth0,"on"):depth0)!=null?lookupProperty(stack1,"table-output"):stack1,{name:"if",hash:{},fn:container.program(
0,data,0),inverse:container.noop,data,loc:{start:{line:6,column:0},end:{line:8,column:7}}}))!=null?stack1:"")+`
/** The only writer of results. */
export class Output {
  isJson = false;

  constructor(
    private readonly terminal: Terminal,
    private readonly logger: Logger,
  ) {}

  enableJson(): void {
    this.isJson = true;
  }

  /** \`format\` is the value of a command's own format option. \`--json\` outranks it. */
  result(data: Row | Row[], labels: Labels, format = ''): void {
    const wanted = this.isJson ? 'json' : format.toLowerCase();
    if (wanted === 'json') this.json({ version: packageJson.version, success: true, data });
    else this.terminal.out(\`\${render(data, labels, wanted)}\\n\`);
  }

  failure({ code, message, details }: CliError): void {
    if (this.isJson) this.json({ version: packageJson.version, success: false, error: { code, message, details } });
    else this.logger.error(message);
  }

  private json(output: CliOutput): void {
    this.terminal.out(\`\${JSON.stringify(output, null, 2)}\\n\`);
  }
}

function render(data: Row | Row[], labels: Labels, format: string): string {
  if (format === 'yaml' || format === 'yml') return toYaml(data);
  const rows = Array.isArray(data) ? data : [data];
  const keys = Object.keys(Object.keys(labels).length > 0 ? labels : (rows[0] ?? {}));
  const head = keys.map((key) => labels[key] ?? key);
  const cells = rows.map((row) => keys.map((key) => cellOf(row[key])));
  if (format === 'csv') return toCsv([head, ...cells]);
  if (!Array.isArray(data)) return keys.join() === 'message' ? cellOf(data.message) : toLines(head, cells[0] ?? []);
  if (rows.length === 0) return 'Nothing found.';
`+((stack1=lookupProperty(helpers,"if").call(alias1,(stack1=depth0!=null?lookupProperty(depth0,"on"):depth0)!=null?lookupProperty(stack1,"table-output"):stack1,{name:"if",hash:{},fn:container.program(
1,data,0),inverse:container.noop,data,loc:{start:{line:49,column:0},end:{line:51,column:7}}}))!=null?stack1:"")+`  return [head, ...cells].map((row) => row.join('\\t')).join('\\n');
}
`},useData:!0},"project/src/ui/progress.ts":`import type { Context } from '../context.js';
import { type Spinner, startSpinner } from './spinner.js';

export class ProgressBar {
  private readonly startedAt = Date.now();
  private readonly spinner: Spinner;

  constructor(
    context: Context,
    private readonly total: number,
  ) {
    this.spinner = startSpinner(context, \`[0%] 0/\${total}\`);
  }

  update(done: number): void {
    const secondsLeft = Math.ceil((((Date.now() - this.startedAt) / done) * (this.total - done)) / 1000);
    this.spinner.update(\`[\${Math.floor((done / this.total) * 100)}%] \${done}/\${this.total} \u2014 ETA \${secondsLeft}s\`);
  }

  stop(): void {
    this.spinner.stop();
  }
}
`,"project/src/ui/prompts.ts":`import { confirm, input, password, select } from '@inquirer/prompts';
import type { Context } from '../context.js';

const ON_STDERR = { output: process.stderr };

/** Scripts are never asked: not without a terminal, and not with \`--json\`. */
export function canAsk({ terminal, output }: Context): boolean {
  return terminal.isInteractive && !output.isJson;
}

export const ask = {
  /** An empty answer counts as none. */
  text: async (message: string, preset?: string): Promise<string | undefined> =>
    (await input({ message, default: preset }, ON_STDERR)) || undefined,
  secret: (message: string): Promise<string> => password({ message, mask: true }, ON_STDERR),
  choice: (message: string, choices: string[], preset?: string): Promise<string> =>
    select({ message, choices: choices.map((value) => ({ value })), default: preset }, ON_STDERR),
  confirm: (message: string, preset: boolean): Promise<boolean> => confirm({ message, default: preset }, ON_STDERR),
};
`,"project/src/ui/spinner.ts":`import ora from 'ora';
import type { Context } from '../context.js';

export interface Spinner {
  update(text: string): void;
  succeed(text?: string): void;
  fail(text?: string): void;
  stop(): void;
}

/** Silent with \`--json\`, and where nobody watches. */
export function startSpinner({ terminal, output }: Context, text: string): Spinner {
  const spinner = ora({ text, isSilent: output.isJson || !terminal.isInteractive, discardStdin: false }).start();
  return {
    update: (next) => {
      spinner.text = next;
    },
    succeed: (last) => void spinner.succeed(last),
    fail: (last) => void spinner.fail(last),
    stop: () => void spinner.stop(),
  };
}

export async function withSpinner<T>(context: Context, text: string, work: () => Promise<T>): Promise<T> {
  const spinner = startSpinner(context, text);
  try {
    return await work();
  } finally {
    spinner.stop();
  }
}
`,"project/src/ui/table.ts":`import chalk from 'chalk';
import Table from 'cli-table3';

export function toTable(head: string[], rows: string[][]): string {
  const table = new Table({ head: head.map((label) => chalk.bold(label)), style: { head: [], border: [], compact: true } });
  table.push(...rows);
  return table.toString();
}
`,"project/src/utils/batch.ts":`import type { Context } from '../context.js';
import { CliError, ExitCode, messageOf } from '../errors.js';
import { ProgressBar } from '../ui/progress.js';
import { onSignal } from './signal.js';

export interface BatchOptions<TInput, TOutput> {
  items: readonly TInput[];
  process(item: TInput): Promise<TOutput>;
  concurrency: number;
  /** Start no further item after the first failure. */
  bail: boolean;
  onProgress?(done: number): void;
}

export interface BatchResult<TInput, TOutput> {
  results: TOutput[];
  failures: { item: TInput; message: string }[];
}

/** On a signal, the items under way are finished and no other is started. */
export async function runBatch<TInput, TOutput>(
  options: BatchOptions<TInput, TOutput>,
): Promise<BatchResult<TInput, TOutput>> {
  const { results, failures }: BatchResult<TInput, TOutput> = { results: [], failures: [] };
  const queue = options.items.values();
  let isInterrupted = false;
  const work = async (): Promise<void> => {
    for (const item of queue) {
      if (isInterrupted || (options.bail && failures.length > 0)) return;
      try {
        results.push(await options.process(item));
      } catch (error) {
        failures.push({ item, message: messageOf(error) });
      }
      options.onProgress?.(results.length + failures.length);
    }
  };
  const workers = Promise.all(Array.from({ length: Math.max(1, options.concurrency) }, work));
  const dispose = onSignal(async () => {
    isInterrupted = true;
    await workers;
  });
  await workers;
  // The signal handler ends the process, and an unfinished batch must not be reported as finished before it does.
  if (isInterrupted) await new Promise<never>(() => undefined);
  dispose();
  return { results, failures };
}

/** Runs a command's batch with a progress bar, and prints its summary. Throws if an item failed. */
export async function reportBatch(context: Context, options: BatchOptions<string, void>): Promise<void> {
  const total = options.items.length;
  const progress = new ProgressBar(context, total);
  const { results, failures } = await runBatch({ ...options, onProgress: (done) => progress.update(done) });
  progress.stop();
  const summary = { total, succeeded: results.length, skipped: total - results.length - failures.length, failures };
  if (failures.length > 0) {
    const lines = [\`\${failures.length} of \${total} failed.\`, ...failures.map(({ item, message }) => \`\${item}: \${message}\`)];
    throw new CliError(lines.join('\\n  '), 'BATCH_FAILED', ExitCode.GENERAL_ERROR, summary);
  }
  context.output.result(summary, { total: 'Total', succeeded: 'Succeeded' });
}
`,"project/src/utils/command.ts":`import type { Command } from 'commander';
import type { Values } from '../types/index.js';

/** The command at \`names\`, which is created if it does not exist yet. Several modules can so add to one group. */
export function group(program: Command, ...names: string[]): Command {
  return names.reduce(
    (parent, name) => parent.commands.find((each) => each.name() === name) ?? parent.command(name),
    program,
  );
}

/** An action handler that takes a command's arguments and options as one object, with camelCase keys. */
export function handler(handle: (values: Values) => Promise<void>): (this: Command) => Promise<void> {
  return function (this: Command): Promise<void> {
    const values: Values = { ...this.opts() };
    this.registeredArguments.forEach((argument, index) => {
      values[argument.name().replace(/-(.)/g, (_, first: string) => first.toUpperCase())] = this.processedArgs[index];
    });
    return handle(values);
  };
}
`,"project/src/utils/files.ts":`import { mkdir, readFile, rename, writeFile } from 'node:fs/promises';
import { dirname, resolve } from 'node:path';
import { glob } from 'glob';
import { CliError } from '../errors.js';

/** Files, by paths that are relative to \`folder\`. */
export class Files {
  constructor(private readonly folder: string) {}

  async find(patterns: string | string[]): Promise<string[]> {
    const paths = await glob(patterns, { cwd: this.folder, nodir: true, posix: true, ignore: '**/node_modules/**' });
    return paths.sort();
  }

  async read(path: string): Promise<string> {
    return readFile(resolve(this.folder, path), 'utf8').catch((error: NodeJS.ErrnoException) => {
      throw error.code === 'ENOENT' ? CliError.notFound(\`\${path} does not exist.\`) : error;
    });
  }

  /** Replaces the file in one step, so that an interruption leaves no half of it. */
  async write(path: string, text: string): Promise<void> {
    const target = resolve(this.folder, path);
    const draft = \`\${target}.\${process.pid}.tmp\`;
    await mkdir(dirname(target), { recursive: true });
    await writeFile(draft, text);
    await rename(draft, target);
  }
}
`,"project/src/utils/poll.ts":`import { setTimeout } from 'node:timers/promises';
import type { Context } from '../context.js';
import { CliError, ExitCode } from '../errors.js';
import { startSpinner } from '../ui/spinner.js';
import { onSignal } from './signal.js';

export interface PollState<T> {
  done: boolean;
  value: T;
}

export interface PollOptions<T> {
  context: Context;
  /** Throws when the operation has failed. */
  check(): Promise<PollState<T>>;
  intervalSeconds: number;
  timeoutSeconds: number;
  /** The spinner's text after each check. */
  onTick?(value: T): string;
}

export async function poll<T>({ context, check, intervalSeconds, timeoutSeconds, onTick }: PollOptions<T>): Promise<T> {
  const deadline = Date.now() + timeoutSeconds * 1000;
  const spinner = startSpinner(context, 'Waiting');
  const dispose = onSignal(() => {
    spinner.stop();
    context.logger.warn('Stopped waiting. The operation itself goes on.');
  });
  try {
    for (;;) {
      const { done, value } = await check();
      if (done) return value;
      if (onTick) spinner.update(onTick(value));
      const left = deadline - Date.now();
      if (left <= 0) throw new CliError(\`Timed out after \${timeoutSeconds} s.\`, 'TIMEOUT', ExitCode.GENERAL_ERROR);
      await setTimeout(Math.min(intervalSeconds * 1000, left));
    }
  } finally {
    spinner.stop();
    dispose();
  }
}
`,"project/src/utils/shell.ts":`import { ExecaError, execa } from 'execa';
import { CliError, ExitCode } from '../errors.js';
import type { Logger } from '../ui/logger.js';

export interface ShellOptions {
  cwd?: string;
  env?: Record<string, string>;
  timeoutSeconds?: number;
}

export class Shell {
  constructor(private readonly logger: Logger) {}

  /** Runs a program and returns its stdout. No shell reads the arguments, so they need no quoting. */
  async run(program: string, words: string[], { cwd, env, timeoutSeconds = 300 }: ShellOptions = {}): Promise<string> {
    this.logger.debug(\`Running \${program} \${words.join(' ')}\`);
    try {
      const { stdout } = await execa(program, words, { cwd, env, timeout: timeoutSeconds * 1000 });
      return stdout;
    } catch (error) {
      if (error instanceof ExecaError) throw new CliError(error.message, 'SHELL_ERROR', ExitCode.GENERAL_ERROR);
      throw error;
    }
  }
}
`,"project/src/utils/signal.ts":`import { ExitCode } from '../errors.js';

/** On SIGINT or SIGTERM, runs \`cleanup\` and exits with 130 or 0. Returns a function that stops listening. */
export function onSignal(cleanup: () => void | Promise<void>): () => void {
  const dispose = (): void => {
    process.off('SIGINT', handle).off('SIGTERM', handle);
  };
  const handle = async (signal: NodeJS.Signals): Promise<void> => {
    // A second signal then ends the process at once.
    dispose();
    const exitCode = signal === 'SIGINT' ? ExitCode.INTERRUPTED : ExitCode.SUCCESS;
    try {
      await cleanup();
    } finally {
      process.exit(exitCode);
    }
  };
  process.on('SIGINT', handle).on('SIGTERM', handle);
  return dispose;
}
`,"project/src/utils/updater.ts":`import updateNotifier from 'update-notifier';
import { packageJson } from '../package.js';

/** Asks the registry at most once a day, in a process of its own. A later run prints the notice. */
export function checkForUpdates(): void {
  if (process.argv.includes('--json')) return;
  updateNotifier({ pkg: packageJson }).notify({ isGlobal: true });
}
`,"project/test/program.test.ts":{compiler:[8,">= 4.3.0"],main:function(container,depth0,helpers,partials,data){return`import { expect, it } from 'vitest';
import { packageJson } from '../src/package.js';
import { createCli } from './support.js';

it('prints its version', async () => {
  expect(await createCli()('--version')).toMatchObject({ exitCode: 0, stdout: \`\${packageJson.version}\\n\` });
});

it('reports wrong usage as JSON, with exit code 2', async () => {
  const { exitCode, stdout } = await createCli()('--json', '--no-such-option');

  expect(exitCode).toBe(2);
  expect(JSON.parse(stdout)).toMatchObject({ success: false, error: { code: 'INVALID_INPUT' } });
});
`},useData:!0},"project/test/support.ts":{0:function(container,depth0,helpers,partials,data){return`import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';
`},1:function(container,depth0,helpers,partials,data){var stack1,helper,alias1=depth0??(container.nullContext||{}),alias2=container.hooks.helperMissing,alias3="function",lookupProperty=container.lookupProperty||
function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return"  const folder = mkdtempSync(join(tmpdir(), '"+((stack1=container.lambda(
(stack1=depth0!=null?lookupProperty(depth0,"cli"):depth0)!=null?lookupProperty(stack1,"binary"):stack1,depth0))!=null?stack1:"")+`-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  const variables = { `+((stack1=(helper=(helper=lookupProperty(helpers,"prefix")||(depth0!=null?lookupProperty(depth0,"prefix"):depth0))!=null?helper:alias2,typeof helper===alias3?helper.call(alias1,
{name:"prefix",hash:{},data,loc:{start:{line:21,column:22},end:{line:21,column:32}}}):helper))!=null?stack1:"")+"_CONFIG_DIR: folder, "+((stack1=(helper=(helper=lookupProperty(helpers,"prefix")||(depth0!=
null?lookupProperty(depth0,"prefix"):depth0))!=null?helper:alias2,typeof helper===alias3?helper.call(alias1,{name:"prefix",hash:{},data,loc:{start:{line:21,column:53},end:{line:21,column:63}}}):helper))!=
null?stack1:"")+`_DATA_DIR: folder, ...env };
`},2:function(container,depth0,helpers,partials,data){return"variables"},3:function(container,depth0,helpers,partials,data){return"env"},compiler:[8,">= 4.3.0"],main:function(container,depth0,helpers,partials,data){
var stack1,alias1=depth0??(container.nullContext||{}),alias2=container.hooks.helperMissing,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(
parent,propertyName))return parent[propertyName]};return((stack1=lookupProperty(helpers,"if").call(alias1,(lookupProperty(helpers,"or")||depth0&&lookupProperty(depth0,"or")||alias2).call(alias1,(stack1=
depth0!=null?lookupProperty(depth0,"on"):depth0)!=null?lookupProperty(stack1,"user-config"):stack1,(stack1=depth0!=null?lookupProperty(depth0,"on"):depth0)!=null?lookupProperty(stack1,"local-database"):
stack1,{name:"or",hash:{},data,loc:{start:{line:1,column:6},end:{line:1,column:43}}}),{name:"if",hash:{},fn:container.program(0,data,0),inverse:container.noop,data,loc:{start:{line:1,column:0},end:{line:6,
column:7}}}))!=null?stack1:"")+`import { createContext } from '../src/context.js';
import { run } from '../src/program.js';

export interface Outcome {
  exitCode: number;
  stdout: string;
  stderr: string;
}

/** The tool, run in this process without a terminal. Calls of one such function share their stored data. */
export function createCli(env: NodeJS.ProcessEnv = {}): (...words: string[]) => Promise<Outcome> {
`+((stack1=lookupProperty(helpers,"if").call(alias1,(lookupProperty(helpers,"or")||depth0&&lookupProperty(depth0,"or")||alias2).call(alias1,(stack1=depth0!=null?lookupProperty(depth0,"on"):depth0)!=null?
lookupProperty(stack1,"user-config"):stack1,(stack1=depth0!=null?lookupProperty(depth0,"on"):depth0)!=null?lookupProperty(stack1,"local-database"):stack1,{name:"or",hash:{},data,loc:{start:{line:18,column:6},
end:{line:18,column:43}}}),{name:"if",hash:{},fn:container.program(1,data,0),inverse:container.noop,data,loc:{start:{line:18,column:0},end:{line:22,column:7}}}))!=null?stack1:"")+`  return async (...w\
ords) => {
    const printed = { stdout: '', stderr: '' };
    const context = createContext(`+((stack1=lookupProperty(helpers,"if").call(alias1,(lookupProperty(helpers,"or")||depth0&&lookupProperty(depth0,"or")||alias2).call(alias1,(stack1=depth0!=null?lookupProperty(
depth0,"on"):depth0)!=null?lookupProperty(stack1,"user-config"):stack1,(stack1=depth0!=null?lookupProperty(depth0,"on"):depth0)!=null?lookupProperty(stack1,"local-database"):stack1,{name:"or",hash:{},
data,loc:{start:{line:25,column:40},end:{line:25,column:77}}}),{name:"if",hash:{},fn:container.program(2,data,0),inverse:container.program(3,data,0),data,loc:{start:{line:25,column:34},end:{line:25,column:106}}}))!=
null?stack1:"")+`, {
      out: (text) => (printed.stdout += text),
      err: (text) => (printed.stderr += text),
      isInteractive: false,
    });
    const exitCode = await run(words, context);
    return { exitCode, ...printed };
  };
}
`},useData:!0},"project/tsconfig.json":{compiler:[8,">= 4.3.0"],main:function(container,depth0,helpers,partials,data){return`{
  "compilerOptions": {
    "target": "ES2022",
    "lib": ["ES2023"],
    "module": "NodeNext",
    "moduleResolution": "NodeNext",
    "types": ["node"],
    "strict": true,
    "noUncheckedIndexedAccess": true,
    "noUnusedLocals": true,
    "noUnusedParameters": true,
    "verbatimModuleSyntax": true,
    "resolveJsonModule": true,
    "skipLibCheck": true,
    "noEmit": true
  },
  "include": ["src", "test"]
}
`},useData:!0},"project/tsup.binary.config.ts":`import { defineConfig } from 'tsup';

// pkg 5 loads only CommonJS, so its input is one bundle with every ESM dependency inside.
export default defineConfig({
  entry: ['src/cli.ts'],
  outDir: 'build',
  format: ['cjs'],
  target: 'node22',
  noExternal: [/^(?!better-sqlite3$|typescript$)/],
  external: ['typescript'],
  shims: true,
  clean: true,
});
`,"project/tsup.config.ts":`import { defineConfig } from 'tsup';

const isProduction = process.env.NODE_ENV === 'production';

export default defineConfig({
  entry: ['src/cli.ts'],
  format: ['esm'],
  target: 'node22',
  banner: { js: '#!/usr/bin/env node' },
  splitting: false,
  clean: true,
  sourcemap: !isProduction,
  minify: isProduction,
});
`,"project/vitest.config.ts":{compiler:[8,">= 4.3.0"],main:function(container,depth0,helpers,partials,data){return`import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: { include: ['test/**/*.test.ts'], env: { NO_COLOR: '1' } },
});
`},useData:!0},"repository.ts":{compiler:[8,">= 4.3.0"],main:function(container,depth0,helpers,partials,data){var stack1,helper,alias1=depth0??(container.nullContext||{}),alias2=container.hooks.helperMissing,
alias3="function",lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return`import { desc,\
 eq, lt, type SQLWrapper } from 'drizzle-orm';
import type { Db } from '../client.js';
import { `+((stack1=(helper=(helper=lookupProperty(helpers,"variable")||(depth0!=null?lookupProperty(depth0,"variable"):depth0))!=null?helper:alias2,typeof helper===alias3?helper.call(alias1,{name:"va\
riable",hash:{},data,loc:{start:{line:3,column:9},end:{line:3,column:21}}}):helper))!=null?stack1:"")+` as table } from '../schema.js';

export type `+((stack1=(helper=(helper=lookupProperty(helpers,"type")||(depth0!=null?lookupProperty(depth0,"type"):depth0))!=null?helper:alias2,typeof helper===alias3?helper.call(alias1,{name:"type",hash:{},
data,loc:{start:{line:5,column:12},end:{line:5,column:20}}}):helper))!=null?stack1:"")+`Row = typeof table.$inferSelect;
export type New`+((stack1=(helper=(helper=lookupProperty(helpers,"type")||(depth0!=null?lookupProperty(depth0,"type"):depth0))!=null?helper:alias2,typeof helper===alias3?helper.call(alias1,{name:"type",
hash:{},data,loc:{start:{line:6,column:15},end:{line:6,column:23}}}):helper))!=null?stack1:"")+`Row = typeof table.$inferInsert;

export class `+((stack1=(helper=(helper=lookupProperty(helpers,"type")||(depth0!=null?lookupProperty(depth0,"type"):depth0))!=null?helper:alias2,typeof helper===alias3?helper.call(alias1,{name:"type",
hash:{},data,loc:{start:{line:8,column:13},end:{line:8,column:21}}}):helper))!=null?stack1:"")+`Repository {
  constructor(private readonly db: Db) {}

  create(row: New`+((stack1=(helper=(helper=lookupProperty(helpers,"type")||(depth0!=null?lookupProperty(depth0,"type"):depth0))!=null?helper:alias2,typeof helper===alias3?helper.call(alias1,{name:"ty\
pe",hash:{},data,loc:{start:{line:11,column:17},end:{line:11,column:25}}}):helper))!=null?stack1:"")+"Row): "+((stack1=(helper=(helper=lookupProperty(helpers,"type")||(depth0!=null?lookupProperty(depth0,
"type"):depth0))!=null?helper:alias2,typeof helper===alias3?helper.call(alias1,{name:"type",hash:{},data,loc:{start:{line:11,column:31},end:{line:11,column:39}}}):helper))!=null?stack1:"")+`Row {
    return this.db.insert(table).values(row).returning().get();
  }

  findById(id: string): `+((stack1=(helper=(helper=lookupProperty(helpers,"type")||(depth0!=null?lookupProperty(depth0,"type"):depth0))!=null?helper:alias2,typeof helper===alias3?helper.call(alias1,{name:"\
type",hash:{},data,loc:{start:{line:15,column:24},end:{line:15,column:32}}}):helper))!=null?stack1:"")+`Row | undefined {
    return this.db.select().from(table).where(eq(table.id, id)).get();
  }

  findBy<Column extends keyof `+((stack1=(helper=(helper=lookupProperty(helpers,"type")||(depth0!=null?lookupProperty(depth0,"type"):depth0))!=null?helper:alias2,typeof helper===alias3?helper.call(alias1,
{name:"type",hash:{},data,loc:{start:{line:19,column:30},end:{line:19,column:38}}}):helper))!=null?stack1:"")+"Row>(column: Column, value: NonNullable<"+((stack1=(helper=(helper=lookupProperty(helpers,
"type")||(depth0!=null?lookupProperty(depth0,"type"):depth0))!=null?helper:alias2,typeof helper===alias3?helper.call(alias1,{name:"type",hash:{},data,loc:{start:{line:19,column:78},end:{line:19,column:86}}}):
helper))!=null?stack1:"")+"Row[Column]>): "+((stack1=(helper=(helper=lookupProperty(helpers,"type")||(depth0!=null?lookupProperty(depth0,"type"):depth0))!=null?helper:alias2,typeof helper===alias3?helper.
call(alias1,{name:"type",hash:{},data,loc:{start:{line:19,column:101},end:{line:19,column:109}}}):helper))!=null?stack1:"")+`Row[] {
    const field: SQLWrapper = table[column];
    return this.db.select().from(table).where(eq(field, value)).all();
  }

  /** The newest first. */
  list(limit = 100, offset = 0): `+((stack1=(helper=(helper=lookupProperty(helpers,"type")||(depth0!=null?lookupProperty(depth0,"type"):depth0))!=null?helper:alias2,typeof helper===alias3?helper.call(
alias1,{name:"type",hash:{},data,loc:{start:{line:25,column:33},end:{line:25,column:41}}}):helper))!=null?stack1:"")+`Row[] {
    return this.db.select().from(table).orderBy(desc(table.createdAt)).limit(limit).offset(offset).all();
  }

  update(id: string, changes: Partial<New`+((stack1=(helper=(helper=lookupProperty(helpers,"type")||(depth0!=null?lookupProperty(depth0,"type"):depth0))!=null?helper:alias2,typeof helper===alias3?helper.
call(alias1,{name:"type",hash:{},data,loc:{start:{line:29,column:41},end:{line:29,column:49}}}):helper))!=null?stack1:"")+"Row>): "+((stack1=(helper=(helper=lookupProperty(helpers,"type")||(depth0!=null?
lookupProperty(depth0,"type"):depth0))!=null?helper:alias2,typeof helper===alias3?helper.call(alias1,{name:"type",hash:{},data,loc:{start:{line:29,column:56},end:{line:29,column:64}}}):helper))!=null?
stack1:"")+`Row | undefined {
    return this.db.update(table).set(changes).where(eq(table.id, id)).returning().get();
  }

  /** Whether there was such a row. */
  delete(id: string): boolean {
    return this.db.delete(table).where(eq(table.id, id)).run().changes > 0;
  }

  /** Deletes the rows from before \`date\`, and counts them. */
  prune(date: Date): number {
    return this.db.delete(table).where(lt(table.createdAt, date)).run().changes;
  }
}
`},useData:!0},"settings.md":{0:function(container,depth0,helpers,partials,data){var stack1,helper,alias1=depth0??(container.nullContext||{}),lookupProperty=container.lookupProperty||function(parent,propertyName){
if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return"| `"+((stack1=(helper=(helper=lookupProperty(helpers,"property")||(depth0!=null?lookupProperty(depth0,"\
property"):depth0))!=null?helper:container.hooks.helperMissing,typeof helper=="function"?helper.call(alias1,{name:"property",hash:{},data,loc:{start:{line:4,column:3},end:{line:4,column:15}}}):helper))!=
null?stack1:"")+"` | "+((stack1=lookupProperty(helpers,"if").call(alias1,depth0!=null?lookupProperty(depth0,"choices"):depth0,{name:"if",hash:{},fn:container.program(1,data,0),inverse:container.program(
2,data,0),data,loc:{start:{line:4,column:19},end:{line:4,column:91}}}))!=null?stack1:"")+" | "+((stack1=lookupProperty(helpers,"if").call(alias1,depth0!=null?lookupProperty(depth0,"default"):depth0,{name:"\
if",hash:{},fn:container.program(3,data,0),inverse:container.program(4,data,0),data,loc:{start:{line:4,column:94},end:{line:4,column:145}}}))!=null?stack1:"")+" | "+((stack1=lookupProperty(helpers,"if").
call(alias1,depth0!=null?lookupProperty(depth0,"description"):depth0,{name:"if",hash:{},fn:container.program(5,data,0),inverse:container.program(4,data,0),data,loc:{start:{line:4,column:148},end:{line:4,
column:207}}}))!=null?stack1:"")+` |
`},1:function(container,depth0,helpers,partials,data){var stack1,alias1=depth0??(container.nullContext||{}),alias2=container.hooks.helperMissing,lookupProperty=container.lookupProperty||function(parent,propertyName){
if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return"one of "+((stack1=(lookupProperty(helpers,"markdown")||depth0&&lookupProperty(depth0,"markdown")||alias2).
call(alias1,(lookupProperty(helpers,"join")||depth0&&lookupProperty(depth0,"join")||alias2).call(alias1,depth0!=null?lookupProperty(depth0,"choices"):depth0,{name:"join",hash:{},data,loc:{start:{line:4,
column:52},end:{line:4,column:66}}}),{name:"markdown",hash:{},data,loc:{start:{line:4,column:41},end:{line:4,column:68}}}))!=null?stack1:"")},2:function(container,depth0,helpers,partials,data){var stack1,
helper,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return(stack1=(helper=(helper=lookupProperty(
helpers,"type")||(depth0!=null?lookupProperty(depth0,"type"):depth0))!=null?helper:container.hooks.helperMissing,typeof helper=="function"?helper.call(depth0??(container.nullContext||{}),{name:"type",
hash:{},data,loc:{start:{line:4,column:76},end:{line:4,column:84}}}):helper))!=null?stack1:""},3:function(container,depth0,helpers,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){
if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return(stack1=(lookupProperty(helpers,"codeCell")||depth0&&lookupProperty(depth0,"codeCell")||container.hooks.
helperMissing).call(depth0??(container.nullContext||{}),depth0!=null?lookupProperty(depth0,"default"):depth0,{name:"codeCell",hash:{},data,loc:{start:{line:4,column:109},end:{line:4,column:129}}}))!=null?
stack1:""},4:function(container,depth0,helpers,partials,data){return"-"},5:function(container,depth0,helpers,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){
if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return(stack1=(lookupProperty(helpers,"markdown")||depth0&&lookupProperty(depth0,"markdown")||container.hooks.
helperMissing).call(depth0??(container.nullContext||{}),depth0!=null?lookupProperty(depth0,"description"):depth0,{name:"markdown",hash:{},data,loc:{start:{line:4,column:167},end:{line:4,column:191}}}))!=
null?stack1:""},compiler:[8,">= 4.3.0"],main:function(container,depth0,helpers,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.
call(parent,propertyName))return parent[propertyName]};return`| Key | Type | Default | Description |
|---|---|---|---|
`+((stack1=lookupProperty(helpers,"each").call(depth0??(container.nullContext||{}),depth0!=null?lookupProperty(depth0,"rows"):depth0,{name:"each",hash:{},fn:container.program(0,data,0),inverse:container.
noop,data,loc:{start:{line:3,column:0},end:{line:5,column:9}}}))!=null?stack1:"")},useData:!0}};var templates=templateFolder(ts_cli_default,SOURCE_HELPERS);function fencesOf(files){return files.map(({path,text:text2})=>`**\`${path}\`**

${fileFence(path,text2)}`).join(`

`)}var GLOBAL_OPTION=/--(?:json|verbose|no-color|help|version)(?![\w-])/g;function commandSpecification(module,setting){let{cli,on}=setting,paths=[...cli.modules,module].flatMap(({actions:actions2})=>actions2.
map(({path})=>path)),groups=new Set(paths.map(path=>path.slice(0,-1).join(" "))),methods=new Namer(["constructor","dependencies"],""),actions=module.actions.map(action=>actionView(action,{...cli,on,groups,
methods})),service=`${typeName(module.slug)}Service`,declarations=actions.flatMap(({parameters})=>parameters.map(({declaration})=>declaration)),view={...module,cli,on,actions,service,register:`registe\
r${typeName(module.slug)}Command`,groupDescription:module.description.replace(/\.$/,""),groupPath:actions.every(({command})=>command!==module.name)?module.name.split(" "):void 0,uses:{argument:declarations.
some(each=>each.startsWith(".addArgument")),option:declarations.some(each=>each.startsWith(".addOption")),group:actions.some(({opening})=>opening.startsWith("group")),prompts:actions.some(({questions})=>questions.
length>0),confirmation:actions.some(({confirmation})=>confirmation),polling:actions.some(({polling})=>polling),batch:actions.some(({batch})=>batch),resume:actions.some(({batch})=>batch?.resume),single:actions.
some(({batch})=>!batch),stub:actions.some(({standard})=>!standard),guard:actions.some(({standard,open})=>standard&&open.length>0)}},files=(actions.length>0?["index.ts","schema.ts",...view.uses.prompts?
["prompts.ts"]:[],"service.ts"]:[]).map(name2=>({path:`src/commands/${module.slug}/${name2}`,text:templates.render(`command/${name2}`,view)})),test={path:`test/commands/${module.slug}.test.ts`,text:templates.
render("command/command.test.ts",view)};actions.length>0&&files.push(test);let sharedOptions=cli.modules.flatMap(each=>each.actions.flatMap(({parameters})=>parameters)),servedBy=intent=>{let inEvery=sharedOptions.
filter(({sources})=>actions.length===0&&sources.includes(intent.key));return[...actions.flatMap(action=>servantsIn(action,intent,service,actions.length>1)),...new Set(inEvery.map(each=>`${codeSpan(labelOfParameter(
each))} of every command`)),...sharedServants(intent,setting),...actions.length===0?[isNormative(intent)?"Every command: implementer's work":"For information"]:[]]},work=module.requirements.filter(isNormative).
flatMap(intent=>{let owners=actions.filter(({open})=>open.includes(intent)).map(({method})=>`${service}.${method}`);return owners.length>0||actions.length===0?[{id:intent.id,texts:allTextsOf(intent),owners}]:
[]}),text2=templates.render(actions.length>0?"SPEC.md":"SHARED.md",{...view,work,shared:cli.modules.filter(each=>each.actions.length===0&&each.requirements.length>0),tests:module.requirements.filter(({
category})=>category==="test"),traceability:renderTraceability(module,servedBy).trimEnd(),source:fencesOf(files.filter(file=>file!==test)),test:fencesOf([test])}),{name,slug,description,tables,settings,
projectSettings,variables}=module,commands=actions.map(({command,usage,description:description2})=>({command,usage,description:description2})),entry={name,slug,description,commands,files:files.map(({path})=>path),
open:work.length,tables,settings,projectSettings,variables};return{text:text2,files,entry}}function servantsIn(action,intent,service,isOneOfSeveral){if(!action.requirements.includes(intent))return[];let prefix=isOneOfSeveral?
`${action.path.at(-1)} `:"",method=codeSpan(`${service}.${action.method}`);if(!isNormative(intent))return[intent.category==="test"?`A test of ${method}, to be written`:`Background for ${method}`];let parameters=action.
parameters.filter(({sources})=>sources.includes(intent.key)).map(({label})=>codeSpan(prefix+label)),isOpen=action.open.includes(intent);return[...parameters.length>0?[parameters.join(", ")]:[],...isOpen?
[`${method}: implementer's work`]:intent.category==="story"?[method]:[]]}function sharedServants(intent,{on,decisions}){let lines=allTextsOf(intent).map(text2=>({text:text2,source:""})),options=new Set(
lines.flatMap(({text:text2})=>text2.match(GLOBAL_OPTION)??[])),components=decisions.filter(({component})=>on[component]&&affirming(lines,WORDING[component]));return[...[...options].map(option=>`Global\
 option ${codeSpan(option)}`),...components.map(({label})=>`Shared component: ${label}`)]}var field=object({name:string(),type:_enum(["string","integer","number","boolean","date","list","object"]),description:string(),required:boolean().optional(),choices:array(string()).optional(),default:string().
optional(),unique:boolean().optional()}),entrySchema=object({name:string(),slug:string().regex(/^[a-z][a-z\d-]*$/),description:string(),commands:array(object({command:string(),usage:string(),description:string()})),
files:array(string()),open:number(),tables:array(object({name:string(),columns:array(field)})),settings:array(field),projectSettings:array(field),variables:array(string().regex(/^[A-Z][A-Z\d_]*$/))}),
outlineSchema=object({components:array(string()),entries:array(entrySchema)});function withEntry(kept,entry,order){if(kept.some(({slug})=>slug===entry.slug))return kept.map(each=>each.slug===entry.slug?
entry:each);let next=kept.findIndex(({slug})=>order.indexOf(slug)>order.indexOf(entry.slug));return kept.toSpliced(next<0?kept.length:next,0,entry)}var TITLES={commander:"Commander.js",zod:"Zod",chalk:"Chalk",ora:"Ora",typescript:"TypeScript"},RUNTIME=[["commander","^12.1.0"],["zod","^3.23.8"],["chalk","^5.3.0"],["ora","^8.1.0"],["dotenv","^16.4.\
5"],["@inquirer/prompts","^7.0.0","prompts"],["conf","^13.0.1","user-config"],["cosmiconfig","^9.0.0","project-config"],["better-sqlite3","^11.5.0","local-database"],["drizzle-orm","^0.36.0","local-da\
tabase"],["env-paths","^3.0.0","local-database"],["execa","^9.5.0","shell"],["got","^14.4.0","http-client"],["update-notifier","^7.3.0","auto-update"],["cli-table3","^0.6.5","table-output"],["boxen","\
^8.0.1","banner"],["glob","^11.0.0","file-operations"]],DEVELOPMENT=[["typescript","^5.6.0"],["tsup","^8.3.0"],["tsx","^4.19.0"],["vitest","^3.2.0"],["@types/node","^22.9.0"],["eslint","^9.14.0"],["@t\
ypescript-eslint/eslint-plugin","^8.14.0"],["@typescript-eslint/parser","^8.14.0"],["@types/better-sqlite3","^7.6.11","local-database"],["drizzle-kit","^0.28.0","local-database"],["@types/update-notif\
ier","^6.0.8","auto-update"],["@yao-pkg/pkg","^5.16.0","binary-packaging"]];function dependenciesOf(on){return[...RUNTIME,...DEVELOPMENT].filter(([,,component])=>!component||on[component]).map(([name,
range,component])=>({name,title:TITLES[name]??name,range,line:`${range.split(".",range.startsWith("^0.")?2:1).join(".").slice(1)}.x`,isDev:DEVELOPMENT.some(([other])=>other===name),component}))}var LOCAL_URL=/\bhttps?:\/\/(?:localhost|127\.0\.0\.1)(?::\d+)?(?:\/[\w/-]*)?(?=$|[\s.,;)])/,CONFIG_FILE=/(?<![\w/~.])(?:\.[a-z][\w-]+rc(?:\.(?:json|ya?ml))?|[\w-]+\.config\.(?:[cm]?js|json|ya?ml))\b/gi,
RETRIES=/\bretr(?:y|ies|ied) (?:\w+ ){0,4}?(\d+) times\b|\b(\d+) retries\b/i;function environmentOf(binary,on,named,dossier){let prefix=binary.replaceAll("-","_").toUpperCase(),saidOf=topic=>dossier.requirements.
flatMap(({text:text2})=>topic.test(text2)?text2:[]).join(" "),ofHttp=saidOf(new RegExp(`${WORDING["http-client"].source}|\\b[Rr]equests?\\b`)),described=[...dossier.dependencies.flatMap(({lines})=>lines),
...dossier.entry].map(({text:text2})=>text2),http={urlVariable:named.find(name=>/_(?:URL|ENDPOINT)$/.test(name)&&!/DATABASE|PROXY|WEBHOOK/.test(name))??`${prefix}_API_BASE_URL`,tokenVariable:named.find(
name=>/(?:TOKEN|API_KEY)$/.test(name))??`${prefix}_API_TOKEN`,localUrl:LOCAL_URL.exec(described.join(" "))?.[0]??"",timeout:secondsAfter(/\b(?:times? out after|timeout (?:of|is))/,ofHttp)??30,retries:Number(
RETRIES.exec(ofHttp)?.slice(1).find(Boolean)??2)},own=[[on["http-client"],http.urlVariable,"The base URL of the API",http.localUrl],[on["http-client"],http.tokenVariable,"The bearer token for the API"],
[on["user-config"],`${prefix}_CONFIG_DIR`,"Replaces the system's folder for user settings"],[on["local-database"],`${prefix}_DATA_DIR`,"Replaces the system's folder for the database"]],variables=new Map(
own.filter(([isUsed])=>isUsed).map(([,name,purpose,example])=>[name,{purpose,example}]));for(let name of named)variables.has(name)||variables.set(name,{purpose:"Named in the requirements",example:""});
return{prefix,variables:[...variables].map(([name,{purpose,example=""}])=>({name,purpose,example,isSecret:SECRET_NAME.test(name)})),http,daemonInterval:secondsAfter(/\bevery/,saidOf(WORDING.daemon))??
60}}function projectFilesOf(binary,{requirements,entry}){let named=[...requirements,...entry].flatMap(({text:text2})=>text2.match(CONFIG_FILE)??[]).filter(name=>WORDING["project-config"].test(name)),usual=[
"",".json",".yaml",".yml"].map(ending=>`.${binary}rc${ending}`);return[...new Set([...named,...usual,`${binary}.config.js`,"package.json"])]}var PROJECT_FILES={package:[["package.json"],[".gitignore"]],build:[["tsconfig.json"],["tsup.config.ts"],["eslint.config.js"]],version:[["src/package.ts"]],environment:[[".env.example"],["src/config/e\
nv.ts"]],entry:[["src/cli.ts"],["src/program.ts"],["src/context.ts"],["src/utils/command.ts"]],types:[["src/types/index.ts"]],ui:[["src/ui/logger.ts"],["src/ui/spinner.ts"],["src/ui/output.ts"],["src/\
ui/formats.ts"],["src/ui/table.ts","table-output"],["src/ui/confirm.ts"],["src/ui/prompts.ts","prompts"],["src/ui/banner.ts","banner"]],errors:[["src/errors.ts"]],userConfig:[["src/config/user.config.\
ts","user-config"]],projectConfig:[["src/config/project.config.ts","project-config"]],http:[["src/services/http.client.ts","http-client"]],shell:[["src/utils/shell.ts","shell"]],updater:[["src/utils/u\
pdater.ts","auto-update"]],testing:[["vitest.config.ts"],["test/support.ts"],["test/program.test.ts"]],packaging:[[".npmignore"],["tsup.binary.config.ts","binary-packaging"],[".github/workflows/releas\
e.yml","binary-packaging"]],database:[["drizzle.config.ts","local-database"],["src/db/path.ts","local-database"],["src/db/schema.ts","local-database"],["src/db/client.ts","local-database"],["src/db/ch\
eckpoints.ts","checkpoints"],["drizzle/0000_initial.sql","local-database"],["drizzle/meta/_journal.json","local-database"],["drizzle/meta/0000_snapshot.json","local-database"]],signals:[["src/utils/si\
gnal.ts","signals"]],polling:[["src/utils/poll.ts","polling"]],batch:[["src/utils/batch.ts","inline-batch"],["src/ui/progress.ts","inline-batch"]],daemon:[["src/daemon/runner.ts","daemon"],["src/daemo\
n/work.ts","daemon"],["src/services/daemon.service.ts","daemon"]],files:[["src/utils/files.ts","file-operations"]],container:[["Dockerfile","container"],[".dockerignore","container"]]};function treeOf(paths,indent=""){
let folders=new Set(paths.flatMap(path=>path.includes("/")?path.slice(0,path.indexOf("/")+1):[])),below=folder=>paths.flatMap(path=>path.startsWith(folder)?path.slice(folder.length):[]);return[...[...folders].
sort().map(folder=>`${indent}${folder}
${treeOf(below(folder),`${indent}  `)}`),...paths.filter(path=>!path.includes("/")).sort().map(name=>indent+name)].join(`
`)}var text=(name,description,required=!1)=>({name,type:"string",description,required}),RUNS={name:"runs",columns:[text("command","The command that ran",!0),text("status","How it ended",!0),{...text("det\
ails","Anything else worth keeping"),type:"object"}]},CHECKPOINTS={name:"batch checkpoints",columns:[text("job","The command and its input",!0),text("item","An item that the job has finished",!0)]},URL_SETTING=/^(?:api|base|server)\w*url$/i,
TOKEN_SETTING=/token$|^apikey$/i;function rootSpecification(entries,setting,dossier){let{cli,on,decisions}=setting,commands=entries.flatMap(entry=>entry.commands.map(({command})=>command)),controls=on.
daemon?missingDaemonControls(commands,entries.map(({slug})=>slug)):void 0,builtIn=controls&&commandSpecification(controls,setting),container=affirming([...dossier.architecture,...dossier.entry],IN_CONTAINER),
has={...on,signals:on.polling||on["inline-batch"]||on.daemon,checkpoints:on["inline-batch"]&&on["local-database"],container:container!==void 0},modelled=entries.flatMap(({tables:tables2})=>tables2),tables=on["\
local-database"]?tableViews(modelled.length>0?modelled:[RUNS]):[],dependencies=dependenciesOf(on),stated2=entries.flatMap(({settings})=>settings),settingFor=(pattern,fallback)=>stated2.find(({name,type})=>type===
"string"&&pattern.test(memberName(name)))??fallback,url=settingFor(URL_SETTING,text("apiBaseUrl","The base URL of the API")),token=settingFor(TOKEN_SETTING,text("apiToken","The bearer token for the AP\
I")),view={cli,on:has,decisions,entries,builtIn:builtIn?.entry.commands,registered:[...entries,...builtIn?[builtIn.entry]:[]].filter(entry=>entry.commands.length>0).map(({slug})=>({slug,register:`regi\
ster${typeName(slug)}Command`})),...environmentOf(cli.binary,on,entries.flatMap(({variables})=>variables),dossier),dependencies,runtime:dependencies.filter(({isDev})=>!isDev),development:dependencies.
filter(({isDev})=>isDev),settings:settingViews([...stated2,...on["http-client"]?[url,token]:[]]),httpSettings:{url:memberName(url.name),token:memberName(token.name)},projectSettings:settingViews(entries.
flatMap(({projectSettings})=>projectSettings)),tables:[...tables,...has.checkpoints?tableViews([CHECKPOINTS]):[]],repositories:tables,usesReal:tables.some(({columns})=>columns.some(({sqlType})=>sqlType===
"real")),hasStatedSettings:stated2.length>0,projectFiles:projectFilesOf(cli.binary,dossier),daemonWork:daemonWorkOf(dossier),hasInferredTable:modelled.length===0,architecture:dossier.architecture,processFlow:dossier.
processFlow.map(step=>({...step,entries:entries.filter(entry=>isNamedIn(step.text,entry))})),standards:dossier.standards,services:dossier.dependencies.map(({name})=>name),container},sections=Object.entries(
PROJECT_FILES).map(([section,listed])=>[section,listed.filter(([,needs])=>!needs||has[needs]).map(([path])=>({path,text:templates.render(`project/${path}`,view)}))]),repositories=tables.map(table=>({path:`\
src/db/repositories/${table.file}.repository.ts`,text:templates.render("repository.ts",table)}));sections.push(["repositories",repositories],["daemonControls",builtIn?.files??[]]);let paths=[...sections.
flatMap(([,files2])=>files2.map(({path})=>path)),...entries.flatMap(({files:files2})=>files2)],files=Object.fromEntries(sections.map(([section,each])=>[section,fencesOf(each)]));return templates.render(
"SPECIFICATION.md",{...view,files,tree:treeOf(paths)})}function isNamedIn(step,{slug,commands}){return commands.length>0&&new RegExp(`\\b${slug.replaceAll("-","[ -]")}(?:e?s)?\\b`,"i").test(step)}function daemonWorkOf({
requirements}){let lines=requirements.filter(line=>affirming([line],WORDING.daemon)),ids=new Set(lines.flatMap(({source})=>parseId(source)?literal(source):[])),quotations=lines.map(({source,text:text2})=>`\
[${source}] ${text2}`);return{doc:docComment(["One round of work. Returns a line for the log.",...quotations],"  "),ids:[...ids].join(", ")}}var tsCliStack=async({project,application,version,overrides})=>{let cli=await buildCli(project,application,version),{modules,...identity}=cli,dossier=dossierOf(project,application,modules),determined=determine(
componentRules(dossier,cli),overrides).decisions,{requirements:_,...surroundings}=dossier;return{unit:"command",units:modules.map(({name,slug})=>({name,slug})),inputs:{"*":fingerprint([identity,surroundings,
overrides.configured]),...Object.fromEntries(modules.map(module=>[module.slug,fingerprint(module)]))},findings:[],render:({only,previous})=>{let last=only&&previous?readOutline(previous.outline,application.
prd.document.path):void 0,others=last?.entries.some(({slug})=>slug!==only)?last.components:[],decisions=determined.map(decision=>keptIfUsed(decision,others)),on=Object.fromEntries(decisions.map(({component,
value})=>[component,value==="yes"])),setting={cli,on,decisions},written=modules.filter(({slug})=>!only||slug===only).map(module=>commandSpecification(module,setting)),order=modules.map(({slug})=>slug),
entries=written.reduce((kept,{entry})=>withEntry(kept,entry,order),last?.entries??[]),components=decisions.filter(({value})=>value==="yes").map(({component})=>component),rows=written.map(({entry})=>[entry.
name,entry.commands.map(({command})=>command).join(", ")||"-",String(entry.open)]);return{files:[{path:"SPECIFICATION.md",text:rootSpecification(entries,setting,dossier)},...written.map(({entry,text:text2})=>({
path:`${entry.slug}/SPEC.md`,text:text2,module:entry.slug}))],outline:{components,entries},summary:{...identity,decisions,commands:written.flatMap(({entry})=>entry.commands)},findings:[],tables:[determinationTable(
application.name,decisions),{title:`Commands of ${cli.binary}`,head:["Module","Commands","Left to implement"],rows}]}}}};function readOutline(stored,prdPath){let{data}=outlineSchema.safeParse(stored);
if(data)return data;let message="The specification's manifest does not say what the other commands hold. Generate it once without a command filter.";throw new Refusal(finding("UNREADABLE_OUTLINE",topOf(
prdPath),message))}function keptIfUsed(decision,used){return decision.value==="yes"||!used.includes(decision.component)?decision:{...decision,value:"yes",source:void 0,reason:"Kept for the other comma\
nds, until a run without a command filter."}}export{tsCliStack};
