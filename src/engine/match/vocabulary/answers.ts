/** Cell values that mean the same, under the English word. They hint at a column's meaning and at an option. */
export const ANSWERS = {
  true: `true yes y 1 x on t ok yep yeah checked ✓ ✔ wahr ja j oui vrai sí sim tak evet да はい 是 예 네`,
  false: `false no n 0 off f nope unchecked ✗ ✘ falsch nein non faux não nee nie hayır нет いいえ 否 아니오 아니요`,
  active: `active enabled published aktiv actif activo ativo attivo actief aktywny aktif активен 有効 启用 在职 재직`,
  inactive: `inactive disabled unpublished inaktiv inactif inactivo inativo inattivo inactief nieaktywny pasif
    неактивен 無効 禁用`,
  male: `male m man männlich homme masculin masculino hombre maschio uomo mężczyzna erkek м муж мужской 男 男性 남 남성 남자`,
  female: `female f w woman weiblich femme féminin femenino feminino mujer femmina donna vrouw kobieta kadın ж жен
    женский 女 女性 여 여성 여자`,
  salutation: `mr mrs ms miss dr prof herr frau mme monsieur madame sr sra`,
};
