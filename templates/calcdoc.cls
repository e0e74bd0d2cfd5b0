% The page of a calcdoc report. It uses only what both the embedded TeX and Debian's
% texlive-latex-recommended with lmodern provide.
\NeedsTeXFormat{LaTeX2e}[2020/10/01]
\ProvidesClass{calcdoc}
\LoadClass[10pt,a4paper]{article}

\RequirePackage[T1]{fontenc}
\RequirePackage{lmodern}
\RequirePackage{amsmath,array,longtable,xcolor,graphicx,fancyhdr,multicol}
\RequirePackage[left=25mm,right=15mm,top=10mm,bottom=16mm,includehead,headheight=20mm,
  headsep=5mm,footskip=8mm]{geometry}
\RequirePackage[hidelinks,unicode,pdfdisplaydoctitle,pdfpagelabels=false]{hyperref}

% The same input gives the same bytes, wherever it is built.
\pdftrailerid{}
\pdfsuppressptexinfo=-1
\pdfsuppresswarningpagegroup=1
\pdfminorversion=7
\tracinglostchars=2

% The language. The title and the program are entered afterwards.
\newcommand\Describe[1]{\hypersetup{pdflang=#1}\let\PDF@FinishDoc\@empty}

\definecolor{accent}{gray}{0.15}
\definecolor{muted}{gray}{0.35}
\definecolor{hairline}{gray}{0.65}
\definecolor{failed}{rgb}{0.62,0.05,0.05}
\definecolor{held}{rgb}{0.45,0.58,0.68}

\renewcommand\normalsize{\@setfontsize\normalsize{9.4}{11.3}}
\renewcommand\small{\@setfontsize\small{8.5}{10}}
\DeclareMathSizes{9.4}{9.4}{7}{5}
\DeclareMathSizes{8.5}{8.5}{6.5}{5}
\DeclareMathSizes{9}{9}{6.5}{5}
\normalsize
\setlength\parindent{0pt}
\setlength\parskip{3pt}\setlength\lineskip{2pt}\setlength\normallineskip{2pt}
\setlength\emergencystretch{8em}
\raggedbottom
\frenchspacing
\clubpenalty=10000
\widowpenalty=10000
\hbadness=10000
% There are no German patterns. Words too long for their column come with their own breaks.
\AtBeginDocument{\lefthyphenmin=62 \righthyphenmin=62 }

\newcommand\Ragged{\raggedright\let\\\newline}
\newcommand\Note{\sffamily\fontsize{7}{8}\selectfont}
\newcommand\Muted[1]{{\Note\leavevmode\color{muted}#1}}
\newcommand\Failed[1]{{\leavevmode\color{failed}\bfseries#1}}

% Starts a new page unless this much room is left.
\newcommand\NeedRoom[1]{\par\if@nobreak\else\penalty0
  \ifdim\dimexpr\pagegoal-\pagetotal\relax<#1\newpage\fi\fi}

% Starts a new page unless this one has only begun.
\newcommand\PageUnlessEmpty{\NeedRoom{0.6\textheight}\addvspace{8mm}}

% The sources and the closing stay together, so that the last page has more than a few lines.
% Where that would leave a gap of over 96 mm, or a figure waits, the closing alone stays together.
\newsavebox\cd@ending
\newcommand\cd@together[2]{\setbox\cd@ending=\vbox{\def\NeedRoom##1{\par}#2\par}%
  \ifdim\ht\cd@ending<#1 \NeedRoom{\dimexpr\ht\cd@ending+4mm\relax}\else\NeedRoom{\dimexpr#1+4mm\relax}\fi}
\newcommand\Ending[2]{\par\penalty0 \ifx\@deferlist\@empty\cd@together{92mm}{#1#2}\fi
  #1\PlaceAll\cd@together{60mm}{#2}#2}

% Page numbers: the first one, and their prefix
\newcommand\Numbering[2]{\setcounter{page}{#1}\def\FirstPage{#1}\def\Paged##1{#2##1}}
\newcommand\PageCount{\PreviousTotalPages}
\newcommand\LastPage{\the\numexpr\FirstPage+\PageCount-1\relax}
\newcommand\PageOf[1]{\write\@auxout{\string\cd@page{#1}{\thepage}}}
\newcommand\cd@page[2]{\expandafter\gdef\csname cd@page@#1\endcsname{#2}}
\newcommand\PageAt[1]{\hyperlink{#1}{\Paged{\@nameuse{cd@page@#1}}}}
\newcommand\Defines[1]{\raisebox{4mm}[0pt][0pt]{\hypertarget{#1}{}}}
\newcommand\Marks[1]{\ifx\relax#1\relax\else\Defines{#1}\PageOf{#1}\fi}
\newcommand\Uses[2]{{\hyperlink{#1}{#2}}}
% A pass that only finds the pages needs no links.
\AtBeginDocument{\ifnum\pdfdraftmode>0 \let\hyperlink\@secondoftwo\def\Defines#1{\leavevmode\hbox{}}\fi}

% Headings: number, title, bookmark, target. A colour set before the paragraph would let a page end there.
\newcommand\cd@heading[5]{{\sffamily\bfseries#1\raggedright\interlinepenalty=10000
  \noindent\color{accent}\Marks{#5}\ifx\relax#2\relax\else\@hangfrom{#2\hskip0.8em}\fi#3\par}\nobreak\vskip1.5pt\@afterheading}
\newcommand\cd@bookmark[4]{\ifx\relax#4\relax\else\pdfbookmark[#1]{#2 #3}{b#4}\fi}
\newcommand\Chapter[4]{\PlaceWithin{75mm}\NeedRoom{24mm}\addvspace{10pt}\cd@bookmark{1}{#1}{#3}{#4}%
  \markboth{#1 #3}{}\cd@heading{\fontsize{12.5}{15}\selectfont}{#1}{#2}{#3}{#4}}
\newcommand\Part[4]{\PlaceWithin{40mm}\NeedRoom{16mm}\addvspace{7pt}\cd@bookmark{2}{#1}{#3}{#4}%
  \ifx\relax#1\relax\else\markright{#1 #3}\fi\cd@heading{\fontsize{10}{12}\selectfont}{#1}{#2}{#3}{#4}}
\newcommand\PositionHeading[4]{\cd@bookmark{0}{#1}{#3}{#4}\markboth{#3}{}\cd@heading{\LARGE}{#1}{#2}{#3}{#4}}

% The contents have their height before the pages are known, which saves a pass of TeX.
\setlength\multicolsep{3pt}\setlength\columnsep{7mm}\setlength\premulticols{12mm}
\newcommand\Contents[1]{\begin{multicols}{2}\sffamily\fontsize{8}{9.3}\selectfont\parskip=0pt #1\end{multicols}}
% level, number, title, target
\newcommand\Listed[4]{\par{\ifnum#1<2 \bfseries\fi\ifnum#1=0 \color{accent}\normalsize\fi
  \leftskip=9mm\rightskip=16mm plus 1fil\parfillskip=-16mm plus -1fil\interlinepenalty=10000
  \noindent\llap{\makebox[9mm][l]{#2}}\hyperlink{#4}{#3}\nobreak
  \leaders\hbox{\mdseries\,.\,}\hfill\nobreak\makebox[6mm][r]{\PageAt{#4}}\par}}

% The head and the foot of each page
\newcommand\FormBox[2]{\vrule\hbox to\dimexpr#1-0.5pt{\hss\parbox[t]{\dimexpr#1-3mm}{\Ragged\sffamily\footnotesize
  \vspace*{1.2mm}#2\vspace*{1mm}}\hss}\hss}
\newcommand\Field[2]{\par\strut\Muted{#1}\hskip1.2mm#2\strut\par}
\newcommand\PageField[1]{\par\strut\Fit{\bfseries#1}\par}
\newcommand\cd@frame[1]{\vbox{\hrule\hbox to\textwidth{#1\vrule}\hrule}}
\newcommand\cd@clipped[1]{{\sbox0{#1}\ifdim\wd0>85mm\resizebox{85mm}{\ht0}{\box0}\else\box0\fi}}
\newcommand\TheChapter{\cd@clipped{\leftmark}}
\newcommand\TheSection{\cd@clipped{\rightmark}}
\newcommand\Position[1]{\gdef\ThePosition{#1}}
% program, mark of a draft, fingerprint
\newcommand\Footer[3]{\newcommand\cd@footer{\hbox to\textwidth{\rlap{\Muted{#1}}\hfill
  \sffamily\Failed{#2}\hfill\llap{\Muted{#3}}}}}
\newcommand\PageForm[2]{%
  \newcommand\cd@foot{\vbox{\ifx\relax#2\relax\else\cd@frame{#2}\kern1mm\fi\cd@footer}}%
  \AtBeginDocument{\sbox0{\cd@frame{#1}}\sbox2{\cd@foot}%
    \addtolength\textheight{\dimexpr\headheight-\ht0-6pt+\footskip-\ht2-5mm}%
    \setlength\headheight{\dimexpr\ht0+6pt}\setlength\footskip{\dimexpr\ht2+5mm}%
    \global\@colht\textheight\global\@colroom\textheight\global\vsize\textheight}%
  \fancyhead[C]{\cd@frame{#1}}\fancyfoot[C]{\cd@foot}}
\pagestyle{fancy}
\fancyhf{}
\renewcommand\headrulewidth{0pt}

% Steps stand in three columns: description, working, source. The working takes room from the others.
\newlength\cd@label\newlength\cd@source
\newsavebox\cd@words\newsavebox\cd@cited\newsavebox\cd@whole\newsavebox\cd@front\newsavebox\cd@rest
\newcommand\cd@column{50mm}
\newcommand\cd@gap{2.8mm}
\newcommand\cd@labelfont{\sffamily\fontsize{8}{8.8}\selectfont}
\newcommand\cd@math{\fontsize{9}{11}\selectfont\thinmuskip=2.5mu\medmuskip=3mu\thickmuskip=4mu }
\newcommand\cd@spacing{\parskip=0pt\baselineskip=12.6pt\lineskip=4pt\lineskiplimit=3.5pt }
\newcommand\cd@measure[2]{\def\cd@what{#1}\def\cd@from{#2}\sbox\cd@words{\cd@labelfont#1}\sbox\cd@cited{\Note#2}%
  \cd@source=\dimexpr\wd\cd@cited+1pt\relax\relax\ifdim\cd@source>22mm \cd@source=22mm\fi}
% Whether a box fits between the two, with the description in one line or two. Sets \cd@label.
\newif\ifcd@fits
\newcommand\cd@try[1]{\cd@label=\dimexpr\linewidth-\wd#1-\cd@source-\cd@gap*2\relax\cd@fitstrue
  \ifdim\cd@label>\cd@column \cd@label=\cd@column
  \else\ifdim\cd@label>\wd\cd@words\else
    \ifdim\cd@label<40mm \cd@fitsfalse\fi\ifdim1.7\cd@label<\wd\cd@words\cd@fitsfalse\fi
  \fi\fi}
% The source gets what the box leaves. Each part's depth is that of its last line.
\newcommand\cd@row[1]{\par\cd@source=\dimexpr\linewidth-\cd@label-\wd#1-\cd@gap*2\relax
  \noindent\hbox to\linewidth{\parbox[t]{\cd@label}{\Ragged\cd@labelfont\leavevmode\cd@what}\kern\cd@gap\box#1\hss
  \parbox[t]{\cd@source}{\raggedleft\Note\leavevmode\color{muted}\cd@from}}\par}
\newcommand\cd@above{\cd@label=\dimexpr\linewidth-50mm\relax\sbox\cd@words{}\cd@row\cd@words\nobreak}

% A verdict stays on the page of the step before it.
\newcommand\cd@beforeverdict{\@ifnextchar\Verdict{\nobreak}{}}
% description, value, source
\newcommand\Given[3]{\par{\cd@spacing\cd@measure{#1}{#3}\sbox\cd@whole{\cd@math#2}%
  \cd@label=\cd@column
  \ifdim\wd\cd@whole>90mm \sbox\cd@whole{\parbox[t]{90mm}{\Ragged\cd@math#2}}\fi
  \cd@row\cd@whole}\cd@beforeverdict}

\let\cd@dot\cdot
% In a formula: its numbers and its result start a new line.
\newif\ifcd@apart
\newcommand\OwnLine{\global\cd@aparttrue}
% Broken at operators, if need be.
\newcommand\cd@flowing[1]{{\raggedright\leftskip=5mm\interlinepenalty=9000\relpenalty=10000\binoppenalty=100
  \def\cdot{\cd@dot\penalty2000 }\noindent\hangindent=12mm#1\par}}
% symbol, formula, numbers, result
\newcommand\cd@boxes[4]{\cd@math\global\cd@apartfalse
  \def\cd@numbers{#3}\sbox0{$\displaystyle#1$}\edef\cd@indent{\the\wd0}%
  \def\cd@formula{#2}\sbox\cd@front{$\displaystyle#1\ifx\cd@formula\@empty\else=#2\fi$}%
  \sbox\cd@rest{$\displaystyle{}\ifx\cd@numbers\@empty\else=#3\fi=#4$}%
  \sbox\cd@whole{\usebox\cd@front\usebox\cd@rest}%
  \def\cd@longfront{\cd@flowing{$\displaystyle#1=#2$}}%
  \def\cd@longrest{\cd@flowing{\hspace*{\cd@indent}\ifx\cd@numbers\@empty\else$\displaystyle{}=#3$%
    \hfil\penalty50\hbox{}\hfilneg\fi\mbox{$\displaystyle{}=#4$}}}}
% The numbers and the result, as far below the first = as there is room.
\newcommand\cd@second[1]{\nobreak
  \ifdim\wd\cd@rest>\dimexpr\linewidth-5mm\relax\cd@longrest\else
    \noindent\hbox to\linewidth{\hskip\dimexpr#1+\cd@indent\relax minus 1fil\box\cd@rest\hfil}\par\fi}
% Beside the description where they fit, so that a long one does not part them.
\newcommand\cd@twolines{\dimen0=\dimexpr\linewidth-\cd@label-\cd@gap*2\relax
  \dimen2=\dimexpr\cd@indent+\wd\cd@rest\relax
  \ifdim\dimexpr\wd\cd@front+\wd\cd@cited\relax<\dimen0 \dimen4=\wd\cd@front
  \else\advance\dimen0-\cd@source\dimen4=\ifdim\dimen2>\wd\cd@front\dimen2\else\wd\cd@front\fi\fi
  \ifdim\dimen2>\dimen0 \cd@row\cd@front\cd@second{\cd@label+\cd@gap}\else
    \setbox\cd@whole=\vtop{\box\cd@front\moveright\cd@indent\box\cd@rest}\wd\cd@whole=\dimen4 \cd@row\cd@whole\fi}
\newcommand\cd@below{\ifdim\ifcd@apart\maxdimen\else\wd\cd@whole\fi>\dimexpr\linewidth-5mm\relax
    \cd@longfront\cd@second{5mm}\else\noindent\kern5mm\box\cd@whole\par\fi}

% description, source, symbol, formula, numbers, result, remark
\newcommand\Step[7]{\par{\cd@spacing\cd@measure{#1}{#2}\cd@boxes{#3}{#4}{#5}{#6}%
  \cd@try\cd@whole\ifcd@apart\cd@fitsfalse\fi
  \ifcd@fits\cd@row\cd@whole\else\cd@try\cd@front
    \ifcd@fits\cd@twolines\else\cd@above\cd@below\fi\fi
  \ifx\relax#7\relax\else\nobreak{\raggedright\leftskip=\dimexpr\cd@column+\cd@gap\relax\small#7\par}\fi}%
  \cd@beforeverdict}

% A bar in the margin beside a changed step, and one behind a changed number in a table
\newcommand\Changed[1]{\par\penalty0\vskip3.5pt\nointerlineskip\hbox{\kern-4mm\vrule width 0.8mm
  \kern3.2mm\vbox{#1}}\prevdepth=2pt\relax}
\newcommand\ChangedCell{\rlap{\kern0.5mm\rule[-0.5mm]{0.6mm}{3mm}}}

% The index of symbols. An entry: symbol, meaning, target
\newenvironment{Symbols}{\begin{multicols}{2}\footnotesize\parskip=1pt\raggedcolumns}{\end{multicols}}
\newcommand\Symbol[3]{\par\noindent\parbox[t]{17mm}{\Fit{#1}}\hspace{1mm}%
  \parbox[t]{\dimexpr\linewidth-26mm}{\Ragged\strut#2\strut}%
  \parbox[t]{8mm}{\raggedleft\Fit{\PageAt{#3}}}\par}

% A box with a bar at its left: colour, content
\newcommand\Barred[2]{\par\addvspace{3pt}\noindent\hbox to\linewidth{{\color{#1}\vrule width 1.2mm}%
  \vbox{{\color{#1}\hrule}\kern1.2mm\hbox{\kern2.5mm\parbox{\dimexpr\linewidth-6.2mm-0.4pt}{\Ragged#2}\kern2.5mm}%
  \kern1.2mm{\color{#1}\hrule}}\hss{\color{#1}\vrule}}\par\addvspace{4pt}}
% colour, heading, verdict, content
\newcommand\Verdict[4]{\par\Barred{#1}{%
  \parbox[t]{\dimexpr\linewidth-44mm}{\Ragged\sffamily\bfseries\leavevmode#2}\hfill
  \parbox[t]{42mm}{\raggedleft\sffamily\bfseries#3}\par#4}}
% the comparison; symbol, formula, numbers and result of the utilisation
\newcommand\Utilisation[5]{{\cd@spacing\cd@boxes{#2}{#3}{#4}{#5}\sbox\cd@words{$\displaystyle#1$}%
  \ifdim\dimexpr\wd\cd@words+\wd\cd@whole+6mm>\linewidth\cd@flowing{$\displaystyle#1$}\cd@below
  \else\noindent\hbox to\linewidth{\box\cd@words\hfil\box\cd@whole}\par\fi}}
\newcommand\Warning[2]{\Barred{hairline}{\small{\sffamily\bfseries#1}\enspace#2}}

% Labelled lines
\newcommand\Particular[2]{\par{\raggedright\noindent\parbox[t]{40mm}{\Ragged\sffamily\strut#1\strut}\hfill
  \parbox[t]{\dimexpr\linewidth-42mm}{\Ragged\strut#2\strut}\par}}
\newcommand\SmallPrint[1]{\par\addvspace{2pt}{\fontsize{8}{9.3}\selectfont\parskip=1pt\lineskip=0pt#1}}
% Line by line, so that a long one can go on to the next page.
\newcommand\Boxed[1]{\par{\parskip=0pt\lineskip=0pt\vskip3pt\hrule height 0.7pt\nobreak\vskip3pt#1%
  \nobreak\vskip3pt\hrule height 0.7pt}}
\newcommand\InputLine[2]{\par{\parskip=0pt\fontsize{8}{9.3}\selectfont\noindent
  \hbox to\linewidth{\makebox[7mm][r]{\Muted{#1}}\kern3mm\ttfamily#2\hss}\par}}

% A bar whose tick stands at 1: colour, length in mm
\newcommand\UtilisationBar[2]{\makebox[13mm][l]{\rlap{\color{#1}\rule[-0.2mm]{#2mm}{2.2mm}}%
  \rlap{\rule[-0.2mm]{10mm}{0.3pt}}\rlap{\rule[-0.2mm]{0.3pt}{2.2mm}}%
  \hspace{10mm}\rule[-0.6mm]{0.7pt}{3mm}}}

% Tables do not float: each stays with the step that needs it.
\setlength\tabcolsep{1.3mm}
\setlength\LTpre{2.5pt}\setlength\LTpost{0pt}\setlength\LTleft{0pt}
% longtable forgets the room that the figures on its page have taken.
\AddToHook{env/longtable/after}{\global\@colroom\vsize}
\newcolumntype{L}[1]{>{\raggedright\arraybackslash\hspace{0pt}}p{#1mm}}
\newcolumntype{I}[1]{>{\raggedright\arraybackslash\leftskip=2.5mm\hspace{0pt}}p{#1mm}}
\newcolumntype{R}[1]{>{\raggedleft\arraybackslash}p{#1mm}}
% Across this many columns
\newcommand\cd@rule[2]{\multispan{#1}\leaders\hrule height #2\hfill\cr\noalign{\nobreak\kern1pt}}
\newcommand\ThickRule[1]{\noalign{\nobreak}\cd@rule{#1}{0.7pt}}
\newcommand\ThinRule[1]{\noalign{\kern0.5pt}\cd@rule{#1}{0.3pt}}
% Within a long table, \par does nothing.
\newcommand\Caption[2]{{\Ragged\sffamily\small{\bfseries#1}\enspace#2\endgraf}}
\newenvironment{TableBlock}{\par\addvspace{4pt}\small\parskip=1.5pt\setlength\normallineskip{0.5pt}\lineskip=0.5pt\renewcommand\arraystretch{1.08}}
  {\par\addvspace{4pt}}
% Shrinks a number of unusual length to its column.
\newcommand\Fit[1]{\leavevmode\sbox0{#1}%
  \ifdim\wd0>\linewidth\resizebox{0.99\linewidth}{!}{\box0}\else\box0\fi}
\newcommand\Legend[1]{\par\nobreak{\Ragged\Note\leavevmode\color{muted}#1\endgraf}}
% A user's picture keeps its own size, as far as the page allows.
\newcommand\Image[1]{\sbox0{\includegraphics[width=150mm,height=150mm,keepaspectratio]{#1}}%
  \sbox2{\includegraphics{#1}}\ifdim\wd2>\wd0 \box0\else\box2\fi}
% A figure shrinks a little to stay at its place. Else it tops the next page, and the steps after it fill the gap.
\newsavebox\cd@picture\newsavebox\cd@caption
\setlength\intextsep{5pt}\setlength\textfloatsep{11pt}\setlength\floatsep{6pt}
\newcommand\cd@ifwaiting[1]{\par\ifx\@deferlist\@empty\else\if@nobreak\else\penalty0
  \ifx\@deferlist\@empty\else#1\fi\fi\fi}
\newcommand\PlaceAll{\cd@ifwaiting\newpage}
% What follows starts below a figure that waits, unless that leaves a gap of this height.
\newcommand\PlaceWithin[1]{\cd@ifwaiting{\NeedRoom{#1}}}
\newcommand\cd@figure{\hbox to\textwidth{\hss\usebox\cd@picture\hss}\nointerlineskip\kern1.5mm\copy\cd@caption}
% One that follows a heading stays with it. Setting the caption clears LaTeX's own flag for that.
\newif\ifcd@headed
\newcommand\Picture[3]{\par\if@nobreak\cd@headedtrue\else\cd@headedfalse\penalty0\fi
  \sbox\cd@picture{#1}\setbox\cd@caption=\vbox{\Caption{#2}{#3}}%
  \dimen0=\dimexpr\pagegoal-\pagetotal-\ht\cd@caption-7mm\relax
  \ifx\@deferlist\@empty\ifdim\dimen0<\ht\cd@picture\ifdim\dimen0>0.84\ht\cd@picture
    \edef\cd@height{\the\dimen0}\sbox\cd@picture{\resizebox{!}{\cd@height}{\usebox\cd@picture}}\fi\fi\fi
  \ifcd@headed\vbox{\cd@figure}\@nobreakfalse\everypar{}\addvspace{4pt}\else
    \begin{figure}[!ht]\cd@figure\end{figure}\fi}

% A list entry: mark, text
\newcommand\Entry[2]{\par{\parskip=1pt\raggedright\leftskip=7mm\noindent\llap{\makebox[7mm][l]{#1}}#2\par}}
\newcommand\Reference[2]{\par{\fontsize{8}{9.3}\selectfont\Entry{#1}{#2}}}

% The title page
\newcommand\Logo[1]{\includegraphics[width=55mm,height=22mm,keepaspectratio]{#1}}
\newcommand\Letterhead[2]{\noindent\parbox[t]{105mm}{\vspace{0pt}\Ragged\sffamily#1}\hfill
  \parbox[t]{56mm}{\vspace{0pt}\raggedleft#2}\par}
\newcommand\Title[2]{\vspace{10mm}{\raggedright\sffamily\color{accent}{\Huge\bfseries#1\par}
  \vspace{3mm}{\LARGE#2\par}}\vspace{7mm}}
\newcommand\Subject[2]{\par{\raggedright\leftskip=34mm\noindent
  \llap{\makebox[34mm][l]{\sffamily\color{muted}#1}}\large#2\par}}
% caption, content on the line
\newcommand\SignLine[2]{\parbox[b]{\linewidth}{\Ragged\rule{0pt}{6mm}#2\strut}\par
  \nointerlineskip{\color{muted}\hrule height 0.3pt}\kern1mm\Muted{#1}\par}
% heading, lines, caption of the signature, caption of the stamp, role
% The two destinations are the corners of the place for a digital signature.
\newcommand\SignField[5]{\fbox{\parbox[t]{\dimexpr0.5\textwidth-2mm-2\fboxsep-2\fboxrule}{%
  {\sffamily\bfseries\strut#1}\par#2\nointerlineskip\kern1mm
  \hbox to\linewidth{\hss\pdfdest name{sign-#5-top} xyz\relax}\kern17mm\nointerlineskip
  \hbox{\pdfdest name{sign-#5-bottom} xyz\relax}\kern0.5mm
  {\color{muted}\hrule height 0.3pt}\kern1mm\Muted{#3}\par\vspace{\cd@stamp}\Muted{#4}}}}
% A long verdict is set smaller and takes room from the stamps, so that the signatures stay on its page.
\newlength\cd@stamp
\newsavebox\cd@verdict
\newsavebox\cd@fields
\newcommand\cd@spare{\dimexpr\pagegoal-\pagetotal-\ht\cd@verdict-\dp\cd@verdict
  -\ht\cd@fields-\dp\cd@fields-8mm\relax}
% the verdict, and the two fields
\newcommand\SignOff[3]{\par\penalty0 \cd@stamp=26mm
  \sbox\cd@fields{\fboxsep=3mm#2#3}\setbox\cd@verdict=\vbox{#1}%
  \@tfor\cd@size:=\small\footnotesize\scriptsize\do{%
    \ifdim\cd@spare<-8mm \setbox\cd@verdict=\vbox{\cd@size\parskip=1.5pt#1}\fi}%
  \ifdim\cd@spare<0pt \advance\cd@stamp\cd@spare\fi
  \ifdim\cd@stamp<1mm \cd@stamp=1mm\fi
  \unvbox\cd@verdict\vfill\noindent{\fboxsep=3mm#2\hfill#3}\par}
