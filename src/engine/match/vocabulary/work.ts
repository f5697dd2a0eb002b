import type { Vocabulary } from './concept.js';

/** Employment and education. */
export const work: Vocabulary = {
  employee: {
    words: `employee emp ee staff worker associate personnel
      mitarbeiter personal arbeitnehmer salarie employe collaborateur empleado trabajador funcionario colaborador
      dipendente medewerker werknemer personeel pracownik* calisan personel сотрудник* работник*
      社員 従業員 職員 员工 員工 사원 직원`,
  },
  employeeId: {
    words: `
      matricule matricula matricola legajo sicil табельный pers-nr 工号 사번`,
    as: 'employee+id employee+reference payroll+id person+id id ?user+id ?employee ?reference',
    with: 'id employee external',
    holds: 'serial',
  },
  payroll: {
    words: `payroll badge file
      nomina`,
  },
  employment: {
    words: `employment employed contract service
      beschäftigung vertrag emploi contrat empleo contrato laboral contratto dienst umowy 雇用 在籍 在职 재직`,
  },
  job: { words: `job` },
  jobTitle: {
    words: `job-title position occupation profession designation ?role ?function
      funktion beruf berufsbezeichnung stelle stellenbezeichnung tätigkeit poste fonction metier ?emploi cargo
      puesto ocupacion profesion funcao profissao qualifica ruolo mansione posizione functie beroep stanowisko
      zawod unvan görev pozisyon meslek должность профессия 役職 職種 職位 肩書 职位 职务 岗位 職稱 직책 직위 직급 직함`,
    as: 'job work+title title',
    with: 'title name job employee contact person work description ?company',
    holds: 'words',
  },
  department: {
    words: `department dept dep ?division ?business-unit ?org-unit
      abteilung ?bereich departement ?service departamento depto ?area ?setor reparto dipartimento afdeling dzial
      departman bölüm отдел подразделение департамент 部署 部門 所属 部门 부서 소속`,
    as: '?group',
    with: 'name employee description home work company ?id',
    holds: 'brief',
  },
  manager: {
    words: `manager mgr supervisor reports-to line-manager reporting-to reporting-manager boss superior
      vorgesetzte* führungskraft responsable superieur n-1 jefe gerente gestor chefe responsabile leidinggevende
      przelozony kierownik yönetici руководител* начальник 上司 上長 上级 主管 经理 관리자 상사`,
    with: 'name fullName full employee ?id ?email',
  },
  hireDate: {
    words: `hire hired hiring joining joined join doj
      eintritt einstellung embauche entree contratacion ingreso alta admissao contratacao assunzione in-dienst
      indiensttreding zatrudnienia ise-giris giris прием* трудоустройства 入社 採用 入职 到職 입사`,
    as: 'employee+start start employment+date',
    with: 'date employment employee work job start',
    holds: 'date',
  },
  leaveDate: {
    words: `termination terminated ?term leaving exit separation resign resignation departure last-day last-working-day ?left ?leave
      austritt kündigung sortie depart baja cese egreso salida demissao desligamento rescisao cessazione
      uit-dienst zwolnienia isten-cikis cikis ayrilis увольнени* 退職 退社 离职 離職 퇴사 퇴직`,
    as: 'employee+end end',
    with: 'date employment employee work job end',
    holds: 'date',
  },
  salary: {
    words: `salary wage compensation remuneration ctc ?earnings ?income
      gehalt lohn entgelt vergütung salaire salario sueldo remuneracion remuneracao stipendio retribuzione ral
      salaris loon wynagrodzenie pensja maas ?ücret зарплата оклад заработная-плата
      給与 給料 基本給 年収 月給 工资 薪资 薪水 月薪 年薪 급여 연봉 월급 기본급`,
    as: 'regular+payment annual+payment annual+rate payment+rate gross+payment ?payment',
    with: 'annual regular gross amount year month employee rate total ?net',
    holds: 'number',
  },
  annual: {
    words: `annual yearly annualized
      jahres annuel* anual annuo roczn* yillik годов* 年間`,
  },
  hours: {
    words: `hours hrs hourly
      stunden heures horas ore uren godziny час* 工时`,
    with: 'total work',
  },
  student: {
    words: `student pupil learner
      schüler eleve etudiant alumno estudiante aluno studente alunno leerling uczen ucznia ögrenci ученик*
      студент* учащ* 学生 生徒 児童 學生 학생`,
  },
  studentId: {
    words: `roll-no roll-number
      matrikel matricula matricola matricule 学籍番号 学号 學號 학번`,
    as: 'student+id ?person+id ?user+id ?enrollment+id id',
    with: 'id student external school',
    holds: 'serial',
  },
  enrollment: {
    words: `enrollment enrolment enrolled admission admitted
      einschreibung inscription inscripcion iscrizione inschrijving зачислени* 入学 입학`,
    as: 'student+start ?start ?created',
    with: 'date',
  },
  school: {
    words: `school college university
      schule ecole escuela escola scuola szkola okul школ* 学校 학교`,
    with: 'name',
  },
  teacher: {
    words: `teacher instructor
      lehrer* enseignant profesor professor docent* nauczyciel ögretmen учитель преподавател* 担任 教师 교사`,
    with: 'name class',
  },
  course: {
    words: `course ?subject
      kurs fach cours matiere curso asignatura disciplina corso materia vak przedmiot ders курс предмет 科目 课程 과목`,
    with: 'name title',
  },
  major: {
    words: `major program programme
      studiengang filiere carrera kierunek специальность 専攻 学科 专业 전공 학과`,
    with: 'name',
  },
  class: {
    words: `class homeroom ?section ?form
      klasse classe clase turma klas klasa sinif класс クラス 組 班级 반`,
    as: '?group',
    with: 'name',
  },
  schoolYear: {
    words: `grade-level year-group year-level ?grade
      jahrgang* klassenstufe niveau grado serie leerjaar 学年 年级 학년`,
    as: '?class ?year',
  },
  mark: {
    words: `score mark points gpa ?grade ?result
      ?note punkte ?nota calificacion voto cijfer ocena puan оценка балл* 成績 点数 成绩 分数 성적 점수`,
    with: 'total',
  },
};
